import { describe, expect, test } from 'vitest';
import { adopted, doneAsPlanned, grownProject, line, recorded, revised, START } from '../../testing/adopting';
import { sumOf } from '../plan/outlook';
import { idsAfter } from './adoption';
import { entriesOfCopy } from './join';
import { jobStates, movesIn, overdueJobs, progressOf, reasonsToRevise, signed } from './progress';
import { entryFor, withEntries } from './record';
import { outstandingHa } from './replay';
import { reschedule } from './reschedule';

const project = await adopted(
  grownProject(30, {
    allocation: 'whole-stand',
    gap: 0.05,
    rules: [{ rule: 'bound', measure: 'cutArea', periods: [1], min: 30 }],
  }),
);
const { jobs } = project.adoption;
const [cut, thinning] = ['final cut', 'thinning'].map((kind) => jobs.find((job) => job.kind === kind));
const stateOf = ({ adoption }, job) => jobStates(adoption).get(job.id);

test('work within a tenth of a job’s area completes it, and less leaves a remainder', () => {
  const doing = (share, on = project, year = START) =>
    recorded(on, [line(year, thinning.stand, 'thinning', { areaHa: share * thinning.areaHa })]);
  expect(
    [project, doing(0.91), doing(0.6), doing(0.35, doing(0.6), START + 1)].map((one) => stateOf(one, thinning)),
  ).toEqual(['open', 'done', 'begun', 'done']);
  expect(outstandingHa(doing(0.6).adoption, thinning)).toBeCloseTo(0.4 * thinning.areaHa, 9);
  expect(stateOf(recorded(project, [line(START, thinning.stand, 'loss')]), thinning)).toBe('void');
});

test('a job or a row that is loaded again replaces its record', () => {
  const rows = [line(START, thinning.stand, 'thinning', { volumeM3: 100 }), line(START, 'S001', 'loss', { areaHa: 2 })];
  const twice = recorded(recorded(project, [...rows, ...rows]), [{ ...rows[0], volumeM3: 120 }, rows[1]]);
  expect(twice.adoption.record).toMatchObject([{ job: thinning.id, volumeM3: 120 }, { job: null }]);
  expect(recorded(twice, [entryFor(thinning, START + 1)]).adoption.record).toMatchObject([
    { job: null },
    { year: START + 1 },
  ]);
});

test.each([
  ['notPlanned', line(START, 'S999', 'thinning')],
  ['moreThanStand', line(START, 'S001', 'loss', { areaHa: 6 })],
  ['yearToCome', line(START + 4, 'S001', 'loss')],
  ['beforeProgramme', line(START - 1, 'S001', 'loss')],
  ['secondCut', line(START + 2, cut.stand, 'final cut')],
  ['secondCut', line(START + 2, cut.stand, 'final cut', { areaHa: 1 })],
  ['unknownJob', { ...entryFor(cut, START), job: 'J999' }],
  ['jobElsewhere', { ...entryFor(cut, START), job: thinning.id }],
])('a line that cannot be right is refused with its row: %s', (code, entry) => {
  const begun = recorded(project, [entryFor(cut, START + 1)]);
  const entries = [line(START, 'S003', 'loss'), { ...entry, place: { row: 3 } }];
  expect(withEntries(begun, entries, START + 3).faults).toMatchObject([{ code, row: 3 }]);
});

test('after a revision, the old rows are passed over and the new crop cannot be cut', async () => {
  const rows = [line(START, cut.stand, 'final cut', { place: { row: 2 } })];
  const next = await revised(recorded(project, rows), START + 2);
  expect(withEntries(next, rows, START + 2)).toMatchObject({
    value: { record: [] },
    notes: [{ code: 'recordedEarlier' }],
  });
  expect(withEntries(next, [line(START + 2, cut.stand, 'final cut')], START + 2).faults).toMatchObject([
    { code: 'secondCut', year: START },
  ]);
});

test('ticking off the rest of a job keeps its first go, before a revision and after one in that year', async () => {
  const first = { ...entryFor(thinning, START), areaHa: 0.4 * thinning.areaHa, volumeM3: 70 };
  const begun = recorded(project, [first]);
  const finished = recorded(begun, [first, entryFor(thinning, START)]);
  expect([finished.adoption.record, stateOf(finished, thinning)]).toMatchObject([
    [{ volumeM3: 70 }, { areaHa: null }],
    'done',
  ]);
  const next = await revised(begun, START);
  const rest = next.adoption.jobs.find(({ id }) => id === thinning.id);
  expect(rest.areaHa).toBeCloseTo(0.6 * thinning.areaHa, 9);
  expect(recorded(next, [{ ...first, place: { row: 2 } }]).adoption.record).toEqual([]);
  expect(stateOf(recorded(next, [{ ...entryFor(rest, START), place: { row: 2 } }]), rest)).toBe('done');
});

test('two copies’ records join, either way round, and a figure is not lost to a bare tick', () => {
  const phone = recorded(project, [entryFor(cut, START), entryFor(thinning, START)]);
  const office = recorded(project, [{ ...entryFor(cut, START), volumeM3: 900 }, line(START, 'S001', 'loss')]);
  const joined = (ours, theirs) => recorded(ours, entriesOfCopy(ours, theirs));
  const linesOf = ({ adoption }) => adoption.record.toSorted((a, b) => a.stand.localeCompare(b.stand));
  expect(linesOf(joined(office, phone))).toEqual(linesOf(joined(phone, office)));
  expect(linesOf(joined(joined(office, phone), phone))).toHaveLength(3);
  expect(linesOf(joined(office, phone))).toContainEqual(expect.objectContaining({ job: cut.id, volumeM3: 900 }));
  expect(
    entriesOfCopy(project, { ...project, adoption: { ...project.adoption, jobs: jobs.slice(1) } }),
  ).toBeUndefined();
});

test('planned and done keeps unplanned work and losses apart, and an unknown figure is not 0', () => {
  const { adoption } = recorded(project, [
    entryFor(cut, START),
    line(START, 'S001', 'loss', { volumeM3: 40 }),
    line(START, 'S003', 'tending', { cost: 70 }),
  ]);
  const rows = progressOf(signed(adoption), true);
  expect(sumOf(rows, ({ planned }) => planned.volumeM3)).toBeCloseTo(
    sumOf(jobs, ({ volumeM3 }) => volumeM3),
    6,
  );
  expect(rows[0]).toMatchObject({
    done: { areaHa: cut.areaHa, volumeM3: null },
    loss: { areaHa: 5.3, volumeM3: 40 },
    unplanned: { cost: 70 },
    unmeasuredM3: expect.closeTo(cut.volumeM3),
  });
  const low = recorded(project, [{ ...entryFor(cut, START), volumeM3: cut.volumeM3 / 2 }]);
  expect([adoption, low.adoption, project.adoption].map((one) => reasonsToRevise(one, START))).toEqual([
    ['loss'],
    ['volumes'],
    [],
  ]);
});

describe('rescheduling', () => {
  const moved = async ({ adoption }, asked) => (await reschedule(adoption, asked, idsAfter([adoption]))).value;

  test.each([2, 6, 9])(
    '%s years on, undone jobs are carried into the years that remain, and no other moves',
    async (years) => {
      const some = doneAsPlanned(project, START + 1);
      const overdue = overdueJobs(some.adoption, START + years);
      const { jobs: carried } = await moved(some, { thisYear: START + years });
      expect(overdueJobs({ ...some.adoption, jobs: carried }, START + years)).toEqual([]);
      expect([overdue.length > 0, movesIn(some.adoption, carried)]).toEqual([true, overdue.length]);
      expect(carried.map(({ id, due }) => [id, due]).sort()).toEqual(jobs.map(({ id, due }) => [id, due]).sort());
    },
  );

  test('a moved cut takes its fencing along, and nothing else', async () => {
    const time = cut.window.find((one) => one !== cut.time);
    const after = (await moved(project, { thisYear: START, move: { job: cut.id, time } })).jobs;
    expect(after.filter((job) => !jobs.includes(job))).toMatchObject([
      { id: cut.id, time, due: { time }, fixed: true },
      { operation: 'fencing', time, due: { time } },
    ]);
  });

  test('a job that was carried past its window stays there when another is moved', async () => {
    const thisYear = START + 8;
    const adoption = { ...project.adoption, jobs: (await moved(project, { thisYear })).jobs };
    expect(adoption.jobs.some(({ time, window, followsCut }) => !followsCut && !window.includes(time))).toBe(true);
    const job = adoption.jobs.find(
      ({ kind, window }) => kind === 'thinning' && window.includes(8) && window.includes(9),
    );
    const after = await moved({ adoption }, { thisYear, move: { job: job.id, time: 17 - job.time } });
    expect(movesIn(adoption, after.jobs)).toBe(1);
  });

  test('a move is refused for a cap that it alone breaks, but not for one that was never kept', async () => {
    const under = (volumeM3) => ({
      adoption: {
        ...project.adoption,
        plan: { ...project.adoption.plan, caps: { volumeM3, areaHa: null, cost: null } },
      },
    });
    const [largest, next] = jobs.toSorted((a, b) => b.volumeM3 - a.volumeM3);
    const asked = { thisYear: START, move: { job: next.id, time: largest.time } };
    const held = under(largest.volumeM3 + 0.8 * next.volumeM3);
    held.adoption.jobs = jobs.map((job) => ({ ...job, fixed: job === largest }));
    expect([(await moved(held, asked)).refusedBy?.length, (await moved(under(1), asked)).refusedBy]).toEqual([
      1,
      undefined,
    ]);
  });

  test('others make room only where a cap needs it', async () => {
    const loads = (all) =>
      [...Array(10).keys()].map((time) => sumOf(all, (job) => (job.time === time ? job.volumeM3 : 0)));
    const volumeM3 = 1.05 * Math.max(...loads(jobs));
    const capped = {
      adoption: {
        ...project.adoption,
        plan: { ...project.adoption.plan, caps: { volumeM3, areaHa: null, cost: null } },
      },
    };
    const time = loads(jobs).indexOf(Math.max(...loads(jobs)));
    const job = jobs.find(
      (one) =>
        one.volumeM3 > 0.1 * volumeM3 && one.kind === 'thinning' && one.time !== time && one.window.includes(time),
    );
    const { jobs: after, made } = await moved(capped, { thisYear: START, move: { job: job.id, time } });
    expect([made.clashes, Math.max(...loads(after)) <= volumeM3]).toEqual([[], true]);
    expect(movesIn(project.adoption, after)).toSatisfy((count) => count > 1 && count <= 6);
  });
});
