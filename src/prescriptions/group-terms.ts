// The one place where the solver learns a stand's rotations, prices and age classes. The audit has its own.
import { oldestAgeOf } from '../forest/deadline';
import type { Stand } from '../forest/forest';
import type { AgeClasses } from '../forest/horizon';
import type { Settings, SpeciesEntry, SpeciesKey } from '../forest/settings';
import { groupOf, groupsOf, UNLISTED } from '../forest/species';

export type Rotations = Pick<Settings, 'minRotation' | 'maxRotation'>;
export type Prices = Pick<Settings, 'timberPrice' | 'thinningPrice'>;

/** Key by key, since a cache lasts for as long as the keys that were read stay the same. */
function settingOf<Key extends SpeciesKey>(settings: Settings, group: string, key: Key): Settings[Key] {
  const own: SpeciesEntry = group === UNLISTED ? {} : settings.species[group];
  return own[key] === undefined ? settings[key] : own[key];
}

export const rotationsOf = (settings: Settings, group: string): Rotations => ({
  minRotation: settingOf(settings, group, 'minRotation'),
  maxRotation: settingOf(settings, group, 'maxRotation'),
});

export const pricesOf = (settings: Settings, group: string): Prices => ({
  timberPrice: settingOf(settings, group, 'timberPrice'),
  thinningPrice: settingOf(settings, group, 'thinningPrice'),
});

export const ageClassesOf = (settings: Settings, group: string): AgeClasses => ({
  ageClasses: settingOf(settings, group, 'ageClasses'),
  ageClassYears: settingOf(settings, group, 'ageClassYears'),
});

/** The ages between which a stand's crops may be cut. Today's crop may have longer than those after it. */
export function cutAgesOf(settings: Settings, stand: Pick<Stand, 'age' | 'deadlineAge' | 'locks' | 'otherSpecies'>) {
  const { minRotation, maxRotation } = rotationsOf(settings, groupOf(settings, stand));
  return {
    youngest: minRotation,
    oldest: maxRotation ?? Infinity,
    oldestToday: oldestAgeOf(stand, settings, maxRotation),
  };
}

/** The age classes of all the groups lie in one row. This is the place of a group's first, or the count of them all. */
export function firstClassOf(settings: Settings, group?: string): number {
  const groups = groupsOf(settings);
  const before = group === undefined ? groups : groups.slice(0, groups.indexOf(group));
  return before.reduce((count, one) => count + ageClassesOf(settings, one).ageClasses, 0);
}

/** No constraint is in money, so the prescriptions and the most timber or cones are found without it, and outlast a price. */
export function withoutMoney(settings: Settings): Settings {
  const unpriced = { timberPrice: 0, thinningPrice: 0, conePrice: 0 };
  const species = Object.keys(settings.species).map(
    (name) => [name, { ...rotationsOf(settings, name), ...ageClassesOf(settings, name) }] as const,
  );
  return { ...settings, ...unpriced, discountRate: 0, endValue: 'none', species: Object.fromEntries(species) };
}
