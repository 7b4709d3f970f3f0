import { periodAt } from '../../../../forest/horizon';
import type { Settings } from '../../../../forest/settings';
import { columnTexts } from '../../../../messages/columns';
import { capitalised } from '../../../../messages/language';
import { operationText } from '../../../../messages/terms';
import { periodLabel } from '../../../../messages/years';
import type { Work } from '../../../../plan/calendar';
import { programmeYears, type Job } from '../../../../plan/programme/jobs';
import { DataTable, type TableColumn } from '../../../shared/parts/DataTable';
import { useText, useVoice } from '../../../state/language';
import { useProject } from '../../../state/project-store';
import { whyTexts } from './text';

interface Row extends Pick<Job, 'operation' | 'silvicultures' | 'areaHa' | 'volumeM3' | 'cost' | 'income'> {
  readonly when: string;
}

interface Props {
  /** With the stand's cuts in their programme years, if it has `jobs`. */
  readonly works: readonly Work[];
  readonly jobs: readonly Job[] | undefined;
  readonly settings: Settings;
}

/** The programme's jobs in their years, and the later work by its period. */
function rowsOf({ works, jobs, settings }: Props, startYear: number): Row[] {
  const isProgrammed = (work: Work) =>
    jobs !== undefined &&
    (work.time < programmeYears(settings) ||
      jobs.some(
        ({ time, operation, silvicultures }) =>
          time === work.time && operation === work.operation && silvicultures.includes(work.piece.silviculture),
      ));
  return [
    ...(jobs ?? []).map((job) => ({ ...job, when: String(startYear + job.time) })),
    ...works
      .filter((work) => !isProgrammed(work))
      .map(({ piece, ...work }) => ({
        ...work,
        when: periodLabel(settings, startYear, periodAt(settings, work.time)),
        silvicultures: [piece.silviculture],
        areaHa: piece.areaHa,
      })),
  ];
}

export function WorkTable(props: Props) {
  const voice = useVoice();
  const labels = useText(columnTexts).columns;
  const startYear = useProject((project) => project.startYear);
  const words: TableColumn<Row>[] = [
    { label: whyTexts(voice).when, cell: (row) => <span className="unbreakable">{row.when}</span> },
    {
      label: labels.operation,
      cell: (row) => `${capitalised(operationText(voice, row.operation))} (${row.silvicultures.join(', ')})`,
    },
  ];
  const amounts = [
    { label: labels.area_ha, decimals: 1, value: (row: Row) => row.areaHa },
    { label: labels.volume_m3, decimals: 0, value: (row: Row) => row.volumeM3 },
    { label: labels.net_income, decimals: 0, value: (row: Row) => row.income - row.cost },
  ];
  const figures = amounts.map(({ label, decimals, value }) => ({
    label,
    numeric: true,
    cell: (row: Row) => (value(row) === 0 ? '' : voice.fixed(value(row), decimals)),
  }));
  return <DataTable rows={rowsOf(props, startYear)} columns={[...words, ...figures]} />;
}
