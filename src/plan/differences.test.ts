import { expect, test } from 'vitest';
import { stand } from '../../testing/forests';
import { standsThatDiffer } from './differences';

const piece = (index, areaHa, cuts) => ({ stand: index, silviculture: 'T', cuts, areaHa });
const [a, b, c] = ['a', 'b', 'c'].map((id) => stand(id, 10, 80));
const plan = { stands: [a, b], pieces: [piece(0, 10, [2]), piece(1, 4, [3]), piece(1, 6, [5])] };

test('the same plan in another order, and to within rounding, has no differences', () => {
  expect(
    standsThatDiffer(plan, {
      stands: [b, a],
      pieces: [piece(0, 6 + 1e-7, [5]), piece(0, 4 - 1e-7, [3]), piece(1, 10, [2])],
    }),
  ).toEqual([]);
});

test('a difference is the land treated otherwise, or a stand that only one forest has', () => {
  const other = { stands: [b, c], pieces: [piece(0, 10, [5]), piece(1, 10, [2])] };
  expect(standsThatDiffer(plan, other).map(({ id, areaHa }) => [id, areaHa])).toEqual([
    ['a', 10],
    ['b', 4],
    ['c', 10],
  ]);
});
