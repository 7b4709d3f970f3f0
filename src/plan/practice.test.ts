import { describe, expect, test } from 'vitest';
import { curve, stand, yieldTable } from '../../testing/forests';
import { NO_LOCKS } from '../forest/forest';
import { DEFAULT_SETTINGS, SHELTERWOOD_PRESET } from '../forest/settings';
import { audit } from './audit';
import { calendarOf } from './calendar';
import { sumOf } from './outlook';

/** 2 m³ a year of age; 100 kg of cones from age 41; and 500 € to start. */
const yields = yieldTable({ a: { T: curve([0, 0, 0, 0, 500], [40, 80], [41, 82, 0, 100], [200, 400, 0, 100]) } });
const piece = (index, cuts) => ({ stand: index, silviculture: 'T', cuts, areaHa: 10 });

function auditOf(stands, cutLists, changes) {
  const [forest, settings] = [
    { stands, yields },
    { ...DEFAULT_SETTINGS, ...changes },
  ];
  const pieces = cutLists.map((cuts, index) => piece(index, cuts));
  const result = audit(forest, { settings, scenario: 'T', strict: false, aimsAtInventory: false }, pieces);
  return { ...result, ...result.plan?.outlook, works: calendarOf(forest, settings, pieces) };
}

describe('a shelterwood', () => {
  const shelterwood = SHELTERWOOD_PRESET;

  test('fells in entries, while its old trees bear cones and count as stock', () => {
    const { years, periods, works } = auditOf([stand('x', 10, 95)], [[1]], { shelterwood });
    expect(periods.slice(0, 4).map(({ finalCutM3, cutAreaHa }) => [finalCutM3, cutAreaHa])).toEqual([
      [900, 10],
      [700, 0],
      [400, 0],
      [0, 0],
    ]);
    expect([4, 5, 14, 15, 24, 25].map((time) => years[time].conesKg)).toEqual([1000, 700, 700, 400, 400, 0]);
    expect([5, 15, 25].map((time) => years[time].stockM3)).toEqual([1100, 400 + 200, 400]);
    expect(works.filter(({ volumeM3 }) => volumeM3 > 0).map(({ time, kind }) => `${time} ${kind}`)).toEqual([
      '5 final cut',
      '15 removal cut',
      '25 removal cut',
    ]);
  });

  test('leaves what is not felled by the horizon in the ending inventory', () => {
    const { sites, totals, works } = auditOf([stand('x', 10, 15)], [[9]], { shelterwood });
    expect([totals.timber, sites[0].endM3, sumOf(works, (work) => work.volumeM3)]).toEqual([1600, 400 + 300, 1600]);
  });

  test('may have no entry in a barred period', () => {
    const barred = [stand('x', 10, 95, { locks: { ...NO_LOCKS, noCutIn: [3] } })];
    expect([auditOf(barred, [[1]], {}).ok, auditOf(barred, [[1]], { shelterwood }).breaches]).toEqual([
      true,
      [{ constraint: 'lock', where: 'stand x' }],
    ]);
  });
});

describe('the value after the horizon', () => {
  const endValue = 'perpetual';
  const v = 1 / 1.02;
  const annuity = (from, to) => (v ** from - v ** to) / (1 - v);

  test('of a stand that is never cut is its cones for ever', () => {
    const { totals } = auditOf([stand('x', 10, 60, { harvestable: false })], [[]], { endValue });
    expect(totals.npvEnd).toBeCloseTo((v ** 100 * 80) / (1 - v), 6);
    expect(totals.npv).toBeCloseTo(80 / (1 - v), 6);
  });

  test('of a crop is its best cut, and then the land', () => {
    const { totals, plan } = auditOf([stand('x', 10, 95)], [[1]], { endValue });
    // Volume grows by under 2 % a year from age 50, so the shortest rotation is best, and a crop of 95 is cut at once.
    const land = (-500 + 8 * annuity(41, 80) + v ** 80 * 15 * 160) / (1 - v ** 80);
    expect(totals.npvEnd).toBeCloseTo(v ** 100 * 10 * (15 * 190 + land), 6);
    expect([land > 0, plan.warnings]).toEqual([true, []]);
  });

  test('comes with a warning where a new crop loses money', () => {
    const { plan } = auditOf([stand('x', 10, 95)], [[1]], { endValue, timberPrice: 5 });
    expect(plan.warnings).toMatchObject([{ code: 'landWorthless', areaHa: 10 }]);
  });
});

test('a rule on blocks holds in each apart, and a stand with no block is in none', () => {
  const stands = ['A', 'B', ''].map((block, index) => stand(`s${index}`, 10, 95, { block }));
  const withRule = (limits) =>
    auditOf(stands, [[1], [2], [1]], { rules: [{ rule: 'bound', measure: 'cutArea', ...limits }] });
  const { blocks, periods } = withRule({ max: 10, blocks: ['A', 'B'] });
  expect([
    periods[0].cutAreaHa,
    ...blocks.map((block) => [block.name, block.periods[0].cutAreaHa, block.ageClasses[4].todayHa]),
  ]).toEqual([20, ['A', 10, 10], ['B', 0, 10]]);
  expect(withRule({ min: 10, periods: [1], blocks: ['A', 'B'] }).breaches).toEqual([
    { constraint: 'rule', rule: 1, where: 'rule 1, block B, period 1' },
  ]);
});
