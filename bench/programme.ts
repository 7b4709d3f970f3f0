import { loadSolver } from '../src/optimise/highs';
import { isSolved } from '../src/optimise/outcome';
import { Planner } from '../src/optimise/planner';
import { makeProgramme } from '../src/optimise/programme/programme';
import { sumOf } from '../src/plan/outlook';
import type { Commission } from '../src/plan/programme/audit';
import { keyOfJob, NO_CHOICES } from '../src/plan/programme/choices';
import type { Job } from '../src/plan/programme/jobs';
import { travelKm, yearsOfWork } from '../src/plan/programme/totals';
import { loadMappedExample } from '../testing/cases';
import { table } from './report';
import { honeycombCentres, inHoneycomb, seededForest } from './seeded-forest';

async function timed(commission: Commission) {
  const started = performance.now();
  const outcome = await makeProgramme(commission);
  if (outcome.status !== 'done') throw new Error(outcome.detail);
  return { ...outcome.value, time: `${Math.round(performance.now() - started)} ms` };
}

/** In one process, as in the page, whose worker has just solved the plan. The first row is the coldest. */
export async function benchProgramme(): Promise<void> {
  const row = table(
    'The work programme; timber as a multiple of the mean year’s',
    ...[
      'forest',
      'jobs',
      'time',
      'busiest year',
      'largest job',
      'calendar’s busiest',
      'travel, km',
      'the same jobs, with no regard to travel',
      'one job moved: time; others upset',
    ],
  );
  const solver = await loadSolver();
  const example = await loadMappedExample();
  const apart = (count: number) => {
    const { forest, settings } = seededForest(count, 1);
    return {
      forest: inHoneycomb(forest),
      centres: honeycombCentres(forest),
      settings: { ...settings, rules: [{ rule: 'neighbours', maxOpeningHa: 30 }] },
    };
  };
  for (const [name, { forest, settings, centres }, lambda] of [
    ['example, λ = 0.5', example, 0.5],
    ['example, λ = 0', example, 0],
    ['1,000 stands, openings of 30 ha', apart(1000), 0.5],
    ['10,000 stands, openings of 30 ha', apart(10_000), 0.5],
  ] as const) {
    const request = { scenario: 'MX', aim: { kind: 'goals', lambda } } as const;
    const solved = await new Planner(solver, forest).solve(settings, request, { stop: 'stall' });
    if (!isSolved(solved)) throw new Error(`${name} ended as ${solved.status}`);
    const commission = { forest, settings, plan: solved.plan, startYear: 0, choices: NO_CHOICES, centres };
    const { jobs, calendar, yearCount, time } = await timed(commission);
    const ofMean = (some: readonly Job[], m3: number) =>
      ((yearCount * m3) / sumOf(some, (job) => job.volumeM3)).toFixed(2);
    const busiest = (some: readonly Job[]) =>
      ofMean(some, Math.max(...yearsOfWork(some, yearCount).map(({ volumeM3 }) => volumeM3)));
    const largest = ofMean(jobs, Math.max(...jobs.map(({ volumeM3 }) => volumeM3)));
    const [thinning] = jobs
      .filter((job) => job.kind === 'thinning' && job.planTime === 0)
      .sort((a, b) => b.volumeM3 - a.volumeM3);
    const around = await timed({
      ...commission,
      choices: { ...NO_CHOICES, fixed: [{ ...thinning, year: (thinning.time + 3) % yearCount }] },
    });
    const was = new Map(jobs.map((job) => [keyOfJob(job), job.time]));
    const upset = around.jobs.filter((job) => was.get(keyOfJob(job)) !== job.time).length - 1;
    const scattered = await timed({ ...commission, centres: undefined });
    const travels = [jobs, scattered.jobs].map((some) => travelKm(some, yearCount, centres).toFixed(0));
    row(name, jobs.length, time, busiest(jobs), largest, busiest(calendar), ...travels, `${around.time}; ${upset}`);
  }
}
