import { Parser } from 'htmlparser2';
import { joinRuns, lookOfTag, type Look, type Run } from './runs';
import type { Attributes } from './xml';

export interface HtmlCell {
  text: string;
  struck?: boolean;
  readonly attributes: Attributes;
  readonly runs: Run[];
}

const MOST_DEPTH = 2_000;
const UNSEEN = new Set(['script', 'style', 'comment']);
const BREAKS = new Set(['br', 'p', 'div']);

/** The rows of each table in a page. A table within a cell is one of its own, and adds no text to that cell. */
export function tablesIn(html: string): HtmlCell[][][] {
  const tables: HtmlCell[][][] = [];
  const open: { rows: HtmlCell[][]; cell?: HtmlCell }[] = [];
  const looks: Look[] = [{}];
  let isUnseen = false;
  const write = (text: string) => {
    const cell = open.at(-1)?.cell;
    if (cell && !isUnseen) cell.runs.push({ ...looks.at(-1), text });
  };
  new Parser({
    onopentag(name, attributes) {
      if (looks.push(lookOfTag(name, attributes.style, looks.at(-1))) > MOST_DEPTH)
        throw new RangeError('Nested too deeply');
      isUnseen = UNSEEN.has(name);
      if (BREAKS.has(name)) write(' ');
      if (name === 'table') open.push({ rows: tables[tables.push([]) - 1] });
      const table = open.at(-1);
      if (name === 'tr') table?.rows.push([]);
      if (table && (name === 'td' || name === 'th')) {
        table.cell = { text: '', attributes, runs: [] };
        if (table.rows.length === 0) table.rows.push([]);
        table.rows[table.rows.length - 1].push(table.cell);
      }
    },
    ontext: write,
    onclosetag(name) {
      looks.pop();
      isUnseen = false;
      if (name === 'table') open.pop();
    },
  }).end(html);
  for (const cell of tables.flat(2)) {
    const { text, struck } = joinRuns(cell.runs);
    [cell.text, cell.struck] = [text.replace(/\s+/g, ' ').trim(), struck];
  }
  return tables;
}
