import { registerSW } from 'virtual:pwa-register';
import type { Voice } from '../../messages/language';
import { flush, useSaving } from '../state/autosave';
import { notify } from '../state/notices';
import { shellTexts } from './text';

/** Reloads only once the open project is stored. If it cannot be, the notice on storage stays up and says so. */
async function reloadSafely(): Promise<void> {
  await flush();
  if (useSaving.getState().status !== 'unsaved') location.reload();
}

/** Keeps the whole app, solver included, for use without a network. A new version waits until the user takes it. */
export function installForOffline(): void {
  const takeUpdate = registerSW({
    onNeedReload: () => void reloadSafely(),
    onNeedRefresh: () => {
      const action = { label: (voice: Voice) => shellTexts(voice).update, run: () => void takeUpdate() };
      notify({ topic: 'update', tone: 'info', text: (voice) => shellTexts(voice).updateReady, action });
    },
  });
}
