import { expect, test } from 'vitest';
import { faultsIn, read } from '../../../../testing/registers';
import { answersTo } from '../../import/answers';

const table = (headers, first = '100;150;50', second = '0;60;90') =>
  `Rodal;Superficie;Edad;IS;${headers}\n1;12;55;15;${first}\n2;20;88;14;${second}\n3;5;20;14;;;`;

async function answered(text, said = {}) {
  const { note, all } = await read(text, said);
  expect(all('dgCm').filter(Boolean)).toEqual([]);
  return read(text, { ...said, ...answersTo(note('classesInColumns'), 'stands')[0].changes });
}

test.each([
  'CD20;CD30;CD40',
  'Pies/ha CD 20;Pies/ha CD 30;Pies/ha CD 40',
  '15-25;25-35;35-45',
  '20;30;40',
  'N 20 cm;N 30 cm;N 40 cm',
  'DAP 17,5-22,5;DAP 27,5-32,5;DAP 37,5-42,5',
  'Tiges Ø20;Tiges Ø30;Tiges Ø40',
])('classes in columns are asked about, and then give trees and diameter: %s', async (headers) => {
  const { all, extraColumns, note } = await answered(table(headers));
  expect(all('treesHa')).toEqual([300, 150, null]);
  // √((100·20² + 150·30² + 50·40²) / 300), and √((60·30² + 90·40²) / 150).
  expect(all('dgCm')).toEqual([29.2, 36.3, null]);
  expect([extraColumns, note('columnsUnused')]).toEqual([headers.split(';'), undefined]);
});

test('counts of the whole stand are divided by its area, and a stated total is kept', async () => {
  const { all, note } = await answered(table('CD20;CD30;CD40', '1200;1800;600', '0;1200;1800'));
  expect(note('basisTaken')).toMatchObject({ header: 'CD20 … CD40', basis: 'stand' });
  expect(all('treesHa')).toEqual([300, 150, null]);
  const { stands } = await answered(table('CD20;CD30;CD40;Pies/ha', '100;150;50;310', '0;60;90;'));
  expect(stands.slice(0, 2)).toMatchObject([
    { treesHa: 310, dgCm: 29.2 },
    { treesHa: null, dgCm: 36.3 },
  ]);
});

test('a mixed stand keeps its trees when it is split, by shares or by rows', async () => {
  const partsOf = async (rows) => {
    const { stands, leftOut } = await answered(`Rodal;Superficie;Edad;IS;Especie;CD20;CD30;CD40\n${rows}`, {
      mixed: 'split',
    });
    return [...stands, ...leftOut].map(({ areaHa, treesHa, dgCm }) => [Math.round((areaHa * treesHa) / 10), dgCm]);
  };
  expect(await partsOf('1;10;55;15;piñonero 60 %, negral 40 %;100;150;50')).toEqual([
    [180, 29.2],
    [120, 29.2],
  ]);
  expect(await partsOf('1;10;55;15;piñonero;0;150;0\n1;10;55;15;negral;0;0;50')).toEqual([
    [150, 30],
    [50, 40],
  ]);
});

test('plots with their classes in columns are averaged', async () => {
  const { stands } = await answered(
    'Rodal;Parcela;Superficie;Edad;IS;CD20;CD30;CD40\n1;1;12;55;15;0;200;0\n1;2;12;55;15;0;0;100',
    { rowsAre: 'samples' },
  );
  expect(stands).toMatchObject([{ areaHa: 12, treesHa: 150, dgCm: 33.7 }]);
});

test.each([
  'Vol CD20;Vol CD30;Vol CD40',
  'Pendiente 0-10;Pendiente 10-20;Pendiente 20-30',
  '0-20;21-40;41-60',
  '2010;2015;2020',
  'D1;D2;D3',
  'N 2010;N 2015;N 2020',
])('other numbered columns are not: %s', async (headers) => {
  expect((await read(table(headers))).note('classesInColumns')).toBeUndefined();
});

test('a cell that is no count, or a header that is no class, is named', async () => {
  const uses = { CD20: 'class', CD30: 'class' };
  expect(await faultsIn(table('CD20;CD30;Gruesos', '100;x;50', '-1;60;90'), { uses })).toEqual([
    '2 CD30 notNumber',
    '3 CD20 below',
  ]);
  expect(await faultsIn(table('CD20;CD30;Gruesos'), { uses: { Gruesos: 'class' } })).toEqual([
    '1 Gruesos notDiameterClass',
  ]);
});
