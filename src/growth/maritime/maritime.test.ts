import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { inProject, NEEDS_OUTSIDE_CASES, noOutsideCases, outsideCase, valueOf } from '../../../testing/cases';
import { csvRows } from '../../../testing/command';
import { stand } from '../../../testing/forests';
import { grownForward } from '../../forest/aging';
import { cropAt, priceFactorAt } from '../../forest/curve';
import { curvesOf } from '../../forest/forest';
import { groupBy } from '../../forest/group-by';
import { basalAreaOf, diameterFrom } from '../../forest/mensuration';
import { sumOf } from '../../plan/outlook';
import { Grower } from '../grower';
import { MARITIME_HEIGHTS } from '../heights';
import { DEFAULT_GROWTH } from '../source';
import { maritimeSteps } from './grow-stand';

const growth = { ...DEFAULT_GROWTH, growsMaritime: true };
const maritime = (age, site, more = {}) =>
  stand('m', 10, age, { site: String(site), otherSpecies: 'P. pinaster', ...more });

function curvesFor(one, changes = {}) {
  const { stands, yields } = valueOf(
    new Grower().forestOf({ stands: [one], yields: null, growth: { ...growth, ...changes } }),
  );
  return curvesOf(yields, stands[0], 'P');
}

const thinnedAt = ({ ages, thinningM3Ha }) => ages.filter((_, row) => thinningM3Ha[row] > 0);
const dense = maritime(43, 18, { treesHa: 1500, dgCm: 21 });

test.each([
  ['plain', maritime(60, 16, { treesHa: 200, dgCm: 34 }), 'present'],
  ['dense', dense, 'present'],
  ['regenerated-14', maritime(60, 14), 'regen'],
  ['regenerated-20', maritime(5, 20), 'present'],
])('%s matches a separate implementation to three decimals', (name, one, crop) => {
  const rows = csvRows(readFileSync(inProject('fixtures/growth-options/yields.csv'))).filter(
    ({ curve }) => curve === name,
  );
  const curve = curvesFor(one)[crop];
  expect(curve.ages).toEqual(rows.map(({ age }) => +age));
  const columns = {
    volumeM3Ha: 'volume_m3_ha',
    thinningM3Ha: 'thinning_m3_ha',
    conesKgHa: 'cones_kg_ha',
    costHa: 'cost_ha',
  };
  for (const [ours, theirs] of Object.entries(columns))
    expect(curve[ours]).toEqual(rows.map((row) => expect.closeTo(+row[theirs], 3)));
});

test('it is grown as itself only where it is listed', () => {
  const silviculturesOf = (growsMaritime) =>
    valueOf(new Grower().forestOf({ stands: [dense], yields: null, growth: { ...growth, growsMaritime } })).yields
      .silvicultures;
  expect([silviculturesOf(true), silviculturesOf(false)]).toEqual([['P'], ['T', 'PN']]);
});

test('an unmeasured stand holds 20 m²/ha, a measured volume scales today’s crop, and a reserve is not thinned', () => {
  const [{ treesHa, dgCm }] = maritimeSteps(maritime(70, 16), 16, growth, 70);
  expect(basalAreaOf(treesHa, dgCm)).toBeCloseTo(20, 9);
  const [usual, measured] = [curvesFor(dense), curvesFor({ ...dense, volumeM3Ha: 200 })];
  expect(cropAt(measured.present, 43).standingM3Ha).toBeCloseTo(200, 9);
  expect([thinnedAt(measured.present), measured.regen]).toEqual([[43, 48, 58], usual.regen]);
  expect(thinnedAt(curvesFor({ ...dense, harvestable: false }).present)).toEqual([]);
});

test('what we assume of it can be changed', () => {
  const { present, regen } = curvesFor(dense, {
    maritime: { thinFromAge: 50, thinUntilAge: 55, regenerationCostHa: 300 },
  });
  expect([thinnedAt(present), regen.costHa[0]]).toEqual([[53], 300]);
});

test('both models fill the price factor from the diameter', () => {
  const priceBySize = [
    { dgCm: 20, factor: 0.5 },
    { dgCm: 40, factor: 1.5 },
  ];
  const { present, regen } = curvesFor(maritime(60, 16, { treesHa: 200, dgCm: 34 }), { priceBySize });
  expect([priceFactorAt(present, 60), priceFactorAt(present, 400), priceFactorAt(regen, 0)]).toEqual([
    expect.closeTo(1.2, 9),
    1.5,
    0.5,
  ]);
  const stands = [stand('p', 1, 70, { site: '14', treesHa: 100, dgCm: 25 })];
  const forest = valueOf(new Grower().forestOf({ stands, yields: null, growth: { ...growth, priceBySize } }));
  expect(priceFactorAt(curvesOf(forest.yields, forest.stands[0], 'T').present, 70)).toBeCloseTo(0.75, 9);
});

describe('a stand with a past', () => {
  const after = (years, past = {}) => {
    const older = grownForward(dense, years);
    return curvesFor({ ...older, past: { ...older.past, ...past } }).present;
  };
  const done = (yearsAgo, figures) => ({
    dueFromAge: 44,
    thinnings: [{ yearsAgo, silviculture: 'P', treesHa: null, m3Ha: null, scheduled: true, ...figures }],
  });

  test('is owed today the thinning that was not done', () => {
    expect(thinnedAt(after(3))[0]).toBe(46);
  });

  test('goes on as planned after one that was', () => {
    const [planned, revised] = [curvesFor(dense).present, after(3, done(3))];
    expect(thinnedAt(revised)).toEqual([48, 58]);
    expect(cropAt(revised, 90).standingM3Ha).toBeCloseTo(cropAt(planned, 90).standingM3Ha, 9);
  });

  test('loses the volume, or keeps the trees, that the record gives', () => {
    const before = cropAt(curvesFor(dense).present, 43).standingM3Ha;
    expect(cropAt(after(3, done(3, { m3Ha: 100 })), 43).standingM3Ha).toBeCloseTo(before - 100, 9);
    const older = grownForward(dense, 3);
    const steps = maritimeSteps({ ...older, past: { ...older.past, ...done(1, { treesHa: 600 }) } }, 18, growth, 60);
    expect(steps.find(({ age }) => age === 45).treesHa).toBe(600);
  });
});

test('no stand within the accepted inputs runs away', () => {
  const figure = (most) => fc.option(fc.oneof(fc.integer({ min: 1, max: most }), fc.integer({ min: 1, max: 60 })));
  const anyStand = fc.record({
    age: fc.oneof(fc.nat(160), fc.nat(2000)),
    site: fc.integer({ min: 10, max: 25 }),
    treesHa: figure(100_000),
    dgCm: figure(500),
    harvestable: fc.boolean(),
  });
  const property = fc.property(anyStand, ({ age, site, ...more }) => {
    const steps = maritimeSteps(maritime(age, site, more), site, growth, 150, true).filter((step) => step.age >= 20);
    const [first] = maritimeSteps(maritime(age, site, more), site, growth, age).slice(-1);
    steps.forEach(({ volumeM3Ha, thinningM3Ha, treesHa, dgCm }, row) => {
      expect(thinningM3Ha).toBeGreaterThanOrEqual(0);
      // 45 m²/ha make 840 m³/ha on the best site, and the most that a stand can start with make 1,600.
      expect(volumeM3Ha).toSatisfy((m3) => m3 > 0 && m3 < (basalAreaOf(first.treesHa, first.dgCm) > 45 ? 1600 : 840));
      expect(basalAreaOf(treesHa, dgCm)).toBeLessThanOrEqual(
        Math.max(45, basalAreaOf(first.treesHa, first.dgCm)) + 1e-9,
      );
      if (row === 0 || thinningM3Ha > 0) return;
      expect(dgCm - steps[row - 1].dgCm).toBeLessThanOrEqual(7.5 + 1e-9);
      expect(dgCm).toBeLessThanOrEqual(Math.max(100, steps[row - 1].dgCm) + 1e-9);
    });
  });
  fc.assert(property, { numRuns: 400 });
});

// The figures here are those that docs/growth.md and the report state.
describe.skipIf(noOutsideCases)(`against the national inventory ${NEEDS_OUTSIDE_CASES}`, () => {
  function ratiosAt(siteIndexM) {
    const rows = csvRows(readFileSync(outsideCase('inventory-plots/valladolid.csv')));
    const plots = [...groupBy(rows, ({ plot }) => plot).values()].flatMap(([plot, other]) => {
      if (other || plot.species !== '26') return [];
      const age = Math.max(
        20,
        Math.min(150, Math.round(MARITIME_HEIGHTS.ageFromHeight(siteIndexM, +plot.dominant_height_m))),
      );
      const trees = { treesHa: +plot.trees_ha, dgCm: diameterFrom(+plot.basal_area_m2_ha, +plot.trees_ha) };
      const [now, later] = maritimeSteps(maritime(age, siteIndexM, trees), siteIndexM, growth, age + 5);
      return { plot, volume: now.volumeM3Ha, increment: (later.volumeM3Ha - now.volumeM3Ha) / 5 };
    });
    const ratio = (ours, theirs) => sumOf(plots, (one) => one[ours]) / sumOf(plots, ({ plot }) => +plot[theirs]);
    return {
      count: plots.length,
      volume: ratio('volume', 'volume_m3_ha'),
      increment: ratio('increment', 'increment_m3_ha_yr'),
    };
  }

  test('on pure plots at site index 16, its volume is 1.10 times the inventory’s and its increment 1.03 times', () => {
    expect(ratiosAt(16)).toEqual({ count: 102, volume: expect.closeTo(1.1, 2), increment: expect.closeTo(1.03, 2) });
  });

  test('the increment hangs on the site index that is assumed', () => {
    expect([14.5, 18].map((site) => ratiosAt(site).increment)).toEqual([
      expect.closeTo(0.85, 2),
      expect.closeTo(1.31, 2),
    ]);
  });
});
