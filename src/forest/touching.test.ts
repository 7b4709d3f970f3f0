import { expect, test } from 'vitest';
import { inProject, fileAt, importing, textFile, valueOf } from '../../testing/cases';
import { listedPairs, neighboursOf, unknownNeighbours } from './neighbours';
import { metresPerDegree } from './shape';
import { touchingPairs } from './touching';

const { east, north } = metresPerDegree(41);
const ring = (...corners) => [...corners, corners[0]].map(([x, y]) => [x / east, 41 + y / north]);
const box = (x, y, width, height) => ring([x, y], [x + width, y], [x + width, y + height], [x, y + height]);
const touch = (one, other) =>
  touchingPairs(
    new Map([
      ['a', one],
      ['b', other],
    ]),
  ).length > 0;
const square = [[box(0, 0, 100, 100)]];

test.each([
  ['a common side', box(100, 0, 100, 100), true],
  ['a gap of 4.9 m', box(104.9, 0, 100, 100), true],
  ['a gap of 5.1 m', box(105.1, 0, 100, 100), false],
  ['an overlapping sliver', box(97, 0, 100, 100), true],
  ['a corner', box(100, 100, 100, 100), false],
  ['9 m of a side, and 5 m past each end', box(100, 91, 100, 100), false],
  ['11 m of it', box(100, 89, 100, 100), true],
  ['a sharp point', ring([100, 50], [200, 0], [200, 100]), false],
  ['a border that opens slowly', ring([100, 0], [200, 0], [120, 100]), true],
])('%s', (_, other, expected) => {
  expect(touch(square, [[other]])).toBe(expected);
});

test('holes and further parts have borders too', () => {
  expect(touch([[box(-50, -50, 200, 200), box(0, 0, 100, 100)]], square)).toBe(true);
  expect(touch([[box(500, 0, 50, 50)], [box(0, 100, 50, 50)]], square)).toBe(true);
  expect(touchingPairs(new Map())).toEqual([]);
});

test('every stand of the example has a neighbour, and none has many', async () => {
  const { stands, shapes } = valueOf(
    await importing({
      stands: fileAt(inProject('example/stands.csv')),
      shapes: fileAt(inProject('example/stands.geojson')),
    }),
  );
  expect(neighboursOf(stands, touchingPairs(shapes)).filter(({ length }) => length < 1 || length > 12)).toEqual([]);
});

test('a listed pair needs naming from one side only, and a name that is no stand is found out', async () => {
  const table = 'Rodal;Superficie;Edad;IS;Vecinos\na;5;60;14;b | c|a\nb;5;60;14;\nc;5;60;14;z';
  const { stands, extraColumns } = valueOf(await importing({ stands: textFile(table) }));
  const pairs = listedPairs(stands, extraColumns);
  expect([neighboursOf(stands, pairs), unknownNeighbours(stands, pairs)]).toEqual([[[1, 2], [0], [0]], ['z']]);
  expect(listedPairs(stands, ['Notas'])).toBeUndefined();
});
