import { useId, useMemo, useState } from 'react';
import type { Adoption } from '../../../adoption/adoption';
import { operationsOf } from '../../../adoption/operations';
import { NO_FIGURES, type Entry } from '../../../adoption/record';
import { idSpeller } from '../../../files/table/ids';
import type { Fault } from '../../../forest/faults';
import { totalAreaHa, wholeIdOf } from '../../../forest/forest';
import { columnTexts } from '../../../messages/columns';
import { faultText } from '../../../messages/input';
import { capitalised } from '../../../messages/language';
import { operationText } from '../../../messages/terms';
import { WorkFigures } from '../../shared/jobs/WorkFigures';
import { Field } from '../../shared/parts/Field';
import { Select } from '../../shared/parts/inputs';
import { recordWork, thisYear } from '../../state/adoption';
import { useText, useVoice } from '../../state/language';
import { useView } from '../../state/view';
import { workTexts } from './text';

const MOST_SUGGESTED = 2000;

export function OneLine({ adoption }: { readonly adoption: Adoption }) {
  const voice = useVoice();
  const t = useText(workTexts);
  const labels = useText(columnTexts).columns;
  const list = useId();
  const { stands } = adoption.plan.source;
  const blank = { ...NO_FIGURES, year: thisYear(), stand: '', kind: 'loss', operation: 'loss', job: null } as const;
  const [entry, setEntry] = useState<Entry>({ ...blank, stand: useView.getState().selected ?? '' });
  const [fault, setFault] = useState<Fault>();
  const ids = useMemo(() => [...new Set(stands.flatMap((stand) => [wholeIdOf(stand), stand.id]))], [stands]);
  // The general names would only repeat the plan's own in another word.
  const operations = useMemo(
    () => [
      ...new Map(
        operationsOf(adoption)
          .reverse()
          .map((one) => [operationText(voice, one.operation), one]),
      ).values(),
    ],
    [adoption, voice],
  );
  const areaHa = totalAreaHa(stands.filter((stand) => stand.id === entry.stand || stand.partOf === entry.stand));
  const add = () => {
    const refused = recordWork([{ ...entry, stand: idSpeller(ids)(entry.stand.trim()) }]).at(0);
    setFault(refused);
    if (!refused) setEntry({ ...entry, ...NO_FIGURES, stand: '' });
  };
  return (
    <section className="slot stack" aria-label={t.oneLine}>
      <div>
        <h3>{t.oneLine}</h3>
        <p className="help">{t.oneLineHelp}</p>
      </div>
      <div className="two-up">
        <Field label={labels.stand}>
          {(control) => (
            <input
              {...control}
              className="text-input"
              list={list}
              autoComplete="off"
              value={entry.stand}
              onChange={({ target }) => setEntry({ ...entry, stand: target.value })}
            />
          )}
        </Field>
        <datalist id={list}>
          {ids.slice(0, MOST_SUGGESTED).map((id) => (
            <option key={id} value={id} />
          ))}
        </datalist>
        <Select
          label={labels.operation}
          value={operations.find(({ operation }) => operation === entry.operation) ?? operations[0]}
          options={operations.map((value) => ({ value, label: capitalised(operationText(voice, value.operation)) }))}
          onChange={(operation) => setEntry({ ...entry, ...operation, treesHa: null })}
        />
      </div>
      <WorkFigures entry={entry} usualHa={areaHa > 0 ? voice.fixed(areaHa, 1) : ''} onChange={setEntry} />
      {fault && (
        <p className="field-error" role="alert">
          {faultText(voice, fault)}
        </p>
      )}
      <div className="actions">
        <button type="button" disabled={entry.stand.trim() === ''} onClick={add}>
          {t.add}
        </button>
      </div>
    </section>
  );
}
