import { describe, expect, test } from 'vitest';
import { askedOf, layerOf, read, reading } from '../../../../testing/registers';

const HEADER = 'Rodal;Superficie;Edad;IS';
const brief = async (...given) =>
  (await read(...given)).stands.map(({ id, areaHa, age }) => `${id} ${Number(areaHa.toFixed(1))} ${age}`);

describe('rows that share a stand', () => {
  test('are plots where only the first has its id and area, and their own mean is no plot', async () => {
    const rows = '1;1;12,5;45;15;290\n;2;;;;330\n;Media;;;;310\n2;1;20;88;14;0\n;2;;;;160\nTotal;;32,5';
    const { all, note } = await read(`Rodal;Parcela;Superficie;Edad;IS;N/ha\n${rows}`);
    expect([all('areaHa'), all('treesHa'), note('totalDisagrees')]).toEqual([[12.5, 20], [310, 80], undefined]);
  });

  test('are classes within species, and a plot without stone pine has none of it', async () => {
    const rows =
      '1;10;45;15;1;P. pinea;15-25;100\n1;10;45;15;1;P. pinea;25-35;100\n1;10;45;15;1;Total;;200\n1;10;45;15;2;Q. ilex;10;50\n2;4;88;14;1;P. pinea;40;90';
    const { all } = await read(`${HEADER};Parcela;Especie;CD;Pies/ha\n${rows}`);
    expect([all('treesHa'), all('dgCm')]).toEqual([
      [100, 90],
      [25.5, 40],
    ]);
  });

  test('are surveys by any column of years that their ages follow, and the latest has its own plots and area', async () => {
    expect(await brief(`${HEADER};Jahr\n1;10;45;15;2025\n1;10;25;15;2005\n2;4;88;14;2025\n2;4,2;68;14;2005`)).toEqual([
      '1 10 45',
      '2 4 88',
    ]);
    const rows =
      '1;10;30;15;1;12/03/2010;500\n1;10;30;15;2;12/03/2010;520\n1;11;45;15;7;02/11/2024;300\n1;11;45;15;8;03/01/2025;320';
    expect((await read(`${HEADER};Parcela;Fecha inventario;N/ha\n${rows}`)).stands).toMatchObject([
      { areaHa: 11, age: 45, treesHa: 310 },
    ]);
  });

  test('are asked about where nothing tells, with the likeliest kind first', async () => {
    const kindsOf = async (rows) => (await reading(`${HEADER};N/ha;Dg\n${rows}`)).faults[0].kinds[0];
    expect(await kindsOf('1;10;45;15;290;23\n1;10;45;15;330;25')).toBe('samples');
    expect(await kindsOf('1;10;45;15;100;20\n1;10;45;15;150;25')).toBe('classes');
    expect(await kindsOf('1;10;25;15;600;15\n1;10;45;15;330;24')).toBe('surveys');
    expect(await kindsOf('1;10;45;15;290;23\n1;4;90;15;130;41')).toBe('parts');
  });

  test('are parts of one stand on the map, and one stand outright where they differ only in area', async () => {
    const { stands } = await read(`${HEADER}\n1;12;45;15\n1;6;88;14\n2;3;70;13\n2;5;70;13`, { rowsAre: 'parts' });
    expect(stands.map(({ id, partOf, areaHa }) => [id, partOf, areaHa])).toEqual([
      ['1/1', '1', 12],
      ['1/2', '1', 6],
      ['2', undefined, 8],
    ]);
  });

  test('stay apart where only one part is protected', async () => {
    const options = { rowsAre: 'parts', when: [{ column: 'Reserva', value: '1', meaning: 'no-cut' }] };
    const text = `${HEADER};Reserva\n1;12;45;15;0\n1;6;45;15;1`;
    expect(await askedOf(text, { rowsAre: 'parts' })).toEqual(['valuesInDoubt']);
    expect((await read(text, options)).all('harvestable')).toEqual([true, false]);
  });

  test('with a share for each species are of the species that has most', async () => {
    const rows = '1;10;45;15;P. pinea;20\n1;10;45;15;P. pinaster;80\n2;4;88;14;Q. ilex;30\n2;4;88;14;P. pinea;70';
    expect((await read(`${HEADER};Especie;%\n${rows}`)).out).toEqual(['1 otherSpecies']);
  });
});

describe('an area that repeats on subdivisions', () => {
  const parts = (...rows) => `Cantón;${HEADER}\n${rows.join('\n')}`;
  const repeated = parts('1;a;30;45;15', '1;b;30;88;14', '2;a;20;70;13', '2;b;20;95;16');

  test('is asked about, and is then one area or one for each', async () => {
    expect(await askedOf(repeated)).toEqual(['areaRepeats']);
    const hectares = async (rowsAre) => (await read(repeated, { rowsAre })).all('areaHa');
    expect(await Promise.all(['equal-parts', 'samples', 'parts'].map(hectares))).toEqual([
      [15, 15, 10, 10],
      [30, 20],
      [30, 30, 20, 20],
    ]);
  });

  test('is divided by a column of shares or of their own areas', async () => {
    expect(await brief(`${HEADER};% sup\n1a;30;45;15;60\n1b;30;88;14;40`)).toEqual(['1a 18 45', '1b 12 88']);
    expect(await brief(`${HEADER};Sup. parte\n1;30;45;15;18\n1;30;88;14;12`)).toEqual(['1/1 18 45', '1/2 12 88']);
  });

  test('is chance where most subdivisions have areas of their own', async () => {
    const { areaHa, note } = await read(parts('1;a;5;45;15', '1;b;5;88;14', '2;a;8;70;13', '2;b;3;95;16'));
    expect([areaHa, note('areaRepeats')]).toEqual([21, undefined]);
  });

  test('and a compartment that is named once holds for the stands beneath', async () => {
    expect(await brief(parts('1;a;18;45;15', ';b;12;88;14', '2;a;5;70;13', ';b;15;95;16'))).toEqual([
      '1-a 18 45',
      '1-b 12 88',
      '2-a 5 70',
      '2-b 15 95',
    ]);
  });
});

describe('a stand’s features', () => {
  const feature = (at, more) => ({ at, rodal: '1', edad: 40, calidad: 15, ...more });

  test('share an area that each repeats, and add up areas of their own', async () => {
    expect(await brief(layerOf(feature(0, { area: 16.7 }), feature(1, { area: 16.7 })))).toEqual(['1 16.7 40']);
    expect(await brief(layerOf(feature(0, { area: 8.4 }), feature(1, { area: 8.4 })))).toEqual(['1 16.8 40']);
  });

  test('are stands of their own where their crops differ, and one ground where a join has repeated the polygon', async () => {
    const { shapes } = await read(layerOf(feature(0), feature(1, { edad: 90 })));
    expect([...shapes.keys()]).toEqual(['1/1', '1/2']);
    expect(await brief(layerOf(feature(0, { especie: 'Encina' }), feature(0, { especie: 'P. pinea' })))).toEqual([
      '1 8.4 40',
    ]);
  });
});

describe('a row over its own subdivisions', () => {
  test.each([
    [`${HEADER}\n1;30;;\n1.1;10;45;15\n1.2;20;88;14\n10;8;70;13`, 38],
    ['Rodal;Subrodal;Superficie;Edad;IS\n1;;32,6;60;15\n1;a;12,5;45;15\n1;b;20,1;88;14\n2;;8;70;13', 40.6],
    [`${HEADER}\n1;20;60;15\n1a;3;45;15\n1b;2;88;14`, 25],
  ])('is a total only where they add up to it: %j', async (text, areaHa) => {
    expect((await read(text)).areaHa).toBe(areaHa);
  });

  test('is asked about where they nearly do', async () => {
    const text = `${HEADER}\n1;34;60;15\n1a;12,5;45;15\n1b;20,1;88;14`;
    expect(await askedOf(text)).toEqual(['parentInDoubt']);
    expect([(await read(text, { skip: ['1'] })).areaHa, (await read(text, { bringIn: ['1'] })).areaHa]).toEqual([
      32.6, 66.6,
    ]);
  });
});
