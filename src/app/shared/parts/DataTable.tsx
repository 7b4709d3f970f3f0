import type { ReactNode } from 'react';
import { linesOf, type WholeOf } from './stand-lines';
import { WholeCells } from './WholeCells';

export interface TableColumn<Row> {
  readonly label: string;
  readonly numeric?: boolean;
  readonly cell: (row: Row, index: number) => ReactNode;
}

interface Props<Row> {
  readonly rows: readonly Row[];
  readonly columns: readonly TableColumn<Row>[];
  /** A last row, with a cell for each column. */
  readonly totals?: readonly ReactNode[];
  /** Puts a line for their stand above the rows that are parts. */
  readonly wholeOf?: WholeOf<Row>;
}

export const alignmentOf = ({ numeric }: { readonly numeric?: boolean }) => (numeric ? 'numeric' : undefined);

/** A short table, all of it in the page. Its first column names the rows. */
export function DataTable<Row>({ rows, columns, totals, wholeOf = () => undefined }: Props<Row>) {
  const cells = (content: (column: TableColumn<Row>, place: number) => ReactNode) =>
    columns.map((column, place) => {
      const Cell = place === 0 ? 'th' : 'td';
      return (
        <Cell key={place} scope={place === 0 ? 'row' : undefined} className={alignmentOf(column)}>
          {content(column, place)}
        </Cell>
      );
    });
  return (
    <table className="data">
      <thead>
        <tr>
          {columns.map((column, place) => (
            <th key={place} scope="col" className={alignmentOf(column)}>
              {column.label}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {linesOf(rows, wholeOf).map((line, key) => (
          <tr key={key} className={line.kind}>
            {line.kind === 'whole' ? (
              <WholeCells whole={line.whole} span={columns.length - 1} />
            ) : (
              cells((column) => column.cell(rows[line.index], line.index))
            )}
          </tr>
        ))}
        {totals && <tr className="totals">{cells((_, place) => totals[place])}</tr>}
      </tbody>
    </table>
  );
}
