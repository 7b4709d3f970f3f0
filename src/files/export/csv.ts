import Papa from 'papaparse';
import type { Sheet, Value } from './sheet';

/** Excel needs a byte-order mark to read accents, which trips up scripts; and its separator follows the language. */
const DIALECTS = {
  plain: { mark: '', delimiter: ',', decimal: '.', newline: '\n' },
  'excel-en': { mark: '\ufeff', delimiter: ',', decimal: '.', newline: '\r\n' },
  'excel-es': { mark: '\ufeff', delimiter: ';', decimal: ',', newline: '\r\n' },
} as const;

export type CsvDialect = keyof typeof DIALECTS;
export const CSV_DIALECTS = Object.keys(DIALECTS) as CsvDialect[];

/** A spreadsheet runs a cell that starts like a formula, even behind spaces. An apostrophe makes it text. */
export function csvText(text: string): string {
  return /^\s*[=+\-@]|^[\t\r]/.test(text) && !/^[+-]?\d+([.,]\d+)?$/.test(text) ? `'${text}` : text;
}

function numberText(value: number, decimals: number | undefined): string {
  if (decimals !== undefined) return value.toFixed(decimals).replace(/^-(?=[0.]+$)/, '');
  // 1.234 could be read back as 1234.
  return String(value).replace(/^-?[1-9]\d{0,2}\.\d{3}$/, '$&0');
}

export function csvOf({ columns, rows }: Sheet, dialect: CsvDialect): string {
  const { mark, delimiter, decimal, newline } = DIALECTS[dialect];
  const cell = (value: Value, place: number) =>
    typeof value === 'number' ? numberText(value, columns[place].decimals).replace('.', decimal) : csvText(value ?? '');
  const table = [columns.map(({ name }) => csvText(name)), ...rows.map((row) => row.map(cell))];
  // Text with either separator is quoted, so that it stays one cell in an Excel of the other language too.
  const quotes = (text: unknown) => /;|,(?!\d+$)/.test(String(text));
  return mark + Papa.unparse(table, { delimiter, newline, quotes }) + newline;
}
