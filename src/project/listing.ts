// Listing a species gives it rotations, prices and age classes of its own, and lets maritime pine's model grow it.
import { parseSettings } from '../forest/parse-settings';
import type { Settings } from '../forest/settings';
import { isListed, MARITIME_ENTRY, speciesAmong, speciesOfStand } from '../forest/species';
import { MARITIME_PINE, STONE_PINE } from '../forest/species-names';
import { growthUnder, MARITIME_MODEL, modelOf, usesModels } from '../growth/models';
import type { ForestSource } from '../growth/source';
import { bringIn, leaveOut, waitingStands, type Land } from './register';

/** With our entry for the species, or with an empty one where ours does not fit the other settings. */
export function withSpeciesListed(settings: Settings, name: string): Settings {
  if (isListed(settings, name)) return settings;
  const tried = (name === MARITIME_PINE ? [MARITIME_ENTRY, {}] : [{}]).map((entry) => ({
    ...settings,
    species: { ...settings.species, [name]: entry },
  }));
  return tried.find((one) => parseSettings(one).ok) ?? settings;
}

/** What the page lists unasked: maritime pine, and any species that has a yield table beside the built-in models. */
export function withUsualListing(settings: Settings, source: ForestSource): Settings {
  const isBeside = source.yields !== null && usesModels(source);
  const wanted = speciesAmong(source.stands).filter(
    (name) => name === MARITIME_PINE || (isBeside && name !== STONE_PINE),
  );
  return wanted.reduce(withSpeciesListed, settings);
}

/** The growth and the land that go with new settings: maritime pine comes into the plan with its listing, and leaves with it. */
export function underListing(before: ForestSource & Land, settings: Settings): Land & Pick<ForestSource, 'growth'> {
  const growth = growthUnder(before.growth, settings);
  const { stands, leftOut } = before;
  if (growth === before.growth || !usesModels(before)) return { growth, stands, leftOut };
  const land = growth.growsMaritime
    ? bringIn(
        before,
        waitingStands(before).filter((stand) => speciesOfStand(stand) === MARITIME_PINE),
      )
    : leaveOut(before, (stand) => modelOf(before, stand) === MARITIME_MODEL, 'otherSpecies');
  return { growth, ...land };
}
