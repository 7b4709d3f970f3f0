import type { Change, Remedy, Requirement } from '../../forest/remedy';
import type { Job } from '../job';
import type { Diagnosis } from '../outcome';
import { deadlockedStands, indispensableStands } from './clashing-stands';
import { fewest } from './fewest';
import { easedChances, floorReached } from './floor-remedies';
import { findHighestFloor, findUsableCrop } from './highest-floor';
import { laddersOf, type Ladder } from './ladders';
import { Trials, type Situation } from './trial';

const lifted = (ladders: readonly Ladder[]): Change[] => ladders.flatMap(({ rungs }) => rungs.slice(-1));
const unlocking = (stands: readonly string[]): Change => ({ kind: 'locks', stands, to: null });

/** Lifts each requirement in turn, and leaves it lifted if there is still no plan. What remains is the conflict. */
async function findConflict(trials: Trials, ladders: readonly Ladder[], check: 'divisible' | 'proof') {
  const spared = check === 'divisible' ? ladders.filter((ladder) => ladder.beyondDivisible) : [];
  for (const ladder of ladders) {
    if (!spared.includes(ladder) && !(await trials.hasPlan(lifted([...spared, ladder]), check))) spared.push(ladder);
  }
  const members = ladders.filter((ladder) => !spared.includes(ladder));
  const conflict: Requirement[] = [];
  for (const { requirement } of members) {
    if (requirement.kind !== 'locks') {
      conflict.push(requirement);
      continue;
    }
    const stillNoPlan = async (locked: string[]) => {
      const kept = new Set(locked);
      return !(await trials.hasPlan(
        [...lifted(spared), unlocking(requirement.stands.filter((id) => !kept.has(id)))],
        check,
      ));
    };
    conflict.push({ kind: 'locks', stands: await fewest(requirement.stands, stillNoPlan) });
  }
  return { members, conflict, spared: lifted(spared) };
}

/** The lowest rung that gives a plan along with `others`. Undefined when even the last does not. */
async function leastChange(trials: Trials, ladder: Ladder, others: Remedy): Promise<Change | undefined> {
  const { requirement, rungs } = ladder;
  const works = (change: Change, check: 'divisible' | 'search') => trials.hasPlan([...others, change], check);
  if (!(await works(rungs[rungs.length - 1], 'search'))) return undefined;
  if (requirement.kind === 'locks') {
    return unlocking(await fewest(requirement.stands, (stands) => works(unlocking(stands), 'search')));
  }
  const coefficients = requirement.kind === 'coneFloor' && trials.coefficientsWith(others);
  if (coefficients)
    return floorReached(
      coefficients.settings,
      (await findUsableCrop(trials.job, coefficients, trials.situation.strict)) ?? 0,
    );

  let [low, high] = [0, rungs.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (await works(rungs[middle], ladder.beyondDivisible ? 'search' : 'divisible')) high = middle;
    else low = middle + 1;
  }
  // Just where the divisible model first has a plan, the area rules may still leave none.
  for (let stride = 1; low < rungs.length - 1 && !(await works(rungs[low], 'search')); stride *= 2) low += stride;
  return rungs[Math.min(low, rungs.length - 1)];
}

/** For several conflicts at once: lift everything, put back all that can be, then tighten what could not. */
async function combinedRemedy(trials: Trials, ladders: readonly Ladder[]): Promise<Remedy | undefined> {
  let needed = [...ladders];
  if (!(await trials.hasPlan(lifted(needed), 'search'))) return undefined;
  for (const ladder of ladders) {
    const rest = needed.filter((other) => other !== ladder);
    if (await trials.hasPlan(lifted(rest), 'search')) needed = rest;
  }
  const changes = lifted(needed);
  for (const [index, ladder] of needed.entries()) {
    changes[index] = (await leastChange(trials, ladder, changes.toSpliced(index, 1))) ?? changes[index];
  }
  return changes;
}

/** Works out why there is no plan, and tells `report` each time that more is known. */
export async function diagnose(job: Job, situation: Situation, report: (diagnosis: Diagnosis) => void): Promise<void> {
  const { coefficients, strict } = situation;
  const trials = new Trials(job, situation);
  const ladders = laddersOf(situation);
  let diagnosis: Diagnosis = { conflict: [], remedies: [] };
  const extend = (more: Partial<Diagnosis>) => {
    report((diagnosis = { ...diagnosis, ...more }));
  };
  const offerAlone = async (ladder: Ladder) => {
    const change = await leastChange(trials, ladder, []);
    if (change) extend({ remedies: [...diagnosis.remedies, [change]] });
  };

  // The floor comes first: it is the usual cause, and the quickest to answer.
  const floorLadder = ladders.find(({ requirement }) => requirement.kind === 'coneFloor');
  const floor = floorLadder && (await findHighestFloor(job, coefficients, strict));
  if (floor && floor.highestKg < coefficients.settings.coneFloor) extend({ floor });
  if (floor && (await trials.hasPlan(lifted([floorLadder]), 'search'))) {
    const { settings } = coefficients;
    const cropKg = (await findUsableCrop(job, coefficients, strict)) ?? 0;
    extend({ remedies: [floorReached(settings, cropKg), ...easedChances(settings, cropKg)].map((change) => [change]) });
  }

  const check = (await trials.hasPlan([], 'divisible')) ? 'proof' : 'divisible';
  const { members, conflict, spared } = await findConflict(trials, ladders, check);
  const onNeighbours = members.map(({ beyondDivisible }) => beyondDivisible === 'neighbours');
  const clashing = onNeighbours.includes(true) ? trials.coefficientsWith(spared) : undefined;
  const naming = (stands?: readonly string[]) =>
    conflict.map((one, member) => (stands && onNeighbours[member] ? { ...one, stands } : one));
  const deadlocked = clashing && deadlockedStands(clashing);
  extend({ conflict: naming(deadlocked) });
  for (const ladder of members.toReversed()) if (ladder !== floorLadder) await offerAlone(ladder);
  const combined = diagnosis.remedies.length === 0 && (await combinedRemedy(trials, ladders));
  if (combined) extend({ remedies: [combined] });
  if (clashing && !deadlocked) extend({ conflict: naming(await indispensableStands(trials, clashing)) });
}
