import { floorChanceOf } from '../forest/crop-swings';
import { cropAt } from '../forest/curve';
import { curvesOf, totalAreaHa, type Forest } from '../forest/forest';
import { ageClassOf, cutTime, discountFactors, horizonYears, periodNumbers } from '../forest/horizon';
import { takeInventory } from '../forest/inventory';
import { CRITERIA, type Settings } from '../forest/settings';
import type { Piece } from './plan';

/** What is harvested, earned and spent in a stretch of time. Money is not discounted. */
export interface Flows {
  finalCutM3: number;
  thinningM3: number;
  cutAreaHa: number;
  conesKg: number;
  timberIncome: number;
  coneIncome: number;
  cost: number;
}

export interface YearOutlook extends Flows {
  /** Standing after the year's cuts and thinnings. */
  stockM3: number;
}

export interface PeriodOutlook extends Flows {
  /** Standing at the period's cut time, after that year's cuts and thinnings. */
  stockM3: number;
}

export const TOTALS = [...CRITERIA, 'lowestCrop'] as const;
export type Total = (typeof TOTALS)[number];
/** `floorChance` is the chance, in the lowest year, that the mean of `coneFloorYears` such years reaches the floor. */
export type Totals = Readonly<Record<Total | 'floorChance', number>>;

/** All that follows from a plan's areas. */
export interface Outlook {
  readonly totals: Totals;
  readonly years: readonly YearOutlook[];
  readonly periods: readonly PeriodOutlook[];
  readonly ageClasses: readonly { todayHa: number; endHa: number; idealHa: number }[];
  readonly sites: readonly { name: string; areaHa: number; initialM3: number; endM3: number }[];
  readonly silvicultures: readonly { name: string; areaHa: number }[];
}

export function sumOf<Item>(items: readonly Item[], value: (item: Item, index: number) => number): number {
  return items.reduce((sum, item, index) => sum + value(item, index), 0);
}

export const harvestM3 = (flows: Flows): number => flows.finalCutM3 + flows.thinningM3;
export const netIncome = (flows: Flows): number => flows.timberIncome + flows.coneIncome - flows.cost;

/**
 * Lives through a piece's years one by one. It shares nothing with the solver's coefficients but `cropAt`, so that
 * a slip in either shows up as a disagreement.
 */
function growPiece(forest: Forest, settings: Settings, piece: Piece, years: readonly YearOutlook[]) {
  const stand = forest.stands[piece.stand];
  const curves = curvesOf(forest.yields, stand, piece.silviculture);
  if (!curves) throw new Error(`Stand ${stand.id} has no curves for ${piece.silviculture}`);
  const { areaHa } = piece;
  const cutTimes = [...piece.cuts.map((period) => cutTime(settings, period)), years.length];
  let cutsDone = 0;
  let curve = curves.present;
  let age = stand.age;
  for (let time = 0; time < years.length; time++, age++) {
    const year = years[time];
    if (time === cutTimes[cutsDone]) {
      year.finalCutM3 += areaHa * cropAt(curve, age).standingM3Ha;
      year.cutAreaHa += areaHa;
      cutsDone++;
      curve = curves.regen;
      age = 0;
    }
    const crop = cropAt(curve, age);
    year.thinningM3 += areaHa * crop.thinningM3Ha;
    year.cost += areaHa * crop.costHa;
    year.conesKg += areaHa * settings.coneLevel * crop.conesKgHa;
    year.stockM3 += areaHa * (crop.standingM3Ha - crop.thinningM3Ha);
  }
  return { endAge: age, endM3: areaHa * cropAt(curve, age).standingM3Ha };
}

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

function totalsOf({ years, periods, ageClasses, sites }: Omit<Outlook, 'totals'>, settings: Settings): Totals {
  const discount = discountFactors(settings);
  const npvTimber = sumOf(years, (year, time) => discount[time] * (year.timberIncome - year.cost));
  const npvCones = sumOf(years, (year, time) => discount[time] * year.coneIncome);
  const stockMissed = (shortfall: number) =>
    settings.inventoryGoal === 'equal' ? Math.abs(shortfall) : Math.max(0, shortfall);
  const lowestCrop = Math.min(...years.map((year) => year.conesKg));
  return {
    npvTimber,
    npvCones,
    npv: npvTimber + npvCones,
    timber: sumOf(years, harvestM3),
    cones: sumOf(years, (year) => year.conesKg),
    flow: sumOf(periods.slice(1), (period, before) => Math.abs(harvestM3(period) - harvestM3(periods[before]))),
    regulation: sumOf(ageClasses, ({ endHa, idealHa }) => Math.abs(endHa - idealHa)),
    inventory: sumOf(sites, ({ initialM3, endM3 }) => stockMissed(initialM3 - endM3)),
    lowestCrop,
    floorChance: floorChanceOf(settings, lowestCrop),
  };
}

export function outlookOf(forest: Forest, settings: Settings, pieces: readonly Piece[]): Outlook {
  const inventory = takeInventory(forest);
  const idealHa = totalAreaHa(forest.stands) / settings.ageClasses;
  const years = Array.from({ length: horizonYears(settings) }, () => Object.assign(flowsOf([]), { stockM3: 0 }));
  const ageClasses = Array.from({ length: settings.ageClasses }, () => ({ todayHa: 0, endHa: 0, idealHa }));
  const sites = inventory.sites.map((site) => ({ ...site, endM3: 0 }));
  const silvicultures = forest.yields.silvicultures.map((name) => ({ name, areaHa: 0 }));

  for (const { age, areaHa } of forest.stands) ageClasses[ageClassOf(settings, age) - 1].todayHa += areaHa;
  for (const piece of pieces) {
    const { endAge, endM3 } = growPiece(forest, settings, piece, years);
    ageClasses[ageClassOf(settings, endAge) - 1].endHa += piece.areaHa;
    sites[inventory.siteOfStand[piece.stand]].endM3 += endM3;
    silvicultures[forest.yields.silvicultures.indexOf(piece.silviculture)].areaHa += piece.areaHa;
  }
  for (const year of years) {
    year.timberIncome = settings.timberPrice * year.finalCutM3 + settings.thinningPrice * year.thinningM3;
    year.coneIncome = settings.conePrice * year.conesKg;
  }
  const periods = periodNumbers(settings).map((period) => ({
    ...flowsOf(years.slice((period - 1) * settings.periodYears, period * settings.periodYears)),
    stockM3: years[cutTime(settings, period)].stockM3,
  }));
  const series = { years, periods, ageClasses, sites, silvicultures };
  return { ...series, totals: totalsOf(series, settings) };
}
