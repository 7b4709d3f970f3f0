import type { Note } from './faults';
import { totalAreaHa, type Stand } from './forest';
import { median } from './median';
import { areaHaOf, type Shape, type Shapes } from './shape';

/** Stated areas often leave out tracks and clearings, so only a larger difference is worth a word. */
const USUAL_DIFFERENCE = 0.15;
/** For one stand, whose wooded part may be a good deal less than its outline. */
const USUAL_RATIO = { least: 0.7, most: 1.2 };
const ROUNDING_HA = 0.1;
/** A stand this many times the usual one, or that part of it, has likely lost or gained a decimal mark. */
const FAR_FROM_USUAL = { above: 50, below: 500 };
const LARGE_STAND_HA = 200;

const measured = new WeakMap<Shape, number>();

export function polygonHa(shape: Shape): number {
  const areaHa = measured.get(shape) ?? areaHaOf(shape);
  measured.set(shape, areaHa);
  return areaHa;
}

export function areaAgrees(statedHa: number, measuredHa: number): boolean {
  const { least, most } = USUAL_RATIO;
  return statedHa > least * measuredHa - ROUNDING_HA && statedHa < most * measuredHa + ROUNDING_HA;
}

function mappedStands(stands: readonly Stand[], shapes: Shapes) {
  return stands.flatMap(({ id, areaHa }) => {
    const shape = shapes.get(id);
    return shape ? [{ id, areaHa, shape, measuredHa: polygonHa(shape) }] : [];
  });
}

/** A GIS fills an area column with m² unless told otherwise. */
export function areInSquareMetres(stands: readonly Stand[], shapes: Shapes): boolean {
  const ratio = median(mappedStands(stands, shapes).map(({ areaHa, measuredHa }) => areaHa / measuredHa));
  return ratio > 5000 && ratio < 20_000;
}

/** The same for a copy of a polygon, whichever corner it starts at and whichever way it runs. */
export function fingerprintOf(shape: Shape): string {
  const box = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of shape.flatMap(([outline]) => outline)) {
    [box[0], box[1]] = [Math.min(box[0], x), Math.min(box[1], y)];
    [box[2], box[3]] = [Math.max(box[2], x), Math.max(box[3], y)];
  }
  // The two halves of a rectangle cut along its diagonal have one box and one area, but not one middle.
  const corners = shape.flatMap(([outline]) => outline.slice(1));
  const middle = [0, 1].map((axis) => corners.reduce((sum, corner) => sum + corner[axis], 0) / corners.length);
  return [...[...box, ...middle].map((degrees) => degrees.toFixed(5)), polygonHa(shape).toFixed(2)].join();
}

function polygonOddities(stands: readonly Stand[], shapes: Shapes): Note[] {
  const mapped = mappedStands(stands, shapes);
  const statedHa = totalAreaHa(mapped);
  const measuredHa = mapped.reduce((sum, one) => sum + one.measuredHa, 0);
  const notes: Note[] = [];
  if (Math.abs(statedHa / measuredHa - 1) > USUAL_DIFFERENCE)
    notes.push({ code: 'areasDisagree', statedHa, measuredHa });
  const owners = new Map<string, string>();
  for (const { id, areaHa, shape, measuredHa: ownHa } of mapped) {
    const fingerprint = fingerprintOf(shape);
    const twin = owners.get(fingerprint);
    if (twin === undefined) owners.set(fingerprint, id);
    else notes.push({ code: 'samePolygon', stand: id, twin });
    if (!areaAgrees(areaHa, ownHa)) notes.push({ code: 'areaOffPolygon', stand: id, areaHa, measuredHa: ownHa });
  }
  return notes;
}

/** Each stand's area against its polygon, or else against the other stands. */
export function areaOddities(stands: readonly Stand[], shapes: Shapes): Note[] {
  const usualHa = median(stands.map(({ areaHa }) => areaHa));
  const isOdd = ({ id, areaHa }: Stand) =>
    !shapes.has(id) &&
    (areaHa > Math.max(LARGE_STAND_HA, FAR_FROM_USUAL.above * usualHa) || areaHa < usualHa / FAR_FROM_USUAL.below);
  return [
    ...polygonOddities(stands, shapes),
    ...stands.filter(isOdd).map(({ id, areaHa }): Note => ({ code: 'oddArea', stand: id, areaHa, usualHa })),
  ];
}
