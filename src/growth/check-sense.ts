import { asMeasured } from '../forest/aging';
import { areaOddities } from '../forest/check-areas';
import type { Coded, Note } from '../forest/faults';
import type { Parcel, Stand } from '../forest/forest';
import { basalAreaOf } from '../forest/mensuration';
import { wholeStands } from '../forest/parts';
import type { OddityDetails } from '../forest/register-faults';
import type { Shapes } from '../forest/shape';
import { LARGEST_BEARING_CM } from './equations';
import { POSSIBLE } from './grow-stand';
import { modelOf, STONE_PINE_MODEL, type SpeciesModel } from './models';
import { ESTABLISHED_AGE } from './simulate';
import { heldInRange, siteIndexOf, statedSiteIndex, type SiteClass } from './site-index';
import type { ForestSource, Growth } from './source';

type Oddity = Coded<OddityDetails>;
type Finding = OddityDetails['oddInventory']['finding'];

// docs/registers.md lists these limits for users.
const OLDEST_AGE = 400;
/** Our judgement of the stands that the equations can speak for. */
const COVERED = { treesHa: [20, 1500], dgCm: LARGEST_BEARING_CM, basalAreaM2Ha: 50, cmPerYear: [0.1, 1.3] };
/** A young stand's inventory is not used, so it matters only where it shows that the stand has older trees. */
const OLD_TREE_CM = 25;
const HEIGHT_TOLERANCE = 0.3;
const USUAL_VOLUME_SCALE = [0.5, 2];

function inventoryFinding({ age, treesHa, dgCm }: Stand, basalAreaM2Ha: number, builtIn: boolean): Finding | undefined {
  const established = age >= ESTABLISHED_AGE;
  const tooMany = established && (treesHa ?? 0) > POSSIBLE.treesHa[1];
  if (tooMany || basalAreaM2Ha > POSSIBLE.basalAreaM2Ha) return 'impossible';
  if (!builtIn) return undefined;
  if (dgCm !== null && dgCm > COVERED.dgCm) return 'largeTrees';
  if (dgCm !== null && dgCm > Math.max(OLD_TREE_CM, COVERED.cmPerYear[1] * age)) return 'thickForAge';
  if (!established) return undefined;
  if (dgCm !== null && dgCm < Math.max(POSSIBLE.leastDgCm, COVERED.cmPerYear[0] * Math.min(age, 150)))
    return 'thinForAge';
  if (treesHa !== null && treesHa < COVERED.treesHa[0]) return 'sparse';
  return (treesHa ?? 0) > COVERED.treesHa[1] || basalAreaM2Ha > COVERED.basalAreaM2Ha ? 'crowded' : undefined;
}

function inventoryOddities(stand: Stand, builtIn: boolean): Oddity[] {
  const { id, age, treesHa, dgCm } = stand;
  const basalAreaM2Ha = treesHa === null || dgCm === null ? null : basalAreaOf(treesHa, dgCm);
  const finding = inventoryFinding(stand, basalAreaM2Ha ?? 0, builtIn);
  return finding ? [{ code: 'oddInventory', stand: id, age, treesHa, dgCm, basalAreaM2Ha, finding }] : [];
}

function siteOddities(stand: Stand, classes: readonly SiteClass[], { heights }: SpeciesModel): Oddity[] {
  const { id, age, heightM } = stand;
  const siteIndexM = statedSiteIndex(stand, classes);
  if (typeof siteIndexM !== 'number') return [];
  const heldM = heldInRange(siteIndexM);
  if (heldM !== siteIndexM) {
    const fromHeight = heightM !== null && Math.abs(heights.siteIndexFromHeight(age, heightM) - siteIndexM) < 0.1;
    return [{ code: 'siteHeld', stand: id, siteIndexM, heldM, age, heightM: fromHeight ? heightM : null }];
  }
  const expectedM = heights.dominantHeightM(age, siteIndexM);
  const far = heightM !== null && age >= ESTABLISHED_AGE && Math.abs(heightM / expectedM - 1) > HEIGHT_TOLERANCE;
  return far ? [{ code: 'oddHeight', stand: id, heightM, age, expectedM }] : [];
}

function volumeOddities(stand: Stand, growth: Growth, model: SpeciesModel): Oddity[] {
  const { id, age, volumeM3Ha } = stand;
  const siteIndexM = siteIndexOf(stand, growth.siteClasses);
  if (volumeM3Ha === null || typeof siteIndexM !== 'number') return [];
  if (age < ESTABLISHED_AGE) return [{ code: 'volumeIgnored', stand: id }];
  const scale = model.volumeScaleOf(stand, siteIndexM, growth);
  const usual = scale >= USUAL_VOLUME_SCALE[0] && scale <= USUAL_VOLUME_SCALE[1];
  return usual ? [] : [{ code: 'oddVolume', stand: id, volumeM3Ha, modelledM3Ha: volumeM3Ha / scale }];
}

/** Every figure of a register that a forester would query, whether it was imported or typed. */
export function checkSense(
  source: ForestSource & { readonly shapes: Shapes; readonly leftOut?: readonly Parcel[] },
): Note[] {
  const { stands, growth, shapes } = source;
  const ofStands = stands.map(asMeasured).flatMap((stand) => {
    const { id, age, otherSpecies } = stand;
    const model = modelOf(source, stand);
    const found = inventoryOddities(stand, model !== undefined);
    if (age > OLDEST_AGE) found.push({ code: 'oddAge', stand: id, age });
    if (model) found.push(...siteOddities(stand, growth.siteClasses, model), ...volumeOddities(stand, growth, model));
    if (model === STONE_PINE_MODEL && otherSpecies)
      found.push({ code: 'grownAsStonePine', stand: id, species: otherSpecies });
    return found;
  });
  return [...areaOddities(wholeStands(stands, source.leftOut), shapes), ...ofStands];
}
