import { metresPerDegree, type Position, type Shapes } from '../src/forest/shape';
import { touchingPairs } from '../src/forest/touching';
import { inNode, scoreAfter, secondsTo, type Case } from './measure';
import { table } from './report';

const RULES = [{ rule: 'neighbours', maxOpeningHa: 30 }] as const;
const SIDE_M = 300;

/** 100 by 100 stands with wavy sides of so many edges each. */
export function wavyGrid(edges: number): Shapes {
  const { east, north } = metresPerDegree(41);
  const at = (x: number, y: number): Position => [
    (x + 20 * Math.sin(y / 40)) / east,
    41 + (y + 20 * Math.sin(x / 50)) / north,
  ];
  const outline = (left: number, foot: number) =>
    Array.from({ length: 4 * edges + 1 }, (_, step) => {
      const along = (side: number) => SIDE_M * Math.min(1, Math.max(0, step / edges - side));
      return at(left + along(0) - along(2), foot + along(1) - along(3));
    });
  return new Map(
    Array.from({ length: 10_000 }, (_, id) => [
      `${id}`,
      [[outline(SIDE_M * (id % 100), SIDE_M * Math.floor(id / 100))]],
    ]),
  );
}

function benchPolygons(): void {
  const row = table('Neighbours of 10,000 polygons', 'vertices each', 'time');
  for (const edges of [10, 25]) {
    const shapes = wavyGrid(edges);
    const started = performance.now();
    touchingPairs(shapes);
    row(4 * edges, `${((performance.now() - started) / 1000).toFixed(1)} s`);
  }
}

const timeText = (seconds?: number) => (seconds === undefined ? 'never' : `${seconds.toFixed(1)} s`);

/** The whole MIP gets the target's time. At 10,000 stands it has no plan even without the rule, and is raced once. */
export async function benchNeighbours(): Promise<void> {
  benchPolygons();
  const row = table(
    'Openings of at most 30 ha, λ = 0.5',
    ...['stands', 'allocation', 'target', 'first plan', 'at the stall', 'gap', 'whole MIP by the target, above ours'],
  );
  for (const [stands, target] of [
    [100, 3],
    [1000, 10],
    [10_000, 60],
  ]) {
    for (const allocation of ['split', 'one-silviculture', 'whole-stand'] as const) {
      const changes = { allocation, rules: RULES };
      const problem: Case = { forest: { stands, seed: 1 }, honeycomb: true, lambda: 0.5, changes };
      const own = await inNode({ ...problem, mode: 'stall' });
      const raced = stands < 10_000 || allocation === 'split';
      const whole =
        raced && (await inNode({ ...problem, mode: 'whole', changes: { ...changes, timeLimit: target + 5 } }));
      const theirs = whole ? scoreAfter(whole, target) : undefined;
      const above = theirs && `${(100 * (theirs / (scoreAfter(own, target) ?? NaN) - 1)).toFixed(2)} %`;
      const times = [secondsTo(own, Infinity), own.seconds].map(timeText);
      const gap = `${(100 * (own.gap ?? NaN)).toFixed(3)} %`;
      row(stands, allocation, `${target} s`, ...times, gap, raced ? (above ?? 'no plan') : 'not run');
    }
  }
}
