import { curvesOf, type Forest } from '../forest/forest';
import { horizonYears } from '../forest/horizon';
import { takeInventory, type Inventory } from '../forest/inventory';
import type { Settings } from '../forest/settings';
import { silviculturesFor } from './check-scenario';
import { listCutLists, sharedByAlikeStands, type CutList } from './cut-lists';
import { watch } from './settings-cache';
import { TrackRegister, type Tracks } from './tracks';

/** Every prescription of a scenario, numbered stand by stand. */
export interface Catalogue {
  /** Whether other settings would give this same catalogue. */
  readonly fits: (settings: Settings) => boolean;
  readonly count: number;
  readonly inventory: Inventory;
  readonly tracks: Tracks;
  /** By stand. Its prescriptions run from firstOfStand[stand] up to firstOfStand[stand + 1]. */
  readonly firstOfStand: Int32Array;
  readonly standAreaHa: Float64Array;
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
    silvicultures: silviculturesFor(yields, stand, scenario),
    lists: cutListsOf(stand),
  }));
  const firstOfStand = new Int32Array(stands.length + 1);
  options.forEach(({ silvicultures, lists }, index) => {
    firstOfStand[index + 1] = firstOfStand[index] + silvicultures.length * lists.length;
  });

  const count = firstOfStand[stands.length];
  const [stand, silviculture, presentTrack, regenTrack] = Array.from({ length: 4 }, () => new Int32Array(count));
  const cuts: CutList[] = [];
  const register = new TrackRegister();
  options.forEach(({ silvicultures, lists }, index) => {
    for (const name of silvicultures) {
      const curves = curvesOf(yields, stands[index], name);
      if (!curves) continue;
      const from = cuts.length;
      for (const list of lists) cuts.push(list);
      stand.fill(index, from, cuts.length);
      silviculture.fill(yields.silvicultures.indexOf(name), from, cuts.length);
      presentTrack.fill(register.numberOf(curves.present, stands[index].age), from, cuts.length);
      regenTrack.fill(register.numberOf(curves.regen, 0), from, cuts.length);
    }
  });

  return {
    fits,
    count,
    inventory: takeInventory(forest),
    tracks: register.sample(horizonYears(settings), settings.coneLevel),
    firstOfStand,
    standAreaHa: Float64Array.from(stands, ({ areaHa }) => areaHa),
    stand,
    silviculture,
    cuts,
    presentTrack,
    regenTrack,
  };
}
