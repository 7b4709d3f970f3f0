import type { Curve } from '../../forest/curve';
import { MIXED, type YieldTable } from '../../forest/forest';
import { LIMITS } from '../../forest/limits';
import type { Row } from '../table/data-rows';
import type { ReadOptions } from '../table/options';
import { reportOf, type TableReport } from '../table/reading';
import type { SourceGrid } from '../table/source-grid';
import { Table } from '../table/table';
import { readWideYields } from './read-wide-yields';
import { DEFAULT_SILVICULTURE, YIELD_COLUMNS, type YieldColumn } from './yield-columns';

export interface YieldRows {
  readonly report: TableReport;
  /** Sound only if the table has no faults. */
  readonly yields: YieldTable;
}

function readCurve(table: Table<YieldColumn>, curve: string, silviculture: string, rows: readonly Row[]): Curve {
  const byAge = new Map<number, Row>();
  for (const row of rows) {
    const age = table.number(row, 'age');
    if (age === null) continue;
    const firstRow = byAge.get(age)?.number;
    if (!Number.isInteger(age)) table.fail(row, 'age', { code: 'notWhole', value: age });
    else if (firstRow) table.fail(row, 'age', { code: 'repeatedAge', curve, silviculture, age, firstRow });
    else byAge.set(age, row);
  }
  const sorted = [...byAge].sort(([a], [b]) => a - b);
  const leftOut = sorted.length < rows.length ? rows.filter((row) => !sorted.some(([, kept]) => kept === row)) : [];
  const column = (name: YieldColumn) => {
    for (const row of leftOut) table.number(row, name);
    return sorted.map(([, row]) => table.number(row, name) ?? 0);
  };
  return {
    ages: sorted.map(([age]) => age),
    volumeM3Ha: column('volume_m3_ha'),
    thinningM3Ha: column('thinning_m3_ha'),
    conesKgHa: column('cones_kg_ha'),
    costHa: column('cost_ha'),
    operations: sorted.map(([, row]) => table.text(row, 'operation')),
  };
}

export function readYields(grid: SourceGrid, options: ReadOptions): YieldRows {
  const table = new Table<YieldColumn>(grid, YIELD_COLUMNS, LIMITS.yieldRows, options);
  const wide = readWideYields(table);
  if (wide) return { report: reportOf(wide.table), yields: wide.yields };

  // "pn", "PN." and "PN" are one silviculture, spelt as it first was.
  const spellings = new Map<string, string>();
  const grouped = new Map<string, Map<string, Row[]>>();
  for (const row of table.require() ? table.rows : []) {
    if (!table.fits(row)) continue;
    const curve = table.requiredText(row, 'curve');
    const written = table.has('silviculture') ? table.requiredText(row, 'silviculture') : DEFAULT_SILVICULTURE;
    const key = written
      .normalize('NFKC')
      .toUpperCase()
      .replace(/[.,;:]$/, '');
    if (key === MIXED && !spellings.has(key)) table.fail(row, 'silviculture', { code: 'reservedName', name: written });
    const silviculture = spellings.get(key) ?? written;
    spellings.set(key, silviculture);
    const bySilviculture = grouped.get(curve) ?? new Map<string, Row[]>();
    const rows = bySilviculture.get(silviculture) ?? [];
    rows.push(row);
    grouped.set(curve, bySilviculture.set(silviculture, rows));
  }

  const curves = new Map<string, Map<string, Curve>>();
  for (const [name, bySilviculture] of grouped) {
    const read = [...bySilviculture].map(([one, rows]) => [one, readCurve(table, name, one, rows)] as const);
    curves.set(name, new Map(read));
  }
  // A slip in one cell makes a silviculture with one row, whose flat curve the solver would be glad to use.
  for (const name of spellings.size <= LIMITS.silvicultures ? spellings.values() : []) {
    const rows = [...grouped.values()].flatMap((bySilviculture) => bySilviculture.get(name) ?? []);
    if (rows.length === 1 && table.rows.length > spellings.size)
      table.notes.push({ code: 'loneSilviculture', name, ...table.at(rows[0].number, 'silviculture') });
  }
  const { file } = grid;
  const headers = table.otherPlaces().map((place) => table.headers[place]);
  if (headers.length > 0) table.notes.push({ code: 'columnsIgnored', file, headers });
  if (spellings.size > LIMITS.silvicultures) {
    table.faults.push({ code: 'tooManySilvicultures', file, count: spellings.size, limit: LIMITS.silvicultures });
  }
  return { report: reportOf(table), yields: { silvicultures: [...spellings.values()], curves } };
}
