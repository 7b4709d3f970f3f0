// A species with an entry in the settings is listed, and is a group of its own. All other stands are one group.
import { compareNames } from './compare-names';
import type { Stand } from './forest';
import type { Settings, SpeciesEntry } from './settings';
import { speciesNamed, STONE_PINE } from './species-names';

export type OfSpecies = Pick<Stand, 'otherSpecies'>;
export type Listing = Pick<Settings, 'species'>;

/** The group of the stands whose species is not listed. Any other group has its species' name. */
export const UNLISTED = '';

export const speciesOfStand = ({ otherSpecies }: OfSpecies): string =>
  otherSpecies ? speciesNamed(otherSpecies) : STONE_PINE;

export const isListed = ({ species }: Listing, name: string): boolean => Object.hasOwn(species, name);

export const groupOfSpecies = (listing: Listing, name: string): string => (isListed(listing, name) ? name : UNLISTED);

export const groupOf = (listing: Listing, stand: OfSpecies): string => groupOfSpecies(listing, speciesOfStand(stand));

/** Stone pine, or the group that it is in, comes first. */
export const compareSpecies = (a: string, b: string): number =>
  Number(b === UNLISTED) - Number(a === UNLISTED) ||
  Number(b === STONE_PINE) - Number(a === STONE_PINE) ||
  compareNames(a, b);

export const speciesAmong = (stands: readonly OfSpecies[]): string[] =>
  [...new Set(stands.map(speciesOfStand))].sort(compareSpecies);

/** Every group that the settings provide for, with stands or not. */
export const groupsOf = ({ species }: Listing): string[] => [UNLISTED, ...Object.keys(species)].sort(compareSpecies);

export const groupsAmong = (listing: Listing, stands: readonly OfSpecies[]): string[] =>
  [...new Set(speciesAmong(stands).map((name) => groupOfSpecies(listing, name)))].sort(compareSpecies);

/** What the page lists maritime pine with: our assumption. Its prices are the forest's until the manager gives others. */
export const MARITIME_ENTRY: SpeciesEntry = { minRotation: 60, maxRotation: 100, ageClasses: 4 };
