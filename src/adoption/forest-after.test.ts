import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  adopted,
  doneAsPlanned,
  grownProject,
  line,
  recorded,
  revised,
  START,
  tableProject,
} from '../../testing/adopting';
import { valueOf } from '../../testing/cases';
import { cropAt } from '../forest/curve';
import { curvesOf, NO_LOCKS, totalAreaHa, wholeIdOf } from '../forest/forest';
import { groupBy } from '../forest/group-by';
import { stockTodayM3 } from '../forest/inventory';
import { SHELTERWOOD_PRESET } from '../forest/settings';
import { Grower } from '../growth/grower';
import { figuresToday } from '../growth/today';
import { calendarOf } from '../plan/calendar';
import { harvestM3, sumOf } from '../plan/outlook';
import { revisionRequest } from '../project/adopt';
import { reviewAdopted } from './adoption';
import { entryFor, withEntries } from './record';
import { estateAfter } from './revise';

const after = (project, startYear) => estateAfter({ ...revisionRequest(project, project.adoption), startYear });
const forestOf = (project, { stands }) => valueOf(new Grower().forestOf({ ...project, stands }));
const conesToday = (project, { stands }) =>
  sumOf(stands, (stand) => stand.areaHa * figuresToday(project, 1, stand).conesKgHa.value);
const inCalendarYears = (project, from = 0, until = 10) =>
  project.adoption.jobs.flatMap((job) =>
    job.planTime >= from && job.planTime < until ? entryFor(job, START + job.planTime) : [],
  );

/** Under the silviculture that the old plan gave each share. */
function conesAsPlanned(forest, { shares }) {
  const kgHa = (stand, { silviculture }) =>
    cropAt(curvesOf(forest.yields, stand, silviculture).present, stand.age).conesKgHa;
  return sumOf(forest.stands, (stand, index) => sumOf(shares[index], (share) => share.areaHa * kgHa(stand, share)));
}

const CUTS = { minHarvestArea: 0, coneFloor: 0, rules: [{ rule: 'bound', measure: 'cutArea', periods: [1], min: 45 }] };
const SHELTERWOOD = [
  SHELTERWOOD_PRESET[0],
  { after: 3, volume: 0.35, cones: 0.4 },
  { after: 12, volume: 0.2, cones: 0 },
];

const bySite = (project) => ({ ...project, stands: project.stands.map((stand) => ({ ...stand, curve: '' })) });

describe.each([
  ['the built-in model', 0.02, () => grownProject(30, CUTS)],
  ['the built-in model and shelterwood', 0.02, () => grownProject(30, { ...CUTS, shelterwood: SHELTERWOOD })],
  ['a table by site', 1e-9, async () => bySite(await tableProject(30, CUTS))],
  ['a table by stand and shelterwood', 1e-9, () => tableProject(30, { ...CUTS, shelterwood: SHELTERWOOD })],
  ['a table by stand', 1e-9, () => tableProject(30, CUTS, 'fixtures/stone-pine-100')],
])('under %s', async (_, tolerance, make) => {
  const project = await adopted(await make());

  test('a decade done as the calendar has it leaves the stock and the cones that the plan gave that year', () => {
    const estate = after(recorded(project, inCalendarYears(project)), START + 10);
    const forest = forestOf(project, estate);
    const year = reviewAdopted(project.adoption.plan).plan.outlook.years[10];
    expect(Math.abs(stockTodayM3(forest) / (year.stockM3 + harvestM3(year)) - 1)).toBeLessThan(tolerance);
    expect(Math.abs(conesAsPlanned(forest, estate) / year.conesKg - 1)).toBeLessThan(tolerance);
  });

  test('ten yearly revisions give the same forest as one of ten years', async () => {
    const done = doneAsPlanned(project, START + 10);
    let yearly = project;
    for (let year = START + 1; year <= START + 10; year++) yearly = await revised(doneAsPlanned(yearly, year), year);
    const once = after(done, START + 10);
    const ratios = [
      stockTodayM3(forestOf(project, yearly)) / stockTodayM3(forestOf(project, once)),
      conesToday(project, yearly) / conesToday(project, once),
    ];
    for (const ratio of ratios) expect(Math.abs(ratio - 1)).toBeLessThan(0.01);
  });

  test('whatever is recorded, no hectare is gained or lost, and every stand can be grown', () => {
    const anyLine = fc.tuple(
      fc.nat(5),
      fc.nat(7),
      fc.constantFrom('final cut', 'loss', 'thinning', 'removal cut', 'job'),
      fc.option(fc.integer({ min: 1, max: 10 })),
    );
    let parted = 0;
    const property = fc.property(fc.array(anyLine, { maxLength: 14 }), fc.nat(20), (lines, later) => {
      let worked = project;
      for (const [time, pick, kind, tenths] of lines) {
        const job = project.adoption.jobs[(pick * 5) % project.adoption.jobs.length];
        const areaHa = tenths && (tenths * project.stands[job.standIndex].areaHa) / 10;
        const entry =
          kind === 'job' ? { ...entryFor(job, START + time), areaHa } : line(START + time, job.stand, kind, { areaHa });
        if (withEntries(worked, [entry], Infinity).ok) worked = recorded(worked, [entry]);
      }
      const estate = after(worked, START + 5 + later);
      const areas = [...groupBy(estate.stands, wholeIdOf)].map(([id, parts]) => [id, totalAreaHa(parts)]);
      expect(areas).toEqual(project.stands.map(({ id, areaHa }) => [id, expect.closeTo(areaHa, 9)]));
      expect(new Set(estate.stands.map(({ id }) => id)).size).toBe(estate.stands.length);
      expect(stockTodayM3(forestOf(project, estate))).toBeGreaterThan(0);
      if (estate.stands.length > project.stands.length) parted++;
    });
    fc.assert(property, { numRuns: 12 });
    expect(parted).toBeGreaterThan(3);
  });
});

describe('one stand', () => {
  const holding = (changes, settings = {}, scenario = 'PN') => {
    const project = grownProject(1, { coneFloor: 0, ...settings });
    const stands = [{ ...project.stands[0], id: '12', areaHa: 20, site: '14', locks: NO_LOCKS, ...changes }];
    return adopted({
      ...project,
      stands,
      request: { scenario, aim: { kind: 'criterion', criterion: 'cones', strict: false } },
    });
  };
  const DENSE = { age: 50, treesHa: 300, dgCm: 26 };
  const RIPE = { age: 110, treesHa: 100, dgCm: 46, locks: { ...NO_LOCKS, cutIn: [1] } };
  const today = (project, year) => after(project, year).stands.map((stand) => figuresToday(project, 1, stand));
  const firstYear = ({ adoption: { plan } }) => calendarOf(plan.forest, plan.settings, plan.pieces, 1);

  test('a thinning goes to the trees recorded, else by its volume, else to the target', async () => {
    const project = await holding(DENSE);
    const thinned = (figures) => today(recorded(project, [line(START, '12', 'thinning', figures)]), START)[0];
    const before = today(project, START)[0].volumeM3Ha.value;
    expect([thinned({ treesHa: 150, volumeM3: 1 }).treesHa.value, thinned({}).treesHa.value]).toEqual([
      expect.closeTo(150),
      expect.closeTo(100),
    ]);
    expect(before - thinned({ volumeM3: 400 }).volumeM3Ha.value).toBeCloseTo(20, 6);
  });

  test('its crowns are no wider for being revised, as they would be if it started afresh from its trees', async () => {
    const project = await holding(DENSE);
    const [stand] = after(recorded(project, [line(START, '12', 'thinning')]), START + 1).stands;
    const { treesHa, dgCm, conesKgHa } = figuresToday(project, 1, stand);
    const afresh = figuresToday(project, 1, { ...stand, past: undefined, treesHa: treesHa.value, dgCm: dgCm.value });
    expect(afresh.conesKgHa.value / conesKgHa.value).toBeGreaterThan(1.3);
  });

  test('work that was due and is not recorded falls in the first year, and work done early is not asked again', async () => {
    const young = await holding({ age: 12 });
    expect(firstYear(await revised(young, START + 6))).toMatchObject([{ operation: 'pruning', cost: 20 * 440 }]);
    const early = await revised(
      recorded(young, [line(START + 1, '12', 'tending', { operation: 'pruning' })]),
      START + 2,
    );
    expect(early.adoption.jobs.map(({ operation }) => operation)).toEqual(['fence removal']);
    expect(firstYear(await revised(await holding(DENSE), START + 3))).toMatchObject([{ kind: 'thinning' }]);
  });

  test('a part cut makes parts, which merge again once they are alike', async () => {
    const project = await holding(RIPE);
    const begun = await revised(recorded(project, [line(START, '12', 'final cut', { areaHa: 8 })]), START + 1);
    expect(begun.stands).toMatchObject([
      { id: '12/1', partOf: '12', areaHa: 12, age: 111, locks: { cutIn: [1] } },
      { id: '12/2', partOf: '12', areaHa: 8, age: 1, locks: { cutIn: [] } },
    ]);
    const burnt = await revised(recorded(begun, [line(START + 1, '12', 'loss')]), START + 2);
    expect(burnt.stands).toMatchObject([{ id: '12', partOf: undefined, areaHa: 20, age: 1 }]);
  });

  test('a shelterwood that is begun carries on, at the timber price', async () => {
    const project = await holding(RIPE, { shelterwood: SHELTERWOOD_PRESET });
    const cut = project.adoption.jobs.find(({ kind }) => kind === 'final cut');
    const year = START + cut.time;
    const next = await revised(doneAsPlanned(project, year + 1), year + 4);
    const removalM3 = (cut.volumeM3 * 0.35) / 0.45;
    expect(next.adoption.jobs.filter(({ kind }) => kind === 'removal cut')).toMatchObject([
      { time: 6, volumeM3: expect.closeTo(removalM3, 6), income: expect.closeTo(15 * removalM3, 6) },
    ]);
    const last = await revised(doneAsPlanned(next, year + 12), year + 12);
    expect(last.stands[0].past.oldTrees.entries).toMatchObject([{ age: 20 }]);
  });

  test('an over-age crop’s grace keeps its first deadline, and a lock follows its cut year', async () => {
    let project = await holding({ ...RIPE, age: 160, locks: { ...NO_LOCKS, noCutIn: [1] } });
    project = await revised(project, START + 10, 'afresh');
    expect([
      project.stands[0].deadlineAge,
      project.stands[0].locks.noCutIn,
      project.adoption.plan.pieces[0].cuts[0],
    ]).toEqual([180, [], 1]);
    const locked = await holding({ ...DENSE, locks: { ...NO_LOCKS, cutIn: [5] } });
    expect([3, 7].map((years) => after(locked, START + years).stands[0].locks.cutIn)).toEqual([[5], [4]]);
  });
});

test('under a table, a thinned crop keeps the curve that it was thinned on', async () => {
  const project = await adopted(await tableProject(30, CUTS, 'fixtures/stone-pine-100'));
  const job = project.adoption.jobs.find(
    ({ kind, silvicultures, areaHa, standIndex }) =>
      kind === 'thinning' && silvicultures[0] === 'PN' && areaHa === project.stands[standIndex].areaHa,
  );
  const forest = forestOf(project, after(recorded(project, [entryFor(job, START + 5)]), START + 10));
  const [stand, was] = [forest, project].map(({ stands }) => stands.find(({ id }) => id === job.stand));
  const atAge = (yields, one, silviculture) => cropAt(curvesOf(yields, one, silviculture).present, stand.age + 20);
  expect(atAge(forest.yields, stand, 'T')).toEqual(atAge(project.yields, was, 'PN'));
  expect(atAge(project.yields, was, 'T')).not.toEqual(atAge(project.yields, was, 'PN'));
});
