import { knownAreaHa, wholeIdOf, type Parcel, type Stand } from './forest';
import { groupBy } from './group-by';

function joined<Land extends Parcel>(id: string, parts: readonly Land[], others: readonly Parcel[] = []): Land {
  const largest = parts.reduce((most, part) => ((part.areaHa ?? 0) > (most.areaHa ?? 0) ? part : most));
  return { ...largest, id, partOf: undefined, areaHa: knownAreaHa([...parts, ...others]) || largest.areaHa };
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

export const countWhole = (lands: readonly Pick<Parcel, 'id' | 'partOf'>[]): number =>
  lands.some(({ partOf }) => partOf) ? new Set(lands.map(wholeIdOf)).size : lands.length;

export interface PartedStand {
  readonly id: string;
  readonly areaHa: number;
  readonly planned: readonly Stand[];
  readonly leftOut: readonly Parcel[];
}

/** The stands that are in several parts, each under the id of every part of it that is planned. */
export function partedStands(stands: readonly Stand[], leftOut: readonly Parcel[]): Map<string, PartedStand> {
  const unplanned = groupBy(leftOut, ({ partOf }) => partOf);
  const parts = stands.filter(({ partOf }) => partOf);
  return new Map(
    [...groupBy(parts, wholeIdOf)].flatMap(([id, planned]) => {
      const others = unplanned.get(id) ?? [];
      const whole = { id, areaHa: knownAreaHa([...planned, ...others]), planned, leftOut: others };
      return planned.length + others.length > 1 ? planned.map((part) => [part.id, whole] as const) : [];
    }),
  );
}

/** Each item is found under its own part's id, and under that of the whole stand. */
export function byStandOrPart<Item>(items: readonly Item[], standOf: (item: Item) => Stand): Map<string, Item[]> {
  return new Map([
    ...groupBy(items, (item) => wholeIdOf(standOf(item))),
    ...groupBy(items, (item) => standOf(item).id),
  ]);
}
