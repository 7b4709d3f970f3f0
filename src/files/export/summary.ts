import { TABLE_KINDS } from '../../forest/answers';
import { gapOf, isSolved, type Outcome, type Request } from '../../optimise/outcome';
import { speciesApart } from '../../plan/outlook';
import { stockOf } from '../../plan/warnings';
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
    const species = speciesApart(plan.outlook).map((own) => {
      const { npv, timber, cones, flow } = own.totals;
      const { initialM3: todayM3, endM3 } = stockOf(own);
      return { name: own.name, areaHa: own.areaHa, npv, timber, cones, flow, todayM3, endM3 };
    });
    const proof = { objective, bound, gap: gapOf(outcome), ideals: goalScales?.ideals };
    return { ...head, ...proof, totals, hectares, warnings, ...(species.length > 0 && { species }) };
  }
  if (outcome.status !== 'infeasible') return head;
  const { floor, conflict, remedies } = outcome;
  return { ...head, highestFloor: floor?.highestKg, limitingYears: floor?.limitingYears, conflict, remedies };
}
