import { textOf } from '../grid/grid';
import type { Row } from './data-rows';
import { Table } from './table';

/** The name that a text gives, if it is worded as a heading. */
type NameReader = (text: string) => string | undefined;

function loneText({ cells }: Row): string | undefined {
  const first = cells.findIndex((cell) => textOf(cell) !== '');
  return first >= 0 && cells.every((cell, place) => place <= first || textOf(cell) === '')
    ? textOf(cells[first])
    : undefined;
}

/** A lone name may be a stand whose figures were forgotten. It is a heading if merged across, or if names head every group. */
function headingsOf<Name extends string>(table: Table<Name>, nameIn: NameReader): Map<Row, string> {
  const lone = table.rows.filter((row) => loneText(row) !== undefined && !loneText(row)?.startsWith('#'));
  const wide = new Set(table.grid.merges?.filter(({ left, right }) => right > left + 1).map(({ top }) => top + 1));
  const isLone = new Set(lone);
  const leads = new Set(
    table.rows.filter((_, index) => index + 1 < table.rows.length && !isLone.has(table.rows[index + 1])),
  );
  const headEveryGroup =
    lone.length > 1 &&
    lone[0] === table.rows[0] &&
    lone.every((row) => leads.has(row) && /\p{L}{4}/u.test(loneText(row) ?? ''));
  const headings = new Map<Row, string>();
  for (const row of lone) {
    const text = loneText(row) ?? '';
    const name = nameIn(text) ?? (headEveryGroup || (wide.has(row.number) && leads.has(row)) ? text : undefined);
    if (name !== undefined && !table.options.rows?.[row.number]) headings.set(row, name);
  }
  return headings;
}

/** Takes the heading rows out of the table. Gives the block or the curve that a heading, or else its sheet, puts a row in. */
export function takeHeadings<Name extends string>(table: Table<Name>, nameIn: NameReader): (row: Row) => string {
  const headings = headingsOf(table, nameIn);
  table.skip([...headings.keys()], 'heading');
  const names = new Map([...headings].map(([{ number }, name]) => [number, name]));
  // The first heading may stand above the headers, which are then repeated under each.
  for (const title of headings.size > 0 ? table.skipped.filter(({ reason }) => reason === 'title') : []) {
    const name = nameIn(loneText(title) ?? '');
    if (name !== undefined) names.set(title.number, name);
  }
  const { origins } = table.grid;
  let current = '';
  const groups = table.grid.rows.map((_, index) => {
    const sheet = origins?.[index].sheet;
    if (sheet !== undefined && sheet !== origins?.[index - 1]?.sheet) current = nameIn(sheet) ?? sheet;
    return (current = names.get(index + 1) ?? current);
  });
  return (row) => groups[row.number - 1];
}
