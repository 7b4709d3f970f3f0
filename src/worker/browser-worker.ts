import './without-eval';
import { expose } from 'comlink';
import wasmUrl from 'highs/runtime?url';
import { loadSolver } from '../optimise/highs';
import { Engine } from './engine';

const { port1, port2 } = new MessageChannel();

/** A message to oneself, since browsers hold nested timers back by 4 ms and hidden tabs' by far more. */
function breathe(): Promise<void> {
  return new Promise((resolve) => {
    port1.onmessage = () => {
      resolve();
    };
    port2.postMessage(null);
  });
}

expose(new Engine({ loadSolver: () => loadSolver(wasmUrl), breathe }));

// Held for as long as this worker lives; see spawn-browser.ts.
if ('locks' in navigator) {
  void navigator.locks.request(self.name, () => {
    postMessage('alive');
    return new Promise(() => undefined);
  });
}
