import type { Voice } from '../../messages/language';
import { notify } from '../state/notices';
import { reloadSafely } from '../state/release';
import { shellTexts } from './text';

/** Other tabs go on in their own version until their user says so too. */
async function takeUpdate({ waiting }: ServiceWorkerRegistration): Promise<void> {
  if (waiting)
    await new Promise((resolve) => {
      waiting.addEventListener('statechange', resolve);
      waiting.postMessage({ type: 'SKIP_WAITING' });
    });
  await reloadSafely();
}

function offerUpdate(registration: ServiceWorkerRegistration): void {
  const action = { label: (voice: Voice) => shellTexts(voice).update, run: () => void takeUpdate(registration) };
  notify({ topic: 'update', tone: 'info', text: (voice) => shellTexts(voice).updateReady, action });
}

/** Keeps the whole app, solver included, for use without a network. A new version waits until the user takes it. */
export async function installForOffline(): Promise<void> {
  if (import.meta.env.DEV || !('serviceWorker' in navigator)) return;
  const registration = await navigator.serviceWorker.register('./sw.js').catch(() => undefined);
  if (!registration) return;
  // With none active, the one that waits is the first, and takes over by itself.
  const look = () => {
    if (registration.waiting && registration.active) offerUpdate(registration);
  };
  const watch = () => registration.installing?.addEventListener('statechange', look);
  registration.addEventListener('updatefound', watch);
  watch();
  look();
}
