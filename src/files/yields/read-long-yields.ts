import { MIXED } from '../../forest/forest';
import { groupBy } from '../../forest/group-by';
import { textOf } from '../grid/grid';
import type { Row } from '../table/data-rows';
import { Table } from '../table/table';
import { openPlaces } from '../table/unused';
import { NAME_JOINT, ONLY_CURVE } from './curve-names';
import { addPoint, type Points, type YieldPoint } from './make-curves';
import { DEFAULT_SILVICULTURE, type YieldColumn } from './yield-columns';

type YieldRows = Table<YieldColumn>;

/** A class or a silviculture that is named on its first row only holds for as long as the ages rise. */
function fillNamesDown(table: YieldRows): void {
  const { curve, silviculture } = table.header.places;
  const places = [curve, silviculture].filter((place) => place !== undefined);
  if (!table.rows.some(({ cells }) => places.some((place) => textOf(cells[place]) === ''))) return;
  const hasOtherName = (row: Row) => silviculture !== undefined && table.text(row, 'silviculture') !== '';
  const words = openPlaces(table).filter(
    (place) => /\p{L}/u.test(textOf(table.rows[0].cells[place])) && textOf(table.rows.at(1)?.cells[place]) === '',
  );
  const starts = table.rows.filter(
    (row, at) => at === 0 || (table.figure(row, 'age') ?? 0) <= (table.figure(table.rows[at - 1], 'age') ?? 0),
  );
  const named = words.filter((place) => starts.every(({ cells }) => textOf(cells[place]) !== ''));
  const isStart = new Set(starts);
  table.fillDown([...places, ...named], (row) => !isStart.has(row) || hasOtherName(row) || named.length > 0);
}

/** Where ages repeat under one name, the fewest unused columns that tell the curves apart join the name. */
function furtherNames(table: YieldRows, nameOf: (row: Row) => string): number[] {
  const keyOf = (row: Row, places: readonly number[]) =>
    [nameOf(row), table.text(row, 'silviculture'), ...places.map((place) => textOf(row.cells[place]))].join('\n');
  const tellApart = (places: readonly number[]) =>
    new Set(table.rows.map((row) => `${keyOf(row, places)}\n${table.text(row, 'age')}`)).size === table.rows.length;
  // A name holds for a whole curve, where a height or a count changes from row to row.
  const isName = (place: number) =>
    table.rows.every(({ cells }) => textOf(cells[place]) !== '') &&
    [...groupBy(table.rows, (row) => keyOf(row, [place])).values()].every((rows) => rows.length > 1);
  const open = openPlaces(table);
  if (open.length === 0 || tellApart([])) return [];
  const names = open.filter(isName);
  if (!tellApart(names)) return [];
  return names.reduceRight((kept, place) => {
    const fewer = kept.filter((other) => other !== place);
    return tellApart(fewer) ? fewer : kept;
  }, names);
}

function pointOf(table: YieldRows, row: Row): YieldPoint | undefined {
  const age = table.number(row, 'age');
  if (age !== null && !Number.isInteger(age)) table.fail(row, 'age', { code: 'notWhole', value: age });
  const before = table.number(row, 'volume_before_m3_ha');
  const isStated = table.peekNumber(row, 'volume_m3_ha') !== null || !table.has('volume_before_m3_ha');
  const after = isStated ? table.number(row, 'volume_m3_ha') : null;
  if (!isStated && table.peekNumber(row, 'volume_before_m3_ha') === null)
    table.fail(row, 'volume_before_m3_ha', { code: 'emptyCell' });
  const [removed, conesKgHa, costHa] = [
    table.number(row, 'thinning_m3_ha'),
    table.number(row, 'cones_kg_ha') ?? 0,
    table.number(row, 'cost_ha') ?? 0,
  ];
  const priceFactor = table.number(row, 'price_factor');
  return age === null
    ? undefined
    : { row, age, before, removed, after, conesKgHa, costHa, priceFactor, operation: table.text(row, 'operation') };
}

/** A row for each curve and age. `keys` are the columns that join the curves' names, and `isUnnamed` says that none names them. */
export function readLongYields(table: YieldRows, headingOf: (row: Row) => string) {
  const points: Points = new Map();
  const isSound = table.require(['curve', ...(table.has('volume_before_m3_ha') ? (['volume_m3_ha'] as const) : [])]);
  if (!isSound) return { points, silvicultures: [], keys: [], isUnnamed: false };
  fillNamesDown(table);
  const firstName = (row: Row) => table.text(row, 'curve') || headingOf(row);
  const keys = furtherNames(table, firstName);
  for (const place of keys) table.used.add(place);
  const nameOf = (row: Row) =>
    [firstName(row), ...keys.map((place) => textOf(row.cells[place]))].filter(Boolean).join(NAME_JOINT);
  const isUnnamed = !table.has('curve') && table.rows.every((row) => nameOf(row) === '');

  // "pn", "PN." and "PN" are one silviculture, spelt as it first was.
  const spellings = new Map<string, string>();
  const silvicultureOf = (row: Row) => {
    const written = table.has('silviculture') ? table.requiredText(row, 'silviculture') : DEFAULT_SILVICULTURE;
    const key = written
      .normalize('NFKC')
      .toUpperCase()
      .replace(/[.,;:]$/, '');
    if (key === MIXED && !spellings.has(key)) table.fail(row, 'silviculture', { code: 'reservedName', name: written });
    if (!spellings.has(key)) spellings.set(key, written);
    return spellings.get(key) ?? written;
  };
  for (const row of table.rows.filter((one) => table.fits(one))) {
    const curve = isUnnamed ? ONLY_CURVE : nameOf(row);
    if (curve === '') table.fail(row, 'curve', { code: 'emptyCell' });
    const [silviculture, point] = [silvicultureOf(row), pointOf(table, row)];
    if (point) addPoint(points, curve, silviculture, point);
  }
  return { points, silvicultures: [...spellings.values()], keys, isUnnamed };
}
