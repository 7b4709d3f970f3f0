import type { StandFault } from '../forest/check-forest';
import { curveName, type Stand, type YieldTable } from '../forest/forest';
import { DEFAULT_GROWTH_SETTINGS } from '../forest/growth-settings';
import type { Borders } from '../forest/neighbours';
import { scenariosAmong } from '../forest/scenarios';
import type { Listing } from '../forest/species';
import { DEFAULT_CONE_POINTS } from './cone-factor';
import type { Model } from './grow-stand';
import { modelOf, modelsInUse, type ModelChoice } from './models';
import { DEFAULT_SCHEDULES } from './schedules';
import { siteIndexOf, type SiteClass } from './site-index';

const CROPS = ['curve', 'regenCurve'] as const;

/** The settings of the built-in growth models. */
export interface Growth extends Model, ModelChoice {
  readonly siteClasses: readonly SiteClass[];
}

export const DEFAULT_GROWTH: Growth = {
  schedules: DEFAULT_SCHEDULES,
  conePoints: DEFAULT_CONE_POINTS,
  siteClasses: [],
  growsMaritime: false,
  growsRest: false,
  ...DEFAULT_GROWTH_SETTINGS,
};

/** A forest as its manager gives it. The planner never learns where its curves came from. */
export interface ForestSource {
  readonly stands: readonly Stand[];
  /** Null for the built-in growth models alone. */
  readonly yields: YieldTable | null;
  readonly growth: Growth;
  /** Given only while a rule needs them, so that other plans outlast a change of polygons. */
  readonly borders?: Borders;
}

/** Those of the built-in models that are in use, and then the yield table's. */
export function silviculturesOf(source: ForestSource): readonly string[] {
  const builtIn = modelsInUse(source).flatMap((model) => model.silvicultures(source.growth));
  return [...new Set([...builtIn, ...(source.yields?.silvicultures ?? [])])];
}

/** Those that both today's crop and the later ones have curves for. */
export function silviculturesOfStand(source: Omit<ForestSource, 'stands'>, stand: Stand): string[] {
  const [present, later] = CROPS.map(
    (crop) =>
      modelOf(source, stand, crop)?.silvicultures(source.growth) ??
      source.yields?.silvicultures.filter((name) => source.yields?.curves.get(curveName(stand, crop))?.has(name)) ??
      [],
  );
  return present.filter((name) => later.includes(name));
}

/** The same as `scenariosOf` its forest, without growing that. */
export function scenariosIn(source: ForestSource, listing: Listing): string[] {
  const has = (stand: Stand, name: string) => silviculturesOfStand(source, stand).includes(name);
  return scenariosAmong(silviculturesOf(source), source.stands, listing, has);
}

/** What keeps a stand from having curves. */
export function standFaults(source: Omit<ForestSource, 'stands'>, stand: Stand): StandFault[] {
  const { yields, growth } = source;
  const inTable = CROPS.filter((crop) => !modelOf(source, stand, crop));
  const siteIndexM = inTable.length < CROPS.length ? siteIndexOf(stand, growth.siteClasses) : 0;
  if (typeof siteIndexM !== 'number') return [{ field: 'site', fault: siteIndexM }];
  if (inTable.length === 0 && stand.locks.silviculture === null) return [];
  const unknown = new Map<string, StandFault>();
  for (const crop of inTable.toReversed()) {
    const curve = curveName(stand, crop);
    if (yields?.curves.has(curve)) continue;
    unknown.set(curve, { field: stand[crop] ? crop : 'site', fault: { code: 'unknownCurve', stand: stand.id, curve } });
  }
  if (unknown.size > 0) return [...unknown.values()];
  const [shared, locked] = [silviculturesOfStand(source, stand), stand.locks.silviculture];
  if (locked !== null && !shared.includes(locked))
    return [{ field: 'lock', fault: { code: 'lacksSilviculture', stand: stand.id, silviculture: locked } }];
  return shared.length > 0 ? [] : [{ field: 'curve', fault: { code: 'noSharedSilviculture', stand: stand.id } }];
}
