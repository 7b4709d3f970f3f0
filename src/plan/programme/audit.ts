// Like the plan's audit, this shares nothing with the programme's solver but the list of jobs and `cropAt`.
import type { Centres } from '../../forest/centres';
import { cropAt } from '../../forest/curve';
import { curvesOf, type Forest } from '../../forest/forest';
import { groupBy } from '../../forest/group-by';
import { cutTime, periodAt } from '../../forest/horizon';
import { landsOfStand } from '../../forest/lands';
import { entriesOf, hasTimberRule, type Settings } from '../../forest/settings';
import { floorBreaches, openingBreaches, ruleBreaches, type Plan } from '../audit';
import type { Work } from '../calendar';
import { outlookOn, sumOf, type EstateOutlook, type LandOutlook, type Outlook } from '../outlook';
import { cutTimesOf, type Piece, type TimedPiece } from '../plan';
import { PRICE, rotationsOfStand, settingsOfStand } from '../stand-settings';
import { outlookOf } from '../work-out';
import { CAPS, keyOfJob, type ProgrammeChoices } from './choices';
import { absorbedBy, absorbs, isBegunEntry, programmeYears, type CalendarJob, type Job } from './jobs';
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
  /** With these, each year's work is kept together. */
  readonly centres?: Centres;
  /** By `keyOfJob`. A revision moves the periods, and work other than a cut may leave its own to keep such a time. */
  readonly promised?: ReadonlyMap<string, number>;
}

declare const audited: unique symbol;

/** Only this file makes one. */
export interface Programme {
  readonly [audited]: true;
  /** By year, and within a year by stand. */
  readonly jobs: readonly Job[];
  /** The same work as the calendar has it: in its years, with its volumes, and each thinning a job of its own. */
  readonly calendar: readonly Job[];
  readonly yearCount: number;
  /** The whole forest's expected crop over those years. */
  readonly conesKg: { readonly programme: number; readonly calendar: number };
}

/** The curve of the crop that a piece's first cut fells. A second one within the programme never moves. */
const presentCurve = ({ stands, yields }: Forest, { stand, silviculture }: Piece) =>
  curvesOf(yields, stands[stand], silviculture)?.present;

const placesOfPieces = new WeakMap<Plan, Map<Piece, number>>();

function placeIn(plan: Plan, piece: Piece): number {
  const places = placesOfPieces.get(plan) ?? new Map(plan.pieces.map((one, place) => [one, place]));
  placesOfPieces.set(plan, places);
  return places.get(piece) ?? -1;
}

function jobAt({ forest, settings, plan }: Commission, job: CalendarJob, time: number): Job {
  const { works, absorbed, follows, ...name } = job;
  const own = settingsOfStand(settings, forest.stands[job.standIndex]);
  const moved = works.map((work): Pick<Work, 'volumeM3' | 'income'> => {
    const { piece, cropAge, kind } = work;
    const curve = presentCurve(forest, piece);
    if (time === job.planTime || !curve || kind === 'thinning' || kind === 'tending') return work;
    const [firstCut] = cutTimesOf(settings, piece);
    const entry = entriesOf(settings).find(({ after }) => after === job.planTime - firstCut);
    const ageAtCut = cropAge + time - job.planTime - (entry?.after ?? 0);
    const volumeM3 = piece.areaHa * (entry?.volume ?? NaN) * cropAt(curve, ageAtCut).standingM3Ha;
    return { volumeM3, income: volumeM3 * PRICE.ofCut(own, curve, ageAtCut) };
  });
  const absorbedM3 = sumOf(absorbed, (work) => (work.time < time ? work.volumeM3 : 0));
  return {
    ...name,
    time,
    areaHa: sumOf(works, ({ piece }) => piece.areaHa),
    volumeM3: sumOf(moved, (work) => work.volumeM3) + absorbedM3,
    absorbedM3,
    cost: sumOf(works, ({ cost }) => cost),
    income: sumOf(moved, (work) => work.income) + absorbedM3 * PRICE.ofThinning(own),
    silvicultures: [...new Set(works.map(({ piece }) => piece.silviculture))],
    followsCut: follows !== undefined,
    pieces: works.map(({ piece }) => placeIn(plan, piece)),
    cropAge: works[0].cropAge,
  };
}

function inCalendar(commission: Commission, job: CalendarJob): Job[] {
  const thinnings = job.absorbed.map((work): CalendarJob => {
    const { operation, kind, time } = work;
    return { ...job, operation, kind, planTime: time, works: [work], absorbed: [] };
  });
  return [...thinnings, { ...job, absorbed: [] }].map((one) => jobAt(commission, one, one.planTime));
}

/** The outlook has each thinning in its calendar year. One that is moved past its period's cut time still stands then. */
function withThinningsMoved(
  { forest, settings }: Commission,
  outlook: Outlook,
  jobs: readonly CalendarJob[],
  times: readonly number[],
) {
  const stocked = <Land extends LandOutlook>(land: Land) => ({
    ...land,
    periods: land.periods.map((period) => ({ ...period })),
  });
  const inBlocks = <Estate extends EstateOutlook>(estate: Estate) => ({
    ...stocked(estate),
    blocks: estate.blocks.map(stocked),
  });
  const whole = { ...inBlocks(outlook), species: outlook.species.map(inBlocks) };
  jobs.forEach((job, at) => {
    const { works, follows, standIndex } = job;
    for (const { kind, time, volumeM3 } of follows === undefined ? [...works, ...absorbedBy(job, times[at])] : []) {
      const period = Math.floor(time / settings.periodYears);
      const counted = cutTime(settings, period + 1);
      const standingM3 = kind === 'thinning' ? volumeM3 * (Number(times[at] > counted) - Number(time > counted)) : 0;
      for (const named of standingM3 === 0 ? [] : landsOfStand(forest.stands[standIndex])) {
        const land = outlookOn(whole, named);
        if (land) land.periods[period].stockM3 += standingM3;
      }
    }
  });
  return whole;
}

function mayFell(
  { forest, settings }: Commission,
  job: CalendarJob,
  { piece, time: planTime }: Work,
  time: number,
): boolean {
  const { age, locks } = forest.stands[piece.stand];
  const { shortest, deadline } = rotationsOfStand(settings, forest.stands[piece.stand]);
  const [first, second = Infinity] = cutTimesOf(settings, piece);
  const curve = presentCurve(forest, piece);
  const thinningsBefore = (cut: number) =>
    curve?.ages.filter(
      (rowAge, row) => rowAge < age + cut && curve.thinningM3Ha[row] > 0 && !absorbs(job, piece, rowAge - age),
    ).length;
  const entryPeriods = entriesOf(settings).map(({ after }) => periodAt(settings, time + after));
  return (
    planTime === first &&
    second >= programmeYears(settings) &&
    age + time >= shortest &&
    age + time <= deadline &&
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
      ? mayFell(commission, jobs[at], work, times[at])
      : shift >= -LEEWAY_YEARS && (work.kind === 'thinning' || shift <= LEEWAY_YEARS);
  const { promised, settings } = commission;
  const mayLeavePeriod =
    promised?.get(keyOfJob(jobs[at])) === times[at] &&
    times[at] < programmeYears(settings) &&
    (jobs[at].kind === 'tending' || (jobs[at].kind === 'thinning' && !hasTimberRule(settings)));
  if (follows !== undefined) return shift === times[follows] - jobs[follows].planTime;
  if (isBegunEntry(jobs[at])) return shift === 0;
  return (
    shift === 0 ||
    (Number.isInteger(shift) && (mayLeavePeriod || periodOf(times[at]) === periodOf(planTime)) && works.every(mayMove))
  );
}

/** Each piece with its cuts in their new years, and the stands on which some piece's work is out of order. */
function retimed({ settings, plan }: Commission, jobs: readonly CalendarJob[], times: readonly number[]) {
  const steps = jobs.flatMap((job, at) =>
    isBegunEntry(job) ? [] : job.works.map((work) => ({ work, time: times[at] })),
  );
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

/** What the plan really gives with its jobs at these times. */
export function outlookAt(commission: Commission, jobs: readonly CalendarJob[], times: readonly number[]) {
  const outlook = outlookOf(commission.forest, commission.settings, retimed(commission, jobs, times).pieces);
  return { ...outlook, ...withThinningsMoved(commission, outlook, jobs, times) };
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

/** The programme that gives each job its time, if that keeps every window, the floor, the rules and the choices. */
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
  const inOrder = (some: Job[]) => some.sort((a, b) => a.time - b.time || a.standIndex - b.standIndex);
  const placed = inOrder(
    jobs.flatMap((job, at) =>
      Math.min(job.planTime, times[at]) < yearCount ? [jobAt(commission, job, times[at])] : [],
    ),
  );
  const broken = [
    ...floorBreaches(settings, outlook),
    ...ruleBreaches(settings, withThinningsMoved(commission, outlook, jobs, times)),
    ...openingBreaches(forest, settings, pieces),
  ];
  const breaches = [
    ...disordered.map((stand) => `order (${forest.stands[stand].id})`),
    ...broken.map(({ constraint, where }) => `${constraint} (${where})`),
    ...brokenChoices(commission, placed, yearCount),
  ];
  if (breaches.length > 0) return { ok: false, breaches };
  const cropOf = ({ years }: Outlook) => sumOf(years.slice(0, yearCount), ({ conesKg }) => conesKg);
  const programme: Omit<Programme, typeof audited> = {
    jobs: placed,
    calendar: inOrder(jobs.flatMap((job) => (job.planTime < yearCount ? inCalendar(commission, job) : []))),
    yearCount,
    conesKg: { programme: cropOf(outlook), calendar: cropOf(plan.outlook) },
  };
  return { ok: true, programme: programme as Programme };
}
