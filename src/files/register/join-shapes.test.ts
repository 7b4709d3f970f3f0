import { expect, test } from 'vitest';
import { importing, textFile } from '../../../testing/cases';
import { faultsIn, read, registerFile } from '../../../testing/registers';
import { square } from '../../../testing/shapefile';
import { areaHaOf } from '../../forest/shape';

/** Squares of about 9.3 ha times `size`, side by side; a size of 0 is a feature without a polygon. */
function layer(...features) {
  const made = features.map(({ size = 1, ...properties }, index) => ({
    type: 'Feature',
    properties,
    geometry: size ? { type: 'Polygon', coordinates: [square(-4 + index / 50, 41, 0.00316 * Math.sqrt(size))] } : null,
  }));
  return textFile(JSON.stringify({ type: 'FeatureCollection', features: made }), 'map.geojson');
}
const westOf = (shapes, id) => Math.round(50 * (Math.min(...shapes.get(id)[0][0].map(([x]) => x)) + 4));

test('polygons are joined on the field whose areas agree', async () => {
  const { stands, shapes, notes } = await read(
    'two-id-fields.csv',
    {},
    { shapes: registerFile('two-id-fields.geojson') },
  );
  for (const { id, areaHa } of stands) expect(areaHaOf(shapes.get(id))).toBeCloseTo(areaHa, 0);
  expect(notes.map(({ code, header }) => header ?? code)).toEqual(['COD_RODAL', 'columnsUnused', 'inventoryEstimated']);
});

test('the user’s choice of field stands, and each stand that it does not fit is named', async () => {
  const shapes = { files: [registerFile('two-id-fields.geojson')], options: { columns: { stand: 'id' } } };
  const { notes } = await read('two-id-fields.csv', {}, { shapes });
  expect(notes.filter(({ code }) => code === 'areaOffPolygon').map(({ stand }) => stand)).toEqual(['1', '2', '4', '5']);
});

test('where two fields fit as well, the one named like the table’s is taken, and the other is named', async () => {
  const shapes = layer({ id: 2, RODAL: 1 }, { id: 1, RODAL: 2 });
  const register = await read('Rodal;Superficie;Edad;IS\n1;9;8;14\n2;9;8;14', {}, { shapes });
  expect([westOf(register.shapes, '1'), register.note('joinedOn').rivals]).toEqual([0, ['id']]);
});

test('an id of several fields, or spelt another way, finds its polygon, as does land left out', async () => {
  const text = 'Cuartel;Rodal;Especie;Superficie;Edad;IS\nA;1;Pm;9;8;14\nB;1;Sb;9;8;14';
  for (const shapes of [
    layer({ RODAL: 1, CUARTEL: 'B' }, { RODAL: 1, CUARTEL: 'A' }),
    layer({ clave: 'b01' }, { clave: 'a01' }),
  ]) {
    const register = await read(text, {}, { shapes });
    expect(['A-1', 'B-1'].map((id) => westOf(register.shapes, id))).toEqual([1, 0]);
  }
});

test('areas that the polygons show to be m² are converted', async () => {
  const { areaHa, note } = await read(layer({ stand: 'a', AREA: 93_000, age: 8, site: 14 }));
  expect([areaHa, note('areasTakenAsM2').column, note('areasMayBeM2')]).toEqual([9.3, 'AREA', undefined]);
});

test('a feature without a polygon is reported as that', async () => {
  const crop = { age: 8, site: 14 };
  expect(await faultsIn(layer({ stand: 'a', ...crop }, { stand: 'b', size: 0, ...crop }))).toEqual([
    '3 area_ha noPolygon',
  ]);
  expect(
    (await read(layer({ stand: 'a', ...crop }, { stand: 'b', area: 4, size: 0, ...crop }))).note('standsWithoutShape')
      .stands,
  ).toEqual(['b']);
});

test('polygons alone are joined to the open project’s stands', async () => {
  const { value } = await importing({ shapes: layer({ stand: '2' }) }, await read('age-range.csv'));
  expect([...value.shapes.keys()]).toEqual(['2']);
});
