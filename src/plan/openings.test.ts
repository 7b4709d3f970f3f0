import { expect, test } from 'vitest';
import { stand } from '../../testing/forests';
import { DEFAULT_SETTINGS } from '../forest/settings';
import { largestOpening, openingsIn } from './openings';

/** Four stands in a row. */
function row(ages, cuts, settings = {}) {
  const stands = ages.map((age, index) => stand(`s${index}`, 10 * (index + 1), age));
  const pieces = cuts.flatMap((ofStand, index) =>
    ofStand.map((one) => ({
      stand: index,
      silviculture: 'T',
      cuts: one,
      areaHa: stands[index].areaHa / ofStand.length,
    })),
  );
  return { stands, pieces, neighbours: [[1], [0, 2], [1, 3], [2]], settings: { ...DEFAULT_SETTINGS, ...settings } };
}

test('stands cut together make one opening, in which a split stand counts whole', () => {
  const landscape = row([90, 90, 90, 90], [[[1]], [[1], []], [[2]], [[1]]]);
  expect(openingsIn(landscape, 1)).toMatchObject([
    { stands: [0, 1], areaHa: 30, cutHa: 20 },
    { stands: [3], areaHa: 40 },
  ]);
  expect(openingsIn(landscape, 2)).toMatchObject([{ stands: [2] }]);
});

test('a crop is open for ten years, whatever the periods', () => {
  const cuts = [[[1]], [[2]], [[3]], [[]]];
  expect(largestOpening(row([90, 90, 90, 90], cuts, { periodYears: 5 }))).toMatchObject({ period: 3, stands: [1, 2] });
});

test('today’s young crop widens an opening beside it, but is none of the plan’s making alone', () => {
  expect(largestOpening(row([90, 90, 4, 5], [[[]], [[1]], [[]], [[]]]))).toMatchObject({ stands: [1, 2], cutHa: 20 });
  expect(largestOpening(row([90, 90, 0, 0], [[[]], [[]], [[]], [[]]]))).toBeUndefined();
});
