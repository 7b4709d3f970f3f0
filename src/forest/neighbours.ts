import { groupBy } from './group-by';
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
  readonly partOf?: string;
  readonly extra: readonly string[];
}

export interface MappedLand {
  readonly stands: readonly Row[];
  readonly leftOut: readonly Row[];
  readonly extraColumns: readonly string[];
  readonly shapes: Shapes;
}

const wholeOf = ({ id, partOf }: Pick<Row, 'id' | 'partOf'>) => partOf ?? id;

export const NEIGHBOURS_HEADER = /^(neighbou?rs|vecinos|colindantes|vizinhos|confinantes)$/i;

/** People also separate ids by commas or spaces, which is plain where every part is then an id. */
function idsIn(cell: string, known: ReadonlySet<string>): string[] {
  const partsOf = (text: string, separator: RegExp) => text.split(separator).flatMap((part) => part.trim() || []);
  return partsOf(cell, /\|/).flatMap((text) => {
    const readings = [[text], partsOf(text, /[;,]/), partsOf(text, /[;,\s]/)];
    return readings.find((ids) => ids.every((id) => known.has(id))) ?? (text === '-' ? [] : [text]);
  });
}

function listedBorders({ stands, leftOut, extraColumns }: MappedLand): Borders | undefined {
  const place = extraColumns.findIndex((header) => NEIGHBOURS_HEADER.test(header.trim()));
  if (place < 0) return undefined;
  const known = new Set([...stands, ...leftOut].map(wholeOf));
  const pairs = stands.flatMap((row) => idsIn(row.extra[place], known).map((other) => [wholeOf(row), other] as const));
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
  return pairs ? { pairs, unknown: [], unmapped: stands.map(wholeOf).filter((id) => !shapes.has(id)) } : listed;
}

function listNeighbours(stands: readonly Pick<Row, 'id' | 'partOf'>[], pairs: Pairs): Neighbours {
  const numbers = groupBy([...stands.keys()], (number) => wholeOf(stands[number]));
  const beside = stands.map(() => new Set<number>());
  const join = (some: readonly number[] = [], others: readonly number[] = []) => {
    for (const a of some)
      for (const b of others.filter((other) => stands[other].id !== stands[a].id)) {
        beside[a].add(b);
        beside[b].add(a);
      }
  };
  for (const parts of numbers.values()) join(parts, parts);
  for (const [one, other] of pairs) join(numbers.get(one), numbers.get(other));
  return beside.map((others) => [...others].sort((a, b) => a - b));
}

const NO_PAIRS: Pairs = [];
const latest = new WeakMap<object, { pairs: Pairs; neighbours: Neighbours }>();

/** Naming a pair from one side is enough. A stand's parts are all beside each other, and land that is not planned is beside none. */
export function neighboursOf(stands: readonly Pick<Row, 'id' | 'partOf'>[], pairs = NO_PAIRS): Neighbours {
  const known = latest.get(stands);
  const neighbours = known?.pairs === pairs ? known.neighbours : listNeighbours(stands, pairs);
  latest.set(stands, { pairs, neighbours });
  return neighbours;
}
