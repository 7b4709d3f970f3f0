import { withNewInventory } from '../forest/aging';
import { NO_LOCKS, totalAreaHa, wholeIdOf, type LeftOutLand, type Parcel, type Stand } from '../forest/forest';
import { groupBy } from '../forest/group-by';
import { LIMITS } from '../forest/limits';
import { speciesOfStand } from '../forest/species';
import { hasLocks } from '../forest/remedy';
import type { Shapes } from '../forest/shape';
import type { ForestSource } from '../growth/source';
import { figuresToday } from '../growth/today';
import { sumOf } from '../plan/outlook';
import type { Change } from './changes';
import type { RevisedStand } from './forest-after';

/** An age this near the expected one is a correction. One further off is another crop, which has no past here. */
const SAME_CROP_YEARS = 15;

export interface Estate {
  readonly stands: readonly Stand[];
  readonly leftOut: readonly LeftOutLand[];
  readonly extraColumns: readonly string[];
  readonly shapes: Shapes;
}

/** What the register does not say stays as it was. It seldom says that a stand is not to be cut, so it cannot lift that. */
function replacing(parts: readonly RevisedStand[], newer: Stand): RevisedStand {
  const stands = parts.map(({ stand }) => stand);
  const largest = stands.reduce((most, stand) => (stand.areaHa > most.areaHa ? stand : most));
  const { past, deadlineAge, partOf } = largest;
  const isSameCrop = Math.abs(newer.age - largest.age) <= SAME_CROP_YEARS;
  const stand: Stand = {
    ...newer,
    locks: hasLocks(newer) ? newer.locks : isSameCrop ? largest.locks : NO_LOCKS,
    harvestable: newer.harvestable && largest.harvestable,
    curve: newer.curve || (isSameCrop && newer.site === largest.site ? largest.curve : ''),
    regenCurve: newer.regenCurve || (newer.site === largest.site ? largest.regenCurve : ''),
    block: newer.block || largest.block,
    coneFactor: newer.coneFactor ?? largest.coneFactor,
    ...(newer.id === largest.id && partOf !== undefined && { partOf }),
    ...(isSameCrop && past && !newer.past && { past: withNewInventory(past) }),
    ...(isSameCrop && deadlineAge !== undefined && { deadlineAge }),
  };
  const scale = newer.areaHa / totalAreaHa(stands);
  return {
    stand,
    shares: parts.flatMap(({ shares }) => shares.map((share) => ({ ...share, areaHa: scale * share.areaHa }))),
  };
}

/** A register that has a stand in parts numbers them afresh, so a part is known by its species, and then by its age. */
function likestTo(stand: Stand, parts: readonly Parcel[] = []): Parcel | undefined {
  const unlikeness = (part: Parcel) =>
    (speciesOfStand(part) === speciesOfStand(stand) ? 0 : LIMITS.age) + Math.abs((part.age ?? 0) - stand.age);
  return parts.toSorted((a, b) => unlikeness(a) - unlikeness(b)).at(0);
}

/** A newer register replaces the stands that it has, or the parts that it names, and adds those that are new. */
export function withNewerRegister(
  revised: readonly RevisedStand[],
  older: Estate,
  newer: Estate,
  curves: Omit<ForestSource, 'stands'>,
) {
  const extraColumns = [...new Set([...older.extraColumns, ...newer.extraColumns])];
  const cellsOf = (own: readonly string[], columns: readonly string[], before: readonly string[] = []) =>
    extraColumns.map((name, place) => (columns.includes(name) ? own[columns.indexOf(name)] : (before.at(place) ?? '')));
  const [coming, leaving] = [
    new Map(newer.stands.map((stand) => [stand.id, stand])),
    new Set(newer.leftOut.map(({ id }) => id)),
  ];
  // Land that the manager has left out stays out.
  for (const { id, reason } of older.leftOut) if (reason === 'chosen') coming.delete(id);
  const isNamed = (id: string) => coming.has(id) || leaving.has(id);
  const inParts = groupBy(
    [...coming.values(), ...newer.leftOut].filter(({ partOf }) => partOf),
    wholeIdOf,
  );
  const successorOf = (stand: Stand) =>
    isNamed(wholeIdOf(stand)) ? wholeIdOf(stand) : (likestTo(stand, inParts.get(wholeIdOf(stand))) ?? stand).id;
  const groups = groupBy(revised, ({ stand }) => successorOf(stand));
  const m3HaOf = (stands: readonly Stand[]) =>
    sumOf(stands, (stand) => stand.areaHa * (figuresToday(curves, 1, stand).volumeM3Ha?.value ?? 0)) /
    totalAreaHa(stands);
  const changes: Change[] = [];
  const kept = [...groups].flatMap(([id, parts]): RevisedStand[] => {
    const measured = coming.get(id);
    if (leaving.has(id)) return [];
    if (!measured)
      return parts.map((part) => ({
        ...part,
        stand: { ...part.stand, extra: cellsOf(part.stand.extra, older.extraColumns) },
      }));
    const replaced = replacing(parts, {
      ...measured,
      extra: cellsOf(measured.extra, newer.extraColumns, parts[0].stand.extra),
    });
    const [expectedM3Ha, measuredM3Ha] = [m3HaOf(parts.map(({ stand }) => stand)), m3HaOf([replaced.stand])];
    if (Math.abs(measuredM3Ha - expectedM3Ha) > 1e-6)
      changes.push({ code: 'remeasured', stand: id, expectedM3Ha, measuredM3Ha });
    return [replaced];
  });
  const added = [...coming.values()]
    .filter(({ id }) => !groups.has(id))
    .map((stand) => ({ stand: { ...stand, extra: cellsOf(stand.extra, newer.extraColumns) }, shares: [] }));
  const leftOut = [
    ...older.leftOut
      .filter((land) => !isNamed(land.id) && (land.reason === 'chosen' || !inParts.has(wholeIdOf(land))))
      .map((land) => ({ ...land, extra: cellsOf(land.extra, older.extraColumns) })),
    ...newer.leftOut.map((land) => ({ ...land, extra: cellsOf(land.extra, newer.extraColumns) })),
  ];
  const shapes = newer.shapes.size > 0 ? new Map([...older.shapes, ...newer.shapes]) : older.shapes;
  return { revised: [...kept, ...added], leftOut, extraColumns, shapes, changes };
}
