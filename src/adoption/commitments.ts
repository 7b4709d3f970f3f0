// Keeping to a programme, in the planner's own terms: each stand is divided by what it awaits, and each share is locked.
import { curvesOf, totalAreaHa, type Forest, type Locks, type Shifts, type Stand } from '../forest/forest';
import { groupBy } from '../forest/group-by';
import { periodAt, periodNumbers } from '../forest/horizon';
import type { BoundRule, Settings } from '../forest/settings';
import { sumOf } from '../plan/outlook';
import { piecesByStand, type Piece } from '../plan/plan';
import { silviculturesFor } from '../prescriptions/check-scenario';
import { countCutLists, nextSteps, sharedByAlikeStands } from '../prescriptions/cut-lists';
import type { Adoption } from './adoption';
import type { Share } from './forest-after';

/** One share of a stand, with the locks that hold it to the programme. */
interface Held {
  readonly areaHa: number;
  readonly locks: Locks;
  /** That of its outstanding final cut, in years from today. */
  readonly cutTime: number | null;
  readonly hasJobs: boolean;
}

export interface Keeping {
  readonly adoption: Adoption;
  readonly forest: Forest;
  /** By stand. */
  readonly shares: readonly (readonly Share[])[];
  readonly settings: Settings;
  readonly scenario: string;
  readonly startYear: number;
}

/** A stand, by its number; or the limit on new cuts in the period in which the old programme ends. */
export type Commitment = number | 'newCuts';

/** The years of the adopted programme that remain. */
export const yearsLeft = ({ adoption, startYear }: Pick<Keeping, 'adoption' | 'startYear'>): number =>
  Math.max(0, adoption.startYear + adoption.yearCount - startYear);

const union = (some: readonly number[], others: readonly number[]) =>
  [...new Set([...some, ...others])].sort((a, b) => a - b);

export class Commitments {
  /** By stand. */
  private readonly held: (readonly Held[])[];
  private readonly hasCutList: (stand: Stand) => boolean;
  /** The periods that end within the years that remain. */
  private readonly closedPeriods: number[];

  constructor(private readonly keeping: Keeping) {
    const { forest, settings } = keeping;
    this.hasCutList = sharedByAlikeStands((stand) => countCutLists(stand, settings) > 0);
    this.closedPeriods = periodNumbers(settings).filter(
      (period) => period * settings.periodYears <= yearsLeft(keeping),
    );
    this.held = forest.stands.map((stand, index) => this.hold(stand, keeping.shares[index]));
  }

  /** Whether another silviculture would bring other work to the stand before this time. */
  private worksDiffer(stand: Stand, before: number): boolean {
    const { forest, settings, scenario } = this.keeping;
    const works = silviculturesFor(forest.yields, stand, settings, scenario).map((silviculture) => {
      const { ages = [], thinningM3Ha = [], costHa = [] } = curvesOf(forest.yields, stand, silviculture)?.present ?? {};
      const isSoon = (age: number, row: number) =>
        age >= stand.age && age < stand.age + before && (thinningM3Ha[row] > 0 || costHa[row] !== 0);
      return ages.flatMap((age, row) => (isSoon(age, row) ? [age, thinningM3Ha[row], costHa[row]] : [])).join();
    });
    return works.some((work) => work !== works[0]);
  }

  private holdShare(stand: Stand, { areaHa, silviculture, jobs }: Share): Held {
    const { adoption, forest, settings, scenario, startYear } = this.keeping;
    const cut = jobs.find(({ kind }) => kind === 'final cut');
    const time = cut ? Math.max(0, adoption.startYear + cut.time - startYear) : null;
    const period = time === null ? null : periodAt(settings, time);
    const own = stand.locks;
    const wanted = [
      ...(period === null
        ? []
        : [
            {
              cutIn: union(own.cutIn, [period]),
              noCutIn: union(own.noCutIn, periodNumbers(settings).slice(0, period - 1)),
            },
          ]),
      { cutIn: own.cutIn, noCutIn: union(own.noCutIn, this.closedPeriods) },
    ];
    const cuts = wanted.find((locks) => this.hasCutList({ ...stand, locks: { ...own, ...locks } }));
    const isNeeded =
      (jobs.length > 0 || this.worksDiffer(stand, yearsLeft(this.keeping))) &&
      silviculturesFor(forest.yields, stand, settings, scenario).includes(silviculture);
    const locks = { ...own, ...cuts, ...(isNeeded && { silviculture }) };
    return { areaHa, locks, cutTime: cuts === wanted[0] ? time : null, hasJobs: jobs.length > 0 };
  }

  /** The real stand must keep the area rules: a share too small to be cut is never cut, or else goes with the largest. */
  private hold(stand: Stand, shares: readonly Share[]): Held[] {
    const { settings } = this.keeping;
    const byLocks = groupBy(
      shares.map((share) => this.holdShare(stand, share)),
      ({ locks, cutTime: time }) => JSON.stringify([locks, time]),
    );
    const all = [...byLocks.values()]
      .map((same) => ({ ...same[0], areaHa: totalAreaHa(same), hasJobs: same.some(({ hasJobs }) => hasJobs) }))
      .sort((a, b) => b.areaHa - a.areaHa);
    if (all.length <= 1) return all.map((one) => ({ ...one, areaHa: stand.areaHa }));
    const [largest] = all;
    const { silviculture } =
      settings.allocation === 'split'
        ? { silviculture: undefined }
        : largest.locks.silviculture === null
          ? shares[0]
          : largest.locks;
    // A new cut in the period of a promised one would become part of that job.
    const promised = all.flatMap(({ cutTime }) => (cutTime === null ? [] : periodAt(settings, cutTime)));
    const apart = all.flatMap((one): Held[] => {
      const isSmall = one.areaHa < Math.min(settings.minHarvestArea, stand.areaHa) * (1 - 1e-7);
      const locks = {
        ...one.locks,
        ...(silviculture && { silviculture }),
        ...(isSmall && { noCutIn: periodNumbers(settings) }),
      };
      const waiting = one.cutTime === null ? [{ ...locks, noCutIn: union(locks.noCutIn, promised) }] : [];
      const possible = [...waiting, locks].find((some) => this.hasCutList({ ...stand, locks: some }));
      return possible ? [{ ...one, locks: possible }] : [];
    });
    if (apart.length === 0 || settings.allocation === 'whole-stand') return [{ ...largest, areaHa: stand.areaHa }];
    return [{ ...apart[0], areaHa: stand.areaHa - totalAreaHa(apart.slice(1)) }, ...apart.slice(1)];
  }

  /** Those that a plan made afresh does not keep. The ones whose release costs no promised job come first. */
  brokenBy(pieces: readonly Piece[]): Commitment[] {
    const keeps = ({ silviculture, cuts }: Piece, { locks }: Held) =>
      (locks.silviculture ?? silviculture) === silviculture &&
      locks.cutIn.every((period) => cuts.includes(period)) &&
      !cuts.some((period) => locks.noCutIn.includes(period));
    const byStand = piecesByStand(this.held.length, pieces);
    const broken = [...this.held.keys()].filter(
      (stand) =>
        this.held[stand].length > 1 ||
        this.held[stand].some((held) => !byStand[stand].every((piece) => keeps(piece, held))),
    );
    const hasJobs = (stand: number) => Number(this.held[stand].some((held) => held.hasJobs));
    return ['newCuts', ...broken.sort((a, b) => hasJobs(a) - hasJobs(b))];
  }

  /**
   * In the period in which the old programme ends, new cuts have only the years after it. They get what the adopted plan
   * had for those years, or a whole period's cuts would crowd into them.
   */
  private limitOnNewCuts(held: readonly (Held & { stand: Stand })[]): BoundRule[] {
    const { adoption, settings, startYear } = this.keeping;
    const [left, period] = [yearsLeft(this.keeping), this.closedPeriods.length + 1];
    if (left % settings.periodYears === 0 || period > settings.periods) return [];
    const old = adoption.plan.settings;
    const oldPeriods = Array.from({ length: period * settings.periodYears - left }, (_, year) =>
      periodAt(old, startYear - adoption.startYear + left + year),
    );
    const usualHa = sumOf(
      adoption.plan.pieces,
      ({ areaHa, cuts }) => (areaHa * oldPeriods.filter((one) => cuts.includes(one)).length) / old.periodYears,
    );
    const mustBeCut = sharedByAlikeStands((stand) => {
      const [{ nextCuts, mayStand }] = nextSteps(stand, settings);
      return !mayStand && nextCuts.every((one) => one === period);
    });
    const dueHa = sumOf(held, ({ stand }) => (mustBeCut(stand) ? stand.areaHa : 0));
    return [{ rule: 'bound', measure: 'cutArea', periods: [period], max: dueHa + usualHa + 1e-6 }];
  }

  /** The forest and settings to plan with all but these commitments, and the way back to the real stands. */
  problem(released: readonly Commitment[], shifts?: Shifts) {
    const { forest, settings } = this.keeping;
    const free = new Set(released);
    const held = forest.stands.flatMap((whole, index) => {
      const shares =
        free.has(index) || this.held[index].length === 0
          ? [{ ...whole, cutTime: null, hasJobs: false }]
          : this.held[index];
      return shares.map((one) => ({ ...one, index, stand: { ...whole, areaHa: one.areaHa, locks: one.locks } }));
    });
    const promised = {
      wholeHa: held.map(({ index }) => forest.stands[index].areaHa),
      cutTimes: held.map((one) => one.cutTime),
      shifts,
    };
    const onRealStands = (pieces: readonly Piece[]): Piece[] =>
      [
        ...groupBy(pieces, ({ stand, silviculture, cuts }) =>
          [held[stand].index, silviculture, ...cuts].join(),
        ).values(),
      ].map((same) => ({
        ...same[0],
        stand: held[same[0].stand].index,
        areaHa: totalAreaHa(same),
      }));
    return {
      forest: { ...forest, stands: held.map(({ stand }) => stand), promised },
      settings: { ...settings, rules: [...settings.rules, ...(free.has('newCuts') ? [] : this.limitOnNewCuts(held))] },
      onRealStands,
    };
  }
}
