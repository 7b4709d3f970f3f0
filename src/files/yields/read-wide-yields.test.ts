import { expect, test } from 'vitest';
import { importing, textFile } from '../../../testing/cases';
import { faultsIn, read, registerFile } from '../../../testing/registers';

const withYields = (text, site = 'II') => [
  `Rodal;Superficie;Edad;Calidad\n1;5;45;${site}`,
  {},
  { yields: textFile(text, 'yields.csv') },
];
const curveIn = async (text, site = 'II') => (await read(...withYields(text, site))).yields.curves.get(site).get('T');

test('each class column is a curve', async () => {
  const { yields } = await read('wide-yield-table.stands.csv', {}, { yields: registerFile('wide-yield-table.csv') });
  expect([...yields.curves].map(([name, set]) => [name, set.get('T').volumeM3Ha])).toEqual([
    ['I', [30, 110, 190, 250, 300]],
    ['II', [20, 80, 140, 190, 230]],
    ['III', [12, 55, 100, 140, 170]],
  ]);
});

test.each([
  'Edad;Vol I;Vol II;Piña I;Piña II;Ho II\n20;30;20;50;40;5\n40;110;80;150;120;9',
  'Edad;Calidad I;;Calidad II;\n;Volumen;Piña;Volumen;Piña\n20;30;50;20;40\n40;110;150;80;120',
  'Edad;Volumen (m³/ha);;Piña (t/ha);\n;I;II;I;II\n20;30;20;0,05;0,04\n40;110;80;0,15;0,12',
])('with cones beside the volumes: %j', async (text) => {
  expect(await curveIn(text)).toMatchObject({ ages: [20, 40], volumeM3Ha: [20, 80], conesKgHa: [40, 120] });
});

test('a class is named as the stands name it, and an empty cell is no row', async () => {
  expect(await curveIn('Age;Class IV;Class V\n20;30;\n40;110;80', 'Class V')).toMatchObject({
    ages: [40],
    volumeM3Ha: [80],
  });
  expect(await curveIn('Idade;14;16\n20;30;35\n40;110;120', '16')).toMatchObject({ volumeM3Ha: [35, 120] });
});

test('ages may run across the top', async () => {
  expect(await curveIn('Calidad;20;40\nI;30;110\nII;20;80')).toMatchObject({ ages: [20, 40], volumeM3Ha: [20, 80] });
});

test('a column of remarks is no class', async () => {
  expect(await curveIn('Edad;I;II;Notas\n20;30;20;revisar\n40;110;80;')).toMatchObject({ volumeM3Ha: [20, 80] });
});

test('a fault names its own cell', async () => {
  expect(await faultsIn(...withYields('Edad;Calidad I;Calidad II\n20;30;poco\n20;40;'))).toEqual([
    '2 Calidad II notNumber',
    '3 Calidad I repeatedAge',
  ]);
});

test('a yield table for the open project brings in the other species that it has curves for', async () => {
  const yields = textFile('Edad;12;13;15\n80;100;110;120');
  const { value } = await importing({ yields }, await read('other-species.csv'));
  expect([value.stands, value.leftOut].map((land) => land.map(({ id }) => id).join())).toEqual(['1,5,3', '2,4']);
});
