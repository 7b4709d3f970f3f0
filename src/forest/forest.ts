import { compareNames } from './compare-names';
import type { Curve } from './curve';
import type { Borders } from './neighbours';
import type { Past } from './past';

/** What the manager has already decided for a stand. Periods count from 1. */
export interface Locks {
  readonly silviculture: string | null;
  readonly cutIn: readonly number[];
  readonly noCutIn: readonly number[];
}

export const NO_LOCKS: Locks = { silviculture: null, cutIn: [], noCutIn: [] };

export interface Stand {
  readonly id: string;
  readonly areaHa: number;
  readonly age: number;
  readonly site: string;
  /** The curve of the crop standing today; empty means the site's. */
  readonly curve: string;
  /** The curve of every later crop; empty means the site's. */
  readonly regenCurve: string;
  readonly harvestable: boolean;
  /** Inventory, which only the built-in growth model uses. */
  readonly treesHa: number | null;
  readonly dgCm: number | null;
  readonly locks: Locks;
  /** The user's own cells, one for each of the stand table's extra columns. */
  readonly extra: readonly string[];
  /** Its management unit; empty for none. */
  readonly block: string;
  /** Its main species as the register names it, where that is not stone pine; else empty. See `speciesOfStand`. */
  readonly otherSpecies: string;
  /** The dominant height, which is only checked against the site. */
  readonly heightM: number | null;
  /** For the built-in model: a measured volume scales today's crop, and the factor the cones of all its crops. */
  readonly volumeM3Ha: number | null;
  readonly coneFactor: number | null;
  /** For a part, which is planned as a stand: the id of the stand whose polygon and neighbours it shares. */
  readonly partOf?: string;
  /** Its register gave no age, and this is what its height and site give. */
  readonly ageEstimated?: true;
  readonly past?: Past;
  /** The age by which today's crop was to be cut when it was first planned. No revision puts that off. */
  readonly deadlineAge?: number;
}

export const wholeIdOf = ({ id, partOf }: Pick<Stand, 'id' | 'partOf'>): string => partOf ?? id;

/** What a stand has where its register says nothing. */
export const UNSTATED = {
  curve: '',
  regenCurve: '',
  harvestable: true,
  treesHa: null,
  dgCm: null,
  locks: NO_LOCKS,
  extra: [],
  block: '',
  otherSpecies: '',
  heightM: null,
  volumeM3Ha: null,
  coneFactor: null,
} as const satisfies Partial<Stand>;

export const LEFT_OUT_REASONS = ['otherSpecies', 'notForest', 'bareGround', 'chosen', 'unevenAged'] as const;
export type LeftOutReason = (typeof LEFT_OUT_REASONS)[number];

/** A row of the register, which need not have the figures that a plan needs. */
export interface Parcel extends Omit<Stand, 'areaHa' | 'age'> {
  readonly areaHa: number | null;
  readonly age: number | null;
}

/** Land that is kept and mapped, but not planned. */
export interface LeftOutLand extends Parcel {
  readonly reason: LeftOutReason;
  /** The register's own words for it, such as "Quercus ilex" or "cortafuegos". */
  readonly detail: string;
}

export interface YieldTable {
  /** In order of first appearance: today's volumes are read on the first. */
  readonly silvicultures: readonly string[];
  /** By curve name, then by silviculture. */
  readonly curves: ReadonlyMap<string, ReadonlyMap<string, Curve>>;
}

export interface Forest {
  readonly stands: readonly Stand[];
  readonly yields: YieldTable;
  /** Needed by a neighbours rule only. */
  readonly borders?: Borders;
  readonly promised?: PromisedCuts;
}

/** By year or period, how far a programme's real years move a measure from the calendar's. */
export interface Shifts {
  readonly conesKg: readonly number[];
  /** By `keyOfLand`. */
  readonly lands: ReadonlyMap<string, Readonly<Record<'volume' | 'stock', readonly number[]>>>;
}

/** For a revision that keeps to a programme. Its stands are shares of real ones, and some cuts already have a year. */
export interface PromisedCuts {
  /** By stand: the real one's area, by which openings are counted. */
  readonly wholeHa: readonly number[];
  /** By stand, in years from today. */
  readonly cutTimes: readonly (number | null)[];
  readonly shifts?: Shifts;
}

/** The scenario that may use every silviculture. Any other scenario is named after its one silviculture. */
export const MIXED = 'MX';

export function totalAreaHa(stands: readonly Pick<Stand, 'areaHa'>[]): number {
  return stands.reduce((sum, stand) => sum + stand.areaHa, 0);
}

/** Of land that may lack an area. */
export function knownAreaHa(lands: readonly Pick<Parcel, 'areaHa'>[]): number {
  return lands.reduce((sum, { areaHa }) => sum + (areaHa ?? 0), 0);
}

export function curveName(stand: Stand, crop: 'curve' | 'regenCurve'): string {
  return stand[crop] || stand.site;
}

export interface StandCurves {
  readonly present: Curve;
  readonly regen: Curve;
}

/** Undefined when either of the stand's curves lacks the silviculture. */
export function curvesOf(yields: YieldTable, stand: Stand, silviculture: string): StandCurves | undefined {
  const present = yields.curves.get(curveName(stand, 'curve'))?.get(silviculture);
  const regen = yields.curves.get(curveName(stand, 'regenCurve'))?.get(silviculture);
  return present && regen && { present, regen };
}

/** In natural order. A stand whose block is empty is in none. */
export function blocksOf(stands: readonly Pick<Stand, 'block'>[]): string[] {
  return [...new Set(stands.map(({ block }) => block))].filter(Boolean).sort(compareNames);
}
