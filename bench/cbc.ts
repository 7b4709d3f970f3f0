import { findOnPath } from '../scripts/programs.js';
import { inScratchFolder } from '../testing/command';
import { CAP_SECONDS, inNode, watch, type Case, type Measured, type News } from './measure';

export const cbc = findOnPath('cbc');

const PLAN =
  /(?:Integer solution of|Solution found of|Rounding solution of|improved solution from \S+ to|Objective value:) +([\d.e+-]+)/;
const BOUND = /(?:Continuous objective value is|best possible) ([\d.e+-]+)/;

/** CBC on the exported model, timed from when it has read the file. A plan counts from the first line that tells of it. */
export const inCbc = (problem: Case): Promise<Measured> =>
  inScratchFolder(async (at) => {
    const path = at('model.mps');
    await inNode({ ...problem, mode: 'mps', path, changes: { ...problem.changes, timeLimit: 3600 } });
    const solve = [path, 'ratio', '0.001', 'timeMode', 'elapsed', 'seconds', String(CAP_SECONDS), 'solve'];
    // Unbuffered where that can be had, or every line would come late.
    const [command, ...args] = findOnPath('stdbuf') ? ['stdbuf', '-oL', cbc, ...solve] : [cbc, ...solve];
    const history: News[] = [];
    let [started, score, bound, proven] = [performance.now(), Infinity, 0, false];
    const elapsed = () => (performance.now() - started) / 1000;
    const peakMb = await watch(command, args, (line, startCap) => {
      if (line.includes('read with')) {
        startCap();
        started = performance.now();
      }
      const found = Number(PLAN.exec(line)?.[1]);
      if (found < score) history.push({ seconds: elapsed(), score: (score = found) });
      bound = Number(BOUND.exec(line)?.[1] ?? bound);
      proven ||= line.includes('Result - Optimal');
    });
    const gap = proven || score === Infinity ? undefined : 1 - bound / score;
    return { ...history.at(-1), seconds: elapsed(), proven, gap, history, peakMb };
  });
