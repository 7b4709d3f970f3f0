import { horizonYears } from '../forest/horizon';
import { RULE_MEASURES, type RuleMeasure, type Settings } from '../forest/settings';
import { UNLISTED } from '../forest/species';
import type { Product } from './final-cut';
import { firstClassOf, pricesOf } from './group-terms';

/** The kinds of land that a rule can name. No stand is in two lands of one kind. */
export const RULED_SCOPES = ['block', 'species', 'speciesInBlock'] as const;
export type RuledScope = (typeof RULED_SCOPES)[number];

/** The land that a measure is summed over: the whole forest, each site, or each land that a rule names. */
export const SCOPES = ['forest', 'site', ...RULED_SCOPES] as const;
export type Scope = (typeof SCOPES)[number];

/** For each product that counts: given its year, period or class, the place that it counts in and by how much. */
type Counts = Partial<Record<Product, (at: number) => readonly [place: number, weight: number]>>;

/**
 * A measure is a sum that is linear in the areas, such as the m³ harvested in each period. Every criterion and
 * constraint is written in measures. Columns and prices both follow from these definitions.
 */
interface Measure {
  readonly scope: Scope;
  readonly places: (settings: Settings) => number;
  readonly counts: (settings: Settings, discount: Float64Array) => Counts;
}

const inOneSum = () => [0, 1] as const;
const inItsPlace = (at: number) => [at, 1] as const;

const total = (counts: Measure['counts']): Measure => ({ scope: 'forest', places: () => 1, counts });
const byPeriod = (counts: Measure['counts']): Measure => ({ scope: 'forest', places: (of) => of.periods, counts });

const PERIODIC = {
  volume: byPeriod(({ periodYears }) => {
    const inItsPeriod = (time: number) => inItsPlace(Math.floor(time / periodYears));
    return { felledM3: inItsPeriod, thinnedM3: inItsPeriod };
  }),
  cutArea: byPeriod(() => ({ cutHa: inItsPlace })),
  stock: byPeriod(() => ({ stockM3: inItsPlace })),
};

const ON_RULED_LAND = Object.fromEntries(
  RULED_SCOPES.flatMap((scope) => RULE_MEASURES.map((name) => [`${name} of ${scope}`, { ...PERIODIC[name], scope }])),
) as Record<`${RuleMeasure} of ${RuledScope}`, Measure>;

const MEASURES = {
  npvTimber: total((settings, discount) => {
    const { timberPrice, thinningPrice } = pricesOf(settings, UNLISTED);
    return {
      felledM3: (time) => [0, discount[time] * timberPrice],
      thinnedM3: (time) => [0, discount[time] * thinningPrice],
      cost: (time) => [0, -discount[time]],
    };
  }),
  npvCones: total(({ conePrice }, discount) => ({ conesKg: (time) => [0, discount[time] * conePrice] })),
  npvEnd: total((settings) => ({ endValue: () => [0, (1 + settings.discountRate) ** -horizonYears(settings)] })),
  timber: total(() => ({ felledM3: inOneSum, thinnedM3: inOneSum })),
  cones: total(() => ({ conesKg: inOneSum })),
  ...PERIODIC,
  crop: { scope: 'forest', places: horizonYears, counts: () => ({ conesKg: inItsPlace }) },
  classArea: { scope: 'forest', places: (settings) => firstClassOf(settings), counts: () => ({ endHa: inItsPlace }) },
  endingVolume: { ...total(() => ({ endM3: inOneSum })), scope: 'site' },
  ...ON_RULED_LAND,
} satisfies Record<string, Measure>;

export type MeasureName = keyof typeof MEASURES;

export function measuresIn(scope: Scope): [MeasureName, Measure][] {
  return (Object.entries(MEASURES) as [MeasureName, Measure][]).filter(([, measure]) => measure.scope === scope);
}

/** Where a scope's measures lie: those of its first part from `first` on, and each further part's `stride` later. */
export interface Stretch {
  readonly first: number;
  readonly stride: number;
  readonly end: number;
}

/** The first place of each measure in a vector of them all. */
export interface MeasureLayout extends Readonly<Record<MeasureName, number>> {
  readonly stretches: Readonly<Record<Scope, Stretch>>;
  readonly count: number;
}

export function layOutMeasures(settings: Settings, parts: Record<Scope, { count: number }>): MeasureLayout {
  const firsts: Partial<Record<MeasureName, number>> = {};
  const stretches: Partial<Record<Scope, Stretch>> = {};
  let count = 0;
  for (const scope of SCOPES) {
    let stride = 0;
    for (const [name, { places }] of measuresIn(scope)) {
      firsts[name] = count + stride;
      stride += places(settings);
    }
    const first = count;
    count += stride * parts[scope].count;
    stretches[scope] = { first, stride, end: count };
  }
  return { ...firsts, stretches, count } as MeasureLayout;
}

/** The first place of a measure for one part of its scope, such as one site. */
export function placeOf(layout: MeasureLayout, name: MeasureName, part: number): number {
  return layout[name] + part * layout.stretches[MEASURES[name].scope].stride;
}
