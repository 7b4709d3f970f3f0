import type { Shapes } from './shape';

/** For each stand, the numbers of those beside it. */
export type Neighbours = readonly (readonly number[])[];
export type Pairs = readonly (readonly [string, string])[];

/** Which stands touch, by id, and what is amiss with that. */
export interface Borders {
  readonly pairs: Pairs;
  /** Listed as neighbours, but no land's id. */
  readonly unknown: readonly string[];
  /** Stands without a polygon, where the pairs come from polygons. */
  readonly unmapped: readonly string[];
}

interface Row {
  readonly id: string;
  readonly extra: readonly string[];
}

export interface MappedLand {
  readonly stands: readonly Row[];
  readonly leftOut: readonly Row[];
  readonly extraColumns: readonly string[];
  readonly shapes: Shapes;
}

const HEADER = /^(neighbou?rs|vecinos|colindantes|vizinhos|confinantes)$/i;

/** People also separate ids by commas or spaces, which is plain where every part is then an id. */
function idsIn(cell: string, known: ReadonlySet<string>): string[] {
  const partsOf = (text: string, separator: RegExp) => text.split(separator).flatMap((part) => part.trim() || []);
  return partsOf(cell, /\|/).flatMap((text) => {
    const readings = [[text], partsOf(text, /[;,]/), partsOf(text, /[;,\s]/)];
    return readings.find((ids) => ids.every((id) => known.has(id))) ?? (text === '-' ? [] : [text]);
  });
}

function listedBorders({ stands, leftOut, extraColumns }: MappedLand): Borders | undefined {
  const place = extraColumns.findIndex((header) => HEADER.test(header.trim()));
  if (place < 0) return undefined;
  const known = new Set([...stands, ...leftOut].map(({ id }) => id));
  const pairs = stands.flatMap(({ id, extra }) => idsIn(extra[place], known).map((other) => [id, other] as const));
  const unknown = [...new Set(pairs.flatMap(([, other]) => (known.has(other) ? [] : [other])))];
  return pairs.length > 0 ? { pairs, unknown, unmapped: [] } : undefined;
}

/**
 * From the stand table's own column of ids, if it has one with anything in it, and else from the polygons. Undefined with
 * neither, or while `touching` has no answer yet.
 */
export function bordersOf(land: MappedLand, touching: (shapes: Shapes) => Pairs | undefined): Borders | undefined {
  const { stands, shapes } = land;
  const listed = listedBorders(land);
  const pairs = listed || shapes.size === 0 ? undefined : touching(shapes);
  return pairs ? { pairs, unknown: [], unmapped: stands.flatMap(({ id }) => (shapes.has(id) ? [] : [id])) } : listed;
}

function listNeighbours(stands: readonly Pick<Row, 'id'>[], pairs: Pairs): Neighbours {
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

const NO_PAIRS: Pairs = [];
const latest = new WeakMap<object, { pairs: Pairs; neighbours: Neighbours }>();

/** Naming a pair from one side is enough. Land that is not planned is nobody's neighbour. */
export function neighboursOf(stands: readonly Pick<Row, 'id'>[], pairs = NO_PAIRS): Neighbours {
  const known = latest.get(stands);
  const neighbours = known?.pairs === pairs ? known.neighbours : listNeighbours(stands, pairs);
  latest.set(stands, { pairs, neighbours });
  return neighbours;
}
