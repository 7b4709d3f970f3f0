import { isTooSmall, smallestShare } from '../model/area-rules';
import { CRUMB, type RestrictedModel } from '../lp/restricted-model';
import { RestrictedOpenings, type OptionClash } from '../openings/restricted-openings';
import type { Incumbent } from './incumbent';
import type { Job } from '../job';

/** Bounds on the shares of some options. */
interface Decision {
  readonly options: readonly number[];
  readonly min: number;
  readonly max: number;
}

interface Node {
  readonly decisions: readonly Decision[];
  /** Nothing under this node does better. */
  readonly bound: number;
}

/** The ways to mend a broken rule, the nearest first, and the hectares that the nearest one moves. */
interface Fork {
  readonly ways: readonly Decision[];
  readonly movedHa: number;
}

/** Searches that differ in these take different paths, and one seldom stalls where another did. */
export interface Tactics {
  readonly maxNodes: number;
  /** Above 1, a small piece is sooner grown than dropped. Grown pieces stay, and take up later mends. */
  readonly growthBias: number;
  /** Mending the largest breach first raises the bound most, and leaves the small ones for when they cost least. */
  readonly largestFirst: boolean;
}

const barred = (options: readonly number[]): Decision => ({ options, min: 0, max: 0 });

function forkFinder(restricted: RestrictedModel, { growthBias, largestFirst }: Tactics) {
  const { program, prescriptions, groups } = restricted;
  const openings = RestrictedOpenings.of(restricted);
  const { catalogue, settings } = program.coefficients;
  const smallest = prescriptions.map((prescription) => smallestShare(program.coefficients, prescription));
  const areaOf = (option: number) => catalogue.standAreaHa[catalogue.stand[prescriptions[option]]];
  const silvicultureOf = (option: number) => catalogue.silviculture[prescriptions[option]];

  const smallPiece = (option: number, share: number): Fork => {
    const drop = barred([option]);
    const grow = { options: [option], min: smallest[option], max: 1 };
    const lacking = smallest[option] - share;
    return {
      ways: share * growthBias < lacking ? [drop, grow] : [grow, drop],
      movedHa: areaOf(option) * Math.min(share, lacking),
    };
  };

  const mixedStand = (options: readonly number[], shares: Float64Array): Fork | undefined => {
    const largest = options.reduce((best, option) => (shares[option] > shares[best] ? option : best));
    const others = options.filter((option) => silvicultureOf(option) !== silvicultureOf(largest));
    if (!others.some((option) => shares[option] > CRUMB)) return undefined;
    const share = others.reduce((sum, option) => sum + shares[option], 0);
    const same = options.filter((option) => !others.includes(option));
    return { ways: [barred(others), barred(same)], movedHa: areaOf(largest) * Math.min(share, 1 - share) };
  };

  const largeOpening = ({ parts }: OptionClash, shares: Float64Array): Fork => {
    const felledHa = (options: readonly number[]) => options.reduce((sum, one) => sum + shares[one] * areaOf(one), 0);
    const sorted = parts.toSorted((a, b) => felledHa(a) - felledHa(b));
    return { ways: sorted.map(barred), movedHa: felledHa(sorted.at(0) ?? []) };
  };

  return (shares: Float64Array): Fork | undefined => {
    let chosen: Fork | undefined;
    const consider = (fork: Fork | undefined) => {
      if (fork && (!chosen || fork.movedHa > chosen.movedHa === largestFirst)) chosen = fork;
    };
    for (let option = 0; option < shares.length; option++) {
      if (isTooSmall(shares[option], smallest[option])) consider(smallPiece(option, shares[option]));
    }
    if (settings.allocation === 'one-silviculture') for (const options of groups) consider(mixedStand(options, shares));
    for (const clash of openings?.clashesIn(shares) ?? []) consider(largeOpening(clash, shares));
    return chosen;
  };
}

/** Moves the restricted model's bounds from node to node, sending the solver only what differs. */
function boundSetter({ master }: RestrictedModel): (decisions: readonly Decision[]) => boolean {
  let current = new Map<number, Decision>();
  return (decisions) => {
    const next = new Map<number, Decision>();
    for (const decision of decisions) {
      for (const option of decision.options) {
        if ((next.get(option)?.min ?? 0) > decision.max) return false;
        next.set(option, decision);
      }
    }
    const changed = [...new Set([...current.keys(), ...next.keys()])]
      .filter((option) => current.get(option) !== next.get(option))
      .sort((a, b) => a - b);
    master.model.setBounds(
      changed.map((option) => master.optionColumns[option]),
      changed.map((option) => next.get(option)?.min ?? 0),
      changed.map((option) => next.get(option)?.max ?? 1),
    );
    current = next;
    return true;
  };
}

function takeBest(open: Node[]): Node | undefined {
  if (open.length === 0) return undefined;
  const best = open.reduce((at, node, index) => (node.bound < open[at].bound ? index : at), 0);
  return open.splice(best, 1)[0];
}

/**
 * Branch and bound on the area rules and the openings, over warm re-solves of the restricted model's LP. It dives for a plan, then starts again from
 * the most promising node left. A divisible optimum breaks the rules in only a handful of places, so this usually ends
 * before a general MIP solver has finished its root. Returns a bound on the plans within the restricted model.
 */
export async function branchAndBound(
  job: Job,
  restricted: RestrictedModel,
  incumbent: Incumbent,
  tactics: Tactics,
): Promise<number> {
  const findFork = forkFinder(restricted, tactics);
  const setBounds = boundSetter(restricted);
  const open: Node[] = [];
  let leastClosed = Infinity;
  let node: Node | undefined = { decisions: [], bound: -Infinity };

  for (let solved = 0; node && solved < tactics.maxNodes && !incumbent.settled; node ??= takeBest(open)) {
    const decisions: readonly Decision[] = node.decisions;
    const bound: number = node.bound;
    node = undefined;
    if (bound >= incumbent.cutoff) {
      leastClosed = Math.min(leastClosed, bound);
      continue;
    }
    await job.checkpoint();
    solved++;
    const optimum = setBounds(decisions) ? restricted.master.solve() : undefined;
    if (!optimum) continue;
    const fork = findFork(optimum.shares);
    if (!fork) {
      incumbent.offer(restricted.solutionOf(optimum.shares));
      leastClosed = Math.min(leastClosed, optimum.value);
      continue;
    }
    if (fork.ways.length === 0) continue;
    const [near, ...far] = fork.ways.map((way): Node => ({ decisions: [...decisions, way], bound: optimum.value }));
    open.push(...far);
    // Past the target a dive cannot end the search, so nodes that still can come first.
    const hopeless =
      incumbent.solution && near.bound > incumbent.target && open.some((n) => n.bound < incumbent.target);
    if (hopeless) open.push(near);
    else node = near;
  }
  return open.reduce((least, { bound }) => Math.min(least, bound), Math.min(leastClosed, node?.bound ?? Infinity));
}
