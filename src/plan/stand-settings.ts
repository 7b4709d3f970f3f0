// The one place where the audit, and whatever shows a plan, learns a stand's rotations, prices and age classes.
import { priceFactorAt, type Curve } from '../forest/curve';
import { oldestAgeOf } from '../forest/deadline';
import type { Stand } from '../forest/forest';
import type { Settings } from '../forest/settings';
import { isListed, speciesOfStand, type OfSpecies } from '../forest/species';

const merged = new WeakMap<Settings, Map<string, Settings>>();

/** The forest's settings, with those in their place that a species, or a group, has of its own. */
export function settingsOfSpecies(settings: Settings, name: string): Settings {
  if (!isListed(settings, name)) return settings;
  const known = merged.get(settings) ?? new Map<string, Settings>();
  const own = known.get(name) ?? { ...settings, ...settings.species[name] };
  merged.set(settings, known.set(name, own));
  return own;
}

export const settingsOfStand = (settings: Settings, stand: OfSpecies): Settings =>
  settingsOfSpecies(settings, speciesOfStand(stand));

/** The ages at which a stand's crops may be cut, and that which today's may reach. */
export function rotationsOfStand(settings: Settings, stand: Stand) {
  const { minRotation: shortest, maxRotation } = settingsOfStand(settings, stand);
  return { shortest, longest: maxRotation ?? Infinity, deadline: oldestAgeOf(stand, settings, maxRotation) };
}

/** What a m³ fetches from a crop on this curve. `own` are its stand's settings. */
export const PRICE = {
  ofThinning: (own: Settings) => own.thinningPrice,
  /** For every entry of a final cut, by the crop's age at the first. */
  ofCut: (own: Settings, curve: Curve, age: number) => own.timberPrice * priceFactorAt(curve, age),
  /** For the later entries of one that was begun before the plan. */
  ofRemoval: (own: Settings, curve: Curve) => own.timberPrice * (curve.removalFactor ?? 1),
};
