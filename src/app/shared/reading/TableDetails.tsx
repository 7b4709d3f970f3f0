import type { ReactNode } from 'react';
import type { ReadOptions } from '../../../files/table/options';
import type { ImportReport } from '../../../files/import/import-forest';
import type { Reading } from '../../../files/table/reading';
import type { Fault, Note } from '../../../forest/faults';
import { quoted } from '../../../messages/language';
import { FaultList } from '../parts/FaultList';
import { useText, useVoice } from '../../state/language';
import { answersTo } from './answers';
import { FaultBanner, FaultMender } from './FaultMender';
import { Questions } from './Questions';
import { ReadingControls } from './ReadingControls';
import type { TableKind } from './slots';
import { TableAsRead } from './TableAsRead';
import { importTexts } from './text';

const MOST_SKIPPED_SHOWN = 6;

function Facts({ reading: { rowCount, separator, skipped } }: { readonly reading: Reading }) {
  const voice = useVoice();
  const t = useText(importTexts);
  const named = skipped
    .slice(0, MOST_SKIPPED_SHOWN)
    .map(({ row, reason, text }) => `${row} (${t.skipReasons[reason]}: ${quoted(voice, text)})`);
  const rows = [...named, ...skipped.slice(MOST_SKIPPED_SHOWN).map(({ row }) => row)];
  return (
    <p className="help">
      {[
        t.rows(rowCount),
        separator && t.separatedBy(t.separators[separator]),
        rows.length > 0 && `${t.skipped} ${voice.list(rows)}.`,
      ]
        .filter(Boolean)
        .join(' ')}
    </p>
  );
}

interface Props {
  readonly role: TableKind;
  readonly reading: Reading | undefined;
  readonly faults: readonly Fault[];
  readonly notes: readonly Note[];
  readonly fates?: ImportReport['fates'];
  /** Missing where the faults lie in a table that the open project already has. */
  readonly options: ReadOptions | undefined;
  readonly onOptions: (options: ReadOptions) => void;
  /** Further questions, and the faults that they stand for. */
  readonly children?: ReactNode;
  readonly isAsked?: (fault: Fault) => boolean;
}

/** All that is shown of one table: what must be answered or mended, the table itself, and how it is read. */
export function TableDetails(props: Props) {
  const {
    role,
    reading,
    faults,
    notes,
    fates = new Map<number, string>(),
    options,
    onOptions,
    isAsked = () => false,
    children,
  } = props;
  const voice = useVoice();
  const t = useText(importTexts);
  const others = faults.filter((fault) => !isAsked(fault) && answersTo(voice, fault, role, {}).length === 0);
  const listed = (
    <FaultBanner count={others.length}>
      <FaultList faults={others} />
    </FaultBanner>
  );
  if (!options)
    return (
      <>
        {children}
        {listed}
      </>
    );
  const onChange = (changes: ReadOptions) => onOptions({ ...options, ...changes });
  const mending = reading && role !== 'shapes' ? { role, reading, options, onChange } : undefined;
  return (
    <>
      <Questions role={role} faults={faults} notes={notes} options={options} onChange={onChange} />
      {children}
      {mending ? <FaultMender faults={others} {...mending} /> : listed}
      <ReadingControls role={role} reading={reading} faults={faults} options={options} onChange={onChange} />
      {mending && (role === 'stands' || faults.length > 0 || options.edits) && (
        <TableAsRead faults={faults.filter((fault) => !isAsked(fault))} fates={fates} {...mending} />
      )}
      <div className="table-foot">
        {reading && <Facts reading={reading} />}
        {Object.keys(options).length > 0 && (
          <button type="button" className="link" onClick={() => onOptions({})}>
            {t.startAgain}
          </button>
        )}
      </div>
    </>
  );
}
