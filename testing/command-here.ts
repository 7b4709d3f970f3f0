import { pathToFileURL } from 'node:url';
import { vi } from 'vitest';
import { main } from '../src/cli/main';
import { inProject } from './paths';

/** Runs the command in this process, which is far quicker where it refuses its input before any solve. */
export async function pineaHere(...args) {
  const said = { log: '', error: '' };
  const spies = Object.keys(said).map((stream) =>
    vi.spyOn(console, stream).mockImplementation((line) => (said[stream] += `${line}\n`)),
  );
  try {
    const status = await main(args, pathToFileURL(inProject('dist/')));
    return { status, stdout: said.log, stderr: said.error };
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}
