import type { ReactNode } from 'react';
import type { Settings } from '../../../forest/settings';
import { isChanged } from '../../../messages/assumptions';
import { settingTexts } from '../../../messages/settings';
import { useText, useVoice } from '../../state/language';
import { useProject } from '../../state/project-store';
import { setFold, useView } from '../../state/view';
import { assumptionScreenTexts } from './text';

type Folds = ReturnType<typeof assumptionScreenTexts>['folds'];

interface Props {
  readonly name: keyof Folds;
  /** The settings inside. Those that the user has changed are named on the outside. */
  readonly holds?: readonly (keyof Settings)[];
  readonly children: ReactNode;
}

/** A part of the assumptions that most managers can leave as it is. */
export function Fold({ name, holds = [], children }: Props) {
  const voice = useVoice();
  const t = useText(assumptionScreenTexts);
  const labels = useText(settingTexts).settings;
  const settings = useProject((project) => project.settings);
  const open = useView(({ folds }) => folds[name] ?? false);
  const changed = holds.filter((key) => isChanged(settings, key));
  const [title, contents] = t.folds[name];
  return (
    <details
      className="card fold"
      data-fold={name}
      open={open}
      onToggle={(event) => setFold(name, event.currentTarget.open)}
    >
      <summary>
        <h2>{title}</h2>
        <span className="help">{contents}</span>
        {changed.length > 0 && (
          <span className="tag tag-yours">
            {t.changed(voice.list(changed.map((key) => labels[key].label.toLowerCase())))}
          </span>
        )}
      </summary>
      {open && <div className="stack">{children}</div>}
    </details>
  );
}
