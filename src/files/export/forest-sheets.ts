import type { LeftOutLand, Parcel, YieldTable } from '../../forest/forest';
import { speciesOfStand } from '../../forest/species';
import type { Register } from '../../project/register';
import { writeLeftOut } from '../register/land/left-out-cell';
import { blockPlaceIn, ownPlaceOf } from '../register/own-columns';
import { field, sheetOf, withOwnFields, type Field, type Sheet } from './sheet';

type Row = Parcel | LeftOutLand;

/** The stand table as `readStands` takes it. Optional columns that no stand uses are left out. */
export function standsSheet({
  stands,
  leftOut,
  extraColumns,
}: Pick<Register, 'stands' | 'leftOut' | 'extraColumns'>): Sheet {
  const rows = [...stands, ...leftOut];
  const inUse = ({ value }: Field<Row>) => rows.some((row, index) => (value(row, index) ?? '') !== '');
  const required = [
    field<Row>('stand', (stand) => stand.id),
    field<Row>('area_ha', (stand) => stand.areaHa),
    field<Row>('age', (stand) => stand.age),
    field<Row>('site', (stand) => stand.site),
  ];
  const optional = [
    field<Row>('curve', (stand) => stand.curve),
    field<Row>('regen_curve', (stand) => stand.regenCurve),
    field<Row>('harvestable', (stand) => (stand.harvestable ? 'yes' : 'no')),
    field<Row>('trees_ha', (stand) => stand.treesHa),
    field<Row>('dg_cm', (stand) => stand.dgCm),
    field<Row>('lock_silviculture', (stand) => stand.locks.silviculture),
    field<Row>('cut_in', (stand) => stand.locks.cutIn.join(' ')),
    field<Row>('no_cut_in', (stand) => stand.locks.noCutIn.join(' ')),
  ];
  const last = [
    ...(blockPlaceIn(extraColumns, rows) < 0 ? [field<Row>('block', (stand) => stand.block)] : []),
    ...(ownPlaceOf('volume_m3_ha', extraColumns) < 0 ? [field<Row>('volume_m3_ha', (stand) => stand.volumeM3Ha)] : []),
    field<Row>('cone_factor', (stand) => stand.coneFactor),
    field<Row>('left_out', (row) => ('reason' in row ? writeLeftOut(row) : '')),
    ...(ownPlaceOf('species', extraColumns) < 0 && stands.some(({ otherSpecies }) => otherSpecies)
      ? [field<Row>('species', speciesOfStand)]
      : []),
    ...(ownPlaceOf('part_of', extraColumns) < 0 ? [field<Row>('part_of', ({ partOf }) => partOf ?? null)] : []),
  ];
  const fields = withOwnFields(
    [...required, ...optional.filter(inUse)],
    extraColumns,
    (stand) => stand.extra,
    last.filter(inUse),
  );
  return sheetOf('stands', rows, fields);
}

/** The yield table as `readYields` takes it. Silvicultures keep their order, since the first gives today's volumes. */
export function yieldsSheet({ silvicultures, curves }: YieldTable): Sheet {
  const isPriced = [...curves.values()].some((set) => [...set.values()].some(({ priceFactor }) => priceFactor));
  const names = [
    'curve',
    'silviculture',
    'age',
    'volume_m3_ha',
    'thinning_m3_ha',
    'cones_kg_ha',
    'cost_ha',
    'operation',
    ...(isPriced ? ['price_factor'] : []),
  ];
  const rows = silvicultures.flatMap((silviculture) =>
    [...curves].flatMap(([name, bySilviculture]) => {
      const curve = bySilviculture.get(silviculture);
      const amounts = curve ? [curve.volumeM3Ha, curve.thinningM3Ha, curve.conesKgHa, curve.costHa] : [];
      const amountsAt = (row: number) => amounts.map((values) => Number(values[row].toFixed(6)));
      const factorAt = (row: number) => (isPriced ? [Number((curve?.priceFactor?.[row] ?? 1).toFixed(6))] : []);
      return (
        curve?.ages.map((age, row) => [
          name,
          silviculture,
          age,
          ...amountsAt(row),
          curve.operations[row],
          ...factorAt(row),
        ]) ?? []
      );
    }),
  );
  return { name: 'yields', columns: names.map((name) => ({ name })), rows };
}
