import type { ReactNode } from 'react';
import { answersTo } from '../../../files/import/answers';
import type { ImportReport } from '../../../files/import/import-forest';
import { nameOfPlace } from '../../../files/table/columns';
import { withAnswers, type ReadOptions } from '../../../files/table/options';
import type { Reading } from '../../../files/table/reading';
import type { TableKind } from '../../../forest/answers';
import type { Fault, Note } from '../../../forest/faults';
import { noteText } from '../../../messages/input';
import { quoted } from '../../../messages/language';
import { useText, useVoice } from '../../state/language';
import { FaultList } from '../parts/FaultList';
import { CurvesAsRead } from './CurvesAsRead';
import { FaultBanner, FaultMender } from './FaultMender';
import { Questions } from './Questions';
import { ReadingControls } from './ReadingControls';
import { SiteQuestion } from './SiteQuestion';
import { TableAsRead } from './TableAsRead';
import { importTexts } from './text';

const MOST_SKIPPED_SHOWN = 6;

function Facts({ reading: { rowCount, separator, skipped, headers, unused } }: { readonly reading: Reading }) {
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
        unused.length > 0 &&
          noteText(voice, { code: 'columnsUnused', headers: unused.map((place) => nameOfPlace(headers, place)) }),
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
  readonly weights?: ImportReport['weights'];
  readonly curves?: ImportReport['curves'];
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
    weights,
    curves,
    options,
    onOptions,
    isAsked = () => false,
    children,
  } = props;
  const t = useText(importTexts);
  const needsSite = faults.find(({ code }) => code === 'siteNeeded');
  const others = faults.filter(
    (fault) => fault !== needsSite && !isAsked(fault) && answersTo(fault, role).length === 0,
  );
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
      {needsSite && reading && <SiteQuestion fault={needsSite} reading={reading} onChange={onChange} />}
      <Questions
        {...{ role, reading, faults, notes, weights }}
        onAnswer={(changes) => onOptions(withAnswers(options, changes))}
      />
      {children}
      {mending ? <FaultMender faults={others} {...mending} /> : listed}
      <ReadingControls role={role} reading={reading} faults={faults} options={options} onChange={onChange} />
      {curves && <CurvesAsRead yields={curves} />}
      {mending && (role === 'stands' || role === 'yields' || faults.length > 0 || options.edits) && (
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
