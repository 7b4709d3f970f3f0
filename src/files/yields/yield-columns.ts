import { LIMITS } from '../../forest/limits';
import { same, type Column, type Quantity } from '../table/columns';
import { YEARS } from '../table/quantities';
import { isOtherMeasure, stageOf, type Stage } from './stages';

export const DEFAULT_SILVICULTURE = 'T';

const perHectare = (...units: string[]) => units.flatMap((unit) => [unit, `${unit}ha`, `${unit}ha1`]);

const VOLUME: Quantity = {
  unit: 'm³/ha',
  units: same(1, 'ha', ...perHectare('m3', 'mc', 'm3cc', 'fm', 'vfm')),
  min: 0,
  max: LIMITS.amount,
};

const CROP: Quantity = {
  unit: 'kg/ha',
  units: { ...same(1, 'ha', 'kghayear', 'kghayr', 'kghaano', ...perHectare('kg')), ...same(1000, ...perHectare('t')) },
  min: 0,
  max: LIMITS.amount,
};

/** A negative cost is a grant. */
const COST: Quantity = {
  unit: '€/ha',
  units: same(1, 'ha', ...perHectare('eur', 'euro', 'euros')),
  min: -LIMITS.amount,
  max: LIMITS.amount,
};

const PRICE_FACTOR: Quantity = { unit: '', units: { '%': 0.01 }, min: 0, max: LIMITS.priceFactor };

/** A volume of one stage is known by its words, and is never taken for another's, whatever else its header says. */
const atStage = (stage: Stage) => ({
  recognises: (words: string) => stageOf(words) === stage,
  bars: (words: string) =>
    (stageOf(words) ?? stage) !== stage || (isOtherMeasure(words) && !/^(v|vol\w*) /.test(words)),
});

export const YIELD_COLUMNS = [
  {
    name: 'curve',
    required: true,
    aliases: ['yieldcurve', 'curva'],
    weakAliases: ['site', 'calidad', 'qualidade', 'stand', 'rodal', 'talhao'],
    lastAliases: [
      'sitio',
      'siteclass',
      'siteindex',
      'indicesitio',
      'si',
      'is',
      'iqe',
      'class',
      'clase',
      'classe',
      'yieldclass',
      'clasecalidad',
      'calidadestacion',
      'classequalidade',
      'bonitat',
      'fertilita',
      'fertilite',
    ],
  },
  { name: 'silviculture', aliases: ['selvicultura', 'silvicultura'], weakAliases: ['regime', 'regimen'] },
  {
    name: 'age',
    required: true,
    aliases: ['edad', 'idade'],
    lastAliases: ['edat', 'eta', 'alter', 't', 'anos', 'years'],
    quantity: YEARS,
  },
  {
    name: 'volume_m3_ha',
    required: true,
    aliases: ['volume', 'volumen', 'vol'],
    weakAliases: ['v'],
    lastAliases: [
      'vcc',
      'existencias',
      'stock',
      'standingvolume',
      'growingstock',
      'volum',
      'provvigione',
      'vorrat',
      'm3',
    ],
    ...atStage('after'),
    quantity: VOLUME,
  },
  {
    name: 'thinning_m3_ha',
    aliases: ['thinning', 'thinnings', 'clara', 'claras', 'desbaste'],
    ...atStage('removed'),
    suggests: /\bm3 ?ha\b/,
    quantity: VOLUME,
  },
  {
    name: 'cones_kg_ha',
    aliases: ['cones', 'conecrop', 'pina', 'pinas', 'pinha', 'pinhas'],
    suggests: /\b(kg|t) ?ha\b|\b(pin[hy]?[ae]s?|pigne|cones?|zapfen|kozalak)\b/,
    quantity: CROP,
  },
  {
    name: 'cost_ha',
    aliases: ['cost', 'costs', 'coste', 'costes', 'costo', 'custo', 'custos'],
    suggests: /\b(co[su]t\w*|custo\w*|gastos?|kosten|spes[ae])\b/,
    quantity: COST,
  },
  { name: 'operation', aliases: ['operacion', 'operacao', 'tratamiento'] },
  { name: 'volume_before_m3_ha', aliases: [], ...atStage('before'), quantity: VOLUME },
  { name: 'price_factor', aliases: ['factorprecio', 'fatorpreco', 'factorpreco'], quantity: PRICE_FACTOR },
] as const satisfies readonly Column[];

export type YieldColumn = (typeof YIELD_COLUMNS)[number]['name'];
