// Like the plan's audit, this shares nothing with the programme's solver but the list of jobs and `cropAt`.
import { cropAt } from '../../forest/curve';
import { curvesOf, type Forest } from '../../forest/forest';
import { groupBy } from '../../forest/group-by';
import { entriesOf, type Settings } from '../../forest/settings';
import { floorBreaches, openingBreaches, type Plan } from '../audit';
import type { Work } from '../calendar';
import { outlookOf, sumOf, type Outlook } from '../outlook';
import { cutTimesOf, type Piece, type TimedPiece } from '../plan';
import { CAPS, keyOfJob, type ProgrammeChoices } from './choices';
import { programmeYears, type CalendarJob, type Job } from './jobs';
import { yearsOfWork } from './totals';

const TOLERANCE = 1e-6;
const LEEWAY_YEARS = 2;

/** All that a programme is made from. */
export interface Commission {
  readonly forest: Forest;
  readonly settings: Settings;
  readonly plan: Plan;
  readonly startYear: number;
  readonly choices: ProgrammeChoices;
}

declare const audited: unique symbol;

/** Only this file makes one. */
export interface Programme {
  readonly [audited]: true;
  /** By year, and within a year by stand. */
  readonly jobs: readonly Job[];
  /** The same jobs in the calendar's years, and with its volumes. */
  readonly calendar: readonly Job[];
  readonly yearCount: number;
  /** The whole forest's expected crop over those years. */
  readonly conesKg: { readonly programme: number; readonly calendar: number };
}

/** The curve of the crop that a piece's first cut fells. A second one within the programme never moves. */
const presentCurve = ({ stands, yields }: Forest, { stand, silviculture }: Piece) =>
  curvesOf(yields, stands[stand], silviculture)?.present;

function jobAt({ forest, settings }: Commission, job: CalendarJob, time: number): Job {
  const { works, follows, ...name } = job;
  const movedM3 = ({ piece, cropAge, kind, volumeM3 }: Work) => {
    const curve = presentCurve(forest, piece);
    if (time === job.planTime || !curve || kind === 'thinning' || kind === 'tending') return volumeM3;
    const [firstCut] = cutTimesOf(settings, piece);
    const entry = entriesOf(settings).find(({ after }) => after === job.planTime - firstCut);
    const ageAtCut = cropAge + time - job.planTime - (entry?.after ?? 0);
    return piece.areaHa * (entry?.volume ?? NaN) * cropAt(curve, ageAtCut).standingM3Ha;
  };
  const volumeM3 = sumOf(works, movedM3);
  return {
    ...name,
    time,
    areaHa: sumOf(works, ({ piece }) => piece.areaHa),
    volumeM3,
    cost: sumOf(works, ({ cost }) => cost),
    income: volumeM3 * (job.kind === 'thinning' ? settings.thinningPrice : settings.timberPrice),
    silvicultures: [...new Set(works.map(({ piece }) => piece.silviculture))],
    followsCut: follows !== undefined,
  };
}

function mayFell({ forest, settings }: Commission, { piece, time: planTime }: Work, time: number): boolean {
  const { age, locks } = forest.stands[piece.stand];
  const [first, second = Infinity] = cutTimesOf(settings, piece);
  const curve = presentCurve(forest, piece);
  const thinningsBefore = (cut: number) =>
    curve?.ages.filter((rowAge, row) => rowAge < age + cut && curve.thinningM3Ha[row] > 0).length;
  const entryPeriods = entriesOf(settings).map(({ after }) => 1 + Math.floor((time + after) / settings.periodYears));
  return (
    planTime === first &&
    second >= programmeYears(settings) &&
    age + time >= settings.minRotation &&
    age + time <= Math.max(settings.maxRotation ?? Infinity, age + settings.graceYears) &&
    thinningsBefore(time) === thinningsBefore(planTime) &&
    !entryPeriods.some((period) => period <= settings.periods && locks.noCutIn.includes(period))
  );
}

function isInWindow(
  commission: Commission,
  jobs: readonly CalendarJob[],
  times: readonly number[],
  at: number,
): boolean {
  const { planTime, follows, works } = jobs[at];
  const shift = times[at] - planTime;
  const periodOf = (time: number) => Math.floor(time / commission.settings.periodYears);
  const mayMove = (work: Work) =>
    work.kind === 'final cut'
      ? mayFell(commission, work, times[at])
      : shift >= -LEEWAY_YEARS && (work.kind === 'thinning' || shift <= LEEWAY_YEARS);
  if (follows !== undefined) return shift === times[follows] - jobs[follows].planTime;
  return shift === 0 || (Number.isInteger(shift) && periodOf(times[at]) === periodOf(planTime) && works.every(mayMove));
}

/** Each piece with its cuts in their new years, and the stands on which some piece's work is out of order. */
function retimed({ settings, plan }: Commission, jobs: readonly CalendarJob[], times: readonly number[]) {
  const steps = jobs.flatMap(({ works }, at) => works.map((work) => ({ work, time: times[at] })));
  const byPiece = groupBy(steps, ({ work }) => work.piece);
  const disordered: number[] = [];
  const pieces = plan.pieces.map((piece): TimedPiece => {
    const own = byPiece.get(piece) ?? [];
    const planned = cutTimesOf(settings, piece);
    const cutTimes = planned.map(
      (cut) => own.find(({ work }) => work.kind === 'final cut' && work.time === cut)?.time ?? cut,
    );
    const all = [...own.map(({ work, time }) => [work.time, time]), ...planned.map((cut, at) => [cut, cutTimes[at]])];
    if (all.some(([was, is]) => all.some(([otherWas, otherIs]) => was < otherWas && is >= otherIs)))
      disordered.push(piece.stand);
    return { ...piece, cutTimes };
  });
  return { pieces, disordered };
}

function brokenChoices({ choices, startYear }: Commission, jobs: readonly Job[], yearCount: number): string[] {
  const years = yearsOfWork(jobs, yearCount);
  const times = new Map(jobs.flatMap((job) => (job.followsCut ? [] : [[keyOfJob(job), job.time]])));
  return [
    ...CAPS.filter(
      (cap) => !years.every((year) => year[cap] <= (choices.caps[cap] ?? Infinity) * (1 + TOLERANCE) + TOLERANCE),
    ).map((cap) => `cap (${cap})`),
    ...choices.fixed.flatMap((job) =>
      times.get(keyOfJob(job)) === job.year - startYear ? [] : `fixed (${job.stand})`,
    ),
  ];
}

export type ProgrammeAudit = { ok: true; programme: Programme } | { ok: false; breaches: string[] };

/** The programme that gives each job its time, if that keeps every window, the floor, the neighbours rule and the choices. */
export function auditProgramme(
  commission: Commission,
  jobs: readonly CalendarJob[],
  times: readonly number[],
): ProgrammeAudit {
  const { forest, settings, plan } = commission;
  const astray = jobs.filter((_, at) => !isInWindow(commission, jobs, times, at));
  if (astray.length > 0) return { ok: false, breaches: astray.map((job) => `window (${job.stand}, ${job.operation})`) };

  const yearCount = programmeYears(settings);
  const { pieces, disordered } = retimed(commission, jobs, times);
  const outlook = outlookOf(forest, settings, pieces);
  const listed = (timeOf: (at: number) => number) =>
    jobs
      .flatMap((job, at) =>
        Math.min(job.planTime, timeOf(at)) < yearCount ? [jobAt(commission, job, timeOf(at))] : [],
      )
      .sort((a, b) => a.time - b.time || a.standIndex - b.standIndex);
  const placed = listed((at) => times[at]);
  const breaches = [
    ...disordered.map((stand) => `order (${forest.stands[stand].id})`),
    ...[...floorBreaches(settings, outlook), ...openingBreaches(forest, settings, pieces)].map(
      ({ constraint, where }) => `${constraint} (${where})`,
    ),
    ...brokenChoices(commission, placed, yearCount),
  ];
  if (breaches.length > 0) return { ok: false, breaches };
  const cropOf = ({ years }: Outlook) => sumOf(years.slice(0, yearCount), ({ conesKg }) => conesKg);
  const programme: Omit<Programme, typeof audited> = {
    jobs: placed,
    calendar: listed((at) => jobs[at].planTime),
    yearCount,
    conesKg: { programme: cropOf(outlook), calendar: cropOf(plan.outlook) },
  };
  return { ok: true, programme: programme as Programme };
}
