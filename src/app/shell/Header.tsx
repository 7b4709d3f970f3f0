import { LANGUAGES } from '../../messages/language';
import { optionsOf, Select } from '../shared/parts/inputs';
import { partTexts } from '../shared/parts/text';
import { saveToFile, useSaving } from '../state/autosave';
import { setLanguage, useText, useVoice } from '../state/language';
import { step, useHistory, useProject } from '../state/project-store';
import { hrefOf, openDialog, TABS, useView } from '../state/view';
import { SolverStatus } from './SolverStatus';
import { APP_NAME, LANGUAGE_NAMES, shellTexts } from './text';

function ProjectButton() {
  const t = useText(shellTexts);
  const name = useProject((project) => project.name);
  const synthetic = useProject((project) => project.synthetic);
  const { status, lasting } = useSaving();
  const fleeting = lasting === false && (status === 'saved' || status === 'saving');
  return (
    <div className="project">
      <button
        type="button"
        className="project-name"
        aria-label={t.projectsOf(name)}
        onClick={() => openDialog({ name: 'projects' })}
      >
        <span>{name}</span>
      </button>
      {synthetic && <span className="tag">{t.synthetic}</span>}
      <span className="save-state" data-state={status}>
        {fleeting ? (
          <>
            {t.mayBeCleared}{' '}
            <button type="button" className="link" onClick={saveToFile}>
              {t.keepAFile}
            </button>
          </>
        ) : (
          t.saving[status]
        )}
      </span>
    </div>
  );
}

const UNDO_ARROW = 'M7 4 3 8l4 4M3 8h8a4.5 4.5 0 0 1 0 9H8';

function HistoryButtons() {
  const t = useText(partTexts);
  const { canUndo, canRedo } = useHistory();
  return (['undo', 'redo'] as const).map((direction) => (
    <button
      key={direction}
      type="button"
      className={`quiet icon ${direction}`}
      aria-label={t[direction]}
      title={t[direction]}
      disabled={!(direction === 'undo' ? canUndo : canRedo)}
      onClick={() => step(direction)}
    >
      <svg viewBox="0 0 20 20" width={18} height={18} aria-hidden>
        <path d={UNDO_ARROW} />
      </svg>
    </button>
  ));
}

export function Header() {
  const { language } = useVoice();
  const t = useText(shellTexts);
  const screen = useView((view) => view.screen);
  return (
    <header className="app-header">
      <div className="header-row">
        <span className="brand">
          <img src="icon.svg" alt="" width={24} height={24} />
          <span>{APP_NAME}</span>
        </span>
        <ProjectButton />
        <div className="actions">
          <HistoryButtons />
          <Select
            label={t.language}
            layout="bare"
            value={language}
            options={optionsOf(LANGUAGES, LANGUAGE_NAMES)}
            onChange={setLanguage}
          />
          <button type="button" className="primary" onClick={() => openDialog({ name: 'export' })}>
            {t.export}
          </button>
        </div>
      </div>
      <div className="header-row">
        <nav aria-label={t.navigation}>
          {[...TABS, 'guide' as const].map((tab) => (
            <a key={tab} href={hrefOf(tab)} aria-current={tab === screen ? 'page' : undefined}>
              {t.screens[tab]}
            </a>
          ))}
        </nav>
        <SolverStatus />
      </div>
    </header>
  );
}
