import { describe, expect, test } from 'vitest';
import { fileAt, importing, inProject, textFile, valueOf } from '../../testing/cases';
import { stand } from '../../testing/forests';
import { curvesOf } from '../forest/forest';
import { dominantHeightM, siteIndexFromHeight } from './equations';
import { DEFAULT_SCHEDULES } from './schedules';
import { DEFAULT_GROWTH } from './source';
import { Grower } from './grower';

/** Half of the last decimal in the tables. */
const ROUNDING = 0.0005;

async function expectReferenceCurves(folder, rounding, growth = {}, isWanted = () => true) {
  const [stands, yields] = ['stands', 'yields'].map((name) => fileAt(inProject(folder, `${name}.csv`)));
  const source = valueOf(await importing({ stands }));
  const grown = valueOf(
    grow(
      source.stands.filter(({ id }) => isWanted(id)),
      growth,
    ),
  );
  const reference = valueOf(
    await importing({
      stands: textFile(`stand,area_ha,age,site\nx,1,0,${grown.stands.find(({ age }) => age >= 20).id}`),
      yields,
    }),
  );
  expect([...reference.yields.curves.keys()]).toEqual(
    expect.arrayContaining(grown.stands.filter(({ age }) => age >= 20).map(({ id }) => id)),
  );
  for (const [name, set] of reference.yields.curves) {
    if (!isWanted(name)) continue;
    for (const [silviculture, expected] of set) {
      const actual = grown.yields.curves.get(name).get(silviculture);
      expect(actual.ages).toEqual(expected.ages);
      // The reference table names no operations.
      if (folder === 'example') expect(actual.operations).toEqual(expected.operations);
      for (const column of ['volumeM3Ha', 'thinningM3Ha', 'conesKgHa', 'costHa']) {
        const worst = Math.max(...expected[column].map((value, row) => Math.abs(value - actual[column][row])));
        expect(worst, `${name} ${silviculture} ${column}`).toBeLessThanOrEqual(rounding + 1e-9);
      }
    }
  }
}

test('the reference inventory gives its yield table, to the table’s rounding', async () => {
  await expectReferenceCurves('fixtures/growth', ROUNDING, { leastThinningM3Ha: 0 });
});

test.each([['waits'], ['at-once'], ['never'], ['crowded-young'], ['slow', { growthLevel: 0.71 }]])(
  'with a least thinning, the stand “%s” has the reference’s curve',
  (id, growth) => expectReferenceCurves('fixtures/growth-options', ROUNDING, growth, (name) => name === id),
);

test('so does the example’s, whose table was rounded to six decimals and then to three', async () => {
  await expectReferenceCurves('example', ROUNDING + 5e-7);
});

const measured = (id, age, more) => stand(id, 10, age, { site: '14', treesHa: 400, dgCm: 20, ...more });
const grow = (stands, growth = {}, grower = new Grower()) =>
  grower.forestOf({ stands, yields: null, growth: { ...DEFAULT_GROWTH, ...growth } });

function presentCurve(one, growth) {
  const forest = valueOf(grow([one], growth));
  return curvesOf(forest.yields, forest.stands[0], 'T').present;
}

test('a height gives back its site index', () => {
  expect(siteIndexFromHeight(45, dominantHeightM(45, 17.3))).toBeCloseTo(17.3, 9);
});

test('an edit regrows that stand alone, and a new cone factor regrows all', () => {
  const grower = new Grower();
  const curvesFor = (age, growth) =>
    valueOf(grow([measured('x', 50), measured('y', age)], growth, grower)).yields.curves;
  const [before, after] = [curvesFor(60), curvesFor(61)];
  expect(after.get('x')).toBe(before.get('x'));
  expect(after.get('y').get('T').ages[0]).toBe(61);
  const doubled = curvesFor(61, {
    conePoints: DEFAULT_GROWTH.conePoints.map((point) => ({ ...point, factor: 2 * point.factor })),
  });
  expect(doubled.get('x').get('T').conesKgHa[3]).toBeCloseTo(2 * before.get('x').get('T').conesKgHa[3], 9);
});

test('a cost between steps, or after the last, gets a row of its own on the same line', () => {
  const operations = [63, 150].map((age) => ({ age, name: 'pruning', costHa: 77 }));
  const edited = presentCurve(measured('x', 51), { schedules: [{ ...DEFAULT_SCHEDULES[0], operations }] });
  const row = edited.ages.indexOf(63);
  expect([edited.costHa[row], edited.ages.at(-1), edited.costHa.at(-1)]).toEqual([77, 150, 77]);
  expect(edited.volumeM3Ha[row]).toBeCloseTo(0.6 * edited.volumeM3Ha[row - 1] + 0.4 * edited.volumeM3Ha[row + 1], 9);
});

test.each([8, 35])('a stand aged %s that may not be cut is not thinned', (age) => {
  const thinned = (harvestable) => presentCurve(measured('x', age, { harvestable })).thinningM3Ha.some(Boolean);
  expect([thinned(true), thinned(false)]).toEqual([true, false]);
});

test('missing inventory comes from the regenerated crop, and is marked', () => {
  const bare = measured('x', 60, { treesHa: null, dgCm: null });
  expect(grow([bare]).notes).toEqual([{ code: 'inventoryEstimated', stands: ['x'] }]);
  const regenerated = presentCurve(measured('young', 0));
  expect(presentCurve(bare).volumeM3Ha[0] / regenerated.volumeM3Ha[regenerated.ages.indexOf(60)]).toBeCloseTo(1, 1);
});

test('a stand named like a site keeps its own curve', () => {
  const forest = valueOf(grow([measured('14', 60), measured('y', 5)]));
  expect(forest.stands.map((one) => curvesOf(forest.yields, one, 'T').present.ages[0])).toEqual([60, 0]);
});

describe('sites', () => {
  const sitesOf = (sites, growth) =>
    valueOf(
      grow(
        sites.map((site, index) => measured(`s${index}`, 60, { site })),
        growth,
      ),
    ).stands.map(({ site }) => site);

  test('are one group however the index is written', () => {
    expect(sitesOf(['14', '14.0', '14,0 m', 'ii'], { siteClasses: [{ name: 'II', siteIndexM: 16 }] })).toEqual([
      '14',
      '14',
      '14',
      'II',
    ]);
  });

  test('are grouped into 2 m classes past 12 indexes', () => {
    const indexes = Array.from({ length: 13 }, (_, step) => String(12 + step / 4));
    expect(new Set(sitesOf(indexes.slice(1))).size).toBe(12);
    expect(new Set(sitesOf(indexes))).toEqual(new Set(['12–14', '14–16']));
  });

  test.each([
    [{ site: 'II' }, 'siteIndexNeeded'],
    [{ site: '2' }, 'siteIndexNeeded'],
  ])('%j is refused, naming the stand', (more, code) => {
    expect(grow([measured('x', 60, more)]).faults).toMatchObject([{ code, stand: 'x' }]);
  });
});

test('the least thinning is judged in measured m³', () => {
  const thinnedAt = (volumeM3Ha) => {
    const { ages, thinningM3Ha } = presentCurve(measured('x', 50, { treesHa: 280, dgCm: 24, volumeM3Ha }));
    const row = thinningM3Ha.findIndex(Boolean);
    expect(thinningM3Ha[row]).toBeGreaterThanOrEqual(15);
    return ages[row];
  };
  expect([thinnedAt(200), thinnedAt(null) > 50]).toEqual([50, true]);
});
