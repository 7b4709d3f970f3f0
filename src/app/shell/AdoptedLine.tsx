import { useShallow } from 'zustand/react/shallow';
import { dateText } from '../../messages/adoption';
import { differencesFrom } from '../../project/adopt';
import { jobTexts } from '../shared/jobs/text';
import { returnToAdopted } from '../state/adoption';
import { useText, useVoice } from '../state/language';
import { useProject } from '../state/project-store';
import { openDialog } from '../state/view';
import { shellTexts } from './text';

/** On the screens for exploring. It is there either way, so that nothing jumps under a slider that is being dragged. */
export default function AdoptedLine() {
  const voice = useVoice();
  const t = useText(shellTexts);
  const date = useProject((project) => project.adoption?.date);
  const differences = useProject(
    useShallow((project) => (project.adoption ? differencesFrom(project.adoption, project) : [])),
  );
  if (date === undefined) return null;
  const differs = differences.length > 0;
  return (
    <div className="adopted-line" data-differs={differs}>
      <p role="status">
        {differs
          ? t.differs(voice.list(differences.map((part) => t.inputParts[part])))
          : t.isAdopted(dateText(voice, date))}
      </p>
      <div className="actions">
        <button type="button" className="small" disabled={!differs} onClick={returnToAdopted}>
          {t.backToAdopted}
        </button>
        <button type="button" className="small" onClick={() => openDialog({ name: 'revise' })}>
          {jobTexts(voice).revise}
        </button>
      </div>
    </div>
  );
}
