import type { Stand } from '../forest/forest';
import { cutTime, horizonYears, periodAt } from '../forest/horizon';
import { entriesOf, type Settings } from '../forest/settings';
import { cutAgesOf } from './group-terms';

/** The periods with a final cut, rising, counted from 1. */
export type CutList = readonly number[];

/** All that a stand's cut lists depend on. */
export type CutConditions = Pick<Stand, 'age' | 'deadlineAge' | 'harvestable' | 'locks' | 'otherSpecies'>;

interface Choices {
  readonly nextCuts: readonly number[];
  readonly mayStand: boolean;
}

/** Whether any entry of a final cut in this period falls in a barred one. Past the horizon nothing is felled. */
function isBarred(period: number, noCutIn: readonly number[], settings: Settings): boolean {
  const periodOf = (after: number) => periodAt(settings, cutTime(settings, period) + after);
  return noCutIn.some(
    (barred) => barred <= settings.periods && entriesOf(settings).some(({ after }) => periodOf(after) === barred),
  );
}

/** What may happen to the crop that follows the cut of period `after`, 0 being the crop standing today. */
function choicesAfter(
  stand: CutConditions,
  settings: Settings,
  ages: ReturnType<typeof cutAgesOf>,
  after: number,
): Choices {
  const { age, harvestable, locks } = stand;
  const required = Math.min(...locks.cutIn.filter((period) => period > after));
  if (!harvestable) return { nextCuts: [], mayStand: required === Infinity };

  const limit = after === 0 ? ages.oldestToday : ages.oldest;
  const born = after === 0 ? -age : cutTime(settings, after);
  const nextCuts: number[] = [];
  for (let period = after + 1; period <= Math.min(settings.periods, required); period++) {
    const ageAtCut = cutTime(settings, period) - born;
    const ripe = ageAtCut >= ages.youngest && ageAtCut <= limit;
    if (ripe && !isBarred(period, locks.noCutIn, settings)) nextCuts.push(period);
  }
  return { nextCuts, mayStand: required === Infinity && horizonYears(settings) - born <= limit };
}

/** Every step that can still be completed, and how many lists there are in all. */
function explore(stand: CutConditions, settings: Settings): { steps: Choices[]; count: number } {
  const steps: Choices[] = [];
  const counts: number[] = [];
  const ages = cutAgesOf(settings, stand);
  for (let after = settings.periods; after >= 0; after--) {
    const { nextCuts, mayStand } = choicesAfter(stand, settings, ages, after);
    steps[after] = { mayStand, nextCuts: nextCuts.filter((period) => counts[period] > 0) };
    counts[after] = nextCuts.reduce((sum, period) => sum + counts[period], mayStand ? 1 : 0);
  }
  return { steps, count: counts[0] };
}

/** By the period of the last cut, 0 being today's crop: the next cuts that keep the rotations and the locks to the end. */
export function nextSteps(stand: CutConditions, settings: Settings): readonly Choices[] {
  return explore(stand, settings).steps;
}

/** Counts without listing: short rotations can give more lists than memory holds. */
export function countCutLists(stand: CutConditions, settings: Settings): number {
  return explore(stand, settings).count;
}

export function listCutLists(stand: CutConditions, settings: Settings): CutList[] {
  const { steps } = explore(stand, settings);
  const lists: CutList[] = [];
  const extend = (cuts: CutList): void => {
    const { nextCuts, mayStand } = steps[cuts.at(-1) ?? 0];
    if (mayStand) lists.push(cuts);
    for (const period of nextCuts) extend([...cuts, period]);
  };
  extend([]);
  return lists;
}

/** Answers once for all stands of the same age, locks and species. */
export function sharedByAlikeStands<Answer>(ask: (stand: CutConditions) => Answer): (stand: CutConditions) => Answer {
  const answers = new Map<string, Answer>();
  return (stand) => {
    const key = `${stand.age} ${stand.deadlineAge ?? ''} ${stand.harvestable} ${stand.locks.cutIn.join()} ${stand.locks.noCutIn.join()} ${stand.otherSpecies}`;
    const answer = answers.get(key) ?? ask(stand);
    answers.set(key, answer);
    return answer;
  };
}
