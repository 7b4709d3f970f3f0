import { cropAt, priceFactorAt, type CropState, type Curve } from '../forest/curve';
import { entriesOf, OPEN_ROTATION_YEARS, type Settings } from '../forest/settings';
import { groupsOf } from '../forest/species';
import { oldTreeCones } from './final-cut';
import { pricesOf, rotationsOf } from './group-terms';
import { SettingsCache } from './settings-cache';
import type { Source, Tracks } from './tracks';

/** What a hectare of a track is worth at the horizon, in money of that year, when it has followed it for `years`. */
export type EndValue = (track: number, years: number) => number;

/** The best that a crop and all those after it can earn, each cut in its best year. docs/additions.md has the formulas. */
function perpetualValue(settings: Settings, group: string): (source: Source, age: number) => number {
  const { minRotation, maxRotation } = rotationsOf(settings, group);
  const { timberPrice, thinningPrice } = pricesOf(settings, group);
  const { conePrice, coneLevel } = settings;
  const v = 1 / (1 + settings.discountRate);
  const longest = Math.max(minRotation, maxRotation ?? OPEN_ROTATION_YEARS);
  const perKg = conePrice * coneLevel;
  const perM3Cut = timberPrice * entriesOf(settings).reduce((sum, { after, volume }) => sum + volume * v ** after, 0);
  const perKgCut = perKg * oldTreeCones(settings).reduce((sum, share, after) => sum + share * v ** after, 0);
  const net = ({ removalFactor = 1 }: Curve, crop: CropState) =>
    thinningPrice * crop.thinningM3Ha +
    (timberPrice * removalFactor - thinningPrice) * crop.removalM3Ha +
    perKg * crop.conesKgHa -
    crop.costHa;

  /** The best `worth` over the ages at which a crop may be cut, from all it earns up to then and that year's discount. */
  const bestCut = (curve: Curve, from: number, worth: (earned: number, discount: number) => number) => {
    let best = -Infinity;
    let earned = 0;
    let discount = 1;
    for (let age = from; age <= Math.max(from, longest); age++, discount *= v) {
      const crop = cropAt(curve, age);
      const cut = perM3Cut * priceFactorAt(curve, age) * crop.standingM3Ha + perKgCut * crop.conesKgHa;
      if (age >= minRotation) best = Math.max(best, worth(earned + discount * cut, discount));
      earned += discount * net(curve, crop);
    }
    return best;
  };

  const neverCut = (curve: Curve, from: number) => {
    const level = Math.max(from, (curve.ages.at(-1) ?? 0) + 1);
    let worth = net(curve, cropAt(curve, level)) / (1 - v);
    for (let age = level - 1; age >= from; age--) worth = net(curve, cropAt(curve, age)) + v * worth;
    return worth;
  };

  const landValues = new Map<Curve, number>();
  return ({ curve, next }, age) => {
    if (!next) return neverCut(curve, age);
    const land = landValues.get(next) ?? bestCut(next, 0, (earned, discount) => earned / (1 - discount));
    landValues.set(next, land);
    return bestCut(curve, age, (earned, discount) => earned + discount * land);
  };
}

/** Works each out when it is first asked for: few crops can reach the horizon, and those at few ages. */
function remembering(tracks: Tracks, byGroup: readonly ReturnType<typeof perpetualValue>[]): EndValue {
  const known = new Map<number, number>();
  return (track, years) => {
    const key = track * tracks.stride + years;
    let value = known.get(key);
    const source = tracks.sources[track];
    if (value === undefined) known.set(key, (value = byGroup[source.group](source, tracks.startAge[track] + years)));
    return value;
  };
}

const caches = new WeakMap<Tracks, SettingsCache<EndValue>>();

/** Undefined where nothing after the horizon has a value. */
export function endValueOf(tracks: Tracks, settings: Settings): EndValue | undefined {
  if (settings.endValue === 'none') return undefined;
  const cache = caches.get(tracks) ?? new SettingsCache();
  caches.set(tracks, cache);
  return cache.get(settings, (read) =>
    remembering(
      tracks,
      groupsOf(read).map((group) => perpetualValue(read, group)),
    ),
  );
}
