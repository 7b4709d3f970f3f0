import { spaced } from '../../forest/words';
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
  /** A year after its name, as in "Edad 2026", says when it was measured. */
  readonly dated?: boolean;
  /** For headers that are known by some of their words, given as `spaced` does. They rank as weak aliases. */
  readonly recognises?: (words: string) => boolean;
  /** Words that rule a header out. */
  readonly bars?: (words: string) => boolean;
  /** Words that make an unused column worth asking about, where this one is missing. */
  readonly suggests?: RegExp;
  /** Whether these cells can be of this column, where a header may mislead. */
  readonly holds?: (texts: readonly string[]) => boolean;
  /** Which of several equally good headers to take; undefined asks the user. */
  readonly settleTie?: (headers: readonly string[]) => number | undefined;
  readonly quantity?: Quantity;
}

const FILLER_WORDS = new Set(['de', 'del', 'da', 'do', 'of', 'the', 'en', 'em', 'por', 'per', 'di', 'du']);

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

const BRACKETS = /[([][^)\]]*[)\]]/g;
export const withoutBrackets = (header: string): string => header.replace(BRACKETS, ' ');

const YEAR = /(?<!\d)(?:19|20)\d\d(?!\d)/g;
/** The last year that a header names, or NaN. */
export const yearNamedIn = (header: string): number => Number(header.match(YEAR)?.at(-1));

/** What brackets say besides a unit: a date, a footnote's mark, or how the figure was got. */
const REMARK =
  /^(\d+|a|at|in|en|em|de|of|estima\w*|ap+rox\w*|medi[ao]|mean|average|a[ct]+ual|current|total|gis|sig|gps|ca[td]astr\w*|medid[ao]|measured|inventa?[ro]+[iy]o?|cc|ob|con|com|corteza|casca|over|bark)$/;
/** A raised figure after a word, and not after m or a minus sign. */
const FOOTNOTE = /(?<![m⁻-])[¹²³⁴-⁹]+/gi;

/** The unit that a header gives in brackets, or else among its words. One in brackets need not be understood. */
export function unitNamedIn(column: Column, header: string): string {
  const brackets = (header.match(BRACKETS) ?? []).map((one) => one.slice(1, -1).trim());
  const written = brackets.find((one) => isUnitOf(column, one));
  if (written ?? !column.quantity) return written ?? brackets.at(0) ?? '';
  const rest = brackets.map((one) =>
    spaced(one)
      .split(' ')
      .filter((word) => !REMARK.test(word))
      .join(' '),
  );
  const odd = rest.findIndex(Boolean);
  if (odd >= 0) return isUnitOf(column, rest[odd]) ? rest[odd] : brackets[odd];
  // "D m" and "Diameter in stand" are in neither metres nor inches.
  const words = spaced(withoutBrackets(header)).split(' ');
  const endings = [...words.map((_, from) => words.slice(from).join(' ')), ...words];
  return endings.find((one) => !/^([a-z]|in|stand|plot)$/.test(one) && isUnitOf(column, one)) ?? '';
}

function matchWords(column: Column, marked: string): HeaderMatch | undefined {
  const header = marked.replace(FOOTNOTE, '');
  const whole = plain(header);
  const stem = plain(withoutBrackets(header));
  const undated = column.dated ? plain(withoutBrackets(header).replace(YEAR, ' ')) : stem;
  const groups = [[plain(column.name)], column.aliases, column.weakAliases ?? [], column.lastAliases ?? []];
  for (const [group, names] of groups.entries()) {
    const [rank, lastResort] = [undated === stem ? group : group + 0.25, group === groups.length - 1];
    for (const name of names) {
      const bare = group === 0 || !column.needsUnit;
      if ((whole === name || undated === name) && (bare || bracketedUnit(header)))
        return { rank, lastResort, unit: whole === name && group === 0 ? '' : unitNamedIn(column, header) };
      const unit = undated.startsWith(name) ? undated.slice(name.length) : '';
      if (unit && isUnitOf(column, unit)) return { rank, lastResort, unit };
    }
  }
  return undefined;
}

/** Between the two rows of a header that has two. */
export const TIER_JOINT = ' · ';

/** A header of two rows is read as a whole, or else by its lower row, or else by its upper. */
export function matchHeader(column: Column, header: string): HeaderMatch | undefined {
  if (column.bars?.(spaced(header))) return undefined;
  const whole = matchWords(column, header);
  if (!whole && column.recognises?.(spaced(header))) return { rank: 2, unit: unitNamedIn(column, header) };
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

/** The places that a header names, or a place such as "#5". Failing those, accents and spaces do not count. */
export function placesNamed(headers: readonly string[], name: string): number[] {
  const alike = (key: (text: string) => string) => [...headers.keys()].filter((at) => key(headers[at]) === key(name));
  const exact = alike((text) => text.toLowerCase());
  const number = Number(/^#(\d+)$/.exec(name)?.[1]);
  if (exact.length > 0) return exact;
  if (number > 0) return number <= headers.length ? [number - 1] : [];
  return plain(name) === '' ? [] : alike(plain);
}

/** How an answer names a column: by its header, unless that is empty or not its alone. */
export function nameOfPlace(headers: readonly string[], place: number): string {
  const header = headers.at(place) ?? '';
  return header !== '' && placesNamed(headers, header).length === 1 ? header : `#${place + 1}`;
}
