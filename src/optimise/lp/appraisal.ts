import { priceAll } from '../../prescriptions/pricing';
import type { Program } from '../model/program';

/** What one set of dual prices says about every prescription. */
export interface Appraisal {
  readonly duals: Float64Array;
  /** No plan does better. It is the Lagrangian bound, so it holds for any duals, and with any rule on areas. */
  readonly bound: number;
  /** A plan that gives a share s of its stand to a prescription is at least s · loss above the bound. */
  readonly loss: Float64Array;
  /** For each stand, a prescription with no loss. */
  readonly choice: Int32Array;
}

/**
 * `allowed` marks the prescriptions to consider, where not all are; the others get an infinite loss. A `spent` appraisal
 * gives up its memory, since a new array in every round keeps the garbage collector busy.
 */
export function appraise(program: Program, duals: Float64Array, allowed?: Uint8Array, spent?: Appraisal): Appraisal {
  const { coefficients, rows, variableUnits, objective } = program;
  const { count, firstOfStand, standAreaHa } = coefficients.catalogue;
  const prices = new Float64Array(coefficients.layout.count + variableUnits.length);
  let bound = objective.constant;
  for (const [index, coefficient] of objective.terms) prices[index] += coefficient;
  rows.forEach(({ terms, min, max, under, over }, row) => {
    const dual = duals[row];
    const limit = dual > 0 ? min : max;
    if (dual === 0 || !Number.isFinite(limit)) return;
    bound += dual * limit;
    for (const [index, coefficient] of terms) prices[index] -= dual * coefficient;
    if (under !== undefined) prices[under] -= dual;
    if (over !== undefined) prices[over] += dual;
  });
  // A solver's duals leave a variable's price below zero only by rounding; this takes that much off the bound.
  variableUnits.forEach(
    (unit, variable) => (bound += unit * Math.min(0, prices[coefficients.layout.count + variable])),
  );

  const loss = spent?.loss ?? new Float64Array(count);
  priceAll(coefficients, prices, loss);
  if (allowed) barOthers(allowed, loss);
  const choice = new Int32Array(standAreaHa.length);
  bound += takeLeast(firstOfStand, loss, choice);
  return { duals, bound, loss, choice };
}

function barOthers(allowed: Uint8Array, costs: Float64Array): void {
  for (let at = 0; at < costs.length; at++) if (!allowed[at]) costs[at] = Infinity;
}

/** Puts each stand's cheapest prescription in `choice`, takes its cost off all of theirs, and returns the sum taken. */
function takeLeast(firstOfStand: Int32Array, costs: Float64Array, choice: Int32Array): number {
  let sum = 0;
  for (let stand = 0; stand < choice.length; stand++) {
    const first = firstOfStand[stand];
    const end = firstOfStand[stand + 1];
    let best = first;
    for (let at = first + 1; at < end; at++) if (costs[at] < costs[best]) best = at;
    const least = costs[best];
    for (let at = first; at < end; at++) costs[at] -= least;
    choice[stand] = best;
    sum += least;
  }
  return sum;
}

/** The key at this place in rising order. Keys that are too high for it are dropped as they come, and never sorted. */
function keyAtRank(keys: Float64Array, rank: number): number {
  if (rank >= keys.length) return Infinity;
  const kept = new Float64Array(Math.min(keys.length, 4 * (rank + 1)));
  let size = 0;
  let limit = Infinity;
  for (let at = 0; at < keys.length; at++) {
    const key = keys[at];
    if (key >= limit) continue;
    if (size === kept.length) {
      limit = kept.sort()[rank];
      size = rank + 1;
    }
    kept[size++] = key;
  }
  return size > rank ? kept.subarray(0, size).sort()[rank] : Infinity;
}

/** The `count` prescriptions with the least finite key, and the least key among the rest. */
export function leastBy(keys: Float64Array, count: number): { chosen: number[]; threshold: number } {
  const threshold = keyAtRank(keys, count);
  const chosen: number[] = [];
  const tied: number[] = [];
  for (let at = 0; at < keys.length; at++) {
    if (keys[at] < threshold) chosen.push(at);
    else if (keys[at] === threshold && threshold < Infinity) tied.push(at);
  }
  // Ties are taken evenly through the forest, or they would all come from its first few stands.
  const places = count - chosen.length;
  for (let place = 0; place < places && tied.length > 0; place++) {
    chosen.push(tied[Math.floor((place * tied.length) / places)]);
  }
  return { chosen, threshold };
}
