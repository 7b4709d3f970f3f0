import type { Note } from '../forest/faults';
import { totalAreaHa } from '../forest/forest';
import { groupBy } from '../forest/group-by';
import { compareSpecies, speciesAmong, speciesOfStand, type Listing } from '../forest/species';
import { MARITIME_PINE } from '../forest/species-names';
import { modelOf, STONE_PINE_MODEL, usesModels } from '../growth/models';
import { asStand, leftOutAreaHa, type Register } from './register';

/** The land that is left out for want of curves, by species, the largest first. */
export function landWithoutCurves({ leftOut }: Pick<Register, 'leftOut'>) {
  const land = leftOut.filter(({ reason }) => reason === 'otherSpecies');
  return [...groupBy(land, speciesOfStand)]
    .map(([species, parcels]) => ({ species, parcels, areaHa: leftOutAreaHa(parcels) }))
    .sort((a, b) => b.areaHa - a.areaHa);
}

/** Where the built-in models are at work: what grows each species but stone pine, and which have nothing to grow them. */
export function speciesNotes(register: Register): Note[] {
  if (!usesModels(register)) return [];
  const others = register.stands.filter((stand) => stand.otherSpecies && modelOf(register, stand) !== STONE_PINE_MODEL);
  const notes = [...groupBy(others, speciesOfStand)]
    .sort(([a], [b]) => compareSpecies(a, b))
    .map(([species, stands]): Note => {
      const model = stands.some((stand) => modelOf(register, stand));
      return { code: 'speciesPlanned', species, areaHa: totalAreaHa(stands), model };
    });
  const lacking = landWithoutCurves(register);
  const maritime = register.growth.growsMaritime ? undefined : lacking.find(({ species }) => species === MARITIME_PINE);
  if (maritime) notes.push({ code: 'maritimeUnlisted', areaHa: maritime.areaHa });
  const rest = lacking.filter(({ species }) => species !== MARITIME_PINE);
  const parcels = rest.flatMap((one) => one.parcels);
  if (rest.length > 0)
    notes.push({
      code: 'speciesLeftOut',
      species: rest.map(({ species }) => species),
      areaHa: leftOutAreaHa(parcels),
      lacking: parcels.filter((land) => !asStand(land)).length,
    });
  return notes;
}

/** A slip in a name would leave its species on the forest's rotations and prices without a word. */
export function listingNotes({ stands }: Pick<Register, 'stands'>, listing: Listing): Note[] {
  const planned = speciesAmong(stands);
  return Object.keys(listing.species).flatMap((species) =>
    planned.includes(species) ? [] : { code: 'listedButAbsent', species },
  );
}
