import { describe, expect, test } from 'vitest';
import { valueOf } from '../../../../testing/cases';
import { askedOf, faultsIn, read, reading } from '../../../../testing/registers';
import { stockTodayM3 } from '../../../forest/inventory';
import { dominantHeightM } from '../../../growth/equations';
import { Grower } from '../../../growth/grower';

const HEADER = 'Rodal;Superficie;Edad;IS';
const table = (headers, ...rows) =>
  `${HEADER};${headers}\n${rows.map((row, index) => `${index + 1};${row}`).join('\n')}`;

describe('ages', () => {
  test('are counted from the year of planting, also in an age column', async () => {
    const ages = [41, 76, 28, 52, 64];
    expect((await read('planting-year.csv')).all('age')).toEqual(ages);
    expect((await read('planting-year.csv', { columns: { age: 'Ano de plantação' } })).all('age')).toEqual(ages);
    expect((await read(`${HEADER}\n1;5;2005;14\n2;5;80;14`)).all('age')).toEqual([21, 80]);
    expect(await faultsIn(`${HEADER}\n1;5;2040;14`)).toEqual(['2 Edad futureYear']);
  });

  test('come from a date or a season of planting where the age is empty', async () => {
    const { all } = await read(
      table('Fecha de plantación', '5;80;14;', '5;;14;15/02/1996', '5;;14;1985-86', '5;;14;2001/02'),
    );
    expect(all('age')).toEqual([80, 30, 41, 25]);
  });

  test('are the middle of a range', async () => {
    const { all, note } = await read('age-range.csv');
    expect([all('age'), note('agesFromRanges').count]).toEqual([[50, 90, 110, 30, 70], 5]);
  });

  test.each([
    ['40 a 60', 50],
    ['40 – 60 años', 50],
    ['III (41-60)', 51],
    ['>120', 120],
    ['120+', 120],
    ['<20', 10],
    ['aprox. 80', 80],
    ['1960-1970', 61],
  ])('%s is %s', async (text, age) => {
    expect((await read(`${HEADER}\n1;5;${text};14`)).all('age')).toEqual([age]);
  });

  test.each(['40/90', '60-40', 'oct-20'])('%s is not guessed at', async (text) => {
    expect(await faultsIn(`${HEADER}\n1;5;${text};14`)).toEqual(['2 Edad notNumber']);
  });

  test('a class needs its width', async () => {
    const text = 'Rodal;Superficie;Clase de edad;IS\n1;5;III;14\n2;5;5;14\n3;5;20-40;14';
    expect(await faultsIn(text)).toEqual([
      '2 Clase de edad ageClassWidthNeeded',
      '3 Clase de edad ageClassWidthNeeded',
    ]);
    expect((await read(text, { ageClassYears: 20 })).all('age')).toEqual([50, 90, 30]);
  });
});

describe('areas', () => {
  test('that look like m² get a warning, and are converted when the user says so', async () => {
    expect((await read('area-in-square-metres.csv')).note('areasMayBeM2').statedHa).toBeCloseTo(316_885.9, 1);
    const { areaHa, note } = await read('area-in-square-metres.csv', { units: { area_ha: 'm2' } });
    expect([areaHa, note('areasMayBeM2')]).toEqual([31.68859, undefined]);
  });

  test('that cannot be hectares are converted at once', async () => {
    const { areaHa, note } = await read(`${HEADER}\n1;1250000;80;14\n2;50000;80;14`);
    expect([areaHa, note('areasTakenAsM2').column]).toEqual([130, 'Superficie']);
  });

  test('with an apostrophe are asked about, unless another cell shows what it is', async () => {
    expect(await faultsIn('apostrophe-as-decimal.csv')).toHaveLength(5);
    expect((await read('apostrophe-as-decimal.csv', { decimal: "'" })).areaHa).toBe(78.3);
    expect((await read('apostrophe-as-decimal.csv', { decimal: '.' })).areaHa).toBe(78_300);
    expect((await read(`${HEADER}\n1;12'500;80;14\n2;8´4;80;14`)).areaHa).toBe(20.9);
    expect((await read(table('N', "12;25;14;1'200"))).all('treesHa')).toEqual([1200]);
  });
});

describe('density and diameter', () => {
  test('counts for the whole stand are divided by its area', async () => {
    const register = await read('trees-per-stand.csv');
    expect(register.all('treesHa')).toEqual([210, 130, 90, 180, 150]);
    expect(stockTodayM3(valueOf(new Grower().forestOf(register))) / 6400).toBeCloseTo(1, 1);
    expect(register.note('basisTaken').basis).toBe('stand');
    expect((await read('trees-per-stand.csv', { units: { trees_ha: 'ha' } })).note('oddInventory').finding).toBe(
      'impossible',
    );
  });

  test('also where the header or the basal area says so; on small stands the user is asked', async () => {
    expect((await read(table('Pies totales', '2;80;14;300'))).all('treesHa')).toEqual([150]);
    expect((await read(table('Pies;Dg;AB', '2;80;14;300;30;10,6'))).all('treesHa')).toEqual([150]);
    const small = table('Pies;Dg', '1;80;14;150;30', '2;80;14;290;30', '4;80;14;620;30', '3;80;14;440;30');
    expect((await read(small)).note('basisInDoubt').bases).toEqual(['stand', 'ha']);
    expect((await read(small.replace('Pies', 'Pies/ha'))).notes).toEqual([]);
  });

  test('any two of density, diameter and basal area give the third', async () => {
    expect((await read('basal-area.csv')).all('dgCm')).toEqual([15.6, 24.4, 21.1, 33.4, 30.1]);
    expect((await read(table('Dg;Área basal', '5;80;14;30;10,6'))).all('treesHa')).toEqual([150]);
    expect(
      (await read(table('N;Dg;G', '5;80;14;150;30;10', '5;80;14;150;30;25'))).note('basalAreaDisagrees').stands,
    ).toEqual(['2']);
  });

  test('a row counter is no density', async () => {
    const { all, note } = await read('row-counter.csv');
    expect([all('treesHa'), note('counterIgnored').header]).toEqual([Array(5).fill(null), 'N°']);
    expect((await read(table('N°;N', '5;80;14;7;150', '5;80;14;8;120', '5;80;14;9;90'))).all('treesHa')).toEqual([
      150, 120, 90,
    ]);
  });

  test('millimetres are told from centimetres, and one impossible figure is set aside', async () => {
    expect((await read(table('Dg', '5;80;14;310', '5;45;14;240'))).all('dgCm')).toEqual([31, 24]);
    const { all, note } = await read(table('Dg', '5;80;14;31', '5;45;14;24', '5;90;14;460'));
    expect([all('dgCm'), note('figureIgnored').stand]).toEqual([[31, 24, null], '3']);
  });

  test('columns of the user’s own that only look like ours are no fault', async () => {
    const { stands, extraColumns } = await read(table('G;AB (%);Tipo;Tipo;Plantación', '5;80;14;norte;40;a;b;sí'));
    expect([stands[0].extra, extraColumns.length]).toEqual([['norte', '40', 'a', 'b', 'sí'], 5]);
  });
});

describe('a basis', () => {
  const two = (headers, first, second) => table(headers, `12;55;15;${first}`, `20;88;14;${second}`);

  test('is found for trees, basal area and volume together', async () => {
    const { stands } = await read(two('Pies;AB (m2);Dg;Volumen (m3)', '3120;168;26;840', '2800;320;38;1900'));
    expect(stands).toMatchObject([
      { treesHa: 260, volumeM3Ha: 70 },
      { treesHa: 140, volumeM3Ha: 95 },
    ]);
  });

  test('follows the values where the header is silent or loose, and is asked about where it is against them', async () => {
    expect((await read(two('Pies/ha;AB (m2)', '260;14', '140;16'))).all('dgCm')).toEqual([26.2, 38.1]);
    for (const [first, second] of [
      [65, 95],
      [780, 1900],
    ])
      expect((await read(two('Volumen', first, second))).all('volumeM3Ha')).toEqual([65, 95]);
    expect(await askedOf(two('Pies/ha;Dg', '3120;26', '2800;38'))).toEqual(['basisInDoubt']);
    expect(await askedOf(two('Volumen (m3)', 65, 95))).toEqual(['basisInDoubt']);
  });

  test('may be a plot whose area is given', async () => {
    expect((await read(two('Pies/parcela;Sup. parcela (m2)', '15;500', '7;500'))).all('treesHa')).toEqual([300, 140]);
    expect(await askedOf(two('Pies', 15, 7), { units: { trees_ha: 'plot' } })).toEqual(['missingColumn']);
  });
});

describe('a header’s unit', () => {
  test.each([
    ['Superficie;Edad (meses);IS', '10;540;15', {}],
    ['Superficie (ha, GIS);Edad (estimada);IS', '10;45;15', {}],
    ['Superficie¹;Edad 2026;IS', '10*;45²;15 (a)', {}],
    ['Cabida;Edad;IS', '10 ha 00 a 00 ca;45;15', {}],
    ['Superficie (m2);Superficie arbolada;Edad;IS', '125000;100000;45;15', {}],
    ['Superficie;Superficie arbolada (%);Edad;IS', '200;5;45;15', {}],
    ['Flaeche m2;Edad;IS', '100000;45;15', { columns: { area_ha: '#2' } }],
  ])('%s', async (headers, row, options) => {
    expect((await read(`Rodal;${headers}\n1;${row}`, options)).stands).toMatchObject([
      { areaHa: 10, age: 45, site: '15' },
    ]);
  });

  test('is asked about where the values are against it', async () => {
    expect(await askedOf(`${HEADER}\n1;10;540;15\n2;4;1056;14`)).toEqual(['agesMayBeMonths']);
    expect(await askedOf(table('Superficie arbolada', '10;45;15;0,8', '14;88;14;0,95'))).toEqual(['woodedMayBeShare']);
    const heights = table('Ho', '10;45;11;10,3', '4;88;12;16,8', '4;70;10;12,5');
    expect((await reading(heights)).faults).toMatchObject([{ code: 'baseAgeInDoubt', ages: [50, 100] }]);
    expect((await read(heights, { siteBaseAge: 50 })).all('site')[0]).toBe('16.7');
  });

  test('or a title may date the inventory', async () => {
    for (const head of ['Rodal;Superficie;Edad (2004);IS', `Inventario de 2004\n${HEADER}`])
      expect((await read(`${head}\n1;10;25;15`, { growForward: true })).all('age')).toEqual([47]);
  });
});

test('a height gives the age where there is none, by the stand’s site or by one for all', async () => {
  const heightM = dominantHeightM(60, 16).toFixed(2).replace('.', ',');
  const text = `Rodal;Superficie;IS;Ho\n1;5;16;${heightM}\n2;5;;${heightM}\n3;5;10;30`;
  expect((await reading(text)).faults).toMatchObject([{ code: 'siteNeeded', count: 1 }]);
  const { all } = await read(text, { defaultSite: '16' });
  expect([all('age'), all('ageEstimated')]).toEqual([
    [60, 60, 150],
    [true, true, true],
  ]);
});
