import { cropAt } from '../../forest/curve';
import { curvesOf, type Forest, type StandCurves } from '../../forest/forest';
import { groupBy } from '../../forest/group-by';
import { periodAt } from '../../forest/horizon';
import { entriesOf, hasTimberRule, type Settings } from '../../forest/settings';
import type { Work } from '../../plan/calendar';
import { sumOf } from '../../plan/outlook';
import { cutTimesOf, type Piece } from '../../plan/plan';
import { CAPS, keyOfJob, type Amounts } from '../../plan/programme/choices';
import { absorbedBy, absorbs, isBegunEntry, programmeYears, type CalendarJob } from '../../plan/programme/jobs';
import { cutAgesOf } from '../../prescriptions/group-terms';

/** How early a thinning may come, and how early or late other work. */
const LEEWAY_YEARS = 2;

/** One year for a task, and what it then adds to the loads: a row of years for each of `CAPS`. */
export interface Option {
  readonly time: number;
  readonly places: readonly number[];
  readonly amounts: readonly number[];
  /** The years in which it, or a job that follows it, brings a crew to its stand. */
  readonly visits: readonly number[];
}

/** A job that has a year of its own, with those that follow it. Tasks are in the calendar's order. */
export interface Task {
  readonly job: CalendarJob;
  /** By rising time. The calendar's is among them. */
  readonly options: readonly Option[];
  /** The tasks that must come in an earlier year, and in a later one. */
  readonly earlier: readonly number[];
  readonly later: readonly number[];
}

export function curvesOfPiece({ stands, yields }: Forest, { stand, silviculture }: Piece): StandCurves {
  const curves = curvesOf(yields, stands[stand], silviculture);
  if (!curves) throw new Error(`Stand ${stands[stand].id} has no curves for ${silviculture}`);
  return curves;
}

/** The first and last time for one piece's part of a final cut. Its last follower comes `reach` years after it. */
function cutWindow(
  forest: Forest,
  settings: Settings,
  job: CalendarJob,
  { piece, time }: Work,
  reach: number,
): [number, number] {
  const { age } = forest.stands[piece.stand];
  const [, next = Infinity] = cutTimesOf(settings, piece);
  // Two cuts of one piece would each change what the other yields.
  if (next < programmeYears(settings)) return [time, time];
  const { youngest, oldestToday } = cutAgesOf(settings, forest.stands[piece.stand]);
  let first = youngest - age;
  let last = Math.min(oldestToday - age, Math.max(time, next - reach - 1));
  const { ages, thinningM3Ha } = curvesOfPiece(forest, piece).present;
  ages.forEach((rowAge, row) => {
    if (thinningM3Ha[row] === 0 || absorbs(job, piece, rowAge - age)) return;
    if (rowAge - age < time) first = Math.max(first, rowAge - age + 1);
    else last = Math.min(last, rowAge - age);
  });
  return [first, last];
}

function timesFor(
  forest: Forest,
  settings: Settings,
  job: CalendarJob,
  followers: readonly CalendarJob[],
  promised?: number,
): number[] {
  const { periodYears, periods } = settings;
  const { planTime, works, standIndex, kind } = job;
  if (isBegunEntry(job)) return [planTime];
  const windows = works.map((work) => {
    const own = followers.filter((one) => one.works.some(({ piece }) => piece === work.piece));
    const reach = Math.max(0, ...own.map((one) => one.planTime - planTime));
    if (work.kind === 'final cut') return cutWindow(forest, settings, job, work, reach);
    return [planTime - LEEWAY_YEARS, work.kind === 'thinning' ? Infinity : planTime + LEEWAY_YEARS];
  });
  const barred =
    kind === 'final cut' ? forest.stands[standIndex].locks.noCutIn.filter((period) => period <= periods) : [];
  const inPeriod = Array.from({ length: periodYears }, (_, year) => planTime - (planTime % periodYears) + year);
  // No rule counts such work by its period.
  const isFree = kind === 'tending' || (kind === 'thinning' && !hasTimberRule(settings));
  const kept =
    isFree && promised !== undefined && promised >= 0 && promised < programmeYears(settings) ? [promised] : [];
  return [...new Set([...inPeriod, ...kept])]
    .sort((a, b) => a - b)
    .filter(
      (time) =>
        windows.every(([first, last]) => time >= first && time <= last) &&
        !entriesOf(settings).some(({ after }) => barred.includes(periodAt(settings, time + after))),
    );
}

/** What a job comes to when the final cut that it is, or follows, is `shift` years late. */
function amountsOf(forest: Forest, settings: Settings, job: CalendarJob, cutAt: number, shift: number): Amounts {
  const amounts = { volumeM3: sumOf(absorbedBy(job, cutAt + shift), (work) => work.volumeM3), areaHa: 0, cost: 0 };
  for (const { piece, kind, time, volumeM3, cost } of job.works) {
    const entry =
      shift !== 0 && kind.endsWith(' cut') && entriesOf(settings).find(({ after }) => after === time - cutAt);
    const age = forest.stands[piece.stand].age + cutAt + shift;
    amounts.volumeM3 += entry
      ? entry.volume * piece.areaHa * cropAt(curvesOfPiece(forest, piece).present, age).standingM3Ha
      : volumeM3;
    amounts.areaHa += piece.areaHa;
    amounts.cost += cost;
  }
  return amounts;
}

export function tasksOf(
  forest: Forest,
  settings: Settings,
  jobs: readonly CalendarJob[],
  promised?: ReadonlyMap<string, number>,
): Task[] {
  const yearCount = programmeYears(settings);
  const followersOf = groupBy(jobs, ({ follows }) => follows);
  const latestOn = new Map<Piece, number>();
  const tasks: (Task & { later: number[] })[] = [];
  jobs.forEach((job, number) => {
    if (job.follows !== undefined) return;
    const followers = followersOf.get(number) ?? [];
    const options = timesFor(forest, settings, job, followers, promised?.get(keyOfJob(job))).map((time): Option => {
      const shift = time - job.planTime;
      const [places, amounts, visits]: number[][] = [[], [], []];
      for (const one of [job, ...followers]) {
        if (one.planTime + shift >= yearCount) continue;
        if (!visits.includes(one.planTime + shift)) visits.push(one.planTime + shift);
        const ofJob = amountsOf(forest, settings, one, job.planTime, shift);
        CAPS.forEach((cap, row) => {
          if (ofJob[cap] !== 0) amounts[places.push(row * yearCount + one.planTime + shift) - 1] = ofJob[cap];
        });
      }
      return { time, places, amounts, visits };
    });
    const ordered = isBegunEntry(job) ? [] : job.works;
    const earlier = [...new Set(ordered.flatMap(({ piece }) => latestOn.get(piece) ?? []))];
    for (const other of earlier) tasks[other].later.push(tasks.length);
    for (const { piece } of ordered) latestOn.set(piece, tasks.length);
    tasks.push({ job, options, earlier, later: [] });
  });
  return tasks;
}

/** The tasks with only the options that their order leaves. Undefined if that leaves one with none. */
export function inOrder(tasks: readonly Task[]): Task[] | undefined {
  const narrowed = [...tasks];
  const keep = (at: number, wanted: (time: number) => boolean) => {
    narrowed[at] = { ...narrowed[at], options: narrowed[at].options.filter(({ time }) => wanted(time)) };
  };
  const timeOf = (at: number, end: 0 | -1) => narrowed[at].options.at(end)?.time ?? NaN;
  for (const [at, { earlier }] of tasks.entries())
    for (const other of earlier) keep(at, (time) => time > timeOf(other, 0));
  for (const [at, { later }] of [...tasks.entries()].reverse())
    for (const other of later) keep(at, (time) => time < timeOf(other, -1));
  return narrowed.every(({ options }) => options.length > 0) ? narrowed : undefined;
}
