import type { Stand } from '../forest/forest';
import { piecesByStand, type Piece } from './plan';

/** Ten square metres: less than this is the solver's rounding, or no concern of a forester. */
const SAME_HA = 0.001;

export interface PlannedForest {
  readonly stands: readonly Stand[];
  readonly pieces: readonly Piece[];
}

/** A side is empty where its forest has no such stand. */
export interface StandDifference {
  readonly id: string;
  readonly first: readonly Piece[];
  readonly second: readonly Piece[];
  /** The land that is treated differently. */
  readonly areaHa: number;
}

function byId({ stands, pieces }: PlannedForest): Map<string, Piece[]> {
  return new Map(piecesByStand(stands.length, pieces).map((ofStand, stand) => [stands[stand].id, ofStand]));
}

function areaNotIn(pieces: readonly Piece[], others: readonly Piece[]): number {
  return pieces.reduce((sum, { silviculture, cuts, areaHa }) => {
    const same = others.find((other) => other.silviculture === silviculture && other.cuts.join() === cuts.join());
    return sum + Math.max(0, areaHa - (same?.areaHa ?? 0));
  }, 0);
}

/** Stands are matched by id, so the two forests need not be the same. */
export function standsThatDiffer(one: PlannedForest, other: PlannedForest): StandDifference[] {
  const [firsts, seconds] = [byId(one), byId(other)];
  return [...new Set([...firsts.keys(), ...seconds.keys()])].flatMap((id) => {
    const [first, second] = [firsts.get(id) ?? [], seconds.get(id) ?? []];
    const areaHa = Math.max(areaNotIn(first, second), areaNotIn(second, first));
    return areaHa > SAME_HA ? [{ id, first, second, areaHa }] : [];
  });
}
