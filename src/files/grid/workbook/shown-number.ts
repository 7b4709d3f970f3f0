import type { Cell } from '../grid';

/** As in 000, 00-00 and R000. Any other mark, or a unit behind, could make the text read as another quantity. */
const ID_FORMAT = /^(?:\p{L}[\p{L} _-]*)?0(?:[-/]?0)+$/u;

/** A number's cell: the text that is shown if its Excel format pads it as an id, and otherwise the number. */
export function cellOfNumber(stored: number, format = ''): Cell {
  // Excel shows 15 digits, and stores what formulas leave beyond them.
  const value = Number.isSafeInteger(stored) ? stored : Number(stored.toPrecision(15));
  if (!format.includes('0') || !Number.isSafeInteger(value) || value < 0) return value;
  // A zero in quotes is shown whatever the number is.
  if (/\\0/.test(format) || format.split('"').some((piece, at) => at % 2 === 1 && piece.includes('0'))) return value;
  const pattern = format.split(';')[0].replace(/\[[^\]<>=]*\]|_.$|["\\#]/g, '');
  if (!ID_FORMAT.test(pattern)) return value;

  const places = pattern.split('0').length - 1;
  const digits = String(value).padStart(places, '0');
  let taken = 0;
  // Digits that the format has no place for join the first.
  const shown = pattern.replace(/0/g, () => digits.slice(taken, (taken = (taken || digits.length - places) + 1)));
  return shown === String(value) ? value : shown;
}

const DAY_MS = 86_400_000;

const isDateFormat = (format: string) => /[dmyhs]/i.test(format.replace(/"[^"]*"|[\\_*].|\[[^\]]*\]|General/gi, ''));

/** Excel stores a date as a count of days, and only its format tells it from a number. */
export function cellOfExcelNumber(stored: number, format: string, from1904: boolean): Cell {
  if (!Number.isFinite(stored)) return '#NUM!';
  if (format === 'General' || !isDateFormat(format)) return cellOfNumber(stored, format);
  const epoch = from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  const date = new Date(epoch + Math.round(stored * DAY_MS));
  return Number.isNaN(date.getTime()) ? '#NUM!' : date.toISOString().slice(0, 10);
}
