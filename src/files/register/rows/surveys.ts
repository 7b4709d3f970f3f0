import { groupBy } from '../../../forest/group-by';
import { sumOf } from '../../../plan/outlook';
import { textOf } from '../../grid/grid';
import { yearNamedIn } from '../../table/columns';
import type { Row } from '../../table/data-rows';
import { openPlaces } from '../../table/unused';
import type { StandTable } from '../stand-columns';
import { byLand, classOf } from './group-rows';

/** Plots that were measured this near one another are of one survey. */
const SURVEY_YEARS = 2;
/** Ages are rounded, and a survey may take two seasons. */
const AGE_SLACK_YEARS = 3;

type Groups = readonly (readonly Row[])[];

/** Of a year or a date, however it is written. */
export const surveyYearOf = (table: StandTable, row: Row): number =>
  table.has('inventory_year')
    ? yearNamedIn(table.text(row, 'inventory_year').replace(/^(\d)[.,](?=\d{3}$)/, '$1'))
    : NaN;

function agesFollow(table: StandTable, rows: readonly Row[], yearOf: (row: Row) => number): boolean {
  const births = rows.map((row) => yearOf(row) - (table.figure(row, 'age') ?? NaN));
  return births.every((birth) => Math.abs(birth - births[0]) <= AGE_SLACK_YEARS);
}

/** Whatever its header, a column of years by which the stands grow older tells when they were measured. */
export function findSurveyYears(table: StandTable, groups: Groups): void {
  if (table.has('inventory_year') || table.options.columns?.inventory_year === null) return;
  table.header.places.inventory_year = openPlaces(table).find((place) => {
    const yearOf = ({ cells }: Row) => yearNamedIn(textOf(cells[place]));
    const apart = groups.filter((rows) =>
      rows.some((row) => Math.abs(yearOf(row) - yearOf(rows[0])) > AGE_SLACK_YEARS),
    );
    const agreeing = apart.filter((rows) => agesFollow(table, rows, yearOf));
    return apart.length > 0 && (table.options.rowsAre === 'surveys' || 2 * agreeing.length > apart.length);
  });
  if (!table.has('inventory_year')) delete table.header.places.inventory_year;
}

/** Where no year tells, the latest survey is the last, unless ages mostly fall down the file. */
export function isLatestFirst(table: StandTable, groups: Groups): boolean {
  const ageOf = (row: Row | undefined) => (row && table.figure(row, 'age')) ?? 0;
  return sumOf(groups, (rows) => Math.sign(ageOf(rows[0]) - ageOf(rows.at(-1)))) > 0;
}

function latestByYear(table: StandTable, rows: readonly Row[]): readonly Row[] {
  if (!table.has('inventory_year')) return rows;
  // A row with no year of its own goes on from the one above.
  let above = NaN;
  const years = new Map(rows.map((row) => [row, (above = surveyYearOf(table, row) || above)]));
  const yearOf = (row: Row) => years.get(row) ?? NaN;
  const latestOf = (some: readonly Row[]) => some.reduce((most, row) => Math.max(most, yearOf(row)), 0);
  const { rowsAre } = table.options;
  const areSurveys =
    rowsAre === 'surveys' ||
    byLand(table, rows).length === 1 ||
    (rowsAre !== 'parts' && agesFollow(table, rows, yearOf));
  const latest = latestOf(rows);
  if (!areSurveys || !(latest > 0)) return rows;
  const byPlot = new Map(
    [...groupBy(rows, (row) => table.text(row, 'plot'))].map(([plot, some]) => [plot, latestOf(some)]),
  );
  return rows.filter(
    (row) => yearOf(row) >= latest - SURVEY_YEARS && yearOf(row) === byPlot.get(table.text(row, 'plot')),
  );
}

/** Those of a stand's rows that are of its latest survey: all of them, unless their years or the user say otherwise. */
export function latestRows(table: StandTable, rows: readonly Row[], latestFirst: boolean): readonly Row[] {
  const byYear = latestByYear(table, rows);
  if (byYear.length < rows.length || table.options.rowsAre !== 'surveys') return byYear;
  const alike = groupBy(rows, (row) => `${table.text(row, 'plot')}\n${classOf(table, row)}`);
  return [...alike.values()].map((some) => some[latestFirst ? 0 : some.length - 1]);
}
