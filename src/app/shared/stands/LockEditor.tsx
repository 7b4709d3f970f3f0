import { useState } from 'react';
import { faultsOf, type Fault } from '../../../forest/faults';
import { periodNumbers } from '../../../forest/horizon';
import { modelOf } from '../../../growth/models';
import { silviculturesOfStand } from '../../../growth/source';
import { columnTexts } from '../../../messages/columns';
import { faultText } from '../../../messages/input';
import { scenarioText } from '../../../messages/terms';
import { periodLabel } from '../../../messages/years';
import { useText, useVoice } from '../../state/language';
import { edit, useProject } from '../../state/project-store';
import { Checkbox, Select, TextInput } from '../parts/inputs';
import { parseTyped } from '../parts/typed-number';
import { applyEdits } from './stand-edits';
import { standFields } from './stand-fields';
import { standTexts } from './text';

/** The lock columns of one stand, as controls. A lock that would leave it no prescription is refused, with the reason. */
export function LockEditor({ id }: { readonly id: string }) {
  const voice = useVoice();
  const t = useText(standTexts);
  const project = useProject();
  const [refusal, setRefusal] = useState<{ id: string; fault: Fault | undefined } | null>(null);
  const index = project.stands.findIndex((stand) => stand.id === id);
  if (index < 0) return null;

  const { locks, harvestable } = project.stands[index];
  const fields = standFields(voice, project);
  const attempt = (name: string, text: string) => {
    const edits = fields.filter((field) => field.name === name).map((field) => ({ stand: index, field, text }));
    return applyEdits(project, fields, edits, (typed, quantity) => parseTyped(voice, typed, quantity));
  };
  const set = (name: string, text: string) => {
    const result = attempt(name, text);
    setRefusal({ id, fault: faultsOf(result).at(0) });
    if (result.ok) edit(result.value);
  };
  const checkBarred = (text: string) =>
    faultsOf(attempt('no_cut_in', text))
      .map((fault) => faultText(voice, fault))
      .at(0);
  const silvicultures = silviculturesOfStand(project, project.stands[index]).map((value) => ({
    value,
    label: scenarioText(voice, value),
  }));
  const periods = periodNumbers(project.settings).map((period) => ({
    value: String(period),
    label: `${period} · ${periodLabel(project.settings, project.startYear, period)}`,
  }));
  const cutIn = locks.cutIn.join(' ');
  const several = locks.cutIn.length > 1 ? [{ value: cutIn, label: voice.list(locks.cutIn) }] : [];

  return (
    <fieldset className="locks">
      <legend>
        <h3>{t.locks(id)}</h3>
      </legend>
      <p className="help">{t.locksHelp}</p>
      <div className="form-grid">
        <Select
          label={columnTexts(voice).columns.silviculture}
          value={locks.silviculture ?? ''}
          options={[{ value: '', label: t.anySilviculture }, ...silvicultures]}
          onChange={(text) => set('lock_silviculture', text)}
        />
        <Select
          label={t.cutIn}
          value={cutIn}
          options={[{ value: '', label: t.anyPeriod }, ...periods, ...several]}
          onChange={(text) => set('cut_in', text)}
        />
        <TextInput
          key={id}
          label={t.noCutIn}
          help={t.periodsHelp}
          value={locks.noCutIn.join(' ')}
          check={checkBarred}
          onChange={(text) => set('no_cut_in', text)}
        />
        <Checkbox
          label={t.noFinalCuts}
          help={modelOf(project, project.stands[index]) && t.noFinalCutsHelp}
          checked={!harvestable}
          onChange={(barred) => set('harvestable', barred ? 'no' : 'yes')}
        />
      </div>
      {refusal?.id === id && refusal.fault && (
        <p className="field-error" role="alert">
          {faultText(voice, refusal.fault)}
        </p>
      )}
    </fieldset>
  );
}
