import type { Fault } from '../forest/faults';
import { LIMITS } from '../forest/limits';
import { plain, same, type Column, type Quantity } from './columns';

export const YEARS: Quantity = {
  unit: 'years',
  units: same(1, 'years', 'year', 'yr', 'yrs', 'y', 'a', 'anos', 'ano'),
  min: 0,
  max: LIMITS.age,
};

export const AREA: Quantity = {
  unit: 'ha',
  units: {
    ...same(1, 'ha', 'has', 'hectares', 'hectare', 'hectareas', 'hectarea'),
    ...same(1e-4, 'm2', 'sqm'),
    ...same(100, 'km2'),
    ...same(0.40468564224, 'ac', 'acre', 'acres'),
  },
  min: 0,
  aboveMin: true,
  max: LIMITS.standAreaHa,
};

const TREE_WORDS = ['trees', 'stems', 'pies', 'arboles', 'arv', 'arvores', 'n', 'no', 'num'];

export const DENSITY: Quantity = {
  unit: 'trees/ha',
  units: same(1, 'ha', 'ha1', ...TREE_WORDS, ...TREE_WORDS.flatMap((trees) => [`${trees}ha`, `${trees}ha1`])),
  min: 0,
  max: 100_000,
};

export const DIAMETER: Quantity = { unit: 'cm', units: { cm: 1, mm: 0.1, m: 100, in: 2.54 }, min: 0, max: 300 };

const HEIGHT: Quantity = { unit: 'm', units: { m: 1, ft: 0.3048 }, min: 0, aboveMin: true, max: 150 };

export const STAND_COLUMNS = [
  {
    name: 'stand',
    required: true,
    aliases: ['standid', 'standno', 'standname', 'rodal', 'idrodal', 'norodal', 'subrodal', 'talhao', 'idtalhao'],
    weakAliases: ['id', 'canton', 'parcela', 'compartment', 'plot', 'povoamento', 'codigo', 'code'],
  },
  {
    name: 'area_ha',
    required: true,
    aliases: ['area', 'superficie', 'sup', 'superf', 'cabida'],
    weakAliases: ['ha', 'hectares', 'hectareas'],
    quantity: AREA,
  },
  { name: 'age', required: true, aliases: ['edad', 'idade', 'standage', 'edadmedia', 'idademedia'], quantity: YEARS },
  {
    name: 'site',
    required: true,
    aliases: ['siteindex', 'siteindexm', 'si', 'is', 'indicesitio', 'indicecalidad', 'indicequalidade', 'iqe', 'sitio'],
    weakAliases: [
      'siteclass',
      'calidad',
      'calidadestacion',
      'clasecalidad',
      'qualidade',
      'classequalidade',
      'estacion',
    ],
  },
  { name: 'curve', aliases: ['yieldcurve', 'curva'] },
  { name: 'regen_curve', aliases: ['regenerationcurve', 'curvaregeneracion', 'curvaregeneracao'] },
  { name: 'harvestable', aliases: ['cortable', 'aprovechable', 'exploravel', 'cortavel'] },
  {
    name: 'trees_ha',
    aliases: ['trees', 'stems', 'density', 'pies', 'npies', 'nopies', 'densidad', 'arv', 'arvores', 'densidade'],
    weakAliases: ['n'],
    quantity: DENSITY,
  },
  {
    name: 'dg_cm',
    aliases: ['dg', 'qmd', 'diametromediocuadratico', 'diametromedioquadratico'],
    weakAliases: ['diameter', 'meandiameter', 'diametro', 'diametromedio', 'dbh', 'dap', 'dm'],
    quantity: DIAMETER,
  },
  {
    name: 'dominant_height_m',
    aliases: ['dominantheight', 'topheight', 'ho', 'h0', 'hdom', 'hd', 'alturadominante'],
    quantity: HEIGHT,
  },
  { name: 'lock_silviculture', aliases: ['selviculturafija', 'silviculturafixa'] },
  { name: 'cut_in', aliases: ['cortarperiodo'] },
  { name: 'no_cut_in', aliases: ['nocortar', 'naocortar', 'nocortarperiodo'] },
] as const satisfies readonly Column[];

export type StandColumn = (typeof STAND_COLUMNS)[number]['name'];

const YES = ['', 'yes', 'y', 'true', 't', '1', 'si', 's', 'sim', 'verdadero', 'verdadeiro'];
const NO = ['no', 'n', 'false', 'f', '0', 'nao', 'falso'];

/** An empty cell is a yes. A dash could be either. */
export function parseYesNo(text: string): boolean | Fault {
  const word = plain(text.replace(/^([01])[.,]0+$/, '$1'));
  if (NO.includes(word)) return false;
  return YES.includes(word) && (word !== '' || text === '') ? true : { code: 'notYesNo', text };
}

/** Period numbers and ranges, such as "1 3" or "1-3, 7". */
export function parsePeriods(text: string): number[] | Fault {
  const periods = new Set<number>();
  for (const part of text.replace(/\s*[-–]\s*/g, '-').split(/[\s,;]+/)) {
    if (part === '' || part === '-') continue;
    const range = /^(\d+)(?:-(\d+))?$/.exec(part);
    const [first, last] = [Number(range?.[1]), Number(range?.[2] ?? range?.[1])];
    if (!(first >= 1 && first <= last && last <= LIMITS.periods)) return { code: 'notPeriods', text };
    for (let period = first; period <= last; period++) periods.add(period);
  }
  return [...periods].sort((a, b) => a - b);
}
