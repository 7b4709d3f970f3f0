import type { Site } from '../forest/inventory';
import type { RuledLand } from '../forest/lands';
import { CRITERIA } from '../forest/settings';
import type { Flows, YearOutlook } from './flows';

export interface PeriodOutlook extends Flows {
  /** Standing at the period's cut time, after that year's cuts and thinnings. */
  stockM3: number;
}

export const TOTALS = [...CRITERIA, 'lowestCrop'] as const;
export type Total = (typeof TOTALS)[number];
/** `floorChance` is the chance, in the lowest year, that the mean of `coneFloorYears` such years reaches the floor. */
export type Totals = Readonly<Record<Total | 'npvEnd' | 'floorChance', number>>;

/** Each group of species has age classes of its own. `toAge` is null for the last of them. */
export interface AgeClassOutlook {
  readonly group: string;
  /** Counted from 1. */
  readonly ageClass: number;
  readonly fromAge: number;
  readonly toAge: number | null;
  todayHa: number;
  endHa: number;
  readonly idealHa: number;
}

/** What a plan does to some land, by period, and what it does to its age classes. */
export interface LandOutlook {
  readonly periods: readonly PeriodOutlook[];
  readonly ageClasses: readonly AgeClassOutlook[];
}

export interface BlockOutlook extends LandOutlook {
  readonly name: string;
  readonly areaHa: number;
}

/** All that follows from a plan's areas, for the whole forest or for one species. */
export interface EstateOutlook extends LandOutlook {
  readonly totals: Totals;
  readonly years: readonly YearOutlook[];
  readonly sites: readonly (Site & { endM3: number })[];
  readonly silvicultures: readonly { name: string; areaHa: number }[];
  readonly blocks: readonly BlockOutlook[];
}

export interface SpeciesOutlook extends EstateOutlook {
  readonly name: string;
  readonly areaHa: number;
}

export interface Outlook extends EstateOutlook {
  readonly species: readonly SpeciesOutlook[];
}

type InBlocks = LandOutlook & Pick<EstateOutlook, 'blocks'>;
export type OutlookByLand = InBlocks & { readonly species: readonly (InBlocks & { readonly name: string })[] };

/** Undefined where the forest has no such land. */
export function outlookOn(outlook: OutlookByLand, { block, species }: RuledLand): LandOutlook | undefined {
  const own = species === null ? outlook : outlook.species.find(({ name }) => name === species);
  return block === null ? own : own?.blocks.find(({ name }) => name === block);
}

/** Every land that a rule could name. */
export const landsIn = (outlook: OutlookByLand): RuledLand[] =>
  [{ ...outlook, name: null }, ...outlook.species].flatMap(({ name: species, blocks }) =>
    [null, ...blocks.map(({ name }) => name)].map((block) => ({ block, species })),
  );

/** None for a forest of one species, which has nothing to tell apart. */
export const speciesApart = ({ species }: Outlook): readonly SpeciesOutlook[] => (species.length > 1 ? species : []);

export function sumOf<Item>(items: readonly Item[], value: (item: Item, index: number) => number): number {
  return items.reduce((sum, item, index) => sum + value(item, index), 0);
}

export const harvestM3 = (flows: Flows): number => flows.finalCutM3 + flows.thinningM3;
export const netIncome = (flows: Flows): number => flows.timberIncome + flows.coneIncome - flows.cost;

export const meanStockM3 = ({ years }: EstateOutlook): number => sumOf(years, (year) => year.stockM3) / years.length;
export const meanCo2T = ({ years }: EstateOutlook): number => sumOf(years, (year) => year.co2T) / years.length;
