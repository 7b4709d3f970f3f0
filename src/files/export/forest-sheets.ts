import type { Stand, YieldTable } from '../../forest/forest';
import { field, sheetOf, withOwnFields, type Sheet } from './sheet';

/** The stand table as `readStands` takes it. Optional columns that no stand uses are left out. */
export function standsSheet(stands: readonly Stand[], extraColumns: readonly string[]): Sheet {
  const required = [
    field<Stand>('stand', (stand) => stand.id),
    field<Stand>('area_ha', (stand) => stand.areaHa),
    field<Stand>('age', (stand) => stand.age),
    field<Stand>('site', (stand) => stand.site),
  ];
  const optional = [
    field<Stand>('curve', (stand) => stand.curve),
    field<Stand>('regen_curve', (stand) => stand.regenCurve),
    field<Stand>('harvestable', (stand) => (stand.harvestable ? 'yes' : 'no')),
    field<Stand>('trees_ha', (stand) => stand.treesHa),
    field<Stand>('dg_cm', (stand) => stand.dgCm),
    field<Stand>('lock_silviculture', (stand) => stand.locks.silviculture),
    field<Stand>('cut_in', (stand) => stand.locks.cutIn.join(' ')),
    field<Stand>('no_cut_in', (stand) => stand.locks.noCutIn.join(' ')),
  ].filter(({ value }) => stands.some((stand, index) => value(stand, index)));
  return sheetOf(
    'stands',
    stands,
    withOwnFields([...required, ...optional], extraColumns, (stand) => stand.extra),
  );
}

/** The yield table as `readYields` takes it. Silvicultures keep their order, since the first gives today's volumes. */
export function yieldsSheet({ silvicultures, curves }: YieldTable): Sheet {
  const names = [
    'curve',
    'silviculture',
    'age',
    'volume_m3_ha',
    'thinning_m3_ha',
    'cones_kg_ha',
    'cost_ha',
    'operation',
  ];
  const rows = silvicultures.flatMap((silviculture) =>
    [...curves].flatMap(([name, bySilviculture]) => {
      const curve = bySilviculture.get(silviculture);
      const amounts = curve ? [curve.volumeM3Ha, curve.thinningM3Ha, curve.conesKgHa, curve.costHa] : [];
      const amountsAt = (row: number) => amounts.map((values) => Number(values[row].toFixed(6)));
      return curve?.ages.map((age, row) => [name, silviculture, age, ...amountsAt(row), curve.operations[row]]) ?? [];
    }),
  );
  return { name: 'yields', columns: names.map((name) => ({ name })), rows };
}
