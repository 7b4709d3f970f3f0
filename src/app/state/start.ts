import '../../worker/without-eval';
import { startAutosave } from './autosave';
import { workerEvents } from './foreground';
import { openFirst } from './projects';
import { reloadIfReplaced, resumeAfterReload } from './release';
import { startSolving } from './solving';

/** Opens a project, which starts its solve. */
export function start(): void {
  startSolving();
  startAutosave();
  workerEvents.addEventListener('lost', () => void reloadIfReplaced());
  void openFirst().then(resumeAfterReload);
}
