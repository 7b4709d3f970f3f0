import { Fragment } from 'react';
import { groupBy } from '../../../forest/group-by';
import type { Settings } from '../../../forest/settings';
import { columnTexts } from '../../../messages/columns';
import { capitalised } from '../../../messages/language';
import { groupText, seesawLines, speciesLabel, speciesTexts } from '../../../messages/species';
import { terms } from '../../../messages/terms';
import { periodLabel } from '../../../messages/years';
import {
  harvestM3,
  speciesApart,
  sumOf,
  type BlockOutlook,
  type Outlook,
  type PeriodOutlook,
} from '../../../plan/outlook';
import { speciesCharts } from '../../shared/charts/plan-charts';
import { Plot } from '../../shared/charts/Plot';
import { chartTexts } from '../../shared/charts/text';
import { DataTable, type TableColumn } from '../../shared/parts/DataTable';
import { agesLabel } from '../../shared/parts/labels';
import { SpeciesTable } from '../../shared/parts/SpeciesTable';
import { useText, useVoice } from '../../state/language';
import { useProject } from '../../state/project-store';
import { Section } from './Section';
import { reportTexts } from './text';

interface Props {
  readonly blocks: readonly BlockOutlook[];
  readonly settings: Settings;
  readonly title: string;
  readonly kind: 'block' | 'species';
}

function AllowableCuts({ blocks, settings, title: heading, kind }: Props) {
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
          columns={[{ label: labels[kind], cell: ({ name }) => name }, ...columns]}
          totals={[
            kind === 'block' ? t.allBlocks : speciesTexts(voice).all,
            ...amounts.map(({ decimals, value }) => voice.fixed(sumOf(blocks, value), decimals)),
          ]}
        />
      </>
    );
  };
  return (
    <Section title={heading} long>
      {cutsIn(t.yearlyIn(periodLabel(settings, startYear, 1)), ({ periods }) => periods.slice(0, 1))}
      {cutsIn(t.yearlyOverAll, ({ periods }) => periods)}
    </Section>
  );
}

/** A table for each group of species, since each has classes of its own. */
export function BlockSections({ outlook, settings }: { readonly outlook: Outlook; readonly settings: Settings }) {
  const voice = useVoice();
  const t = useText(reportTexts);
  const words = useText(chartTexts);
  const { blocks } = outlook;
  if (blocks.length === 0) return null;
  const groups = [...groupBy(outlook.ageClasses, ({ group }) => group)];
  const species = outlook.species.map(({ name }) => name);
  const tableOf = ([group, classes]: (typeof groups)[number]) => {
    const rows = blocks.flatMap(({ name, ageClasses }) => {
      const own = ageClasses.filter((one) => one.group === group);
      const row = (when: string, key: 'todayHa' | 'endHa') => ({
        label: `${terms(voice).block(name)}, ${when.toLowerCase()}`,
        areas: own.map((one) => one[key]),
      });
      return own.length > 0 ? [row(words.today, 'todayHa'), row(words.atEnd, 'endHa')] : [];
    });
    const columns = classes.map(({ fromAge, toAge }, index): TableColumn<(typeof rows)[number]> => ({
      label: agesLabel(fromAge, toAge),
      numeric: true,
      cell: ({ areas }) => voice.fixed(areas[index], 1),
    }));
    return (
      <Fragment key={group}>
        {groups.length > 1 && <h4>{capitalised(groupText(voice, group, settings, species))}</h4>}
        <DataTable rows={rows} columns={[{ label: words.age, cell: ({ label }) => label }, ...columns]} />
      </Fragment>
    );
  };
  return (
    <>
      <AllowableCuts blocks={blocks} settings={settings} title={t.blockCuts} kind="block" />
      <Section title={t.blockAges} long>
        {groups.map(tableOf)}
      </Section>
    </>
  );
}

export function SpeciesSections({ outlook, settings }: { readonly outlook: Outlook; readonly settings: Settings }) {
  const voice = useVoice();
  const t = useText(reportTexts);
  const startYear = useProject((project) => project.startYear);
  const species = speciesApart(outlook);
  if (species.length === 0) return null;
  const named = species.map((own) => ({ ...own, name: speciesLabel(voice, own.name) }));
  return (
    <>
      <Section title={speciesTexts(voice).bySpecies} long>
        <SpeciesTable species={species} />
        {seesawLines(voice, outlook).map((text) => (
          <p key={text}>{text}</p>
        ))}
        {speciesCharts({ voice, settings, startYear }, outlook).map((data) => (
          <Fragment key={data.title}>
            <h4>{data.title}</h4>
            <Plot data={data} />
          </Fragment>
        ))}
      </Section>
      <AllowableCuts blocks={named} settings={settings} title={t.speciesCuts} kind="species" />
    </>
  );
}
