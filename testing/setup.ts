import fc from 'fast-check';
import { runs } from './runs';

// PINEA_SEED=N tries other cases; PINEA_RUNS=N tries more of them.
fc.configureGlobal({
  seed: Number(process.env.PINEA_SEED ?? 2015),
  numRuns: Number(process.env.PINEA_RUNS ?? runs(60)),
});
