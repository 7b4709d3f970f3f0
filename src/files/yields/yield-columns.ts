import { LIMITS } from '../../forest/limits';
import { YEARS } from '../register/stand-columns';
import { same, type Column, type Quantity } from '../table/columns';

export const DEFAULT_SILVICULTURE = 'T';

const perHectare = (...units: string[]) => units.flatMap((unit) => [unit, `${unit}ha`, `${unit}ha1`]);

const VOLUME: Quantity = { unit: 'm³/ha', units: same(1, 'ha', ...perHectare('m3')), min: 0, max: LIMITS.amount };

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

export const YIELD_COLUMNS = [
  {
    name: 'curve',
    required: true,
    aliases: ['yieldcurve', 'curva'],
    weakAliases: ['site', 'calidad', 'qualidade', 'stand', 'rodal', 'talhao'],
  },
  { name: 'silviculture', aliases: ['selvicultura', 'silvicultura'], weakAliases: ['regime', 'regimen'] },
  { name: 'age', required: true, aliases: ['edad', 'idade'], quantity: YEARS },
  { name: 'volume_m3_ha', required: true, aliases: ['volume', 'volumen', 'vol'], weakAliases: ['v'], quantity: VOLUME },
  { name: 'thinning_m3_ha', aliases: ['thinning', 'thinnings', 'clara', 'claras', 'desbaste'], quantity: VOLUME },
  { name: 'cones_kg_ha', aliases: ['cones', 'conecrop', 'pina', 'pinas', 'pinha', 'pinhas'], quantity: CROP },
  { name: 'cost_ha', aliases: ['cost', 'costs', 'coste', 'costes', 'costo', 'custo', 'custos'], quantity: COST },
  { name: 'operation', aliases: ['operacion', 'operacao', 'tratamiento'] },
] as const satisfies readonly Column[];

export type YieldColumn = (typeof YIELD_COLUMNS)[number]['name'];
