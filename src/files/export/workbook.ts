import writeXlsxFile, { type Cell } from 'write-excel-file/universal';
import type { Sheet, SheetColumn, Value } from './sheet';

/** Excel's limit, less the header. */
const ROWS_PER_SHEET = 1_048_575;

/** The Text format keeps 1.10 and =A1 as they are even when someone edits the cell. */
function textCell(text: string) {
  // The library looks texts up in a plain object, where "constructor" is taken already. It drops the NUL on writing.
  return { value: text in Object.prototype ? `${text}\0` : text, type: String, format: '@' };
}

function cellOf(value: Value, { decimals }: SheetColumn): Cell {
  if (value === null || value === '') return null;
  if (typeof value === 'string') return textCell(value);
  return { value, type: Number, ...(decimals === undefined ? {} : { format: '#,##0.00' }) };
}

function pagesOf({ name, columns, rows }: Sheet) {
  const header = columns.map((column): Cell => ({ ...textCell(column.name), fontWeight: 'bold' }));
  const lengthOf = (value: Value) => (typeof value === 'string' ? value.length : 12);
  const widths = columns.map((column, place) => ({
    width: 2 + Math.min(90, Math.max(column.name.length, ...rows.slice(0, 200).map((row) => lengthOf(row[place])))),
  }));
  return Array.from({ length: Math.max(1, Math.ceil(rows.length / ROWS_PER_SHEET)) }, (_, page) => {
    const part = rows.slice(page * ROWS_PER_SHEET, (page + 1) * ROWS_PER_SHEET);
    const data = [header, ...part.map((row) => row.map((value, place) => cellOf(value, columns[place])))];
    return { sheet: page === 0 ? name : `${name} ${page + 1}`, data, columns: widths, stickyRowsCount: 1 };
  });
}

export async function workbookOf(sheets: readonly Sheet[]): Promise<Uint8Array> {
  const blob = await writeXlsxFile(sheets.flatMap(pagesOf)).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}
