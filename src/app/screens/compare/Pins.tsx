import type { Settings } from '../../../forest/settings';
import { usesModels } from '../../../growth/models';
import { aimText, assumptionTexts } from '../../../messages/assumptions';
import { columnTexts } from '../../../messages/columns';
import type { Voice } from '../../../messages/language';
import { settingTexts } from '../../../messages/settings';
import { scenarioText } from '../../../messages/terms';
import type { Inputs, Pin } from '../../../project/project';
import { restoredInputs } from '../../../project/restore';
import { PinButton } from '../../shared/controls/PinButton';
import { controlTexts } from '../../shared/controls/text';
import { Card } from '../../shared/parts/layout';
import { Marked } from '../../shared/parts/palette';
import { useText, useVoice } from '../../state/language';
import { edit, useProject } from '../../state/project-store';
import { useResults } from '../../state/results';
import type { Contender } from './contenders';
import { compareTexts } from './text';

const differs = (a: unknown, b: unknown) => a !== b && JSON.stringify(a) !== JSON.stringify(b);

function differingInputs(voice: Voice, pin: Pin, { source, settings }: Inputs): string[] {
  const keys = (Object.keys(settings) as (keyof Settings)[]).filter((key) => differs(pin.settings[key], settings[key]));
  const otherCurves =
    pin.source.yields !== source.yields || (usesModels(source) && differs(pin.source.growth, source.growth));
  return [
    ...(pin.source.stands === source.stands ? [] : [columnTexts(voice).sheets.stands]),
    ...(otherCurves ? [assumptionTexts(voice).curves] : []),
    ...(pin.source.borders && source.borders && differs(pin.source.borders, source.borders)
      ? [compareTexts(voice).neighbours]
      : []),
    ...keys.map((key) => settingTexts(voice).settings[key].label),
  ].map((label) => label.toLowerCase());
}

export function Pins({ contenders }: { readonly contenders: readonly Contender[] }) {
  const voice = useVoice();
  const t = useText(compareTexts);
  const inputs = useResults((results) => results.inputs);
  const pins = useProject((project) => project.pins);
  const unpin = (pin: Pin) => edit({ pins: useProject.getState().pins.filter((other) => other !== pin) });
  const items = contenders.flatMap(({ pin, look, plan, pending, unmet }) => {
    if (!pin) return [];
    const different = differingInputs(voice, pin, inputs);
    return (
      <li key={pin.name}>
        <div>
          <strong>
            <Marked look={look}>{pin.name}</Marked>
          </strong>
          <p className="help">
            {`${scenarioText(voice, pin.request.scenario)}. ${aimText(voice, pin.request.aim)}. `}
            {different.length > 0 ? t.differsIn(voice.list(different)) : t.sameInputs}
          </p>
          {!plan && !pending && <p className="field-error">{t.unsound}</p>}
          {unmet?.length && pin.request.aim.kind !== 'classic' ? (
            <p className="field-error">{t.unmet(unmet.includes('cone floor'))}</p>
          ) : null}
        </div>
        <button
          type="button"
          aria-label={`${t.restore}: ${pin.name}`}
          onClick={() => edit(restoredInputs(useProject.getState(), pin))}
        >
          {t.restore}
        </button>
        <button type="button" className="quiet" aria-label={`${t.unpin}: ${pin.name}`} onClick={() => unpin(pin)}>
          {t.unpin}
        </button>
      </li>
    );
  });
  const outdated = pins.flatMap((pin) =>
    pin.startYear === undefined ? (
      []
    ) : (
      <li key={pin.name}>
        <div>
          <strong>{pin.name}</strong>
          <p className="help">{t.beforeRevision(pin.startYear)}</p>
        </div>
        <button type="button" className="quiet" aria-label={`${t.unpin}: ${pin.name}`} onClick={() => unpin(pin)}>
          {t.unpin}
        </button>
      </li>
    ),
  );
  return (
    <Card title={t.pins} note={controlTexts(voice).pinsNote} actions={<PinButton />}>
      {pins.length > 0 ? <ul className="item-list">{[...items, ...outdated]}</ul> : <p>{t.noPins}</p>}
    </Card>
  );
}
