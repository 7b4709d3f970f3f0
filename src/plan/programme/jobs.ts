import type { Forest } from '../../forest/forest';
import { groupBy } from '../../forest/group-by';
import { cutTime, horizonYears } from '../../forest/horizon';
import type { Settings } from '../../forest/settings';
import { calendarOf, type Work } from '../calendar';
import { cutTimesOf, type Piece } from '../plan';
import { type Amounts, type JobName } from './choices';

const PROGRAMME_YEARS = 10;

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
  readonly silvicultures: readonly string[];
  readonly followsCut: boolean;
}

/** The time of the final cut that brings this work about, if one does. */
function originOf(settings: Settings, { piece, time, kind }: Work): number | undefined {
  return kind === 'final cut' ? undefined : cutTimesOf(settings, piece).findLast((cut) => cut <= time);
}

/** By calendar year. They include the later ones that an early final cut would draw into the programme's years. */
export function jobsOf(forest: Forest, settings: Settings, pieces: readonly Piece[]): CalendarJob[] {
  const years = programmeYears(settings);
  const works = calendarOf(forest, settings, pieces, years + cutTime(settings, 1)).filter(
    (work) => work.time < years || (originOf(settings, work) ?? years) < years,
  );
  const groups = [
    ...groupBy(works, (work) =>
      [work.piece.stand, work.time, originOf(settings, work), work.kind === 'final cut', work.operation].join(),
    ).values(),
  ];
  const cuts = new Map(
    groups.flatMap(([{ kind, piece, time }], job) => (kind === 'final cut' ? [[`${piece.stand} ${time}`, job]] : [])),
  );
  return groups.map((ofJob) => {
    const [{ piece, time, operation, kind }] = ofJob;
    const origin = originOf(settings, ofJob[0]);
    return {
      stand: forest.stands[piece.stand].id,
      standIndex: piece.stand,
      operation,
      planTime: time,
      kind: ofJob.some((work) => work.kind === 'thinning') ? 'thinning' : kind,
      works: ofJob,
      follows: origin === undefined ? undefined : cuts.get(`${piece.stand} ${origin}`),
    };
  });
}
