/** Chords of one degree lose 0.005% of a circle's area. */
const STEP_RADIANS = Math.PI / 180;
const TURN = 2 * Math.PI;

/** The points after `start` along the circle through `middle` to `end`. */
function arc(start: number[], middle: number[], end: number[]): number[][] {
  const [[bx, by], [cx, cy]] = [middle, end].map(([x, y]) => [x - start[0], y - start[1]]);
  const [b2, c2, cross] = [bx * bx + by * by, cx * cx + cy * cy, bx * cy - by * cx];
  const isCircle = c2 === 0;
  if (!isCircle && Math.abs(cross) <= 1e-9 * c2) return [middle, end];
  // The centre, from the start.
  const [ox, oy] = isCircle ? [bx / 2, by / 2] : [(cy * b2 - by * c2) / (2 * cross), (bx * c2 - cx * b2) / (2 * cross)];
  const from = Math.atan2(-oy, -ox);
  const anticlockwise = isCircle ? TURN : (Math.atan2(cy - oy, cx - ox) - from + TURN) % TURN;
  const sweep = cross < 0 ? anticlockwise - TURN : anticlockwise;
  const [steps, radius] = [Math.ceil(Math.abs(sweep) / STEP_RADIANS), Math.hypot(ox, oy)];
  const between = Array.from({ length: steps - 1 }, (_, step) => {
    const angle = from + (sweep * (step + 1)) / steps;
    return [start[0] + ox + radius * Math.cos(angle), start[1] + oy + radius * Math.sin(angle)];
  });
  return [...between, end];
}

/** A string of arcs, each given by its start, a point along it and its end, as a string of short chords. */
export function chordsOf(points: readonly number[][]): number[][] {
  return points.flatMap((point, at) => (at === 0 ? [point] : at % 2 ? [] : arc(points[at - 2], points[at - 1], point)));
}
