import { refused, type Checked } from '../../../forest/faults';
import type { Cell, Container } from '../grid';
import { tablesIn, type HtmlCell } from '../html-tables';
import { containerOf, numberOrText, orFault } from '../parts';
import { layOut, type FlowingCell } from './lay-out';
import { countOf, SheetBuilder } from './sheet-builder';
import { cellOfNumber } from './shown-number';

/** A spreadsheet that saves a page shows a rounded number, and keeps the whole of it beside. */
function valueOf({ text, attributes }: HtmlCell): Cell {
  const stored = numberOrText(attributes.sdval ?? attributes['x:num'] ?? '');
  const isQuantity = /^-?[\d., ]+$/.test(text) && !/^\d+\.\d\d?\.\d+$/.test(text);
  const isPaddedId = /^0\d+$/.test(text) && Number(text) === stored;
  return typeof stored === 'number' && isQuantity && !isPaddedId ? cellOfNumber(stored) : text;
}

function flowing(cell: HtmlCell): FlowingCell {
  const { rowspan, colspan } = cell.attributes;
  return { value: valueOf(cell), struck: cell.struck, rowSpan: countOf(rowspan), columnSpan: countOf(colspan) };
}

/** What many databases export under the name .xls. Its numbers stay text, so that 1,250 is never guessed at. */
export function readHtml(file: string, html: string, maxRows: number): Checked<Container> {
  const damaged = { code: 'damagedFile', file, format: 'workbook' } as const;
  return orFault(damaged, () => {
    const tally = { cells: 0 };
    const sheets = tablesIn(html)
      .map((rows) => layOut(rows.map((cells) => cells.map(flowing)).entries(), new SheetBuilder(file, maxRows, tally)))
      .filter(({ head }) => head.length > 0);
    if (sheets.length === 0) return refused([{ code: 'markupWithoutTable', file }]);
    // A download that was cut short would pass for a smaller forest.
    if (html.match(/<\/?table\b/gi)?.at(-1)?.[1] !== '/') return refused([damaged]);
    return containerOf(
      file,
      'workbook',
      sheets.map((sheet, index) => sheet.part(String(index + 1))),
    );
  });
}
