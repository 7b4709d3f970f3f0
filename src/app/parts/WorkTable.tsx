import { columnTexts } from '../../messages/columns';
import { capitalised } from '../../messages/language';
import { operationText } from '../../messages/terms';
import type { Work } from '../../plan/calendar';
import { sumOf } from '../../plan/outlook';
import { DataTable, type TableColumn } from './DataTable';
import { useText, useVoice } from '../state/language';
import { useProject } from '../state/project-store';

interface Props {
  readonly works: readonly Work[];
  /** Where the work of several stands is listed. */
  readonly standOf?: (work: Work) => string;
  /** Asks for a last row of totals, under this name. */
  readonly totalLabel?: string;
}

export function WorkTable({ works, standOf, totalLabel }: Props) {
  const voice = useVoice();
  const labels = useText(columnTexts).columns;
  const startYear = useProject((project) => project.startYear);
  const words: TableColumn<Work>[] = [
    { label: labels.year, cell: (work) => startYear + work.time },
    ...(standOf ? [{ label: labels.stand, cell: standOf }] : []),
    {
      label: labels.operation,
      cell: (work) => `${capitalised(operationText(voice, work.operation))} (${work.piece.silviculture})`,
    },
  ];
  const amounts = [
    { label: labels.area_ha, decimals: 1, value: (work: Work) => work.piece.areaHa },
    { label: labels.volume_m3, decimals: 0, value: (work: Work) => work.volumeM3 },
    { label: labels.net_income, decimals: 0, value: (work: Work) => work.income - work.cost },
  ];
  const figures = amounts.map(({ label, decimals, value }) => ({
    label,
    numeric: true,
    cell: (work: Work) => (value(work) === 0 ? '' : voice.fixed(value(work), decimals)),
  }));
  const sums = amounts.map(({ decimals, value }) => voice.fixed(sumOf(works, value), decimals));
  const totals = totalLabel === undefined ? undefined : [totalLabel, ...words.slice(1).map(() => ''), ...sums];
  return <DataTable rows={works} columns={[...words, ...figures]} totals={totals} />;
}
