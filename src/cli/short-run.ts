import { setFlagsFromString } from 'node:v8';

/** The V8 of Node 20. Later ones name these flags otherwise, and print an error for a flag that they do not know. */
const IS_TUNED = process.versions.v8.startsWith('11.3.');

/** By default V8 optimises much code that runs only briefly, which takes a third of a short command's time. */
export function tuneForShortRun(): void {
  setFlagsFromString('--wasm-tiering-budget=50000000');
  if (IS_TUNED) setFlagsFromString('--interrupt-budget=1500000 --wasm-lazy-validation --no-parallel-scavenge');
}
