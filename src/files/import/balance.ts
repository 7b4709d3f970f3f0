import type { Balance } from '../../forest/account';
import { fingerprintOf, polygonHa } from '../../forest/check-areas';
import type { Note } from '../../forest/faults';
import { totalAreaHa, type Forest } from '../../forest/forest';
import { groupBy } from '../../forest/group-by';
import { volumeTodayM3Ha } from '../../forest/inventory';
import { checkPolygons } from '../../forest/overlaps';
import { wholeLeftOut } from '../../forest/parts';
import { sumOf } from '../../plan/outlook';
import { leftOutAreaHa, type Register } from '../../project/register';
import type { StandRows } from '../register/read-stands';
import type { SkipReason } from '../table/data-rows';

/** A volume that is this far from the file's is named, if the total is too. */
const VOLUME_MISS = { stand: 0.1, total: 0.02 };
const SET_ASIDE: readonly SkipReason[] = ['struck', 'hidden', 'chosen'];

/** The ground that polygons cover, and what is amiss with them. Copies of one polygon are `checkSense`'s to name. */
export function groundUnder({ stands, shapes, leftOut }: Register): { groundHa: number; notes: Note[] } {
  const { overlaps, crossing } = checkPolygons(shapes);
  const unplanned = new Set(wholeLeftOut(stands, leftOut).map(({ id }) => id));
  const isCopy = (ids: readonly string[]) => new Set(ids.map((id) => fingerprintOf(shapes.get(id) ?? []))).size === 1;
  const named = overlaps.filter(({ ids }) =>
    ids.some((id) => unplanned.has(id)) ? !ids.every((id) => unplanned.has(id)) : !isCopy(ids),
  );
  const notes = named.map(({ ids: [stand, other], areaHa }): Note => ({
    code: 'polygonsOverlap',
    stand,
    other,
    areaHa,
  }));
  if (crossing.length > 0) notes.push({ code: 'outlineCrosses', stands: crossing });
  return { groundHa: sumOf([...shapes.values()], polygonHa) - sumOf(overlaps, ({ areaHa }) => areaHa), notes };
}

/** The file's own volumes against those that the plan starts from. */
function volumesOf({ accounts }: StandRows, { stands, yields }: Forest): { volume?: Balance['volume']; notes: Note[] } {
  const stated = new Map(
    accounts.flatMap(({ parcel, statedM3 }) => (statedM3 === null ? [] : [[parcel.id, statedM3] as const])),
  );
  if (stated.size === 0) return { notes: [] };
  const compared = stands.flatMap((stand) => {
    const statedM3 = stated.get(stand.id);
    return statedM3 ? [{ id: stand.id, statedM3, plannedM3: stand.areaHa * volumeTodayM3Ha(yields, stand) }] : [];
  });
  const [statedM3, plannedM3] = [sumOf(compared, (one) => one.statedM3), sumOf(compared, (one) => one.plannedM3)];
  const off = compared
    .filter((one) => Math.abs(one.plannedM3 / one.statedM3 - 1) > VOLUME_MISS.stand)
    .sort((a, b) => Math.abs(b.plannedM3 - b.statedM3) - Math.abs(a.plannedM3 - a.statedM3));
  const isOff = off.length > 0 && Math.abs(plannedM3 / statedM3 - 1) > VOLUME_MISS.total;
  return {
    volume: { fileM3: sumOf([...stated.values()], (m3) => m3), statedM3, plannedM3 },
    notes: isOff ? [{ code: 'volumeDisagrees', statedM3, plannedM3, stands: off.map(({ id }) => id) }] : [],
  };
}

/** Where the file's hectares went. */
export function balanceOf(
  rows: StandRows,
  forest: Forest,
  groundHa: number | undefined,
): { balance: Balance; notes: Note[] } {
  const { table, accounts, stands, leftOut, statedHa } = rows;
  const aside = table.skipped.filter(({ reason }) => SET_ASIDE.includes(reason));
  const once = groupBy(aside, (row) => `${table.text(row, 'stand')}\n${table.text(row, 'area_ha')}`);
  const skippedHa = sumOf([...once.values()], ([row]) => table.figure(row, 'area_ha') ?? 0);
  const wholeHa = sumOf(accounts, (account) => account.wholeHa ?? 0);
  const unstockedHa = sumOf(accounts, (account) => (account.wholeHa ?? 0) - (account.parcel.areaHa ?? 0));
  const { volume, notes } = volumesOf(rows, forest);
  const balance = {
    ...{ fileHa: wholeHa + skippedHa, plannedHa: totalAreaHa(stands), leftOutHa: leftOutAreaHa(leftOut) },
    ...{ unstockedHa, skippedHa, statedHa, groundHa, volume },
  };
  return { balance, notes };
}
