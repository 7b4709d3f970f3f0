import { textOf, type Cell } from './grid';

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
  readonly required?: boolean;
  readonly quantity?: Quantity;
}

const FILLER_WORDS = new Set(['de', 'del', 'da', 'do', 'of', 'the', 'en', 'em', 'por', 'per']);

/** Lower case without accents, punctuation or filler words: "Índice de sitio" and "indice_sitio" come out the same. */
export function plain(text: string): string {
  const bare = text.replace(/€/g, ' eur ').normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  const words = bare.split(/[^a-z0-9%]+/).filter((word) => word !== '');
  return words.filter((word) => words.length === 1 || !FILLER_WORDS.has(word)).join('');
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
}

export function bracketedUnit(header: string): string {
  return /[([]([^)\]]*)[)\]]/.exec(header)?.[1].trim() ?? '';
}

export function matchHeader(column: Column, header: string): HeaderMatch | undefined {
  const whole = plain(header);
  const stem = plain(header.replace(/[([][^)\]]*[)\]]/g, ' '));
  const units = Object.keys(column.quantity?.units ?? {});
  const groups = [[plain(column.name)], column.aliases, column.weakAliases ?? []];
  for (const [rank, names] of groups.entries()) {
    for (const name of names) {
      if (whole === name) return { rank, unit: '' };
      if (stem === name) return { rank, unit: bracketedUnit(header) };
      const unit = units.find((spelling) => stem === name + spelling);
      if (unit) return { rank, unit };
    }
  }
  return undefined;
}

const HEADER_SEARCH_ROWS = 50;

/** The row, counted from 0, that names most of our columns: titles and notes may come before it. */
export function findHeaderRow(rows: readonly (readonly Cell[])[], columns: readonly Column[]) {
  let best = { row: 0, known: 0, filled: 0 };
  rows.slice(0, HEADER_SEARCH_ROWS).forEach((cells, row) => {
    const headers = cells.slice(0, 200).map(textOf).filter(Boolean);
    const known = columns.filter((column) => headers.some((header) => matchHeader(column, header))).length;
    const better = known > best.known || (best.known === 0 && headers.length > best.filled);
    if (better) best = { row, known, filled: headers.length };
  });
  return best;
}
