import { groupBy } from '../../../forest/group-by';
import type { PartedStand } from '../../../forest/parts';

export type WholeOf<Row> = (row: Row) => PartedStand | undefined;

/** A line of a table shows the row at `index`, or heads a stand's parts, the first of which is there. `kind` is its class. */
export type Line =
  | { readonly index: number; readonly kind?: 'part' }
  | { readonly index: number; readonly kind: 'whole'; readonly whole: PartedStand };

/** The parts of a stand follow the first of them. All else keeps its order. */
export function partsTogether<Row>(rows: readonly Row[], wholeOf: WholeOf<Row>): readonly Row[] {
  if (!rows.some(wholeOf)) return rows;
  return [...groupBy([...rows.keys()], (index) => wholeOf(rows[index]) ?? index).values()].flatMap((indexes) =>
    indexes.map((index) => rows[index]),
  );
}

/** For rows whose parts are together. */
export function linesOf<Row>(rows: readonly Row[], wholeOf: WholeOf<Row>): Line[] {
  return rows.flatMap((row, index): Line[] => {
    const whole = wholeOf(row);
    if (!whole) return [{ index }];
    const part = { index, kind: 'part' } as const;
    return index > 0 && wholeOf(rows[index - 1]) === whole ? [part] : [{ index, kind: 'whole', whole }, part];
  });
}

export const lineOfRow = (lines: readonly Line[], row: number): number =>
  lines.findIndex(({ index, kind }) => index === row && kind !== 'whole');
