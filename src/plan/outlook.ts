import { floorChanceOf } from '../forest/crop-swings';
import { blocksOf, totalAreaHa, type Forest, type Stand } from '../forest/forest';
import { groupBy } from '../forest/group-by';
import { ageClassOf, cutTime, discountFactors, horizonYears, periodNumbers } from '../forest/horizon';
import { takeInventory } from '../forest/inventory';
import { CRITERIA, type Settings } from '../forest/settings';
import { EndValues } from './end-value';
import type { Flows, YearOutlook } from './flows';
import { growPiece } from './grow-piece';
import type { TimedPiece } from './plan';

export interface PeriodOutlook extends Flows {
  /** Standing at the period's cut time, after that year's cuts and thinnings. */
  stockM3: number;
}

export const TOTALS = [...CRITERIA, 'lowestCrop'] as const;
export type Total = (typeof TOTALS)[number];
/** `floorChance` is the chance, in the lowest year, that the mean of `coneFloorYears` such years reaches the floor. */
export type Totals = Readonly<Record<Total | 'npvEnd' | 'floorChance', number>>;

/** What a plan does to some land, by period, and what it does to its age classes. */
export interface LandOutlook {
  readonly periods: readonly PeriodOutlook[];
  readonly ageClasses: readonly { todayHa: number; endHa: number; idealHa: number }[];
}

export interface BlockOutlook extends LandOutlook {
  readonly name: string;
  readonly areaHa: number;
}

/** All that follows from a plan's areas. */
export interface Outlook extends LandOutlook {
  readonly totals: Totals;
  readonly years: readonly YearOutlook[];
  readonly sites: readonly { name: string; areaHa: number; initialM3: number; endM3: number }[];
  readonly silvicultures: readonly { name: string; areaHa: number }[];
  readonly blocks: readonly BlockOutlook[];
}

export function sumOf<Item>(items: readonly Item[], value: (item: Item, index: number) => number): number {
  return items.reduce((sum, item, index) => sum + value(item, index), 0);
}

export const harvestM3 = (flows: Flows): number => flows.finalCutM3 + flows.thinningM3;
export const netIncome = (flows: Flows): number => flows.timberIncome + flows.coneIncome - flows.cost;

export const meanStockM3 = ({ years }: Outlook): number => sumOf(years, (year) => year.stockM3) / years.length;

function flowsOf(years: readonly Flows[]): Flows {
  const total = (key: keyof Flows) => sumOf(years, (year) => year[key]);
  return {
    finalCutM3: total('finalCutM3'),
    thinningM3: total('thinningM3'),
    cutAreaHa: total('cutAreaHa'),
    conesKg: total('conesKg'),
    timberIncome: total('timberIncome'),
    coneIncome: total('coneIncome'),
    cost: total('cost'),
  };
}

function totalsOf(
  { years, periods, ageClasses, sites }: Omit<Outlook, 'totals'>,
  settings: Settings,
  npvEnd: number,
): Totals {
  const discount = discountFactors(settings);
  const npvTimber = sumOf(years, (year, time) => discount[time] * (year.timberIncome - year.cost));
  const npvCones = sumOf(years, (year, time) => discount[time] * year.coneIncome);
  const stockMissed = (shortfall: number) =>
    settings.inventoryGoal === 'equal' ? Math.abs(shortfall) : Math.max(0, shortfall);
  const lowestCrop = Math.min(...years.map((year) => year.conesKg));
  return {
    npvTimber,
    npvCones,
    npv: npvTimber + npvCones + npvEnd,
    timber: sumOf(years, harvestM3),
    cones: sumOf(years, (year) => year.conesKg),
    flow: sumOf(periods.slice(1), (period, before) => Math.abs(harvestM3(period) - harvestM3(periods[before]))),
    regulation: sumOf(ageClasses, ({ endHa, idealHa }) => Math.abs(endHa - idealHa)),
    inventory: sumOf(sites, ({ initialM3, endM3 }) => stockMissed(initialM3 - endM3)),
    lowestCrop,
    npvEnd,
    floorChance: floorChanceOf(settings, lowestCrop),
  };
}

const SUMMED = ['finalCutM3', 'thinningM3', 'cutAreaHa', 'conesKg', 'cost', 'stockM3'] as const;

const emptyYears = (settings: Settings): YearOutlook[] =>
  Array.from({ length: horizonYears(settings) }, () => Object.assign(flowsOf([]), { stockM3: 0 }));

function periodsOf(settings: Settings, years: readonly YearOutlook[]): PeriodOutlook[] {
  for (const year of years) {
    year.timberIncome = settings.timberPrice * year.finalCutM3 + settings.thinningPrice * year.thinningM3;
    year.coneIncome = settings.conePrice * year.conesKg;
  }
  return periodNumbers(settings).map((period) => ({
    ...flowsOf(years.slice((period - 1) * settings.periodYears, period * settings.periodYears)),
    stockM3: years[cutTime(settings, period)].stockM3,
  }));
}

function ageClassesToday(settings: Settings, stands: readonly Stand[]) {
  const idealHa = totalAreaHa(stands) / settings.ageClasses;
  const ageClasses = Array.from({ length: settings.ageClasses }, () => ({ todayHa: 0, endHa: 0, idealHa }));
  for (const { age, areaHa } of stands) ageClasses[ageClassOf(settings, age) - 1].todayHa += areaHa;
  return ageClasses;
}

export function outlookOf(forest: Forest, settings: Settings, pieces: readonly TimedPiece[]): Outlook {
  const { stands } = forest;
  const inventory = takeInventory(forest);
  const [years, ageClasses] = [emptyYears(settings), ageClassesToday(settings, stands)];
  const sites = inventory.sites.map((site) => ({ ...site, endM3: 0 }));
  const silvicultures = forest.yields.silvicultures.map((name) => ({ name, areaHa: 0 }));
  const endValues = settings.endValue === 'perpetual' ? new EndValues(settings) : undefined;
  const [standsIn, piecesIn] = [
    groupBy(stands, ({ block }) => block),
    groupBy(pieces, ({ stand }) => stands[stand].block),
  ];
  let endValue = 0;

  /** Grows one block's pieces, or those in none, and adds them to the forest's. */
  const grow = (name: string): BlockOutlook => {
    const land = standsIn.get(name) ?? [];
    const [ownYears, ownClasses] = [emptyYears(settings), ageClassesToday(settings, land)];
    for (const piece of piecesIn.get(name) ?? []) {
      const end = growPiece(forest, settings, piece, ownYears, endValues);
      for (const classes of [ageClasses, ownClasses])
        classes[ageClassOf(settings, end.endAge) - 1].endHa += piece.areaHa;
      sites[inventory.siteOfStand[piece.stand]].endM3 += end.endM3;
      silvicultures[forest.yields.silvicultures.indexOf(piece.silviculture)].areaHa += piece.areaHa;
      endValue += end.endValue;
    }
    ownYears.forEach((own, time) => {
      for (const key of SUMMED) years[time][key] += own[key];
    });
    return { name, areaHa: totalAreaHa(land), periods: periodsOf(settings, ownYears), ageClasses: ownClasses };
  };
  const [, ...blocks] = ['', ...blocksOf(stands)].map(grow);
  const series = { years, periods: periodsOf(settings, years), ageClasses, sites, silvicultures, blocks };
  const npvEnd = endValue * (1 + settings.discountRate) ** -years.length;
  return { ...series, totals: totalsOf(series, settings, npvEnd) };
}
