import { coefficientsOf, type Coefficients } from '../../prescriptions/coefficients';
import { findDeadlock } from '../openings/deadlock';
import { OpeningRules } from '../openings/opening-rules';
import { Stagger } from '../openings/stagger';
import { Timings } from '../openings/timings';
import { fewest } from './fewest';
import type { Trials } from './trial';

/** Each stand named takes several proofs. In a larger forest the answer would also be too long a list to act on. */
const MOST_STANDS_TO_SIFT = 150;

/** The ids of a few stands whose own rotations and locks leave them no way to keep the neighbours rule. */
export function deadlockedStands(coefficients: Coefficients): string[] | undefined {
  const timings = new Timings(new OpeningRules(coefficients));
  const homeless = new Stagger(timings).fill(new Float64Array(timings.stand.length));
  return findDeadlock(timings, homeless)?.map((stand) => coefficients.catalogue.forest.stands[stand].id);
}

/** Where the rule clashes with what is asked of the whole forest: stands among which it alone would leave no plan. */
export async function indispensableStands(trials: Trials, { catalogue, settings }: Coefficients) {
  const { forest } = catalogue;
  const { stands, borders } = forest;
  if (!borders || stands.length > MOST_STANDS_TO_SIFT) return undefined;
  const leaveNoPlan = async (ids: string[]) => {
    const pairs = borders.pairs.filter((pair) => pair.every((id) => ids.includes(id)));
    const among = { ...catalogue, forest: { ...forest, borders: { ...borders, pairs } } };
    return !(await trials.hasPlanWith(coefficientsOf(among, settings), 'proof'));
  };
  return fewest(
    stands.map(({ id }) => id),
    leaveNoPlan,
  );
}
