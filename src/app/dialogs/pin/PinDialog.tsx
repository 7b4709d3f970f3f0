import { useState, type SyntheticEvent } from 'react';
import { aimText } from '../../../messages/assumptions';
import { classicTexts } from '../../../messages/classic';
import { scenarioText, terms } from '../../../messages/terms';
import { controlTexts } from '../../shared/controls/text';
import { DialogFrame } from '../../shared/parts/DialogFrame';
import { Field } from '../../shared/parts/Field';
import { Pending } from '../../shared/parts/layout';
import { useText, useVoice } from '../../state/language';
import { dismiss, notify } from '../../state/notices';
import { edit, scenariosOfProject, useProject } from '../../state/project-store';
import { finalPlan, useResults } from '../../state/results';
import { closeDialog, goTo, useView } from '../../state/view';
import { pinTexts } from './text';

function announce(name: string): void {
  if (useView.getState().screen === 'compare') return;
  const run = () => {
    dismiss('pin');
    goTo('compare');
  };
  notify({
    topic: 'pin',
    tone: 'info',
    text: (voice) => pinTexts(voice).pinned(name),
    action: { label: (voice) => pinTexts(voice).seePins, run },
  });
}

export default function PinDialog() {
  const voice = useVoice();
  const t = useText(pinTexts);
  const shown = useResults(finalPlan);
  const project = useProject();
  const { scenario, aim } = project.request;
  const [typed, setTyped] = useState(
    aim.kind === 'classic'
      ? classicTexts(voice).name(scenario)
      : `${scenario}, ${aim.kind === 'goals' ? `λ ${voice.fixed(aim.lambda, 2)}` : terms(voice).aims[aim.criterion]}`,
  );
  const name = typed.trim();
  const taken = [...scenariosOfProject(project), ...project.pins.map((pin) => pin.name)].includes(name);
  const submit = (event: SyntheticEvent) => {
    event.preventDefault();
    if (!shown) return;
    edit({ pins: [...project.pins, { name, ...shown.inputs, pieces: shown.solved.plan.pieces }] });
    closeDialog();
    announce(name);
  };
  return (
    <DialogFrame title={t.pinTitle}>
      <p>{`${scenarioText(voice, scenario)}. ${aimText(voice, aim)}.`}</p>
      <form className="inline-form" onSubmit={submit}>
        <Field label={t.pinName} error={taken ? t.pinNameTaken : undefined}>
          {(control) => (
            <input
              {...control}
              autoFocus
              className="text-input"
              maxLength={60}
              value={typed}
              onChange={(event) => setTyped(event.target.value)}
            />
          )}
        </Field>
        {shown ? (
          <button type="submit" className="primary" disabled={taken || name === ''}>
            {t.pinIt}
          </button>
        ) : (
          <Pending />
        )}
      </form>
      <p className="help">{controlTexts(voice).pinsNote}</p>
    </DialogFrame>
  );
}
