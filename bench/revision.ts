import { reviewAdopted } from '../src/adoption/adoption';
import { stockTodayM3 } from '../src/forest/inventory';
import { DEFAULT_GROWTH } from '../src/growth/source';
import { Grower } from '../src/growth/grower';
import { harvestM3, sumOf } from '../src/plan/outlook';
import { newProject } from '../src/project/project';
import { emptyRegister } from '../src/project/register';
import { adopted, doneAsPlanned, grownProject, line, recorded, revised, revisionOf, START } from '../testing/adopting';
import { table } from './report';
import { seededInventory } from './seeded-forest';

async function timed<Result>(work: () => Promise<Result>) {
  const started = performance.now();
  return { result: await work(), seconds: (performance.now() - started) / 1000 };
}

/** Both run from stands to an audited programme, with no curves known, in a process that has done so once already. */
export async function benchRevision(): Promise<void> {
  const row = table(
    'A revision after three years and a loss, against a fresh solve',
    'stands',
    'fresh',
    'revision',
    '×',
    'target',
  );
  for (const count of [100, 10_000]) {
    const { stands, settings } = seededInventory(count, 1);
    const project = { ...newProject('', { ...emptyRegister(DEFAULT_GROWTH), stands }, settings), startYear: START };
    const runs = [];
    for (let run = 0; run < (count > 100 ? 1 : 4); run++) {
      const fresh = await timed(() => adopted(project, new Grower()));
      const losses = stands.slice(0, 0.08 * count).map(({ id }) => line(START + 2, id, 'loss'));
      const burnt = recorded(doneAsPlanned(fresh.result, START + 3), losses);
      runs.push([fresh.seconds, (await timed(() => revisionOf(burnt, START + 3, {}, new Grower()))).seconds]);
    }
    const [fresh, revision] = [0, 1].map((at) => Math.min(...runs.map((run) => run[at])));
    row(
      count,
      `${fresh.toFixed(2)} s`,
      `${revision.toFixed(2)} s`,
      (revision / fresh).toFixed(2),
      revision <= 2 * fresh ? '2: met' : '2: missed',
    );
  }
}

export async function benchCentury(): Promise<void> {
  const row = table(
    'The example, revised every ten years',
    'from',
    'the first plan promised, m³',
    'really cut, m³',
    'standing at the start, m³',
  );
  let project = await adopted(grownProject());
  const promised = reviewAdopted(project.adoption.plan)?.plan.outlook.periods ?? [];
  for (const [decade, period] of promised.entries()) {
    const { jobs, plan, startYear } = project.adoption;
    const cutM3 = sumOf(jobs, (job: { time: number; volumeM3: number }) => (job.time < 10 ? job.volumeM3 : 0));
    row(startYear, Math.round(harvestM3(period)), Math.round(cutM3), Math.round(stockTodayM3(plan.forest)));
    if (decade < promised.length - 1) project = await revised(doneAsPlanned(project, startYear + 10), startYear + 10);
  }
}
