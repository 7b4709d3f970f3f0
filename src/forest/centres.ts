import { wholeIdOf, type Stand } from './forest';
import { metresPerDegree, signedAreaM2, type Position, type Ring, type Shape, type Shapes } from './shape';

/** In km east and north of one place in the forest. */
export type Centre = readonly [east: number, north: number];

/** By stand. Null for one without a polygon. */
export type Centres = readonly (Centre | null)[];

function centroidOf(ring: Ring): Position {
  const [[x0, y0]] = ring;
  let [twiceArea, x, y] = [0, 0, 0];
  for (let at = 1; at + 1 < ring.length; at++) {
    const [ax, ay, bx, by] = [ring[at][0] - x0, ring[at][1] - y0, ring[at + 1][0] - x0, ring[at + 1][1] - y0];
    const cross = ax * by - bx * ay;
    twiceArea += cross;
    x += cross * (ax + bx);
    y += cross * (ay + by);
  }
  return twiceArea === 0 ? ring[0] : [x0 + x / (3 * twiceArea), y0 + y / (3 * twiceArea)];
}

/** The centre of gravity of all its parts, less their holes. */
function centreOf(shape: Shape): Position {
  const rings = shape.flatMap((part) =>
    part.map((ring, at) => ({ centroid: centroidOf(ring), m2: (at === 0 ? 1 : -1) * Math.abs(signedAreaM2(ring)) })),
  );
  const total = rings.reduce((sum, { m2 }) => sum + m2, 0);
  const mean = (axis: number) => rings.reduce((sum, { centroid, m2 }) => sum + centroid[axis] * m2, 0) / total;
  return total > 0 ? [mean(0), mean(1)] : rings[0].centroid;
}

/** To the metre, so that a browser and Node, which round a sine differently, give the same. Undefined with no polygons. */
export function centresOf(stands: readonly Pick<Stand, 'id' | 'partOf'>[], shapes: Shapes): Centres | undefined {
  const places = stands.map((stand) => shapes.get(wholeIdOf(stand))).map((shape) => (shape ? centreOf(shape) : null));
  const origin = places.find(Boolean);
  if (!origin) return undefined;
  const { east, north } = metresPerDegree(origin[1]);
  const km = (metres: number) => Math.round(metres) / 1000;
  return places.map((place) => place && [km(east * (place[0] - origin[0])), km(north * (place[1] - origin[1]))]);
}

/** The length of the shortest tree that joins the first `count` points (Prim). It overwrites all three arrays. */
export function shortestTreeKm(east: Float64Array, north: Float64Array, reach: Float64Array, count: number): number {
  let total = 0;
  let x = east[count - 1];
  let y = north[count - 1];
  reach.fill(Infinity, 0, count);
  for (let left = count - 1; left > 0; left--) {
    let nearest = 0;
    let least = Infinity;
    for (let at = 0; at < left; at++) {
      const across = east[at] - x;
      const up = north[at] - y;
      const square = across * across + up * up;
      if (square < reach[at]) reach[at] = square;
      if (reach[at] < least) least = reach[(nearest = at)];
    }
    total += Math.sqrt(least);
    x = east[nearest];
    y = north[nearest];
    east[nearest] = east[left - 1];
    north[nearest] = north[left - 1];
    reach[nearest] = reach[left - 1];
  }
  return total;
}
