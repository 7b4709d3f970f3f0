import { isSolved, type Outcome } from '../../optimise/outcome';
import { outlookFields } from './plan-sheets';
import { field, sheetOf, type Sheet, type Value } from './sheet';

/** One solve among several, with what sets it apart: its scenario, its criterion, its λ and so on. */
export interface Run {
  readonly labels: Readonly<Record<string, Value>>;
  readonly outcome: Outcome;
}

/** A row for each run, in real units. Those without a plan have only their status. */
export function runsSheet(name: string, runs: readonly Run[], silvicultures: readonly string[]): Sheet {
  const labels = Object.keys(runs.at(0)?.labels ?? {}).map((label) => field<Run>(label, (run) => run.labels[label]));
  const outlookOf = ({ outcome }: Run) => (isSolved(outcome) ? outcome.plan.outlook : undefined);
  return sheetOf(name, runs, [
    ...labels,
    field('status', (run) => run.outcome.status),
    ...outlookFields(silvicultures, outlookOf),
  ]);
}
