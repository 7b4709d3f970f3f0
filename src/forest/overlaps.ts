import Flatbush from 'flatbush';
import { polygonHa } from './check-areas';
import { groupBy } from './group-by';
import { metresPerDegree, signedAreaM2, type Ring, type Shapes } from './shape';

/** Less than either of these is a sliver along a border, unless it is half a polygon. */
const WORTH_A_WORD = { ha: 0.1, share: 0.01 };
/** Past this many, the layer is not a map of stands, and the rest would say no more. */
const MOST_OVERLAPS = 1000;
/** Edges that cross by less than this are only rounded. */
const CROSSING_M = 0.05;

/** From west to east, in metres. `sign` is 1 where the polygon lies below it, and −1 where above. */
interface Edge {
  readonly west: number;
  readonly east: number;
  readonly westY: number;
  readonly eastY: number;
  readonly sign: number;
}

/** One part of a stand's polygon, with its holes. Its edges are sorted by their western ends. */
interface Patch {
  readonly owner: number;
  readonly edges: readonly Edge[];
  readonly box: readonly [west: number, south: number, east: number, north: number];
}

export interface Overlap {
  readonly ids: readonly [string, string];
  readonly areaHa: number;
}

function edgesOf(ring: Ring, isHole: boolean, scale: { east: number; north: number }, origin: Ring[number]): Edge[] {
  const turn = signedAreaM2(ring) > 0 === isHole ? 1 : -1;
  return ring.map((from, at) => {
    const to = ring[(at + 1) % ring.length];
    const isEastward = from[0] <= to[0];
    const west = isEastward ? from : to;
    const east = isEastward ? to : from;
    return {
      west: scale.east * (west[0] - origin[0]),
      east: scale.east * (east[0] - origin[0]),
      westY: scale.north * (west[1] - origin[1]),
      eastY: scale.north * (east[1] - origin[1]),
      sign: isEastward ? turn : -turn,
    };
  });
}

function patchesOf(shapes: Shapes): Patch[] {
  const all = [...shapes.values()];
  const origin = all[all.length >> 1][0][0][0];
  // A forest is small enough to be flat.
  const scale = metresPerDegree(origin[1]);
  return all.flatMap((shape, owner) =>
    shape.map((rings): Patch => {
      const edges = rings.flatMap((ring, at) => edgesOf(ring, at > 0, scale, origin)).sort((a, b) => a.west - b.west);
      let [south, east, north] = [Infinity, -Infinity, -Infinity];
      for (const edge of edges) {
        south = Math.min(south, edge.westY, edge.eastY);
        north = Math.max(north, edge.westY, edge.eastY);
        east = Math.max(east, edge.east);
      }
      return { owner, edges, box: [edges[0].west, south, east, north] };
    }),
  );
}

const heightAt = ({ west, east, westY, eastY }: Edge, x: number) =>
  westY + ((eastY - westY) * (x - west)) / (east - west);

/**
 * Each vertical line meets the two polygons over ½ Σ −s·s′·|y − y′|, summed over the pairs of their edges. So the area needs
 * no outline of the overlap, and shared borders, on which clipping libraries are slow or fail, are no special case.
 */
function sharedM2(one: Patch, other: Patch): number {
  const [west, east] = [Math.max(one.box[0], other.box[0]), Math.min(one.box[2], other.box[2])];
  const within = ({ edges }: Patch) =>
    edges.filter((edge) => edge.east > west && edge.west < east && edge.east > edge.west);
  const others = within(other);
  let [sum, next, open] = [0, 0, [] as Edge[]];
  for (const edge of within(one)) {
    while (next < others.length && others[next].west < edge.east) open.push(others[next++]);
    open = open.filter((rival) => rival.east > edge.west);
    for (const rival of open) {
      const from = Math.max(edge.west, rival.west);
      const to = Math.min(edge.east, rival.east);
      if (to <= from) continue;
      const first = heightAt(edge, from) - heightAt(rival, from);
      const last = heightAt(edge, to) - heightAt(rival, to);
      const apart = first * last >= 0 ? Math.abs(first + last) : (first ** 2 + last ** 2) / Math.abs(first - last);
      sum -= (edge.sign * rival.sign * apart * (to - from)) / 4;
    }
  }
  return sum;
}

/** How far a point is to the left of an edge's line, times the edge's length. */
const sideOf = ({ west, east, westY, eastY }: Edge, x: number, y: number) =>
  (east - west) * (y - westY) - (eastY - westY) * (x - west);

/** Whether the ends of `other` lie well apart, on the two sides of `edge`. */
function straddles(edge: Edge, other: Edge): boolean {
  const one = sideOf(edge, other.west, other.westY);
  const another = sideOf(edge, other.east, other.eastY);
  return (
    one * another < 0 &&
    Math.min(Math.abs(one), Math.abs(another)) > CROSSING_M * Math.hypot(edge.east - edge.west, edge.eastY - edge.westY)
  );
}

function crossesItself({ edges }: Patch): boolean {
  return edges.some((edge, at) => {
    for (let next = at + 1; next < edges.length && edges[next].west <= edge.east; next++)
      if (straddles(edge, edges[next]) && straddles(edges[next], edge)) return true;
    return false;
  });
}

/** The pairs of polygons that cover the same ground, the largest first, and those whose outlines cross themselves. */
export function checkPolygons(shapes: Shapes): { overlaps: Overlap[]; crossing: string[] } {
  if (shapes.size === 0) return { overlaps: [], crossing: [] };
  const [ids, patches] = [[...shapes.keys()], patchesOf(shapes)];
  const index = new Flatbush(patches.length);
  for (const { box } of patches) index.add(...box);
  index.finish();

  const sizesHa = [...shapes.values()].map(polygonHa);
  const overlaps: Overlap[] = [];
  for (const [owner, own] of groupBy(patches, (patch) => patch.owner)) {
    const sharedHa = new Map<number, number>();
    for (const patch of overlaps.length < MOST_OVERLAPS ? own : []) {
      for (const other of index.search(...patch.box, (at) => patches[at].owner > owner).map((at) => patches[at]))
        sharedHa.set(other.owner, (sharedHa.get(other.owner) ?? 0) + sharedM2(patch, other) / 10_000);
    }
    for (const [other, areaHa] of sharedHa) {
      const share = areaHa / Math.min(sizesHa[owner], sizesHa[other]);
      if ((areaHa >= WORTH_A_WORD.ha && share >= WORTH_A_WORD.share) || share >= 0.5)
        overlaps.push({ ids: [ids[owner], ids[other]], areaHa });
    }
  }
  const crossing = new Set(patches.filter(crossesItself).map(({ owner }) => ids[owner]));
  return { overlaps: overlaps.sort((a, b) => b.areaHa - a.areaHa).slice(0, MOST_OVERLAPS), crossing: [...crossing] };
}
