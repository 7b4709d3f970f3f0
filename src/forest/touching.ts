import Flatbush from 'flatbush';
import { metresPerDegree, type Shapes } from './shape';

/** Outlines touch where they run this near each other, for this far. The first bridges slivers; the second bars corners. */
export const TOUCHING = { withinM: 5, forM: 20 } as const;

/** The ends of each edge in metres, as x1, y1, x2, y2, and the polygon that it belongs to. */
interface Edges {
  readonly ends: Float64Array;
  readonly owners: Uint32Array;
}

type Span = [from: number, to: number];

function edgesOf(shapes: Shapes): Edges {
  const rings = [...shapes.values()].flatMap((shape, owner) => shape.flat().map((ring) => ({ ring, owner })));
  const latitudes = rings.map(({ ring }) => ring[0][1]);
  // A forest is small enough to be flat.
  const { east, north } = metresPerDegree(latitudes.reduce((sum, latitude) => sum + latitude, 0) / rings.length);
  const most = rings.reduce((sum, { ring }) => sum + ring.length, 0);
  const [ends, owners] = [new Float64Array(4 * most), new Uint32Array(most)];
  let count = 0;
  for (const { ring, owner } of rings) {
    ring.forEach((from, at) => {
      const to = ring[(at + 1) % ring.length];
      if (from[0] === to[0] && from[1] === to[1]) return;
      ends.set([east * from[0], north * from[1], east * to[0], north * to[1]], 4 * count);
      owners[count++] = owner;
    });
  }
  return { ends, owners: owners.subarray(0, count) };
}

/** The t for which start + t · slope lies between two limits. */
function between(start: number, slope: number, low: number, high: number): Span {
  if (slope === 0) return start >= low && start <= high ? [-Infinity, Infinity] : [Infinity, -Infinity];
  const [a, b] = [(low - start) / slope, (high - start) / slope];
  return a < b ? [a, b] : [b, a];
}

/** The part of one edge that is near another, as shares of its length. What is near an edge is convex, so it is one span. */
function spanNear(ends: Float64Array, edge: number, other: number): Span | undefined {
  const [at, to, reach] = [4 * edge, 4 * other, TOUCHING.withinM];
  const [dx, dy] = [ends[at + 2] - ends[at], ends[at + 3] - ends[at + 1]];
  const [ox, oy] = [ends[to + 2] - ends[to], ends[to + 3] - ends[to + 1]];
  const length = Math.sqrt(ox * ox + oy * oy);
  const [x, y] = [ends[at] - ends[to], ends[at + 1] - ends[to + 1]];
  const along = between((x * ox + y * oy) / length, (dx * ox + dy * oy) / length, 0, length);
  const across = between((x * oy - y * ox) / length, (dx * oy - dy * ox) / length, -reach, reach);
  let [first, last] = [Math.max(along[0], across[0]), Math.min(along[1], across[1])];
  if (first > last) [first, last] = [Infinity, -Infinity];
  const squared = dx * dx + dy * dy;
  for (let end = 0; end < 2; end++) {
    const [ex, ey] = [x - end * ox, y - end * oy];
    const nearest = -(ex * dx + ey * dy) / squared;
    const half = Math.sqrt(nearest * nearest - (ex * ex + ey * ey - reach * reach) / squared);
    if (half >= 0) [first, last] = [Math.min(first, nearest - half), Math.max(last, nearest + half)];
  }
  return first < 1 && last > 0 ? [Math.max(0, first), Math.min(1, last)] : undefined;
}

function covered(spans: Span[]): number {
  let [share, reached] = [0, 0];
  for (const [from, to] of spans.sort((a, b) => a[0] - b[0])) {
    share += Math.max(0, to - Math.max(from, reached));
    reached = Math.max(reached, to);
  }
  return share;
}

/** Pairs of ids whose polygons touch, measured along either one's outline. A pair may come from both sides. */
export function touchingPairs(shapes: Shapes): [string, string][] {
  const { ends, owners } = edgesOf(shapes);
  if (owners.length === 0) return [];
  const boxOf = (edge: number, margin: number) => {
    const [x1, y1, x2, y2] = [ends[4 * edge], ends[4 * edge + 1], ends[4 * edge + 2], ends[4 * edge + 3]];
    return [
      Math.min(x1, x2) - margin,
      Math.min(y1, y2) - margin,
      Math.max(x1, x2) + margin,
      Math.max(y1, y2) + margin,
    ] as const;
  };
  const index = new Flatbush(owners.length);
  owners.forEach((_, edge) => index.add(...boxOf(edge, 0)));
  index.finish();

  const ids = [...shapes.keys()];
  const runsM = ids.map(() => new Map<number, number>());
  owners.forEach((owner, edge) => {
    const runs = runsM[owner];
    const undecided = (other: number) => owners[other] !== owner && (runs.get(owners[other]) ?? 0) < TOUCHING.forM;
    const spans = new Map<number, Span[]>();
    for (const other of index.search(...boxOf(edge, TOUCHING.withinM), undecided)) {
      const span = spanNear(ends, edge, other);
      if (span) spans.set(owners[other], [...(spans.get(owners[other]) ?? []), span]);
    }
    const lengthM = Math.hypot(ends[4 * edge + 2] - ends[4 * edge], ends[4 * edge + 3] - ends[4 * edge + 1]);
    for (const [other, near] of spans) runs.set(other, (runs.get(other) ?? 0) + lengthM * covered(near));
  });
  return runsM.flatMap((runs, owner) =>
    [...runs]
      .filter(([, metres]) => metres >= TOUCHING.forM)
      .map(([other]): [string, string] => [ids[owner], ids[other]]),
  );
}
