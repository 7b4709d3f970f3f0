import fc from 'fast-check';

// PINEA_SEED=N tries other cases; PINEA_RUNS=N tries more of them.
fc.configureGlobal({ seed: Number(process.env.PINEA_SEED ?? 2015), numRuns: Number(process.env.PINEA_RUNS ?? 60) });
