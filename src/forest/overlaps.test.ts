import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkPolygons } from './overlaps';
import { metresPerDegree } from './shape';

const { east, north } = metresPerDegree(41);
/** From corners in units of 100 m, so that a unit square is a hectare. */
const ring = (...corners) => [...corners, corners[0]].map(([x, y]) => [(100 * x) / east, 41 + (100 * y) / north]);
const box = (left, foot, right, top) => ring([left, foot], [right, foot], [right, top], [left, top]);
const check = (shapes) => checkPolygons(new Map(Object.entries(shapes)));
const overlapsOf = (shapes) => check(shapes).overlaps.map(({ ids, areaHa }) => [ids.join(), Number(areaHa.toFixed(2))]);

test('any two rectangles overlap by what they share, however they are turned and whichever way they run', () => {
  const side = fc
    .uniqueArray(fc.integer({ min: 0, max: 8 }), { minLength: 2, maxLength: 2 })
    .map((ends) => ends.sort());
  fc.assert(
    fc.property(
      fc.tuple(side, side),
      fc.tuple(side, side),
      fc.integer({ min: 0, max: 90 }),
      fc.boolean(),
      (one, other, degrees, isReversed) => {
        const [cos, sin] = [Math.cos, Math.sin].map((ratio) => ratio((degrees * Math.PI) / 180));
        const turned = ([[left, right], [foot, top]]) =>
          ring(
            ...[
              [left, foot],
              [right, foot],
              [right, top],
              [left, top],
            ].map(([x, y]) => [cos * x - sin * y, sin * x + cos * y]),
          );
        const shared = (axis) =>
          Math.max(0, Math.min(one[axis][1], other[axis][1]) - Math.max(one[axis][0], other[axis][0]));
        const { overlaps } = check({ a: [[turned(one)]], b: [[isReversed ? turned(other).reverse() : turned(other)]] });
        expect(overlaps.at(0)?.areaHa ?? 0).toBeCloseTo(shared(0) * shared(1), 1);
      },
    ),
  );
});

test('holes and parts count, and slivers do not', () => {
  const holed = [[box(0, 0, 6, 6), box(2, 2, 4, 4)]];
  expect(overlapsOf({ holed, enclave: [[box(2, 2, 4, 4)]], beside: [[box(5.99, 0, 9, 6)]] })).toEqual([]);
  expect(overlapsOf({ holed, parts: [[box(1, 2, 3, 3)], [box(5, 5, 7, 8)]] })).toEqual([['holed,parts', 2]]);
  expect(
    overlapsOf({ bent: [[ring([0, 0], [4, 0], [4, 1], [1, 1], [1, 4], [0, 4])]], nestled: [[box(1, 1, 4, 4)]] }),
  ).toEqual([]);
});

test('an outline that crosses itself is named, and one that only touches itself is not', () => {
  const [bowTie, pinched] = [
    ring([0, 0], [2, 2], [2, 0], [0, 2]),
    ring([5, 0], [7, 0], [6, 1], [7, 2], [5, 2], [6, 1]),
  ];
  expect(check({ bowTie: [[bowTie]], pinched: [[pinched]] }).crossing).toEqual(['bowTie']);
});
