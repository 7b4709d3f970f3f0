import { compareNames } from './compare-names';
import { cropAt } from './curve';
import { curveName, type Forest, type Stand, type YieldTable } from './forest';

export interface Site {
  readonly name: string;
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

/** Today's stock by site, read on the first silviculture so that it is the same in every scenario. */
export function takeInventory({ stands, yields }: Forest): Inventory {
  const names = [...new Set(stands.map((stand) => stand.site))].sort(compareNames);
  const indexOfName = new Map(names.map((name, index) => [name, index]));
  const sites = names.map((name) => ({ name, areaHa: 0, initialM3: 0 }));
  const siteOfStand = Int32Array.from(stands, (stand) => indexOfName.get(stand.site) ?? 0);
  stands.forEach((stand, index) => {
    const site = sites[siteOfStand[index]];
    site.areaHa += stand.areaHa;
    site.initialM3 += stand.areaHa * volumesTodayM3Ha(yields, stand)[0];
  });
  return { sites, siteOfStand };
}

export function stockTodayM3(forest: Forest): number {
  return takeInventory(forest).sites.reduce((sum, site) => sum + site.initialM3, 0);
}
