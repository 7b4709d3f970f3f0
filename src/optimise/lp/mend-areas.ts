import type { Job } from '../job';
import { isTooSmall, smallestShare } from '../model/area-rules';
import type { Program } from '../model/program';
import type { Incumbent } from '../search/incumbent';
import { leastBy } from './appraisal';
import type { Relaxation } from './decompose';
import type { MasterSolution } from './restricted-master';
import { RestrictedModel } from './restricted-model';
import { zonesOf } from './stand-groups';

/** How many more prescriptions each try opens in a zone, for every piece of a split stand there. */
const WIDTHS = [4, 10];
/** A small piece is sooner grown than dropped. Grown pieces stay, and take up later mends. */
const GROWTH_BIAS = 2;

/** A piece that breaks an area rule, and whether it is to grow to its `least` share or be dropped. */
interface Mend {
  readonly option: number;
  readonly least: number;
  readonly grow: boolean;
  readonly movedHa: number;
}

/** The pieces of split stands, and the prescriptions that lose least in each zone. */
function candidatesOf(program: Program, { solution, appraisal }: Relaxation, zones: number[][], width: number) {
  const { firstOfStand, standAreaHa } = program.coefficients.catalogue;
  return zones.flatMap((zone) => {
    const [split, unused, lossPerHa]: number[][] = [[], [], []];
    for (const stand of zone) {
      for (let at = firstOfStand[stand]; at < firstOfStand[stand + 1]; at++) {
        const share = solution.shares[at];
        if (share === 0) lossPerHa[unused.push(at) - 1] = appraisal.loss[at] / standAreaHa[stand];
        else if (share < 1) split.push(at);
      }
    }
    const { chosen } = leastBy(Float64Array.from(lossPerHa), width * split.length);
    return [...split, ...chosen.map((place) => unused[place])];
  });
}

/** The largest breach in each zone that has any, by rising option. */
function largestBreaches(
  { program, prescriptions, groups }: RestrictedModel,
  zoneOf: Int32Array,
  shares: Float64Array,
) {
  const { catalogue, settings } = program.coefficients;
  const silvicultureOf = (option: number) => catalogue.silviculture[prescriptions[option]];
  const byZone = new Map<number, Mend>();
  for (const options of groups) {
    const main = options.reduce((best, option) => (shares[option] > shares[best] ? option : best));
    const stand = catalogue.stand[prescriptions[main]];
    for (const option of options) {
      const share = shares[option];
      const stray = settings.allocation === 'one-silviculture' && silvicultureOf(option) !== silvicultureOf(main);
      const least = stray ? 1 : smallestShare(program.coefficients, prescriptions[option]);
      const movedHa = catalogue.standAreaHa[stand] * Math.min(share, least - share);
      if (!isTooSmall(share, least) || movedHa <= (byZone.get(zoneOf[stand])?.movedHa ?? 0)) continue;
      byZone.set(zoneOf[stand], { option, least, grow: !stray && share * GROWTH_BIAS >= least - share, movedHa });
    }
  }
  return [...byZone.values()].sort((a, b) => a.option - b.option);
}

/** Mends and solves again until nothing is broken. Undefined at a dead end, for it never goes back. */
async function dive(job: Job, restricted: RestrictedModel, zoneOf: Int32Array) {
  const { master } = restricted;
  const made = new Map<number, Mend>();
  const setBounds = (mends: readonly Mend[], mendOf: (mend: Mend) => Mend | undefined) => {
    const wanted = mends.map(mendOf);
    master.model.setBounds(
      mends.map(({ option }) => master.optionColumns[option]),
      wanted.map((mend) => (mend?.grow ? mend.least : 0)),
      wanted.map((mend) => (mend?.grow === false ? 0 : 1)),
    );
  };
  const tryAll = (mends: readonly Mend[]) => {
    setBounds(mends, (mend) => mend);
    const optimum = master.solve();
    if (optimum) for (const mend of mends) made.set(mend.option, mend);
    else setBounds(mends, ({ option }) => made.get(option));
    return optimum;
  };
  const trySome = (mends: readonly Mend[]): MasterSolution | undefined =>
    tryAll(mends) ??
    (mends.length > 1 ? trySome(mends.slice(0, mends.length >> 1)) : tryAll([{ ...mends[0], grow: !mends[0].grow }]));

  let optimum = master.solve();
  // A piece is mended twice at most, unless the solver's rounding undoes a mend.
  for (let rounds = 2 * restricted.prescriptions.length; optimum && rounds >= 0; rounds--) {
    const mends = largestBreaches(restricted, zoneOf, optimum.shares);
    if (mends.length === 0) return restricted.solutionOf(optimum.shares);
    await job.checkpoint();
    optimum = trySome(mends);
  }
  return undefined;
}

/**
 * Offers plans that keep the area rules, where many sites or blocks have rows of their own. Each such row may split a
 * stand, and hundreds are too many to mend one by one; but zones hardly bear on each other, so all take a step at once.
 */
export async function mendAreas(job: Job, relaxation: Relaxation, incumbent: Incumbent, activeRows: Set<number>) {
  const { program } = incumbent;
  const zones = zonesOf(program);
  if (zones.length === 1) return;
  const zoneOf = new Int32Array(program.coefficients.catalogue.standAreaHa.length);
  zones.forEach((stands, zone) => {
    for (const stand of stands) zoneOf[stand] = zone;
  });
  for (const width of WIDTHS) {
    if (incumbent.settled) return;
    const candidates = candidatesOf(program, relaxation, zones, width);
    const restricted = new RestrictedModel(job.solver, program, relaxation.solution, candidates, activeRows);
    const found = await restricted.use(() => dive(job, restricted, zoneOf));
    if (found) incumbent.offer(found);
  }
}
