import { TABLE_KINDS } from '../../forest/answers';
import { gapOf, isSolved, type Outcome, type Request } from '../../optimise/outcome';
import type { Register } from '../../project/register';

/** The content of summary.json. Its keys are a contract with people's scripts. */
export function summaryOf(
  request: Request,
  outcome: Outcome,
  land: Pick<Register, 'leftOut' | 'filesRead'>,
): Record<string, unknown> {
  const leftOut = land.leftOut.map(({ id, areaHa, reason, detail }) => ({ stand: id, areaHa, reason, detail }));
  const unusedColumns = TABLE_KINDS.flatMap((table) =>
    (land.filesRead[table]?.unused ?? []).map((column) => ({ table, column })),
  );
  return { ...resultOf(request, outcome), leftOut, unusedColumns };
}

function resultOf({ scenario, aim }: Request, outcome: Outcome) {
  const { kind, ...ofAim } = aim;
  const asked = kind === 'classic' ? { classic: true } : ofAim;
  const head = { status: outcome.status, scenario, ...asked };
  if (isSolved(outcome)) {
    const { objective, bound, goalScales, plan } = outcome;
    const { totals, silvicultures } = plan.outlook;
    const hectares = Object.fromEntries(silvicultures.map(({ name, areaHa }) => [name, areaHa]));
    const warnings = plan.warnings.map(({ code }) => code);
    return { ...head, objective, bound, gap: gapOf(outcome), ideals: goalScales?.ideals, totals, hectares, warnings };
  }
  if (outcome.status !== 'infeasible') return head;
  const { floor, conflict, remedies } = outcome;
  return { ...head, highestFloor: floor?.highestKg, limitingYears: floor?.limitingYears, conflict, remedies };
}
