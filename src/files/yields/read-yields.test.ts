import { describe, expect, test } from 'vitest';
import { textFile } from '../../../testing/cases';
import { askedOf, read } from '../../../testing/registers';
import { workbookOf } from '../export/workbook';

const STANDS = 'Rodal;Superficie;Edad;Calidad\nA;10;40;I\nB;20;60;II';
const withYields = (table, options = {}, stands = STANDS) => [
  stands,
  {},
  { yields: { files: [typeof table === 'string' ? textFile(table, 'yields.csv') : table], options } },
];
/** As "age volume+thinning". */
async function curvesIn(...given) {
  const { curves } = (await read(...withYields(...given))).yields;
  const rowsOf = ({ ages, volumeM3Ha, thinningM3Ha }) =>
    ages.map((age, row) => `${age} ${volumeM3Ha[row]}+${thinningM3Ha[row]}`);
  return Object.fromEntries([...curves].map(([name, set]) => [name, [...set.values()].flatMap(rowsOf).join()]));
}
const PRINTED = { I: '20 50+0,40 120+40', II: '20 30+0,60 80+20' };

test.each([
  'Calidad I\nEdad;Volumen;Claras\n20;50;\n40;120;40\n\nCalidad II\nEdad;Volumen;Claras\n20;30;\n60;80;20',
  'Edad;Volumen;Claras\nCALIDAD I (Ho 18 m);;\n20;50;\n40;120;40\nCALIDAD II (Ho 15 m);;\n20;30;\n60;80;20',
  'Site class,Age,Volume before thinning,Thinning yield,Volume after thinning,Cumulative volume\n1,20,50,0,50,50\n1,40,160,40,120,160\n2,20,30,0,30,30\n2,60,100,20,80,100',
  ';;Verbleibender Bestand;;Ausscheidender Bestand;;Gesamtwuchsleistung\nBonität;Alter;N;V;N;V;V\nI;20;900;50;;;50\nI;40;600;120;300;40;160\nII;20;900;30;;;30\nII;60;600;80;300;20;100',
  'Calidad;Edad;Masa total;;Masa extraída;;Masa principal;\n;;N;V;N;V;N;V\nI;20;9;50;;;9;50\n;40;9;160;3;40;6;120\nII;20;9;30;;;9;30\n;60;9;100;3;20;6;80',
  'Calidad;Edad;Volumen antes de clara;Volumen extraído\n1ª;20;50;\n1ª;40;160;40\n2ª;20;30;\n2ª;60;100;20',
  'Calidad;Edad;V antes;V después\nI;20;50;\nI;40;160;120\nII;20;30;30\nII;60;100;80',
  'Edad;Calidad I;;Calidad II;\n;V antes;V extraído;V antes;V extraído\n20;50;;30;\n40;160;40;;\n60;;;100;20',
  'Grupo;Edad;Volumen;Claras\nI;20;50;\nI;40;120;40\nII;20;30;\nII;60;80;20',
])('a printed table gives its curves: %j', async (text) => {
  expect(await curvesIn(text)).toEqual(PRINTED);
});

test('so does a sheet for each class', async () => {
  const sheet = (name, ...rows) => ({
    name,
    columns: ['Edad', 'Volumen', 'Claras'].map((one) => ({ name: one })),
    rows,
  });
  const bytes = await workbookOf([
    sheet('Calidad I', [20, 50], [40, 120, 40]),
    sheet('Calidad II', [20, 30], [60, 80, 20]),
  ]);
  expect(await curvesIn({ name: 'tablas.xlsx', bytes })).toEqual(PRINTED);
});

test.each([
  'Edad;Volumen (m3/ha);\n;1;2\n20;50;35',
  'Edad;I;II;III;IV;V\n20;50;35;30;20;10',
  'Edad;Ho (m);;Volumen (m3/ha);\n;I;II;I;II\n20;6;5;50;35',
])('bare classes are curves, whatever else they could name: %j', async (text) => {
  expect(await curvesIn(text)).toMatchObject({ I: '20 50+0', II: '20 35+0' });
});

test('a last row that leaves nothing is the final cut, and stages that do not add up are noted', async () => {
  const text = 'Calidad;Edad;V antes;V extraído;V después\nI;40;170;40;120\nI;100;340;340;0\nII;100;200;200;';
  expect(await curvesIn(text)).toEqual({ I: '40 120+40,100 340+0', II: '100 200+0' });
  expect((await read(...withYields(text))).note('stagesDisagree').row).toBe(2);
});

describe('is asked about', () => {
  test('where it has one curve and the stands several sites', async () => {
    const text = 'Edad;Volumen\n20;50';
    expect(await askedOf(...withYields(text))).toEqual(['curveUnnamed']);
    expect(await curvesIn(text, { curve: 'all' })).toEqual({ I: '20 50+0', II: '20 50+0' });
    expect(await askedOf(...withYields(text, { curve: 'I' }))).toEqual(['unknownCurve']);
    expect((await read(...withYields(text, {}, 'Rodal;Superficie;Edad\nA;10;40'))).areaHa).toBe(10);
  });

  test('where its curves differ by a column that the stands lack', async () => {
    const text =
      'Calidad;Gestión;Edad;Volumen\nI;alta;40;100\nI;alta;90;280\nI;baja;40;140\nI;baja;90;330\nII;alta;40;90\nII;alta;90;200';
    expect(await askedOf(...withYields(text))).toEqual(['curveKeyUnmatched']);
    expect((await read(...withYields(text, { columns: { silviculture: 'Gestión' } }))).yields.silvicultures).toEqual([
      'alta',
      'baja',
    ]);
    const { all } = await read(
      ...withYields(text, {}, 'Rodal;Superficie;Edad;Calidad;Régimen\nA;10;40;1;Baja\nB;20;60;2;alta'),
    );
    expect(all('regenCurve')).toEqual(['I · baja', 'II · alta']);
  });

  test('where an unused column looks like thinnings or cones, but not like growth', async () => {
    const withColumn = (header) => withYields(`Calidad;Edad;Volumen;${header}\nI;40;120;40\nII;60;80;20`);
    for (const header of ['Ripresa (m3/ha)', 'Pigne (kg/ha)'])
      expect(await askedOf(...withColumn(header))).toEqual(['columnMayBe']);
    for (const header of ['Crecimiento (m3/ha)', 'Volumen acumulado (m3/ha)', 'Mortalidad (m3/ha)', 'Setas (kg/ha)'])
      expect((await read(...withColumn(header))).note('columnsUnused').headers).toEqual([header]);
  });
});
