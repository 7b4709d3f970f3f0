import { areaHaOf, metresPerDegree, type Shape, type Shapes } from '../../../forest/shape';
import { sumOf } from '../../../plan/outlook';

type Point = readonly [number, number];

/** A stand's polygons in metres from the forest's north-west corner. */
export interface Outline {
  readonly id: string;
  readonly path: string;
  readonly rings: readonly (readonly Point[])[];
  readonly box: readonly [left: number, top: number, right: number, bottom: number];
}

export interface Outlines {
  readonly byId: ReadonlyMap<string, Outline>;
  readonly widthM: number;
  readonly heightM: number;
  /** The side of a square as large as the mean stand. */
  readonly typicalM: number;
}

function boxOf(points: readonly Point[]): Outline['box'] {
  const box: [number, number, number, number] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of points) {
    box[0] = Math.min(box[0], x);
    box[1] = Math.min(box[1], y);
    box[2] = Math.max(box[2], x);
    box[3] = Math.max(box[3], y);
  }
  return box;
}

function project(shapes: Shapes): Outlines {
  const [west, south, east, north] = boxOf([...shapes.values()].flat(3));
  // A forest is small enough to be flat: one scale for longitude serves all of it.
  const { east: eastward, north: northward } = metresPerDegree((south + north) / 2);
  const outlineOf = (id: string, shape: Shape): Outline => {
    const rings = shape
      .flat()
      .map((ring) => ring.map(([x, y]): Point => [(x - west) * eastward, (north - y) * northward]));
    const path = rings
      .map((ring) => `M${ring.map(([x, y]) => `${Math.round(x)},${Math.round(y)}`).join('L')}z`)
      .join('');
    return { id, path, rings, box: boxOf(rings.flat()) };
  };
  const byId = new Map([...shapes].map(([id, shape]) => [id, outlineOf(id, shape)]));
  const typicalM = 100 * Math.sqrt(sumOf([...shapes.values()], areaHaOf) / shapes.size);
  return {
    byId,
    typicalM,
    widthM: Math.max(1, (east - west) * eastward),
    heightM: Math.max(1, (north - south) * northward),
  };
}

const known = new WeakMap<Shapes, Outlines>();

export function outlinesOf(shapes: Shapes): Outlines {
  const outlines = known.get(shapes) ?? project(shapes);
  known.set(shapes, outlines);
  return outlines;
}

/** Where a level line crosses the outline. */
function crossings({ rings }: Outline, y: number): number[] {
  return rings.flatMap((ring) =>
    ring.flatMap(([x1, y1], at) => {
      const [x2, y2] = ring[(at + 1) % ring.length];
      return y1 > y === y2 > y ? [] : [x1 + ((x2 - x1) * (y - y1)) / (y2 - y1)];
    }),
  );
}

/** By the even-odd rule, which takes care of holes and of several parts. */
export function contains(outline: Outline, [x, y]: Point): boolean {
  const [left, top, right, bottom] = outline.box;
  const inBox = x >= left && x <= right && y >= top && y <= bottom;
  return inBox && crossings(outline, y).filter((crossing) => x < crossing).length % 2 === 1;
}

const labelPoints = new WeakMap<Outline, Point>();

/** The middle of the longest stretch of the stand on a few lines across it. The middle of its box may lie outside it. */
export function labelPointOf(outline: Outline): Point {
  const known = labelPoints.get(outline);
  if (known) return known;
  const [left, top, right, bottom] = outline.box;
  let best = { score: 0, point: [(left + right) / 2, (top + bottom) / 2] as Point };
  for (const share of [0.5, 0.35, 0.65, 0.2, 0.8]) {
    const y = top + share * (bottom - top);
    const xs = crossings(outline, y).sort((a, b) => a - b);
    for (let at = 0; at + 1 < xs.length; at += 2) {
      const score = (xs[at + 1] - xs[at]) * share * (1 - share);
      if (score > best.score) best = { score, point: [(xs[at] + xs[at + 1]) / 2, y] };
    }
  }
  labelPoints.set(outline, best.point);
  return best.point;
}
