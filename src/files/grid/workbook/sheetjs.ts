import { read, SSF, utils, type CellObject, type ParsingOptions, type WorkBook } from '@e965/xlsx';
import type { Cell } from '../grid';
import { yesOrNo } from '../parts';
import type { SheetBuilder } from './sheet-builder';
import { cellOfNumber } from './shown-number';

const DAY_MS = 86_400_000;
const numberFormats = SSF as { is_date(format: string): boolean };

export function parseWorkbook(data: Uint8Array, options: ParsingOptions = {}): WorkBook {
  return read(data, {
    type: 'buffer',
    cellFormula: false,
    dense: true,
    cellNF: true,
    cellText: false,
    cellHTML: false,
    ...options,
  });
}

function isoDate(days: number, from1904: boolean): string {
  const epoch = from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  const date = new Date(epoch + Math.round(days * DAY_MS));
  return Number.isNaN(date.getTime()) ? '#NUM!' : date.toISOString().slice(0, 10);
}

function cellOf(cell: CellObject, from1904: boolean): Cell {
  const { t: type, v: value, z: format } = cell;
  // An error must not be empty, which in an optional column would pass for a zero.
  if (type === 'e') return utils.format_cell({ t: 'e', v: value }) || '#N/A';
  if (value === undefined) return '';
  if (typeof value === 'boolean') return yesOrNo(value);
  if (typeof value !== 'number') return typeof value === 'string' ? value : value.toISOString().slice(0, 10);
  if (!Number.isFinite(value)) return '#NUM!';
  if (typeof format !== 'string' || format === 'General') return cellOfNumber(value);
  return numberFormats.is_date(format) ? isoDate(value, from1904) : cellOfNumber(value, format);
}

/** False if the library could not parse the sheet, which it leaves out without a word. */
export function copySheet(workbook: WorkBook, index: number, builder: SheetBuilder): boolean {
  const sheet = workbook.Sheets[workbook.SheetNames[index]] as WorkBook['Sheets'][string] | undefined;
  const rows = sheet?.['!data'];
  if (!sheet || !rows) return false;
  const from1904 = Boolean(workbook.Workbook?.WBProps?.date1904);
  // Both arrays are sparse, and may be of any length.
  for (const [row, cells] of Object.entries(rows)) {
    for (const [column, cell] of Object.entries(cells))
      builder.set(Number(row), Number(column), cellOf(cell, from1904));
  }
  for (const { s, e } of sheet['!merges'] ?? []) builder.merge({ top: s.r, left: s.c, bottom: e.r, right: e.c });
  return true;
}
