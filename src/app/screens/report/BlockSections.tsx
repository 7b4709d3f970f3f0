import type { Settings } from '../../../forest/settings';
import { columnTexts } from '../../../messages/columns';
import { terms } from '../../../messages/terms';
import { periodLabel } from '../../../messages/years';
import { harvestM3, sumOf, type BlockOutlook, type PeriodOutlook } from '../../../plan/outlook';
import { chartTexts } from '../../shared/charts/text';
import { DataTable, type TableColumn } from '../../shared/parts/DataTable';
import { ageClassLabels } from '../../shared/parts/labels';
import { useText, useVoice } from '../../state/language';
import { useProject } from '../../state/project-store';
import { Section } from './Section';
import { reportTexts } from './text';

interface Props {
  readonly blocks: readonly BlockOutlook[];
  readonly settings: Settings;
}

function AllowableCuts({ blocks, settings }: Props) {
  const voice = useVoice();
  const t = useText(reportTexts);
  const words = useText(chartTexts);
  const labels = useText(columnTexts).columns;
  const startYear = useProject((project) => project.startYear);
  const yearly = (periods: readonly PeriodOutlook[], m3: (period: PeriodOutlook) => number) =>
    sumOf(periods, m3) / (periods.length * settings.periodYears);
  const cutsIn = (title: string, periodsOf: (block: BlockOutlook) => readonly PeriodOutlook[]) => {
    const amounts = [
      { label: labels.area_ha, decimals: 1, value: (block: BlockOutlook) => block.areaHa },
      {
        label: words.finalCuts,
        decimals: 0,
        value: (block: BlockOutlook) => yearly(periodsOf(block), (period) => period.finalCutM3),
      },
      {
        label: words.thinnings,
        decimals: 0,
        value: (block: BlockOutlook) => yearly(periodsOf(block), (period) => period.thinningM3),
      },
      { label: t.total, decimals: 0, value: (block: BlockOutlook) => yearly(periodsOf(block), harvestM3) },
    ];
    const columns = amounts.map(({ label, decimals, value }): TableColumn<BlockOutlook> => ({
      label,
      numeric: true,
      cell: (block) => voice.fixed(value(block), decimals),
    }));
    return (
      <>
        <h4>{title}</h4>
        <DataTable
          rows={blocks}
          columns={[{ label: labels.block, cell: ({ name }) => name }, ...columns]}
          totals={[t.allBlocks, ...amounts.map(({ decimals, value }) => voice.fixed(sumOf(blocks, value), decimals))]}
        />
      </>
    );
  };
  return (
    <Section title={t.blockCuts} long>
      {cutsIn(t.yearlyIn(periodLabel(settings, startYear, 1)), ({ periods }) => periods.slice(0, 1))}
      {cutsIn(t.yearlyOverAll, ({ periods }) => periods)}
    </Section>
  );
}

export function BlockSections({ blocks, settings }: Props) {
  const voice = useVoice();
  const t = useText(reportTexts);
  const words = useText(chartTexts);
  if (blocks.length === 0) return null;
  const rows = blocks.flatMap(({ name, ageClasses }) => [
    {
      label: `${terms(voice).block(name)}, ${words.today.toLowerCase()}`,
      areas: ageClasses.map((one) => one.todayHa),
    },
    {
      label: `${terms(voice).block(name)}, ${words.atEnd.toLowerCase()}`,
      areas: ageClasses.map((one) => one.endHa),
    },
  ]);
  type Row = (typeof rows)[number];
  const classes = ageClassLabels(settings).map((label, index): TableColumn<Row> => ({
    label,
    numeric: true,
    cell: ({ areas }) => voice.fixed(areas[index], 1),
  }));
  return (
    <>
      <AllowableCuts blocks={blocks} settings={settings} />
      <Section title={t.blockAges} long>
        <DataTable rows={rows} columns={[{ label: words.age, cell: ({ label }) => label }, ...classes]} />
      </Section>
    </>
  );
}
