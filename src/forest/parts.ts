import { totalAreaHa, wholeIdOf, type Stand } from './forest';
import { groupBy } from './group-by';

/** Each stand once, with the area of all its parts and the other figures of the largest. */
export function wholeStands(stands: readonly Stand[]): readonly Stand[] {
  if (!stands.some(({ partOf }) => partOf)) return stands;
  return [...groupBy(stands, wholeIdOf)].map(([id, parts]) => ({
    ...parts.reduce((largest, part) => (part.areaHa > largest.areaHa ? part : largest)),
    id,
    partOf: undefined,
    areaHa: totalAreaHa(parts),
  }));
}

/** Each item is found under its own part's id, and under that of the whole stand. */
export function byStandOrPart<Item>(items: readonly Item[], standOf: (item: Item) => Stand): Map<string, Item[]> {
  return new Map([
    ...groupBy(items, (item) => wholeIdOf(standOf(item))),
    ...groupBy(items, (item) => standOf(item).id),
  ]);
}
