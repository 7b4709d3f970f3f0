import type { Progress } from '../../../adoption/progress';
import { adoptionTexts } from '../../../messages/adoption';
import { columnTexts } from '../../../messages/columns';
import type { Voice } from '../../../messages/language';
import { sumOf } from '../../../plan/outlook';
import { useVoice } from '../../state/language';
import type { ChartData, Series } from '../charts/series';
import { DataTable } from '../parts/DataTable';
import { INK } from '../parts/palette';
import { KIND_LOOKS } from './kinds';
import { jobTexts } from './text';

const COLOURS = { planned: INK.pale, done: INK.dark, unplanned: INK.mid, loss: KIND_LOOKS['final cut'].colour };
const SHOWN = [
  ['areaHa', 'ha', 1],
  ['volumeM3', 'm³', 0],
] as const;

/** Unplanned work and losses only where there are some. */
const sourcesIn = (rows: readonly Progress[]) =>
  (['planned', 'done', 'unplanned', 'loss'] as const).filter(
    (source, at) => at < 2 || rows.some((row) => row[source].areaHa !== 0),
  );

/** Of one block or of the forest, a row for each year. */
export function progressChart(voice: Voice, rows: readonly Progress[], figure: 'areaHa' | 'volumeM3'): ChartData {
  const t = jobTexts(voice);
  const [, unit, decimals] = SHOWN[figure === 'areaHa' ? 0 : 1];
  return {
    title: `${adoptionTexts(voice).progress}: ${t.figures[figure]}`,
    ...{ unit, decimals },
    xLabel: columnTexts(voice).columns.year,
    places: rows.map(({ year }) => String(year)),
    series: sourcesIn(rows).map((source): Series => ({
      label: t.sources[source],
      colour: COLOURS[source],
      mark: 'bar',
      values: rows.map((row) => row[source][figure]),
    })),
  };
}

export function ProgressTable({ rows }: { readonly rows: readonly Progress[] }) {
  const voice = useVoice();
  const t = jobTexts(voice);
  const labels = columnTexts(voice).columns;
  const net = ({ income, cost }: Progress['done']) =>
    income === null && cost === null ? null : (income ?? 0) - (cost ?? 0);
  const amounts = [
    ...SHOWN.flatMap(([figure, unit, decimals]) =>
      sourcesIn(rows).map((source) => ({
        label: `${t.sources[source]} (${unit})`,
        decimals,
        value: (row: Progress) => row[source][figure],
      })),
    ),
    ...(['planned', 'done'] as const).map((source) => ({
      label: `${t.sources[source]} (${t.netEuros})`,
      decimals: 0,
      value: (row: Progress) => net(row[source]),
    })),
  ];
  const blocks = rows.some(({ block }) => block) ? [{ label: labels.block, cell: ({ block }: Progress) => block }] : [];
  const shown = (amount: number | null, decimals: number) =>
    amount === null ? '?' : amount === 0 ? '' : voice.fixed(amount, decimals);
  const totalOf = (value: (row: Progress) => number | null, decimals: number) => {
    const known = sumOf(rows, (row) => value(row) ?? 0);
    return known === 0 && rows.some((row) => value(row) === null) ? '?' : voice.fixed(known, decimals);
  };
  return (
    <DataTable
      rows={rows}
      columns={[
        { label: labels.year, cell: ({ year }) => year },
        ...blocks,
        ...amounts.map(({ label, decimals, value }) => ({
          label,
          numeric: true,
          cell: (row: Progress) => shown(value(row), decimals),
        })),
      ]}
      totals={[t.total, ...blocks.map(() => ''), ...amounts.map(({ decimals, value }) => totalOf(value, decimals))]}
    />
  );
}
