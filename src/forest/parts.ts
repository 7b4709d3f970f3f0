import { wholeIdOf, type Parcel, type Stand } from './forest';
import { groupBy } from './group-by';

function joined<Land extends Parcel>(id: string, parts: readonly Land[], others: readonly Parcel[] = []): Land {
  const largest = parts.reduce((most, part) => ((part.areaHa ?? 0) > (most.areaHa ?? 0) ? part : most));
  const areaHa = [...parts, ...others].reduce((sum, part) => sum + (part.areaHa ?? 0), 0);
  return { ...largest, id, partOf: undefined, areaHa: areaHa || largest.areaHa };
}

/** Each stand once, with the area of all its parts, those in `leftOut` too, and the other figures of the largest. */
export function wholeStands<Land extends Parcel>(
  stands: readonly Land[],
  leftOut: readonly Parcel[] = [],
): readonly Land[] {
  if (!stands.some(({ partOf }) => partOf)) return stands;
  const unplanned = groupBy(leftOut, ({ partOf }) => partOf);
  return [...groupBy(stands, wholeIdOf)].map(([id, parts]) => joined(id, parts, unplanned.get(id)));
}

/** The land that is left out and has a polygon to itself: not a part of a stand that is otherwise planned. */
export function wholeLeftOut<Land extends Parcel>(stands: readonly Stand[], leftOut: readonly Land[]): readonly Land[] {
  if (!leftOut.some(({ partOf }) => partOf)) return leftOut;
  const planned = new Set(stands.map(wholeIdOf));
  return wholeStands(leftOut.filter((land) => !planned.has(wholeIdOf(land))));
}

/** Each item is found under its own part's id, and under that of the whole stand. */
export function byStandOrPart<Item>(items: readonly Item[], standOf: (item: Item) => Stand): Map<string, Item[]> {
  return new Map([
    ...groupBy(items, (item) => wholeIdOf(standOf(item))),
    ...groupBy(items, (item) => standOf(item).id),
  ]);
}
