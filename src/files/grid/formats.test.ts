import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { textFile } from '../../../testing/cases';
import { faultOf, filesIn, fixture, geoPackage, gridOf, partsOf, reading, zipOf } from '../../../testing/formats';
import { LIMITS } from '../../forest/limits';
import { isGisFile } from './file-names';

const DIRECTORY_ENTRY = 'PK\x01\x02';
const table = textFile('stand,age\na,80', 'ages.csv');

test('each shapefile is a part, zipped or loose', async () => {
  const zip = fixture('registers/several-layers.zip');
  for (const files of [zip, filesIn(zip)]) {
    expect(await partsOf(files)).toEqual(['limite', 'rodales']);
    expect((await gridOf(files, { sheet: 'rodales' })).rows).toHaveLength(6);
  }
});

test('so is every table and map in a zip, and a faulty one blocks only itself', async () => {
  const clutter = ['photo.jpg', 'photo.prj', '__MACOSX/._ages.csv'].map((name) => textFile('x', name));
  const zip = zipOf([
    table,
    fixture('register.ods'),
    fixture('stands.kml'),
    textFile('{"a', 'broken.geojson'),
    ...clutter,
  ]);
  expect(await partsOf(zip)).toEqual(['ages', 'register/__proto__', '(register/constructor)', 'stands', 'broken']);
  expect((await gridOf(zip, { sheet: 'ages' })).rows[1]).toEqual(['a', '80']);
  expect(await faultOf(zip, { sheet: 'broken' })).toMatchObject({ code: 'notJson', file: 'broken.geojson' });
});

test('files of one name in two folders can be told apart', async () => {
  const zip = zipOf(['2014', '2024'].map((year) => ({ ...table, name: `${year}/ages.csv` })));
  expect(await partsOf(zip)).toEqual(['2014/ages.csv', '2024/ages.csv']);
});

test('a zip is refused if a byte has changed, it has a password, or an entry outgrows its size', async () => {
  const tampered = (edit, level = 0) => {
    const bytes = Buffer.from(zipSync({ 'ages.csv': table.bytes }, { level }));
    edit(bytes, bytes.indexOf(DIRECTORY_ENTRY));
    return faultOf({ name: 'monte.zip', bytes });
  };
  expect(await tampered((bytes) => bytes.write('30', bytes.indexOf('a,80') + 2))).toMatchObject({
    code: 'damagedFile',
  });
  expect(await tampered((bytes, entry) => (bytes[entry + 8] |= 1))).toMatchObject({ code: 'passwordProtected' });
  expect(await tampered((bytes, entry) => bytes.writeUInt32LE(3, entry + 24), 6)).toMatchObject({
    code: 'damagedFile',
  });
});

test('zips within a zip share the limit', async () => {
  const inner = Buffer.from(zipOf([table]).bytes);
  inner.writeUInt32LE(0.6 * LIMITS.unpackedBytes, inner.indexOf(DIRECTORY_ENTRY) + 24);
  const zip = zipOf([table, ...['a.zip', 'b.zip'].map((name) => ({ name, bytes: inner }))]);
  expect(await faultOf(zip, { sheet: 'b' })).toMatchObject({ code: 'unpackedTooLarge' });
});

test.each([
  ...['register.xlsx', 'register.xls', 'register.ods', 'register.xml', 'stands.kml'].map(fixture),
  geoPackage(),
])('$name cut short is refused, or still gives the very same rows', async ({ name, bytes }) => {
  const { rows } = await gridOf({ name, bytes });
  for (const share of [0.1, 0.3, 0.5, 0.7, 0.9]) {
    const cut = await reading({ name, bytes: bytes.slice(0, share * bytes.length) });
    if (cut.ok) expect(cut.value.rows).toEqual(rows);
    else expect(cut.faults).toMatchObject([{ code: 'damagedFile', file: name }]);
  }
});

test('GIS files are told from tables by name', () => {
  const names = ['a.SHX', 'a.gpkg', 'a.kmz', 'a.geojson', 'a.zip', 'a.ods', 'a.csv'];
  expect(names.filter((name) => !isGisFile({ name }))).toEqual(['a.ods', 'a.csv']);
});
