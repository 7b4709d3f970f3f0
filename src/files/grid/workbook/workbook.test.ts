import { CFB, utils, write } from '@e965/xlsx';
import { describe, expect, test } from 'vitest';
import { textFile } from '../../../../testing/cases';
import { edited, faultOf, fixture, gridOf, partsOf } from '../../../../testing/formats';
import { UNCALCULATED } from '../grid';
import { cellOfNumber } from './shown-number';

const HEADERS = ['Rodal', 'Superficie', 'Edad', 'Calidad', 'Cortable', 'Otro'];
const replacing = (pattern, content) => (xml) => xml.replace(pattern, (_, start, end) => start + content + end);
const xlsxWith = (rows, after = '') =>
  edited(
    fixture('register.xlsx'),
    'xl/worksheets/sheet1.xml',
    replacing(/(<sheetData>).*(<\/worksheet>)/s, `${rows}</sheetData>${after}`),
  );
const odsWith = (rows) =>
  edited(fixture('register.ods'), 'content.xml', replacing(/(<table:table [^>]*>).*?(<\/table:table>)/s, rows));
const odsRow = (cells, repeats = 1) =>
  `<table:table-row table:number-rows-repeated="${repeats}">${cells}</table:table-row>`;
const odsCell = (value, repeats = 1) =>
  `<table:table-cell table:number-columns-repeated="${repeats}" ${value ? `office:value-type="float" office:value="${value}"` : ''}/>`;

test.each(['xlsx', 'xls', 'ods'])('LibreOffice’s .%s reads as it shows', async (extension) => {
  const file = fixture(`register.${extension}`);
  const { rows, merges } = await gridOf(file);
  expect(await partsOf(file)).toEqual(['__proto__', '(constructor)']);
  expect(rows.slice(0, 4)).toEqual([[], [], [], []]);
  expect(rows.slice(4).map((row) => row.slice(2))).toEqual([
    HEADERS,
    ['007', 12.5, 80, 14, 'no', '2024-02-29'],
    ['R012', 0.3, 14, 14, '', '#DIV/0!'],
    ['01-02', 1.234, 45, 12, 'yes'],
    ['constructor', 3, 60, 17, 'no', 'Cañada & Peña'],
  ]);
  expect(merges).toEqual([{ top: 5, left: 6, bottom: 6, right: 6 }]);
});

test.each([
  [1234, '000', 1234],
  [12345, '00-00', '123-45'],
  [7, '[Red]\\R000;\\-000', 'R007'],
  [-7, '000', -7],
  [7, '00.0', 7],
  [1234, '00\\.00', 1234],
  [7, '00" ha"', 7],
  [7, '00%', 7],
  [7, '00E+00', 7],
  [1234, '000,', 1234],
  [12, '00"0"', 12],
  [12, '"0"00', 12],
])('%s in the format %s is %s', (value, format, cell) => {
  expect(cellOfNumber(value, format)).toBe(cell);
});

describe('what a font says', () => {
  test.each(['xlsx', 'xls', 'ods'])('is kept from .%s', async (extension) => {
    const { rows, struck, hidden } = await gridOf(fixture(`marked.${extension}`));
    expect([rows[1][1], rows[4][2], [...hidden]]).toEqual(['12,5¹', '60', [3]]);
    expect(Object.fromEntries(struck)).toEqual({ 2: [0, 1, 2, 3], 4: [3] });
  });

  test.each([
    '<table><tr><td>12,5<sup>1</sup><td><s>9</s>60<td style="text-decoration:line-through">4</table>',
    `<Workbook xmlns="x"><Worksheet><Row>${['12,5<Sup>1</Sup>', '<S>9</S>60', '<S>4</S>'].map((text) => `<Cell><Data Type="String">${text}</Data></Cell>`).join('')}</Row></Worksheet></Workbook>`,
  ])('and from %s', async (markup) => {
    const { rows, struck } = await gridOf(textFile(markup, 'export.xls'));
    expect([rows, [...struck]]).toEqual([[['12,5¹', '60', '4']], [[0, [2]]]]);
  });

  test('an .xls whose strings run over many records is read whole', async () => {
    const rows = Array.from({ length: 900 }, (_, row) => [`Cañada ${row} `.repeat(1 + (row % 7)), `Πεύκη ${row}`]);
    const bytes = write(utils.book_new(utils.aoa_to_sheet(rows), 'a'), {
      type: 'buffer',
      bookType: 'xls',
      bookSST: true,
    });
    expect((await gridOf({ name: 'long.xls', bytes })).rows).toEqual(rows);
  });
});

test('dates count from 1904 where the workbook says so', async () => {
  const file = edited(fixture('register.xlsx'), 'xl/workbook.xml', (xml) =>
    xml.replace('date1904="false"', 'date1904="1"'),
  );
  expect((await gridOf(file)).rows[5][7]).toBe('2028-03-01');
});

describe('a formula without a result', () => {
  test('is not 0, nor is it empty text', async () => {
    const cells = [
      '<c><f>1+1</f></c>',
      '<c><f>1+1</f><v/></c>',
      '<c t="n"><f t="shared" si="0"/><v></v></c>',
      '<c t="str"><f>""</f><v></v></c>',
      '<c><f>1-1</f><v>0</v></c>',
      '<c t="e"><f>A:A</f><v>#SPILL!</v></c>',
    ];
    const { rows } = await gridOf(xlsxWith(`<row r="1">${cells.join('')}</row>`));
    expect(rows).toEqual([[UNCALCULATED, UNCALCULATED, UNCALCULATED, '', 0, '#SPILL!']]);
    expect((await gridOf(fixture('sources/register.fods'))).rows[6][3]).toBe(UNCALCULATED);
  });

  test('is known where a program stores 0 for each and asks for calculation', async () => {
    const withResults = async (...results) => {
      const file = xlsxWith(`<row r="1">${results.map((result) => `<c><f>A9</f><v>${result}</v></c>`).join('')}</row>`);
      return (
        await gridOf(edited(file, 'xl/workbook.xml', (xml) => xml.replace('<calcPr', '<calcPr fullCalcOnLoad="1"')))
      ).rows[0];
    };
    expect(await withResults(0, 0)).toEqual([UNCALCULATED, UNCALCULATED]);
    expect(await withResults(0, 5)).toEqual([0, 5]);
  });
});

describe('a file named .xls that is really', () => {
  const asXls = (name) => ({ ...fixture(name), name: 'export.xls' });

  test('a spreadsheet’s web page gives the numbers that it rounded', async () => {
    const { rows } = await gridOf(asXls('register.html'));
    expect(rows.map((row) => row.slice(0, 2))).toEqual([
      HEADERS.slice(0, 2),
      ['007', 12.5],
      ['R012', 0.3],
      ['01-02', 1.234],
      ['constructor', 3],
    ]);
  });

  test('a database’s web page keeps its numbers as text, in the encoding that it declares', async () => {
    const html = '<meta charset="windows-1250"><TABLE><tr><td rowspan=2>\xc8iovo<td>1,250<tr><td>&nbsp;7';
    const page = (text) => ({ name: 'export.xls', bytes: Buffer.from(text, 'latin1') });
    expect(await gridOf(page(`${html}</TABLE>`))).toMatchObject({
      rows: [
        ['Čiovo', '1,250'],
        ['', '7'],
      ],
      merges: [{ top: 0, left: 0, bottom: 1, right: 0 }],
    });
    expect(await faultOf(page(html))).toMatchObject({ code: 'damagedFile' });
    expect(await faultOf(page('<html><p>Please log in'))).toMatchObject({ code: 'markupWithoutTable' });
  });

  test('Excel 2003’s XML is read, and an empty number in it is not 0', async () => {
    expect((await gridOf(asXls('register.xml'))).rows[6]).toEqual(['', '', 12, 0.3, 14, 14, '', '#DIV/0!']);
    const xml = String(Buffer.from(fixture('register.xml').bytes))
      .replace('>80<', '><')
      .replace('>0.3<', '><');
    const { rows } = await gridOf(textFile(xml, 'export.xls'));
    expect([rows[5][4], rows[6][3]]).toEqual(['', UNCALCULATED]);
  });

  test('text is read as text', async () => {
    expect((await gridOf(textFile('ID\tarea\na\t1.250', 'export.xls'))).rows).toEqual([
      ['ID', 'area'],
      ['a', '1.250'],
    ]);
  });
});

test('a password is named as the cause', async () => {
  const wrapper = CFB.utils.cfb_new();
  CFB.utils.cfb_add(wrapper, 'EncryptedPackage', Buffer.alloc(64));
  const xls = write(utils.book_new(utils.aoa_to_sheet([[1]]), 'a'), { type: 'buffer', bookType: 'xls' });
  // The record after the first becomes FilePass, of the RC4 kind.
  xls.set([0x2f, 0, 54, 0, 1, 0, 1, 0, 1, 0], xls.indexOf(Buffer.from([0x09, 0x08, 0x10, 0, 0, 0x06, 0x05])) + 20);
  const ods = edited(fixture('register.ods'), 'META-INF/manifest.xml', (xml) => `${xml}<manifest:encryption-data/>`);
  for (const bytes of [CFB.write(wrapper, { type: 'buffer' }), xls, ods.bytes]) {
    expect(await faultOf({ name: 'locked', bytes })).toEqual({ code: 'passwordProtected', file: 'locked' });
  }
});

test('an .xls whose sectors form a loop is damaged', async () => {
  const bytes = Buffer.from(fixture('register.xls').bytes);
  const [table, directory] = [bytes.readUInt32LE(76), bytes.readUInt32LE(48)];
  bytes.writeUInt32LE(directory, 512 * (table + 1) + 4 * directory);
  expect(await faultOf({ name: 'loop.xls', bytes })).toMatchObject({ code: 'damagedFile' });
});

describe('limits', () => {
  test('ranges that are only declared cost nothing', async () => {
    const whole = 'ref="A1:XFD1048576"';
    const xlsx = xlsxWith(
      '<row r="1"><c r="A1"><v>5</v></c></row><row r="1048576"><c r="XFD1048576" s="1"/></row>',
      `<mergeCells><mergeCell ${whole}/></mergeCells><hyperlinks><hyperlink ${whole} location="A1"/></hyperlinks>`,
    );
    const ods = odsWith(odsRow(odsCell(5) + odsCell('', 16_383)) + odsRow(odsCell('', 16_384), 1_048_575));
    for (const file of [xlsx, ods]) expect((await gridOf(file)).rows).toEqual([[5]]);
  });

  test('repeated cells are repeated', async () => {
    expect((await gridOf(odsWith(odsRow('', 1) + odsRow(odsCell(5, 2), 2)))).rows).toEqual([[], [5, 5], [5, 5]]);
  });

  test.each([
    ['tooManyRows', xlsxWith('<row r="900000"><c r="A900000"><v>1</v></c></row>')],
    ['tooManyColumns', xlsxWith(`<row r="1">${'<c><v>1</v></c>'.repeat(501)}</row>`)],
    ['tooManyRows', odsWith(odsRow(odsCell(1, 400), 1e9))],
    ['tooManyColumns', odsWith(odsRow(odsCell(1, 1e9)))],
    ['tooManyCells', odsWith(odsRow(odsCell('', 1e9) + odsCell(1)))],
  ])('%s', async (code, file) => {
    expect(await faultOf(file)).toMatchObject({ code });
  });
});
