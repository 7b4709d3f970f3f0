import { curveFaults, curveNotes, siteFaults, type StandFault } from '../forest/check-forest';
import { accepted, refused, type Checked, type Note } from '../forest/faults';
import { curveName, type Forest, type Stand, type YieldTable } from '../forest/forest';
import { DEFAULT_GROWTH_SETTINGS } from '../forest/growth-settings';
import type { Borders } from '../forest/neighbours';
import { tableCurvesAfter, withOldTrees } from './carry-on';
import { DEFAULT_CONE_POINTS } from './cone-factor';
import { isEstimated, presentCurves, type CurveSet, type Measured, type Model } from './grow-stand';
import { DEFAULT_SCHEDULES } from './schedules';
import { ESTABLISHED_AGE } from './simulate';
import { siteGroups, siteIndexOf, type SiteClass } from './site-index';

/** The settings of the built-in growth model. */
export interface Growth extends Model {
  readonly siteClasses: readonly SiteClass[];
}

export const DEFAULT_GROWTH: Growth = {
  schedules: DEFAULT_SCHEDULES,
  conePoints: DEFAULT_CONE_POINTS,
  siteClasses: [],
  ...DEFAULT_GROWTH_SETTINGS,
};

/** A forest as its manager gives it. The planner never learns where its curves came from. */
export interface ForestSource {
  readonly stands: readonly Stand[];
  /** Null for the built-in growth model. */
  readonly yields: YieldTable | null;
  readonly growth: Growth;
  /** Given only while a rule needs them, so that other plans outlast a change of polygons. */
  readonly borders?: Borders;
}

export function silviculturesOf({ yields, growth }: Omit<ForestSource, 'stands'>): readonly string[] {
  return yields?.silvicultures ?? growth.schedules.map((schedule) => schedule.silviculture);
}

/** Each stand with a past gets curves of its own, beside the table's. */
function withPastsReplayed(given: readonly Stand[], table: YieldTable): Pick<Forest, 'stands' | 'yields'> {
  if (!given.some(({ past }) => past)) return { stands: given, yields: table };
  const curves = new Map(table.curves);
  const stands = given.map(({ past, ...stand }) => {
    const set = table.curves.get(curveName(stand, 'curve'));
    if (!past || !set) return stand;
    let name = stand.id;
    while (curves.has(name)) name = `stand ${name}`;
    const replayed = [...tableCurvesAfter(set, stand.age, past)];
    curves.set(
      name,
      new Map(replayed.map(([under, { curve }]) => [under, withOldTrees(curve, stand.age, past.oldTrees)])),
    );
    return { ...stand, curve: name };
  });
  return { stands, yields: { ...table, curves } };
}

/** Turns sources into forests. It keeps the curves it last grew, so that an edit regrows only the stands it touched. */
export class Grower {
  private modelKey = '';
  private known = new Map<string, CurveSet>();
  private used = new Map<string, CurveSet>();

  private remembered(key: string, grow: () => CurveSet): CurveSet {
    const curves = this.used.get(key) ?? this.known.get(key) ?? grow();
    this.used.set(key, curves);
    return curves;
  }

  private useModel(model: Model): void {
    const key = JSON.stringify({ ...model, siteClasses: undefined });
    if (key !== this.modelKey) [this.known, this.used] = [new Map<string, CurveSet>(), new Map<string, CurveSet>()];
    this.modelKey = key;
  }

  private presentCurves(stand: Measured, siteIndexM: number, model: Model): CurveSet {
    const { age, treesHa, dgCm, harvestable, volumeM3Ha, coneFactor, past } = stand;
    const key = [
      siteIndexM,
      harvestable,
      coneFactor ?? 1,
      ...(age < ESTABLISHED_AGE && !past ? [] : [age, treesHa, dgCm, volumeM3Ha, JSON.stringify(past)]),
    ];
    return this.remembered(key.join(), () => presentCurves(stand, siteIndexM, model));
  }

  /** For each stand, what keeps it from having curves. */
  faultsByStand(source: ForestSource): StandFault[][] {
    const { stands, yields, growth } = source;
    if (yields) return stands.map((stand) => curveFaults(yields, stand));
    return stands.map((stand): StandFault[] => {
      const siteIndexM = siteIndexOf(stand, growth.siteClasses);
      const locked = stand.locks.silviculture;
      if (typeof siteIndexM !== 'number') return [{ field: 'site', fault: siteIndexM }];
      const lacking = locked !== null && !silviculturesOf(source).includes(locked);
      return lacking
        ? [{ field: 'lock', fault: { code: 'lacksSilviculture', stand: stand.id, silviculture: locked } }]
        : [];
    });
  }

  forestOf(source: ForestSource): Checked<Forest> {
    const { stands, yields, borders } = source;
    if (stands.length === 0) return refused([{ code: 'noRows' }]);
    const faults = this.faultsByStand(source).flatMap((ofStand) => ofStand.map(({ fault }) => fault));
    if (yields) faults.push(...siteFaults(stands));
    if (faults.length > 0) return refused(faults);
    if (!yields) return this.grow(source);
    const forest = { ...withPastsReplayed(stands, yields), borders };
    return accepted(forest, curveNotes(forest));
  }

  private grow(source: ForestSource): Checked<Forest> {
    const { growth, borders } = source;
    const indexes = source.stands.map((stand) => Number(siteIndexOf(stand, growth.siteClasses)));
    const { names: sites, groupedFrom } = siteGroups(source.stands, indexes, growth.siteClasses);
    const curves = new Map<string, CurveSet>();
    this.useModel(growth);
    // A stand with a cone factor of its own passes it on to its later crops.
    const regenCurves = source.stands.map(
      ({ coneFactor }, index) => `${indexes[index]}${(coneFactor ?? 1) === 1 ? '' : ` × ${coneFactor ?? 1}`}`,
    );
    for (const index of [...indexes.keys()].sort((a, b) => indexes[a] - indexes[b])) {
      const seedlings = { ...source.stands[index], age: 0, harvestable: true, past: undefined };
      if (!curves.has(regenCurves[index]))
        curves.set(regenCurves[index], this.presentCurves(seedlings, indexes[index], growth));
    }
    const stands = source.stands.map((stand, index): Stand => {
      const regenCurve = regenCurves[index];
      const present = this.presentCurves(stand, indexes[index], growth);
      let curve = present === curves.get(regenCurve) ? regenCurve : stand.id;
      // A stand may be called 14, and so is the curve of site index 14.
      while (curves.has(curve) && curves.get(curve) !== present) curve = `stand ${curve}`;
      curves.set(curve, present);
      return { ...stand, site: sites[index], curve, regenCurve, ...(stand.past && { past: undefined }) };
    });
    [this.known, this.used] = [this.used, new Map<string, CurveSet>()];

    const estimated = source.stands.filter(isEstimated).map(({ id }) => id);
    const notes: Note[] = estimated.length > 0 ? [{ code: 'inventoryEstimated', stands: estimated }] : [];
    if (groupedFrom !== null) notes.push({ code: 'sitesGrouped', count: groupedFrom });
    return accepted({ stands, yields: { silvicultures: silviculturesOf(source), curves }, borders }, notes);
  }
}
