import { expect, test } from 'vitest';
import {
  adopted,
  doneAsPlanned,
  line,
  recorded,
  revised,
  revisionOf,
  START,
  tableProject,
} from '../../testing/adopting';
import { fileAt, inProject, textFile, valueOf } from '../../testing/cases';
import { readProject } from '../files/project/read-project';
import { totalAreaHa } from '../forest/forest';
import { SHELTERWOOD_PRESET } from '../forest/settings';
import { speciesOfStand } from '../forest/species';
import { calendarOf } from '../plan/calendar';
import { writeProject } from '../project/project-file';
import { reviewAdopted } from './adoption';

const PINASTER = 'Pinus pinaster';
const example = { ...valueOf(readProject(fileAt(inProject('example/mixed/example.pinea.json')))), startYear: START };
const signed = await adopted(example);
const isMaritime = (stand) => speciesOfStand(stand) === PINASTER;

test('a mixed estate that is worked as planned keeps its jobs, its species and their land through a revision', async () => {
  const { adoption, stands } = await revised(doneAsPlanned(signed, START + 4), START + 4);
  const left = signed.adoption.jobs.filter(({ time }) => time >= 4 && time < 10);
  const years = new Map(adoption.jobs.map(({ id, time }) => [id, 4 + time]));
  expect(left.filter(({ standIndex }) => isMaritime(example.stands[standIndex])).length).toBeGreaterThan(4);
  expect(left.map(({ id }) => years.get(id))).toEqual(left.map(({ time }) => time));
  expect(totalAreaHa(stands.filter(isMaritime))).toBeCloseTo(totalAreaHa(example.stands.filter(isMaritime)), 6);
});

test('the parts of a burnt mixed stand are both bare, and stay two species', async () => {
  const { partOf } = example.stands.find((stand) => stand.partOf);
  const { source } = await revisionOf(recorded(signed, [line(START, partOf, 'loss')]), START + 1, { ways: [] });
  const parts = source.stands.filter((stand) => stand.partOf === partOf);
  expect(parts.map((stand) => [stand.age, isMaritime(stand)]).sort()).toEqual([
    [1, false],
    [1, true],
  ]);
});

test('a minimum for a species is lessened by that species’ work alone', async () => {
  const rules = [{ rule: 'bound', measure: 'cutArea', periods: [1], min: 40, species: [PINASTER] }];
  const project = await adopted({ ...example, settings: { ...example.settings, rules } });
  const [own, other] = [true, false].map((wanted) =>
    example.stands.find((one) => isMaritime(one) === wanted && !one.partOf),
  );
  const burnt = recorded(project, [line(START, own.id, 'loss', { areaHa: 5 }), line(START, other.id, 'loss')]);
  const { settings } = await revisionOf(burnt, START + 1, { ways: [] });
  expect(settings.rules).toEqual([{ ...rules[0], min: 35 }]);
});

test('the later entries of a begun shelterwood keep the price of its first, through a revision and a project file', async () => {
  const project = await adopted(
    await tableProject(Infinity, { shelterwood: SHELTERWOOD_PRESET, minHarvestArea: 0 }, 'fixtures/mixed-estate'),
  );
  const cut = project.adoption.jobs.find(
    (job) => job.kind === 'final cut' && job.absorbedM3 === 0 && job.stand.startsWith('M'),
  );
  const later = await revised(doneAsPlanned(project, START + 10), START + 10);
  const { plan } = valueOf(readProject(textFile(writeProject(later)))).adoption;
  const removals = calendarOf(plan.forest, plan.settings, plan.pieces, 10).filter(
    ({ kind, piece }) => kind === 'removal cut' && plan.forest.stands[piece.stand].id.split('/')[0] === cut.stand,
  );
  expect(cut.income / cut.volumeM3).not.toBeCloseTo(22, 1);
  expect(removals[0].income / removals[0].volumeM3).toBeCloseTo(cut.income / cut.volumeM3, 9);
  expect(reviewAdopted(plan).plan.outlook.totals).toEqual(reviewAdopted(later.adoption.plan).plan.outlook.totals);
});

test('a part whose other species is left out stays a part through a revision', async () => {
  const part = example.stands.find((stand) => stand.partOf && isMaritime(stand));
  const leftOut = [...example.leftOut, { ...part, reason: 'chosen', detail: '' }];
  const project = await adopted({ ...example, stands: example.stands.filter((stand) => stand !== part), leftOut });
  const { source } = await revisionOf(project, START + 1, { ways: [] });
  expect(source.stands.filter(({ partOf }) => partOf === part.partOf)).toHaveLength(1);
});
