import { entryFor, NO_FIGURES, withEntries } from '../src/adoption/record';
import { revise } from '../src/adoption/revise';
import { readProject } from '../src/files/project/read-project';
import { centresOf } from '../src/forest/centres';
import { bordersOf } from '../src/forest/neighbours';
import { hasNeighboursRule } from '../src/forest/settings';
import { touchingPairs } from '../src/forest/touching';
import { Grower } from '../src/growth/grower';
import { loadSolver } from '../src/optimise/highs';
import { Planner } from '../src/optimise/planner';
import { makeProgramme } from '../src/optimise/programme/programme';
import { adopting, adoptingRevision, revisionRequest } from '../src/project/adopt';
import { newProject } from '../src/project/project';
import { fileAt, inProject, loadCase, valueOf } from './cases';

const solver = await loadSolver();

export const START = 2026;
const DATE = '2026-01-15';
const sharedGrower = new Grower();

const changed = (project, count, changes) => ({
  ...project,
  startYear: START,
  stands: project.stands.slice(0, count),
  settings: {
    ...project.settings,
    coneFloor: project.settings.coneFloor * Math.min(1, (0.8 * count) / project.stands.length),
    ...changes,
  },
});

/** The example's first stands, under the built-in model. */
export function grownProject(count = Infinity, changes = {}) {
  return changed(valueOf(readProject(fileAt(inProject('example/example.pinea.json')))), count, changes);
}

/** The same under a yield table: by default one with blocks. */
export async function tableProject(count = Infinity, changes = {}, folder = 'fixtures/estate') {
  const { source, settings } = await loadCase(inProject(folder));
  return changed(newProject('Tables', source, { ...settings, gap: 0.001 }), count, changes);
}

/** The project with the programme of its best plan adopted. */
export async function adopted(project, grower = sharedGrower) {
  const { stands, yields, growth, shapes, settings, request, startYear, programme: choices } = project;
  const source = {
    stands,
    yields,
    growth,
    borders: hasNeighboursRule(settings) ? bordersOf(project, touchingPairs) : undefined,
  };
  const forest = valueOf(grower.forestOf(source));
  const solved = await new Planner(solver, forest).solve(settings, request, { stop: 'stall' });
  if (!solved.plan) throw new Error(`The plan is ${solved.status}`);
  const { value } = await makeProgramme({
    forest,
    settings,
    plan: solved.plan,
    startYear,
    choices,
    centres: centresOf(stands, shapes),
  });
  return { ...project, ...adopting(project, { source, forest, solved, programme: value }, DATE) };
}

export const line = (year, stand, kind, figures = {}) => ({
  ...NO_FIGURES,
  year,
  stand,
  kind,
  operation: kind,
  job: null,
  ...figures,
});

export function recorded(project, entries) {
  const { record } = valueOf(withEntries(project, entries, Infinity));
  return { ...project, adoption: { ...project.adoption, record } };
}

/** With every job before that year done in its own. */
export function doneAsPlanned(project, year) {
  const { jobs, startYear } = project.adoption;
  return recorded(
    project,
    jobs.flatMap((job) => (startYear + job.time < year ? entryFor(job, startYear + job.time) : [])),
  );
}

export async function revisionOf(project, startYear, more = {}, grower = sharedGrower) {
  const asked = { ...revisionRequest(project, project.adoption), startYear, ways: ['kept'], ...more };
  const outcome = await revise(asked, { solver, grower, touching: touchingPairs, options: { stop: 'stall' } });
  if (outcome.status !== 'done') throw new Error(JSON.stringify(outcome));
  return outcome.value;
}

export async function revised(project, startYear, way = 'kept', more = {}) {
  const revision = await revisionOf(project, startYear, { ways: [way], ...more });
  if (!revision.proposals[way]) throw new Error(`The revision is ${JSON.stringify(revision.afresh)}`);
  return { ...project, ...adoptingRevision(project, revision, revision.proposals[way], DATE) };
}
