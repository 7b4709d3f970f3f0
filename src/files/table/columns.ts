import type { Merit } from '../grid/delimited';
import { HEAD_ROWS, textOf, type Cell } from '../grid/grid';

export interface Quantity {
  readonly unit: string;
  /** Every way to write a unit that is understood, as `plain` gives it, with its size in `unit`. */
  readonly units: Readonly<Record<string, number>>;
  readonly min: number;
  readonly max: number;
  /** `min` itself is not allowed. */
  readonly aboveMin?: boolean;
}

export interface Column<Name extends string = string> {
  readonly name: Name;
  /** English, Spanish and Portuguese headers, as `plain` gives them. */
  readonly aliases: readonly string[];
  /** Taken only where no better header is present. */
  readonly weakAliases?: readonly string[];
  /** Taken only where there is no other header at all, and its unit is understood. */
  readonly lastAliases?: readonly string[];
  readonly required?: boolean;
  /** A table can do without it, so a header or a cell that does not fit is passed over, and is no fault. */
  readonly tentative?: boolean;
  /** Its aliases count only with a unit, without which they would name another quantity. */
  readonly needsUnit?: boolean;
  /** Its cells stay among the user's own columns too. */
  readonly kept?: boolean;
  /** Whether these cells can be of this column, where a header may mislead. */
  readonly holds?: (texts: readonly string[]) => boolean;
  /** Which of several equally good headers to take; undefined asks the user. */
  readonly settleTie?: (headers: readonly string[]) => number | undefined;
  readonly quantity?: Quantity;
}

const FILLER_WORDS = new Set(['de', 'del', 'da', 'do', 'of', 'the', 'en', 'em', 'por', 'per']);

/** Lower case words without accents or punctuation, a space between each. */
export function spaced(text: string): string {
  const bare = text.replace(/€/g, ' eur ').normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  return bare.replace(/[^a-z0-9%]+/g, ' ').trim();
}

/** Each header is tried against hundreds of names. */
const plainTexts = new Map<string, string>();
const MOST_REMEMBERED = 5000;

/** Without spaces or filler words too: "Índice de sitio" and "indice_sitio" come out the same. */
export function plain(text: string): string {
  const known = plainTexts.get(text);
  if (known !== undefined) return known;
  const words = spaced(text).split(' ');
  const joined = words.filter((word) => words.length === 1 || !FILLER_WORDS.has(word)).join('');
  if (plainTexts.size >= MOST_REMEMBERED) plainTexts.clear();
  plainTexts.set(text, joined);
  return joined;
}

export function same(size: number, ...spellings: string[]): Record<string, number> {
  return Object.fromEntries(spellings.map((spelling) => [spelling, size]));
}

export function unitSize({ units }: Quantity, unit: string): number | undefined {
  const key = plain(unit);
  return key === '' ? 1 : Object.hasOwn(units, key) ? units[key] : undefined;
}

export interface HeaderMatch {
  /** Lower is better. */
  readonly rank: number;
  /** What the header gives as its unit. It need not be one that is understood. */
  readonly unit: string;
  readonly lastResort?: boolean;
}

export function isUnitOf({ quantity }: Column, text: string): boolean {
  return quantity !== undefined && plain(text) !== '' && unitSize(quantity, text) !== undefined;
}

export function bracketedUnit(header: string): string {
  return /[([]([^)\]]*)[)\]]/.exec(header)?.[1].trim() ?? '';
}

function matchWords(column: Column, header: string): HeaderMatch | undefined {
  const whole = plain(header);
  const stem = plain(header.replace(/[([][^)\]]*[)\]]/g, ' '));
  const groups = [[plain(column.name)], column.aliases, column.weakAliases ?? [], column.lastAliases ?? []];
  for (const [rank, names] of groups.entries()) {
    const lastResort = rank === groups.length - 1;
    for (const name of names) {
      const bare = rank === 0 || !column.needsUnit;
      if (whole === name && bare) return { rank, lastResort, unit: '' };
      if (stem === name && (bare || bracketedUnit(header))) return { rank, lastResort, unit: bracketedUnit(header) };
      const unit = stem.startsWith(name) ? stem.slice(name.length) : '';
      if (unit && isUnitOf(column, unit)) return { rank, lastResort, unit };
    }
  }
  return undefined;
}

/** Between the two rows of a header that has two. */
export const TIER_JOINT = ' · ';

/** A header of two rows is read as a whole, or else by its lower row, or else by its upper. */
export function matchHeader(column: Column, header: string): HeaderMatch | undefined {
  const whole = matchWords(column, header);
  if (whole ?? !header.includes(TIER_JOINT)) return whole;
  const [upper, lower] = header.split(TIER_JOINT);
  const byLower = matchWords(column, lower);
  if (byLower) return { ...byLower, rank: byLower.rank + 0.5 };
  // Words under a measure that has no unit yet may be one that is not understood.
  const byUpper = matchWords(column, upper);
  return byUpper && (!column.quantity || byUpper.unit) ? { ...byUpper, rank: byUpper.rank + 4 } : undefined;
}

export function countKnown(headers: readonly string[], columns: readonly Column[]): number {
  // Every name has a letter, and most of the rows that are tried hold figures.
  const filled = headers.slice(0, 200).filter((header) => /[a-z]/.test(plain(header)));
  return columns.filter((column) => filled.some((header) => matchHeader(column, header))).length;
}

/** The row, counted from 0, that names most of our columns: titles and notes may come before it. */
export function findHeaderRow(rows: readonly (readonly Cell[])[], columns: readonly Column[]) {
  let best = { row: 0, known: 0, filled: 0 };
  rows.slice(0, HEAD_ROWS).forEach((cells, row) => {
    const headers = cells.slice(0, 200).map(textOf).filter(Boolean);
    const known = countKnown(headers, columns);
    // A title of one cell may well hold one of our words.
    const fuller = headers.length > best.filled && (best.known === 0 || (best.filled === 1 && known === best.known));
    const better = known > best.known || fuller;
    if (better) best = { row, known, filled: headers.length };
  });
  return best;
}

/** For telling the separator of a text file: most of our columns, and then most cells. */
export const meritBy =
  (columns: readonly Column[]): Merit =>
  (head) => {
    const { known, filled } = findHeaderRow(head, columns);
    return known + filled / 1000;
  };
