import type { PlanFormat } from '../../../files/export/formats';
import { useProgramme } from '../../state/programme';
import { useProject } from '../../state/project-store';
import { finalPlan, useResults } from '../../state/results';
import type { Exportable } from './ExportButton';

/** What to ask of an `ExportButton` for the plan on screen. Null until that has its programme, which every format holds. */
export function usePlanExport(): (format: PlanFormat, only?: string) => Exportable | null {
  const project = useProject();
  const solved = useResults(finalPlan)?.solved;
  const { programme, current } = useProgramme();
  // The pinned plans are no part of any export, and can be large.
  return (format, only) =>
    solved && current ? { kind: 'plan', format, only, project: { ...project, pins: [] }, solved, programme } : null;
}
