import { polygonHa } from '../../../forest/check-areas';
import { spaced } from '../../../forest/words';
import { sumOf } from '../../../plan/outlook';
import type { Row } from '../../table/data-rows';
import { openPlaces } from '../../table/unused';
import type { StandTable } from '../stand-columns';
import { areClasses } from './group-rows';

const SUGGESTS_SHARE =
  /%|\b(pct|perc|porc|pourc|share|propor|anteil|quota|frac|part|ocup|sup|area|cabida|surf|flache|ha\b)/;
export const NO_SHARE = /\b(fcc|cober|cover|cubiert|copert|pendi|pente|slope|decliv)/;

export interface ShareColumn {
  /** Empty where the user has said that the shares are equal. */
  readonly header: string;
  readonly shareOf: ReadonlyMap<Row, number>;
}

/** An unused column that divides each of these groups: its figures add to 100, to 1, or to the area that they repeat. */
export function findShares(
  table: StandTable,
  groups: readonly (readonly Row[])[],
  mayBeEqual = true,
): ShareColumn | undefined {
  if (table.options.rowsAre === 'equal-parts' && mayBeEqual) {
    const shares = groups
      .filter((rows) => !areClasses(table, rows))
      .flatMap((rows) => rows.map((row) => [row, 1 / rows.length] as const));
    return { header: '', shareOf: new Map(shares) };
  }
  // Equal parts with equal shares may each have an area of their own.
  const varies = (place: number) =>
    groups.some((rows) => new Set(rows.map((row) => table.numberAt(row, place))).size > 1);
  const divides = (place: number) => (rows: readonly Row[]) => {
    const figures = rows.map((row) => table.numberAt(row, place) ?? NaN);
    const total = sumOf(figures, (figure) => figure);
    const areaHa = rows.map((row) => table.figure(row, 'area_ha')).find(Boolean) ?? NaN;
    return [100, 1, areaHa, areaHa / (table.header.unitSizes.area_ha ?? 1)].some(
      (whole) => Math.abs(total / whole - 1) <= 0.015,
    );
  };
  const place = openPlaces(table).find((at) => {
    const header = spaced(table.headers[at]);
    const isTelling = SUGGESTS_SHARE.test(header) ? groups.length > 0 : groups.length > 2;
    return isTelling && !NO_SHARE.test(header) && groups.every(divides(at)) && varies(at);
  });
  if (place === undefined) return undefined;
  table.used.add(place);
  const shares = groups.flatMap((rows) => {
    const total = sumOf(rows, (row) => table.numberAt(row, place) ?? 0);
    return rows.map((row) => [row, (table.numberAt(row, place) ?? 0) / total] as const);
  });
  return { header: table.nameOf(place), shareOf: new Map(shares) };
}

/** Features that each repeat the area of them all share it by their polygons. Undefined where each has its own. */
export function sharesByPolygon(table: StandTable, rows: readonly Row[]): Map<Row, number> | undefined {
  const measured = rows.map((row) => polygonHa(table.grid.shapes?.[row.number - 1] ?? []));
  const [statedHa, groundHa] = [table.figure(rows[0], 'area_ha'), sumOf(measured, (ha) => ha)];
  if (!statedHa || !measured.every(Boolean) || rows.some((row) => table.figure(row, 'area_ha') !== statedHa))
    return undefined;
  // The areas may be in m², which is found out only later.
  const missOf = (ha: number) => Math.min(...[1, 1e-4].map((unit) => Math.abs(Math.log((unit * ha) / groundHa))));
  const isOfAll = missOf(statedHa) < missOf(rows.length * statedHa);
  return isOfAll ? new Map(rows.map((row, at) => [row, measured[at] / groundHa])) : undefined;
}
