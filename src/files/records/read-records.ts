import { accepted, refused, type Checked } from '../../forest/faults';
import { wholeIdOf } from '../../forest/forest';
import { groupBy } from '../../forest/group-by';
import { meanOf } from '../../forest/median';
import type { ConeRecord } from '../../growth/calibration';
import { sumOf } from '../../plan/outlook';
import type { Land } from '../../project/register';
import { blockNamedIn } from '../register/rows/blocks';
import { openTable } from '../table/choose-part';
import { idSpeller } from '../table/ids';
import type { TableInput } from '../table/options';
import { reportOf, type TableReport } from '../table/reading';
import { Table } from '../table/table';
import { findRecordCells, MOST_RECORD_ROWS, type RecordCells } from './record-cells';
import { RECORD_COLUMNS } from './record-columns';

type Owner = Pick<ConeRecord, 'of' | 'name'>;

const FOREST: Owner = { of: 'forest', name: '' };
const STAND_WORD = /^(stand|rodal|talh[aã]o|cant[oó]n|parcela)[\s_.:-]+/i;

export interface RecordsRequest {
  readonly input: TableInput;
  readonly land: Land;
}

export interface RecordsReport extends Partial<TableReport> {
  readonly result: Checked<readonly ConeRecord[]>;
}

/** The stand or block that a name stands for; null for land that is left out. */
function ownerFinder({ stands, leftOut }: Land, blocksFirst: boolean): (name: string) => Owner | null | undefined {
  const finder = (of: Owner['of'], names: readonly string[]) => {
    const [known, spell] = [new Set(names), idSpeller(names)];
    return (written: string | undefined): Owner | undefined =>
      written && known.has(spell(written)) ? { of, name: spell(written) } : undefined;
  };
  const [stand, unplanned] = [stands, leftOut].map((land) =>
    finder('stand', [...new Set(land.flatMap((one) => [one.id, wholeIdOf(one)]))]),
  );
  const block = finder('block', [...new Set(stands.map((one) => one.block))]);
  return (name) => {
    const bare = name.replace(STAND_WORD, '');
    const found =
      block(blocksFirst ? name : blockNamedIn(name)) ??
      stand(name) ??
      stand(bare) ??
      block(name) ??
      block(blockNamedIn(name));
    return found ?? (unplanned(bare) ? null : undefined);
  };
}

function recordsIn({ table, cells }: RecordCells, land: Land): ConeRecord[] {
  const { file } = table.grid;
  const ownerOf = ownerFinder(land, table.has('block') && !table.has('stand'));
  const filled = cells.flatMap((cell) => {
    const amount = table.number(cell.row, cell.column);
    const owner = cell.names.length === 0 ? FOREST : cell.names.map(ownerOf).find((found) => found !== undefined);
    return amount === null ? [] : [{ ...cell, amount, owner }];
  });
  const strangers = [...new Set(filled.filter(({ owner }) => owner === undefined).map(({ names }) => names[0]))];
  const noneKnown = filled.every(({ owner }) => owner === undefined);
  // One name that is no stand or block is the forest's own. Of several, only the user knows which is.
  const { recordsOf = noneKnown && strangers.length === 1 ? strangers[0] : undefined } = table.options;
  const own = strangers.find((name) => name.toLowerCase() === recordsOf?.toLowerCase());
  if (noneKnown && strangers.length > 0 && own === undefined)
    table.faults.push({ code: 'recordsPlaceNeeded', file, names: strangers });
  const unused = [
    ...new Set(filled.filter(({ owner, names }) => !owner && names[0] !== own).map(({ names }) => names[0])),
  ];
  if (unused.length > 0 && own === undefined) table.notes.push({ code: 'recordsNotUsed', file, names: unused });

  const owned = filled.flatMap(({ owner: found, ...cell }) => {
    const owner = found ?? (cell.names[0] === own ? FOREST : null);
    return owner ? [{ ...cell, owner }] : [];
  });
  const { rowsAre } = table.options;
  const records = [...groupBy(owned, ({ year, owner }) => JSON.stringify([year, owner])).values()].map(
    (alike): ConeRecord => {
      const [{ year, owner, unit, row: first }, ...others] = alike;
      const { evidence } = table.evidence(
        alike.map(({ row }) => row),
        ['year', 'block', alike[0].column],
      );
      for (const { row, column } of rowsAre ? [] : others)
        table.fail(row, column, { code: 'repeatedYear', year, firstRow: first.number, evidence });
      const amounts = alike.map(({ amount }) => amount);
      const amount =
        rowsAre === 'surveys'
          ? amounts[others.length]
          : rowsAre === 'samples'
            ? meanOf(amounts)
            : sumOf(amounts, (one) => one);
      return { year, ...owner, amount, unit };
    },
  );
  if (table.faults.length === 0 && records.length === 0) table.faults.push({ code: 'noRows', file });
  return records;
}

/** A manager's harvests, in any of the formats and layouts that they keep them in. An empty cell is no record. */
export async function readRecords({ input, land }: RecordsRequest): Promise<RecordsReport> {
  const opened = await openTable(input, {
    columns: RECORD_COLUMNS,
    telling: RECORD_COLUMNS.slice(0, 3),
    maxRows: MOST_RECORD_ROWS,
  });
  if (!opened.ok) return { result: opened };
  const found = findRecordCells(new Table(opened.value.grid, RECORD_COLUMNS, MOST_RECORD_ROWS, opened.value.options));
  const records = recordsIn(found, land);
  const report = reportOf(found.table);
  const faults = report.faults.toSorted((a, b) => (a.row ?? 0) - (b.row ?? 0));
  return { ...report, faults, result: faults.length > 0 ? refused(faults) : accepted(records, report.notes) };
}
