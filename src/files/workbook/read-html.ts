import { refused, type Checked } from '../../forest/faults';
import { LIMITS } from '../../forest/limits';
import type { Container } from '../grid';
import { tablesIn, type HtmlCell } from '../html-tables';
import { containerOf, orFault, Refusal } from '../parts';
import { SheetBuilder } from './sheet-builder';

/** Browsers allow no more. */
const WIDEST_SPAN = 1000;

function layOut(rows: readonly HtmlCell[][], sheet: SheetBuilder): SheetBuilder {
  const firstFreeRows: number[] = [];
  for (const [top, cells] of rows.entries()) {
    let left = 0;
    for (const { text, rowSpan, columnSpan } of cells) {
      while (firstFreeRows[left] > top) left++;
      if (left > LIMITS.columns + WIDEST_SPAN) throw new Refusal({ code: 'tooManyColumns', limit: LIMITS.columns });
      const right = left + Math.min(columnSpan, WIDEST_SPAN) - 1;
      if (!sheet.set(top, left, text)) return sheet;
      sheet.merge({ top, left, bottom: top + rowSpan - 1, right });
      while (left <= right) firstFreeRows[left++] = top + rowSpan;
    }
  }
  return sheet;
}

/** What many databases export under the name .xls. Every cell is text, so that 1,250 is never guessed at. */
export function readHtml(file: string, html: string, maxRows: number): Checked<Container> {
  const damaged = { code: 'damagedFile', file, format: 'workbook' } as const;
  return orFault(damaged, () => {
    const tally = { cells: 0 };
    const sheets = tablesIn(html)
      .map((rows) => layOut(rows, new SheetBuilder(file, maxRows, tally)))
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
