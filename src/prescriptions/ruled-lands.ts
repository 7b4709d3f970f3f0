import { groupBy } from '../forest/group-by';
import { keyOfLand, landsOfRule, type RuledLand } from '../forest/lands';
import { isMeasureRule, type Settings } from '../forest/settings';
import type { Catalogue } from './catalogue';
import { RULED_SCOPES, type RuledScope } from './measures';

/** A land that some rule names, as a part of its scope. */
export interface RuledPart {
  readonly scope: RuledScope;
  readonly part: number;
  readonly areaHa: number;
}

const scopeOf = ({ block, species }: RuledLand): RuledScope | undefined =>
  block === null ? (species === null ? undefined : 'species') : species === null ? 'block' : 'speciesInBlock';

/** The lands with stands that some rule names, which alone have measures, by `keyOfLand`; and each stand's part of each scope. */
export function ruledLandsOf(catalogue: Catalogue, { rules }: Settings) {
  const { blocks, species, blockOfStand, speciesOfStand, standAreaHa } = catalogue;
  const named = rules.filter(isMeasureRule).flatMap(landsOfRule);
  const lands = new Map<string, RuledPart>();
  const partsIn = (scope: RuledScope) => {
    const wanted = new Set(named.filter((land) => scopeOf(land) === scope).map(keyOfLand));
    const partOfStand = new Int32Array(wanted.size > 0 ? standAreaHa.length : 0).fill(-1);
    const [byBlock, bySpecies] = [scope !== 'species', scope !== 'block'];
    const numberOf = (stand: number) =>
      (byBlock ? blockOfStand[stand] : 0) * species.length + (bySpecies ? speciesOfStand[stand] : 0);
    let count = 0;
    for (const [, stands] of [...groupBy([...partOfStand.keys()], numberOf)].sort(([a], [b]) => a - b)) {
      const key = keyOfLand({
        block: byBlock ? (blocks[blockOfStand[stands[0]]] ?? '') : null,
        species: bySpecies ? species[speciesOfStand[stands[0]]] : null,
      });
      if (!wanted.has(key)) continue;
      for (const stand of stands) partOfStand[stand] = count;
      lands.set(key, { scope, part: count++, areaHa: stands.reduce((sum, stand) => sum + standAreaHa[stand], 0) });
    }
    return { partOfStand, count };
  };
  const scopes = Object.fromEntries(RULED_SCOPES.map((scope) => [scope, partsIn(scope)]));
  return { lands, scopes: scopes as Record<RuledScope, ReturnType<typeof partsIn>> };
}
