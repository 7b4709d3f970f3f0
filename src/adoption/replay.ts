// Lays the record on the land, hectare by hectare. All that is known of what is done, and of what stands, comes from here.
import type { Curve } from '../forest/curve';
import type { Fault } from '../forest/faults';
import { curvesOf, totalAreaHa } from '../forest/forest';
import { byStandOrPart } from '../forest/parts';
import type { PastThinning } from '../forest/past';
import { sumOf } from '../plan/outlook';
import type { AdoptedJob, Adoption, WorkDone } from './adoption';

/** Work within this share of a job's area completes it. */
export const NEAR_ENOUGH = 0.1;
/** Areas are shown, and so written down, to a tenth of a hectare. */
const ROUNDING_HA = 0.05 + 1e-9;
const CRUMB_HA = 1e-9;
/** A crop that came of a recorded cut or loss cannot be cut again this young. */
const YOUNG_YEARS = 20;
/** Unplanned work takes the place of the same work on the curve, if that is no further off. */
const STANDS_IN_YEARS = 10;

/** Land of one piece of the plan on which the same things have been done. */
export interface Patch {
  readonly piece: number;
  readonly areaHa: number;
  /** The cut or loss that has ended the crop that the plan began with. */
  readonly ended?: { readonly year: number; readonly byLoss: boolean };
  /** Ids. */
  readonly jobsDone: readonly string[];
  /** The ages on their curves of the work that is done: on the plan's first crop, and on the next. */
  readonly doneAges: readonly [first: readonly number[], next: readonly number[]];
  /** Of the crop that now stands. */
  readonly thinnings: readonly (Omit<PastThinning, 'yearsAgo'> & { readonly year: number })[];
  /** Later entries of a shelterwood. */
  readonly removals: number;
}

export interface Replay {
  /** By piece of the plan. */
  readonly patches: readonly (readonly Patch[])[];
  /** By line of the record. */
  readonly areasHa: readonly number[];
  readonly faults: readonly { readonly line: number; readonly fault: Fault }[];
}

/** Whether a job has still to be done on this land, and the crop that it is for is there or still to come. */
export function awaits(patch: Patch, job: AdoptedJob): boolean {
  const hasCrop = job.followsCut ? !patch.ended?.byLoss : !patch.ended;
  return hasCrop && job.pieces.includes(patch.piece) && !patch.jobsDone.includes(job.id);
}

/** Within a year, a crop is tended before it is felled, and the next one after that. */
const turnOf = ({ kind }: WorkDone, job: AdoptedJob | undefined) =>
  job?.followsCut ? 2 : kind === 'final cut' || kind === 'loss' ? 1 : 0;

class Land {
  readonly patches: Patch[][];
  private readonly piecesOn: Map<string, number[]>;

  constructor(private readonly adoption: Adoption) {
    const { pieces, forest } = adoption.plan;
    this.patches = pieces.map(({ areaHa }, piece) => [
      { piece, areaHa, jobsDone: [], doneAges: [[], []], thinnings: [], removals: 0 },
    ]);
    this.piecesOn = byStandOrPart([...pieces.keys()], (piece) => forest.stands[pieces[piece].stand]);
  }

  /** Of a stand, or of one part of it. */
  on(stand: string): Patch[] {
    return (this.piecesOn.get(stand) ?? []).flatMap((piece) => this.patches[piece]);
  }

  /** The year in which a recorded cut or loss began the crop that now stands, if one did. */
  private begunIn({ piece, ended }: Patch): number | undefined {
    const { plan, startYear } = this.adoption;
    const { age, past } = plan.source.stands[plan.pieces[piece].stand];
    return ended?.year ?? (past && past.inventoryYearsAgo >= age ? startYear - age : undefined);
  }

  private isFelled(patch: Patch, year: number): boolean {
    return patch.ended !== undefined || year - (this.begunIn(patch) ?? -Infinity) < YOUNG_YEARS;
  }

  /** The age on the patch's own curve of work that was not planned, if the curve has such work near that time. */
  private ageOnCurve({ piece, ended, doneAges }: Patch, { kind, operation, year }: WorkDone): number | undefined {
    const { plan, startYear } = this.adoption;
    const { stand, silviculture } = plan.pieces[piece];
    const curves = curvesOf(plan.forest.yields, plan.forest.stands[stand], silviculture);
    const [curve, firstAge] = ended ? [curves?.regen, 0] : [curves?.present, plan.forest.stands[stand].age];
    const age = firstAge + year - (ended?.year ?? startYear);
    const isSuch = ({ thinningM3Ha, removalM3Ha, operations }: Curve, row: number) =>
      kind === 'thinning'
        ? thinningM3Ha[row] > (removalM3Ha?.[row] ?? 0)
        : operations[row].split(', ').includes(operation);
    return curve?.ages.find(
      (one, row) =>
        one >= firstAge && one <= age + STANDS_IN_YEARS && isSuch(curve, row) && !doneAges[ended ? 1 : 0].includes(one),
    );
  }

  private worked(given: Patch, work: WorkDone, job: AdoptedJob | undefined, areaHa: number): Patch {
    const { kind, year, treesHa, volumeM3 } = work;
    const patch = job ? { ...given, jobsDone: [...given.jobsDone, job.id] } : given;
    const [first, next] = patch.doneAges;
    if (kind === 'loss')
      return { ...patch, ended: { year, byLoss: true }, doneAges: [first, []], thinnings: [], removals: 0 };
    if (kind === 'final cut') return { ...patch, ended: { year, byLoss: false }, thinnings: [], removals: 0 };
    if (kind === 'removal cut') return { ...patch, removals: patch.removals + 1 };
    const age = job?.cropAge ?? this.ageOnCurve(patch, work);
    const ages = age === undefined ? [] : [age];
    const silviculture =
      job && !job.pieces.includes(patch.piece)
        ? job.silvicultures[0]
        : this.adoption.plan.pieces[patch.piece].silviculture;
    const thinning = {
      year,
      silviculture,
      treesHa,
      m3Ha: volumeM3 === null ? null : volumeM3 / areaHa,
      scheduled: age !== undefined,
    };
    return {
      ...patch,
      doneAges: (job ? job.followsCut : patch.ended) ? [first, [...next, ...ages]] : [[...first, ...ages], next],
      thinnings: kind === 'thinning' ? [...patch.thinnings, thinning] : patch.thinnings,
    };
  }

  /** Where work can have been, the likeliest first: the plan gives hectares, not boundaries. */
  private placesFor({ kind, stand, year }: WorkDone, job: AdoptedJob | undefined): Patch[] {
    const isOpen = (patch: Patch) => {
      if (kind === 'final cut') return !this.isFelled(patch, year);
      return (
        !job ||
        (!patch.jobsDone.includes(job.id) &&
          (job.followsCut ? awaits(patch, job) || patch.ended?.byLoss === false : !patch.ended))
      );
    };
    // Tending and later entries that nobody planned follow a cut. Anything else takes the old crop first.
    const wantsCut = job ? job.followsCut : kind === 'tending' || kind === 'removal cut';
    const merit = (patch: Patch) =>
      2 * Number(job?.pieces.includes(patch.piece) === true) + Number((patch.ended !== undefined) === wantsCut);
    return this.on(stand)
      .filter(isOpen)
      .sort((a, b) => merit(b) - merit(a) || b.areaHa - a.areaHa);
  }

  /** Returns the area that the line comes to, or why it cannot be right. */
  apply(work: WorkDone, job: AdoptedJob | undefined): number | Fault {
    const { stand, kind } = work;
    const all = this.on(stand);
    const [places, standHa] = [this.placesFor(work, job), totalAreaHa(all)];
    const leftHa = job ? totalAreaHa(all.filter((patch) => awaits(patch, job))) : 0;
    const statedHa = work.areaHa ?? (job ? leftHa || job.areaHa : standHa);
    if (statedHa > standHa + ROUNDING_HA) return { code: 'moreThanStand', stand, areaHa: statedHa, standHa };
    const completes =
      job !== undefined && leftHa > 0 && Math.abs(statedHa - leftHa) <= NEAR_ENOUGH * job.areaHa + CRUMB_HA;
    let wantedHa = completes ? leftHa : statedHa;
    const standingHa = totalAreaHa(places);
    if (kind === 'final cut' && (standingHa === 0 || wantedHa > standingHa + ROUNDING_HA))
      return { code: 'secondCut', stand, standingHa, year: Math.max(...all.map((patch) => this.begunIn(patch) ?? 0)) };
    for (const patch of places) {
      if (wantedHa < CRUMB_HA || (patch !== places[0] && !completes && wantedHa < ROUNDING_HA)) break;
      const areaHa = patch.areaHa < wantedHa + ROUNDING_HA ? patch.areaHa : wantedHa;
      const rest = areaHa < patch.areaHa ? [{ ...patch, areaHa: patch.areaHa - areaHa }] : [];
      const ofPiece = this.patches[patch.piece];
      ofPiece.splice(ofPiece.indexOf(patch), 1, this.worked({ ...patch, areaHa }, work, job, statedHa), ...rest);
      wantedHa -= areaHa;
    }
    return statedHa;
  }
}

const known = new WeakMap<Adoption, Replay>();

export function replay(adoption: Adoption): Replay {
  const found = known.get(adoption);
  if (found) return found;
  const land = new Land(adoption);
  const jobs = new Map(adoption.jobs.map((job) => [job.id, job]));
  const lines = adoption.record.map((work, line) => ({ work, line, job: jobs.get(work.job ?? '') }));
  const [areasHa, faults] = [lines.map(() => 0), [] as Replay['faults'][number][]];
  for (const { work, line, job } of lines.sort(
    (a, b) => a.work.year - b.work.year || turnOf(a.work, a.job) - turnOf(b.work, b.job),
  )) {
    const areaHa = land.apply(work, job);
    if (typeof areaHa === 'number') areasHa[line] = areaHa;
    else faults.push({ line, fault: areaHa });
  }
  const replayed = { patches: land.patches, areasHa, faults };
  known.set(adoption, replayed);
  return replayed;
}

/** The hectares on which a job is still to be done. */
export function outstandingHa(adoption: Adoption, job: AdoptedJob): number {
  const { patches } = replay(adoption);
  return sumOf(job.pieces, (piece) => totalAreaHa(patches[piece].filter((patch) => awaits(patch, job))));
}

/** The record with every area filled in. */
export function recordWithAreas(adoption: Adoption): WorkDone[] {
  const { areasHa } = replay(adoption);
  return adoption.record.map((work, line) => ({ ...work, areaHa: areasHa[line] }));
}
