import { useMemo } from 'react';
import { Grower, type ForestSource } from '../../../growth/source';
import { outlookOf } from '../../../plan/outlook';
import type { MappedPlan } from '../../shared/map/PlanMap';
import type { DisplayedPlan } from '../../state/results';
import { useView } from '../../state/view';

/** A block as a forest of its own, and each of its stands' number in that. */
function growBlock(source: ForestSource, block: string) {
  const members = source.stands.flatMap((stand, index) => (stand.block === block ? [index] : []));
  const forest = new Grower().forestOf({ ...source, stands: members.map((index) => source.stands[index]) });
  return forest.ok
    ? { forest: forest.value, numbers: new Map(members.map((index, number) => [index, number])) }
    : undefined;
}

export interface PlanInView extends MappedPlan {
  /** Null for the whole forest. */
  readonly block: string | null;
}

/** The plan, or the part of it that lies in the block being looked at. Pieces keep the whole forest's stand numbers. */
export function usePlanInView({ inputs: { source, settings }, solved: { plan } }: DisplayedPlan): PlanInView {
  const block = useView((view) => view.block);
  const grown = useMemo(() => (block === null ? undefined : growBlock(source, block)), [source, block]);
  // The floor is the whole forest's, and says nothing of one block.
  const withoutFloor = useMemo(() => ({ ...settings, coneFloor: 0 }), [settings]);
  return useMemo(() => {
    const { stands } = source;
    if (!grown) return { plan, stands, settings, block: null };
    const pieces = plan.pieces.filter(({ stand }) => grown.numbers.has(stand));
    const renumbered = pieces.map((piece) => ({ ...piece, stand: grown.numbers.get(piece.stand) ?? 0 }));
    const outlook = outlookOf(grown.forest, withoutFloor, renumbered);
    return { plan: { ...plan, pieces, outlook }, stands, settings: withoutFloor, block };
  }, [source, settings, withoutFloor, plan, grown, block]);
}
