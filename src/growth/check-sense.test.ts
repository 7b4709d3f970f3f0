import { describe, expect, test } from 'vitest';
import { fileAt, NEEDS_OUTSIDE_CASES, noOutsideCases, outsideCase, valueOf } from '../../testing/cases';
import { SIMPLE_YIELDS, stand } from '../../testing/forests';
import { faultsIn, read } from '../../testing/registers';
import { square } from '../../testing/shapefile';
import { noteText } from '../messages/input';
import { voiceOf } from '../messages/language';
import { checkSense } from './check-sense';
import { DEFAULT_GROWTH } from './source';
import { Grower } from './grower';

const usual = (id, more = {}) => stand(id, 10, 80, { site: '14', treesHa: 150, dgCm: 33, ...more });
const oddities = (stands, more = {}) =>
  checkSense({ stands, yields: null, growth: DEFAULT_GROWTH, shapes: new Map(), ...more }).map(
    (note) => note.finding ?? note.code,
  );

test.each([
  [{}, []],
  [{ treesHa: 2600 }, ['impossible']],
  [{ treesHa: 700 }, ['crowded']],
  [{ treesHa: 8 }, ['sparse']],
  [{ dgCm: 0.33 }, ['thinForAge']],
  [{ age: 12, treesHa: 14, dgCm: 41 }, ['thickForAge']],
  [{ age: 12, treesHa: 2500, dgCm: 4 }, []],
  [{ age: 850, dgCm: 60 }, ['oddAge']],
  [{ heightM: 22 }, ['oddHeight']],
  [{ site: '140' }, ['siteHeld']],
  [{ areaHa: 1250 }, ['oddArea']],
])('%j gives %j', (more, found) => {
  expect(oddities([usual('a'), usual('b'), usual('c', more)])).toEqual(found);
});

test('with a yield table only what no forest can be is queried', () => {
  expect(oddities([usual('a', { treesHa: 8 }), usual('b', { treesHa: 2600 })], { yields: SIMPLE_YIELDS })).toEqual([
    'impossible',
  ]);
});

test('a polygon that repeats is named, whichever way it runs, and so is one of the wrong size', () => {
  const ring = square(-4, 41, 0.0033);
  const turned = [...ring.slice(2, -1), ...ring.slice(0, 3)].reverse();
  const shapes = new Map(
    Object.entries({ a: [[ring]], b: [[turned]], c: [[square(-4.1, 41, 0.0036)]], d: [[square(-4.2, 41, 0.002)]] }),
  );
  expect(
    checkSense({ stands: Array.from('abcd', (id) => usual(id)), yields: null, growth: DEFAULT_GROWTH, shapes }),
  ).toMatchObject([
    { code: 'samePolygon', stand: 'b', twin: 'a' },
    { code: 'areaOffPolygon', stand: 'd' },
  ]);
});

test('a few large trees are flagged, with the figure', async () => {
  const { notes } = await read('few-large-trees.csv');
  expect(notes.map((note) => noteText(voiceOf('en'), note))).toEqual([
    expect.stringMatching(/“5”.*dg 92 cm.*outside the growth model’s range/),
  ]);
});

test('a site beyond the model is held at its limit, with the height and age behind it', async () => {
  const register = await read('site-out-of-range.csv');
  expect(register.note('siteHeld')).toMatchObject({ stand: '3', heldM: 25, heightM: 11, age: 18 });
  expect(valueOf(new Grower().forestOf(register)).stands[2].regenCurve).toBe('25');
  const sites = (...all) => `Rodal;Superficie;Edad;IS\n${all.map((site, index) => `${index};5;80;${site}`).join('\n')}`;
  expect((await read(sites(14, 9, 12))).note('siteHeld')).toMatchObject({ siteIndexM: 9, heldM: 10 });
  expect(await faultsIn(sites(140, 150))).toEqual(['2 IS siteIndexOutOfRange', '3 IS siteIndexOutOfRange']);
});

describe.skipIf(noOutsideCases)(`real inventory plots ${NEEDS_OUTSIDE_CASES}`, () => {
  test.each([
    ['Andalucia', 187, 27, 0],
    ['Cataluna', 32, 3, 0],
    ['SCentral', 143, 4, 2],
  ])('%s loads as it is, and its odd plots are named', async (region, plots, held, large) => {
    const { stands, notes, areaHa } = await read(fileAt(outsideCase(`national-inventory/Ppinea_${region}.xlsx`)));
    expect([stands.length, areaHa, stands.every(({ dgCm }) => dgCm > 0)]).toEqual([plots, 10 * plots, true]);
    const named = (kind) =>
      notes.filter((note) => (note.finding ?? note.code) === kind && note.stand.startsWith('IFN')).length;
    expect([named('siteHeld'), named('largeTrees')]).toEqual([held, large]);
  });
});
