import { textOf } from '../../grid/grid';
import { plain } from '../../table/columns';
import type { Row } from '../../table/data-rows';
import type { StandColumn, StandTable } from '../stand-columns';

const BLOCK_HEADING =
  /^(?:cuartel|block|bloque|bloco|secci[oó]n|sec[cç]?[cç][aã]o|section|unidad de gesti[oó]n|unidade de gest[aã]o|management unit|working circle)(?![\p{L}])[\s:.–-]*(?:n[.º°o]+\s*(?=\d))?(\S.*)$/iu;

/** What a spreadsheet saved as text leaves of a merged cell, if it was merged along with the block's name. */
const SET_BY_BLOCK: readonly StandColumn[] = ['harvestable', 'site', 'species', 'lock_silviculture', 'no_cut_in'];

/** "A" for "CUARTEL A". */
export function blockNamedIn(text: string): string | undefined {
  return BLOCK_HEADING.exec(text)?.[1];
}

function loneText({ cells }: Row): string | undefined {
  const texts = cells.map(textOf).filter(Boolean);
  return texts.length === 1 ? texts[0] : undefined;
}

/** A lone name may be a stand whose figures were forgotten. It is a heading if merged across, or if names head every group. */
function headingsOf(table: StandTable): Map<Row, string> {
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
    const name = blockNamedIn(text) ?? (headEveryGroup || (wide.has(row.number) && leads.has(row)) ? text : undefined);
    if (name !== undefined && !table.options.rows?.[row.number]) headings.set(row, name);
  }
  return headings;
}

/** Takes the heading rows out of the table. Gives the block that a heading, or else its sheet, puts a row in. */
export function takeHeadings(table: StandTable): (row: Row) => string {
  const headings = headingsOf(table);
  table.skip([...headings.keys()], 'heading');
  const names = new Map([...headings].map(([{ number }, name]) => [number, name]));
  // The first block's heading may stand above the headers, which are then repeated under each.
  for (const title of headings.size > 0 ? table.skipped.filter(({ reason }) => reason === 'title') : []) {
    const name = blockNamedIn(loneText(title) ?? '');
    if (name !== undefined) names.set(title.number, name);
  }
  const { origins } = table.grid;
  let current = '';
  const blocks = table.grid.rows.map((_, index) => {
    const sheet = origins?.[index].sheet;
    if (sheet !== undefined && sheet !== origins?.[index - 1]?.sheet) current = blockNamedIn(sheet) ?? sheet;
    return (current = names.get(index + 1) ?? current);
  });
  return (row) => blocks[row.number - 1];
}

/** A block that is named on its first row only holds for the rows beneath. In our own `block` column, empty is none. */
export function fillBlocksDown(table: StandTable): void {
  const filledIn = (name: StandColumn) => table.rows.filter((row) => table.text(row, name) !== '');
  const firsts = filledIn('block');
  const namedOnce = new Set(firsts.map((row) => table.text(row, 'block'))).size === firsts.length;
  const sparse = firsts.length > 1 && firsts.length < table.rows.length && firsts[0] === table.rows[0];
  if (!sparse || !namedOnce || table.grid.shapes || plain(table.headerOf('block')) === 'block') return;

  const alongside = SET_BY_BLOCK.filter((name) => {
    const filled = filledIn(name);
    return filled.length === firsts.length && filled.every((row, index) => row === firsts[index]);
  });
  const names = ['block' as const, ...alongside];
  const places = names.map((name) => table.header.places[name] ?? 0);
  let first = firsts[0];
  table.rows = table.rows.map((row) => {
    if (table.text(row, 'block') !== '') first = row;
    const cells = table.headers.map((_, place) => (places.includes(place) ? first : row).cells.at(place) ?? '');
    return { ...row, cells: [...cells, ...row.cells.slice(cells.length)] };
  });
  table.notes.push({
    code: 'cellsFilledDown',
    file: table.grid.file,
    headers: names.map((name) => table.headerOf(name)),
  });
}
