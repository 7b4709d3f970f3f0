import type { Forest } from '../forest/forest';
import { isStrict } from '../optimise/outcome';
import { audit, type Plan } from '../plan/audit';
import type { Pin } from './project';

/** Undefined when the pin's areas do not meet its own inputs, as in a file that was edited by hand. */
export function reviewPin(
  forest: Forest,
  { settings, request, pieces }: Omit<Pin, 'source' | 'name'>,
): Plan | undefined {
  const terms = { settings, scenario: request.scenario, strict: isStrict(request.aim), aimsAtInventory: false };
  const result = audit(forest, terms, pieces);
  return result.ok ? result.plan : undefined;
}
