import { blocksOf, curvesOf, totalAreaHa, type Forest } from '../forest/forest';
import { horizonYears } from '../forest/horizon';
import { takeInventory, type Inventory } from '../forest/inventory';
import type { Settings } from '../forest/settings';
import { groupOf, groupsOf, speciesAmong, speciesOfStand } from '../forest/species';
import { silviculturesFor } from './check-scenario';
import { listCutLists, sharedByAlikeStands, type CutList } from './cut-lists';
import { watch } from './settings-cache';
import { TrackRegister, type Tracks } from './tracks';

/** Every prescription of a scenario, numbered stand by stand. */
export interface Catalogue {
  /** Whether other settings would give this same catalogue. */
  readonly fits: (settings: Settings) => boolean;
  readonly forest: Forest;
  readonly count: number;
  readonly inventory: Inventory;
  readonly blocks: readonly string[];
  readonly species: readonly string[];
  /** In the order of `groupsOf`. */
  readonly groupAreaHa: readonly number[];
  readonly tracks: Tracks;
  /** By stand. Its prescriptions run from firstOfStand[stand] up to firstOfStand[stand + 1]. */
  readonly firstOfStand: Int32Array;
  readonly standAreaHa: Float64Array;
  /** The earliest and latest milestone at which today's crop can end: a period, or one past the last for the horizon. */
  readonly firstEnd: Int32Array;
  readonly lastEnd: Int32Array;
  /** An index into `blocks`, or −1 for none. */
  readonly blockOfStand: Int32Array;
  /** An index into `species`. */
  readonly speciesOfStand: Int32Array;
  /** Every stand, in the order of its site, its block and its species. */
  readonly standsByPart: Int32Array;
  /** By prescription, as are the rest. */
  readonly stand: Int32Array;
  /** An index into the yield table's silvicultures. */
  readonly silviculture: Int32Array;
  readonly cuts: readonly CutList[];
  readonly presentTrack: Int32Array;
  readonly regenTrack: Int32Array;
}

/** For a scenario without `scenarioFaults`. */
export function buildCatalogue(forest: Forest, given: Settings, scenario: string): Catalogue {
  const { settings, fits } = watch(given);
  const { stands, yields } = forest;
  const cutListsOf = sharedByAlikeStands((stand) => listCutLists(stand, settings));
  const options = stands.map((stand) => ({
    silvicultures: silviculturesFor(yields, stand, settings, scenario),
    lists: cutListsOf(stand),
  }));
  const firstOfStand = new Int32Array(stands.length + 1);
  options.forEach(({ silvicultures, lists }, index) => {
    firstOfStand[index + 1] = firstOfStand[index] + silvicultures.length * lists.length;
  });

  const count = firstOfStand[stands.length];
  const [stand, silviculture, presentTrack, regenTrack] = Array.from({ length: 4 }, () => new Int32Array(count));
  const inventory = takeInventory(forest, settings);
  const { siteOfStand } = inventory;
  const blocks = blocksOf(stands);
  const blockNumbers = new Map(blocks.map((name, block) => [name, block]));
  const blockOfStand = Int32Array.from(stands, ({ block }) => blockNumbers.get(block) ?? -1);
  const species = speciesAmong(stands);
  const speciesNumbers = Int32Array.from(stands, (one) => species.indexOf(speciesOfStand(one)));
  const groups = groupsOf(settings);
  const standsByPart = Int32Array.from(stands.keys()).sort(
    (a, b) =>
      siteOfStand[a] - siteOfStand[b] ||
      blockOfStand[a] - blockOfStand[b] ||
      speciesNumbers[a] - speciesNumbers[b] ||
      a - b,
  );
  const register = new TrackRegister();
  // Tracks are numbered in the order in which pricing reads them.
  for (const index of standsByPart) {
    const { silvicultures, lists } = options[index];
    const group = groups.indexOf(inventory.sites[siteOfStand[index]].group);
    silvicultures.forEach((name, place) => {
      const curves = curvesOf(yields, stands[index], name);
      if (!curves) return;
      const from = firstOfStand[index] + place * lists.length;
      const until = from + lists.length;
      stand.fill(index, from, until);
      silviculture.fill(yields.silvicultures.indexOf(name), from, until);
      const { age, harvestable } = stands[index];
      presentTrack.fill(register.numberOf(group, curves.present, harvestable ? curves.regen : null, age), from, until);
      regenTrack.fill(register.numberOf(group, curves.regen, curves.regen, 0), from, until);
    });
  }
  const cuts: CutList[] = [];
  for (const { silvicultures, lists } of options) {
    for (let left = silvicultures.length; left > 0; left--) for (const list of lists) cuts.push(list);
  }

  // The list without a cut comes first, and the others by their first cut.
  const horizon = settings.periods + 1;
  const endOf = (list: CutList | undefined) => list?.at(0) ?? horizon;
  return {
    fits,
    forest,
    count,
    inventory,
    blocks,
    species,
    groupAreaHa: groups.map((group) => totalAreaHa(stands.filter((one) => groupOf(settings, one) === group))),
    tracks: register.sample(horizonYears(settings), settings.coneLevel),
    firstOfStand,
    standAreaHa: Float64Array.from(stands, ({ areaHa }) => areaHa),
    firstEnd: Int32Array.from(options, ({ lists }) => Math.min(endOf(lists.at(0)), endOf(lists.at(1)))),
    lastEnd: Int32Array.from(options, ({ lists }) => Math.max(endOf(lists.at(0)), endOf(lists.at(-1)))),
    blockOfStand,
    speciesOfStand: speciesNumbers,
    standsByPart,
    stand,
    silviculture,
    cuts,
    presentTrack,
    regenTrack,
  };
}
