import { columnTexts } from '../../../../messages/columns';
import { capitalised } from '../../../../messages/language';
import { operationText } from '../../../../messages/terms';
import type { Work } from '../../../../plan/calendar';
import { DataTable, type TableColumn } from '../../../shared/parts/DataTable';
import { useText, useVoice } from '../../../state/language';
import { useProject } from '../../../state/project-store';

export function WorkTable({ works }: { readonly works: readonly Work[] }) {
  const voice = useVoice();
  const labels = useText(columnTexts).columns;
  const startYear = useProject((project) => project.startYear);
  const words: TableColumn<Work>[] = [
    { label: labels.year, cell: (work) => startYear + work.time },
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
  return <DataTable rows={works} columns={[...words, ...figures]} />;
}
