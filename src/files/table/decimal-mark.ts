import type { DecimalMark } from '../../forest/answers';
import type { Separator } from '../grid/grid';
import type { Row } from './data-rows';
import type { Header } from './header';
import { APOSTROPHE_NUMBER, detectDecimalMark } from './numbers';

/** A column whose figures never reach this has no use for a thousands mark. */
const NEVER_THOUSANDS = 2000;

/** The mark that a table's own numbers show it to use, or null if they do not. */
export function findDecimalMark<Name extends string>(
  header: Header<Name>,
  rows: readonly Row[],
  separator: Separator | undefined,
): DecimalMark | null {
  const measured = header.columns.filter(({ name, quantity }) => quantity && name in header.places);
  function* textsOf(columns: typeof measured): Generator<string> {
    for (const { name } of columns) {
      for (const { cells } of rows) {
        const cell = header.cellOf(cells, name);
        if (typeof cell === 'string') yield cell.trim();
      }
    }
  }
  // The columns that a table can do without are heard only where the others are silent.
  const firm = measured.filter(({ tentative }) => !tentative);
  const commas = separator === ',' && !some(textsOf(firm), (text) => text.includes(','));
  const mark = detectDecimalMark(textsOf(firm));
  if (mark) return mark === 'mixed' ? null : mark;

  const showsApostrophe = (column: (typeof measured)[number]) =>
    some(textsOf([column]), (text) => {
      const decimals = APOSTROPHE_NUMBER.exec(text)?.[2].length;
      return decimals !== undefined && (decimals !== 3 || (column.quantity?.max ?? 0) < NEVER_THOUSANDS);
    });
  if (measured.some(showsApostrophe)) return "'";
  // Programs that separate with commas write decimal points, so there 1.250 is not in doubt. "1,250" still is.
  if (commas) return '.';
  const other = detectDecimalMark(textsOf(measured.filter(({ tentative }) => tentative)));
  return other === 'mixed' ? null : other;
}

function some(texts: Iterable<string>, test: (text: string) => boolean): boolean {
  for (const text of texts) if (test(text)) return true;
  return false;
}
