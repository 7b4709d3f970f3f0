import type { RowKind } from '../../../forest/answers';
import { groupBy } from '../../../forest/group-by';
import { textOf } from '../../grid/grid';
import type { Row } from '../../table/data-rows';
import { openPlaces } from '../../table/unused';
import type { StandTable } from '../stand-columns';
import { areOneCrop, distinctAreas } from './repeated-areas';

/** What the rows of an id that repeats may be, the likeliest first. */
function kindsOf(table: StandTable, groups: readonly (readonly Row[])[]): RowKind[] {
  if (groups.some((rows) => distinctAreas(table, rows) > 1)) return ['parts', 'surveys'];
  if (!groups.every((rows) => areOneCrop(table, rows))) return ['surveys', 'equal-parts', 'parts', 'samples'];
  const risesByFives = (rows: readonly Row[]) =>
    rows
      .map((row) => table.figure(row, 'dg_cm') ?? NaN)
      .every((cm, at, all) => cm % 2.5 === 0 && (at === 0 || cm > all[at - 1]));
  return groups.every(risesByFives)
    ? ['classes', 'samples', 'parts', 'surveys']
    : ['samples', 'classes', 'parts', 'surveys'];
}

/** An unused column of names that, with the id, tells every row apart. */
function furtherIdColumn(table: StandTable, groups: readonly (readonly Row[])[]): number | undefined {
  const tellsApart = (place: number) => (rows: readonly Row[]) => {
    const texts = rows.map(({ cells }) => textOf(cells[place]));
    return new Set(texts).size === rows.length && texts.every((text) => /^[\p{L}\d][^.,]{0,29}$/u.test(text));
  };
  const hasWords = (place: number) => /\p{L}/u.test(textOf(groups[0][0].cells[place]));
  return openPlaces(table).find((place) => hasWords(place) && groups.every(tellsApart(place)));
}

/** Faults each stand whose id an earlier one has, with what its rows may be. */
export function askAboutRepeats(
  table: StandTable,
  stands: readonly { id: string; row: Row }[],
  idPlaces: readonly number[],
): void {
  const repeated = [...groupBy(stands, ({ id }) => id)].filter(([id, alike]) => id !== '' && alike.length > 1);
  if (repeated.length === 0) return;
  const groups = repeated.map(([, alike]) => alike.map(({ row }) => row));
  const kinds = kindsOf(table, groups).filter((kind) => kind !== table.options.rowsAre);
  const further = furtherIdColumn(table, groups);
  const idColumns =
    further === undefined ? undefined : [further, ...idPlaces].sort((a, b) => a - b).map((at) => table.nameOf(at));
  repeated.forEach(([stand], at) => {
    const [first, ...others] = groups[at];
    const firstRow = table.header.atRow(first.number).row ?? first.number;
    const { evidence } = table.evidence(groups[at], [
      ...(further === undefined ? [] : [further]),
      'area_ha',
      'age',
      'trees_ha',
      'dg_cm',
    ]);
    for (const row of others)
      table.fail(row, 'stand', { code: 'repeatedStand', stand, firstRow, kinds, idColumns, evidence });
  });
}
