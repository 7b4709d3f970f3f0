import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fileAt, inProject, jsonAt, loadExample, textFile, valueOf } from '../../testing/cases';
import { anyRules } from '../../testing/forests';
import { anyDamage, anyHolding } from '../../testing/holdings';
import { reviewAdopted } from '../adoption/adoption';
import { readProject } from '../files/project/read-project';
import { DEFAULT_SETTINGS } from '../forest/settings';
import { DEFAULT_GROWTH } from '../growth/source';
import { Grower } from '../growth/grower';
import { NO_CHOICES } from '../plan/programme/choices';
import { VERSION } from './migrations';
import { DEFAULT_REQUEST, newProject } from './project';
import { projectOf, writeProject } from './project-file';
import { reviewPin } from './review-pin';

const fixture = (version) => inProject(`fixtures/project-v${version}.pinea.json`);

const anyProject = fc
  .tuple(anyHolding, anyHolding, anyRules(100), fc.string())
  .map(([holding, earlier, rules, name]) => {
    const shapes = new Map([
      [
        holding.stands[0].id,
        [
          [
            [
              [0, 0],
              [1, 0],
              [1, 1],
              [0, 0],
            ],
          ],
        ],
      ],
    ]);
    const project = newProject(
      name,
      { ...holding, shapes, growth: DEFAULT_GROWTH, filesRead: {} },
      { ...DEFAULT_SETTINGS, rules },
    );
    const pieces = [{ stand: 0, silviculture: 'T', cuts: [3], areaHa: 1 / 3 }];
    const pinOf = ({ stands, yields }) => ({
      name,
      source: { stands, yields, growth: DEFAULT_GROWTH },
      settings: DEFAULT_SETTINGS,
      request: DEFAULT_REQUEST,
      pieces,
    });
    return { ...project, pins: [holding, earlier, { ...earlier, yields: null }].map(pinOf) };
  });

test.each(Array.from({ length: VERSION }, (_, index) => index + 1))('a file of format %s opens whole', (version) => {
  const project = valueOf(readProject(fileAt(fixture(version))));
  expect(project).toMatchObject({
    name: 'Monte de prueba',
    startYear: 2027,
    request: { scenario: 'MX', aim: { lambda: 0.25 } },
    settings: { conePrice: 0.1, targets: { timber: 5000 }, rules: [{ max: 15 }, { tolerance: 0.9 }] },
    growth: { siteClasses: [{ name: 'II', siteIndexM: 16 }] },
    extraColumns: ['Paraje'],
    stands: [
      { id: '1.10', locks: { silviculture: 'PN', cutIn: [3] }, extra: ['La Cañada'] },
      { harvestable: false },
      { locks: { noCutIn: [6, 7] } },
    ],
  });
  expect(project.yields.curves.get('II').get('PN').conesKgHa).toEqual([0, 120, 380]);
  expect([...project.shapes.keys()]).toEqual(['1.10']);
  const plans = project.pins.map((pin) => reviewPin(valueOf(new Grower().forestOf(pin.source)), pin));
  expect(plans.map(({ plan }) => plan.outlook.sites[0].areaHa)).toEqual([40.5, 20.5]);
});

test('format 1 gains blocks from its own column, and its pins stay without the rule that was ignored then', () => {
  const record = jsonAt(fixture(1));
  const settings = { ...record.settings, rules: [{ rule: 'bound', measure: 'cutArea', periods: [], max: 1 }] };
  const pins = record.pins.map((pin) => ({ ...pin, settings }));
  const project = valueOf(projectOf({ ...record, extraColumns: ['Cuartel'], settings, pins }));
  expect(project.stands.map(({ block }) => block)).toEqual(['La Cañada', '', 'El Pozo']);
  expect(project.settings.rules).toEqual([{ rule: 'bound', measure: 'cutArea', max: 1 }]);
  expect(project.pins.map((pin) => pin.settings.rules)).toEqual([[], []]);
});

test('format 2 keeps its land left out', () => {
  expect(valueOf(readProject(fileAt(fixture(2)))).leftOut).toMatchObject([
    { id: '3', age: null, block: 'B', detail: 'Quercus ilex' },
  ]);
});

test('a project grown on the older model says once that its crops have changed, and keeps its own factors', () => {
  const record = jsonAt(fixture(1));
  const { value, notes } = projectOf({ ...record, yields: null });
  expect(notes).toEqual([{ code: 'cropsChanged' }]);
  expect(value.growth.conePoints).toEqual([
    { treesHa: 100, factor: 1 },
    { treesHa: 225, factor: 0.6 },
  ]);
  expect(readProject(textFile(writeProject(value))).notes).toEqual([]);
});

test('a pin that no longer meets its floor is kept and marked', () => {
  const [pin] = valueOf(readProject(fileAt(fixture(1)))).pins;
  const forest = valueOf(new Grower().forestOf(pin.source));
  const { plan, unmet } = reviewPin(forest, pin);
  const coneFloor = 1.01 * plan.outlook.totals.lowestCrop;
  const marked = reviewPin(forest, { ...pin, settings: { ...pin.settings, coneFloor } });
  expect([unmet, marked.unmet, marked.plan.pieces]).toEqual([[], ['cone floor'], pin.pieces]);
});

test('format 3 keeps its records and the chance of its floor, and has none of the later practices', () => {
  expect(valueOf(readProject(fileAt(fixture(3))))).toMatchObject({
    coneRecords: { records: [{ name: 'A', unit: 'kg/ha' }, { amount: 7000 }], coneLevel: 1.4 },
    settings: { coneFloorChance: 0.6, coneFloorYears: 5, shelterwood: null, endValue: 'none' },
  });
});

test('format 4 keeps its shelterwood, end value and rules by block', () => {
  expect(valueOf(readProject(fileAt(fixture(4)))).settings).toMatchObject({
    shelterwood: [{ after: 0 }, { after: 10 }, { after: 20 }],
    endValue: 'perpetual',
    co2PerM3: 2,
    rules: [{ blocks: ['A', 'B'] }, {}],
  });
});

test('format 5 keeps a pin’s neighbours rule, and audits it on the neighbours that it was made with', () => {
  const [pin] = valueOf(readProject(fileAt(fixture(5)))).pins;
  const unmet = (pieces) => reviewPin(valueOf(new Grower().forestOf(pin.source)), { ...pin, pieces }).unmet;
  const rules = pin.settings.rules.slice(-1).map((rule) => ({ ...rule, greenUpYears: 80 }));
  expect([pin.source.borders.pairs, unmet(pin.pieces)]).toEqual([[['1.10', '2']], []]);
  pin.settings = { ...pin.settings, rules };
  expect(unmet(pin.pieces)).toEqual(['rule']);
});

test('format 6 keeps the programme’s caps and fixed jobs, which earlier ones have none of', () => {
  const [before, now] = [5, 6].map((version) => valueOf(readProject(fileAt(fixture(version)))).programme);
  expect([before, now]).toMatchObject([
    NO_CHOICES,
    { caps: { volumeM3: 900 }, fixed: [{ stand: '1.10', year: 2030 }] },
  ]);
});

test('format 7 keeps its growth settings and a pin of the classic plan', () => {
  const { growth, pins } = valueOf(readProject(fileAt(fixture(7))));
  expect(growth).toMatchObject({ leastThinningM3Ha: 12, unmeasuredBasalArea: 18, growthLevel: 0.8 });
  expect(pins[1].request.aim).toEqual({ kind: 'classic' });
});

test('earlier formats get the growth settings that leave their curves as they were, pins too', () => {
  const { growth, pins } = valueOf(readProject(fileAt(fixture(6))));
  for (const one of [growth, ...pins.map(({ source }) => source.growth)])
    expect(one).toMatchObject({ leastThinningM3Ha: 0, unmeasuredBasalArea: null, growthLevel: 1 });
});

test('format 8 keeps an adopted programme, its record, the programme before it, and each stand’s past', () => {
  const { adoption, earlier } = valueOf(readProject(fileAt(fixture(8))));
  expect([adoption.record, earlier[0].record]).toMatchObject([
    [{ kind: 'loss', income: 300 }],
    [{ volumeM3: 150 }, { treesHa: 120 }],
  ]);
  expect(adoption.plan.source.stands.slice(2)).toMatchObject([
    { id: '2/1' },
    { partOf: '2', age: 1, past: { inventoryYearsAgo: 1 } },
  ]);
  expect(reviewAdopted(adoption.plan).plan.outlook.sites[0].areaHa).toBe(40.5);
  const record = jsonAt(fixture(8));
  expect(projectOf({ ...record, adoptedPlan: { ...record.adoptedPlan, pieces: [] } }).faults).toMatchObject([
    { setting: 'adoptedWork' },
  ]);
});

test('the plan that formats 6 and 7 kept is still there, and is not taken as adopted', () => {
  const { adopted: kept } = jsonAt(fixture(7));
  expect(kept.pieces.length).toBeGreaterThan(0);
  expect(valueOf(readProject(fileAt(fixture(7))))).toMatchObject({ keptPlan: kept, adoption: null });
});

test('format 9 keeps the answers about a file', () => {
  const { filesRead, leftOut } = valueOf(readProject(fileAt(fixture(9))));
  expect(filesRead.stands.answers).toMatchObject({ rowsAre: 'samples', when: [{ meaning: 'leave-out' }] });
  expect(leftOut.at(-1)).toMatchObject({ reason: 'unevenAged', ageEstimated: true });
  expect(valueOf(readProject(fileAt(fixture(8)))).filesRead).toEqual({});
});

test('format 10 keeps its species, and an older project lists none', () => {
  const { settings, growth, filesRead } = valueOf(readProject(fileAt(fixture(10))));
  expect([settings.species['Pinus pinaster'].timberPrice, settings.rules[1].species]).toEqual([22, ['Pinus pinea']]);
  expect(growth).toMatchObject({
    growsMaritime: true,
    maritime: { thinUntilAge: 60 },
    priceBySize: [{}, { factor: 1.2 }],
  });
  expect(filesRead.stands.answers).toMatchObject({ mixed: 'split', leastPart: { share: 0.2 } });
  const older = valueOf(readProject(fileAt(fixture(9))));
  expect([older.settings.species, older.growth.growsMaritime, older.growth.priceBySize]).toEqual([{}, false, []]);
});

test('the current format is written exactly as its fixture has it', () => {
  expect(JSON.parse(writeProject(valueOf(readProject(fileAt(fixture(VERSION))))))).toEqual(jsonAt(fixture(VERSION)));
});

test('any project comes back the same', () => {
  fc.assert(
    fc.property(anyProject, (project) => {
      expect(valueOf(readProject(textFile(writeProject(project))))).toEqual(project);
    }),
  );
});

test('any damage gives a message, or else a project that can be saved and opened again', () => {
  fc.assert(
    fc.property(anyProject, anyDamage, (project, damage) => {
      const result = readProject({ name: 'p.json', bytes: damage(textFile(writeProject(project)).bytes) });
      if (result.ok) expect(valueOf(readProject(textFile(writeProject(result.value))))).toEqual(result.value);
      else expect(result.faults[0].file).toBe('p.json');
    }),
  );
});

test('a newer format is told from a damaged file, and damage is located', () => {
  const record = jsonAt(fixture(VERSION));
  expect(projectOf({ ...record, version: VERSION + 1, stands: 'new' }).faults).toMatchObject([
    { code: 'newerProject', version: VERSION + 1 },
  ]);
  expect(
    projectOf({ ...record, stands: record.stands.with(1, { ...record.stands[1], areaHa: -1 }) }).faults,
  ).toMatchObject([{ code: 'damagedFile', setting: 'stands[1].areaHa' }]);
});

test('a pin whose areas were tampered with is not passed off as a plan', () => {
  const [pin] = valueOf(readProject(fileAt(fixture(VERSION)))).pins;
  expect(
    reviewPin(valueOf(new Grower().forestOf(pin.source)), { ...pin, pieces: pin.pieces.slice(1) }),
  ).toBeUndefined();
});

test('the page’s example is the example’s stand table and settings', async () => {
  const { source, settings } = await loadExample(false);
  const example = valueOf(readProject(fileAt(inProject('example/example.pinea.json'))));
  expect(example).toMatchObject({
    synthetic: true,
    yields: null,
    growth: DEFAULT_GROWTH,
    settings,
    stands: source.stands.map((one) => ({ ...one, curve: '' })),
  });
  expect([...example.shapes.values()]).toEqual(
    jsonAt(inProject('example/stands.geojson')).features.map(({ geometry }) => geometry.coordinates),
  );
});
