// Bravo-Oviedo, del Río and Montero 2004, for Mediterranean stands of maritime pine. docs/species.md gives their limits.
import { alongLine } from '../../forest/curve';

export function standVolumeM3Ha(age: number, siteIndexM: number, basalAreaM2Ha: number): number {
  return Math.exp(1.916498 + 0.061317 * siteIndexM - 34.2235 / age + 0.849985 * Math.log(basalAreaM2Ha));
}

/** The share of the basal area whose loss takes this share of the volume. */
export const basalShareOf = (volumeShare: number): number => 1 - (1 - volumeShare) ** (1 / 0.849985);

export function laterBasalArea(basalAreaM2Ha: number, age: number, laterAge: number): number {
  return Math.exp((age / laterAge) * Math.log(basalAreaM2Ha) + 4.746618 * (1 - age / laterAge));
}

export const survivalOver = (years: number): number => Math.exp(-0.00069 * years);

/** After a thinning from below that takes this share of the basal area. */
export const thinnedDiameterCm = (dgCm: number, share: number): number =>
  1.56059 + (0.97928 + 0.66444 * share ** 2) * dgCm;

/** Del Río, López and Montero 2006: a crop of 20 years, by its dominant height. */
const AT_TWENTY = {
  heightM: [5.5, 6.8, 8.2, 9.6, 10.9],
  treesHa: [1485, 1189, 992, 851, 745],
  basalAreaM2Ha: [11.6, 15.7, 19.4, 22.7, 25.7],
};

export const cropAtTwenty = (heightM: number) => ({
  treesHa: alongLine(AT_TWENTY.heightM, AT_TWENTY.treesHa, heightM),
  basalAreaM2Ha: alongLine(AT_TWENTY.heightM, AT_TWENTY.basalAreaM2Ha, heightM),
});
