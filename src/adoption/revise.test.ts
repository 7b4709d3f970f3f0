import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  adopted,
  doneAsPlanned,
  grownProject,
  line,
  recorded,
  revised,
  revisionOf,
  START,
  tableProject,
} from '../../testing/adopting';
import { textFile, valueOf } from '../../testing/cases';
import { ANY_PRACTICE } from '../../testing/forests';
import { readProject } from '../files/project/read-project';
import { totalAreaHa, wholeIdOf } from '../forest/forest';
import { isLinear } from '../forest/settings';
import { audit } from '../plan/audit';
import { sumOf } from '../plan/outlook';
import { termsOf } from '../optimise/outcome';
import { adoptingRevision, revisionRequest } from '../project/adopt';
import { writeProject } from '../project/project-file';
import { leaveOut } from '../project/register';
import { idsAfter } from './adoption';
import { jobChangeOf } from './changes';
import { withEntries } from './record';
import { outstandingHa } from './replay';
import { reschedule } from './reschedule';
import { estateAfter } from './revise';

const yearsOf = ({ jobs, startYear }, wanted) =>
  jobs
    .filter(wanted)
    .map(({ id, stand, operation, time, areaHa }) => [
      id,
      stand,
      operation,
      startYear + time,
      Number(areaHa.toFixed(4)),
    ])
    .sort();

function expectSound({ forest, settings, request }, { solved, programme }) {
  expect(audit(forest, termsOf(settings, request), solved.plan.pieces).breaches).toBeUndefined();
  expect(programme.clashes).toEqual([]);
}

/** Whole stands with a crop, from the start of the list, that make up 8 % of the area. The last is lost in part. */
function lossOf({ stands }, year) {
  let leftHa = 0.08 * totalAreaHa(stands);
  return stands.flatMap(({ id, areaHa }) => {
    const lostHa = Math.min(areaHa, leftHa);
    leftHa -= lostHa;
    return lostHa > 0 ? [line(year, id, 'loss', { areaHa: lostHa })] : [];
  });
}

const FLOW = { rule: 'flow', measure: 'volume', tolerance: 0.1, relativeTo: 'previous' };

describe.each([
  ['the built-in model', () => grownProject()],
  ['a yield table', () => tableProject(Infinity, { minHarvestArea: 3, coneFloor: 70_000 })],
])('under %s', async (_, make) => {
  const project = await adopted(await make());
  const { stand: id } = project.adoption.jobs.find(({ kind }) => kind === 'thinning');
  const correcting = (change) => ({
    stands: project.stands.map((one) => (one.id === id ? { ...one, ...change(one) } : one)),
  });

  test.each([
    ['an area', correcting(({ areaHa }) => ({ areaHa: areaHa + 0.1 }))],
    ['an age', correcting(({ age }) => ({ age: age + 2 }))],
    ['a price', { settings: { ...project.settings, timberPrice: 1.01 * project.settings.timberPrice } }],
    ['the order of the rows', { stands: project.stands.toReversed() }],
  ])('correcting %s moves no job of another stand', async (__, changes) => {
    const { adoption } = await revised({ ...project, ...changes }, START);
    const isOther = ({ stand }) => stand !== id;
    expect(yearsOf(adoption, isOther)).toEqual(yearsOf(project.adoption, isOther));
  });

  test('after three years as planned and the loss of 8 %, nine in ten other jobs keep their year, and the plan is sound', async () => {
    const losses = lossOf(project, START + 2);
    const burnt = recorded(doneAsPlanned(project, START + 3), losses);
    const revision = await revisionOf(burnt, START + 3);
    const { kept } = revision.proposals;
    expectSound(revision, kept);
    const others = burnt.adoption.jobs.filter(
      (job) => outstandingHa(burnt.adoption, job) > 0 && !losses.some(({ stand }) => stand === job.stand),
    );
    const years = new Map(kept.jobs.map((job) => [job.id, 3 + job.time]));
    expect(others.length).toBeGreaterThan(15);
    expect(others.filter((job) => years.get(job.id) === job.time).length).toBeGreaterThanOrEqual(0.9 * others.length);
    const added = kept.changes.filter((change) => jobChangeOf(change) === 'added');
    expect(
      new Set(
        added.map(({ stand, operation }) => [operation, losses.some((loss) => stand.startsWith(loss.stand))].join()),
      ),
    ).toEqual(new Set(['fencing,true']));
    expect(kept.solved.objective).toBeGreaterThanOrEqual(revision.afresh.bound - 1e-6);
  });
});

test.each([
  [
    'a floor that binds',
    { request: { scenario: 'T', aim: { kind: 'criterion', criterion: 'npv', strict: false } } },
    { coneFloor: 60_000 },
  ],
  ['a flow rule', {}, { rules: [FLOW, { rule: 'bound', measure: 'cutArea', periods: [1], min: 40 }] }],
  [
    'a limit on openings',
    {},
    {
      rules: [
        { rule: 'neighbours', maxOpeningHa: 30 },
        { rule: 'bound', measure: 'cutArea', periods: [1], min: 40 },
      ],
      gap: 0.02,
    },
  ],
])('under %s, a new price moves no job', { tags: ['slow'] }, async (_, more, changes) => {
  const project = await adopted({ ...grownProject(40, changes), ...more });
  const { adoption } = await revised(project, START, 'kept', { newSettings: { conePrice: 0.09 } });
  expect(yearsOf(adoption, Boolean)).toEqual(yearsOf(project.adoption, Boolean));
});

test('with five-year periods, a thinning keeps its year though that is now in another period', async () => {
  const project = await adopted(grownProject(Infinity, { periods: 20, periodYears: 5, minHarvestArea: 0 }));
  const year = START + Math.max(...project.adoption.jobs.map(({ kind, time }) => (kind === 'thinning' ? time - 5 : 0)));
  const { jobs, changes } = (await revisionOf(doneAsPlanned(project, year), year)).proposals.kept;
  expect(jobs.some(({ kind, time, planTime }) => kind === 'thinning' && time >= 5 !== planTime >= 5)).toBe(true);
  expect(changes.filter(({ operation }) => operation === 'commercial thinning')).toEqual([]);
});

describe('in a small forest', async () => {
  const project = await adopted(
    grownProject(30, { rules: [{ rule: 'bound', measure: 'cutArea', periods: [1], min: 40 }] }),
  );
  const cuts = project.adoption.jobs.filter(({ kind }) => kind === 'final cut');
  const kindsIn = ({ changes }) => changes.map((change) => `${jobChangeOf(change)} ${change.operation}`);

  test('a new rule releases only what it makes impossible', async () => {
    const max = sumOf(cuts, ({ areaHa }) => areaHa) - 1;
    const revision = await revisionOf(project, START, {
      newSettings: { rules: [{ rule: 'bound', measure: 'cutArea', periods: [1], max }] },
    });
    expectSound(revision, revision.proposals.kept);
    expect([cuts.length > 2, new Set(revision.proposals.kept.changes.map(({ stand }) => stand)).size]).toEqual([
      true,
      1,
    ]);
  });

  test('jobs left undone are carried forward under their ids, and the rest stay', async () => {
    const { proposals } = await revisionOf(project, START + 2, { ways: ['kept', 'afresh'] });
    const overdue = project.adoption.jobs.filter(({ time }) => time < 2);
    expect(proposals.kept.changes.map((change) => [change.id, jobChangeOf(change)]).sort()).toEqual(
      overdue.map(({ id }) => [id, 'carried']).sort(),
    );
    expect(Math.max(...proposals.kept.changes.map(({ now }) => now.year))).toBeLessThan(START + 10);
    expect(kindsIn(proposals.afresh).some((kind) => kind.startsWith('moved'))).toBe(true);
  });

  test('a minimum is lessened by what is done, and dropped once it is met', async () => {
    const [first] = cuts;
    const begun = await revised(doneAsPlanned(project, START + first.time + 1), START + first.time + 1);
    const doneHa = sumOf(cuts, ({ time, areaHa }) => (time <= first.time ? areaHa : 0));
    expect(begun.settings.rules).toMatchObject([{ periods: [1], min: expect.closeTo(40 - doneHa, 1) }]);
    const revision = await revisionOf(doneAsPlanned(project, START + 10), START + 10);
    expect([revision.settings.rules, revision.changes[0]]).toMatchObject([[], { code: 'rule', to: [] }]);
  });

  test('a newer register replaces the stands that it has, and its volumes are shown against those expected', async () => {
    const done = doneAsPlanned(project, START + 4);
    const measured = { ...project.stands[4], age: project.stands[4].age + 4, volumeM3Ha: 70, extra: ['dry'] };
    const newer = {
      stands: [measured, { ...measured, id: 'new' }],
      leftOut: [],
      extraColumns: ['note'],
      shapes: new Map(),
    };
    const { source, changes, extraColumns } = await revisionOf(done, START + 4, { newer });
    expect(changes).toEqual(
      expect.arrayContaining([
        { code: 'standAdded', stand: 'new' },
        { code: 'remeasured', stand: measured.id, measuredM3Ha: 70, expectedM3Ha: expect.any(Number) },
      ]),
    );
    expect(new Set(source.stands.map(wholeIdOf)).size).toBe(31);
    expect(source.stands.every(({ extra }) => extra.length === extraColumns.length)).toBe(true);
  });

  test('a newer register that has a stand in parts replaces all of it', async () => {
    const whole = project.stands[4];
    const parts = [1, 2].map((part) => ({
      ...whole,
      id: `${whole.id}/${part}`,
      partOf: whole.id,
      areaHa: part,
      age: whole.age + 30 * (part - 1),
    }));
    const newer = { stands: parts, leftOut: [], extraColumns: project.extraColumns, shapes: new Map() };
    const { stands } = estateAfter({ ...revisionRequest(project, project.adoption), startYear: START, newer });
    expect(stands.filter((one) => wholeIdOf(one) === whole.id).map(({ id, areaHa }) => [id, areaHa])).toEqual(
      parts.map(({ id, areaHa }) => [id, areaHa]),
    );
  });

  test('a newer register that says nothing of them leaves a reserve uncut, and chosen land left out', async () => {
    const [reserve, aside] = project.stands.filter(
      ({ id }) => !project.adoption.jobs.some(({ stand }) => stand === id),
    );
    const stands = project.stands.map((one) => (one === reserve ? { ...one, harvestable: false } : one));
    const edited = { ...project, ...leaveOut({ stands, leftOut: [] }, ({ id }) => id === aside.id) };
    const after = estateAfter({ ...revisionRequest(edited, project.adoption), startYear: START, newer: project });
    expect([after.stands.filter(({ harvestable }) => !harvestable), after.leftOut]).toMatchObject([
      [{ id: reserve.id }],
      [{ id: aside.id }],
    ]);
  });

  test('a forest with no plan left says why, and a remedy gives one', async () => {
    const burnt = recorded(
      project,
      project.stands.slice(0, 22).map(({ id }) => line(START, id, 'loss')),
    );
    const { afresh, proposals } = await revisionOf(burnt, START + 1);
    expect([afresh.status, proposals]).toEqual(['infeasible', {}]);
    expect((await revisionOf(burnt, START + 1, { remedies: [afresh.remedies[0]] })).proposals.kept).toBeDefined();
  });

  test('it cannot start before the last work on record', async () => {
    await expect(revisionOf(doneAsPlanned(project, START + 10), START + 3)).rejects.toThrow(/revisionTooEarly/);
  });
});

test(
  'whatever the periods, rules and work, each of two revisions in a row is sound and keeps every hectare',
  { tags: ['slow'] },
  async () => {
    const asked = fc.record({
      periodYears: fc.constantFrom(5, 10, 20),
      shelterwood: ANY_PRACTICE.shelterwood,
      allocation: fc.constantFrom('split', 'one-silviculture', 'whole-stand'),
      endValue: fc.constantFrom('none', 'perpetual'),
      rules: fc.subarray([
        { ...FLOW, tolerance: 0.6 },
        { rule: 'neighbours', maxOpeningHa: 45 },
        { rule: 'bound', measure: 'cutArea', periods: [1], min: 15 },
      ]),
    });
    const anyYears = fc.tuple(fc.nat(12), fc.nat(12), fc.nat(15), fc.constantFrom('loss', 'thinning', 'final cut'));
    const property = fc.asyncProperty(
      fc.boolean(),
      asked,
      fc.tuple(anyYears, anyYears),
      async (byTable, changes, steps) => {
        const settings = { ...changes, periods: 80 / changes.periodYears, coneFloor: 0, gap: 0.05 };
        let project = await adopted(
          byTable
            ? await tableProject(16, { ...settings, rules: settings.rules.filter(isLinear) })
            : grownProject(16, settings),
        ).catch(() => fc.pre(false));
        const areaHa = totalAreaHa(project.stands);
        for (const [years, doneYears, pick, kind] of steps) {
          const { startYear, stands } = project;
          const unplanned = line(startYear + years, stands[pick].id, kind, { areaHa: stands[pick].areaHa / 3 });
          project = doneAsPlanned(project, startYear + Math.min(years, doneYears));
          if (withEntries(project, [unplanned], Infinity).ok) project = recorded(project, [unplanned]);
          const carried = await reschedule(
            project.adoption,
            { thisYear: startYear + years },
            idsAfter([project.adoption]),
          );
          expect(carried.detail).toBeUndefined();
          const revision = await revisionOf(project, startYear + years);
          if (revision.afresh.status === 'infeasible') return;
          expectSound(revision, revision.proposals.kept);
          project = valueOf(
            readProject(
              textFile(
                writeProject({
                  ...project,
                  ...adoptingRevision(project, revision, revision.proposals.kept, '2026-01-01'),
                }),
              ),
            ),
          );
          expect(totalAreaHa(project.stands)).toBeCloseTo(areaHa, 9);
        }
      },
    );
    await fc.assert(property, { numRuns: 12, endOnFailure: true });
  },
);
