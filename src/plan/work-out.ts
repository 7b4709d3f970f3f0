// From a plan's areas to its outlook.
import type { Totals } from './outlook';
import { floorChanceOf } from '../forest/crop-swings';
import { blocksOf, totalAreaHa, type Forest, type Stand } from '../forest/forest';
import { groupBy } from '../forest/group-by';
import { ageClassOf, agesOfClass, cutTime, discountFactors, horizonYears, periodNumbers } from '../forest/horizon';
import { takeInventory } from '../forest/inventory';
import type { Settings } from '../forest/settings';
import { compareSpecies, groupOf, groupOfSpecies, speciesOfStand } from '../forest/species';
import { endValuesByStand } from './end-value';
import type { Flows, YearOutlook } from './flows';
import { growPiece } from './grow-piece';
import { harvestM3, sumOf, type AgeClassOutlook, type BlockOutlook, type EstateOutlook, type Outlook } from './outlook';
import type { TimedPiece } from './plan';
import { settingsOfSpecies } from './stand-settings';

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
  { years, periods, ageClasses, sites }: Omit<EstateOutlook, 'totals'>,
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

const SUMMED = ['finalCutM3', 'thinningM3', 'cutAreaHa', 'conesKg', 'timberIncome', 'cost', 'stockM3', 'co2T'] as const;

/** Written out, since every piece adds to every year, and fields that are assigned later are slower to reach. */
const emptyYears = (settings: Settings): YearOutlook[] =>
  Array.from({ length: horizonYears(settings) }, () => ({
    finalCutM3: 0,
    thinningM3: 0,
    cutAreaHa: 0,
    conesKg: 0,
    timberIncome: 0,
    coneIncome: 0,
    cost: 0,
    stockM3: 0,
    co2T: 0,
  }));

/** The stands of one species in one block, or in none, with their pieces grown. Any land is a sum of these. */
interface Holding {
  readonly block: string;
  readonly species: string;
  readonly stands: readonly Stand[];
  readonly years: readonly YearOutlook[];
  readonly ends: readonly ReturnType<typeof growPiece>[];
}

function holdingsOf(forest: Forest, settings: Settings, pieces: readonly TimedPiece[]): Holding[] {
  const { stands } = forest;
  const endValuesOf = settings.endValue === 'perpetual' ? endValuesByStand(settings) : undefined;
  const standsIn = groupBy(stands, ({ block }) => block);
  const piecesIn = groupBy(pieces, ({ stand }) => stands[stand].block);
  return ['', ...blocksOf(stands)].flatMap((block) => {
    const piecesOf = groupBy(piecesIn.get(block) ?? [], ({ stand }) => speciesOfStand(stands[stand]));
    return [...groupBy(standsIn.get(block) ?? [], speciesOfStand)].map(([species, own]) => {
      const [years, endValues] = [emptyYears(settings), endValuesOf?.(own[0])];
      const ends = (piecesOf.get(species) ?? []).map((piece) => growPiece(forest, settings, piece, years, endValues));
      const { co2PerM3 } = settingsOfSpecies(settings, species);
      for (const year of years) year.co2T = co2PerM3 * year.stockM3;
      return { block, species, stands: own, years, ends };
    });
  });
}

function seriesOf(settings: Settings, holdings: readonly Holding[]) {
  const years = emptyYears(settings);
  years.forEach((year, time) => {
    for (const own of holdings) for (const key of SUMMED) year[key] += own.years[time][key];
    year.coneIncome = settings.conePrice * year.conesKg;
  });
  const periods = periodNumbers(settings).map((period) => ({
    ...flowsOf(years.slice((period - 1) * settings.periodYears, period * settings.periodYears)),
    stockM3: years[cutTime(settings, period)].stockM3,
  }));
  return { years, periods };
}

/** Of each group that has some of these stands, with nothing yet at the horizon. */
export function ageClassesToday(settings: Settings, stands: readonly Stand[]): AgeClassOutlook[] {
  const groups = [...groupBy(stands, (stand) => groupOf(settings, stand))].sort(([a], [b]) => compareSpecies(a, b));
  return groups.flatMap(([group, land]) => {
    const own = settingsOfSpecies(settings, group);
    const idealHa = totalAreaHa(land) / own.ageClasses;
    const classes = Array.from({ length: own.ageClasses }, (_, index) => {
      const [fromAge, toAge] = agesOfClass(own, index + 1);
      return { group, ageClass: index + 1, fromAge, toAge, todayHa: 0, endHa: 0, idealHa };
    });
    for (const { age, areaHa } of land) classes[ageClassOf(own, age) - 1].todayHa += areaHa;
    return classes;
  });
}

function ageClassesOn(settings: Settings, stands: readonly Stand[], holdings: readonly Holding[]): AgeClassOutlook[] {
  const classes = ageClassesToday(settings, stands);
  for (const { species, ends } of holdings) {
    const own = settingsOfSpecies(settings, species);
    const first = classes.findIndex(({ group }) => group === groupOfSpecies(settings, species));
    for (const { endAge, piece } of ends) classes[first + ageClassOf(own, endAge) - 1].endHa += piece.areaHa;
  }
  return classes;
}

function blockOutlook(settings: Settings, name: string, holdings: readonly Holding[]): BlockOutlook {
  const stands = holdings.flatMap((holding) => holding.stands);
  const { periods } = seriesOf(settings, holdings);
  return { name, areaHa: totalAreaHa(stands), periods, ageClasses: ageClassesOn(settings, stands, holdings) };
}

/** `members` are the numbers of these holdings' stands. */
function estateOutlook(
  forest: Forest,
  settings: Settings,
  members: readonly number[],
  holdings: readonly Holding[],
): EstateOutlook {
  const { yields } = forest;
  const stands = members.map((stand) => forest.stands[stand]);
  const inventory = takeInventory({ stands, yields }, settings);
  const siteOf = new Int32Array(forest.stands.length);
  members.forEach((stand, at) => (siteOf[stand] = inventory.siteOfStand[at]));
  const sites = inventory.sites.map((site) => ({ ...site, endM3: 0 }));
  const silvicultures = yields.silvicultures.map((name) => ({ name, areaHa: 0 }));
  const ends = holdings.flatMap((holding) => holding.ends);
  for (const { piece, endM3 } of ends) {
    sites[siteOf[piece.stand]].endM3 += endM3;
    silvicultures[yields.silvicultures.indexOf(piece.silviculture)].areaHa += piece.areaHa;
  }
  const inBlocks = groupBy(
    holdings.filter(({ block }) => block),
    ({ block }) => block,
  );
  const blocks = [...inBlocks].map(([name, own]) => blockOutlook(settings, name, own));
  const ageClasses = ageClassesOn(settings, stands, holdings);
  const series = { ...seriesOf(settings, holdings), ageClasses, sites, silvicultures, blocks };
  const npvEnd = sumOf(ends, ({ endValue }) => endValue) * (1 + settings.discountRate) ** -horizonYears(settings);
  return { ...series, totals: totalsOf(series, settings, npvEnd) };
}

export function outlookOf(forest: Forest, settings: Settings, pieces: readonly TimedPiece[]): Outlook {
  const { stands } = forest;
  const holdings = holdingsOf(forest, settings, pieces);
  const whole = estateOutlook(forest, settings, [...stands.keys()], holdings);
  const bySpecies = [...groupBy([...stands.keys()], (stand) => speciesOfStand(stands[stand]))];
  const species = bySpecies
    .sort(([a], [b]) => compareSpecies(a, b))
    .map(([name, members]) => {
      const own = holdings.filter((holding) => holding.species === name);
      const outlook = bySpecies.length === 1 ? whole : estateOutlook(forest, settings, members, own);
      return { ...outlook, name, areaHa: sumOf(members, (stand) => stands[stand].areaHa) };
    });
  return { ...whole, species };
}
