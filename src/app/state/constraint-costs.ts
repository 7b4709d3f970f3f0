import { isStrict, type Request } from '../../optimise/outcome';
import { useProject } from './project-store';
import { useAnswer } from './questions';
import { useResults, type Results } from './results';

export const hasCosts = ({ noPlan, findings: { settings } }: Results) =>
  noPlan === null && (settings.coneFloor > 0 || settings.rules.length > 0);

export function useConstraintCosts() {
  const settings = useResults((results) => results.findings.settings);
  const scenario = useProject((project) => project.request.scenario);
  const strict = useProject((project) => isStrict(project.request.aim));
  const due = useResults((results) => results.working === null && hasCosts(results));
  const request: Request = { scenario, aim: { kind: 'criterion', criterion: 'npv', strict } };
  return useAnswer('constraintCosts', due ? { key: JSON.stringify(request), input: { settings, request } } : null);
}
