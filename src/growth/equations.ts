// Published equations for stone pine in central Spain. docs/growth.md gives their sources and limits.
import { densityIndexOf } from '../forest/mensuration';
import { STONE_PINE_HEIGHTS } from './heights';

export const { dominantHeightM, siteIndexFromHeight } = STONE_PINE_HEIGHTS;

/** What a tree's growth and yield depend on, besides its own diameter. */
export interface Surroundings {
  readonly siteIndexM: number;
  readonly dominantHeightM: number;
  readonly treesHa: number;
  readonly logTreesHa: number;
  readonly dgCm: number;
  readonly d90Cm: number;
}

/** Calama and Montero 2005. */
export function fiveYearGrowthCm(dCm: number, stand: Surroundings): number {
  const competition = -0.0369 * stand.dominantHeightM - 0.1368 * stand.logTreesHa + (0.1984 * dCm) / stand.dgCm;
  return Math.max(0, Math.exp(2.2451 - 0.2615 * Math.log(dCm) + 0.0448 * stand.siteIndexM + competition) - 1);
}

/** From Calama's PINEA simulator. */
function treeHeightM(dCm: number, stand: Surroundings): number {
  const slenderness = (5.5862 - 0.4563 * stand.logTreesHa) * (1 / dCm - 1 / stand.d90Cm);
  return 1.3 + 1 / (slenderness + 1 / Math.sqrt(stand.dominantHeightM - 1.3)) ** 2;
}

/** Martínez Millán et al. 1993. */
export function stemVolumeM3(dCm: number, stand: Surroundings): number {
  return 5.6395e-5 * dCm ** 1.94631 * treeHeightM(dCm, stand) ** 0.92797;
}

/** Our assumption. The basal-area term is exponential, and unchecked gives tonnes a tree on real plots of old trees. */
export const LARGEST_BEARING_CM = 80;

/** Calama, Gordo, Mutke and Montero 2008; per tree and year. */
export function conesKg(dCm: number, stand: Surroundings): number {
  const size = (4.7407 * Math.PI * Math.min(dCm, LARGEST_BEARING_CM) ** 2) / 40000 + (0.5081 * dCm) / stand.dgCm;
  return Math.max(0, Math.exp(0.7408 + size - 0.2611 * stand.logTreesHa + 0.035 * stand.siteIndexM) - 1);
}

/** The PINEA simulator's limit and rate: a crop thins itself towards a density index of 500, by at most 2 % a year. */
export function fiveYearSurvival(treesHa: number, dgCm: number): number {
  return Math.max(0.98 ** 5, Math.min(1, 500 / densityIndexOf(treesHa, dgCm)));
}
