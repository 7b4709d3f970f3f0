import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { findOnPath } from '../../scripts/programs.js';
import {
  inProject,
  fileAt,
  importing,
  NEEDS_OUTSIDE_CASES,
  noOutsideCases,
  outsideCase,
  textFile,
  valueOf,
} from '../../testing/cases';
import { csvRows } from '../../testing/command';
import { stand } from '../../testing/forests';
import { bordersOf, neighboursOf } from './neighbours';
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

const listed = async (...cells) => {
  const rows = cells.map((cell, index) => `${'abc'[index]};5;60;14;"${cell}"`);
  const land = valueOf(await importing({ stands: textFile(['Rodal;Superficie;Edad;IS;Vecinos', ...rows].join('\n')) }));
  const borders = bordersOf(land, touchingPairs);
  return borders && [neighboursOf(land.stands, borders.pairs), borders.unknown];
};

test('a listed pair needs naming from one side only, and a name that is no stand is found out', async () => {
  expect(await listed('b | c|a', '', 'z')).toEqual([[[1, 2], [0], [0]], ['z']]);
  expect(await listed('', '', '')).toBeUndefined();
});

test.each(['b, c', 'b;c', 'b c'])('the list “%s” is understood too', async (cell) => {
  expect(await listed(cell, '-', '')).toEqual([[[1, 2], [0], [0]], []]);
});

test('a stand without a polygon is named', () => {
  const land = { stands: [stand('a', 1, 1), stand('b', 1, 1)], leftOut: [], extraColumns: [] };
  expect(bordersOf({ ...land, shapes: new Map([['a', square]]) }, touchingPairs).unmapped).toEqual(['b']);
});

test.skipIf(noOutsideCases || !findOnPath('ogr2ogr'))(
  `the neighbours of tsa24 are GDAL’s (skipped without ogr2ogr on PATH) ${NEEDS_OUTSIDE_CASES}`,
  () => {
    const folder = outsideCase('tsa24/shapefile');
    const name = readdirSync(folder).find((file) => file.endsWith('.shp'));
    const layer = name.slice(0, -4);
    const convert = (...args) =>
      execFileSync('ogr2ogr', ['/vsistdout/', join(folder, name), ...args], { encoding: 'utf8', maxBuffer: 2 ** 26 });
    const sql = `SELECT a.rowid AS one, b.rowid AS other,
      ST_Length(ST_Intersection(ST_Boundary(a.geometry), ST_Buffer(ST_Boundary(b.geometry), 5))) AS metres
      FROM "${layer}" a, "${layer}" b WHERE a.rowid <> b.rowid
      AND MbrIntersects(a.geometry, ST_Expand(b.geometry, 5))`;
    const runs = csvRows(convert('-f', 'CSV', '-dialect', 'sqlite', '-sql', sql));
    const { features } = JSON.parse(convert('-f', 'GeoJSON', '-t_srs', 'EPSG:4326', '-nlt', 'MULTIPOLYGON'));
    const ours = touchingPairs(new Map(features.map(({ geometry }, index) => [`${index}`, geometry.coordinates])));
    const keyOf = (pair) => pair.toSorted().join();
    const from = (least) => runs.flatMap(({ one, other, metres }) => (+metres >= least ? keyOf([one, other]) : []));
    // GDAL measures on the map's projection and we on the ground, so a run within 10 cm of the limit may go either way.
    expect(from(20.1).length).toBeGreaterThan(600);
    expect(ours.map(keyOf)).toEqual(expect.arrayContaining(from(20.1)));
    expect(from(19.9)).toEqual(expect.arrayContaining(ours.map(keyOf)));
  },
);
