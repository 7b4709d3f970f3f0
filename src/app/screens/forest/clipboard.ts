import Papa from 'papaparse';
import { findHeaderRow } from '../../../files/table/columns';
import { csvText } from '../../../files/export/csv';
import { textOf } from '../../../files/grid/grid';
import { detectDecimalMark, parseQuantity } from '../../../files/table/numbers';
import { STAND_COLUMNS } from '../../../files/register/stand-columns';
import type { CellEdit } from '../../shared/stands/stand-edits';
import type { NumberReader } from '../../shared/stands/stand-fields';

/** Spreadsheets put a block of cells on the clipboard as tab-separated lines. */
export function cellsOfClipboard(text: string): string[][] {
  const { data } = Papa.parse<string[]>(text.replace(/\r\n?/g, '\n').replace(/\n+$/, ''), {
    delimiter: '\t',
    newline: '\n',
  });
  return data.length === 0 ? [['']] : data.map((row) => row.map(textOf));
}

export function clipboardOfCells(cells: readonly (readonly string[])[]): string {
  return Papa.unparse(
    cells.map((row) => row.map(csvText)),
    { delimiter: '\t', newline: '\n' },
  );
}

/** A block with headers is a whole table, for the import dialog to read. */
export function hasHeaders(cells: readonly (readonly string[])[]): boolean {
  return cells.length > 1 && findHeaderRow(cells, STAND_COLUMNS).known >= 3;
}

/** Pasted numbers come from a program whose language is unknown, so they must settle their own decimal mark. */
export function pastedNumbers(edits: readonly CellEdit[]): NumberReader {
  const mark = detectDecimalMark(edits.filter(({ field }) => field.numeric).map(({ text }) => text));
  return (text, quantity) => parseQuantity(text, quantity, { decimal: mark === 'mixed' ? null : mark, unitSize: 1 });
}
