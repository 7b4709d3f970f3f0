import '../worker/without-eval';
import { createRoot } from 'react-dom/client';
import { App } from './shell/App';
import { installForOffline } from './shell/offline';
import { listenToThePage } from './shell/shortcuts';
import { startAutosave } from './state/autosave';
import { openFirst } from './state/projects';
import { startSolving } from './state/solving';
import './styles/index.css';

/** Storing the app for offline use fetches all of it, which should not slow the first plan. */
const INSTALL_AFTER_MS = 3000;

startSolving();
startAutosave();
listenToThePage();
void openFirst();
setTimeout(installForOffline, INSTALL_AFTER_MS);

createRoot(document.body.appendChild(document.createElement('div'))).render(<App />);
