import { groupBy } from '../../forest/group-by';
import { LIMITS } from '../../forest/limits';
import { spaced } from '../../forest/words';
import { textOf } from '../grid/grid';
import { bracketedUnit, matchHeader, plain, TIER_JOINT, withoutBrackets, type Column } from '../table/columns';
import type { Row } from '../table/data-rows';
import { Table } from '../table/table';
import { classNameOf, isClassHeader } from './curve-names';
import { addPoint, type Points } from './make-curves';
import { isOtherMeasure, STAGE_WORDS, stageOf } from './stages';
import { DEFAULT_SILVICULTURE, YIELD_COLUMNS, type YieldColumn } from './yield-columns';

const MEASURES = ['volume_m3_ha', 'volume_before_m3_ha', 'thinning_m3_ha', 'cones_kg_ha', 'cost_ha'] as const;
type Measure = (typeof MEASURES)[number];

const OF_STAGE = { before: 'volume_before_m3_ha', removed: 'thinning_m3_ha', after: 'volume_m3_ha' } as const;
const LINKING_WORD = /^(de|del|la|do|da|of|the|en|masa|massa|crop|corta|ha|m3 ?ha)$/;

const columnNamed = (name: YieldColumn): Column =>
  YIELD_COLUMNS.find((column) => column.name === name) ?? YIELD_COLUMNS[0];

/** What a header such as "Calidad I", "Piña II" or "Calidad I · Clara" holds. Heights and densities are of no use here. */
function meaningOf(header: string): { curve: string; measure: Measure } | undefined {
  const tiers = withoutBrackets(header)
    .split(TIER_JOINT)
    .map((tier) => tier.trim());
  // The V of "Calidad V" is a class, not a volume; and so is one that stands alone, or last after a measure.
  const words = tiers
    .flatMap((tier) => tier.replace(/^(\S+) (?=V$)/, '$1\u00a0').split(/[ _]+/))
    .filter(Boolean)
    .flatMap((word) => (isClassHeader(word) ? [word] : word.split('\u00a0')));
  const measureOf = (word: string) => MEASURES.find((name) => matchHeader(columnNamed(name), word));
  const isStageWord = (word: string) => Object.values(STAGE_WORDS).some((pattern) => pattern.test(spaced(word)));
  const isMeasure = (word: string) =>
    measureOf(word) !== undefined || isStageWord(word) || LINKING_WORD.test(spaced(word));
  const ofClass = words.filter((word) => !isMeasure(word));
  const named = ofClass.length > 0 ? ofClass : words.slice(-1).filter((word) => word === 'V');
  // A class may be called by a letter that also stands for a measure, as in "Calidad D".
  if (named.length === 0 || isOtherMeasure(spaced(header.replace(/\b(calidad|class|clase|classe) \S+/i, ''))))
    return undefined;
  const rest = words.filter((word) => !named.includes(word));
  const other = rest.map(measureOf).find((name) => name === 'cones_kg_ha' || name === 'cost_ha');
  const stage = stageOf(spaced(`v ${rest.join(' ')}`));
  const byUnit = /kg|^t\b/.test(bracketedUnit(header)) ? 'cones_kg_ha' : 'volume_m3_ha';
  // Under a heading that gives the unit, the lower row alone names the class.
  const isUnderMeasure =
    tiers.length > 1 && bracketedUnit(header.split(TIER_JOINT)[0]) !== '' && !isClassHeader(tiers[0]);
  const curve = classNameOf(isUnderMeasure ? tiers[1] : named.join(' ')).replace('\u00a0', ' ');
  return { curve, measure: other ?? (stage ? OF_STAGE[stage] : byUnit) };
}

/** Not the header itself, which would then match whole, and its unit go unread. */
const nameFor = (header: string) => `under ${header}`;

/** One cell of a wide table, and what it says. */
interface Figure {
  readonly row: Row;
  readonly column: string;
  readonly curve: string;
  readonly age: number;
  readonly measure: Measure;
}

/** The long table's reader has found its headers, so they are named to this one as they stand. */
function widened(long: Table<YieldColumn>, kept: readonly YieldColumn[], measures: ReadonlyMap<string, Measure>) {
  const own = [...measures].map(([header, measure]) => ({
    name: nameFor(header),
    aliases: [],
    quantity: columnNamed(measure).quantity,
  }));
  const columns = [...kept.map(columnNamed), ...own];
  const headers = Object.fromEntries([
    ...kept.map((name) => [name, long.headerOf(name) || null] as const),
    ...[...measures.keys()].map((header) => [nameFor(header), header] as const),
  ]);
  return new Table<string>(long.grid, columns, LIMITS.yieldRows, {
    ...long.options,
    columns: headers,
    headerRow: long.header.rows.first,
  });
}

/** Ages down the side, and a column for each class. */
function byClassColumns(long: Table<YieldColumn>) {
  const ignored = long.placesFor('ignore');
  const isRemarks = (place: number) =>
    !isClassHeader(long.headers[place]) && !long.rows.some(({ cells }) => /^\W*\d/.test(textOf(cells[place])));
  const headers = long.headers.filter(
    (header, place) =>
      header &&
      !ignored.includes(place) &&
      !isRemarks(place) &&
      header !== long.headerOf('age') &&
      header !== long.headerOf('silviculture'),
  );
  const meanings = headers.flatMap((header) => {
    const meaning = meaningOf(header);
    return meaning ? [{ header, ...meaning }] : [];
  });
  if (!meanings.some(({ measure }) => measure.startsWith('volume'))) return undefined;
  const table = widened(
    long,
    ['age', 'silviculture'],
    new Map(meanings.map(({ header, measure }) => [header, measure])),
  );
  const figures = table.rows.flatMap((row): Figure[] => {
    const age = table.fits(row) ? table.number(row, 'age') : null;
    if (age !== null && !Number.isInteger(age)) table.fail(row, 'age', { code: 'notWhole', value: age });
    return age === null
      ? []
      : meanings.map(({ header, curve, measure }) => ({ row, column: header, curve, age, measure }));
  });
  return { table, figures };
}

/** Classes down the side, and a column of volumes for each age. */
function byAgeColumns(long: Table<YieldColumn>) {
  const ageOf = (header: string) => Number(/^(?:age|edad|idade)?(\d+)(?:anos|years)?$/.exec(plain(header))?.[1]);
  const headers = long.headers.filter((header) => ageOf(header) <= LIMITS.age);
  if (headers.length < 2) return undefined;
  const table = widened(long, ['curve', 'silviculture'], new Map(headers.map((header) => [header, 'volume_m3_ha'])));
  const figures = table.rows.flatMap((row) => {
    const curve = table.fits(row) ? table.requiredText(row, 'curve') : '';
    return (curve ? headers : []).map((column): Figure => ({
      row,
      column,
      curve,
      age: ageOf(column),
      measure: 'volume_m3_ha',
    }));
  });
  return { table, figures };
}

/** A yield table as it is printed, with a column for each class or for each age. Undefined if it is no such table. */
export function readWideYields(long: Table<YieldColumn>) {
  const volumes = [long.headerOf('volume_m3_ha'), long.headerOf('volume_before_m3_ha')].filter(Boolean);
  const isChosen = long.options.columns?.volume_m3_ha ?? long.options.columns?.volume_before_m3_ha;
  // After IV, a V is the fifth class.
  const oneVolume =
    volumes.length > 0 &&
    !(volumes[0] === 'V' && long.headers.includes('IV')) &&
    !long.faults.some(({ code }) => code === 'repeatedColumn');
  if (isChosen ?? (oneVolume || long.has('age') === long.has('curve'))) return undefined;
  const wide = long.has('age') ? byClassColumns(long) : byAgeColumns(long);
  if (!wide) return undefined;

  const { table, figures } = wide;
  const points: Points = new Map();
  const read = figures.flatMap((figure) => {
    const value = table.number(figure.row, nameFor(figure.column));
    const silviculture = table.text(figure.row, 'silviculture') || DEFAULT_SILVICULTURE;
    return value === null ? [] : [{ ...figure, value, silviculture }];
  });
  for (const alike of groupBy(read, ({ curve, silviculture, age }) =>
    JSON.stringify([curve, silviculture, age]),
  ).values()) {
    const { row, curve, silviculture, age } = alike[0];
    const [after, before, removed, conesKgHa, costHa] = MEASURES.map((name) => {
      const [first, ...repeats] = alike.filter(({ measure }) => measure === name);
      for (const again of repeats)
        table.fail(again.row, nameFor(again.column), {
          code: 'repeatedAge',
          curve,
          silviculture,
          age,
          firstRow: first.row.number,
        });
      return alike.includes(first) ? first.value : null;
    });
    const point = { row, age, before, removed, after, conesKgHa: conesKgHa ?? 0, costHa: costHa ?? 0, operation: '' };
    if ((after ?? before) !== null) addPoint(points, curve, silviculture, point);
  }
  if (points.size === 0 && table.faults.length === 0) table.faults.push({ code: 'noRows', file: long.grid.file });
  table.notes.push({ code: 'wideTable', file: long.grid.file, curves: [...points.keys()] });
  const silvicultures = [...new Set([...points.values()].flatMap((ofCurve) => [...ofCurve.keys()]))];
  return { table, points, silvicultures };
}
