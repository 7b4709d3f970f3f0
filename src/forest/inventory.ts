import { compareNames } from './compare-names';
import { cropAt } from './curve';
import { curveName, totalAreaHa, type Forest, type Stand, type YieldTable } from './forest';
import { groupBy } from './group-by';
import { compareSpecies, groupOf, type Listing } from './species';

/** Each group of species has sites of its own. */
export interface Site {
  readonly name: string;
  readonly group: string;
  readonly areaHa: number;
  readonly initialM3: number;
}

export interface Inventory {
  readonly sites: readonly Site[];
  /** For each stand, its index in `sites`. */
  readonly siteOfStand: Int32Array;
}

/** The stand's volume today under each silviculture that its curve has, in the yield table's order. */
export function volumesTodayM3Ha(yields: YieldTable, stand: Stand): number[] {
  const bySilviculture = yields.curves.get(curveName(stand, 'curve'));
  return yields.silvicultures.flatMap((silviculture) => {
    const curve = bySilviculture?.get(silviculture);
    return curve ? [cropAt(curve, stand.age).standingM3Ha] : [];
  });
}

/** On the first silviculture that its curve has, so that it is the same in every scenario. */
export function volumeTodayM3Ha({ curves, silvicultures }: YieldTable, stand: Stand): number {
  const set = curves.get(curveName(stand, 'curve'));
  const curve = set?.get(silvicultures.find((name) => set.has(name)) ?? '');
  return curve ? cropAt(curve, stand.age).standingM3Ha : NaN;
}

/** The stands' numbers, by group and then by site. */
export function standsBySite(stands: readonly Stand[], listing: Listing): Map<string, Map<string, number[]>> {
  const groups = groupBy([...stands.keys()], (stand) => groupOf(listing, stands[stand]));
  return new Map([...groups].map(([group, members]) => [group, groupBy(members, (stand) => stands[stand].site)]));
}

export function takeInventory({ stands, yields }: Pick<Forest, 'stands' | 'yields'>, listing: Listing): Inventory {
  const siteOfStand = new Int32Array(stands.length);
  const sites: Site[] = [];
  for (const [group, bySite] of [...standsBySite(stands, listing)].sort(([a], [b]) => compareSpecies(a, b))) {
    for (const [name, own] of [...bySite].sort(([a], [b]) => compareNames(a, b))) {
      for (const stand of own) siteOfStand[stand] = sites.length;
      const land = own.map((stand) => stands[stand]);
      sites.push({ name, group, areaHa: totalAreaHa(land), initialM3: stockTodayM3({ stands: land, yields }) });
    }
  }
  return { sites, siteOfStand };
}

export function stockTodayM3({ stands, yields }: Pick<Forest, 'stands' | 'yields'>): number {
  return stands.reduce((sum, stand) => sum + stand.areaHa * volumeTodayM3Ha(yields, stand), 0);
}

/** A site's name, with its species where that is listed. */
export const siteLabel = ({ name, group }: Pick<Site, 'name' | 'group'>): string =>
  group ? `${name} (${group})` : name;
