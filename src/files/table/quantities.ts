import { LIMITS } from '../../forest/limits';
import { same, type Quantity } from './columns';

export const YEARS: Quantity = {
  unit: 'years',
  units: {
    ...same(1, 'years', 'year', 'yr', 'yrs', 'y', 'a', 'anos', 'ano', 'anys', 'anni', 'ans', 'annees', 'jahre', 'yil'),
    ...same(1 / 12, 'months', 'month', 'meses', 'mes', 'mesos', 'mesi', 'mois', 'monate'),
  },
  min: 0,
  max: LIMITS.age,
};

export const AREA: Quantity = {
  unit: 'ha',
  units: {
    ...same(1, 'ha', 'has', 'hectares', 'hectare', 'hectareas', 'hectarea', 'ettari', 'hektar'),
    ...same(0.1, 'dekar', 'decares', 'stremmata'),
    ...same(0.01, 'ares', 'are'),
    ...same(1e-4, 'm2', 'sqm', 'mq'),
    ...same(100, 'km2'),
    ...same(0.40468564224, 'ac', 'acre', 'acres'),
  },
  min: 0,
  aboveMin: true,
  max: LIMITS.standAreaHa,
};

/** A figure of a hectare, of the stand or of a plot. Which of them is told apart elsewhere. */
export function onAnyBasis(...units: string[]): Record<string, number> {
  const bases = ['ha', 'ha1', 'hectare', 'hectarea', 'stand', 'rodal', 'talhao', 'plot', 'parcela'];
  return same(1, ...units, ...bases, ...units.flatMap((unit) => bases.map((basis) => unit + basis)));
}

const TREE_WORDS = [
  'trees',
  'stems',
  'pies',
  'arboles',
  'arv',
  'arvores',
  'piante',
  'tiges',
  'peus',
  'stk',
  'n',
  'no',
  'num',
];

export const DENSITY: Quantity = {
  unit: 'trees/ha',
  units: {
    ...onAnyBasis(...TREE_WORDS),
    ...same(1 / AREA.units.acre, 'acre', 'tpa', 'treesacre', 'stemsacre'),
  },
  min: 0,
  max: 100_000,
};

export const DIAMETER: Quantity = { unit: 'cm', units: { cm: 1, mm: 0.1, m: 100, in: 2.54 }, min: 0, max: 300 };

export const HEIGHT: Quantity = { unit: 'm', units: { m: 1, ft: 0.3048 }, min: 0, aboveMin: true, max: 150 };

export const BASAL_AREA: Quantity = { unit: 'm²/ha', units: onAnyBasis('m2', 'mq'), min: 0, max: 500 };

export const VOLUME_PER_HA: Quantity = { unit: 'm³/ha', units: same(1, 'ha', 'm3ha', 'm3ha1'), min: 0, max: 3000 };

export const CONE_FACTOR: Quantity = { unit: '', units: {}, min: 0, max: LIMITS.coneFactor };
