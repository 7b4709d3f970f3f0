import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import {
  fileAt,
  importing,
  inProject,
  NEEDS_OUTSIDE_CASES,
  noOutsideCases,
  outsideCase,
  textFile,
  valueOf,
} from '../../../../testing/cases';
import { PRJ, shapefileOf, square } from '../../../../testing/shapefile';
import { totalAreaHa } from '../../../forest/forest';
import { areaHaOf } from '../../../forest/shape';

const feature = (rodal, ...rings) => ({ properties: { rodal, edad: 80, calidad: 14 }, rings });
const read = (files, options = {}) => importing({ stands: { files, options } });
const codesOf = (result) => result.faults?.map(({ code }) => code);
const cornerOf = (result) => [...valueOf(result).shapes.values()][0][0][0][0];
const geoJson = (features, more = {}) =>
  textFile(JSON.stringify({ type: 'FeatureCollection', ...more, features }), 'stands.geojson');

describe('projections', () => {
  // 40° N lies 4,429,529.03 m along the GRS 80 meridian, which UTM scales by 0.9996.
  const onTheMeridian = [feature('a', square(500_000, 4_427_757.22, 100))];

  test.each([
    [25830, onTheMeridian, [-3, 40]],
    [3763, [feature('a', square(0, 0, 100))], [-8.1331083, 39.6682583]],
  ])('EPSG:%s is read from a .prj file, or by its code where there is none', async (crs, features, degrees) => {
    const expected = degrees.map((value) => expect.closeTo(value, 6));
    expect(cornerOf(await read(shapefileOf(features, PRJ[crs])))).toEqual(expected);
    expect(codesOf(await read(shapefileOf([...features, ...onTheMeridian])))).toEqual(['projectionNeeded']);
    expect(cornerOf(await read(shapefileOf(features), { crs }))).toEqual(expected);
  });

  test('ED50 is shifted by the 110 m west and 210 m south that it differs by in central Spain', async () => {
    const [longitude, latitude] = cornerOf(await read(shapefileOf(onTheMeridian, PRJ[23030])));
    expect(Math.abs((longitude + 3) * 85_394 + 110)).toBeLessThan(5);
    expect(Math.abs((latitude - 40) * 111_035 + 208)).toBeLessThan(5);
    expect(cornerOf(await read(shapefileOf(onTheMeridian), { crs: 23030 }))).toEqual([longitude, latitude]);
  });

  test('GeoJSON may name its own', async () => {
    const features = onTheMeridian.map(({ properties, rings }) => ({
      properties,
      geometry: { type: 'Polygon', coordinates: rings },
    }));
    const named = (code) =>
      read([geoJson(features, { crs: { type: 'name', properties: { name: `urn:ogc:def:crs:EPSG::${code}` } } })]);
    expect(cornerOf(await named(25830))).toEqual([-3, 40]);
    expect(codesOf(await named(9999))).toEqual(['unknownProjection']);
  });
});

test('areas are measured over several parts, less their holes; a deleted record stays deleted', async () => {
  const features = [
    feature('Cañada', square(0, 0, 300), square(100, 100, 100).reverse(), square(1000, 0, 200)),
    { ...feature('gone', square(0, 500, 100)), deleted: true },
    feature('b', square(0, 900, 100)),
  ];
  const parts = shapefileOf(features, PRJ[3763]);
  const zipped = {
    name: 'monte.zip',
    bytes: zipSync(Object.fromEntries(parts.map(({ name, bytes }) => [`monte/${name}`, bytes]))),
  };
  for (const files of [parts, [zipped]]) {
    const { value, notes } = await read(files);
    expect(value.stands.map(({ id, areaHa }) => [id, areaHa])).toEqual([
      ['Cañada', expect.closeTo(12, 2)],
      ['b', expect.closeTo(1, 3)],
    ]);
    expect(notes[0]).toMatchObject({ code: 'areasMeasured', count: 2 });
  }
});

test('areas that the polygons contradict are noted, and square metres are not taken for hectares', async () => {
  const hectareWith = (area) =>
    read(
      shapefileOf(
        [{ properties: { rodal: 'a', edad: 8, calidad: 14, ...area }, rings: [square(0, 0, 100)] }],
        PRJ[3763],
      ),
    );
  expect((await hectareWith({ area: 0.9 })).notes).toEqual([]);
  expect((await hectareWith({ area: 2.47 })).notes).toMatchObject([
    { code: 'areasDisagree' },
    { code: 'areaOffPolygon', stand: 'a' },
  ]);
  const inMetres = await hectareWith({ area: 10_000 });
  expect([inMetres.value.stands[0].areaHa, inMetres.notes.length]).toEqual([1, 1]);
  expect(valueOf(await hectareWith({ area_m2: 10_000 })).stands[0].areaHa).toBe(1);
});

test('a missing part, and points in place of polygons, are named', async () => {
  expect((await read(shapefileOf([feature('a', square(0, 0, 1))]).slice(0, 1))).faults).toMatchObject([
    { code: 'missingPart', extension: '.dbf' },
  ]);
  expect(
    codesOf(await read([geoJson([{ properties: {}, geometry: { type: 'Point', coordinates: [1, 2] } }])])),
  ).toEqual(['notPolygons']);
});

describe('polygons joined to a table', () => {
  const table = textFile('stand,area_ha,age,site\na,2,8,14\nb,3,8,14');
  const join = (...ids) =>
    importing({
      stands: table,
      shapes: shapefileOf(
        ids.map((id, at) => feature(id, square(200 * at, 0, 100))),
        PRJ[3763],
      ),
    });

  test('list what does not match on either side, and put the parts of one stand together', async () => {
    const { value, notes } = await join('a', 'z', 'a');
    expect([...value.shapes].map(([id, shape]) => [id, shape.length])).toEqual([['a', 2]]);
    expect(notes).toMatchObject([
      { code: 'shapesWithoutStand', ids: ['z'] },
      { code: 'standsWithoutShape', stands: ['b'] },
      { code: 'columnsUnused', headers: ['edad', 'calidad'] },
    ]);
  });

  test('are refused when none matches', async () => {
    expect(codesOf(await join('y', 'z'))).toEqual(['noShapeMatches']);
  });

  test('have the right areas in the example', async () => {
    const [stands, shapes] = ['stands.csv', 'stands.geojson'].map((name) => fileAt(inProject('example', name)));
    const example = valueOf(await importing({ stands, shapes }));
    for (const { id, areaHa } of example.stands)
      expect(Math.abs(areaHaOf(example.shapes.get(id)) / areaHa - 1), id).toBeLessThan(0.01);
  });
});

test.skipIf(noOutsideCases)(
  `tsa24’s 190 polygons measure what its own area column says ${NEEDS_OUTSIDE_CASES}`,
  async () => {
    const files = ['shp', 'dbf', 'prj', 'cpg'].map((ending) => fileAt(outsideCase(`tsa24/shapefile/stands.${ending}`)));
    const columns = { site: 'theme2', harvestable: 'theme1', curve: 'curve1', regen_curve: 'curve2' };
    const standsWith = async (more) =>
      valueOf(
        await importing({
          stands: { files, options: { columns: { ...columns, ...more } } },
          yields: fileAt(outsideCase('tsa24/yields.csv')),
        }),
      ).stands;
    const [stated, measured] = [await standsWith({}), await standsWith({ area_ha: null })];
    expect([stated.length, totalAreaHa(stated)]).toEqual([190, expect.closeTo(1366.738, 3)]);
    expect(measured.map(({ areaHa }) => areaHa)).toEqual(stated.map(({ areaHa }) => expect.closeTo(areaHa, 2)));
    expect(measured[0].areaHa).not.toBe(stated[0].areaHa);
  },
);
