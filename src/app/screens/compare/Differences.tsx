import { useMemo, useState } from 'react';
import { field, sheetOf } from '../../../files/export/sheet';
import { columnTexts } from '../../../messages/columns';
import { standsThatDiffer, type StandDifference } from '../../../plan/differences';
import { sumOf } from '../../../plan/outlook';
import { CsvButton } from '../../shared/charts/ChartCard';
import { Select } from '../../shared/parts/inputs';
import { cutsLabel } from '../../shared/parts/labels';
import { Card } from '../../shared/parts/layout';
import { LongTable, type SortableColumn } from '../../shared/parts/LongTable';
import { useParted } from '../../shared/stands/use-parted';
import { useText, useVoice } from '../../state/language';
import { useProject } from '../../state/project-store';
import type { WithPlan } from './contenders';
import { compareTexts } from './text';

/** For two or more plans. */
export function Differences({ contenders }: { readonly contenders: readonly WithPlan[] }) {
  const voice = useVoice();
  const t = useText(compareTexts);
  const startYear = useProject((project) => project.startYear);
  const [chosen, setChosen] = useState<{ first?: string; second?: string }>({});
  // The newest pin against the plan before it; the classic plan only where there is no other.
  const usual = contenders.toSorted((a, b) => Number(!a.classicUnder) - Number(!b.classicUnder));
  const pick = (side: 'first' | 'second', fromEnd: number) =>
    contenders.find(({ name }) => name === chosen[side]) ?? usual[usual.length - fromEnd];
  const sides = { first: pick('first', 2), second: pick('second', 1) };
  const [{ stands, plan }, { stands: otherStands, plan: otherPlan }] = [sides.first, sides.second];
  const rows = useMemo(
    () => standsThatDiffer({ stands, pieces: plan.pieces }, { stands: otherStands, pieces: otherPlan.pieces }),
    [stands, plan, otherStands, otherPlan],
  );
  const parted = useParted(otherStands);
  const standCount = new Set(rows.map(({ id }) => parted.get(id) ?? id)).size;

  const describe = (side: 'first' | 'second') => (row: StandDifference) =>
    row[side]
      .map(({ silviculture, cuts, areaHa }) => {
        const share = row[side].length > 1 ? `${voice.fixed(areaHa, 1)}\u00a0ha ` : '';
        return `${share}${silviculture}: ${cutsLabel(voice, sides[side].settings, startYear, { cuts }).toLowerCase()}`;
      })
      .join('; ') || t.absent;
  const standLabel = columnTexts(voice).columns.stand;
  const columns: SortableColumn<StandDifference>[] = [
    { label: standLabel, width: 1, sortBy: (row) => row.id, cell: (row) => row.id },
    {
      label: t.differingArea,
      width: 1.2,
      numeric: true,
      sortBy: (row) => row.areaHa,
      cell: (row) => voice.fixed(row.areaHa, 2),
    },
    ...(['first', 'second'] as const).map((side) => ({
      label: sides[side].label,
      width: 4,
      sortBy: describe(side),
      cell: (row: StandDifference) => <span title={describe(side)(row)}>{describe(side)(row)}</span>,
    })),
  ];
  const sheet = () =>
    sheetOf(
      t.differences,
      rows,
      columns.map(({ label, sortBy, numeric }) => field(label, sortBy, numeric ? 6 : undefined)),
    );
  const options = contenders.map(({ name, label }) => ({ value: name, label }));

  return (
    <Card
      title={t.differences}
      note={t.differencesNote}
      actions={rows.length > 0 && <CsvButton title={t.differences} sheet={sheet} />}
    >
      <div className="inline-form">
        {(['first', 'second'] as const).map((side) => (
          <Select
            key={side}
            label={t[side]}
            value={sides[side].name}
            options={options}
            onChange={(name) => setChosen({ first: sides.first.name, second: sides.second.name, [side]: name })}
          />
        ))}
      </div>
      <p role="status">
        {rows.length === 0
          ? t.identical
          : t.differ(
              voice.number(standCount),
              voice.fixed(
                sumOf(rows, (row) => row.areaHa),
                1,
              ),
            )}
      </p>
      {rows.length > 0 && (
        <LongTable label={t.differences} rows={rows} columns={columns} standOf={(row) => row.id} parted={parted} />
      )}
    </Card>
  );
}
