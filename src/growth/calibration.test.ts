import { describe, expect, test } from 'vitest';
import { fileAt, NEEDS_OUTSIDE_CASES, noOutsideCases, outsideCase, valueOf } from '../../testing/cases';
import { curve, stand, yieldTable } from '../../testing/forests';
import { readRecords } from '../files/records/read-records';
import { chanceOfShare } from '../forest/crop-swings';
import { calibrate } from './calibration';
import { DEFAULT_GROWTH } from './source';
import { Grower } from './grower';
import { conesTodayKgHa } from './today';

const stands = [stand('a', 10, 50, { block: 'N' }), stand('b', 30, 50, { block: 'S' })];
/** Every hectare bears 100 kg. */
const flat = {
  stands,
  growth: DEFAULT_GROWTH,
  yields: yieldTable({ a: { T: curve([0, 0, 0, 100], [150, 200, 0, 100]) } }),
};
const grown = {
  stands: stands.map((one) => ({ ...one, site: '14', treesHa: 400, dgCm: 24 })),
  growth: DEFAULT_GROWTH,
  yields: null,
};
const series = (amounts, more = {}) =>
  amounts.map((amount, index) => ({ year: 2000 + index, of: 'forest', name: '', amount, unit: 'kg', ...more }));

test('the level is the mean ratio of the last 15 years, or of those chosen', () => {
  const records = series([...Array(5).fill(40_000), ...Array(15).fill(2000)]);
  expect(valueOf(calibrate(flat, records, 1.2))).toMatchObject({ coneLevel: 0.5, span: [2005, 2019], spanCount: 15 });
  expect(valueOf(calibrate(flat, records, 1.2, [2000, 2004])).coneLevel).toBe(10);
});

test('fewer than 20 years may raise the swing but not lower it, and the level’s error follows', () => {
  const swingOf = (amounts) => valueOf(calibrate(flat, series(amounts), 1.2)).coneSwing;
  const steady = (count) => Array.from({ length: count }, (_, index) => 3000 + 2000 * (index % 2));
  expect([swingOf(steady(19)), swingOf([0, 0, 0, 4000]), swingOf([4000])]).toEqual([1.2, 2, 1.2]);
  expect(swingOf(steady(20))).toBeCloseTo(0.25 * Math.sqrt(20 / 19), 5);
  expect(valueOf(calibrate(flat, series([0, 0, 0, 4000]), 1.2)).levelError).toBe(1);
});

test('a year is measured against the land recorded in it, and land recorded twice counts once', () => {
  const records = [
    ...series([2000], { of: 'stand', name: 'a' }),
    ...series([200, 50], { of: 'block', name: 'S', unit: 'kg/ha' }),
    ...series([9999, 9999], { of: 'stand', name: 'b' }),
  ];
  expect(valueOf(calibrate(flat, records, 1.2)).years).toEqual([
    { year: 2000, areaHa: 40, recordedKg: 8000, expectedKg: 4000 },
    { year: 2001, areaHa: 30, recordedKg: 1500, expectedKg: 3000 },
  ]);
});

test('records of nothing but zeros, or in the wrong unit, are refused', () => {
  expect(calibrate(flat, series([0, 0]), 1.2).faults).toMatchObject([{ code: 'noCropRecorded' }]);
  expect(calibrate(flat, series([40_000], { unit: 'kg/ha' }), 1.2).faults).toMatchObject([
    { code: 'recordsFarAboveModel' },
  ]);
});

test('the model’s crop is taken before any thinning', () => {
  const thinned = valueOf(new Grower().forestOf(grown)).yields.curves.get('a').get('T').conesKgHa[0];
  const untouched = valueOf(new Grower().forestOf({ ...grown, stands: [{ ...grown.stands[0], harvestable: false }] }));
  expect(conesTodayKgHa(grown, grown.stands[0])).toBe(untouched.yields.curves.get('a').get('T').conesKgHa[0]);
  expect(conesTodayKgHa(grown, grown.stands[0])).not.toBe(thinned);
});

test('a stand’s own records move its factor part of the way, and calibrating again changes nothing', () => {
  const perHa = (name, times) =>
    series(
      [10, 300, 0, 80, 160].map((kg) => times * kg),
      { of: 'stand', name, unit: 'kg/ha' },
    );
  const records = [...perHa('a', 5), ...perHa('b', 1)];
  const first = valueOf(calibrate(grown, records, 1.2));
  // Against the forest's mean of 2, a is at 2.5 and b at 0.5.
  expect(Object.fromEntries(first.coneFactors)).toEqual({ a: 1.75, b: 0.75 });
  const calibrated = {
    ...grown,
    stands: grown.stands.map((one) => ({ ...one, coneFactor: first.coneFactors.get(one.id) })),
  };
  expect(valueOf(calibrate(calibrated, records, first.coneSwing))).toEqual(first);
  expect(valueOf(calibrate(flat, records, 1.2)).coneFactors.size).toBe(0);
});

describe.skipIf(noOutsideCases)(`five Valladolid forests, 1960–2016 ${NEEDS_OUTSIDE_CASES}`, () => {
  test.each([
    ['nava_del_rey', 55.9, 1.414],
    ['iscar', 581.8, 0.982],
    ['tordesillas', 257.8, 0.732],
    ['portillo', 179.3, 1.375],
    ['la_pedraja', 156.5, 1.592],
  ])(
    '%s: its mean and swing are recovered, and predict how often a crop is reached',
    async (recordsOf, meanKgHa, swing) => {
      const input = { files: [fileAt(outsideCase('cone-records/valladolid-kg-ha.csv'))], options: { recordsOf } };
      const records = valueOf((await readRecords({ input, land: { stands, leftOut: [] } })).result);
      const { coneLevel, coneSwing, years } = valueOf(calibrate(flat, records, 1.2, [1960, 2016]));
      expect(100 * coneLevel).toBeCloseTo(meanKgHa, 1);
      expect(coneSwing).toBeCloseTo(swing, 3);

      const shares = new Map(
        years.map(({ year, recordedKg, expectedKg }) => [year, recordedKg / expectedKg / coneLevel]),
      );
      for (const [length, error] of [
        [1, 0.09],
        [5, 0.15],
      ]) {
        const windows = [...shares.keys()].map((first) =>
          Array.from({ length }, (_, step) => shares.get(first + step)),
        );
        const means = windows
          .map((values) => values.reduce((sum, value) => sum + value) / length)
          .filter(Number.isFinite);
        for (const share of [0.25, 0.5, 1]) {
          const observed = means.filter((mean) => mean >= share).length / means.length;
          expect(
            Math.abs(observed - chanceOfShare(share, coneSwing, length)),
            `${share} over ${length}`,
          ).toBeLessThanOrEqual(error);
        }
      }
    },
  );
});
