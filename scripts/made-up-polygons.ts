import { totalAreaHa, type Stand } from '../src/forest/forest';
import { areaHaOf, type Position, type Shape } from '../src/forest/shape';
import { randomNumbers } from '../src/optimise/search/random';

type Point = readonly [number, number];
type Land = Pick<Stand, 'id' | 'areaHa'>;

/** On the Castilian plateau, where such forests grow. No real forest has this outline. */
const CENTRE = { longitude: -4.7, latitude: 41.43 };
const METRES_PER_DEGREE = { east: 83_600, north: 111_060 };
const OUTLINE: Point[] = [
  [-2900, -500],
  [-1900, -1450],
  [300, -1650],
  [2300, -1150],
  [3000, 100],
  [2100, 1300],
  [-200, 1600],
  [-2300, 1050],
];
const VERTEX_EVERY_M = 110;

const edgesOf = (ring: readonly Point[]) => ring.map((from, at) => [from, ring[(at + 1) % ring.length]]);
const areaOf = (ring: readonly Point[]) =>
  edgesOf(ring).reduce((sum, [a, b]) => sum + (a[0] * b[1] - b[0] * a[1]) / 2, 0);
const between = (a: Point, b: Point, share: number): Point => [
  a[0] + share * (b[0] - a[0]),
  a[1] + share * (b[1] - a[1]),
];

/** The part of a convex ring where `height` is not above zero. */
function clip(ring: readonly Point[], height: (point: Point) => number): Point[] {
  return edgesOf(ring).flatMap(([a, b]) => [
    ...(height(a) <= 0 ? [a] : []),
    ...(height(a) * height(b) < 0 ? [between(a, b, height(a) / (height(a) - height(b)))] : []),
  ]);
}

/** Cuts across the long way, again and again, each time in proportion to the stands' areas. */
function share(ring: readonly Point[], stands: readonly Land[], random: () => number): [Land, readonly Point[]][] {
  if (stands.length === 1) return [[stands[0], ring]];
  const [first, rest] = [stands.slice(0, stands.length >> 1), stands.slice(stands.length >> 1)];
  const extent = (axis: number) =>
    Math.max(...ring.map((point) => point[axis])) - Math.min(...ring.map((point) => point[axis]));
  const angle = (extent(0) > extent(1) ? 0 : Math.PI / 2) + 0.5 * (random() - 0.5);
  const along = ([x, y]: Point) => x * Math.cos(angle) + y * Math.sin(angle);
  const wanted = (areaOf(ring) * totalAreaHa(first)) / totalAreaHa(stands);
  let [low, high] = [-1e4, 1e4];
  while (high - low > 1e-6) {
    const middle = (low + high) / 2;
    if (areaOf(clip(ring, (point) => along(point) - middle)) < wanted) low = middle;
    else high = middle;
  }
  return [
    ...share(
      clip(ring, (point) => along(point) - low),
      first,
      random,
    ),
    ...share(
      clip(ring, (point) => low - along(point)),
      rest,
      random,
    ),
  ];
}

/** Shears keep areas as they are, so these bend the borders without changing a hectare. */
function bent([x, y]: Point): Point {
  const east = x + 170 * Math.sin(y / 520) + 22 * Math.sin(y / 170);
  return [east, y + 230 * Math.sin(east / 800 + 1) + 26 * Math.sin(east / 210)];
}

function shapeOf(ring: readonly Point[], scale: number): Shape {
  const points = edgesOf(ring).flatMap(([a, b]) => {
    const steps = Math.ceil(Math.hypot(b[0] - a[0], b[1] - a[1]) / VERTEX_EVERY_M);
    return Array.from({ length: steps }, (_, step) => bent(between(a, b, step / steps)));
  });
  const degrees = (centre: number, metres: number, perDegree: number) =>
    Number((centre + (scale * metres) / perDegree).toFixed(6));
  const positions = points.map(([x, y]): Position => [
    degrees(CENTRE.longitude, x, METRES_PER_DEGREE.east),
    degrees(CENTRE.latitude, y, METRES_PER_DEGREE.north),
  ]);
  return [[[...positions, positions[0]]]];
}

/** Polygons of the stands' own areas that fill one outline. Stands that come together in the list lie together. */
export function madeUpPolygons(stands: readonly Land[], seed: number): Map<string, Shape> {
  const scale = Math.sqrt(totalAreaHa(stands) / areaHaOf(shapeOf(OUTLINE, 1)));
  return new Map(share(OUTLINE, stands, randomNumbers(seed)).map(([{ id }, ring]) => [id, shapeOf(ring, scale)]));
}
