import { expect, test } from 'vitest';
import { textFile } from '../../../testing/cases';
import { stand } from '../../../testing/forests';
import { readRecords } from './read-records';

const land = {
  stands: [stand('A-1', 10, 50, { block: 'A' }), stand('2', 30, 50, { block: 'B' })],
  leftOut: [{ id: '3' }],
};
const reading = async (text, options = {}, name = 'cosechas.csv') =>
  (await readRecords({ input: { files: [textFile(text, name)], options }, land })).result;

async function brief(...given) {
  const { value, faults } = await reading(...given);
  return (
    value?.map(({ year, name, amount, unit }) => [year, name, amount, unit].filter((part) => part !== '').join(' ')) ??
    faults.map(({ row, code }) => [row, code].filter(Boolean).join(' '))
  );
}

test('several rows for one harvest are asked about, and a year may be named once', async () => {
  const text = 'Año;Rodal;Piña (kg);Comprador\n2016;2;100;a\n;2;300;b\n;A-1;50;a';
  expect(await brief(text)).toEqual(['3 repeatedYear']);
  expect(await brief(text, { rowsAre: 'parts' })).toEqual(['2016 2 400 kg', '2016 A-1 50 kg']);
  expect((await reading(text, { rowsAre: 'samples' })).notes).toContainEqual(
    expect.objectContaining({ headers: ['Comprador'] }),
  );
});

test.each([
  ['year,cones_kg\n2015,1200\n2016,0\n2017,', ['2015 1200 kg', '2016 0 kg']],
  ['year,cones_kg_ha\n2015,120.5', ['2015 120.5 kg/ha']],
  [
    'Cosechas del monte\nCampaña;Piña (kg);Precio\n2016/17;12.500,5;0,4\n2017-2018;s/d;\n99/00;7;\nMedia;9;\nTotal;20;',
    ['2016 12500.5 kg', '1999 7 kg'],
  ],
  ['Ano;Produção (t)\n2016;1,5', ['2016 1500 kg']],
  ['Año;Cosecha (kg/ha)\n2016;80', ['2016 80 kg/ha']],
  ['Año;kg/ha\n2016;80', ['2016 80 kg/ha']],
  ['Año;kg\n2016;80', ['2016 80 kg']],
  ['year,stand,cones_kg\n2015,a1,5\n2015,2,6\n2015,3,7', ['2015 A-1 5 kg', '2015 2 6 kg']],
  ['Año;Cuartel;Rodal;Piña\n2015;A;1;5\n2015;B;2;6\n2016;B;;7', ['2015 A-1 5 kg', '2015 2 6 kg', '2016 B 7 kg']],
  ['Año;A-1;Rodal 2;Total\n2015;5;6;11\n2016;;0;0', ['2015 A-1 5 kg', '2015 2 6 kg', '2016 2 0 kg']],
  ['Año;Cuartel A (kg/ha);Cuartel B (t)\n2015;5;6', ['2015 A 5 kg/ha', '2015 B 6000 kg']],
  ['Piña en kg/ha\nAño;El Pinar\n2015;5', ['2015 5 kg/ha']],
  ['Rodal;2015/16;2016/17\nA-1;5;\n2;6;7', ['2015 A-1 5 kg', '2015 2 6 kg', '2016 2 7 kg']],
  ['Año;Piña (kg/ha);\n;A-1;B\n2015;5;6', ['2015 A-1 5 kg/ha', '2015 B 6 kg/ha']],
  ['year,cones_kg\nlast,5\n2015,-1\n2016,4\n2016,5', ['2 notYear', '3 below', '5 repeatedYear']],
  ['Año;Piña en kg/ha;\n;A-1;B\n2015;5;', ['2015 A-1 5 kg/ha']],
  ['year,notes\n2015,good', ['1 missingColumn']],
])('%j', async (text, expected) => {
  expect(await brief(text)).toEqual(expected);
});

test('of several forests the user names theirs, and a unit that no header gives is said and can be changed', async () => {
  const text = 'year,iscar,portillo\n2015,5,6';
  expect(await brief(text)).toEqual(['recordsPlaceNeeded']);
  expect((await reading(text, { recordsOf: 'Iscar' })).notes).toMatchObject([{ code: 'recordsUnitTaken', unit: 'kg' }]);
  expect(await brief(text, { recordsOf: 'iscar' }, 'pinas-kg-ha.csv')).toEqual(['2015 5 kg/ha']);
  expect(await brief(text, { recordsOf: 'iscar', units: { cones_kg: 'kg/ha' } })).toEqual(['2015 5 kg/ha']);
  expect(await brief(text, { columns: { cones_kg_ha: 'portillo' } })).toEqual(['2015 6 kg/ha']);
});

test('land that is unknown or left out is named', async () => {
  expect((await reading('year,stand,cones_kg\n2015,2,6\n2015,3,7\n2015,9,7')).notes).toMatchObject([
    { code: 'recordsNotUsed', names: ['3', '9'] },
  ]);
});

test('a stand that is in parts is known by its own id', async () => {
  const parted = { stands: [1, 2].map((part) => stand(`7/${part}`, 5, 50, { partOf: '7' })), leftOut: [] };
  const input = { files: [textFile('year,stand,cones_kg\n2016,7,100')], options: {} };
  expect((await readRecords({ input, land: parted })).result.value).toMatchObject([{ of: 'stand', name: '7' }]);
});
