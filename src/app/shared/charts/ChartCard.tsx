import { useState, type ReactNode } from 'react';
import type { Sheet } from '../../../files/export/sheet';
import { downloadSheet } from '../parts/csv-style';
import { DataTable } from '../parts/DataTable';
import { Card, Scroller } from '../parts/layout';
import { partTexts } from '../parts/text';
import { useText, useVoice } from '../../state/language';
import { Plot } from './Plot';
import { columnsOf, type ChartData } from './series';

function sheetOfChart(data: ChartData): Sheet {
  const columns = columnsOf(data);
  return {
    name: data.title,
    columns: [{ name: data.xLabel }, ...columns.map(({ heading }) => ({ name: heading, decimals: 4 }))],
    rows: data.places.map((place, index) => [place, ...columns.map(({ values }) => values[index])]),
  };
}

export function ChartTable({ data }: { readonly data: ChartData }) {
  const voice = useVoice();
  const { xLabel, places, decimals } = data;
  const columns = columnsOf(data).map(({ heading, values }) => ({
    label: heading,
    numeric: true,
    cell: (_: string, place: number) => (values[place] === null ? '–' : voice.fixed(values[place], decimals)),
  }));
  return <DataTable rows={places} columns={[{ label: xLabel, cell: (place) => place }, ...columns]} />;
}

export function CsvButton({ title, sheet }: { readonly title: string; readonly sheet: () => Sheet }) {
  const t = useText(partTexts);
  return (
    <button
      type="button"
      className="quiet small"
      aria-label={t.downloadCsvOf(title)}
      onClick={() => downloadSheet(sheet())}
    >
      {t.downloadCsv}
    </button>
  );
}

interface Props {
  readonly data: ChartData;
  readonly note?: ReactNode;
  /** False while the data belong to older inputs or to a preview. */
  readonly exportable?: boolean;
  /** A control of its own. The buttons then move beside it, under the chart, so that a narrow card has room for its title. */
  readonly foot?: ReactNode;
}

/** A chart with its title, its table view and its data to download. */
export function ChartCard({ data, note, exportable = true, foot }: Props) {
  const t = useText(partTexts);
  const [asTable, setAsTable] = useState(false);
  const actions = (
    <>
      {exportable && <CsvButton title={data.title} sheet={() => sheetOfChart(data)} />}
      <button
        type="button"
        className="quiet small"
        aria-label={t.tableOf(data.title)}
        aria-pressed={asTable}
        onClick={() => setAsTable(!asTable)}
      >
        {t.table}
      </button>
    </>
  );
  return (
    <Card title={data.title} actions={foot === undefined && actions} className="chart-card">
      {asTable ? (
        <Scroller label={data.title} className="chart-table">
          <ChartTable data={data} />
        </Scroller>
      ) : (
        <Plot data={data} />
      )}
      {note && <p className="help">{note}</p>}
      {foot !== undefined && (
        <div className="chart-foot">
          {foot}
          <div className="actions">{actions}</div>
        </div>
      )}
    </Card>
  );
}
