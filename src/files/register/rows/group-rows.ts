import { fingerprintOf } from '../../../forest/check-areas';
import { groupBy } from '../../../forest/group-by';
import type { Row } from '../../table/data-rows';
import { speciesNameIn } from '../land/species';
import type { StandColumn, StandTable } from '../stand-columns';
import type { IdReader } from './ids';

const CLASS_COLUMNS = ['species', 'diameter_class'] as const;
const TREE_COLUMNS = ['plot', 'diameter_class', 'trees_ha', 'basal_area_m2_ha', 'dg_cm'] as const;

/** The rows of each stand. One with neither an id nor an area, but with trees, goes on from the one above. */
export function groupRows(table: StandTable, idOf: IdReader): { id: string; rows: Row[] }[] {
  const groups: { id: string; rows: Row[] }[] = [];
  const byId = new Map<string, (typeof groups)[number]>();
  let last: (typeof groups)[number] | undefined;
  for (const row of table.rows) {
    const id = idOf(row);
    const isBlank = (name: StandColumn) => table.text(row, name) === '';
    const goesOn =
      table.has('stand') &&
      !table.grid.shapes &&
      isBlank('stand') &&
      isBlank('area_ha') &&
      (speciesNameIn(table, row) !== '' || !TREE_COLUMNS.every(isBlank));
    last = goesOn ? last : byId.get(id);
    if (!last) groups.push((last = { id, rows: [] }));
    if (last.id !== '') byId.set(last.id, last);
    last.rows.push(row);
  }
  return groups;
}

/** The same for the rows of one polygon, as a GIS repeats it in a join. Empty for a row without one. */
export function polygonKey({ grid }: StandTable, { number }: Row): string {
  const shape = grid.shapes?.[number - 1];
  return shape ? fingerprintOf(shape) : '';
}

/** Its polygon, or else its area. Empty for a row that gives neither. */
export const landOf = (table: StandTable, row: Row): string =>
  polygonKey(table, row) || String(table.figure(row, 'area_ha') ?? '');

/** The rows of each separate piece of ground. One that names none goes with the one above. */
export function byLand(table: StandTable, rows: readonly Row[], eachItsOwn = false): Row[][] {
  let current = rows.map((row) => landOf(table, row)).find(Boolean) ?? '';
  const keyOf = (row: Row) => {
    const land = landOf(table, row);
    return (current = land === '' ? current : eachItsOwn ? String(row.number) : land);
  };
  return [...groupBy(rows, keyOf).values()];
}

export const classOf = (table: StandTable, row: Row): string =>
  CLASS_COLUMNS.map((name) => table.text(row, name)).join('\n');

/** Whether each row is of another species or diameter. */
export function areClasses(table: StandTable, rows: readonly Row[]): boolean {
  const classes = new Set(rows.map((row) => classOf(table, row)));
  return classes.size === rows.length && !classes.has('\n');
}

export const areSpecies = (table: StandTable, rows: readonly Row[]): boolean =>
  !table.has('diameter_class') && areClasses(table, rows);
