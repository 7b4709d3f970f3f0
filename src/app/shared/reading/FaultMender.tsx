import { useState, type ReactNode, type SyntheticEvent } from 'react';
import type { ReadOptions } from '../../../files/table/options';
import type { Reading } from '../../../files/table/reading';
import type { Fault } from '../../../forest/faults';
import { faultText, placeText } from '../../../messages/input';
import { capitalised } from '../../../messages/language';
import { Banner } from '../parts/layout';
import { partTexts } from '../parts/text';
import { useText, useVoice } from '../../state/language';
import { likeFaults, withChoice, withText } from './mending';
import type { TableKind } from '../../../forest/answers';
import { importTexts } from './text';

const MOST_GROUPS = 50;

export interface Mending {
  readonly role: TableKind;
  readonly reading: Reading;
  readonly options: ReadOptions;
  readonly onChange: (changes: ReadOptions) => void;
}

export function FaultBanner({ count, children }: { readonly count: number; readonly children: ReactNode }) {
  const t = useText(importTexts);
  return (
    count > 0 && (
      <Banner tone="error">
        <p>
          <strong>{t.faults(count)}.</strong> {t.faultsHelp}
        </p>
        {children}
      </Banner>
    )
  );
}

function LikeFaults({ faults, role, reading, options, onChange }: Mending & { readonly faults: readonly Fault[] }) {
  const voice = useVoice();
  const t = useText(importTexts);
  const [text, setText] = useState('');
  const [first] = faults;
  const where = capitalised(placeText(voice, { ...first, file: undefined }));
  const inBody = faults.flatMap(({ cell }) => (cell && cell.row > reading.headerRow ? [cell] : []));
  const cells = inBody.flatMap(({ row, place }) => (place === undefined ? [] : [{ row, place }]));
  // Ids must all differ, so no one text can mend several.
  const replaceable = cells.length === 1 || (cells.length > 1 && cells[0].place !== reading.places.stand);
  const replace = (event: SyntheticEvent) => {
    event.preventDefault();
    onChange(withText(voice, reading, options, cells, text));
  };
  const leaveOut = () =>
    onChange(
      withChoice(
        options,
        inBody.map(({ row }) => row),
        role === 'stands' ? 'leaveOut' : 'skip',
      ),
    );
  return (
    <li>
      <p>
        {where && <strong>{faults.length > 1 ? t.andAlike(where, faults.length - 1) : where}: </strong>}
        {faultText(voice, first)}
      </p>
      {inBody.length > 0 && (
        <form className="actions" onSubmit={replace}>
          {replaceable && (
            <>
              <input
                className="text-input"
                aria-label={`${t.newValue}: ${where}`}
                placeholder={t.newValue}
                value={text}
                onChange={(event) => setText(event.target.value)}
              />
              <button type="submit" className="small">
                {t.replace(cells.length)}
              </button>
            </>
          )}
          <button type="button" className="small" onClick={leaveOut}>
            {t.leaveOutRows(inBody.length)}
          </button>
        </form>
      )}
    </li>
  );
}

/** A table's faults, with like ones together, and the means to mend each lot at once. */
export function FaultMender({ faults, ...mending }: Mending & { readonly faults: readonly Fault[] }) {
  const { moreFaults } = useText(partTexts);
  const groups = likeFaults(faults);
  return (
    <FaultBanner count={faults.length}>
      <ul className="fault-list mendable">
        {groups.slice(0, MOST_GROUPS).map((group) => (
          <LikeFaults key={JSON.stringify(group[0])} faults={group} {...mending} />
        ))}
        {groups.length > MOST_GROUPS && <li>{moreFaults(groups.slice(MOST_GROUPS).flat().length)}</li>}
      </ul>
    </FaultBanner>
  );
}
