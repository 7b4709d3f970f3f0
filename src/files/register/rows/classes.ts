import { isFault } from '../../../forest/faults';
import { meanOf } from '../../../forest/median';
import { quadraticMeanCm, treesFrom, type SizeClass } from '../../../forest/mensuration';
import { sumOf } from '../../../plan/outlook';
import { withCellsOf, type Row } from '../../table/data-rows';
import { AMOUNTS } from '../figures/bases';
import type { StandColumn, StandTable } from '../stand-columns';

/** The middle of a class such as "20-25" or "CD 30". */
export function classMiddleIn(text: string): number | undefined {
  const limits = (text.match(/\d+(?:[.,]\d+)?/g) ?? []).slice(0, 2);
  return limits.length > 0 ? meanOf(limits.map((limit) => Number(limit.replace(',', '.')))) : undefined;
}

/** To a tenth of a centimetre. */
export const dgOfClasses = (classes: readonly SizeClass[]): number => Math.round(10 * quadraticMeanCm(classes)) / 10;

function diameterOf(table: StandTable, row: Row): number | undefined {
  const measured = table.figure(row, 'dg_cm');
  if (measured ?? !table.has('diameter_class')) return measured;
  const middle = classMiddleIn(table.text(row, 'diameter_class'));
  return middle && middle * (table.header.unitSizes.diameter_class ?? 1);
}

/** One row for the classes of one species. A cell that is no figure is left to be faulted where it stands. */
export function sumClasses(table: StandTable, rows: readonly Row[]): Row {
  if (rows.length === 1 && !table.has('diameter_class')) return rows[0];
  const faulty = rows.find((row) => [...AMOUNTS, 'dg_cm' as const].some((name) => isFault(table.valueOf(row, name))));
  if (faulty) return faulty;
  const figures: Partial<Record<StandColumn, number>> = {};
  for (const name of AMOUNTS) {
    const amounts = rows.flatMap((row) => table.figure(row, name) ?? []);
    if (amounts.length > 0) figures[name] = sumOf(amounts, (amount) => amount);
  }
  const sized = rows.flatMap((row) => {
    const [cm, basalArea] = [diameterOf(table, row), table.figure(row, 'basal_area_m2_ha')];
    // Without a count or a basal area, a row is one tree.
    const count = table.has('trees_ha')
      ? table.figure(row, 'trees_ha')
      : cm && basalArea
        ? treesFrom(basalArea, cm)
        : 1;
    return cm && count ? [{ cm, count }] : [];
  });
  if (sized.length > 0) figures.dg_cm = rows.length > 1 ? dgOfClasses(sized) : sized[0].cm;
  const heights = rows.flatMap((row) => table.figure(row, 'dominant_height_m') ?? []);
  if (heights.length > 0) figures.dominant_height_m = heights.reduce((a, b) => Math.max(a, b));
  return { ...rows[0], figures: { ...rows[0].figures, ...figures } };
}

/** For a plot in which a species was not found. */
export const withNoTrees = (row: Row): Row => ({
  ...row,
  figures: { trees_ha: 0, basal_area_m2_ha: 0, volume_m3_ha: 0, dg_cm: 0, dominant_height_m: 0 },
});

/** What is said of a stand as a whole, which may stand in one of its rows only. */
const SHARED: readonly StandColumn[] = [
  ...(['age', 'site', 'harvestable', 'block', 'lock_silviculture', 'cut_in', 'no_cut_in'] as const),
  ...(['planting_year', 'age_class', 'inventory_year', 'plot_area', 'plot_radius', 'curve', 'regen_curve'] as const),
];

/** One species' curve, or its silviculture, is not another's. */
export const SHARED_BY_SPECIES = SHARED.filter((name) => !/curve|silviculture/.test(name));

export function withSharedCells(table: StandTable, row: Row, others: readonly Row[], names = SHARED): Row {
  return names.reduce((filled, name) => {
    const from = table.has(name) && table.text(row, name) === '' && others.find((one) => table.text(one, name) !== '');
    return from ? withCellsOf(filled, from.cells, [table.header.places[name] ?? 0]) : filled;
  }, row);
}
