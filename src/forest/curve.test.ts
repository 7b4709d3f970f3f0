import { expect, test } from 'vitest';
import { curve } from '../../testing/forests';
import { cropAt } from './curve';

const rows = curve([10, 20, 0, 10], [20, 30, 10, 30, 500], [30, 50, 4, 20]);

test.each([
  ['rises from zero before the first row', 5, [10, 0, 5, 0]],
  ['heads for the volume before the next thinning', 15, [30, 0, 20, 0]],
  ['stands before thinning on a row, which alone has a thinning and a cost', 20, [40, 10, 30, 500]],
  ['goes on from what the thinning left', 25, [42, 0, 25, 0]],
  ['stays at what was left after the last row', 90, [50, 0, 20, 0]],
])('a curve %s', (_, age, [standingM3Ha, thinningM3Ha, conesKgHa, costHa]) => {
  expect(cropAt(rows, age)).toEqual({ standingM3Ha, thinningM3Ha, removalM3Ha: 0, conesKgHa, costHa });
});
