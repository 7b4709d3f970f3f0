import { describe, expect, test } from 'vitest';
import { textFile } from '../../../../testing/cases';
import { faultsIn, read } from '../../../../testing/registers';
import { LANGUAGES, voiceOf } from '../../../messages/language';
import { csvOf } from '../../export/csv';
import { standsSheet } from '../../export/forest-sheets';
import { translated } from '../../export/plan-workbook';
import { speciesOf } from './species';

const withSpecies = (...names) =>
  `Rodal;Especie;Superficie;Edad;IS\n${names.map((name, index) => `${index + 1};${name};5;80;14`).join('\n')}`;
const CLASSES = { siteClasses: [18, 15, 12].map((siteIndexM, index) => ({ name: 'I'.repeat(index + 1), siteIndexM })) };

describe('species', () => {
  test('others than stone pine are left out, with their names', async () => {
    const { all, areaHa, leftOut } = await read('other-species.csv');
    expect([all('id'), areaHa]).toEqual([['1', '5'], 20.9]);
    expect(leftOut.map(({ reason, detail, areaHa: ha }) => [reason, detail, ha])).toEqual([
      ['otherSpecies', 'Pinus pinaster', 20.1],
      ['otherSpecies', 'Quercus ilex', 14.4],
      ['otherSpecies', 'Eucalyptus globulus', 6.1],
    ]);
  });

  test('are all planned with a yield table, and one can be brought in without', async () => {
    const yields = textFile(
      `curve,age,volume_m3_ha\n${[12, 13, 14, 15, 20].map((site) => `${site},80,100`).join('\n')}`,
    );
    expect((await read('other-species.csv', {}, { yields })).areaHa).toBe(61.5);
    const { all, note } = await read('other-species.csv', { bringIn: ['2'], leaveOut: ['5'] });
    expect([all('id'), note('grownAsStonePine').stand]).toEqual([['1', '2'], '2']);
    expect(await faultsIn('other-species.csv', { leaveOut: ['9'] })).toEqual(['unknownStand']);
  });

  test.each(
    Object.entries({
      stonePine:
        'Pinus pinea L.|P.pinea|PPINEA|Pino piñonero|piñonero|Pinheiro-manso|Pm|Stone pine|23|023|Ppa|P. pinea + Q. ilex|23/45',
      other:
        'P. pinaster|Pino negral|Pb|Sobreiro|Encina|Q. faginea|Holm oak|Eucalipto|26|Sb x Pm|Quercus ilex con Pinus pinea|Aleppo pine',
      unknown: 'Pp|Pino albar|Pinus sp.|Pinar|1',
    }),
  )('%s: %s', (species, names) => {
    expect(names.split('|').filter((name) => speciesOf(name) !== species)).toEqual([]);
  });

  test('a doubtful name is asked about among others, and taken with a note where it is the only one', async () => {
    expect(await faultsIn(withSpecies('Pp', 'Qi'))).toEqual(['2 Especie speciesUnknown']);
    expect((await read(withSpecies('Pp', 'Qi'), { species: { pp: 'stonePine' } })).all('id')).toEqual(['1']);
    expect((await read(withSpecies('Pp', 'Pp'))).note('speciesAssumed')).toMatchObject({
      name: 'Pp',
      stands: ['1', '2'],
    });
    expect((await read(withSpecies('23', '99', ''))).out).toEqual(['2 otherSpecies']);
    expect(await faultsIn(withSpecies('1', '26'))).toHaveLength(2);
    expect(await faultsIn(withSpecies('Encina'))).toEqual(['nothingToPlan']);
  });

  test('a stand with a row for each is planned from its stone pine row', async () => {
    const { all, areaHa, note } = await read('row-per-species.csv');
    expect([areaHa, all('treesHa'), all('age')]).toEqual([41, [210, 130, 90], [45, 88, 110]]);
    expect(note('mixedStands').stands).toEqual(['1', '3']);
  });

  test('also where only its first row has the id and area; rows with areas of their own are parts', async () => {
    const header = 'Rodal;Superficie;Especie;Edad;IS;N;Cortable\n';
    expect((await read(`${header}1;12;Encina;60;14;40;no\n;;P. pinea;90;;120;`)).stands).toMatchObject([
      { id: '1', areaHa: 12, age: 90, site: '14', treesHa: 120, harvestable: false },
    ]);
    const { areaHa, out } = await read(`${header}1;4;Encina;60;14;40;\n1;8;P. pinea;90;14;120;`);
    expect([areaHa, out]).toEqual([8, ['1-Encina otherSpecies']]);
    expect(await faultsIn(`${header}1;8;P. pinea;60;14;40;\n1;8;P. pinea;90;14;120;`)).toEqual([
      '3 Rodal repeatedStand',
    ]);
  });
});

describe('land without trees', () => {
  test('is left out where the register says what it is', async () => {
    const { all, areaHa, out } = await read('non-forest.csv');
    expect([all('id'), areaHa, out]).toEqual([['1', '2', '5'], 41, ['3 bareGround', '4 notForest']]);
  });

  test.each([
    ['2;;3;;;aceiro', '2 notForest'],
    ['2;;3;RASO;;', '2 bareGround'],
    ['2;;3;-;-;', '2 bareGround'],
    ['2;Área recreativa;3;;;', '2 notForest'],
    ['2;Cortafuegos;3;0;;', '2 notForest'],
    ['2;Encinar;3;60;14;', '2 otherSpecies'],
    [';Camino;1;;;', 'Camino (3) notForest'],
    ['1;Raso;1;;;', '1 (3) bareGround'],
  ])('%s', async (row, out) => {
    expect(
      (await read(`Rodal;Uso;Superficie;Edad;IS;Notas\n1;Pinar;5;80;14;junto al cortafuegos\n${row}`)).out,
    ).toEqual([out]);
  });

  test('is not assumed of a stand whose figures are missing', async () => {
    expect(await faultsIn('Rodal;Uso;Superficie;Edad;IS\n1;Pinar;5;80;14\n2;Pinar;3;;14')).toEqual([
      '3 Edad emptyCell',
    ]);
  });

  test('a count of 0 is planned as unmeasured, by name, until the user says that it is bare', async () => {
    const asBefore = await read('zero-trees.csv');
    expect([asBefore.stands.length, asBefore.note('zeroTrees').stands]).toEqual([6, ['3', '4', '6']]);
    expect((await read('zero-trees.csv', { zeroTrees: 'bare' })).out).toEqual([
      '3 bareGround',
      '4 notForest',
      '6 bareGround',
    ]);
    expect((await read('zero-trees.csv', { zeroTrees: 'unmeasured' })).note('zeroTrees')).toBeUndefined();
  });
});

describe('a whole register', () => {
  test('asks only for its site classes', async () => {
    expect(new Set((await faultsIn('whole-register.csv')).map((fault) => fault.split(' ').at(-1)))).toEqual(
      new Set(['siteIndexNeeded']),
    );
    const { all, areaHa, out, note } = await read('whole-register.csv', {}, CLASSES);
    expect([all('id').join(), areaHa, new Set(all('block')).size]).toEqual(['A-1,A-2,A-3,B-1,B-2,B-3,B-4', 112, 2]);
    expect([out, all('age')[4], all('dgCm')[0], note('totalDisagrees')]).toEqual([
      ['A-4 otherSpecies', 'A-5 notForest'],
      70,
      41.9,
      undefined,
    ]);
  });

  test.each(['plain', ...LANGUAGES])('comes back the same from its %s export', async (style) => {
    const first = await read('whole-register.csv', { leaveOut: ['B-4'] }, CLASSES);
    const sheet = style === 'plain' ? standsSheet(first) : translated(voiceOf(style), standsSheet(first));
    const { stands, leftOut, extraColumns } = await read(csvOf(sheet, 'plain'), {}, CLASSES);
    expect({ stands, leftOut, extraColumns }).toEqual({
      stands: first.stands,
      leftOut: first.leftOut,
      extraColumns: first.extraColumns,
    });
  });
});
