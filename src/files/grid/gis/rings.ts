import type { Polygons } from './layer';

type Ring = number[][];

/** More pairs of outline and hole than any real feature has, and than could be tried in a few seconds. */
const MOST_PAIRS = 1e7;

function measured(ring: Ring) {
  const [x0, y0] = ring[0];
  let [west, south, east, north, area] = [x0, y0, x0, y0, 0];
  for (const [at, [x, y]] of ring.entries()) {
    const [nextX, nextY] = ring[(at + 1) % ring.length];
    area += ((x - x0) * (nextY - y0) - (nextX - x0) * (y - y0)) / 2;
    [west, south, east, north] = [Math.min(west, x), Math.min(south, y), Math.max(east, x), Math.max(north, y)];
  }
  return { ring, west, south, east, north, size: Math.abs(area), isClockwise: area < 0 };
}
type Measured = ReturnType<typeof measured>;

function holdsPoint(ring: Ring, [x, y]: number[]): boolean {
  let isInside = false;
  for (const [at, [x1, y1]] of ring.entries()) {
    const [x2, y2] = ring[(at + 1) % ring.length];
    if (y1 > y !== y2 > y && x < x1 + ((y - y1) * (x2 - x1)) / (y2 - y1)) isInside = !isInside;
  }
  return isInside;
}

function holds(outer: Measured, { ring, west, south, east, north }: Measured): boolean {
  if (west < outer.west || east > outer.east || south < outer.south || north > outer.north) return false;
  // A hole may touch its outline, so one corner is not enough to go by.
  const corners = [0, 1, 2].map((third) => ring[Math.floor((third * (ring.length - 1)) / 3)]);
  return corners.filter((corner) => holdsPoint(outer.ring, corner)).length >= 2;
}

/**
 * Sorts a shapefile's rings into outlines and their holes. Outlines should run clockwise, but some programs turn every
 * ring round, so the largest sets the rule. A hole that lies in no outline is an outline, as in GDAL.
 */
export function polygonsOfRings(rings: readonly Ring[]): Polygons {
  if (rings.length === 1) return [[rings[0]]];
  const all = rings.map(measured);
  const bySize = all.toSorted((a, b) => a.size - b.size);
  const isOutline = ({ isClockwise }: Measured) => isClockwise === bySize[bySize.length - 1].isClockwise;
  const outlines = bySize.filter(isOutline);
  if (outlines.length * (all.length - outlines.length) > MOST_PAIRS) throw new RangeError('Too many rings');

  const polygons = new Map(all.map((one) => [one, [one.ring]]));
  for (const hole of all.filter((one) => !isOutline(one))) {
    const outline = outlines.find((candidate) => holds(candidate, hole));
    if (!outline) continue;
    polygons.get(outline)?.push(hole.ring);
    polygons.delete(hole);
  }
  return [...polygons.values()];
}
