import type { Adoption, WorkDone } from './adoption';

export type Operation = Pick<WorkDone, 'kind' | 'operation'>;

/** All the work that can be recorded: the plan's own jobs, anything on its curves, and the general names. */
export function operationsOf({ jobs, plan }: Adoption): Operation[] {
  const kinds = new Map<string, WorkDone['kind']>(jobs.map(({ operation, kind }) => [operation, kind]));
  for (const set of plan.forest.yields.curves.values())
    for (const { operations, thinningM3Ha, removalM3Ha } of set.values())
      operations.forEach((name, row) => {
        if (name !== '' && !kinds.has(name))
          kinds.set(name, thinningM3Ha[row] > (removalM3Ha?.[row] ?? 0) ? 'thinning' : 'tending');
      });
  for (const [name, kind] of [...kinds])
    if (kind === 'tending') for (const one of name.split(', ')) kinds.set(one, kinds.get(one) ?? kind);
  for (const kind of ['final cut', 'removal cut', 'thinning', 'tending', 'loss'] as const)
    kinds.set(kind, kinds.get(kind) ?? kind);
  return [...kinds].map(([operation, kind]) => ({ operation, kind }));
}
