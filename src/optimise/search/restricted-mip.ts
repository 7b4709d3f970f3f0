import { smallestShare } from '../model/area-rules';
import { CRUMB, type RestrictedModel } from '../lp/restricted-model';
import type { NewRow } from '../highs';
import { allowance, type Incumbent } from './incumbent';
import type { Job } from '../job';

/** A yes-or-no variable: its options have no area unless it is on, and at least `smallest` between them if it is. */
interface Switch {
  readonly options: readonly number[];
  readonly smallest: number;
}

function switchesOf({ program, prescriptions, groups }: RestrictedModel): Switch[] {
  const { catalogue, settings } = program.coefficients;
  const switches = prescriptions
    .map((prescription, option) => ({ options: [option], smallest: smallestShare(program.coefficients, prescription) }))
    .filter(({ smallest }) => smallest > 0);
  if (settings.allocation !== 'one-silviculture') return switches;
  const silvicultureOf = (option: number) => catalogue.silviculture[prescriptions[option]];
  const bySilviculture = groups.flatMap((options) =>
    [...new Set(options.map(silvicultureOf))].slice(1).map((silviculture) => ({
      options: options.filter((option) => silvicultureOf(option) === silviculture),
      smallest: 1,
    })),
  );
  return [...switches, ...bySilviculture];
}

/**
 * smallest · on ≤ share ≤ on   (13, with the stand's area as big-M). Returns each switch with its column. Every MIP,
 * the exported one too, gets its integer rows here.
 */
export function addAreaRules(restricted: RestrictedModel): (Switch & { column: number })[] {
  const { model, optionColumns } = restricted.master;
  const isOwnSwitch = ({ options, smallest }: Switch) => options.length === 1 && smallest === 1;
  const switches = switchesOf(restricted);
  const separate = switches.filter((one) => !isOwnSwitch(one));
  let next = model.addColumns(separate.map(() => ({ cost: 0, min: 0, max: 1, indices: [], values: [] })));
  const placed = switches.map((one) => ({ ...one, column: isOwnSwitch(one) ? optionColumns[one.options[0]] : next++ }));
  const rows = placed
    .filter((one) => !isOwnSwitch(one))
    .flatMap(({ options, smallest, column }): NewRow[] => {
      const indices = [...options.map((option) => optionColumns[option]), column];
      const less = (factor: number) => [...options.map(() => 1), -factor];
      if (smallest === 1) return [{ indices, values: less(1), min: 0, max: 0 }];
      return [
        { indices, values: less(1), min: -Infinity, max: 0 },
        { indices, values: less(smallest), min: 0, max: Infinity },
      ];
    });
  model.addRows(rows);
  model.makeInteger([...new Set(placed.map(({ column }) => column))].sort((a, b) => a - b));
  return placed;
}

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
  const switches = addAreaRules(restricted);

  const take = (values: Float64Array) => {
    const shares = master.sharesOf(values);
    // Within its tolerance, HiGHS lets a switch that is off pass a sliver, and one that is on fall a sliver short.
    for (const { options, smallest, column } of switches) {
      if (values[column] < 0.5) for (const option of options) shares[option] = 0;
      else if (options.length === 1) shares[options[0]] = Math.max(shares[options[0]], smallest);
    }
    incumbent.offer(restricted.solutionOf(shares));
  };
  const startingSwitches = () => {
    const shares = incumbent.solution?.shares;
    const isOn = ({ options }: Switch) => options.some((option) => (shares?.[prescriptions[option]] ?? 0) > CRUMB);
    return shares && new Map(switches.map((one) => [one.column, isOn(one) ? 1 : 0]));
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
    if (!values || incumbent.settled || !master.activateRows(values)) return bound / objectiveScale;
  }
}
