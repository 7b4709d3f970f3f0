import { groupBy } from '../../../forest/group-by';
import type { Row } from '../../table/data-rows';
import type { StandColumn, StandTable } from '../stand-columns';
import { polygonKey } from './group-rows';
import type { IdReader, Ids } from './ids';
import type { Area } from './pieces';
import { findShares, sharesByPolygon } from './shares';
import { surveyYearOf } from './surveys';

/** Plots of one crop differ in age by no more than this share, or this many years. */
const ONE_CROP = { share: 0.25, years: 10 };
const MEASURED: readonly StandColumn[] = ['trees_ha', 'basal_area_m2_ha', 'dg_cm', 'volume_m3_ha', 'dominant_height_m'];

export function areOneCrop(table: StandTable, rows: readonly Row[]): boolean {
  const ages = rows.flatMap((row) => table.figure(row, 'age') ?? []).sort((a, b) => a - b);
  const [youngest = 0, oldest = 0] = [ages.at(0), ages.at(-1)];
  return oldest - youngest <= Math.max(ONE_CROP.years, ONE_CROP.share * oldest);
}

export const distinctAreas = (table: StandTable, rows: readonly Row[]): number =>
  new Set(rows.flatMap((row) => table.figure(row, 'area_ha') ?? [])).size;

export const differInTrees = (table: StandTable, rows: readonly Row[]): boolean =>
  MEASURED.some((name) =>
    rows.some(
      (row) => table.text(row, name) !== table.text(rows[0], name) || row.figures?.[name] !== rows[0].figures?.[name],
    ),
  );

/** What the rows' ids come to once an area that they repeat is one area, and each one's share of it. */
export interface Apportioned {
  readonly idOf: IdReader;
  /** For the first row of each subdivision: the row that has the whole area, and its share of that. */
  readonly areas?: ReadonlyMap<Row, Area>;
}

/**
 * Subdivisions that all repeat the area of their stand or compartment are plots of it, or parts that a column of shares
 * divides it between. Only where each has that area of its own do they add up.
 */
export function settleRepeatedAreas(table: StandTable, ids: Ids): Apportioned {
  const { idOf, parentOf } = ids;
  const { rowsAre } = table.options;
  if (!parentOf || !table.has('area_ha') || rowsAre === 'parts') return { idOf };
  const areaOf = (row: Row) => table.figure(row, 'area_ha');
  const parents = [
    ...groupBy(
      table.rows.filter((row) => parentOf(row) !== ''),
      (row) => `${parentOf(row)} ${surveyYearOf(table, row)}`,
    ).values(),
  ];
  const divided = parents
    .map((rows) => [...groupBy(rows, idOf).values()].map(([first]) => first))
    .filter((firsts) => firsts.length > 1);
  const alike = divided.filter((firsts) => distinctAreas(table, firsts) === 1);
  if (2 * alike.length <= divided.length) return { idOf };

  const byPolygon = alike.map((firsts) => sharesByPolygon(table, firsts));
  const column = byPolygon.every(Boolean) ? undefined : findShares(table, alike, ids.parentIsStand);
  if (column ?? byPolygon.every(Boolean)) {
    const areas = alike.flatMap((firsts, at) => {
      const whole = firsts.find((row) => areaOf(row) !== undefined) ?? firsts[0];
      return firsts.map(
        (row) => [row, { row: whole, share: (column?.shareOf ?? byPolygon[at])?.get(row) ?? 1, ground: row }] as const,
      );
    });
    const header = column?.header ?? null;
    table.notes.push({
      code: 'areasShared',
      file: table.grid.file,
      header,
      stands: alike.map(([row]) => parentOf(row)),
    });
    return { idOf, areas: new Map(areas) };
  }
  const haveOwnPolygons = alike.some((firsts) => new Set(firsts.map((row) => polygonKey(table, row))).size > 1);
  if (!ids.parentIsStand || haveOwnPolygons) return { idOf };

  const sampled = { idOf: (row: Row) => parentOf(row) || idOf(row) };
  if (rowsAre === 'samples' || (rowsAre && ids.endsInPlot)) return sampled;
  // Where every row of the file has the same area, it may be a grid of equal cells.
  const isGivenOnce = alike.some((firsts) => firsts.some((row) => areaOf(row) === undefined));
  const isTelling = isGivenOnce || distinctAreas(table, table.rows) > 1;
  const isOneCrop = alike.every((rows) => areOneCrop(table, rows));
  const arePlots = ids.endsInPlot && isOneCrop && alike.some((rows) => differInTrees(table, rows));
  const hasPlotSize = table.has('plot_area') || table.has('plot_radius');
  if (arePlots && alike.length === divided.length && (hasPlotSize || (isTelling && ids.parentIsCrop))) return sampled;

  const [rows] = alike;
  const doubt = {
    code: 'areaRepeats',
    stand: parentOf(rows[0]),
    areaHa: rows.map(areaOf).find(Boolean) ?? 0,
    count: rows.length,
    isOneCrop,
  } as const;
  const question = { ...doubt, ...table.evidence(rows, [...ids.places, 'area_ha', 'age', 'trees_ha']) };
  if (arePlots || (isGivenOnce && ids.endsInPlot) || (isTelling && alike.length > 1 && !isGivenOnce))
    table.questions.push(question);
  else if (!isGivenOnce && (isTelling || ids.endsInPlot || parents.length === 1)) table.notes.push(question);
  return { idOf };
}
