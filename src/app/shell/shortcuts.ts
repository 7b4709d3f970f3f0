import { isProjectFile, PROJECT_HEAD_BYTES } from '../../files/project/read-project';
import { isTyping } from '../shared/parts/is-typing';
import { step } from '../state/project-store';
import { openFile } from '../state/projects';
import { openDialog, useView } from '../state/view';

async function receive(files: readonly File[]): Promise<void> {
  const head = await files
    .at(0)
    ?.slice(0, PROJECT_HEAD_BYTES)
    .arrayBuffer()
    .catch(() => undefined);
  if (files.length === 1 && isProjectFile({ name: files[0].name, bytes: new Uint8Array(head ?? new ArrayBuffer(0)) }))
    await openFile(files[0]);
  else if (files.length > 0) openDialog({ name: 'import', files });
}

/** Undo and redo by keyboard, and files dropped anywhere on the page. */
export function listenToThePage(): void {
  addEventListener('keydown', (event) => {
    const key = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || !['y', 'z'].includes(key) || isTyping(event) || useView.getState().dialog)
      return;
    event.preventDefault();
    step(key === 'y' || event.shiftKey ? 'redo' : 'undo');
  });
  addEventListener('dragover', (event) => event.preventDefault());
  addEventListener('drop', (event) => {
    // Left alone, the browser would leave the app to show the file.
    event.preventDefault();
    if (!useView.getState().dialog) void receive([...(event.dataTransfer?.files ?? [])]);
  });
}
