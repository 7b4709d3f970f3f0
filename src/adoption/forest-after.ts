// The forest at the start of a revision, and where on it the adopted programme's outstanding work lies.
import { compareNames } from '../forest/compare-names';
import { totalAreaHa, wholeIdOf, type Parcel, type Stand } from '../forest/forest';
import { groupBy } from '../forest/group-by';
import { byStandOrPart } from '../forest/parts';
import { speciesOfStand } from '../forest/species';
import { modelOf } from '../growth/models';
import { figuresToday } from '../growth/today';
import type { AdoptedJob } from './adoption';
import type { Change } from './changes';
import { aged, cropAfter, type Passage } from './crop-after';
import { lockChanges, withLocksMoved } from './new-periods';
import { awaits, replay } from './replay';

/** Some of a stand's area, with the silviculture that the adopted plan gave it and the jobs that it still awaits. */
export interface Share {
  readonly areaHa: number;
  readonly silviculture: string;
  readonly jobs: readonly AdoptedJob[];
}

export interface RevisedStand {
  readonly stand: Stand;
  /** None for a stand that the adopted plan did not have. */
  readonly shares: readonly Share[];
}

interface Crop extends RevisedStand {
  /** The project's stand or part that it was. */
  readonly from: Stand;
  /** The ages of the work that this programme has seen done on it. */
  readonly workedAges: readonly number[];
}

/** Crops are alike if the same has happened to them. What was only planned for them does not count. */
function likenessOf({ stand }: Crop, passage: Passage): string {
  const { past } = stand;
  const underTable = modelOf(passage, stand) ? null : figuresToday(passage, 1, stand).volumeM3Ha?.value.toPrecision(9);
  const events = past && [past.inventoryYearsAgo, past.doneAges, past.thinnings, past.oldTrees];
  const { age, site, curve, regenCurve, harvestable, treesHa, dgCm, volumeM3Ha, coneFactor, locks, block } = stand;
  return JSON.stringify([
    age,
    site,
    curve,
    regenCurve,
    harvestable,
    treesHa,
    dgCm,
    volumeM3Ha,
    coneFactor,
    locks,
    block,
    speciesOfStand(stand),
    events,
    underTable,
  ]);
}

/** Alike crops are one part, unless some have had work that others are still owed. */
function partsOf(crops: readonly Crop[], passage: Passage): Crop[][] {
  if (crops.length === 1) return [[...crops]];
  const owes = ({ stand }: Crop) => stand.past?.dueFromAge ?? stand.age;
  const hadWorkAfter = (crop: Crop, age: number) => crop.workedAges.some((worked) => worked >= age);
  return [...groupBy(crops, (crop) => likenessOf(crop, passage)).values()].flatMap((alike) => {
    const parts: Crop[][] = [];
    for (const crop of alike.toSorted((a, b) => owes(a) - owes(b))) {
      const part = parts.find(
        ([first]) => owes(first) === owes(crop) || (crop.from === first.from && !hadWorkAfter(crop, owes(first))),
      );
      if (part) part.push(crop);
      else parts.push([crop]);
    }
    return parts;
  });
}

function merged(crops: readonly Crop[]): Crop {
  // The first is owed the most.
  const [{ stand }] = crops;
  const { from } = crops.reduce((largest, crop) => (crop.stand.areaHa > largest.stand.areaHa ? crop : largest));
  return {
    from,
    workedAges: [],
    stand: { ...stand, areaHa: totalAreaHa(crops.map((crop) => crop.stand)) },
    shares: crops.flatMap(({ shares }) => shares),
  };
}

/** A part keeps its name for as long as it is one. The largest of those that come of it takes that name on. */
function named(whole: string, parts: readonly Crop[], taken: Set<string>, hasPartLeftOut: boolean): Crop[] {
  const withName = (crop: Crop, id: string): Crop => ({
    ...crop,
    stand: { ...crop.stand, id, partOf: id === whole ? undefined : whole },
  });
  if (parts.length === 1 && parts[0].stand.partOf === undefined) return [...parts];
  if (parts.length === 1 && !hasPartLeftOut) return [withName(parts[0], whole)];
  const kept = new Set<string>();
  return parts
    .toSorted((a, b) => b.stand.areaHa - a.stand.areaHa)
    .map((crop) => {
      let id = crop.from.id;
      if (id === whole || kept.has(id))
        for (let number = 1; id === whole || taken.has(id); number++) id = `${whole}/${number}`;
      for (const names of [kept, taken]) names.add(id);
      return withName(crop, id);
    })
    .sort((a, b) => compareNames(a.stand.id, b.stand.id));
}

/** `stands` are the project's, as of the adopted programme's first year. */
export function forestAfter(stands: readonly Stand[], leftOut: readonly Parcel[], passage: Passage) {
  const { adoption } = passage;
  const { pieces, forest } = adoption.plan;
  // A register that is loaded again has as one stand what the plan has in parts.
  const patchesOn = byStandOrPart(replay(adoption).patches.flat(), ({ piece }) => forest.stands[pieces[piece].stand]);
  const jobsOn = byStandOrPart(adoption.jobs, ({ standIndex }) => forest.stands[standIndex]);
  const changes: Change[] = [];
  const cropsOf = (from: Stand): Crop[] => {
    const patches = patchesOn.get(from.id);
    if (!patches)
      return [{ from, workedAges: [], stand: withLocksMoved(aged(from, passage), false, passage), shares: [] }];
    const scale = from.areaHa / totalAreaHa(patches);
    return patches.map((patch) => {
      const areaHa = scale * patch.areaHa;
      const stand = { ...withLocksMoved(cropAfter(from, patch, passage), patch.ended !== undefined, passage), areaHa };
      const jobs = (jobsOn.get(from.id) ?? []).filter((job) => awaits(patch, job));
      const shares = [{ areaHa, silviculture: pieces[patch.piece].silviculture, jobs }];
      return { from, workedAges: patch.doneAges[patch.ended ? 1 : 0], stand, shares };
    });
  };

  const taken = new Set([...stands, ...leftOut].map(({ id }) => id));
  const partlyLeftOut = new Set(leftOut.map(({ partOf }) => partOf));
  const revised = [...groupBy(stands, wholeIdOf)].flatMap(([whole, before]): RevisedStand[] => {
    const found = partsOf(before.flatMap(cropsOf), passage).map(merged);
    // Adding the pieces up again must not leave a stand with an area of 12.299999999.
    const exact =
      found.length === 1 ? [{ ...found[0], stand: { ...found[0].stand, areaHa: totalAreaHa(before) } }] : found;
    const parts = named(whole, exact, taken, partlyLeftOut.has(whole));
    const ends = before
      .flatMap(({ id }) => patchesOn.get(id) ?? [])
      .flatMap(({ ended, areaHa }) => (ended ? [{ ...ended, areaHa }] : []));
    for (const same of groupBy(ends, ({ year, byLoss }) => `${year} ${byLoss}`).values())
      changes.push({ code: 'newCrop', stand: whole, ...same[0], areaHa: totalAreaHa(same) });
    if (parts.length !== before.length)
      changes.push({ code: 'parted', stand: whole, areasHa: parts.map(({ stand }) => stand.areaHa) });
    for (const { from, stand } of parts) changes.push(...lockChanges(from, stand, passage));
    return parts.map(({ stand, shares }) => ({ stand, shares }));
  });
  return { revised, changes };
}
