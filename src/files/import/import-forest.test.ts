import { unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { fileAt, importing, inProject, textFile, valueOf } from '../../../testing/cases';
import { totalAreaHa } from '../../forest/forest';
import { LIMITS } from '../../forest/limits';
import { workbookOf } from '../export/workbook';

const sample = (name) => fileAt(inProject('fixtures/saved-by-people', name));
const read = (text, options = {}) =>
  importing({ stands: { files: [typeof text === 'string' ? textFile(text) : text], options } });
const standsIn = async (...given) => valueOf(await read(...given)).stands;
const brief = (result) => result.faults?.map(({ row, column, code }) => [row, column, code].filter(Boolean).join(' '));
const HEADER = 'stand;area_ha;age;site\n';

describe('as people save it', () => {
  test.each(['excel-spain.csv', 'excel-portugal.txt', 'typed.csv'])('%s reads as clean.csv', async (name) => {
    const [stands, clean] = [await standsIn(sample(name)), await standsIn(sample('clean.csv'))];
    expect(stands.map((one) => ({ ...one, extra: [] }))).toEqual(clean);
    expect(clean.map(({ id }) => id)).toEqual(['1.1', '1.10', '2a', 'Cañada 3', '04', '5']);
    expect(totalAreaHa(clean)).toBeCloseTo(68.9, 9);
  });

  test('1.250 is asked about, and either answer settles it', async () => {
    expect(brief(await read(sample('ambiguous.csv')))).toEqual([
      '2 Superficie ambiguousNumber',
      '3 Superficie ambiguousNumber',
    ]);
    expect(totalAreaHa(await standsIn(sample('ambiguous.csv'), { decimal: '.' }))).toBe(3.75);
    expect(totalAreaHa(await standsIn(sample('ambiguous.csv'), { decimal: ',' }))).toBe(3750);
  });

  test('all four faults come at once, each with its row and column', async () => {
    expect(brief(await read(sample('faulty.csv')))).toEqual([
      '3 stand repeatedStand',
      '4 area_ha notAbove',
      '5 age notNumber',
      '6 area_ha emptyCell',
    ]);
  });

  test.each([
    ['thousands marks that another cell settles', `${HEADER}a;1.250;80;14\nb;2,5;80;14`, [1250, 2.5]],
    ['spaces and apostrophes as thousands marks', `${HEADER}a;1 250,5;80;14\nb;1'000;80;14`, [1250.5, 1000]],
    ['both decimal marks, where each cell is plain', `${HEADER}a;12.5;80;14\nb;2,25;80;14`, [12.5, 2.25]],
    ['three decimals in a file separated by commas', 'stand,area_ha,age,site\na,1.250,80,14', [1.25]],
    ['square metres in the header', 'Cantón;Cabida (m²);Edad;IS\na;25000;80;14', [2.5]],
    ['a unit in the cell', `${HEADER}a;25000 m2;80 años;14 m`, [2.5]],
    ['a row of units', 'Rodal;Superficie;Edad;Calidad\n;m2;años;\na;25000;80;14', [2.5]],
    [
      'subtotals, a repeated header and a footnote',
      `${HEADER}a;1;80;14\nSubtotal A;1;;\n${HEADER}b;2;80;14\n\nFuente: inventario de 2024`,
      [1, 2],
    ],
    ['a line of dashes', `${HEADER}-----;--;--;--\na;4;80;14`, [4]],
    ['a stand whose name starts with Total', `${HEADER}Total 3;4;80;14`, [4]],
    ['old Mac line ends and a Ctrl-Z', 'stand,area_ha,age,site\ra,1,80,14\r\x1a', [1]],
  ])('%s', async (_, text, areas) => {
    expect((await standsIn(text)).map(({ areaHa }) => areaHa)).toEqual(areas);
  });

  test('locks, own columns and heights in place of sites', async () => {
    const { value, notes } = await read(
      'Parcela;sup_ha;Edad;Ho;cortable;lock_silviculture;no_cut_in;Dueño\np;5;99,6;15;Sí;pn;1-3, 7;Ana',
    );
    expect(value.stands).toMatchObject([
      {
        age: 100,
        site: '15',
        harvestable: true,
        locks: { silviculture: 'PN', noCutIn: [1, 2, 3, 7] },
        extra: ['15', 'Ana'],
      },
    ]);
    expect(value.extraColumns).toEqual(['Ho', 'Dueño']);
    expect(notes.map(({ code }) => code)).toEqual([
      'sitesFromHeight',
      'agesRounded',
      'columnsUnused',
      'inventoryEstimated',
    ]);
  });

  test('a total that disagrees is noted', async () => {
    expect((await read(`${HEADER}a;1;8;14\nTOTAL;5;;`)).notes.at(-1)).toMatchObject({
      code: 'totalDisagrees',
      statedHa: 5,
      sumHa: 1,
    });
  });

  test('a column can be named, which also settles two that could be it', async () => {
    const text = 'Rodal;Stand no;Tamaño;Edad;IS\n1;1a;5;80;14';
    expect(brief(await read(text))).toEqual(['1 missingColumn', '1 repeatedColumn']);
    expect(await standsIn(text, { columns: { stand: 'Stand no', area_ha: 'tamaño' } })).toMatchObject([
      { id: '1a', areaHa: 5, extra: ['1'] },
    ]);
  });

  test('MS-DOS accents are asked about, not garbled', async () => {
    const file = {
      name: 'dos.csv',
      bytes: Uint8Array.from(`${HEADER}Ca\xa4ada;5;80;14`, (letter) => letter.charCodeAt(0)),
    };
    expect(brief(await read(file))).toEqual(['unknownEncoding']);
    expect((await standsIn(file, { encoding: 'cp850' }))[0].id).toBe('Cañada');
  });
});

test.each([
  ['', 'emptyFile'],
  [HEADER, 'noRows'],
  [`${HEADER}a;5;80;14\nb`, '3 area_ha emptyCell'],
  ['stand,area_ha,age,site\na,12,5,80,14', '2 extraCells'],
  [`${HEADER}"a;5;80;14\nb;5;80;14`, '2 brokenQuote'],
  [`${HEADER}a;5 fanegas;80;14`, '2 area_ha wrongUnit'],
  [`${HEADER}a;5;60/80;14`, '2 age notNumber'],
  [`${HEADER}a;1e999;80;14`, '2 area_ha above'],
  [`${HEADER}a;5;80;II`, '2 site siteIndexNeeded'],
  ['stand;area_ha;age;site;harvestable\na;5;80;14;-', '2 harvestable notYesNo'],
  ['stand;area_ha;age;site;cut_in\na;5;80;14;0', '2 cut_in notPeriods'],
])('%j is refused as %s', async (text, fault) => {
  expect(brief(await read(text))[0]).toBe(fault);
});

describe('limits', () => {
  const rows = (count) => HEADER + Array.from({ length: count }, (_, index) => `s${index};5;8;14`).join('\n');

  test('the most stands are read, and one more is refused', async () => {
    expect(await standsIn(rows(LIMITS.stands))).toHaveLength(LIMITS.stands);
    expect(brief(await read(rows(LIMITS.stands + 1)))).toEqual(['tooManyRows']);
    expect(brief(await read(rows(3 * LIMITS.stands)))).toEqual(['tooManyRows']);
  });

  test('a file is refused by its size, and a zip by the size that it would unpack to', async () => {
    expect(brief(await read({ name: 'big.csv', bytes: new Uint8Array(LIMITS.fileBytes + 1) }))).toEqual([
      'fileTooLarge',
    ]);
    const bytes = zipSync({ 'stands.csv': textFile(rows(1) + ' '.repeat(300_000)).bytes }, { level: 0 });
    expect(await standsIn({ name: 'small.zip', bytes })).toHaveLength(1);
    const directory = bytes.findLastIndex(
      (_, at) => bytes[at] === 0x50 && bytes[at + 1] === 0x4b && bytes[at + 2] === 1,
    );
    new DataView(bytes.buffer).setUint32(directory + 24, LIMITS.unpackedBytes + 1, true);
    expect(brief(await read({ name: 'bomb.zip', bytes }))).toEqual(['unpackedTooLarge']);
  });
});

describe('workbooks', () => {
  const sheet = (name, areaHa) => ({
    name,
    columns: [{ name: 'Monte 12' }, ...[1, 2, 3].map(() => ({ name: '' }))],
    rows: [[], ['Rodal', 'Superficie', 'Edad', 'Calidad'], ['1.10', areaHa, 80, 14]],
  });
  const notes = { name: 'Notas', columns: [{ name: 'Apeo' }], rows: [] };
  const workbook = async (...sheets) => ({ name: 'monte.xlsx', bytes: await workbookOf(sheets) });

  test('the one sheet with stands is found, and a number is never in doubt', async () => {
    expect(await standsIn(await workbook(notes, sheet('2024', 1.234)))).toMatchObject([
      { id: '1.10', areaHa: 1.234, site: '14' },
    ]);
  });

  test('a formula’s error is a fault, not an empty cell', async () => {
    const parts = unzipSync((await workbook(sheet('2024', 777))).bytes);
    const name = 'xl/worksheets/sheet1.xml';
    const xml = Buffer.from(parts[name])
      .toString()
      .replace(/<c r="B4".*?777/, '<c r="B4" t="e"><v>#REF!');
    const { faults } = await read({ name: 'monte.xlsx', bytes: zipSync({ ...parts, [name]: Buffer.from(xml) }) });
    expect(faults).toMatchObject([{ code: 'notNumber', text: '#REF!', row: 4 }]);
  });

  test('between two such sheets the user chooses', async () => {
    const file = await workbook(sheet('2014', 1), sheet('2024', -2));
    expect((await read(file)).faults).toEqual([{ code: 'sheetNeeded', file: 'monte.xlsx', sheets: ['2014', '2024'] }]);
    expect(brief(await read(file, { sheet: '2024' }))).toEqual(['4 Superficie notAbove']);
  });
});

describe('yield tables', () => {
  const withYields = (yields, stands = `${HEADER}a;5;80;x`) =>
    importing({ stands: textFile(stands), yields: textFile(yields, 'yields.csv') });

  test('are read in Spanish, in any order, with T where no silviculture is given', async () => {
    const { yields } = valueOf(await withYields('Curva;Edad;Volumen (m³/ha);Piña (t/ha)\nx;40;80,5;0,2\nx;20;10;'));
    expect(yields.curves.get('x').get('T')).toMatchObject({
      ages: [20, 40],
      volumeM3Ha: [10, 80.5],
      conesKgHa: [0, 200],
    });
  });

  test('have their faults reported along with those of the stands', async () => {
    const result = await withYields(
      'curve,silviculture,age,volume_m3_ha\nx,T,10,5\nx,T,10,-1\nx,T,12.5,6\nx,MX,10,5\nx,mx.,20,5',
      `${HEADER}a;0;80;x`,
    );
    expect(brief(result)).toEqual([
      '2 area_ha notAbove',
      '3 age repeatedAge',
      '3 volume_m3_ha below',
      '4 age notWhole',
      '5 silviculture reservedName',
    ]);
  });

  test('are noted where a slip has made a silviculture of one row', async () => {
    const { notes } = await withYields('curve,silviculture,age,volume_m3_ha\nx,PN,80,100\nx,pn.,90,110\nx,NP,80,100');
    expect(notes).toMatchObject([{ code: 'loneSilviculture', name: 'NP', row: 4 }]);
  });

  test('must have each stand’s curves', async () => {
    expect(brief(await withYields('curve,age,volume_m3_ha\ny,10,5'))).toEqual(['2 site unknownCurve']);
  });

  test('are noted where they disagree about today’s volume by more than 1 %', async () => {
    const notesWith = async (volume) =>
      (await withYields(`curve,silviculture,age,volume_m3_ha\nx,T,80,100\nx,PN,80,${volume}`)).notes;
    expect([await notesWith(100.9), await notesWith(101.1)]).toEqual([[], [{ code: 'curvesDisagree', stands: ['a'] }]]);
  });
});
