import { addMeasures } from '../../prescriptions/coefficients';
import { solutionAt, type Solution } from '../lp/restricted-model';
import type { Incumbent } from './incumbent';
import type { Job } from '../job';
import { sumTerms, type Program, type Row } from '../model/program';
import { randomNumbers } from './random';

/** What a unit of breach in a hard row costs, in units of the objective. */
const BREACH_PENALTY = 1;
const MOVES_PER_CHECKPOINT = 20_000;
/** One move in this many changes a single stand; the rest change two. */
const SINGLE_MOVE_EVERY = 3;
const COUNTER_MOVE_TRIES = 16;

/**
 * The program's objective as a quick function of its rows' levels, with breaches penalised. It is `evaluate`, with the
 * measures already summed and everything in flat arrays, since it runs millions of times a second.
 */
function penalisedObjective(program: Program, rows: readonly Row[]): (levels: Float64Array) => number {
  const first = program.coefficients.layout.count;
  const sums = [...rows, program.objective].map(({ terms }) => terms.filter(([index]) => index >= first));
  const termEnd = Int32Array.from(sums, (_, row) => sums.slice(0, row + 1).flat().length);
  const termVariable = Int32Array.from(sums.flat(), ([index]) => index - first);
  const termFactor = Float64Array.from(sums.flat(), ([, factor]) => factor);
  const min = Float64Array.from(rows, (row) => row.min);
  const max = Float64Array.from(rows, (row) => row.max);
  const under = Int32Array.from(rows, (row) => (row.under ?? -1) - first);
  const over = Int32Array.from(rows, (row) => (row.over ?? -1) - first);
  const penalty = Float64Array.from(rows, (row) => (BREACH_PENALTY * program.objective.unit) / row.unit);
  const variables = new Float64Array(program.variableUnits.length);
  const count = rows.length;

  return (levels) => {
    for (let variable = 0; variable < variables.length; variable++) variables[variable] = 0;
    let value = levels[count];
    let term = 0;
    for (let row = 0; row < count; row++) {
      let level = levels[row];
      for (; term < termEnd[row]; term++) level += termFactor[term] * variables[termVariable[term]];
      const short = level < min[row];
      const excess = short ? min[row] - level : level - max[row];
      if (excess <= 0) continue;
      const variable = short ? under[row] : over[row];
      if (variable < 0) value += penalty[row] * excess;
      else if (excess > variables[variable]) variables[variable] = excess;
    }
    for (; term < termEnd[count]; term++) value += termFactor[term] * variables[termVariable[term]];
    return value + program.objective.constant;
  };
}

export interface Annealing {
  /** Each stand's prescription at the start. */
  readonly start: Int32Array;
  readonly candidates: Iterable<number>;
  readonly activeRows: Set<number>;
  readonly moves: number;
  /** In units of the objective. */
  readonly temperatures: readonly [first: number, last: number];
  readonly seed: number;
}

function solutionOf(program: Program, choice: Int32Array): Solution {
  const shares = new Float64Array(program.coefficients.catalogue.count);
  for (const prescription of choice) shares[prescription] = 1;
  return solutionAt(program, shares);
}

/**
 * Simulated annealing for plans that give each stand one prescription. There, evening out a dozen sums at once is a
 * matter of finding lucky combinations, and trying millions beats reasoning about a few thousand.
 */
export async function anneal(job: Job, incumbent: Incumbent, annealing: Annealing): Promise<void> {
  const { program } = incumbent;
  const { coefficients } = program;
  const { stand: standOf, standAreaHa, cuts } = coefficients.catalogue;
  const { start, activeRows, moves, temperatures } = annealing;
  const rows = program.rows.filter((row, index) => !row.lazy || activeRows.has(index));
  const width = rows.length + 1;
  const scratch = new Float64Array(coefficients.layout.count + program.variableUnits.length);
  const levelsOfScratch = () => [...rows, program.objective].map(({ terms }) => sumTerms(terms, scratch));

  const wanted = [...annealing.candidates];
  const options = Int32Array.from(new Set([...wanted, ...wanted.map((at) => start[standOf[at]])]));
  const optionStand = options.map((prescription) => standOf[prescription]);
  const optionLevels = new Float64Array(options.length * width);
  const taken = new Int32Array(start.length).fill(-1);
  options.forEach((prescription, option) => {
    addMeasures(coefficients, prescription, standAreaHa[standOf[prescription]], scratch.fill(0));
    optionLevels.set(levelsOfScratch(), option * width);
    if (start[standOf[prescription]] === prescription) taken[standOf[prescription]] = option;
  });
  scratch.set(solutionOf(program, start).measures);
  const levels = Float64Array.from(levelsOfScratch());
  const trial = levels.slice();

  const firstCut = options.map((prescription) => cuts[prescription][0] ?? 0);
  const byFirstCut = Array.from({ length: coefficients.settings.periods + 1 }, (_, period) =>
    Int32Array.from(options.keys()).filter((option) => firstCut[option] === period),
  );
  const valueOf = penalisedObjective(program, rows);
  const random = randomNumbers(annealing.seed);
  let least = incumbent.value;
  let best: Int32Array | undefined;

  /** A second change that refills the period which the first empties, and if it can, empties the one it fills. */
  const counterMove = (from: number, to: number): number => {
    const refills = byFirstCut[from === to ? (random() * byFirstCut.length) | 0 : from];
    let option = -1;
    for (let tries = 0; tries < COUNTER_MOVE_TRIES && refills.length > 0; tries++) {
      option = refills[(random() * refills.length) | 0];
      const was = taken[optionStand[option]];
      if (was !== option && firstCut[was] === (from === to ? firstCut[option] : to)) break;
    }
    return option;
  };

  const wander = (temperature: number) => {
    let value = valueOf(levels);
    for (let move = 0; move < MOVES_PER_CHECKPOINT; move++) {
      const one = (random() * options.length) | 0;
      const oneWas = taken[optionStand[one]];
      if (one === oneWas) continue;
      const other = move % SINGLE_MOVE_EVERY === 0 ? -1 : counterMove(firstCut[oneWas], firstCut[one]);
      const paired = other >= 0 && optionStand[other] !== optionStand[one];
      const gained = one * width;
      const lost = oneWas * width;
      const alsoGained = paired ? other * width : 0;
      const alsoLost = paired ? taken[optionStand[other]] * width : 0;
      for (let row = 0; row < width; row++) {
        const change = optionLevels[gained + row] - optionLevels[lost + row];
        trial[row] = levels[row] + change + (optionLevels[alsoGained + row] - optionLevels[alsoLost + row]);
      }
      const tried = valueOf(trial);
      const rise = (tried - value) / temperature;
      if (rise > 0 && (rise > 15 || random() > Math.exp(-rise))) continue;
      levels.set(trial);
      value = tried;
      taken[optionStand[one]] = one;
      if (paired) taken[optionStand[other]] = other;
      if (value < least) [least, best] = [value, taken.slice()];
    }
  };

  const [hot, cold] = temperatures;
  for (let done = 0; done < moves && !incumbent.settled && options.length > 0; done += MOVES_PER_CHECKPOINT) {
    await job.checkpoint();
    wander(hot * (cold / hot) ** (done / moves));
    if (!best) continue;
    const solution = solutionOf(
      program,
      best.map((option, stand) => (option < 0 ? start[stand] : options[option])),
    );
    best = undefined;
    if (incumbent.offer(solution)) continue;
    least = incumbent.value;
    scratch.set(solution.measures);
    program.rows.forEach((row, index) => {
      if (row.lazy && sumTerms(row.terms, scratch) < row.min) activeRows.add(index);
    });
  }
}
