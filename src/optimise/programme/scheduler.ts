import type { Commission } from '../../plan/programme/audit';
import { keyOfJob, NO_CHOICES, type Cap, type FixedJob } from '../../plan/programme/choices';
import { Board, yearsFrom } from './board';
import { findBest, findNear, findNearest, hasProgramme } from './leveller';
import { Margins } from './margins';
import { PromisedTimes, type Promises } from './promises';
import { inOrder, type Option, type Task } from './tasks';
import { areFew, tryAll } from './try-all';

/** What the manager has asked of the programme, and can take back. */
export type Choice = { readonly kind: 'cap'; readonly cap: Cap } | { readonly kind: 'fixed'; readonly job: FixedJob };
export type Demand = Choice | { readonly kind: 'coneFloor' } | { readonly kind: 'rule'; readonly rule: number };

/** The times that a plan's tasks take with no job fixed, by the demands. It only saves time, and holds for that plan and its polygons alone. */
export type Groundwork = ReadonlyMap<string, readonly number[] | undefined>;

/** The commission with these demands and no others. */
export function demanding(commission: Commission, demands: readonly Demand[]): Commission {
  const { settings, choices } = commission;
  const caps = { ...NO_CHOICES.caps };
  for (const demand of demands) if (demand.kind === 'cap') caps[demand.cap] = choices.caps[demand.cap];
  return {
    ...commission,
    settings: {
      ...settings,
      coneFloor: demands.some(({ kind }) => kind === 'coneFloor') ? settings.coneFloor : 0,
      rules: settings.rules.filter((_, rule) =>
        demands.some((demand) => demand.kind === 'rule' && demand.rule === rule),
      ),
    },
    choices: { caps, fixed: demands.flatMap((demand) => (demand.kind === 'fixed' ? [demand.job] : [])) },
  };
}

const timesOf = (chosen: readonly Option[] | undefined) => chosen?.map(({ time }) => time);

/** Finds times for one plan's tasks, under one set of demands after another. */
export class Scheduler {
  private readonly margins: Margins;
  private readonly planTimes: number[];
  private readonly promised?: PromisedTimes;

  constructor(
    private readonly commission: Commission,
    private readonly tasks: readonly Task[],
    readonly groundwork: Map<string, readonly number[] | undefined>,
    promises?: Promises,
  ) {
    this.promised = promises && new PromisedTimes(tasks, promises);
    this.margins = new Margins(commission, tasks);
    this.planTimes = tasks.map(({ job }) => job.planTime);
  }

  /** With the times that the fixed jobs, and the years that are over, leave them. */
  private tasksFor(demands: readonly Demand[]): Task[] | undefined {
    const { choices, startYear } = demanding(this.commission, demands);
    const fixed = new Map(choices.fixed.map((job) => [keyOfJob(job), job.year - startYear]));
    const open = this.promised?.withoutThePast(inOrder(this.tasks) ?? this.tasks) ?? this.tasks;
    return inOrder(
      open.map((task) => {
        const time = fixed.size > 0 ? fixed.get(keyOfJob(task.job)) : undefined;
        return time === undefined ? task : { ...task, options: task.options.filter((option) => option.time === time) };
      }),
    );
  }

  private boardFor(demands: readonly Demand[], anchors: readonly number[], given = this.commission): Board | undefined {
    const tasks = this.tasksFor(demands);
    return tasks && new Board(demanding(given, demands), tasks, yearsFrom(anchors), this.margins);
  }

  /** Breaks a promise only where the demands leave no other way, and then as few as it can. */
  private keeping(promised: PromisedTimes, demands: readonly Demand[]): readonly number[] | undefined {
    const [tasks, commission] = [this.tasksFor(demands), demanding(this.commission, demands)];
    if (!tasks) return undefined;
    const levelled = (found?: readonly number[]) => {
      const narrowed = inOrder(promised.narrowed(tasks, found));
      const board = narrowed && new Board(commission, narrowed, yearsFrom(found ?? promised.anchors), this.margins);
      return board && timesOf(areFew(board.tasks) ? tryAll(board) : findBest(board));
    };
    const nearest = (start: readonly number[]) => {
      const unmapped = { ...commission, centres: undefined };
      const board = new Board(unmapped, tasks, promised.away, this.margins);
      new Board(unmapped, tasks, yearsFrom(start), this.margins).chosen.forEach((option, task) =>
        board.move(task, option),
      );
      return timesOf(findNearest(board));
    };
    const kept = levelled();
    if (kept) return kept;
    const found = nearest(promised.anchors) ?? nearest(this.planTimes);
    return found && (levelled(found) ?? found);
  }

  canMeet(demands: readonly Demand[]): boolean {
    const board = this.boardFor(demands, this.planTimes, { ...this.commission, centres: undefined });
    return board !== undefined && (areFew(board.tasks) ? tryAll(board) !== undefined : hasProgramme(board));
  }

  /** By task. */
  timesFor(demands: readonly Demand[]): readonly number[] | undefined {
    if (this.promised) return this.keeping(this.promised, demands);
    if (demands.some(({ kind }) => kind === 'fixed')) return this.search(demands);
    const key = JSON.stringify([
      demands,
      demanding(this.commission, demands).choices,
      this.tasks.map(({ job }) => job.absorbed.length),
    ]);
    if (!this.groundwork.has(key)) this.groundwork.set(key, this.search(demands));
    return this.groundwork.get(key);
  }

  /** Many jobs settle around the fixed ones from where they would be without them, so that few are upset. */
  private search(demands: readonly Demand[]): readonly number[] | undefined {
    const board = this.boardFor(demands, this.planTimes);
    if (!board || areFew(board.tasks)) return board && timesOf(tryAll(board));
    const unfixed = demands.filter(({ kind }) => kind !== 'fixed');
    const anchors = unfixed.length < demands.length ? this.timesFor(unfixed) : undefined;
    const near = anchors && this.boardFor(demands, anchors);
    if (near?.distance === 0) return anchors;
    const before = anchors && this.boardFor(unfixed, anchors);
    return timesOf((near && before && findNear(near, before)) ?? findBest(board));
  }
}
