import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { LIMITS } from '../src/forest/limits';
import { inScratchFolder, PINEA } from '../testing/command';
import { inProject } from '../testing/paths';
import { cbc } from './cbc';
import { builtCommit } from './earlier-commit';
import { drag, explored, inNewBrowser, serving, timeOpening, timeSeededLoad } from './page';
import { percentile, table } from './report';

const EARLIER = '4e1b162';
/** The yield table is fixed, so that every commit solves the same model. */
const FOREST = ['stands.csv', 'yields.csv', 'settings.json'].flatMap((name) => [
  `--${name.split('.')[0]}`,
  inProject('fixtures/stone-pine-100', name),
]);

/** Each side's times. They take turns, so that a busy spell of the machine falls on all. */
async function inTurns<Side>(
  sides: readonly Side[],
  rounds: number,
  time: (side: Side) => Promise<number[]> | number[],
) {
  const times = sides.map((): number[] => []);
  for (let round = 0; round < rounds; round++)
    for (const [at, side] of sides.entries()) times[at].push(...(await time(side)));
  return times;
}

function timeProcess([command, ...args]: readonly string[]): number[] {
  const started = performance.now();
  execFileSync(command, args, { stdio: 'ignore' });
  return [performance.now() - started];
}

/** What a user waits for most often, beside an earlier commit. */
export const benchWaits = (): Promise<void> =>
  inScratchFolder(async (at: (name: string) => string) => {
    const commands = [join(builtCommit(EARLIER, at('earlier')), 'bin/pinea.js'), PINEA];
    const row = table(`Waits, beside ${EARLIER}`, 'what', 'then', 'now', '×');
    const compare = (what: string, times: number[][], share = 0.5) => {
      const [then, now] = times.map((ofSide) => percentile(ofSide, share));
      row(what, `${then.toFixed(0)} ms`, `${now.toFixed(0)} ms`, (now / then).toFixed(2));
    };

    const solves = commands.map((command) => [process.execPath, command, 'solve', ...FOREST]);
    timeProcess([...solves[1], '--out', at('plan'), '--also', 'mps']);
    const rival = cbc ? [[cbc, at('plan/model.mps'), 'ratio', '0.001', 'solve']] : [];
    const [then, now, ofCbc] = await inTurns([...solves, ...rival], 9, timeProcess);
    compare('the whole command at 100 stands', [then, now]);
    if (cbc) compare('CBC on the exported model, and the whole command', [ofCbc, now]);

    await serving(commands[0], (earlier) =>
      serving(commands[1], async (present) => {
        const urls = [earlier, present];
        compare('opening the page to its first plan', await inTurns(urls, 7, async (url) => [await timeOpening(url)]));
        const drags = await inTurns(urls, 2, (url) =>
          inNewBrowser(url, async (page) => (await explored(page), drag(page))),
        );
        compare('dragging λ, median', drags);
        compare('dragging λ, 95th percentile', drags, 0.95);
        const sliders = await inTurns(urls, 1, (url) =>
          inNewBrowser(url, async (page) => [1000 * (await timeSeededLoad(page, LIMITS.stands))[1]]),
        );
        compare(`the slider ready at ${LIMITS.stands} stands`, sliders);
      }),
    );
  });
