import type { Stand } from './forest';

/** For each stand, the numbers of those beside it. */
export type Neighbours = readonly (readonly number[])[];
export type Pairs = readonly (readonly [string, string])[];

const HEADER = /^(neighbou?rs|vecinos|colindantes|vizinhos|confinantes)$/i;

/** From the stand table's own column of ids, if it has one with anything in it. That comes before the polygons. */
export function listedPairs(stands: readonly Stand[], extraColumns: readonly string[]): Pairs | undefined {
  const place = extraColumns.findIndex((header) => HEADER.test(header));
  const pairs = (place < 0 ? [] : stands).flatMap(({ id, extra }) =>
    extra[place].split('|').flatMap((other) => (other.trim() ? [[id, other.trim()] as const] : [])),
  );
  return pairs.length > 0 ? pairs : undefined;
}

/** Naming a pair from one side is enough. Land that is not planned is nobody's neighbour. */
export function neighboursOf(stands: readonly Pick<Stand, 'id'>[], pairs: Pairs): Neighbours {
  const numbers = new Map(stands.map(({ id }, number) => [id, number]));
  const beside = stands.map(() => new Set<number>());
  for (const [one, other] of pairs) {
    const [a, b] = [numbers.get(one), numbers.get(other)];
    if (a === undefined || b === undefined || a === b) continue;
    beside[a].add(b);
    beside[b].add(a);
  }
  return beside.map((others) => [...others].sort((a, b) => a - b));
}

export function unknownNeighbours(land: readonly Pick<Stand, 'id'>[], pairs: Pairs): string[] {
  const known = new Set(land.map(({ id }) => id));
  return [...new Set(pairs.flat().filter((id) => !known.has(id)))];
}
