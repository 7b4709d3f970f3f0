import { cutTime } from '../forest/horizon';
import type { Settings } from '../forest/settings';

/** Some of a stand's area under one prescription. */
export interface Piece {
  /** An index into the forest's stands. */
  readonly stand: number;
  readonly silviculture: string;
  /** Periods with a final cut, counted from 1. */
  readonly cuts: readonly number[];
  readonly areaHa: number;
}

/** A piece whose final cuts may have been moved from their periods' cut times, to these years from today. */
export interface TimedPiece extends Piece {
  readonly cutTimes?: readonly number[];
}

export function cutTimesOf(settings: Settings, { cuts, cutTimes }: TimedPiece): readonly number[] {
  return cutTimes ?? cuts.map((period) => cutTime(settings, period));
}

/** What a plan was asked to meet. */
export interface Terms {
  readonly settings: Settings;
  readonly scenario: string;
  /** Even flow, equal age classes and unchanged stock, as equalities. */
  readonly strict: boolean;
  /** Whether the inventory goal had a say in the plan. */
  readonly aimsAtInventory: boolean;
}

/** For each stand its pieces, the largest first. */
export function piecesByStand(standCount: number, pieces: readonly Piece[]): Piece[][] {
  const byStand = Array.from({ length: standCount }, (): Piece[] => []);
  for (const piece of pieces) byStand[piece.stand].push(piece);
  for (const ofStand of byStand) if (ofStand.length > 1) ofStand.sort((a, b) => b.areaHa - a.areaHa);
  return byStand;
}
