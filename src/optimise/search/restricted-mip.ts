import { Switches, type Switch } from '../model/switches';
import { RestrictedOpenings, type OptionClash } from '../openings/restricted-openings';
import { CRUMB, type RestrictedModel } from '../lp/restricted-model';
import { allowance, type Incumbent } from './incumbent';
import type { Job } from '../job';

/** With more rows than this, the neighbours rule is given to HiGHS only where its plans break it. */
const MOST_OPENING_ROWS = { short: 20_000, toTheEnd: 200_000 };

export interface MipEffort {
  readonly maxNodes: number;
  /** No plan outside the restricted model does better than this. */
  readonly outsideBound: number;
}

/** HiGHS's own branch and cut on the restricted model. Returns a bound on the plans within it. */
export async function solveRestrictedMip(
  job: Job,
  restricted: RestrictedModel,
  incumbent: Incumbent,
  effort: MipEffort,
): Promise<number> {
  const { master, prescriptions } = restricted;
  const { objectiveScale } = master;
  const switches = new Switches(restricted);
  const openings = RestrictedOpenings.of(restricted);
  switches.forbid(openings?.allClashes(MOST_OPENING_ROWS[effort.maxNodes < Infinity ? 'short' : 'toTheEnd']) ?? []);
  const clashes: OptionClash[] = [];

  const take = (values: Float64Array) => {
    const shares = master.sharesOf(values);
    // Within its tolerance, HiGHS lets a switch that is off pass a sliver, and one that is on fall a sliver short.
    for (const { options, smallest, column } of switches.all) {
      if (values[column] < 0.5) for (const option of options) shares[option] = 0;
      else if (options.length === 1) shares[options[0]] = Math.max(shares[options[0]], smallest);
    }
    clashes.push(...(openings?.clashesIn(shares) ?? []));
    incumbent.offer(restricted.solutionOf(shares));
  };
  const startingSwitches = () => {
    const shares = incumbent.solution?.shares;
    const isOn = ({ options }: Switch) => options.some((option) => (shares?.[prescriptions[option]] ?? 0) > CRUMB);
    return shares && new Map(switches.all.map((one) => [one.column, isOn(one) ? 1 : 0]));
  };

  for (;;) {
    await job.checkpoint();
    const { values, bound } = master.model.solveMip({
      relativeGap: 0.998 * incumbent.gap,
      absoluteGap: 0.5 * allowance(0, 0, restricted.program.objective.unit) * objectiveScale,
      seconds: job.secondsLeft(),
      maxNodes: effort.maxNodes,
      target: incumbent.target * objectiveScale,
      start: startingSwitches(),
      onImprove: (improved, boundSoFar) => {
        incumbent.raiseBound(Math.min(boundSoFar / objectiveScale, effort.outsideBound));
        take(improved);
      },
    });
    if (values) take(values);
    if (!values || incumbent.settled) return bound / objectiveScale;
    const clashed = switches.forbid(clashes.splice(0));
    if (!master.activateRows(values) && !clashed) return bound / objectiveScale;
  }
}
