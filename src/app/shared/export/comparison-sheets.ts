import { runsSheet, type Run } from '../../../files/export/comparison-sheets';
import type { Sheet } from '../../../files/export/sheet';
import { CRITERIA } from '../../../forest/settings';
import { scenariosIn, silviculturesOf } from '../../../growth/source';
import { lambdaAt, STOPS } from '../../../optimise/frontier/frontier';
import type { Aim } from '../../../optimise/outcome';
import { lookUp, requestKey } from '../../state/findings';
import { optimisedRequest } from '../../state/project-store';
import { finalPlan, type Results } from '../../state/results';

/** The data behind Compare and Trade-offs, as far as they have been solved for the present inputs. */
export function comparisonSheets(results: Results): Sheet[] {
  const { findings, inputs } = results;
  const sheet = (name: string, aims: readonly (readonly [Aim, Run['labels']])[]) => {
    const runs = scenariosIn(inputs.source, inputs.settings).flatMap((scenario) =>
      aims.flatMap(([aim, labels]): Run[] => {
        const known = lookUp(findings, { scenario, aim });
        const onScreen = requestKey({ scenario, aim }) === requestKey(inputs.request);
        const outcome = onScreen ? finalPlan(results)?.solved : known.settled && known.outcome;
        return outcome ? [{ labels: { scenario, ...labels }, outcome }] : [];
      }),
    );
    return runs.length > 1 ? [runsSheet(name, runs, silviculturesOf(inputs.source))] : [];
  };
  return [
    ...sheet('compare', [[optimisedRequest(inputs.request).aim, {}]]),
    ...sheet(
      'slider',
      STOPS.map(lambdaAt).map((lambda) => [{ kind: 'goals', lambda }, { lambda }]),
    ),
    ...sheet(
      'payoff',
      CRITERIA.map((criterion) => [{ kind: 'criterion', criterion, strict: false }, { optimised: criterion }]),
    ),
  ];
}
