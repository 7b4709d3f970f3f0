// What stands on a patch of land at the start of a revision.
import { grownForward, isUndone, pastOf } from '../forest/aging';
import { cropAt, priceFactorAt, type Curve } from '../forest/curve';
import { curveName, curvesOf, UNSTATED, type Stand, type YieldTable } from '../forest/forest';
import type { OldTrees, Past } from '../forest/past';
import { entriesOf, type Settings } from '../forest/settings';
import { tableCurvesAfter } from '../growth/carry-on';
import { modelOf, type CurveSources } from '../growth/models';
import type { Growth } from '../growth/source';
import { rotationsOfStand } from '../plan/stand-settings';
import type { Adoption } from './adoption';
import type { Patch } from './replay';

export interface Passage {
  readonly adoption: Adoption;
  /** The project's own, which may have been changed since it was adopted. */
  readonly settings: Settings;
  readonly yields: YieldTable | null;
  readonly growth: Growth;
  readonly startYear: number;
}

const finite = (age: number) => (age < Infinity ? { deadlineAge: age } : {});

/** With no work done. */
export function aged(stand: Stand, { adoption, settings, startYear }: Passage): Stand {
  const years = startYear - adoption.startYear;
  return years === 0
    ? stand
    : {
        ...grownForward(stand, years),
        ...finite(Math.min(stand.deadlineAge ?? Infinity, rotationsOfStand(settings, stand).deadline)),
      };
}

function oldTreesOf(felled: Curve, age: number, settings: Settings): OldTrees {
  const { standingM3Ha, conesKgHa } = cropAt(felled, age);
  const [first, ...later] = entriesOf(settings);
  return {
    conesKgHa: first.cones * conesKgHa,
    ...(felled.priceFactor && { priceFactor: priceFactorAt(felled, age) }),
    entries: later.map(({ after, volume, cones }) => ({
      age: after,
      m3Ha: volume * standingM3Ha,
      conesKgHa: cones * conesKgHa,
    })),
  };
}

function afterRemovals(oldTrees: OldTrees | null, count: number): OldTrees | null {
  if (!oldTrees || count >= oldTrees.entries.length) return null;
  return count === 0
    ? oldTrees
    : { ...oldTrees, conesKgHa: oldTrees.entries[count - 1].conesKgHa, entries: oldTrees.entries.slice(count) };
}

/** The age from which work is still owed: that of the first row of the plan's own curve that has some, or else today's. */
function firstOwedAge(curve: Curve, firstAge: number, today: number, past: Past): number {
  const hasWork = (row: number) =>
    curve.costHa[row] !== 0 ||
    curve.operations[row] !== '' ||
    curve.thinningM3Ha[row] > (curve.removalM3Ha?.[row] ?? 0);
  const owed = curve.ages.find((age, row) => age >= firstAge && age < today && isUndone(past, age) && hasWork(row));
  // The plan's first row holds all that was owed before it.
  return owed === firstAge ? past.dueFromAge : Math.max(past.dueFromAge, owed ?? today);
}

/** The name of the table's curve that a silviculture has really meant for this crop. */
function curveFollowed(sources: CurveSources, stand: Stand, silviculture: string): string {
  const set = stand.past && !modelOf(sources, stand) && sources.yields?.curves.get(curveName(stand, 'curve'));
  return (set ? tableCurvesAfter(set, stand.age, pastOf(stand)).get(silviculture)?.of : undefined) ?? silviculture;
}

function newCropOn(stand: Stand, age: number, oldTrees: OldTrees | null, settings: Settings): Stand {
  const { treesHa, dgCm, heightM, volumeM3Ha } = UNSTATED;
  const seedlings = {
    ...stand,
    treesHa,
    dgCm,
    heightM,
    volumeM3Ha,
    age: 0,
    curve: stand.regenCurve,
    past: undefined,
    deadlineAge: undefined,
  };
  return grownForward(
    { ...seedlings, past: { ...pastOf(seedlings), oldTrees }, ...finite(rotationsOfStand(settings, stand).longest) },
    age,
  );
}

/** `stand` is the project's, and so has any correction. The area is left to the caller. */
export function cropAfter(stand: Stand, patch: Patch, passage: Passage): Stand {
  const { adoption, startYear } = passage;
  const { forest, pieces, settings } = adoption.plan;
  const { silviculture, stand: index } = pieces[patch.piece];
  const planned = forest.stands[index];
  const curves = curvesOf(forest.yields, planned, silviculture);
  const { ended, removals } = patch;
  const isUntouched = !ended && removals === 0 && patch.doneAges[0].length + patch.thinnings.length === 0;
  if (!curves || (isUntouched && startYear === adoption.startYear)) return aged(stand, passage);

  const oldTrees =
    ended && !ended.byLoss ? oldTreesOf(curves.present, planned.age + ended.year - adoption.startYear, settings) : null;
  const crop = ended ? newCropOn(stand, startYear - ended.year, oldTrees, passage.settings) : aged(stand, passage);
  const before = ended ? pastOf(crop) : { ...pastOf(crop), dueFromAge: pastOf(stand).dueFromAge };
  const [curve, firstAge, ages] = ended
    ? [curves.regen, 0, patch.doneAges[1]]
    : [curves.present, planned.age, patch.doneAges[0]];
  const done = {
    ...before,
    dueFromAge: ages.includes(firstAge) ? Math.max(firstAge, ended ? 0 : stand.age) + 1 : before.dueFromAge,
    doneAges: [...before.doneAges, ...ages],
  };
  const dueFromAge = firstOwedAge(curve, firstAge, crop.age, done);
  const thinnings = patch.thinnings.map(({ year, ...thinning }) => ({ ...thinning, yearsAgo: startYear - year }));
  const followed = thinnings.findLast(({ scheduled }) => scheduled)?.silviculture ?? silviculture;
  const past: Past = {
    ...before,
    dueFromAge,
    doneAges: [...new Set(done.doneAges)].filter((age) => age >= dueFromAge).sort((a, b) => a - b),
    silviculture: ended ? followed : curveFollowed(passage, stand, followed),
    thinnings: [...before.thinnings, ...thinnings],
    oldTrees: afterRemovals(before.oldTrees, removals),
  };
  return { ...crop, past };
}
