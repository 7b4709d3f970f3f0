import type { LeftOutReason } from './forest';
import type { Nothing } from './format-faults';

/** What keeps the rows of a register from being understood. Most are questions that an option of the reader answers. */
export interface RegisterFaultDetails {
  layerNeeded: { layers: readonly string[] };
  uncalculated: Nothing;
  noPolygon: Nothing;
  sharedArea: Nothing;
  speciesUnknown: { name: string };
  notDiameterClass: Nothing;
  ageClassWidthNeeded: { text: string };
  futureYear: { year: number; startYear: number };
  unknownStand: { stand: string };
  idOfLeftOut: { stand: string };
  nothingToPlan: Nothing;
  siteNeeded: { count: number };
}

/** How a register was understood, wherever that took more than reading its cells. */
export interface RegisterNoteDetails {
  partTaken: { name: string; others: readonly string[] };
  mergesSpread: Nothing;
  cellsFilledDown: { headers: readonly string[] };
  blocksFound: { blocks: readonly string[] };
  idsJoined: { example: string };
  totalTakenAsStand: { stand: string };
  mixedStands: { stands: readonly string[]; byStonePine: boolean };
  sharesUnsplit: { stands: readonly string[] };
  /** `joined` are the stands in which some species was too slight to be a part. */
  mixedSplit: { stands: readonly string[]; joined: readonly string[]; share: number; areaHa: number };
  speciesAssumed: { name: string; stands: readonly string[] };
  zeroTrees: { stands: readonly string[] };
  agesFromYears: { count: number; startYear: number };
  agesFromRanges: { count: number; text: string; age: number };
  grownForward: { count: number; startYear: number };
  oldInventory: { first: number; last: number };
  woodedAreaTaken: Nothing;
  areasMayBeM2: { statedHa: number };
  areasTakenAsM2: Nothing;
  diametersTakenAsMm: Nothing;
  counterIgnored: { header: string };
  inventoryDerived: { count: number };
  basalAreaDisagrees: { stands: readonly string[] };
  figureIgnored: { stand: string; text: string };
  joinedOn: { header: string; rivals: readonly string[] };
  wideTable: { curves: readonly string[] };
  landLeftOut: { reason: LeftOutReason; stands: readonly string[]; areaHa: number };
}

/** Figures that a forest is unlikely to have, or that the growth model does not cover. None keeps it from being planned. */
export interface OddityDetails {
  oddInventory: {
    stand: string;
    age: number;
    treesHa: number | null;
    dgCm: number | null;
    basalAreaM2Ha: number | null;
    finding: 'impossible' | 'largeTrees' | 'thickForAge' | 'thinForAge' | 'sparse' | 'crowded';
  };
  siteHeld: { stand: string; siteIndexM: number; heldM: number; age: number; heightM: number | null };
  oddHeight: { stand: string; heightM: number; age: number; expectedM: number };
  oddVolume: { stand: string; volumeM3Ha: number; modelledM3Ha: number };
  volumeIgnored: { stand: string };
  oddAge: { stand: string; age: number };
  oddArea: { stand: string; areaHa: number; usualHa: number };
  areaOffPolygon: { stand: string; areaHa: number; measuredHa: number };
  samePolygon: { stand: string; twin: string };
  grownAsStonePine: { stand: string; species: string };
}

export interface SpeciesNoteDetails {
  /** `model` is false for one that takes its curves from the yield table. */
  speciesPlanned: { species: string; areaHa: number; model: boolean };
  /** `lacking` counts its stands that have no age or no site, and so could not take a curve either. */
  speciesLeftOut: { species: readonly string[]; areaHa: number; lacking: number };
  maritimeUnlisted: { areaHa: number };
  listedButAbsent: { species: string };
}
