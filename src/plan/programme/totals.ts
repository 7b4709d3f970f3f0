import { shortestTreeKm, type Centres } from '../../forest/centres';
import { groupBy } from '../../forest/group-by';
import { sumOf } from '../outlook';
import type { Amounts } from './choices';
import type { Job } from './jobs';

export interface YearOfWork extends Amounts {
  readonly finalCutM3: number;
  readonly income: number;
}

export function yearsOfWork(jobs: readonly Job[], yearCount: number): YearOfWork[] {
  const byTime = groupBy(jobs, ({ time }) => time);
  return Array.from({ length: yearCount }, (_, time) => {
    const total = (amount: (job: Job) => number) => sumOf(byTime.get(time) ?? [], amount);
    return {
      volumeM3: total((job) => job.volumeM3),
      finalCutM3: total((job) => (job.kind === 'thinning' ? 0 : job.volumeM3)),
      areaHa: total((job) => job.areaHa),
      cost: total((job) => job.cost),
      income: total((job) => job.income),
    };
  });
}

export function totalsOfJobs(jobs: readonly Job[]) {
  const [volumeM3, cost, income] = (['volumeM3', 'cost', 'income'] as const).map((key) =>
    sumOf(jobs, (job) => job[key]),
  );
  return { volumeM3, cost, income, net: income - cost };
}

/** The timber of the quietest year, and of the busiest. */
export function timberRange(jobs: readonly Job[], yearCount: number) {
  const volumes = yearsOfWork(jobs, yearCount).map(({ volumeM3 }) => volumeM3);
  return { quietestM3: Math.min(...volumes), busiestM3: Math.max(...volumes) };
}

/** The shortest tree that joins the centres of a year's stands, added up over the years. */
export function travelKm(jobs: readonly Job[], yearCount: number, centres: Centres): number {
  const years = groupBy(
    jobs.filter(({ time }) => time < yearCount),
    ({ time }) => time,
  );
  return sumOf([...years.values()], (ofYear) => {
    const places = [...new Set(ofYear.map(({ standIndex }) => centres[standIndex]))].filter((place) => place !== null);
    const [east, north] = [0, 1].map((axis) => Float64Array.from(places, (place) => place[axis]));
    return shortestTreeKm(east, north, new Float64Array(places.length), places.length);
  });
}
