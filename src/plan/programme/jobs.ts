import { type Forest, type Stand } from '../../forest/forest';
import { groupBy } from '../../forest/group-by';
import { cutTime, horizonYears } from '../../forest/horizon';
import type { Settings } from '../../forest/settings';
import { calendarOf, type Work } from '../calendar';
import { cutTimesOf, type Piece, type TimedPiece } from '../plan';
import { keyOfJob, type Amounts, type JobName } from './choices';

const PROGRAMME_YEARS = 10;
/** Nobody thins a crop that is to be felled this soon. */
const ONE_VISIT_YEARS = 5;

/** The first ten years, or the periods that cover them. */
export function programmeYears(settings: Settings): number {
  return Math.min(horizonYears(settings), Math.ceil(PROGRAMME_YEARS / settings.periodYears) * settings.periodYears);
}

/** One operation of one year of the calendar on one stand, all its pieces together. */
export interface CalendarJob extends JobName {
  /** The stand's number. */
  readonly standIndex: number;
  readonly kind: Work['kind'];
  readonly works: readonly Work[];
  /** For a final cut: the thinnings that are done with it, and so cost nothing. */
  readonly absorbed: readonly Work[];
  /** For work on a new crop, or a later entry: the number of the final cut from which it keeps its distance. */
  readonly follows?: number;
}

/** A job in its year, with what it then comes to. */
export interface Job extends JobName, Amounts {
  readonly standIndex: number;
  readonly kind: Work['kind'];
  /** Years from today. One that follows a final cut may lie past the programme's years. */
  readonly time: number;
  readonly income: number;
  /** Of a final cut's volume, what the plan has as a thinning shortly before it. */
  readonly absorbedM3: number;
  readonly silvicultures: readonly string[];
  readonly followsCut: boolean;
  /** Their places among the plan's pieces. */
  readonly pieces: readonly number[];
  /** At its `planTime`. */
  readonly cropAge: number;
}

/** The thinnings done with a final cut at this time. One that the cut comes before is never due, and falls with the crop. */
export const absorbedBy = ({ absorbed }: CalendarJob, time: number): Work[] =>
  absorbed.filter((work) => work.time < time);

export const absorbs = ({ absorbed }: CalendarJob, piece: Piece, time: number): boolean =>
  absorbed.some((work) => work.piece === piece && work.time === time);

/** A later entry of a shelterwood that was begun before this plan. Its year is settled, and other work goes on around it. */
export const isBegunEntry = ({ kind, follows }: CalendarJob): boolean =>
  kind === 'removal cut' && follows === undefined;

export const coversStand = ({ areaHa, standIndex }: Job, stands: readonly Stand[]): boolean =>
  areaHa > (1 - 1e-6) * stands[standIndex].areaHa;

/** The time of the final cut that brings this work about, if one does. */
function originOf(settings: Settings, { piece, time, kind }: Work): number | undefined {
  return kind === 'final cut' ? undefined : cutTimesOf(settings, piece).findLast((cut) => cut <= time);
}

/** The time of the final cut with which this work is done, if it is a thinning just before one. */
function absorberOf(settings: Settings, { piece, time, kind }: Work): number | undefined {
  const periodOf = (one: number) => Math.floor(one / settings.periodYears);
  const cut = kind === 'thinning' ? cutTimesOf(settings, piece).find((one) => one > time) : undefined;
  return cut !== undefined && cut - time <= ONE_VISIT_YEARS && periodOf(cut) === periodOf(time) ? cut : undefined;
}

/**
 * By calendar year. They include the later ones that an early final cut would draw into the programme's years, from past
 * the horizon too. A thinning that the manager has `fixed` to a year stays a job of its own.
 */
export function jobsOf(
  forest: Forest,
  settings: Settings,
  pieces: readonly Piece[],
  fixed: readonly JobName[] = [],
): CalendarJob[] {
  const years = programmeYears(settings);
  const nameOf = ({ piece, operation, time }: Work) => ({
    stand: forest.stands[piece.stand].id,
    operation,
    planTime: time,
  });
  const works = calendarOf(forest, settings, pieces, years + cutTime(settings, 1)).filter(
    (work) => work.time < years || (originOf(settings, work) ?? years) < years,
  );
  const apart = new Set(fixed.map(keyOfJob));
  // Where another piece has that thinning anyway, it is that one which was fixed.
  for (const work of apart.size > 0 ? works : [])
    if (absorberOf(settings, work) === undefined) apart.delete(keyOfJob(nameOf(work)));
  const absorbedAt = (work: Work) =>
    apart.size > 0 && apart.has(keyOfJob(nameOf(work))) ? undefined : absorberOf(settings, work);
  const isAbsorbed = (work: Work) => work.time < years && absorbedAt(work) !== undefined;
  const absorbed = groupBy(works.filter(isAbsorbed), (work) => [work.piece.stand, absorbedAt(work)].join(' '));
  const groups = [
    ...groupBy(
      works.filter((work) => !isAbsorbed(work)),
      (work) =>
        [work.piece.stand, work.time, originOf(settings, work), work.kind === 'final cut', work.operation].join(),
    ).values(),
  ];
  const cuts = new Map(
    groups.flatMap(([{ kind, piece, time }], job) => (kind === 'final cut' ? [[`${piece.stand} ${time}`, job]] : [])),
  );
  return groups.map((ofJob) => {
    const [{ piece, time, kind }] = ofJob;
    const origin = originOf(settings, ofJob[0]);
    return {
      ...nameOf(ofJob[0]),
      standIndex: piece.stand,
      kind: ofJob.some((work) => work.kind === 'thinning') ? 'thinning' : kind,
      works: ofJob,
      absorbed: kind === 'final cut' ? (absorbed.get(`${piece.stand} ${time}`) ?? []) : [],
      follows: origin === undefined ? undefined : cuts.get(`${piece.stand} ${origin}`),
    };
  });
}

/** The pieces with their final cuts in the years that these jobs give them. */
export function timedBy(settings: Settings, jobs: readonly Job[], pieces: readonly Piece[]): TimedPiece[] {
  const moved = new Map(
    jobs.flatMap((job) => (job.kind === 'final cut' ? [[`${job.standIndex} ${job.planTime}`, job.time]] : [])),
  );
  return pieces.map((piece) => ({
    ...piece,
    cutTimes: cutTimesOf(settings, piece).map((time) => moved.get(`${piece.stand} ${time}`) ?? time),
  }));
}
