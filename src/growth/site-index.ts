import type { Fault } from '../forest/faults';
import type { Stand } from '../forest/forest';

/** The range that the equations are trusted in. */
export const SITE_INDEX_M = { min: 10, max: 25 } as const;
/** With more distinct indexes than this, the inventory goal would chase each stand's own volume. */
const MOST_SITES = 12;
const GROUP_WIDTH_M = 2;

/** A site quality class, such as II, and the site index that it stands for. */
export interface SiteClass {
  readonly name: string;
  readonly siteIndexM: number;
}

export function findSiteClass(site: string, classes: readonly SiteClass[]): SiteClass | undefined {
  return classes.find(({ name }) => name.toUpperCase() === site.toUpperCase());
}

/** As the register gives it, which may be outside the model's range. */
export function statedSiteIndex(
  { id, site }: Pick<Stand, 'id' | 'site'>,
  classes: readonly SiteClass[],
): number | Fault {
  // A one-digit number is far more likely a class than a height.
  const written = /^(?!\d$)(\d+(?:[.,]\d+)?)\s*m?$/i.exec(site)?.[1].replace(',', '.');
  const siteIndexM = findSiteClass(site, classes)?.siteIndexM ?? Number(written);
  return siteIndexM > 0 ? siteIndexM : { code: 'siteIndexNeeded', stand: id, site };
}

export const heldInRange = (siteIndexM: number): number =>
  Math.min(SITE_INDEX_M.max, Math.max(SITE_INDEX_M.min, siteIndexM));

/** The index at which the stand is grown. `checkSense` names those that had to be held at a limit. */
export function siteIndexOf(stand: Pick<Stand, 'id' | 'site'>, classes: readonly SiteClass[]): number | Fault {
  const stated = statedSiteIndex(stand, classes);
  return typeof stated === 'number' ? heldInRange(stated) : stated;
}

/** The name of each stand's group for the inventory goal. */
export function siteGroups(stands: readonly Stand[], indexes: readonly number[], classes: readonly SiteClass[]) {
  const distinct = new Set(indexes).size;
  const grouped = distinct > MOST_SITES;
  const names = indexes.map((siteIndexM, stand) => {
    const from = Math.floor(siteIndexM / GROUP_WIDTH_M) * GROUP_WIDTH_M;
    if (grouped) return `${from}–${from + GROUP_WIDTH_M}`;
    return findSiteClass(stands[stand].site, classes)?.name ?? String(siteIndexM);
  });
  return { names, groupedFrom: grouped ? distinct : null };
}
