import { useEffect } from 'react';
import { create } from 'zustand';
import { shallow } from 'zustand/shallow';
import type { Stand } from '../../forest/forest';
import { bordersOf, neighboursOf, type Borders, type MappedLand, type Pairs } from '../../forest/neighbours';
import type { Shapes } from '../../forest/shape';
import type { Halted } from '../../optimise/outcome';
import { RANK } from './exploring';
import { useProject } from './project-store';
import { background } from './workers';

/** They depend on the polygons alone, so they outlive the findings. */
export const useTouching = create<{ shapes?: Shapes; pairs?: Pairs }>(() => ({}));

let measuring: { shapes: Shapes; done: Promise<Halted | undefined> } | undefined;

/** Works out in a worker which polygons touch. Resolves with the reason if that fails, and is then tried anew. */
export function measureTouching(shapes: Shapes): Promise<Halted | undefined> {
  const measure = async () => {
    const answer = await background.run('touchingPairs', shapes, { rank: () => RANK.onScreen });
    if (measuring?.shapes !== shapes || answer.status === 'cancelled') return undefined;
    if (answer.status !== 'done') {
      measuring = undefined;
      return answer;
    }
    useTouching.setState({ shapes, pairs: answer.value });
    return undefined;
  };
  if (measuring?.shapes !== shapes) measuring = { shapes, done: measure() };
  return measuring.done;
}

let latest: { from: unknown[]; borders: Borders | undefined } = { from: [], borders: undefined };

/** The same object for as long as they stay the same. Undefined while the polygons wait for `measureTouching`. */
export function bordersNow(land: MappedLand, touching = useTouching.getState()): Borders | undefined {
  const pairs = touching.shapes === land.shapes ? touching.pairs : undefined;
  const from = [land.stands, land.leftOut, land.extraColumns, land.shapes, pairs];
  if (shallow(from, latest.from)) return latest.borders;
  const borders = bordersOf(land, () => pairs);
  const same = borders?.pairs === latest.borders?.pairs && shallow(borders?.unmapped, latest.borders?.unmapped);
  latest = { from, borders: same ? latest.borders : borders };
  return latest.borders;
}

/** Of these stands of the open project. Undefined while they are worked out, and where nothing gives them. */
export function useNeighbours(stands: readonly Stand[]) {
  const touching = useTouching();
  const shapes = useProject((project) => project.shapes);
  const borders = useProject((project) => bordersNow(project, touching));
  const wanted = !borders && shapes.size > 0;
  useEffect(() => {
    if (wanted) void measureTouching(shapes);
  }, [wanted, shapes]);
  return { neighbours: borders && neighboursOf(stands, borders.pairs), unknown: borders?.unknown };
}
