import { unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { faultsIn, read } from '../../../../testing/registers';
import { workbookOf } from '../../export/workbook';

const HEADER = 'Rodal;Superficie;Edad;IS\n';

/** From { sheet: rows }. `merged` are ranges of the first sheet. */
async function workbook(sheets, merged = []) {
  const made = Object.entries(sheets).map(([name, [first, ...rows]]) => ({
    name,
    columns: first.map((text) => ({ name: text ?? '' })),
    rows,
  }));
  const parts = unzipSync(await workbookOf(made));
  const ranges = `<mergeCells>${merged.map((range) => `<mergeCell ref="${range}"/>`).join('')}</mergeCells>`;
  const first = 'xl/worksheets/sheet1.xml';
  const xml = Buffer.from(parts[first]).toString().replace('</sheetData>', `</sheetData>${ranges}`);
  return { name: 'monte.xlsx', bytes: zipSync({ ...parts, [first]: Buffer.from(xml) }) };
}

describe('merged cells', () => {
  test('hold for all the rows that they span', async () => {
    const { all, note } = await read('merged-cells.xlsx');
    expect(all('harvestable')).toEqual([false, false, false, true, true]);
    expect(all('block')).toEqual(['Protección', 'Protección', 'Protección', 'Producción', 'Producción']);
    expect(note('mergesSpread')).toBeDefined();
  });

  test('and still do once the sheet is saved as text', async () => {
    const rows = 'Protección;no;1;5;80;14\n;;2;5;80;14\nProducción;sí;3;5;80;14\n;;4;5;80;14';
    const { all, note } = await read(`Cuartel;Cortable;${HEADER}${rows}`);
    expect(all('harvestable')).toEqual([false, false, true, true]);
    expect(note('cellsFilledDown').headers).toEqual(['Cuartel', 'Cortable']);
    expect((await read(`block;Cortable;${HEADER}${rows}`)).all('block')).toEqual(['Protección', '', 'Producción', '']);
  });

  test('do not give one area to each of several stands, nor a stand to each row of its height', async () => {
    const head = HEADER.trim().split(';');
    const shared = await workbook({ a: [head, [1, 30, 80, 14], [2, null, 60, 14]] }, ['B2:B3']);
    expect(await faultsIn(shared)).toEqual(['2 Superficie sharedArea', '3 Superficie sharedArea']);
    const edits = [12, 18].map((value, index) => ({ row: index + 2, place: 1, value }));
    expect((await read(shared, { edits })).all('areaHa')).toEqual([12, 18]);
    const tall = await workbook({ a: [head, [1, 30, 80, 14], [], [2, 5, 60, 14]] }, [
      'A2:A3',
      'B2:B3',
      'C2:C3',
      'D2:D3',
    ]);
    expect((await read(tall)).areaHa).toBe(35);
  });
});

describe('totals and means', () => {
  test('are skipped and listed', async () => {
    const { all, areaHa, notes } = await read('total-rows.csv');
    expect([all('id'), areaHa]).toEqual([['1', '2', '3', '4'], 56]);
    expect(notes.filter(({ code }) => code === 'rowSkipped').map(({ row }) => row)).toEqual([4, 7, 8]);
    expect(notes.map(({ code }) => code)).not.toContain('totalDisagrees');
  });

  test.each([
    'Media;15;70;14',
    'Promedio ponderado;15;72;14',
    'Média;15;70;14',
    'Average;15;70;14',
    'Valores medios;15;70;14',
    'Máximo;20;80;14',
    'Total A;30;70;14',
    'A Total;30;70;14',
    'Suma y media;30;70;14',
    'Subtotal secção 2;30;70;14',
    'Cuartel A;30;70;14',
    'MONTE;30;70;14',
    'Σ;30;70;14',
    ';30;70;14',
  ])('%s is no stand, above the stands or below', async (row) => {
    const stands = '1;10;80;14\n2;20;60;14\n';
    expect((await read(`${HEADER}${stands}${row}`)).all('id')).toEqual(['1', '2']);
    expect((await read(`${HEADER}${row}\n${stands}`)).all('id')).toEqual(['1', '2']);
  });

  test.each(['Media Luna', 'Monte Alto', 'La Suma', 'Total 3', 'Totana'])('%s is a stand', async (id) => {
    expect((await read(`${HEADER}1;10;80;14\n2;20;60;14\n${id};4;70;14`)).all('id')).toEqual(['1', '2', id]);
  });

  test('are found beside a block’s name, and a slope that is "media" is none', async () => {
    const { all } = await read(`Pendiente;Cuartel;${HEADER}media;A;1;10;80;14\nalta;A;2;20;60;14\n;A;Total;30;70;14`);
    expect(all('id')).toEqual(['1', '2']);
  });
});

describe('a header of two rows', () => {
  test('is read as one, and the wooded area is planned unless the user says otherwise', async () => {
    const { areaHa, all, note } = await read('two-row-header.xlsx');
    expect([areaHa, all('treesHa'), all('dgCm')]).toEqual([78.3, [210, 130, 90, 180, 150], [24, 40, 46, 31, 36]]);
    expect(note('woodedAreaTaken')).toBeDefined();
    expect((await read('two-row-header.xlsx', { columns: { wooded_area_ha: null } })).areaHa).toBe(88.3);
  });

  test.each([
    'Rodal;Superficie (ha);;Edad;IS;Existencias;\n;Total;Arbolada;;;N (pies/ha);Dg (cm)',
    'Talhão;Área;;Idade;IQE;Inventário;\n;Total (ha);Arborizada (ha);(anos);m;N;Dg',
    ';Area;;Crop;;;\nStand;Total;Wooded;Age;Site index;Trees/ha;Dg',
  ])('in text too: %j', async (header) => {
    expect((await read(`${header}\n1;14;12;45;15;210;24`)).stands).toMatchObject([
      { id: '1', areaHa: 12, age: 45, site: '15', treesHa: 210, dgCm: 24 },
    ]);
  });
});

describe('blocks and ids', () => {
  test('an id takes in its block where numbers start again', async () => {
    const { all, extraColumns } = await read('two-column-id.csv');
    expect(all('id')).toEqual(['A-1', 'A-2', 'A-3', 'B-1', 'B-2', 'B-3']);
    expect([all('block').join(''), extraColumns]).toEqual(['AAABBB', ['Cuartel']]);
  });

  test.each([
    ['Cuartel;Rodal', ['A;1', 'B;2'], ['1', '2']],
    ['Cantón;Rodal', ['1;a', '1;b', '2;a'], ['1-a', '1-b', '2-a']],
    ['Rodal;Subrodal', ['1;1a', '1;1b', '2;'], ['1a', '1b', '2']],
    [
      'Monte;Cuartel;Cantón;Rodal',
      ['47;A;1;a', '47;A;1;b', '47;A;2;a', '47;B;1;a'],
      ['A-1-a', 'A-1-b', 'A-2-a', 'B-1-a'],
    ],
    ['Talhão;Parcela', ['1;1', '1;2', '2;1'], ['1-1', '1-2', '2-1']],
    ['Compartment;Sub-compartment', ['7;a', '7;b', '8;a'], ['7-a', '7-b', '8-a']],
  ])('%s', async (headers, rows, ids) => {
    expect(
      (await read(`${headers};Superficie;Edad;IS\n${rows.map((row) => `${row};5;80;14`).join('\n')}`)).all('id'),
    ).toEqual(ids);
  });

  test('any columns can be named as the id, and a true repeat is still a fault', async () => {
    const text = `Paraje;${HEADER}Vega;1;5;80;14\nAlto;1;5;80;14`;
    expect(await faultsIn(text)).toEqual(['3 Rodal repeatedStand']);
    expect((await read(text, { idColumns: ['Paraje', 'rodal'] })).all('id')).toEqual(['Vega-1', 'Alto-1']);
  });

  test.each([
    `${HEADER}CUARTEL A\n1;5;80;14\n2;5;80;14\nTotal;10\nCuartel: B;;;\n1;5;80;14`,
    `Secção A\n${HEADER}1;5;80;14\n2;5;80;14\n\nSecção B\n${HEADER}1;5;80;14`,
  ])('heading rows name blocks: %j', async (text) => {
    const { all } = await read(text);
    expect([all('id'), all('block')]).toEqual([
      ['A-1', 'A-2', 'B-1'],
      ['A', 'A', 'B'],
    ]);
  });

  test('place names head blocks where every group has one, and a lone name is still a fault', async () => {
    expect((await read(`${HEADER}La Vega\n1;5;80;14\nEl Alto\n2;5;80;14`)).all('block')).toEqual([
      'La Vega',
      'El Alto',
    ]);
    expect(await faultsIn(`${HEADER}1;5;80;14\nEl Alto\n2;5;80;14`)).toContain('3 Superficie emptyCell');
  });

  describe('on a sheet each', () => {
    const first = [
      ['Rodal', 'Superficie', 'Edad', 'IS'],
      [1, 10, 80, 14],
      ['Total', 10],
    ];
    const second = (id, age = 60) => [
      ['Apeo', '', '', '', ''],
      ['Edad', 'Sup. (ha)', 'Rodal', 'IS', 'N'],
      [age, 20, id, 15, 150],
    ];

    test('are put end to end, whatever the order of their columns', async () => {
      const { stands } = await read(await workbook({ 'Cuartel A': first, 'Cuartel B': second(1) }));
      expect(stands).toMatchObject([
        { id: 'A-1', block: 'A', areaHa: 10, age: 80, treesHa: null },
        { id: 'B-1', block: 'B', areaHa: 20, age: 60, treesHa: 150 },
      ]);
      expect((await read(await workbook({ Norte: first, Sur: second(2) }))).all('block')).toEqual(['Norte', 'Sur']);
    });

    test('are asked about where they could be two inventories, and a fault names its sheet', async () => {
      const file = await workbook({ Norte: first, Sur: second(1, 'vieja') });
      expect(await faultsIn(file)).toEqual(['sheetNeeded']);
      expect(await faultsIn(file, { allSheets: true })).toEqual(['Sur 3 Edad notNumber']);
    });

    test('are not passed over in silence for lack of a column', async () => {
      const { note } = await read(
        await workbook({
          A: first,
          B: [
            ['Rodal', 'Superficie', 'Edad'],
            [2, 5, 60],
          ],
        }),
      );
      expect(note('partTaken')).toMatchObject({ name: 'A', others: ['B'] });
    });
  });
});

test('the user’s corrections mend cells, leave rows out and bring skipped ones in', async () => {
  const text = `${HEADER}1;10;vieja;14\n2;;;\nTotal;4;70;14\nx;x;x;x`;
  const { all, out } = await read(text, {
    edits: [{ row: 2, place: 2, value: 120 }],
    rows: { 3: 'leaveOut', 4: 'plan', 5: 'skip' },
  });
  expect([all('id'), all('age'), out]).toEqual([['1', 'Total'], [120, 70], ['2 chosen']]);
});
