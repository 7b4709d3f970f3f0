import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { honeycombCentres, inHoneycomb, seededForest, withBlocks } from '../../../bench/seeded-forest';
import { loadMappedExample, valueOf } from '../../../testing/cases';
import { combinations } from '../../../testing/enumeration';
import { ANY_PRACTICE, curve, neighbouringCase, SIMPLE_YIELDS, stand, yieldTable } from '../../../testing/forests';
import { runs } from '../../../testing/runs';
import { best, goals, solveBare } from '../../../testing/solving';
import { requiredCropKg } from '../../forest/crop-swings';
import { NO_LOCKS } from '../../forest/forest';
import { neighboursOf } from '../../forest/neighbours';
import { DEFAULT_SETTINGS, SHELTERWOOD_PRESET } from '../../forest/settings';
import { audit } from '../../plan/audit';
import { calendarOf } from '../../plan/calendar';
import { oversizedOpenings } from '../../plan/openings';
import { harvestM3, sumOf } from '../../plan/outlook';
import { outlookOf } from '../../plan/work-out';
import { auditProgramme } from '../../plan/programme/audit';
import { keyOfJob, NO_CHOICES } from '../../plan/programme/choices';
import { jobsOf, programmeYears } from '../../plan/programme/jobs';
import { travelKm, yearsOfWork } from '../../plan/programme/totals';
import { allowedByLargeJobs } from './aims';
import { makeProgramme } from './programme';
import { inOrder, tasksOf } from './tasks';

const commissionOf = (forest, settings, plan, choices = {}) => ({
  ...{ forest, settings, plan, startYear: 2000, centres: choices.centres },
  choices: { fixed: choices.fixed ?? [], caps: { ...NO_CHOICES.caps, ...choices.caps } },
});

async function programmeOf(...given) {
  const outcome = await makeProgramme(commissionOf(...given));
  expect(outcome.detail).toBeUndefined();
  return outcome.value;
}

/** Each stand whole, in T, with these cuts. */
function planOf(forest, settings, ...cuts) {
  const pieces = forest.stands.map(({ areaHa }, at) => ({ stand: at, silviculture: 'T', cuts: cuts[at], areaHa }));
  return valueOf(audit(forest, { settings, scenario: 'T', strict: false, aimsAtInventory: false }, pieces));
}

const volumesOf = ({ jobs, yearCount }) => yearsOfWork(jobs, yearCount).map(({ volumeM3 }) => volumeM3);
const fixedTo = ({ stand: id, operation, planTime }, time) => ({ stand: id, operation, planTime, year: 2000 + time });

/** Checked from the calendar and the rows alone, without the programme's own audit. */
function expectSound({ forest, settings, plan }, { jobs, calendar, yearCount }) {
  const keyOf = (id, operation, time) => `${id} ${operation} ${time}`;
  const works = calendarOf(forest, settings, plan.pieces).filter(({ time }) => time < yearCount);
  const listed = calendar;
  expect(listed.map((job) => keyOf(job.stand, job.operation, job.planTime)).sort()).toEqual(
    [...new Set(works.map((work) => keyOf(forest.stands[work.piece.stand].id, work.operation, work.time)))].sort(),
  );
  expect(sumOf(listed, ({ cost }) => cost)).toBeCloseTo(
    sumOf(works, ({ cost }) => cost),
    4,
  );

  const cutOf = (number, planTime) =>
    jobs.find((job) => job.kind === 'final cut' && job.standIndex === number && job.planTime === planTime);
  for (const { kind, time, planTime, followsCut, standIndex } of jobs) {
    if (followsCut) continue;
    expect(Math.floor(time / settings.periodYears)).toBe(Math.floor(planTime / settings.periodYears));
    if (kind === 'final cut') expect(forest.stands[standIndex].age + time).toBeGreaterThanOrEqual(settings.minRotation);
    else expect(time - planTime).toBeGreaterThanOrEqual(-2);
    if (kind === 'tending') expect(time - planTime).toBeLessThanOrEqual(2);
  }
  const middle = Math.floor(settings.periodYears / 2);
  const pieces = plan.pieces.map((piece) => {
    const planned = piece.cuts.map((period) => (period - 1) * settings.periodYears + middle);
    return { ...piece, cutTimes: planned.map((time) => cutOf(piece.stand, time)?.time ?? time) };
  });
  const neighbours = neighboursOf(forest.stands, forest.borders?.pairs ?? []);
  expect(oversizedOpenings({ stands: forest.stands, neighbours, settings, pieces })).toEqual([]);
  const outlook = outlookOf(forest, settings, pieces);
  expect(outlook.totals.lowestCrop).toBeGreaterThanOrEqual(requiredCropKg(settings) * (1 - 1e-6));
  return outlook;
}

/** By period of the programme: the timber of the jobs themselves, and after it the outlook's. */
function harvestsOf({ forest, settings }, { jobs, yearCount }, outlook, block) {
  const { periods } = block ? outlook.blocks.find(({ name }) => name === block) : outlook;
  const own = jobs.filter((job) => !block || forest.stands[job.standIndex].block === block);
  return periods.map((period, at) =>
    at * settings.periodYears < yearCount
      ? sumOf(own, (job) => (Math.floor(job.time / settings.periodYears) === at ? job.volumeM3 : 0))
      : harvestM3(period),
  );
}

test('no programme breaks a flow or bound rule, over shelterwoods, blocks and period lengths', async () => {
  const asked = fc.record({
    periodYears: fc.constantFrom(2, 5, 8, 10, 20),
    shelterwood: ANY_PRACTICE.shelterwood,
    block: fc.constantFrom(undefined, 'B1', 'B2'),
    limit: fc.constantFrom('min', 'max', 'flow'),
  });
  let brokenWithoutRule = 0;
  const property = fc.asyncProperty(fc.nat(999), asked, async (seed, { block, limit, ...changed }) => {
    const forest = withBlocks(seededForest(24, seed % 4).forest, 2);
    const periods = Math.ceil(40 / changed.periodYears);
    const loose = { ...DEFAULT_SETTINGS, ...changed, periods, minRotation: 60, minHarvestArea: 0 };
    const { plan } = await solveBare(forest, loose, best('npvTimber'));
    fc.pre(plan !== undefined);
    const harvests = async (settings) => {
      const programme = await programmeOf(forest, settings, plan);
      return harvestsOf({ forest, settings }, programme, expectSound({ forest, settings, plan }, programme), block);
    };
    // Rules that the plan only just meets.
    const planned = (block ? plan.outlook.blocks.find(({ name }) => name === block) : plan.outlook).periods.map(
      harvestM3,
    );
    const swing = (m3) => Math.max(...m3.map((one) => Math.abs(one / m3[0] - 1)));
    fc.pre(planned[0] > 0);
    const rules =
      limit === 'flow'
        ? [{ rule: 'flow', relativeTo: 'first', tolerance: swing(planned) }]
        : planned.slice(0, 6).map((m3, at) => ({ rule: 'bound', periods: [at + 1], [limit]: m3 }));
    const keeps = (m3) =>
      limit === 'flow'
        ? swing(m3) <= swing(planned) + 1e-6
        : rules.every((rule, at) => m3[at] >= (rule.min ?? 0) - 1e-3 && m3[at] <= (rule.max ?? Infinity) + 1e-3);
    const blocks = block && [block];
    expect(
      await harvests({ ...loose, rules: rules.map((rule) => ({ ...rule, measure: 'volume', blocks })) }),
    ).toSatisfy(keeps);
    if (brokenWithoutRule === 0 && !keeps(await harvests(loose))) brokenWithoutRule++;
  });
  await fc.assert(property, { numRuns: runs(25) });
  expect(brokenWithoutRule).toBe(1);
});

test('every programme holds each job once, inside its window, and keeps the floor and the neighbours rule', async () => {
  const changes = fc.record({
    periodYears: fc.constantFrom(5, 8, 10, 20),
    shelterwood: ANY_PRACTICE.shelterwood,
    rules: fc
      .tuple(fc.constantFrom(0, 25, 40), fc.constantFrom(3, 10, 14))
      .map(([maxOpeningHa, greenUpYears]) => [{ rule: 'neighbours', maxOpeningHa, greenUpYears }]),
  });
  let [moved, heldByFloor] = [0, 0];
  const property = fc.asyncProperty(fc.nat(999), changes, fc.nat(), async (seed, changed, pick) => {
    const forest = inHoneycomb(seededForest(40, seed).forest);
    const loose = { ...DEFAULT_SETTINGS, ...changed, periods: Math.ceil(40 / changed.periodYears), gap: 0.1 };
    const { plan } = await solveBare(forest, { ...loose, minRotation: 60 }, best('npvTimber'), { stop: 'stall' });
    fc.pre(plan !== undefined);
    // A floor that the calendar only just meets.
    const settings = { ...loose, minRotation: 60, coneFloor: plan.outlook.totals.lowestCrop };
    const free = await programmeOf(forest, settings, plan);
    expectSound({ forest, settings, plan }, free);
    const cuts = free.jobs.filter(({ kind }) => kind === 'final cut');
    moved += cuts.filter(({ time, planTime }) => time !== planTime).length;

    const job = cuts.at(pick % cuts.length);
    if (!job) return;
    const fixed = [fixedTo(job, free.windows.get(keyOfJob(job)).at(-(pick % 2)))];
    const around = await programmeOf(forest, settings, plan, { fixed });
    expectSound({ forest, settings, plan }, around);
    const kept = around.jobs.some((one) => keyOfJob(one) === keyOfJob(job) && one.time === fixed[0].year - 2000);
    expect(kept).toBe(around.clashes.length === 0);
    if (around.clashes[0]?.demands.some(({ kind }) => kind === 'coneFloor')) heldByFloor++;
  });
  await fc.assert(property, { numRuns: 12 });
  expect([moved > 20, heldByFloor > 0]).toEqual([true, true]);
});

describe('against every assignment of years that the audit passes', () => {
  const CENTRES = [
    [0, 0],
    [1, 0],
    [0, 2],
    [3, 3],
  ];

  function enoughFor({ forest, settings, plan }) {
    const tasks = inOrder(tasksOf(forest, settings, jobsOf(forest, settings, plan.pieces)));
    return allowedByLargeJobs({ tasks, yearCount: programmeYears(settings) });
  }

  function rankOf(programme, enough) {
    const years = yearsOfWork(programme.jobs, programme.yearCount);
    const [m3, cost] = ['volumeM3', 'cost'].map((key) => years.map((year) => year[key]));
    const moves = sumOf(programme.jobs, (job) => (job.followsCut ? 0 : Math.abs(job.time - job.planTime)));
    const mean = sumOf(m3, (one) => one) / m3.length;
    const [highest, lowest] = [Math.max(...m3), Math.min(...m3)];
    const rank = [
      highest > Math.max(1.1 * mean, enough.highestM3) + 1e-6 ? highest : 0,
      lowest < Math.min(0.9 * mean, enough.lowestM3) - 1e-6 ? -lowest : -1e9,
      travelKm(programme.jobs, programme.yearCount, CENTRES),
      Math.max(...cost) - Math.min(...cost),
      moves,
    ];
    return rank.map((figure) => Number(figure.toFixed(4)) + 0);
  }

  function bestRank(commission) {
    const { forest, settings, plan } = commission;
    const jobs = jobsOf(forest, settings, plan.pieces);
    const { periodYears } = settings;
    const choices = jobs.map(({ planTime, follows }) =>
      follows === undefined ? [...Array(periodYears).keys()].map((year) => year - (planTime % periodYears)) : [0],
    );
    fc.pre(choices.reduce((count, { length }) => count * length, 1) <= 1000);
    const enough = enoughFor(commission);
    const ranks = combinations(choices).flatMap((shifts) => {
      const times = jobs.map(({ planTime, follows }, at) => planTime + shifts[follows ?? at]);
      const { programme } = auditProgramme(commission, jobs, times);
      return programme ? [rankOf(programme, enough)] : [];
    });
    return ranks.sort((a, b) => a.map((figure, at) => figure - b[at]).find(Boolean) ?? 0).at(0);
  }

  test('a tiny programme is the best in the order of its aims, and a cap clashes only where none keeps it', async () => {
    const seen = new Set();
    const asked = fc.record({
      periodYears: fc.constantFrom(2, 3, 5, 10),
      tight: fc.boolean(),
      share: fc.constantFrom(null, 0.6, 0.9),
    });
    const property = fc.asyncProperty(
      neighbouringCase(4),
      asked,
      async ({ forest, settings: given }, { periodYears, tight, share }) => {
        const loose = { ...given, periodYears, cutYear: null, allocation: 'whole-stand', gap: 0.1 };
        const { plan } = await solveBare(forest, loose, best('timber'));
        fc.pre(plan !== undefined);
        const settings = { ...loose, coneFloorChance: null, coneFloor: tight ? plan.outlook.totals.lowestCrop : 0 };
        const { calendar, yearCount } = await programmeOf(forest, settings, plan);
        fc.pre(calendar.length > 1);
        const mostHa = Math.max(...yearsOfWork(calendar, yearCount).map(({ areaHa }) => areaHa));
        const choices = { caps: { areaHa: share && share * mostHa }, centres: CENTRES };
        const commission = commissionOf(forest, settings, plan, choices);
        const expected = bestRank(commission);
        const programme = await programmeOf(forest, settings, plan, choices);
        expect(programme.clashes.length > 0).toBe(expected === undefined);
        if (expected) expect(rankOf(programme, enoughFor(commission))).toEqual(expected);
        seen.add(expected ? (expected.at(-1) > 0 ? 'moved' : 'as it was') : 'clash');
      },
    );
    await fc.assert(property, { numRuns: 60 });
    expect(seen).toEqual(new Set(['moved', 'as it was', 'clash']));
  });
});

test('at 1,000 stands, keeping each year’s work together more than halves the travel', { tags: ['slow'] }, async () => {
  const { forest, settings } = seededForest(1000, 1);
  const { plan } = await solveBare(forest, settings, goals(0.5));
  const centres = honeycombCentres(forest);
  const kmOf = async (choices) => travelKm((await programmeOf(forest, settings, plan, choices)).jobs, 10, centres);
  expect(await kmOf({ centres })).toBeLessThan((await kmOf({})) / 2);
});

test('a job that is larger than a mean year takes a year to itself, and leaves the others less', () => {
  const tasks = [900, 100, 100].map((m3) => ({ options: [{ time: 0, places: [0], amounts: [m3] }] }));
  expect(allowedByLargeJobs({ tasks, yearCount: 3 })).toMatchObject({ highestM3: expect.closeTo(990), lowestM3: 90 });
});

describe('windows', () => {
  const yields = yieldTable({
    a: { T: curve([0, 0, 0, 0, 500], [10, 5, 0, 0, 80], [91, 100, 20, 50, 30], [98, 110, 10, 60], [200, 314, 0, 70]) },
  });
  const windowsOf = async (one, changes = {}, cuts = [1]) => {
    const forest = { stands: [one], yields };
    const settings = { ...DEFAULT_SETTINGS, maxRotation: null, ...changes };
    const { windows } = await programmeOf(forest, settings, planOf(forest, settings, cuts));
    return [...windows].map(([key, times]) => [JSON.parse(key)[1], times[0], times.at(-1)]);
  };

  test('a cut keeps to the rotation, and neither adds nor drops a thinning', async () => {
    expect(await windowsOf(stand('s', 5, 77))).toEqual([['final cut', 3, 9]]);
    expect(await windowsOf(stand('s', 5, 144), { maxRotation: 150, graceYears: 5 })).toEqual([['final cut', 0, 6]]);
    expect(await windowsOf(stand('s', 5, 90), { cutYear: 7 })).toEqual([
      ['thinning', 0, 7],
      ['final cut', 2, 8],
    ]);
  });

  test('a thinning up to five years before the cut is done with it, at its own price and no cost, unless it is fixed', async () => {
    const forest = { stands: [stand('s', 5, 90)], yields };
    const settings = { ...DEFAULT_SETTINGS, maxRotation: null };
    const plan = planOf(forest, settings, [1]);
    const at = (operation, planTime) => ({ stand: 's', operation, planTime, year: 2000 + planTime });
    const timberJobs = async (...fixed) =>
      (await programmeOf(forest, settings, plan, { fixed })).jobs.filter(({ volumeM3 }) => volumeM3 > 0);
    const [thinning, cut] = await timberJobs(at('thinning', 1), at('final cut', 5));
    expect([thinning.volumeM3, thinning.cost]).toEqual([100, 150]);
    expect(await timberJobs(at('final cut', 5))).toMatchObject([
      { volumeM3: cut.volumeM3 + 100, absorbedM3: 100, income: cut.income + thinning.income, cost: 0 },
    ]);
  });

  test('a cut that is moved earlier keeps a removal that would have been past the horizon', async () => {
    const forest = { stands: [stand('s', 5, 120)], yields };
    const shelterwood = [SHELTERWOOD_PRESET[0], { after: 5, volume: 0.55, cones: 0 }];
    const settings = { ...DEFAULT_SETTINGS, periods: 1, shelterwood };
    const fixed = [{ stand: 's', operation: 'final cut', planTime: 5, year: 2001 }];
    const { jobs } = await programmeOf(forest, settings, planOf(forest, settings, [1]), { fixed });
    expect(jobs.filter(({ kind }) => kind === 'removal cut')).toMatchObject([{ time: 6 }]);
  });

  test('a thinning may come two years early or any number late, other work two either way, each in its period', async () => {
    expect(await windowsOf(stand('s', 5, 86), {}, [])).toEqual([['thinning', 3, 9]]);
    expect(await windowsOf(stand('s', 5, 5), {}, [])).toEqual([['tending', 3, 7]]);
    expect(await windowsOf(stand('s', 5, 85), { periodYears: 5 }, [])).toEqual([['thinning', 5, 9]]);
  });

  test('a later entry is not moved into a period that is barred', async () => {
    const shelterwood = [SHELTERWOOD_PRESET[0], { after: 3, volume: 0.55, cones: 0 }];
    const locked = stand('s', 5, 120, { locks: { ...NO_LOCKS, noCutIn: [2] } });
    expect(await windowsOf(locked, { shelterwood })).toEqual([['final cut', 0, 6]]);
  });

  test('a moved cut yields what stands in its year, and takes its followers along, past the period’s end too', async () => {
    const forest = { stands: [stand('s', 5, 120)], yields };
    const settings = {
      ...DEFAULT_SETTINGS,
      shelterwood: [SHELTERWOOD_PRESET[0], { after: 3, volume: 0.55, cones: 0 }],
    };
    const fixed = [{ stand: 's', operation: 'final cut', planTime: 5, year: 2008 }];
    const { jobs, conesKg } = await programmeOf(forest, settings, planOf(forest, settings, [1]), { fixed });
    const standingM3 = 5 * (110 + 2 * 30);
    expect(jobs).toMatchObject([
      { operation: 'final cut', time: 8, volumeM3: expect.closeTo(0.45 * standingM3, 9) },
      { operation: 'tending', time: 8, cost: 2500 },
      { operation: 'removal cut', time: 11, planTime: 8, income: expect.closeTo(15 * 0.55 * standingM3, 9) },
    ]);
    expect(conesKg.programme).toBeGreaterThan(conesKg.calendar);
  });
});

describe('the audit', () => {
  const forest = inHoneycomb({ stands: [stand('a', 10, 100), stand('b', 10, 100)], yields: SIMPLE_YIELDS });
  const settings = { ...DEFAULT_SETTINGS, rules: [{ rule: 'neighbours', maxOpeningHa: 0 }] };
  const plan = planOf(forest, settings, [1], [2]);
  const jobs = jobsOf(forest, settings, plan.pieces);
  const breachesOf = (times, changes = {}, choices = {}) =>
    auditProgramme(commissionOf(forest, { ...settings, ...changes }, plan, choices), jobs, times).breaches;

  test.each([
    ['the calendar', [5, 5], {}, {}, undefined],
    ['a cut in another period', [10, 10], {}, {}, /window \(a, final cut/],
    ['a follower left behind', [4, 5], {}, {}, /window \(a, tending/],
    ['a cut that is still open beside the next', [6, 6], {}, {}, /opening of a, b/],
    ['a cut too early for the floor', [0, 0], { coneFloor: 2200 }, {}, /cone floor \(year 1\)/],
    [
      'a cut too early for its period’s timber',
      [0, 0],
      { rules: [{ rule: 'bound', measure: 'volume', periods: [1], min: harvestM3(plan.outlook.periods[0]) }] },
      {},
      /rule 1, period 1/,
    ],
    ['a year over its cap', [5, 5], {}, { caps: { cost: 4999 } }, /cap \(cost\)/],
    ['a job off its fixed year', [5, 5], {}, { fixed: [fixedTo(jobs[0], 3)] }, /fixed \(a\)/],
  ])('on %s', (_, times, changes, choices, expected) => {
    expect(breachesOf(times, changes, choices)?.[0]).toEqual(expected && expect.stringMatching(expected));
  });
});

describe('the example', async () => {
  const { forest, settings, centres } = await loadMappedExample();
  const { plan } = await solveBare(forest, { ...settings, minHarvestArea: 0 }, goals(0));
  const free = await programmeOf(forest, settings, plan);
  const thinning = free.jobs.find(({ kind }) => kind === 'thinning');
  const meanOf = (values) => sumOf(values, (value) => value) / values.length;

  const largestM3 = Math.max(...free.jobs.map(({ volumeM3 }) => volumeM3));
  const isLevel = (programme) =>
    Math.max(...volumesOf(programme)) <= 1.1 * Math.max(largestM3, meanOf(volumesOf(programme)));

  test('with polygons, its years’ work lies under half as far apart, and is as level', async () => {
    const gathered = await programmeOf(forest, settings, plan, { centres });
    const [near, far] = [gathered, free].map(({ jobs }) => travelKm(jobs, 10, centres));
    expect([near < far / 2, isLevel(gathered)]).toEqual([true, true]);
  });

  test.each([
    ['at most', { periods: 5, periodYears: 20, shelterwood: SHELTERWOOD_PRESET }, { max: 36_000 }],
    ['at least', {}, { min: 25_000 }],
  ])('fells %s the timber that a rule asks of a period', async (_, changes, { min = 0, max = 1e9 }) => {
    const rules = [{ rule: 'bound', measure: 'volume', min, max }];
    const ruled = { ...settings, ...changes, minHarvestArea: 0, coneFloor: 0, rules };
    const solved = await solveBare(forest, ruled, goals(0.5));
    const m3 = sumOf(volumesOf(await programmeOf(forest, ruled, solved.plan, { centres })), (one) => one);
    expect([m3 > min - 0.01, m3 < max + 0.01]).toEqual([true, true]);
  });

  test('has its busiest year within 10 % of the mean or its largest job, where the calendar’s is several times that', async () => {
    expect(free).toSatisfy(isLevel);
    expect(Math.max(...volumesOf({ ...free, jobs: free.calendar }))).toBeGreaterThan(4 * meanOf(volumesOf(free)));
    expect([programmeYears(settings), await programmeOf(forest, settings, plan)]).toEqual([10, free]);
  });

  test('stays as it is when a job is fixed where it lies, and mostly so when one is moved', async () => {
    const fixing = (time) => programmeOf(forest, settings, plan, { fixed: [fixedTo(thinning, time)] });
    expect((await fixing(thinning.time)).jobs).toEqual(free.jobs);
    const was = new Map(free.jobs.map((job) => [keyOfJob(job), job.time]));
    const around = await fixing(9);
    const moved = around.jobs.filter((job) => was.get(keyOfJob(job)) !== job.time);
    expect([moved.length > 0, moved.length < 0.2 * free.jobs.length]).toEqual([true, true]);
    expect(around).toSatisfy(isLevel);
  });

  test('keeps a cap on hectares, and names the fixed job that a tighter one clashes with', async () => {
    const areaHa = 1.1 * meanOf(yearsOfWork(free.jobs, 10).map((year) => year.areaHa));
    const capped = await programmeOf(forest, settings, plan, { caps: { areaHa } });
    expect(Math.max(...yearsOfWork(free.jobs, 10).map((year) => year.areaHa))).toBeGreaterThan(areaHa);
    expect(capped.clashes).toEqual([]);

    const large = free.jobs.filter(
      (job) => job.kind === 'thinning' && job.planTime === 0 && job.areaHa > 0.15 * areaHa,
    );
    const fixed = large.slice(0, 7).map((job) => fixedTo(job, 0));
    const [clash, ...others] = (await programmeOf(forest, settings, plan, { caps: { areaHa }, fixed })).clashes;
    const named = large.filter((job) => clash.demands.some((demand) => demand.job?.stand === job.stand));
    expect([clash.setAside, others]).toEqual([{ kind: 'cap', cap: 'areaHa' }, []]);
    expect(sumOf(named, (job) => job.areaHa)).toBeGreaterThan(areaHa);
  });

  test('names a fixed job that the plan lacks, or cannot have in that year', async () => {
    const fixed = [{ ...fixedTo(thinning, 3), stand: 'gone' }, fixedTo(thinning, 12)];
    expect(await programmeOf(forest, settings, plan, { fixed })).toMatchObject({ voided: fixed, jobs: free.jobs });
  });
});
