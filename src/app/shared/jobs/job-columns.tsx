import type { Stand } from '../../../forest/forest';
import { speciesAmong, speciesOfStand } from '../../../forest/species';
import { columnTexts } from '../../../messages/columns';
import { capitalised, type Voice } from '../../../messages/language';
import { speciesLabel } from '../../../messages/species';
import { operationText } from '../../../messages/terms';
import { sumOf } from '../../../plan/outlook';
import type { Job } from '../../../plan/programme/jobs';
import type { SortableColumn } from '../parts/LongTable';
import { jobTexts } from './text';

export interface JobColumn extends SortableColumn<Job> {
  readonly total?: (jobs: readonly Job[]) => string;
}

/** The columns that the screen, the field sheet and the report choose from. `block` is a list of one, or of none. */
export function jobColumns(voice: Voice, stands: readonly Stand[], startYear: number) {
  const labels = columnTexts(voice).columns;
  const words = (label: string, width: number, text: (job: Job) => string): JobColumn => ({
    ...{ label, width },
    sortBy: text,
    cell: text,
  });
  const amount = (label: string, decimals: number, value: (job: Job) => number): JobColumn => ({
    ...{ label, width: 19, numeric: true, sortBy: value },
    cell: (job) => (value(job) === 0 ? '' : voice.fixed(value(job), decimals)),
    total: (jobs) => voice.fixed(sumOf(jobs, value), decimals),
  });
  const area = amount(labels.area_ha, 1, (job) => job.areaHa);
  const areaOfStand = (job: Job) => {
    const [own, whole] = [job.areaHa, stands[job.standIndex].areaHa].map((ha) => voice.fixed(ha, 1));
    return own === whole ? own : `${own} ${jobTexts(voice).partOf(whole)}`;
  };
  return {
    year: words(labels.year, 10, ({ time }) => String(startYear + time)),
    stand: words(labels.stand, 16, ({ stand }) => stand),
    block: stands.some(({ block }) => block) ? [words(labels.block, 13, (job) => stands[job.standIndex].block)] : [],
    species:
      speciesAmong(stands).length > 1
        ? [words(labels.species, 23, (job) => speciesLabel(voice, speciesOfStand(stands[job.standIndex])))]
        : [],
    operation: words(
      labels.operation,
      40,
      ({ operation, silvicultures }) => `${capitalised(operationText(voice, operation))} (${silvicultures.join(', ')})`,
    ),
    area: { ...area, cell: areaOfStand },
    volume: amount(labels.volume_m3, 0, (job) => job.volumeM3),
    net: amount(labels.net_income, 0, (job) => job.income - job.cost),
  };
}

export function totalsRow(voice: Voice, columns: readonly JobColumn[], jobs: readonly Job[]): string[] {
  return [jobTexts(voice).total, ...columns.slice(1).map(({ total }) => total?.(jobs) ?? '')];
}
