// Takes lines into the record of work: all of them, or none and every fault.
import { dequal } from 'dequal';
import { accepted, refused, type Checked, type Fault, type Place } from '../forest/faults';
import { totalAreaHa, wholeIdOf } from '../forest/forest';
import { groupBy } from '../forest/group-by';
import { byStandOrPart } from '../forest/parts';
import { sumOf } from '../plan/outlook';
import type { AdoptedJob, Adoption, SignedProgramme, WorkDone } from './adoption';
import { NEAR_ENOUGH, recordWithAreas, replay } from './replay';

export interface Programmes {
  readonly adoption: Adoption;
  /** Those that revisions have replaced, the oldest first. */
  readonly earlier: readonly SignedProgramme[];
}

/** A line as it is given. Without a `job`, it goes to one of its stand that it fits. */
export interface Entry extends Omit<WorkDone, 'block'> {
  readonly place?: Place;
}

export interface Recorded {
  readonly record: readonly WorkDone[];
  readonly added: number;
  readonly replaced: number;
}

export const NO_FIGURES = { areaHa: null, volumeM3: null, cost: null, income: null, treesHa: null } as const;

export const entryFor = ({ id, stand, kind, operation }: AdoptedJob, year: number): Entry => ({
  ...NO_FIGURES,
  year,
  stand,
  kind,
  operation,
  job: id,
});

type Named = Pick<WorkDone, 'kind' | 'operation'>;

export function isSameWork(one: Named, other: Named): boolean {
  const names = other.operation.split(', ');
  return (
    one.kind === other.kind &&
    (one.kind !== 'tending' || one.operation.split(', ').some((name) => names.includes(name)))
  );
}

/** What the lines of one job come to. A total is unknown unless all its parts are known. */
export function addedUp(lines: readonly WorkDone[]): WorkDone {
  const total = (key: 'areaHa' | 'volumeM3' | 'cost' | 'income') =>
    lines.some((line) => line[key] === null) ? null : sumOf(lines, (line) => line[key] ?? 0);
  const last = lines.reduce((latest, line) => (line.year >= latest.year ? line : latest));
  return {
    ...last,
    areaHa: total('areaHa'),
    volumeM3: total('volumeM3'),
    cost: total('cost'),
    income: total('income'),
  };
}

export const FIGURES = Object.keys(NO_FIGURES) as (keyof typeof NO_FIGURES)[];

/** As a file rounds them. */
const saysTheSame = (one: Entry, other: WorkDone) =>
  one.year === other.year &&
  FIGURES.every((key) => one[key] === other[key] || Math.abs((one[key] ?? NaN) - (other[key] ?? NaN)) < 1e-4);

class Recorder {
  private readonly stands;
  private readonly jobsOn: Map<string, AdoptedJob[]>;
  private readonly jobs: Map<string, AdoptedJob>;
  private readonly wholeIds = new Map<string, string>();
  private readonly earlierOn: Map<string, WorkDone[]>;
  private readonly firstYear: number;

  constructor(private readonly programmes: Programmes) {
    const { adoption, earlier } = programmes;
    const { stands } = adoption.plan.source;
    this.stands = byStandOrPart(stands, (stand) => stand);
    for (const stand of stands) this.wholeIds.set(stand.id, wholeIdOf(stand));
    this.jobs = new Map(adoption.jobs.map((job) => [job.id, job]));
    this.jobsOn = groupBy(adoption.jobs, ({ stand }) => this.wholeOf(stand));
    this.earlierOn = groupBy(
      earlier.flatMap(({ record }) => record),
      ({ stand }) => this.wholeOf(stand),
    );
    this.firstYear = (earlier.at(0) ?? adoption).startYear;
  }

  /** A part that has since merged is known by its name alone. */
  wholeOf(id: string): string {
    return this.wholeIds.get(id) ?? (this.stands.has(id) ? id : id.replace(/\/\d+$/, ''));
  }

  isSameLine(one: Entry, other: WorkDone): boolean {
    const [whole, otherWhole] = [this.wholeOf(one.stand), this.wholeOf(other.stand)];
    const isSameLand =
      one.stand === other.stand || (whole === otherWhole && (one.stand === whole || other.stand === whole));
    return one.year === other.year && isSameLand && isSameWork(one, other);
  }

  /** Whether a file gives again what a revision has taken in. The rest of a job that was begun by then is new work. */
  isInEarlier(entry: Entry): boolean {
    const lines = entry.place ? (this.earlierOn.get(this.wholeOf(entry.stand)) ?? []) : [];
    return lines.some((line) => {
      const mayBeTheRest =
        this.jobs.has(line.job ?? '') && !(Math.abs((entry.areaHa ?? NaN) - (line.areaHa ?? NaN)) < 1e-4);
      return (
        line.year === entry.year &&
        !mayBeTheRest &&
        (entry.job === null ? isSameWork(entry, line) : line.job === entry.job)
      );
    });
  }

  faultOf(entry: Entry, thisYear: number): Fault | undefined {
    const { year, stand } = entry;
    const job = this.jobs.get(entry.job ?? '');
    if (entry.job !== null && !job) return { code: 'unknownJob', job: entry.job };
    if (job && (this.wholeOf(job.stand) !== this.wholeOf(stand) || !isSameWork(entry, job)))
      return { code: 'jobElsewhere', job: job.id, stand: job.stand, operation: job.operation };
    if (!job && !this.stands.has(stand)) return { code: 'notPlanned', stand };
    if (year > thisYear) return { code: 'yearToCome', year, thisYear };
    return year < this.firstYear ? { code: 'beforeProgramme', year, firstYear: this.firstYear } : undefined;
  }

  /** The entry as lines of the record: one, unless it covers several jobs of its stand. `others` are that stand's. */
  linesOf(entry: Entry, others: readonly WorkDone[]): WorkDone[] {
    const { year, stand, kind, operation, areaHa, volumeM3, cost, income, treesHa } = entry;
    const line = { year, stand, kind, operation, areaHa, volumeM3, cost, income, treesHa };
    const leftHa = (job: AdoptedJob) =>
      job.areaHa - sumOf(others, (other) => (other.job === job.id ? (other.areaHa ?? job.areaHa) : 0));
    const yearsOff = ({ time }: AdoptedJob) => Math.abs(this.programmes.adoption.startYear + time - year);
    const fitting = (this.jobsOn.get(this.wholeOf(stand)) ?? [])
      .filter((job) =>
        entry.job === null ? isSameWork(entry, job) && leftHa(job) > NEAR_ENOUGH * job.areaHa : job.id === entry.job,
      )
      .filter((job) => entry.job !== null || stand === job.stand || stand === this.wholeOf(stand))
      .sort(
        (a, b) =>
          yearsOff(a) - yearsOff(b) || Math.abs(leftHa(a) - (areaHa ?? 0)) - Math.abs(leftHa(b) - (areaHa ?? 0)),
      );
    const together = fitting.filter(({ time }) => time === fitting[0].time);
    const allHa = sumOf(together, leftHa);
    const coversAll = together.length > 1 && Math.abs((areaHa ?? allHa) - allHa) <= NEAR_ENOUGH * allHa;
    const lines = (coversAll ? together : fitting.slice(0, 1)).map((job): WorkDone => {
      const part = (amount: number | null) => amount && amount * (coversAll ? leftHa(job) / allHa : 1);
      const isWithin = coversAll || (areaHa ?? 0) <= totalAreaHa(this.stands.get(job.stand) ?? []);
      const figures = { areaHa: part(areaHa), volumeM3: part(volumeM3), cost: part(cost), income: part(income) };
      return {
        ...line,
        ...figures,
        stand: isWithin ? job.stand : stand,
        block: job.block,
        operation: job.operation,
        job: job.id,
      };
    });
    return lines.length > 0 ? lines : [{ ...line, block: this.stands.get(stand)?.[0].block ?? '', job: null }];
  }

  /** The same work cannot cover more than its stand, in one year or for one job. */
  excessIn(lines: readonly WorkDone[]): Fault | undefined {
    const stand = this.wholeOf(lines[0].stand);
    const standHa = totalAreaHa(this.stands.get(stand) ?? []);
    const groups = [
      ...groupBy(lines, ({ year, operation }) => `${year} ${operation}`).values(),
      ...groupBy(
        lines.filter(({ job }) => job),
        ({ job }) => job,
      ).values(),
    ];
    const areaHa = Math.max(
      ...groups.map((group) => (group.length > 1 ? sumOf(group, (line) => line.areaHa ?? 0) : 0)),
    );
    return areaHa > (1 + NEAR_ENOUGH) * standHa ? { code: 'moreThanStand', stand, areaHa, standHa } : undefined;
  }
}

/** An entry replaces what is on record for its job, or else for the same work on the same stand in the same year. */
export function withEntries(programmes: Programmes, given: readonly Entry[], thisYear: number): Checked<Recorded> {
  const { adoption } = programmes;
  const recorder = new Recorder(programmes);
  const entries = given.filter((entry) => !recorder.isInEarlier(entry));
  const checked = entries.map((entry) => ({ entry, fault: recorder.faultOf(entry, thisYear) }));
  const faults = checked.flatMap(({ entry, fault }) => (fault ? [{ ...fault, ...entry.place }] : []));
  const sound = checked.flatMap(({ entry, fault }) => (fault ? [] : [entry]));
  const byWhole = <Line extends { stand: string }>(lines: readonly Line[]) =>
    groupBy(lines, ({ stand }) => recorder.wholeOf(stand));
  const [before, withAreas] = [byWhole(adoption.record), groupBy(recordWithAreas(adoption), ({ job }) => job)];
  const places = new Map<WorkDone, Place | undefined>();
  const gone = new Set<WorkDone>();
  for (const [stand, ofStand] of byWhole(sound)) {
    const distinct = ofStand.filter(
      (entry, at) => ofStand.findIndex((other) => dequal({ ...other, place: null }, { ...entry, place: null })) === at,
    );
    // The workbook has one row for a job that was done in several goes, and loading it unchanged must not join them.
    const changed = distinct.filter((entry) => {
      const lines = entry.job === null ? undefined : withAreas.get(entry.job);
      const isAlone = distinct.every((other) => other === entry || other.job !== entry.job);
      return !lines || !isAlone || !saysTheSame(entry, addedUp(lines));
    });
    const old = before.get(stand) ?? [];
    for (const line of old)
      if (changed.some((entry) => (entry.job === null ? recorder.isSameLine(entry, line) : entry.job === line.job)))
        gone.add(line);
    const lines = old.filter((line) => !gone.has(line));
    for (const entry of changed.sort((a, b) => Number(a.job === null) - Number(b.job === null) || a.year - b.year))
      for (const line of recorder.linesOf(entry, lines)) places.set(lines[lines.push(line) - 1], entry.place);
    const excess = changed.length > 0 ? recorder.excessIn(lines) : undefined;
    if (excess) faults.push({ ...excess, ...changed.at(-1)?.place });
  }

  const record = [...adoption.record.filter((line) => !gone.has(line)), ...places.keys()];
  for (const { line, fault } of replay({ ...adoption, record }).faults) {
    // A line that stood before is wrong only because of a new one on its stand.
    const culprit = places.has(record[line])
      ? record[line]
      : record.findLast(({ stand }) => recorder.wholeOf(stand) === recorder.wholeOf(record[line].stand));
    faults.push({ ...fault, ...(culprit && places.get(culprit)) });
  }
  if (faults.length > 0) return refused(faults.sort((a, b) => (a.row ?? 0) - (b.row ?? 0)));
  const count = given.length - entries.length;
  const replaced = Math.min(gone.size, places.size);
  return accepted(
    { record, added: places.size - replaced, replaced },
    count > 0 ? [{ code: 'recordedEarlier', count }] : [],
  );
}

/** No recorded work may lie ahead of a revision's first year. */
export const earliestStart = ({ adoption }: Programmes): number =>
  adoption.record.reduce((latest, { year }) => Math.max(latest, year), adoption.startYear);
