import { createRoot } from 'react-dom/client';
import { App } from './App';
import { installForOffline } from './offline';
import { listenToThePage } from './shortcuts';

/** Storing the app for offline use fetches all of it, which should not slow the first plan. */
const INSTALL_AFTER_MS = 3000;

export function show(): void {
  listenToThePage();
  setTimeout(() => void installForOffline(), INSTALL_AFTER_MS);
  createRoot(document.body.appendChild(document.createElement('div'))).render(<App />);
}
