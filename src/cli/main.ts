import { fileURLToPath } from 'node:url';
import { version } from '../../package.json';
import { compareCommand, payoffCommand } from './compare';
import { progressCommand } from './progress';
import { reviseCommand } from './revise';
import { serveCommand } from './serve';
import { adoptCommand, solveCommand } from './solve';
import { EXIT, InputError, USAGE } from './usage';

const COMMANDS = new Map([
  ['solve', solveCommand],
  ['compare', compareCommand],
  ['payoff', payoffCommand],
  ['adopt', adoptCommand],
  ['progress', progressCommand],
  ['revise', reviseCommand],
]);

async function dispatch(args: readonly string[], dist: URL): Promise<number> {
  const [name = '', ...rest] = args;
  const command = COMMANDS.get(name);
  if (name === 'help' || args.includes('--help') || args.includes('-h')) process.stdout.write(USAGE);
  else if (name === '--version') console.log(version);
  else if (command) return command(rest, new URL('cli/worker.js', dist));
  else if (name === '' || name.startsWith('-')) await serveCommand(args, fileURLToPath(new URL('app', dist)));
  else
    throw new InputError(
      `There is no command “${name}”. Use one of ${[...COMMANDS.keys()].join(', ')}, or see pinea --help.`,
    );
  return EXIT.ok;
}

// A reader such as `head` may close the pipe early, and the files should still be written.
process.stdout.on('error', () => undefined);

/** Returns the exit status. `dist` is the folder that the build wrote. */
export async function main(args: readonly string[], dist: URL): Promise<number> {
  try {
    return await dispatch(args, dist);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    console.error(error.message);
    return EXIT.badInput;
  }
}
