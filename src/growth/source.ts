import { curveFaults, curveNotes, siteFaults, type StandFault } from '../forest/check-forest';
import { accepted, refused, type Checked, type Note } from '../forest/faults';
import type { Forest, Stand, YieldTable } from '../forest/forest';
import { LIMITS } from '../forest/limits';
import { isEstimated, presentCurves, regeneratedCurves, type CurveSet } from './grow-stand';
import { DEFAULT_SCHEDULES, type Schedule } from './schedules';
import { ESTABLISHED_AGE } from './simulate';
import { siteGroups, siteIndexOf, type SiteClass } from './site-index';

/** The settings of the built-in growth model. */
export interface Growth {
  readonly schedules: readonly Schedule[];
  readonly siteClasses: readonly SiteClass[];
}

export const DEFAULT_GROWTH: Growth = { schedules: DEFAULT_SCHEDULES, siteClasses: [] };

/** A forest as its manager gives it. The planner never learns where its curves came from. */
export interface ForestSource {
  readonly stands: readonly Stand[];
  /** Null for the built-in growth model. */
  readonly yields: YieldTable | null;
  readonly growth: Growth;
}

export function silviculturesOf({ yields, growth }: Omit<ForestSource, 'stands'>): readonly string[] {
  return yields?.silvicultures ?? growth.schedules.map((schedule) => schedule.silviculture);
}

function isPlausible(curves: CurveSet): boolean {
  const sound = (values: readonly number[]) => values.every((value) => value >= 0 && value <= LIMITS.amount);
  return [...curves.values()].every((curve) => sound(curve.volumeM3Ha) && sound(curve.conesKgHa));
}

/** Turns sources into forests. It keeps the curves it last grew, so that an edit regrows only the stands it touched. */
export class Grower {
  private schedulesKey = '';
  private known = new Map<string, CurveSet>();
  private used = new Map<string, CurveSet>();

  private remembered(key: string, grow: () => CurveSet): CurveSet {
    const curves = this.used.get(key) ?? this.known.get(key) ?? grow();
    this.used.set(key, curves);
    return curves;
  }

  private useSchedules(schedules: readonly Schedule[]): void {
    const key = JSON.stringify(schedules);
    if (key !== this.schedulesKey) [this.known, this.used] = [new Map<string, CurveSet>(), new Map<string, CurveSet>()];
    this.schedulesKey = key;
  }

  private presentCurves(stand: Stand, siteIndexM: number, { schedules }: Growth): CurveSet {
    const { age, treesHa, dgCm, harvestable } = stand;
    const key = [siteIndexM, harvestable, ...(age < ESTABLISHED_AGE ? [] : [age, treesHa, dgCm])].join();
    return this.remembered(key, () => presentCurves(stand, siteIndexM, schedules));
  }

  /** For each stand, what keeps it from having curves. */
  faultsByStand(source: ForestSource): StandFault[][] {
    const { stands, yields, growth } = source;
    if (yields) return stands.map((stand) => curveFaults(yields, stand));
    this.useSchedules(growth.schedules);
    return stands.map((stand): StandFault[] => {
      const siteIndexM = siteIndexOf(stand, growth.siteClasses);
      const locked = stand.locks.silviculture;
      if (typeof siteIndexM !== 'number') return [{ field: 'site', fault: siteIndexM }];
      if (locked !== null && !silviculturesOf(source).includes(locked)) {
        return [{ field: 'lock', fault: { code: 'lacksSilviculture', stand: stand.id, silviculture: locked } }];
      }
      const plausible = isPlausible(this.presentCurves(stand, siteIndexM, growth));
      return plausible ? [] : [{ field: 'dgCm', fault: { code: 'impossibleGrowth', stand: stand.id } }];
    });
  }

  forestOf(source: ForestSource): Checked<Forest> {
    const { stands, yields } = source;
    if (stands.length === 0) return refused([{ code: 'noRows' }]);
    const faults = this.faultsByStand(source).flatMap((ofStand) => ofStand.map(({ fault }) => fault));
    if (yields) faults.push(...siteFaults(stands));
    if (faults.length > 0) return refused(faults);
    return yields ? accepted({ stands, yields }, curveNotes({ stands, yields })) : this.grow(source);
  }

  private grow(source: ForestSource): Checked<Forest> {
    const { growth } = source;
    const indexes = source.stands.map((stand) => Number(siteIndexOf(stand, growth.siteClasses)));
    const { names: sites, groupedFrom } = siteGroups(source.stands, indexes, growth.siteClasses);
    const curves = new Map<string, CurveSet>();
    for (const siteIndexM of [...new Set(indexes)].sort((a, b) => a - b)) {
      const regenerated = () => regeneratedCurves(siteIndexM, growth.schedules);
      curves.set(String(siteIndexM), this.remembered([siteIndexM, true].join(), regenerated));
    }
    const stands = source.stands.map((stand, index): Stand => {
      const regenCurve = String(indexes[index]);
      const present = this.presentCurves(stand, indexes[index], growth);
      let curve = present === curves.get(regenCurve) ? regenCurve : stand.id;
      // A stand may be called 14, and so is the curve of site index 14.
      while (curves.has(curve) && curves.get(curve) !== present) curve = `stand ${curve}`;
      curves.set(curve, present);
      return { ...stand, site: sites[index], curve, regenCurve };
    });
    [this.known, this.used] = [this.used, new Map<string, CurveSet>()];

    const estimated = stands.filter(isEstimated).map(({ id }) => id);
    const notes: Note[] = estimated.length > 0 ? [{ code: 'inventoryEstimated', stands: estimated }] : [];
    if (groupedFrom !== null) notes.push({ code: 'sitesGrouped', count: groupedFrom });
    return accepted({ stands, yields: { silvicultures: silviculturesOf(source), curves } }, notes);
  }
}
