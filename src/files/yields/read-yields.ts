import { EVERY_SITE } from '../../forest/answers';
import type { Question } from '../../forest/faults';
import type { YieldTable } from '../../forest/forest';
import { groupBy } from '../../forest/group-by';
import { LIMITS } from '../../forest/limits';
import { textOf } from '../grid/grid';
import type { Opened } from '../table/choose-part';
import { takeHeadings } from '../table/headings';
import { reportOf, type TableReport } from '../table/reading';
import type { NamedGrid } from '../table/stack-sheets';
import { Table, wordsIn } from '../table/table';
import { askAboutLookalikes } from '../table/unused';
import { classNamedIn, isClassHeader } from './curve-names';
import { makeCurves, type Points } from './make-curves';
import { readLongYields } from './read-long-yields';
import { readWideYields } from './read-wide-yields';
import { YIELD_COLUMNS, type YieldColumn } from './yield-columns';

export interface YieldsRead {
  readonly report: TableReport;
  /** Sound only if the table has no faults. */
  readonly yields: YieldTable;
  /** It has one curve, and nothing says which site that is for. */
  readonly isUnnamed: boolean;
  /** To be asked if the stands have no column to match one that joins the curves' names. */
  readonly aboutKeys?: Question;
}

/** Sheets that are each named after a class are its curve. */
export const areCurves = (sheets: readonly NamedGrid[]): boolean => sheets.every(({ name }) => isClassHeader(name));

function checkCurves(table: Table<string>, points: Points, silvicultures: readonly string[]): void {
  for (const [curve, ofCurve] of points) {
    for (const [silviculture, some] of ofCurve) {
      const firstRows = new Map<number, number>();
      for (const { row, age } of some) {
        const firstRow = firstRows.get(age);
        if (firstRow) table.fail(row, 'age', { code: 'repeatedAge', curve, silviculture, age, firstRow });
        else firstRows.set(age, table.header.atRow(row.number).row ?? row.number);
      }
    }
  }
  const [{ file }, count] = [table.grid, silvicultures.length];
  if (count > LIMITS.silvicultures)
    table.faults.push({ code: 'tooManySilvicultures', file, count, limit: LIMITS.silvicultures });
  // A slip in one cell makes a silviculture with one row, whose flat curve the solver would be glad to use.
  for (const name of count <= LIMITS.silvicultures ? silvicultures : []) {
    const some = [...points.values()].flatMap((ofCurve) => ofCurve.get(name) ?? []);
    if (some.length === 1 && table.rows.length > count)
      table.notes.push({ code: 'loneSilviculture', name, ...table.at(some[0].row.number, 'silviculture') });
  }
}

export function readYields({ grid, options }: Opened): YieldsRead {
  const long = new Table<YieldColumn>(grid, YIELD_COLUMNS, LIMITS.yieldRows, options);
  const wide = readWideYields(long);
  if (wide) {
    const yields = makeCurves(wide.table, wide.points, wide.silvicultures);
    return { report: reportOf(wide.table), yields, isUnnamed: false };
  }

  const table = long as unknown as Table<string>;
  const headingOf = takeHeadings(long, classNamedIn);
  const titles = [...table.skipped.filter(({ reason }) => reason === 'title').map(wordsIn), ...(grid.taken ?? [])];
  const said = options.curve === EVERY_SITE ? undefined : options.curve;
  const ofTable = long.has('curve') ? undefined : (said ?? titles.map(classNamedIn).find(Boolean));
  const { points, silvicultures, keys, isUnnamed } = readLongYields(long, (row) => headingOf(row) || (ofTable ?? ''));
  checkCurves(table, points, silvicultures);
  if (points.size > 0) askAboutLookalikes(table, /\b(total|prec|price|prezzo|prix|ingres|income|valor|value)/);
  const yields = makeCurves(table, points, silvicultures);
  const [example = ''] = points.keys();
  if (keys.length > 0)
    table.notes.push({
      code: 'curvesByColumns',
      file: grid.file,
      headers: keys.map((at) => table.nameOf(at)),
      example,
    });
  const aboutKeys = keys.slice(-1).map((place): Question => {
    const firsts = [...groupBy(table.rows, ({ cells }) => textOf(cells[place]))];
    const evidence = table.evidence(
      firsts.map(([, [row]]) => row),
      ['curve', place, 'age'],
    );
    return {
      code: 'curveKeyUnmatched',
      header: table.nameOf(place),
      values: firsts.map(([value]) => value),
      ...evidence,
    };
  });
  return { report: reportOf(table), yields, isUnnamed, aboutKeys: aboutKeys.at(0) };
}
