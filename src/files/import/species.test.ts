import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import {
  fileAt,
  importing,
  NEEDS_OUTSIDE_CASES,
  noOutsideCases,
  outsideCase,
  textFile,
  valueOf,
} from '../../../testing/cases';
import { csvRows } from '../../../testing/command';
import { layerOf } from '../../../testing/registers';
import { curvesOf } from '../../forest/forest';
import { stockTodayM3 } from '../../forest/inventory';
import { basalAreaOf } from '../../forest/mensuration';
import { speciesOfStand } from '../../forest/species';
import { Grower } from '../../growth/grower';
import { DEFAULT_GROWTH } from '../../growth/source';
import { sumOf } from '../../plan/outlook';
import { emptyRegister } from '../../project/register';
import { csvOf } from '../export/csv';
import { standsSheet, yieldsSheet } from '../export/forest-sheets';
import { speciesTemplate } from '../export/templates';
import { importForest } from './import-forest';

const kept = emptyRegister({ ...DEFAULT_GROWTH, growsMaritime: true });
const tableOf = (given, options = {}) => ({ files: [typeof given === 'string' ? textFile(given) : given], options });

/** As the page reads it. */
const report = (stands, options, { yields, ...more } = {}) =>
  importForest({
    tables: { ...(stands && { stands: tableOf(stands, options) }), ...(yields && { yields: tableOf(yields) }) },
    ...{ kept, startYear: 2026, splitsMixed: true, ...more },
  });
const read = async (...given) => valueOf((await report(...given)).result);
const figuresOf = ({ stands }) =>
  stands.map((one) => [
    one.id,
    speciesOfStand(one),
    ...[one.areaHa, one.treesHa, one.volumeM3Ha].map((value) => value && +value.toFixed(1)),
  ]);

const [PINEA, PINASTER] = ['Pinus pinea', 'Pinus pinaster'];
const ROWS =
  'rodal;superficie;edad;IS;especie;N;G (m²/ha);V (m³/ha)\n12;10;60;14;P. pinea;120;12;60\n12;10;50;14;negral;100;4;30';

describe('a mixed stand becomes a part for each species', () => {
  const OWN = [
    ['12/1', PINEA, 7.5, 160, 80],
    ['12/2', PINASTER, 2.5, 400, 120],
  ];
  const STANDS = [
    ['12/1', PINEA, 7.5, 220, 90],
    ['12/2', PINASTER, 2.5, 220, 90],
  ];
  const head = 'rodal;superficie;edad;IS';
  test.each([
    ['a row for each', ROWS, OWN],
    [
      'rows with diameters',
      `${head};especie;N;dg;V (m³/ha)\n12;10;60;14;23;120;35,68248;60\n;;;;26;100;22,56758;30`,
      OWN,
    ],
    [
      'totals for the stand',
      `${head};especie;N total;G (m²/ha);V total (m³)\n12;10;60;14;23;1200;12;600\n12;10;60;14;26;1000;4;300`,
      OWN,
    ],
    [
      'plots',
      `${head};plot;especie;N;G (m²/ha);V (m³/ha)\n12;10;60;14;1;23;140;14;70\n12;10;60;14;2;23;100;10;50\n12;10;60;14;2;26;200;8;60`,
      OWN,
      { rowsAre: 'samples' },
    ],
    [
      'columns of their own',
      `${head};N pinea;N pinaster;G pinea;G pinaster;V pinea (m³/ha);V pinaster (m³/ha)\n12;10;60;14;120;100;12;4;60;30`,
      OWN,
    ],
    ['a cell', `${head};especie;N;V (m³/ha)\n12;10;60;14;P. pinaster 25 %, P. pinea 75 %;220;90`, STANDS],
    ['columns of shares', `${head};% pinea;% pinaster;N;V (m³/ha)\n12;10;60;14;75;25;220;90`, STANDS],
    [
      'pairs of columns',
      `${head};Especie 1;% 1;Especie 2;% 2;N;V (m³/ha)\n12;10;60;14;pinea;75;pinaster;25;220;90`,
      STANDS,
    ],
    [
      'rows with shares',
      `${head};especie;%;N;V (m³/ha)\n12;10;60;14;pinea;75;220;90\n12;10;60;14;pinaster;25;;`,
      STANDS,
    ],
    [
      'rows with areas of their own',
      `${head};especie;N;V (m³/ha)\n12;7,5;60;14;pinea;220;90\n12;2,5;60;14;pinaster;220;90`,
      STANDS,
    ],
  ])('from %s, and the saved table loads the same', async (_, table, expected, options = {}) => {
    const register = await read(table, options);
    expect(figuresOf(register)).toEqual(expected);
    expect(register.stands.map(({ partOf }) => partOf)).toEqual(['12', '12']);
    const again = await read(csvOf(standsSheet(register), 'plain'));
    expect([figuresOf(again), again.stands[1].partOf]).toEqual([expected, '12']);
  });

  test('only when asked, in the command; and the page can be told not to', async () => {
    const whole = [['12', PINEA, 10, 120, 60]];
    expect(figuresOf(valueOf(await importing({ stands: textFile(ROWS) }, kept)))).toEqual(whole);
    expect(figuresOf(await read(ROWS, { mixed: 'main' }))).toEqual(whole);
    expect((await read(ROWS)).filesRead.stands.answers).toEqual({ mixed: 'split' });
  });

  test('a slight species goes with the main one, trees and all', async () => {
    const joined = [['12', PINEA, 10, 220, 90]];
    expect(figuresOf(await read(ROWS, { leastPart: { share: 0.3 } }))).toEqual(joined);
    expect(figuresOf(await read(ROWS.replaceAll(';10;', ';3;')))).toEqual([joined[0].with(2, 3)]);
  });

  test('parts share the polygon, the block and the locks that each can keep; one with no model is left out', async () => {
    const shared = { at: 0, rodal: '7', edad: 70, IS: 16, cuartel: 'A', lock_silviculture: 'pn', no_cut_in: '1' };
    const { result } = await report(layerOf({ ...shared, especie: 'pinea 50 %, negral 25 %, encina 25 %' }));
    const { stands, leftOut, shapes } = valueOf(result);
    expect(stands.map(({ block, locks }) => [block, locks.silviculture, locks.noCutIn])).toEqual([
      ['A', 'PN', [1]],
      ['A', null, [1]],
    ]);
    expect([leftOut.map(({ id, partOf, detail }) => [id, partOf, detail]), [...shapes.keys()]]).toEqual([
      [['7/3', '7', 'encina']],
      ['7'],
    ]);
    expect(result.notes.map(({ code }) => code).filter((code) => /area|shape/i.test(code))).toEqual(['areasMeasured']);
  });

  test('a faulty cell is reported once', async () => {
    const { result } = await report('stand,area_ha,age,site,species\n1,10,old,14,"pinea 60 %, pinaster 40 %"');
    expect(result.faults.map(({ code }) => code)).toEqual(['notNumber']);
  });
});

test('maritime pine’s site and age come from its own height curve, whose base age is 80', async () => {
  const { stands } = await read(
    'stand,area_ha,age,dominant_height_m,species\na,5,80,16,26\nb,5,100,16,23\nc,5,,16,26',
    { defaultSite: '16' },
  );
  expect(stands.map(({ age, site }) => [age, site])).toEqual([
    [80, '16'],
    [100, '16'],
    [80, '16'],
  ]);
  const at80 = await read('stand,area_ha,age,SI80,species\na,5,60,16,26\nb,5,60,16,23');
  expect(at80.stands.map(({ site }) => site)).toEqual(['16', '18']);
});

describe('a yield table beside the built-in models', () => {
  const stands =
    'stand,area_ha,age,site,species,curve\n1,5,60,14,23,\n2,5,60,14,26,\n3,5,60,14,24,\n4,5,60,12,45,\n5,5,60,14,23,own';
  const curveRows = (name, silviculture = 'T') => `${name},${silviculture},0,0\n${name},${silviculture},100,200`;
  const tableWith = (...rows) => ['curve,silviculture,age,volume_m3_ha', ...rows].join('\n');

  test('a species with a model takes a curve only through its own cell; any other takes its site’s, or is left out', async () => {
    const register = await read(stands, {}, { yields: tableWith(curveRows('14'), curveRows('own')), growsRest: true });
    const forest = valueOf(new Grower().forestOf(register));
    const isTables = (id, crop, silviculture = 'T') =>
      curvesOf(
        forest.yields,
        forest.stands.find((one) => one.id === id),
        silviculture,
      )[crop].ages.length === 2;
    expect([isTables('1', 'present'), isTables('2', 'present', 'P'), isTables('3', 'regen')]).toEqual([
      false,
      false,
      true,
    ]);
    expect([isTables('5', 'present'), isTables('5', 'regen')]).toEqual([true, false]);
    expect(register.leftOut.map(({ id, reason }) => [id, reason])).toEqual([['4', 'otherSpecies']]);
  });

  test('the template names the curves; filled in, it brings its species into the open project unasked', async () => {
    const before = await read(stands.replace(',own', ','));
    const template = speciesTemplate(before);
    expect([...new Set(template.rows.map(([curve]) => curve))]).toEqual(['Pinus halepensis · 14', 'Quercus ilex · 12']);
    const filled = { ...template, rows: template.rows.slice(0, 7).map((row) => row.with(3, row[2])) };
    const { result, growsRest } = await report(undefined, {}, { yields: csvOf(filled, 'excel-es'), kept: before });
    expect([growsRest, result.value.leftOut.map(({ id }) => id)]).toEqual([true, ['4']]);
    expect(result.notes.filter(({ code }) => code.startsWith('species'))).toMatchObject([
      { code: 'speciesPlanned', species: 'Pinus halepensis', model: false },
      { code: 'speciesPlanned', species: PINASTER, model: true },
      { code: 'speciesLeftOut', species: ['Quercus ilex'], areaHa: 5, lacking: 0 },
    ]);
  });
});

test('an empty price factor is 1, and the column is written only where some curve has it', async () => {
  const stands = 'stand,area_ha,age,site\n1,5,60,a';
  const yieldsOf = async (factor) =>
    (await read(stands, {}, { yields: `curve;age;volume_m3_ha;Factor de precio\na;20;10;\na;80;200;${factor}` }))
      .yields;
  expect((await yieldsOf('1,4')).curves.get('a').get('T').priceFactor).toEqual([1, 1.4]);
  expect(yieldsSheet(await yieldsOf('1,4')).rows.map((row) => row.at(-1))).toEqual([1, 1.4]);
  expect(yieldsSheet(await yieldsOf('')).columns.at(-1).name).toBe('operation');
});

describe.skipIf(noOutsideCases)(`the national inventory’s plots ${NEEDS_OUTSIDE_CASES}`, () => {
  test('splitting keeps their area, trees, basal area and volume, and over 90 % of the timber is planned', async () => {
    const path = outsideCase('inventory-plots/valladolid.csv');
    const register = await read(fileAt(path), { defaultSite: '14.5' });
    const land = [...register.stands, ...register.leftOut];
    const inFile = (column) => 10 * sumOf(csvRows(readFileSync(path)), (row) => +row[column]);
    const kept = (perHa) => sumOf(land, (one) => one.areaHa * perHa(one));
    expect(kept(() => 1)).toBeCloseTo(6160, 2);
    expect(kept((one) => one.treesHa) / inFile('trees_ha')).toBeCloseTo(1, 5);
    expect(kept((one) => one.volumeM3Ha) / inFile('volume_m3_ha')).toBeCloseTo(1, 5);
    // Diameters are kept to a millimetre.
    expect(kept((one) => basalAreaOf(one.treesHa, one.dgCm)) / inFile('basal_area_m2_ha')).toBeCloseTo(1, 3);
    expect(stockTodayM3(valueOf(new Grower().forestOf(register))) / inFile('volume_m3_ha')).toBeGreaterThan(0.96);
  });
});
