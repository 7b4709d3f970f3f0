import { useMemo } from 'react';
import type { PlanFormat } from '../../../files/export/formats';
import { adoptedSheet, progressSheet } from '../../../files/export/work-sheets';
import { adoptionInForce } from '../../../project/adopt';
import { useProgramme } from '../../state/programme';
import { useProject } from '../../state/project-store';
import { finalPlan, useResults } from '../../state/results';
import type { Exportable } from './ExportButton';

/** What to ask of an `ExportButton` for the plan on screen. Null until that has its programme, which every format holds. */
export function usePlanExport(): (format: PlanFormat, only?: string) => Exportable | null {
  const project = useProject();
  const solved = useResults(finalPlan)?.solved;
  const { programme, current } = useProgramme();
  const adoption = adoptionInForce(project);
  // The pinned plans are no part of any export, and can be large.
  return (format, only) =>
    solved && current
      ? { kind: 'plan', format, only, project: { ...project, pins: [], adoption: null }, solved, programme, adoption }
      : null;
}

/** The adopted programme with its columns to fill in, or planned against done. Null if none is adopted. */
export function useAdoptedExport(): (table: 'programme' | 'progress', format: 'csv' | 'xlsx') => Exportable | null {
  const adoption = useProject((project) => project.adoption);
  const earlier = useProject((project) => project.earlier);
  const sheets = useMemo(
    () => adoption && { programme: adoptedSheet(adoption), progress: progressSheet({ adoption, earlier }) },
    [adoption, earlier],
  );
  return (table, format) => sheets && { kind: 'sheet', sheet: sheets[table], format };
}
