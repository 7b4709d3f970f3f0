import { spaced } from '../../forest/words';
import type { ConeRecord } from '../../growth/calibration';
import { textOf } from '../grid/grid';
import { bracketedUnit, matchHeader, plain, TIER_JOINT, unitSize, type Column } from '../table/columns';
import type { Row } from '../table/data-rows';
import { joinId } from '../table/ids';
import { Table } from '../table/table';
import { CROP_KG, CROP_KG_HA, RECORD_COLUMNS, yearIn, type RecordColumn } from './record-columns';

export const MOST_RECORD_ROWS = 500_000;

/** One cell of a table of harvests, wherever the table's layout has put its year and its place. */
export interface RecordCell {
  readonly row: Row;
  readonly column: string;
  readonly year: number;
  /** The names that its land may go by, the likeliest first. None for the whole forest. */
  readonly names: readonly string[];
  readonly unit: ConeRecord['unit'];
}

export interface RecordCells {
  readonly table: Table<string>;
  readonly cells: readonly RecordCell[];
}

const NOT_A_PLACE =
  /^(total|totales|suma|sum|soma|media|mean|average|promedio|precio|price|preco|importe|eur|superficie|area|ha|notas?|notes?|obs\w*)\b/;

function yearOfRow(table: Table<string>, row: Row): number | undefined {
  const text = table.text(row, 'year');
  const year = yearIn(text);
  if (year === undefined && NOT_A_PLACE.test(spaced(text))) table.skip([row], 'total');
  else if (year === undefined) table.fail(row, 'year', text ? { code: 'notYear', text } : { code: 'emptyCell' });
  return year;
}

function namesInRow(table: Table<string>, row: Row): string[] {
  const [block, stand] = [table.text(row, 'block'), table.text(row, 'stand')];
  return stand && block ? [joinId([block, stand]), stand] : [stand || block].filter(Boolean);
}

/** Where the headers name places or years, the unit is in a title or the file's name, or else the user must say. */
function unitOfTable({ grid, header, options, notes }: Table<RecordColumn>): string {
  const said = options.units?.cones_kg;
  if (said) return said;
  const around = [
    ...grid.rows
      .slice(0, header.rows.first - 1)
      .flat()
      .map(textOf),
    grid.file.replace(/.*[/\\]/, ''),
  ];
  const written = /\b(kg|t)( (por |per )?ha)?\b/.exec(spaced(around.join(' ')));
  const unit = written ? written[1] + (written[2] ? '/ha' : '') : 'kg';
  notes.push({ code: 'recordsUnitTaken', file: grid.file, unit, perHectare: unit.endsWith('/ha') });
  return unit;
}

/** The same rows again, with each of `headers` read as a column of amounts. */
function withAmountColumns(long: Table<RecordColumn>, headers: readonly string[]) {
  const unitsIn = (tier: string) => [tier, ...RECORD_COLUMNS.map((column) => matchHeader(column, tier)?.unit ?? '')];
  const ownUnit = (header: string) =>
    [bracketedUnit(header), ...header.split(TIER_JOINT).flatMap(unitsIn)].find(
      (text) => plain(text) && [CROP_KG, CROP_KG_HA].some((one) => unitSize(one, text)),
    );
  const usual = headers.every(ownUnit) ? '' : unitOfTable(long);
  const amounts = headers.map((header) => {
    const written = ownUnit(header) ?? usual;
    const quantity = unitSize(CROP_KG_HA, written) ? CROP_KG_HA : CROP_KG;
    return {
      name: `under ${header}`,
      aliases: [],
      header,
      written,
      quantity,
      unit: quantity.unit as ConeRecord['unit'],
    };
  });
  const kept: Column[] = RECORD_COLUMNS.filter(({ name }) => long.has(name));
  const columns = Object.fromEntries([
    ...kept.map(({ name }) => [name, long.headerOf(name as RecordColumn)] as const),
    ...amounts.map(({ name, header }) => [name, header] as const),
  ]);
  const units = Object.fromEntries(amounts.map(({ name, written }) => [name, written]));
  const table = new Table<string>(long.grid, [...kept, ...amounts], MOST_RECORD_ROWS, {
    ...long.options,
    columns,
    units,
    headerRow: long.header.rows.first,
  });
  table.notes.push(...long.notes);
  return { table, amounts };
}

const placeIn = (header: string) =>
  header
    .split(TIER_JOINT)
    .map((tier) => tier.replace(/[([][^)\]]*[)\]]/g, '').trim())
    .filter(Boolean)
    .reverse();

/** A row for each record, a column for each place, or a column for each year. */
export function findRecordCells(long: Table<RecordColumn>): RecordCells {
  const asTable = long as unknown as Table<string>;
  const chosen = (['cones_kg', 'cones_kg_ha'] as const).find((name) => long.options.columns?.[name]);
  const amount = chosen ?? (['cones_kg', 'cones_kg_ha'] as const).find((name) => long.has(name));
  const ours = Object.values(long.header.places);
  const ignored = long.placesFor('ignore');
  const others = long.headers.filter(
    (header, place) => header !== '' && !ours.includes(place) && !ignored.includes(place),
  );
  const hasFigures = (header: string) =>
    long.rows.some(({ cells }) => /^\d/.test(textOf(cells[long.headers.indexOf(header)])));
  const years = others.filter((header) => yearIn(placeIn(header)[0] ?? '') !== undefined);
  const places = others.filter((header) => hasFigures(header) && !NOT_A_PLACE.test(spaced(header)));
  // "Piña (kg)" over a row of stands' names is one heading for many columns.
  const [heading, below] = amount ? long.headerOf(amount).split(TIER_JOINT) : [];
  const sharedHeading = places.length > 0 || others.some((header) => header.startsWith(heading + TIER_JOINT));
  const amountIsHeading = amount !== undefined && !chosen && Boolean(below) && sharedHeading;

  if (!long.has('year') && years.length > 1) {
    const { table, amounts } = withAmountColumns(long, years);
    const cells = table.rows.flatMap((row) => {
      const names =
        table.has('stand') || table.has('block') ? namesInRow(table, row) : [textOf(row.cells[0])].filter(Boolean);
      return amounts.map(({ name, header, unit }) => ({
        row,
        column: name,
        year: yearIn(placeIn(header)[0]) ?? 0,
        names,
        unit,
      }));
    });
    return { table, cells };
  }
  if (!long.require()) return { table: asTable, cells: [] };
  if (amount && !amountIsHeading) {
    const unit = amount === 'cones_kg' ? 'kg' : 'kg/ha';
    // A year that is named on its first row only holds for the stands beneath it.
    long.fillDown([long.header.places.year ?? 0], (row) => namesInRow(asTable, row).length > 0);
    const cells = long.rows.flatMap((row): RecordCell[] => {
      const year = long.fits(row) ? yearOfRow(asTable, row) : undefined;
      return year === undefined ? [] : [{ row, column: amount, year, names: namesInRow(asTable, row), unit }];
    });
    return { table: asTable, cells };
  }
  if (amountIsHeading) {
    places.unshift(long.headerOf(amount));
    long.header.places[amount] = undefined;
  }
  const totals = others.filter((header) => /^total/.test(plain(header)));
  if (places.length + totals.length === 0) long.faults.push(long.header.missing('cones_kg'));
  if (long.faults.length > 0) return { table: asTable, cells: [] };
  const { table, amounts } = withAmountColumns(long, places.length > 0 ? places : totals);
  const cells = table.rows.flatMap((row) => {
    const year = table.fits(row) ? yearOfRow(table, row) : undefined;
    const own = namesInRow(table, row);
    return year === undefined
      ? []
      : amounts.map(({ name, header, unit }) => ({
          row,
          column: name,
          year,
          unit,
          names: own.length > 0 ? own : placeIn(header),
        }));
  });
  return { table, cells };
}
