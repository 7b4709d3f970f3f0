// A programme that follows on from an adopted one keeps what that has promised, and levels only the rest.
import { keyOfJob, type JobName } from '../../plan/programme/choices';
import type { Away } from './board';
import type { Task } from './tasks';

export interface Promises {
  /** Each with its time, in years from today. One that is before `from` is overdue, and may take any year that remains. */
  readonly jobs: readonly (JobName & { readonly time: number; readonly isClosed?: boolean })[];
  /** The years before this one are over. */
  readonly from: number;
  /** Where the adopted programme ends, if this one runs on past it. A job that was not promised waits until then, if it can. */
  readonly quietUntil: number;
}

/** Breaking a promise counts 1. */
const NEW_JOB = 0.4;
const PER_YEAR = 0.02;

export class PromisedTimes {
  private readonly byTask: (Promises['jobs'][number] | undefined)[];

  constructor(
    private readonly tasks: readonly Task[],
    private readonly promises: Promises,
  ) {
    const byKey = new Map(promises.jobs.map((job) => [keyOfJob(job), job]));
    this.byTask = tasks.map(({ job }) => byKey.get(keyOfJob(job)));
  }

  /** For tasks that are `inOrder`. One that is closed, or has no year left, stays as near as it can to where it was. */
  withoutThePast(tasks: readonly Task[]): Task[] {
    const open = [...tasks];
    for (const [at, task] of [...tasks.entries()].reverse()) {
      const before = Math.min(...task.later.map((other) => open[other].options.at(-1)?.time ?? Infinity));
      const possible = task.options.filter(({ time }) => time < before);
      const { time: was = task.job.planTime, isClosed } = this.byTask[at] ?? {};
      const coming = isClosed ? [] : possible.filter(({ time }) => time >= this.promises.from);
      const staying = possible.findLast(({ time }) => time <= was) ?? possible[0];
      open[at] = { ...task, options: coming.length > 0 ? coming : [staying] };
    }
    return open;
  }

  isWanted(task: number, time: number): boolean {
    const promised = this.byTask[task]?.time;
    const { from, quietUntil } = this.promises;
    if (promised === undefined) return time >= quietUntil;
    return time === promised || (promised < from && (time < quietUntil || quietUntil === 0));
  }

  /** Each task with only the times that are wanted for it, if it has any. One that `found` puts elsewhere stays there. */
  narrowed(tasks: readonly Task[], found?: readonly number[]): Task[] {
    return tasks.map((task, at) => {
      const wanted = task.options.filter(({ time }) => this.isWanted(at, time));
      if (found && wanted.length > 0 && !this.isWanted(at, found[at]))
        return { ...task, options: task.options.filter(({ time }) => time === found[at]) };
      return wanted.length > 0 ? { ...task, options: wanted } : task;
    });
  }

  /** Where each would be, if nothing else mattered. */
  get anchors(): number[] {
    return this.tasks.map(
      ({ job, options }, task) =>
        this.byTask[task]?.time ??
        options.find(({ time }) => time >= job.planTime && this.isWanted(task, time))?.time ??
        job.planTime,
    );
  }

  get away(): Away {
    const { anchors } = this;
    return (task, time) =>
      this.isWanted(task, time) ? 0 : (this.byTask[task] ? 1 : NEW_JOB) + PER_YEAR * Math.abs(time - anchors[task]);
  }
}
