import { STONE_PINE, treeNamedIn } from '../../../forest/species-names';
import { spaced } from '../../../forest/words';
import { sumOf } from '../../../plan/outlook';
import type { Row } from '../../table/data-rows';
import { hasNoValue } from '../../table/numbers';
import type { StandTable } from '../stand-columns';

export type Species = 'stonePine' | 'other' | 'unknown';

/** The species numbers of the Spanish National Forest Inventory: 23, and the commonest of the others. */
const STONE_PINE_CODE = 23;
const isCommonCode = (code: number) => (code >= 21 && code <= 28) || (code >= 31 && code <= 79);

const codeOf = (text: string) => (/^\d{1,3}([.,]0+)?$/.test(text) ? parseInt(text) : undefined);

/** A species as the register names it, and its share of a stand. */
export interface Share {
  readonly name: string;
  readonly share: number;
}

/** The largest first, adding up to 1. */
export function asShares(amounts: readonly Share[]): Share[] {
  const total = sumOf(amounts, ({ share }) => share);
  return amounts
    .filter(({ share }) => share > 0)
    .map(({ name, share }) => ({ name, share: share / total }))
    .sort((a, b) => b.share - a.share);
}

/** Whether these are the shares of a whole, as percentages, tenths or fractions. */
export const addsToWhole = (total: number): boolean =>
  [100, 10, 1].some((whole) => Math.abs(total / whole - 1) <= 0.021);

const BETWEEN_NAMES = /[,;+/|&()[\]:=]|\s(?:[-–xye]|and|et|und|con|com)\s/i;

/** The shares that a cell states, as in "P. pinea 20 %, P. pinaster 80 %", "7Pm3Sb" or "pinea/pinaster 20/80". */
export function mixIn(text: string): Share[] | undefined {
  if (!/\d/.test(text)) return undefined;
  const pieces = text.split(text.includes('%') ? /(\d+(?:[.,]\d+)?)\s*%/ : /(\d+(?:\.\d+)?)/);
  const figures = pieces.filter((_, at) => at % 2 === 1).map((figure) => Number(figure.replace(',', '.')));
  const names = pieces
    .filter((_, at) => at % 2 === 0)
    .flatMap((between) => between.split(BETWEEN_NAMES))
    .map((name) => name.replace(/^[\s.–-]+|[\s–-]+$/g, ''))
    .filter((name) => /[\p{L}\d]/u.test(name));
  const total = sumOf(figures, (figure) => figure);
  if (text.includes('%') && names.length === figures.length + 1 && total < 100 && /\p{L}\W*$/u.test(text))
    figures.push(100 - total);
  else if (!text.includes('%') && !addsToWhole(total)) return undefined;
  const isMix = names.length > 1 && names.length === figures.length && total > 0;
  return isMix ? asShares(names.map((name, at) => ({ name, share: figures[at] }))) : undefined;
}

/** Of several species in a cell, the main one has the largest share, or else comes first. */
export function speciesOf(text: string): Species {
  const main = mixIn(text)?.[0].name ?? text;
  const tree = treeNamedIn(main);
  if (tree) return tree.latin === STONE_PINE ? 'stonePine' : 'other';
  const code = codeOf(spaced(main).split(' ')[0]);
  return code === STONE_PINE_CODE ? 'stonePine' : code !== undefined && isCommonCode(code) ? 'other' : 'unknown';
}

/** For all the names in a column. Beside a 23, any number is the inventory's; without one, numbers may be the user's own. */
export function speciesIn(names: readonly string[]): Map<string, Species> {
  const codes = names.flatMap((name) => codeOf(name) ?? []);
  const inventoryCodes = codes.includes(STONE_PINE_CODE);
  const ownCodes = !inventoryCodes && !codes.every(isCommonCode);
  return new Map(
    names.map((name): [string, Species] => {
      const code = codeOf(name);
      if (code === undefined || code === STONE_PINE_CODE) return [name, speciesOf(name)];
      return [name, ownCodes ? 'unknown' : 'other'];
    }),
  );
}

export function speciesNameIn(table: StandTable, row: Row): string {
  const name = table.text(row, 'species');
  return hasNoValue(name) || name === '0' ? '' : name;
}
