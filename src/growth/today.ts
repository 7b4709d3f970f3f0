import { cropAt } from '../forest/curve';
import { curveName, type Stand } from '../forest/forest';
import { basalAreaOf } from '../forest/mensuration';
import { modelledToday, startingInventory } from './grow-stand';
import { ESTABLISHED_AGE } from './simulate';
import { siteIndexOf } from './site-index';
import type { ForestSource } from './source';

type Curves = Omit<ForestSource, 'stands'>;

/** Before any thinning, and without the stand's own volume or cone factor. */
function cropToday({ yields, growth }: Curves, stand: Stand) {
  if (!yields) {
    const siteIndexM = siteIndexOf(stand, growth.siteClasses);
    return typeof siteIndexM === 'number' ? modelledToday(stand, siteIndexM, growth) : undefined;
  }
  const set = yields.curves.get(curveName(stand, 'curve'));
  const curve = yields.silvicultures.map((name) => set?.get(name)).find(Boolean);
  return curve && cropAt(curve, stand.age);
}

/** At level 1, and without the stand's own factor. */
export const conesTodayKgHa = (source: Curves, stand: Stand): number => cropToday(source, stand)?.conesKgHa ?? 0;

export interface Figure {
  readonly value: number;
  readonly estimated: boolean;
}

/** A hectare of the stand as the plan takes it to be today. A figure is missing where nothing gives it. */
export function figuresToday(source: Curves, coneLevel: number, stand: Stand) {
  const { yields, growth } = source;
  const crop = cropToday(source, stand);
  const siteIndexM = siteIndexOf(stand, growth.siteClasses);
  const isGrown = !yields && stand.age >= ESTABLISHED_AGE && typeof siteIndexM === 'number';
  const start = isGrown ? startingInventory(stand, siteIndexM, growth) : undefined;
  const figure = (measured: number | null, estimate: number | undefined): Figure | undefined => {
    const value = measured ?? estimate;
    return value === undefined ? undefined : { value, estimated: measured === null };
  };
  const [treesHa, dgCm] = [figure(stand.treesHa, start?.treesHa), figure(stand.dgCm, start?.dgCm)];
  return {
    treesHa,
    dgCm,
    basalAreaM2Ha: treesHa &&
      dgCm && { value: basalAreaOf(treesHa.value, dgCm.value), estimated: treesHa.estimated || dgCm.estimated },
    volumeM3Ha: figure(isGrown ? stand.volumeM3Ha : null, crop?.standingM3Ha),
    conesKgHa: figure(null, crop && coneLevel * (yields ? 1 : (stand.coneFactor ?? 1)) * crop.conesKgHa),
  };
}
