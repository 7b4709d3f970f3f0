import { readFileSync } from 'node:fs';
import type { Settings } from '../src/forest/settings';
import { inProject } from '../testing/paths';
import { cbc, inCbc } from './cbc';
import { inNode, scoreAfter, secondsTo, type Case } from './measure';
import { table } from './report';

const FOLDER = inProject('fixtures', 'small-holdings');

/** The rows of best-known.csv. */
export function smallHoldings() {
  const [, ...lines] = readFileSync(`${FOLDER}/best-known.csv`, 'utf8').trim().split(/\r?\n/);
  return lines.map((line) => {
    const [name, allocation, lambda, best, bound] = line.split(',');
    return {
      name,
      folder: `${FOLDER}/${name}`,
      allocation: allocation as Settings['allocation'],
      lambda: Number(lambda),
      best: Number(best),
      bound: Number(bound),
    };
  });
}

const timeText = (seconds?: number) => (seconds === undefined ? 'never' : `${seconds.toFixed(2)} s`);
const percent = (share = NaN) => `${(100 * share).toFixed(2)} %`;

/** The rivals take a minute each on every row, so they run only when asked. */
export async function benchSmallHoldings(rivals = process.argv.includes('--rivals')): Promise<void> {
  const row = table(
    'Small holdings: scores above the best known',
    ...['forest', 'allocation', 'λ', 'to 1 %', 'to 0.25 %', 'after 2 s', 'after 10 s', 'at the stall', 'slider'],
    ...(rivals ? ['whole MIP in HiGHS; to 0.25 %', 'CBC; to 0.25 %'] : []),
  );
  for (const { name, folder, allocation, lambda, best } of smallHoldings()) {
    const problem: Case = { forest: { folder }, lambda, changes: { allocation } };
    const above = (score?: number) => (score === undefined ? 'no plan' : percent(score / best - 1));
    const proof = await inNode({ ...problem, mode: 'proof', seconds: 10 });
    const stall = await inNode({ ...problem, mode: 'stall' });
    const slider = await inNode({ ...problem, mode: 'slider' });
    const others = rivals ? [await inNode({ ...problem, mode: 'whole' }), cbc && (await inCbc(problem))] : [];
    row(
      name,
      allocation,
      lambda,
      ...[1.01, 1.0025].map((factor) => timeText(secondsTo(proof, factor * best))),
      ...[2, 10].map((seconds) => above(scoreAfter(proof, seconds))),
      `${timeText(stall.seconds)}, ${above(stall.score)}, gap ${percent(stall.gap)}`,
      `${timeText(slider.seconds)}, ${slider.probes} probes, ${above(slider.score)}`,
      ...others.map((run) => (run ? `${above(run.score)}; ${timeText(secondsTo(run, 1.0025 * best))}` : 'not run')),
    );
  }
}
