import { zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { accepted, refused, type Checked } from '../forest/faults';
import type { InputFile } from './decode';
import { HEAD_ROWS, type Cell, type Container } from './grid';

/** Rows times columns, empty ones included: the library makes the whole rectangle. */
const MOST_CELLS = 30_000_000;

function cellOf(value: unknown): Cell {
  // Excel shows 15 digits, and stores what formulas leave beyond them.
  if (typeof value === 'number') return Number(value.toPrecision(15));
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? '' : value.toISOString().slice(0, 10);
  return typeof value === 'string' ? value : '';
}

const isSheet = (name: string) => /worksheets\/[^/]+\.xml$/.test(name);

/** The library reads #DIV/0! as an empty cell, which in an optional column would pass for a zero. */
function withErrorsAsText(sheetXml: Uint8Array): Uint8Array {
  const xml = new TextDecoder().decode(sheetXml);
  return xml.includes(' t="e"') ? new TextEncoder().encode(xml.replaceAll(' t="e"', ' t="str"')) : sheetXml;
}

/** Found by scanning for cell addresses, which takes a small part of the time that parsing does. */
function extentOf(sheetXml: Uint8Array): { rows: number; cells: number } {
  let [rows, filledRows, columns] = [0, 0, 0];
  const addresses = /<(?:\w+:)?c [^>]*?\br="([A-Z]+)(\d+)"[^>]*?(\/?)>/g;
  for (const [, letters, digits, empty] of new TextDecoder().decode(sheetXml).matchAll(addresses)) {
    rows = Math.max(rows, Number(digits));
    if (!empty) filledRows = Math.max(filledRows, Number(digits));
    columns = Math.max(
      columns,
      Array.from(letters).reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0),
    );
  }
  return { rows: filledRows, cells: rows * columns };
}

/** `parts` are the workbook's unpacked files. */
export async function readWorkbook(
  file: string,
  parts: readonly InputFile[],
  maxRows: number,
): Promise<Checked<Container>> {
  const extents = parts.filter(({ name }) => isSheet(name)).map(({ bytes }) => extentOf(bytes));
  const tooLong = extents.length > 0 && extents.every(({ rows }) => rows > 2 * maxRows + 1000);
  if (tooLong) return refused([{ code: 'tooManyRows', file, limit: maxRows }]);
  if (extents.some(({ cells }) => cells > MOST_CELLS))
    return refused([{ code: 'tooManyCells', file, limit: MOST_CELLS }]);

  // Packed again uncompressed, so that the library reads exactly the bytes whose size was checked.
  const stored = zipSync(
    Object.fromEntries(parts.map(({ name, bytes }) => [name, isSheet(name) ? withErrorsAsText(bytes) : bytes])),
    { level: 0 },
  );
  const read = await readXlsxFile(stored.slice().buffer).catch(() => undefined);
  if (!read || read.length === 0) return refused([{ code: 'damagedFile', file, format: 'xlsx' }]);

  const sheets = read.map(({ sheet, data }) => {
    const rows = data.map((row) => row.map(cellOf));
    return { name: sheet, head: rows.slice(0, HEAD_ROWS), read: () => accepted({ file, rows }) };
  });
  return accepted({ file, kind: 'workbook', parts: sheets });
}
