import { useState } from 'react';
import { CloseButton } from '../../shared/parts/layout';
import { useText } from '../../state/language';
import { recall, remember } from '../../state/preferences';
import { useProject } from '../../state/project-store';
import { hrefOf, openDialog } from '../../state/view';
import { planTexts } from './text';

export function Welcome() {
  const t = useText(planTexts);
  const synthetic = useProject((project) => project.synthetic);
  const [welcomed, setWelcomed] = useState(() => recall('welcomed') !== undefined);
  if (welcomed || !synthetic) return null;
  const close = () => {
    remember('welcomed', 'yes');
    setWelcomed(true);
  };
  return (
    <div className="welcome">
      <div>
        <h2>{t.welcomeTitle}</h2>
        <p>{t.welcome}</p>
      </div>
      <div className="welcome-actions">
        <button type="button" className="primary" onClick={() => openDialog({ name: 'import' })}>
          {t.loadForest}
        </button>
        <a href={hrefOf('guide')}>{t.readGuide}</a>
      </div>
      <CloseButton onClick={close} />
    </div>
  );
}
