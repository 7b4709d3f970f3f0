import { cutTime, periodNumbers } from '../../forest/horizon';
import { neighboursRules } from '../../forest/settings';
import { cutTimesOf } from '../../plan/plan';
import type { Commission } from '../../plan/programme/audit';
import { CAPS } from '../../plan/programme/choices';
import { programmeYears } from '../../plan/programme/jobs';
import { Moments } from '../openings/moments';
import { OpenLand } from '../openings/open-land';
import type { Margins } from './margins';
import type { Option, Task } from './tasks';
import { Travel } from './travel';

/** Sums drift as tasks come and go. This is well inside the audit's tolerance. */
const ROUNDING = 1e-7;

function landOf({ forest, settings, plan }: Commission): OpenLand | undefined {
  const rules = neighboursRules(settings);
  if (rules.length === 0) return undefined;
  const yearCount = programmeYears(settings);
  const reach = yearCount + Math.max(...rules.map(({ greenUpYears }) => greenUpYears));
  const laterCuts = periodNumbers(settings).map((period) => cutTime(settings, period));
  const times = [...new Array(yearCount).keys(), ...laterCuts.filter((time) => time >= yearCount && time < reach)];
  const land = new OpenLand(new Moments(forest, rules, times));
  for (const piece of plan.pieces)
    land.add(piece.stand, land.rules.after(cutTimesOf(settings, piece).filter((time) => time >= yearCount)), 1);
  return land;
}

/** How far a time is from what is wanted for a task. */
export type Away = (task: number, time: number) => number;

export const yearsFrom =
  (anchors: readonly number[]): Away =>
  (task, time) =>
    Math.abs(time - anchors[task]);

/** The tasks in their years, while they are moved about. */
export class Board {
  /** By task. */
  readonly chosen: Option[];
  /** A row of years for each of `CAPS`. */
  readonly loads: Float64Array;
  readonly yearCount: number;
  /** By row of the loads. */
  readonly caps: readonly number[];
  /** How far all the tasks are `away`. */
  distance = 0;
  readonly travel?: Travel;
  /** By row of the margins, what is left of it. */
  private readonly spare: Float64Array;
  private overdrawnRows = 0;
  private overdraft = 0;
  private readonly land?: OpenLand;
  /** By time, the moments at which a cut then leaves its stand felled. */
  private readonly felledAt: number[][];

  /** Each task starts as little away as its order allows, for which they must be `inOrder`. */
  constructor(
    commission: Commission,
    readonly tasks: readonly Task[],
    private readonly away: Away,
    private readonly margins: Margins,
  ) {
    const { forest, settings, choices, centres } = commission;
    this.yearCount = programmeYears(settings);
    this.loads = new Float64Array(CAPS.length * this.yearCount);
    this.caps = CAPS.map((cap) => (choices.caps[cap] ?? Infinity) + ROUNDING);
    this.spare = margins.under(settings);
    const hasMixedStands = () => forest.stands.some(({ partOf, otherSpecies }) => partOf && otherSpecies);
    this.travel = (centres ?? hasMixedStands()) ? new Travel(centres, forest.stands, tasks, this.yearCount) : undefined;
    this.land = landOf(commission);
    this.felledAt = Array.from({ length: this.yearCount }, (_, time) => this.land?.rules.after([time]) ?? []);
    this.chosen = [];
    tasks.forEach(({ options, earlier }, task) => {
      const option = options
        .filter(({ time }) => earlier.every((other) => this.chosen[other].time < time))
        .reduce((best, one) => (away(task, one.time) < away(task, best.time) ? one : best));
      this.chosen.push(option);
      this.load(task, option, 1);
      this.fell(task, option, 1);
    });
  }

  isCut(task: number): boolean {
    return this.tasks[task].job.kind === 'final cut';
  }

  private load(task: number, { time, places, amounts, visits }: Option, sign: number): void {
    for (let at = 0; at < places.length; at++) this.loads[places[at]] += sign * amounts[at];
    if (this.travel) for (let at = 0; at < visits.length; at++) this.travel.visit(task, visits[at], sign);
    this.distance += sign * this.away(task, time);
  }

  private fell(task: number, { time }: Option, sign: number): void {
    const { spare, land, margins } = this;
    const { job } = this.tasks[task];
    if (this.isCut(task)) land?.add(job.standIndex, this.felledAt[time], sign);
    const { rows, amounts } = margins.changeOf(job, time);
    for (let at = 0; at < rows.length; at++) {
      const row = rows[at];
      const before = spare[row];
      const after = (spare[row] = before + sign * amounts[at]);
      if (before >= 0 && after >= 0) continue;
      this.overdrawnRows += Number(after < 0) - Number(before < 0);
      this.overdraft += (Math.min(0, before) - Math.min(0, after)) / margins.units[row];
    }
  }

  /** The quick half of a move, which changes only the loads. Returns the option left. */
  shift(task: number, to: Option): Option {
    const from = this.chosen[task];
    this.load(task, from, -1);
    this.load(task, (this.chosen[task] = to), 1);
    return from;
  }

  /** The slow half, for the margins and the openings. */
  refell(task: number, from: Option, to: Option): void {
    this.fell(task, from, -1);
    this.fell(task, to, 1);
  }

  move(task: number, to: Option): void {
    this.refell(task, this.shift(task, to), to);
  }

  keepsOrder(task: number): boolean {
    const { chosen } = this;
    const { earlier, later } = this.tasks[task];
    for (const other of earlier) if (chosen[other].time >= chosen[task].time) return false;
    for (const other of later) if (chosen[other].time <= chosen[task].time) return false;
    return true;
  }

  hasRoom(task: number): boolean {
    const { land } = this;
    return (
      !land || !this.isCut(task) || land.fits(this.tasks[task].job.standIndex, this.felledAt[this.chosen[task].time])
    );
  }

  /** Over a cap, added up over the years. */
  excess(row: number): number {
    const { loads, yearCount } = this;
    const cap = this.caps[row];
    let sum = 0;
    if (cap < Infinity)
      for (let at = row * yearCount; at < (row + 1) * yearCount; at++) sum += Math.max(0, loads[at] - cap);
    return sum;
  }

  /** By how much the floor and the rules are broken, in moves of a usual job by a year. */
  get shortfall(): number {
    return this.overdrawnRows > 0 ? Math.max(ROUNDING, this.overdraft) : 0;
  }
}
