import type { Curve } from '../../forest/curve';
import type { YieldTable } from '../../forest/forest';
import type { Row } from '../table/data-rows';
import { Table } from '../table/table';

/** What one row of a table gives for one curve at one age. */
export interface YieldPoint {
  readonly row: Row;
  readonly age: number;
  /** Standing volumes before and after any thinning, and what that takes. Any two give the third. */
  readonly before: number | null;
  readonly removed: number | null;
  readonly after: number | null;
  readonly conesKgHa: number;
  readonly costHa: number;
  readonly operation: string;
  readonly priceFactor?: number | null;
}

/** By curve, and then by silviculture. */
export type Points = Map<string, Map<string, YieldPoint[]>>;

/** Printed figures are rounded. */
const isNear = (one: number, other: number) => Math.abs(one - other) <= 0.02 * Math.max(one, other) + 1;
const tidy = (value: number) => Math.max(0, Number(value.toPrecision(12)));

export function addPoint(points: Points, curve: string, silviculture: string, point: YieldPoint): void {
  const ofCurve = points.get(curve) ?? new Map<string, YieldPoint[]>();
  if (!ofCurve.get(silviculture)?.push(point)) points.set(curve, ofCurve.set(silviculture, [point]));
}

function volumesOf(
  table: Table<string>,
  { row, before, removed, after }: YieldPoint,
): [standing: number, thinned: number] {
  if (before === null) return [after ?? 0, removed ?? 0];
  // Some tables write 0 for what is left where there is no thinning.
  if (after === null || (after === 0 && !removed)) return [tidy(before - (removed ?? 0)), removed ?? 0];
  if (removed !== null && !isNear(before, after + removed))
    table.notes.push({
      code: 'stagesDisagree',
      ...table.header.atRow(row.number),
      beforeM3Ha: before,
      removedM3Ha: removed,
      afterM3Ha: after,
    });
  return [after, removed ?? tidy(before - after)];
}

/** A last row that takes all that stands is the final cut, which the plan makes itself, and so would count twice. */
export function makeCurves(table: Table<string>, points: Points, silvicultures: readonly string[]): YieldTable {
  const felled = new Set<string>();
  const curveOf = (name: string, given: readonly YieldPoint[]): Curve => {
    const sorted = given.toSorted((a, b) => a.age - b.age);
    const volumes = sorted.map((point) => volumesOf(table, point));
    const [operations, last] = [sorted.map(({ operation }) => operation), sorted.length - 1];
    const [standing, thinned] = volumes[last];
    const takesAll = standing === 0 || (sorted[last].before === null && Math.abs(standing / thinned - 1) < 0.005);
    if (thinned > 0 && takesAll) {
      [volumes[last], operations[last]] = [[thinned, 0], ''];
      felled.add(name);
    }
    const factors = sorted.map(({ priceFactor }) => priceFactor ?? 1);
    return {
      ages: sorted.map(({ age }) => age),
      volumeM3Ha: volumes.map(([volume]) => volume),
      thinningM3Ha: volumes.map(([, volume]) => volume),
      conesKgHa: sorted.map(({ conesKgHa }) => conesKgHa),
      costHa: sorted.map(({ costHa }) => costHa),
      operations,
      ...(factors.some((factor) => factor !== 1) && { priceFactor: factors }),
    };
  };
  const curves = new Map(
    [...points].map(([name, ofCurve]) => [
      name,
      new Map([...ofCurve].map(([one, some]) => [one, curveOf(name, some)])),
    ]),
  );
  if (felled.size > 0) table.notes.push({ code: 'finalCutRow', file: table.grid.file, curves: [...felled] });
  return { silvicultures, curves };
}
