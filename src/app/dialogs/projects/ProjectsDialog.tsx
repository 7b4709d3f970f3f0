import { useEffect, useState } from 'react';
import { FileTrigger, Button } from 'react-aria-components';
import { DialogFrame } from '../../shared/parts/DialogFrame';
import { TextInput } from '../../shared/parts/inputs';
import { Busy } from '../../shared/parts/layout';
import { saveToFile, useSaving } from '../../state/autosave';
import { useText, useVoice } from '../../state/language';
import { edit, useProject } from '../../state/project-store';
import {
  deleteProject,
  downloadStored,
  openExample,
  openFile,
  openMixedExample,
  openStored,
} from '../../state/projects';
import { listProjects, type Entry } from '../../state/storage';
import { storageTexts } from '../../state/text';
import { closeDialog, openDialog } from '../../state/view';
import { projectTexts } from './text';

/** The dialog closes either way, since a message on why a project did not open appears behind it. */
const thenClose = (opening: Promise<unknown>) => void opening.finally(closeDialog);

function SavedProjects() {
  const { locale } = useVoice();
  const t = useText(projectTexts);
  const saving = useSaving();
  const [entries, setEntries] = useState<Entry[] | 'blocked' | null>(null);
  const refresh = () =>
    listProjects()
      .catch(() => 'blocked' as const)
      .then(setEntries);
  useEffect(() => void refresh(), [saving]);
  if (entries === null) return <Busy />;
  if (entries === 'blocked' || entries.length === 0) return <p>{entries === 'blocked' ? t.unlisted : t.noneSaved}</p>;
  const remove = ({ id, name }: Entry) => {
    if (confirm(t.confirmDelete(name))) void deleteProject(id).finally(() => void refresh());
  };
  return (
    <ul className="item-list">
      {entries.map((entry) => (
        <li key={entry.id}>
          <div>
            <strong>{entry.name}</strong>
            <p className="help">
              {t.standCount(entry.standCount)} ·{' '}
              {new Date(entry.savedAt).toLocaleString(locale, { dateStyle: 'medium', timeStyle: 'short' })}
            </p>
          </div>
          {entry.id === saving.id ? (
            <span className="tag">{t.isOpen}</span>
          ) : (
            <button
              type="button"
              aria-label={`${t.open}: ${entry.name}`}
              onClick={() => thenClose(openStored(entry.id))}
            >
              {t.open}
            </button>
          )}
          <button
            type="button"
            className="quiet"
            aria-label={`${t.download}: ${entry.name}`}
            onClick={() => void downloadStored(entry.id)}
          >
            {t.download}
          </button>
          <button
            type="button"
            className="quiet"
            aria-label={`${t.delete}: ${entry.name}`}
            onClick={() => remove(entry)}
          >
            {t.delete}
          </button>
        </li>
      ))}
    </ul>
  );
}

export default function ProjectsDialog() {
  const t = useText(projectTexts);
  const name = useProject((project) => project.name);
  return (
    <DialogFrame title={t.projects}>
      <div className="inline-form">
        <TextInput
          label={t.name}
          value={name}
          check={(text) => (text ? undefined : t.nameNeeded)}
          onChange={(text) => edit({ name: text })}
        />
        <button type="button" onClick={saveToFile}>
          {useText(storageTexts).saveToFile}
        </button>
      </div>
      <div className="actions">
        <button type="button" className="primary" onClick={() => openDialog({ name: 'import' })}>
          {t.newFromFiles}
        </button>
        <FileTrigger
          acceptedFileTypes={['.json']}
          onSelect={(files) => {
            if (files?.length) thenClose(openFile(files[0]));
          }}
        >
          <Button>{t.openFile}</Button>
        </FileTrigger>
      </div>
      <div className="actions">
        <button type="button" onClick={() => thenClose(openExample())}>
          {t.openExample}
        </button>
        <button type="button" onClick={() => thenClose(openMixedExample())}>
          {t.openMixedExample}
        </button>
      </div>
      <h3>{t.inBrowser}</h3>
      <SavedProjects />
      <p className="help">{t.inBrowserHelp}</p>
    </DialogFrame>
  );
}
