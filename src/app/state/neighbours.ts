import { useEffect, useMemo } from 'react';
import { create } from 'zustand';
import type { Stand } from '../../forest/forest';
import { listedPairs, neighboursOf, unknownNeighbours, type Neighbours, type Pairs } from '../../forest/neighbours';
import type { Shapes } from '../../forest/shape';
import { RANK } from './exploring';
import { useProject } from './project-store';
import { background } from './workers';

/** They depend on the polygons alone, so they outlive the findings. */
const useTouching = create<{ shapes?: Shapes; pairs?: Pairs }>(() => ({}));

async function measure(shapes: Shapes): Promise<void> {
  if (useTouching.getState().shapes === shapes) return;
  useTouching.setState({ shapes, pairs: undefined });
  const answer = await background.run('touchingPairs', shapes, { rank: () => RANK.onScreen });
  if (answer.status === 'done' && useTouching.getState().shapes === shapes)
    useTouching.setState({ pairs: answer.value });
}

export interface KnownNeighbours {
  readonly neighbours: Neighbours;
  /** Listed as neighbours, but no land's id. */
  readonly unknown: readonly string[];
}

/** Of these stands of the open project. Undefined while they are worked out, and where nothing gives them. */
export function useNeighbours(stands: readonly Stand[]): KnownNeighbours | undefined {
  const shapes = useProject((project) => project.shapes);
  const planned = useProject((project) => project.stands);
  const leftOut = useProject((project) => project.leftOut);
  const extraColumns = useProject((project) => project.extraColumns);
  const listed = useMemo(() => listedPairs(planned, extraColumns), [planned, extraColumns]);
  const touching = useTouching((known) => (known.shapes === shapes ? known.pairs : undefined));
  const wanted = !listed && shapes.size > 0;
  useEffect(() => {
    if (wanted) void measure(shapes);
  }, [wanted, shapes]);
  const pairs = listed ?? touching;
  return useMemo(
    () =>
      pairs && {
        neighbours: neighboursOf(stands, pairs),
        unknown: unknownNeighbours([...planned, ...leftOut], listed ?? []),
      },
    [stands, pairs, planned, leftOut, listed],
  );
}
