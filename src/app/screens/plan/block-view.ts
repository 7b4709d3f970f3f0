import { useMemo } from 'react';
import { isOn, WHOLE_FOREST, type RuledLand } from '../../../forest/lands';
import { Grower } from '../../../growth/grower';
import type { ForestSource } from '../../../growth/source';
import { outlookOn } from '../../../plan/outlook';
import { outlookOf } from '../../../plan/work-out';
import type { MappedPlan } from '../../shared/map/PlanMap';
import type { DisplayedPlan } from '../../state/results';
import { useView } from '../../state/view';

/** Some land as a forest of its own, and each of its stands' number in that. */
function growLand(source: ForestSource, land: RuledLand) {
  const members = source.stands.flatMap((stand, index) => (isOn(land, stand) ? [index] : []));
  const forest = new Grower().forestOf({ ...source, stands: members.map((index) => source.stands[index]) });
  return forest.ok
    ? { forest: forest.value, numbers: new Map(members.map((index, number) => [index, number])) }
    : undefined;
}

export interface PlanInView extends MappedPlan {
  readonly land: RuledLand;
}

/** The plan, or the part of it that lies in the block and species being looked at. Pieces keep the whole forest's stand numbers. */
export function usePlanInView({ inputs: { source, settings }, solved: { plan } }: DisplayedPlan): PlanInView {
  const block = useView((view) => view.block);
  const species = useView((view) => (outlookOn(plan.outlook, view) ? view.species : null));
  const land = useMemo(() => ({ block, species }), [block, species]);
  const grown = useMemo(
    () => ((land.block ?? land.species) === null ? undefined : growLand(source, land)),
    [source, land],
  );
  // The floor is the whole forest's, and says nothing of one block.
  const withoutFloor = useMemo(() => ({ ...settings, coneFloor: 0 }), [settings]);
  return useMemo(() => {
    const { stands } = source;
    if (!grown) return { plan, stands, settings, land: WHOLE_FOREST };
    const pieces = plan.pieces.filter(({ stand }) => grown.numbers.has(stand));
    const renumbered = pieces.map((piece) => ({ ...piece, stand: grown.numbers.get(piece.stand) ?? 0 }));
    const outlook = outlookOf(grown.forest, withoutFloor, renumbered);
    return { plan: { ...plan, pieces, outlook }, stands, settings: withoutFloor, land };
  }, [source, settings, withoutFloor, plan, grown, land]);
}
