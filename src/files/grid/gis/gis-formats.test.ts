import initSqlJs from 'sql.js/dist/sql-wasm-inline.js';
import { describe, expect, test } from 'vitest';
import { textFile } from '../../../../testing/cases';
import { faultOf, filesIn, fixture, geoPackage, gridOf, hectaresOf, partsOf } from '../../../../testing/formats';
import { PRJ, shapefileOf, square } from '../../../../testing/shapefile';
import { KNOWN_CRS } from './crs';
import { converterOf } from './projection';
import { geometryOfBlob } from './wkb';

const shapefiles = filesIn(fixture('shapefiles.zip'));
const layer = (stem) => shapefiles.filter(({ name }) => name.startsWith(`${stem}.`));
const withoutIndex = (files) => files.filter(({ name }) => !name.endsWith('.shx'));
const linesOf = (name) =>
  String(Buffer.from(fixture(name).bytes))
    .trim()
    .split('\n');
const column = ({ rows }, header) => rows.slice(1).map((row) => row[rows[0].indexOf(header)]);
const metresBetween = ([x1, y1], [x2, y2]) => 111_200 * Math.hypot((x1 - x2) * Math.cos((y1 * Math.PI) / 180), y1 - y2);
const cornerOf = ({ shapes }) => shapes[1][0][0][0];

const WRITTEN_BY_GDAL = {
  GeoJSON: [fixture('sources/stands.geojson')],
  GeoPackage: [geoPackage()],
  shapefile: [layer('stands')],
  KML: [fixture('stands.kml')],
  KMZ: [fixture('stands.kmz'), { sheet: 'stands' }],
};

test.each(Object.entries(WRITTEN_BY_GDAL))('the same stands come from a %s', async (format, given) => {
  const grid = await gridOf(...given);
  expect(grid.rows.map((row) => row.slice(0, 3))).toEqual([
    ['rodal', 'edad', 'calidad'],
    ['007', 80, 14.5],
    ['Cañada', 45, 12],
    ['1.10', 120, 17],
  ]);
  // A square of 0.001° is 111.0 m by 87.4 m here, and they have 9 less 1, 4 and 1, and 4 of them.
  expect(hectaresOf(grid)).toEqual([7.76, 4.85, 3.88]);
  expect(metresBetween(cornerOf(grid), [-8.5, 38.35])).toBeLessThan(0.1);
  expect(grid.notes).toEqual([]);
  // GDAL itself rounds these in KML.
  if (!format.startsWith('KM')) expect(column(grid, 'ref')).toEqual(['123456789012345678', '123456789012345679', 3]);
});

describe('a GeoPackage', () => {
  async function changed(sql) {
    const database = new (await initSqlJs()).Database(geoPackage().bytes);
    database.exec(sql);
    return { name: 'layers.gpkg', bytes: database.export() };
  }

  test('has a part for each layer, and booleans', async () => {
    expect(await partsOf(geoPackage())).toEqual(['rodales', '(pins)', '(table)', 'curves']);
    const table = await gridOf(geoPackage(), { sheet: 'table' });
    expect([column(table, 'cortable'), table.shapes]).toEqual([['yes', 'no', ''], undefined]);
  });

  test('may hold curves, collections and empty geometries', async () => {
    expect(hectaresOf(await gridOf(geoPackage(), { sheet: 'curves' }))).toEqual([3.14, 3.14, 1, null, null]);
  });

  test('may be big-endian', () => {
    const ring = square(1, 2, 3);
    const blob = Buffer.alloc(21 + 16 * ring.length);
    blob.write('GP');
    [3, 1, ring.length].forEach((integer, at) => blob.writeUInt32BE(integer, 9 + 4 * at));
    ring.flat().forEach((value, at) => blob.writeDoubleBE(value, 21 + 8 * at));
    expect(geometryOfBlob(blob)).toEqual([[ring]]);
    expect(geometryOfBlob(blob.subarray(0, -1))).toBe('damaged');
  });

  test('that is open in a GIS is read, with a note', async () => {
    const file = geoPackage();
    file.bytes.fill(2, 18, 20);
    expect(await gridOf(file)).toMatchObject({ rows: { length: 4 }, notes: [{ code: 'editsMayBeMissing' }] });
  });

  test('shows its key only if the user named it, or there is nothing else', async () => {
    const file = await changed('ALTER TABLE curves DROP COLUMN name; ALTER TABLE rodales RENAME COLUMN fid TO id');
    expect((await gridOf(file, { sheet: 'curves' })).rows[0]).toEqual(['fid']);
    expect(column(await gridOf(file), 'id')).toEqual([1, 2, 3]);
  });

  test('is not blocked by a damaged layer, or by a view that never ends', async () => {
    const file = await changed(`UPDATE curves SET geom = x'4750' WHERE fid = 2; DROP TABLE pins;
      CREATE VIEW pins AS WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i FROM n) SELECT count(*) FROM n`);
    expect(hectaresOf(await gridOf(file))).toEqual([7.76, 4.85, 3.88]);
    expect(await faultOf(file, { sheet: 'curves' })).toMatchObject({ code: 'damagedFile', row: 3 });
    expect(await faultOf(file, { sheet: 'pins' })).toMatchObject({ code: 'layerIsView' });
  });
});

describe('KML', () => {
  const POLYGON = `<Polygon><outerBoundaryIs><LinearRing><coordinates>
    ${square(-8.5, 38.35, 0.001)
      .map((point) => `${point.join(', ')},0`)
      .join('\n')}</coordinates></LinearRing></outerBoundaryIs></Polygon>`;
  const PIN = '<Point><coordinates>-8.5,38.35</coordinates></Point>';
  const placemark = (name, more = '', geometry = POLYGON) =>
    `<Placemark><name>${name}</name>${more}${geometry}</Placemark>`;
  const folder = (name, ...content) => `<Folder><name>${name}</name>${content.join('')}</Folder>`;
  const kml = (...content) => textFile(`<kml><Document>${content.join('')}</Document></kml>`, 'monte.kml');

  test('has fields in its data or in ArcGIS’s table, and pins are skipped with a note', async () => {
    const table = `<description><![CDATA[<table><tr><td>b</td></tr><tr><td><table>
      <tr><td>edad</td><td>45</td></tr><tr><td>dg</td><td>&lt;Null&gt;</td></tr></table></td></tr></table>]]></description>`;
    const grid = await gridOf(
      kml(
        placemark('a', '<ExtendedData><Data name="edad"><value>80</value></Data></ExtendedData>'),
        placemark('gate', '', PIN),
        placemark('b', table, `<MultiGeometry>${PIN}${POLYGON}${POLYGON}</MultiGeometry>`),
      ),
    );
    expect(grid.rows).toEqual([
      ['name', 'edad', 'dg'],
      ['a', '80', ''],
      ['b', '45', ''],
    ]);
    expect([hectaresOf(grid), grid.notes]).toMatchObject([[0.97, 1.94], [{ code: 'placemarksSkipped', count: 1 }]]);
  });

  test('folders are one layer, unless they repeat each other’s names', async () => {
    const blocks = kml(
      folder('A', placemark('a')),
      folder('B', placemark('b')),
      folder('Gates', placemark('c', '', PIN)),
    );
    expect(await partsOf(blocks)).toEqual(['A + B', '(A)', '(B)']);
    expect((await gridOf(blocks)).rows).toEqual([
      ['name', 'folder'],
      ['a', 'A'],
      ['b', 'B'],
    ]);
    expect(await partsOf(kml(folder('2014', placemark('a')), folder('2024', placemark('a'))))).toEqual([
      '2014 + 2024',
      '2014',
      '2024',
    ]);
  });

  test('with decimal commas is damaged', async () => {
    expect(await faultOf(kml(placemark('a', '', POLYGON.replaceAll('.', ','))))).toMatchObject({
      code: 'damagedFile',
      row: 2,
    });
  });
});

describe('a shapefile', () => {
  test('edited without repacking has the areas that GDAL finds, with its index or without', async () => {
    const areas = linesOf('edited-areas.csv')
      .slice(1)
      .map((line) => expect.closeTo(line.split(',')[1] / 10_000, 1));
    expect(hectaresOf(await gridOf(layer('edited')))).toEqual(areas);
    expect(hectaresOf(await gridOf(withoutIndex(layer('edited'))))).toEqual(areas);
  });

  test('may be padded', async () => {
    const files = ['shp', 'shx', 'dbf', 'prj'].map((extension) => fixture(`registers/padded.${extension}`));
    for (const given of [files, withoutIndex(files)])
      expect(hectaresOf(await gridOf(given))).toEqual(Array(5).fill(8.36));
  });

  test('is refused with the table of another', async () => {
    const features = (count) => Array(count).fill({ properties: { rodal: 'a' }, rings: [square(0, 0, 100)] });
    const [[shp2, dbf2], [shp3, dbf3]] = [2, 3].map((count) => shapefileOf(features(count)));
    for (const files of [
      [shp2, dbf3],
      [shp3, dbf2],
    ])
      expect(await faultOf(files)).toMatchObject({ code: 'damagedFile' });
  });

  test('loses no ring that is wound the wrong way', async () => {
    const [outline, hole, island] = [square(0, 0, 300), square(100, 100, 100), square(500, 0, 100)];
    const features = [
      [outline, island.toReversed()],
      [outline.toReversed(), hole],
    ].map((rings) => ({ properties: { a: 1 }, rings }));
    expect(hectaresOf(await gridOf(shapefileOf(features, PRJ[3763])))).toEqual([10, 8]);
  });
});

describe('a dBASE table', () => {
  test.each([
    ['Šumarija-Čiovo', ['CP1250', 'ISO-8859-2', 'CP852', 'LDID-200']],
    ['Πεύκη', ['CP1253', 'LDID-203']],
    ['Fıstıkçamı', ['CP1254']],
    ['Cañada-León', ['CP437', 'LDID-2']],
    ['Grândola-São', ['CP860', 'LDID-36']],
  ])('spells %s in %s', async (text, pages) => {
    for (const page of pages) expect((await gridOf(layer(`text-${page}`))).rows, page).toEqual([['text'], [text]]);
  });

  test.each([
    [87, 'utf8'],
    [200, 'utf8'],
    [87, 'latin1'],
    [2, 'latin1'],
  ])('with the driver %s may hold %s', async (driver, encoding) => {
    const [, dbf] = shapefileOf([
      { properties: { rodal: Buffer.from('Cañada-León', encoding).toString('latin1') }, rings: [] },
    ]);
    dbf.bytes[29] = driver;
    expect(column(await gridOf(dbf), 'rodal')).toEqual(['Cañada-León']);
  });

  test('is read as the user says, before its .cpg file', async () => {
    expect(column(await gridOf(layer('text-CP1254'), { encoding: 'windows-1252' }), 'text')).toEqual(['Fýstýkçamý']);
  });
});

describe('projections', () => {
  const numbers = (text) => text.split(' ').map(Number);

  test.each(linesOf('projections.tsv').map((line) => line.split('\t')))(
    'EPSG:%s is where GDAL has it',
    (code, projected, place, wkt) => {
      for (const projection of [{ epsg: Number(code) }, { wkt }]) {
        const { toDegrees, doubt } = converterOf(projection, numbers(projected));
        expect(metresBetween(toDegrees(numbers(projected)), numbers(place))).toBeLessThan(3);
        expect(doubt).toBeUndefined();
      }
    },
  );

  test('all that the dialog offers are known', () => {
    for (const { epsg } of KNOWN_CRS) expect(() => converterOf({ epsg }, [0, 0])).not.toThrow();
  });

  test.each([
    ['lisbon-datum.zip', [-8.5, 38.35]],
    ['epsg-20790.geojson', [-8.5, 38.35]],
    ['epsg-4083.geojson', [-16.5, 28.3]],
  ])('%s lies at %s', async (name, corner) => {
    expect(metresBetween(cornerOf(await gridOf(fixture(`registers/${name}`))), corner)).toBeLessThan(1);
  });

  test('a datum without a known shift is noted', async () => {
    const features = [{ properties: { rodal: 'a' }, rings: [square(500_000, 500_000, 100)] }];
    const notesOf = async (...given) => (await gridOf(...given)).notes;
    expect(await notesOf(shapefileOf(features, PRJ[23030].replace('D_European_1950', 'D_Local')))).toMatchObject([
      { code: 'datumNotShifted', name: 'D_Local' },
    ]);
    expect(await notesOf(shapefileOf(features), { crs: 2062 })).toMatchObject([{ name: 'Madrid 1870 (Madrid)' }]);
  });

  test('a shift taken from another region is noted, and so is a grid that is known to be misplaced', () => {
    const inPalestineGrid = (position) => converterOf({ epsg: 28191 }, position).doubt?.code;
    expect([inPalestineGrid([170_000, 130_000]), inPalestineGrid([315_000, 77_000])]).toEqual([
      undefined,
      'datumShiftBorrowed',
    ]);
    for (const name of ['Gusterberg_(Ferro)', 'St._Stephen_(Ferro)']) {
      const wkt = PRJ[23030].replace('D_European_1950', name);
      expect(converterOf({ wkt }, [500_000, 5_400_000]).doubt).toEqual({ code: 'gridMisplaced', name });
    }
  });
});
