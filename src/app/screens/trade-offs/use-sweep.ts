import { useEffect, useState } from 'react';
import { withDivisibleArea } from '../../../forest/settings';
import { isSolved } from '../../../optimise/outcome';
import type { Outlook } from '../../../plan/outlook';
import type { Inputs } from '../../../project/project';
import { RANK } from '../../state/exploring';
import { useResults } from '../../state/results';
import { background } from '../../state/workers';
import type { Lever } from './levers';

export interface Sweep {
  readonly inputs: Inputs;
  readonly lever: Lever;
  readonly values: readonly number[];
  readonly keepFloor: boolean;
  /** One for each value that has been solved so far. */
  readonly results: readonly (Outlook | 'no plan' | 'no answer')[];
  readonly stop: AbortController;
  readonly running: boolean;
}

/** One sweep at a time. It is stopped, and no longer given, once the inputs that it was started from change. */
export function useSweep() {
  const inputs = useResults((results) => results.inputs);
  const [sweep, setSweep] = useState<Sweep | null>(null);
  const stop = sweep?.stop;
  const outdated = sweep !== null && sweep.inputs !== inputs;
  useEffect(() => {
    if (outdated) stop?.abort();
    return () => stop?.abort();
  }, [stop, outdated]);

  const start = async (lever: Lever, values: readonly number[], keepFloor: boolean) => {
    const own = new AbortController();
    const update = (change: (known: Sweep) => Partial<Sweep>) => {
      setSweep((known) => (known?.stop === own ? { ...known, ...change(known) } : known));
    };
    setSweep({ inputs, lever, values, keepFloor, results: [], stop: own, running: true });
    for (const value of values) {
      const { source, settings } = lever.setTo(value);
      const question = {
        settings: withDivisibleArea(keepFloor ? settings : { ...settings, coneFloor: 0 }),
        request: inputs.request,
      };
      const answer = await background.run('probe', question, {
        source,
        signal: own.signal,
        rank: () => RANK.onScreen,
        seconds: settings.timeLimit,
      });
      if (own.signal.aborted) break;
      const hasNoPlan = answer.status === 'infeasible' || answer.status === 'refused';
      const result = isSolved(answer) ? answer.plan.outlook : hasNoPlan ? 'no plan' : 'no answer';
      update(({ results }) => ({ results: [...results, result] }));
    }
    update(() => ({ running: false }));
  };
  return { sweep: outdated ? null : sweep, start };
}
