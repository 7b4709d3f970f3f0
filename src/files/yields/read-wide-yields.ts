import type { Curve } from '../../forest/curve';
import type { YieldTable } from '../../forest/forest';
import { LIMITS } from '../../forest/limits';
import { textOf } from '../grid/grid';
import { STAND_COLUMNS } from '../register/stand-columns';
import { bracketedUnit, matchHeader, plain, TIER_JOINT, type Column } from '../table/columns';
import type { Row } from '../table/data-rows';
import { Table } from '../table/table';
import { DEFAULT_SILVICULTURE, YIELD_COLUMNS, type YieldColumn } from './yield-columns';

const MEASURES = ['volume_m3_ha', 'thinning_m3_ha', 'cones_kg_ha', 'cost_ha'] as const;
type Measure = (typeof MEASURES)[number];

const CLASS_WORDS =
  /^((site|yield|quality)\s+)?(class|site|index|quality|calidad|clase|classe|qualidade|curva|curve|si|is|iqe)(\s+de\s+(estaci[oó]n|calidad|qualidade))?(?!\p{L})[\s._:=-]*(?=\S)/iu;

/** "II" for "Calidad II". */
export const classNameOf = (text: string): string => text.replace(CLASS_WORDS, '');

const columnNamed = (name: YieldColumn): Column =>
  YIELD_COLUMNS.find((column) => column.name === name) ?? YIELD_COLUMNS[0];

/** What a header such as "Calidad I", "Piña II" or "Calidad I · Clara" holds. Heights and densities are of no use here. */
function meaningOf(header: string): { curve: string; measure: Measure } | undefined {
  const words = header
    .replace(/[([][^)\]]*[)\]]/g, ' ')
    .replace(TIER_JOINT, ' ')
    .split(/[\s_]+/)
    .filter(Boolean);
  const measureOf = (word: string) => MEASURES.find((name) => matchHeader(columnNamed(name), word));
  const isInventory = (word: string) =>
    STAND_COLUMNS.some(
      (column) =>
        ['trees_ha', 'dg_cm', 'dominant_height_m', 'basal_area_m2_ha'].includes(column.name) &&
        matchHeader(column, word),
    );
  if (words.some((word) => isInventory(word) || /^(altura|height|crecimiento|increment)$/i.test(word)))
    return undefined;
  // The V of "Calidad V" is a class, not a volume.
  const at = words.findIndex(
    (word, index) => measureOf(word) && words.length > 1 && (word !== 'V' || index === 0 || words.length > 2),
  );
  const curve = classNameOf(words.filter((_, index) => index !== at).join(' '));
  const measure =
    at < 0 ? (/kg|^t\b/.test(bracketedUnit(header)) ? 'cones_kg_ha' : 'volume_m3_ha') : measureOf(words[at]);
  return curve && measure ? { curve, measure } : undefined;
}

/** Not the header itself, which would then match whole, and its unit go unread. */
const nameFor = (header: string) => `under ${header}`;

/** One cell of a wide table, and what it says. */
interface Figure {
  readonly row: Row;
  readonly column: string;
  readonly curve: string;
  readonly age: number;
  readonly measure: Measure;
}

/** The long table's reader has found its headers, so they are named to this one as they stand. */
function widened(long: Table<YieldColumn>, kept: readonly YieldColumn[], measures: ReadonlyMap<string, Measure>) {
  const own = [...measures].map(([header, measure]) => ({
    name: nameFor(header),
    aliases: [],
    quantity: columnNamed(measure).quantity,
  }));
  const columns = [...kept.map(columnNamed), ...own];
  const headers = Object.fromEntries([
    ...kept.map((name) => [name, long.headerOf(name) || null] as const),
    ...[...measures.keys()].map((header) => [nameFor(header), header] as const),
  ]);
  return new Table<string>(long.grid, columns, LIMITS.yieldRows, {
    ...long.options,
    columns: headers,
    headerRow: long.header.rows.first,
  });
}

/** Ages down the side, and a column for each class. */
function byClassColumns(long: Table<YieldColumn>) {
  const isRemarks = (place: number) =>
    !CLASS_WORDS.test(long.headers[place]) && !long.rows.some(({ cells }) => /^\W*\d/.test(textOf(cells[place])));
  const headers = long.headers.filter(
    (header, place) =>
      header && !isRemarks(place) && header !== long.headerOf('age') && header !== long.headerOf('silviculture'),
  );
  const meanings = headers.flatMap((header) => {
    const meaning = meaningOf(header);
    return meaning ? [{ header, ...meaning }] : [];
  });
  if (!meanings.some(({ measure }) => measure === 'volume_m3_ha')) return undefined;
  const table = widened(
    long,
    ['age', 'silviculture'],
    new Map(meanings.map(({ header, measure }) => [header, measure])),
  );
  const figures = table.rows.flatMap((row): Figure[] => {
    const age = table.fits(row) ? table.number(row, 'age') : null;
    if (age !== null && !Number.isInteger(age)) table.fail(row, 'age', { code: 'notWhole', value: age });
    return age === null
      ? []
      : meanings.map(({ header, curve, measure }) => ({ row, column: header, curve, age, measure }));
  });
  return { table, figures };
}

/** Classes down the side, and a column of volumes for each age. */
function byAgeColumns(long: Table<YieldColumn>) {
  const ageOf = (header: string) => Number(/^(?:age|edad|idade)?(\d+)(?:anos|years)?$/.exec(plain(header))?.[1]);
  const headers = long.headers.filter((header) => ageOf(header) <= LIMITS.age);
  if (headers.length < 2) return undefined;
  const table = widened(long, ['curve', 'silviculture'], new Map(headers.map((header) => [header, 'volume_m3_ha'])));
  const figures = table.rows.flatMap((row) => {
    const curve = table.fits(row) ? table.requiredText(row, 'curve') : '';
    return (curve ? headers : []).map((column): Figure => ({
      row,
      column,
      curve,
      age: ageOf(column),
      measure: 'volume_m3_ha',
    }));
  });
  return { table, figures };
}

/** A yield table as it is printed, with a column for each class or for each age. Undefined if it is no such table. */
export function readWideYields(long: Table<YieldColumn>): { table: Table<string>; yields: YieldTable } | undefined {
  const oneVolume = long.has('volume_m3_ha') && !long.faults.some(({ code }) => code === 'repeatedColumn');
  if (oneVolume || long.has('age') === long.has('curve')) return undefined;
  const wide = long.has('age') ? byClassColumns(long) : byAgeColumns(long);
  if (!wide) return undefined;

  const { table, figures } = wide;
  type Rows = Map<number, Partial<Record<Measure, { value: number; row: number }>>>;
  const read = new Map<string, Map<string, Rows>>();
  for (const { row, column, curve, age, measure } of figures) {
    const value = table.number(row, nameFor(column));
    if (value === null) continue;
    const silviculture = table.text(row, 'silviculture') || DEFAULT_SILVICULTURE;
    const ofCurve = read.get(curve) ?? new Map<string, Rows>();
    const rows: Rows = ofCurve.get(silviculture) ?? (new Map() as Rows);
    const firstRow = rows.get(age)?.[measure]?.row;
    if (firstRow) table.fail(row, nameFor(column), { code: 'repeatedAge', curve, silviculture, age, firstRow });
    read.set(
      curve,
      ofCurve.set(silviculture, rows.set(age, { ...rows.get(age), [measure]: { value, row: row.number } })),
    );
  }
  const curveOf = (rows: Rows): Curve => {
    const sorted = [...rows].filter(([, cells]) => cells.volume_m3_ha).sort(([a], [b]) => a - b);
    const [volumeM3Ha, thinningM3Ha, conesKgHa, costHa] = MEASURES.map((measure) =>
      sorted.map(([, cells]) => cells[measure]?.value ?? 0),
    );
    return {
      ages: sorted.map(([age]) => age),
      volumeM3Ha,
      thinningM3Ha,
      conesKgHa,
      costHa,
      operations: sorted.map(() => ''),
    };
  };
  const curves = new Map<string, Map<string, Curve>>();
  for (const [name, ofCurve] of read) {
    const made = [...ofCurve]
      .map(([silviculture, rows]) => [silviculture, curveOf(rows)] as const)
      .filter(([, { ages }]) => ages.length > 0);
    if (made.length > 0) curves.set(name, new Map(made));
  }
  const silvicultures = [...new Set([...curves.values()].flatMap((ofCurve) => [...ofCurve.keys()]))];
  if (curves.size === 0 && table.faults.length === 0) table.faults.push({ code: 'noRows', file: long.grid.file });
  table.notes.push({ code: 'wideTable', file: long.grid.file, curves: [...curves.keys()] });
  return { table, yields: { silvicultures, curves } };
}
