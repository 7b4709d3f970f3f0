import type { Stand } from './forest';
import type { MeasureRule } from './settings';
import { speciesOfStand } from './species';

/** Where a flow or bound rule holds: the forest, a block, a species, or a species within a block. Null is any. */
export interface RuledLand {
  readonly block: string | null;
  readonly species: string | null;
}

export const WHOLE_FOREST: RuledLand = { block: null, species: null };

export const keyOfLand = ({ block, species }: RuledLand): string => JSON.stringify([block, species]);

const orAny = (names?: readonly string[]) => (names?.length ? [...new Set(names)] : [null]);

/** It holds in each of them apart. A block that lacks one of its species has nothing for it to hold in. */
export const landsOfRule = (rule: Pick<MeasureRule, 'blocks' | 'species'>): RuledLand[] =>
  orAny(rule.blocks).flatMap((block) => orAny(rule.species).map((species) => ({ block, species })));

export const landsOfStand = (stand: Pick<Stand, 'block' | 'otherSpecies'>): RuledLand[] =>
  [null, stand.block].flatMap((block) => [null, speciesOfStand(stand)].map((species) => ({ block, species })));

export const isOn = ({ block, species }: RuledLand, stand: Pick<Stand, 'block' | 'otherSpecies'>): boolean =>
  (block === null || block === stand.block) && (species === null || species === speciesOfStand(stand));
