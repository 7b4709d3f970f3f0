// The acts that write an adopted programme, each as the changes that it makes to a project.
import { dequal } from 'dequal';
import { adoptedJobs, adoptedPlan, idsAfter, type Adoption } from '../adoption/adoption';
import { signed } from '../adoption/progress';
import type { Proposal, Revision, RevisionRequest } from '../adoption/revise';
import type { Forest, Stand } from '../forest/forest';
import { usesModels } from '../growth/models';
import type { ForestSource } from '../growth/source';
import { lambdaAt, stopOf } from '../optimise/frontier/frontier';
import type { PlanResult, Request } from '../optimise/outcome';
import type { WorkProgramme } from '../optimise/programme/programme';
import { keyOfJob } from '../plan/programme/choices';
import type { Project } from './project';
import { restoredInputs } from './restore';

/** By the user's own clock. */
export function dateOf(moment: Date): string {
  return [moment.getFullYear(), moment.getMonth() + 1, moment.getDate()]
    .map((part) => String(part).padStart(2, '0'))
    .join('-');
}

function replacing(project: Project, adoption: Adoption) {
  return {
    adoption,
    earlier: project.adoption ? [...project.earlier, signed(project.adoption)] : project.earlier,
    keptPlan: null,
    programme: { caps: adoption.plan.caps, fixed: [] },
  };
}

export interface Adoptable {
  readonly source: ForestSource;
  readonly forest: Forest;
  readonly solved: PlanResult;
  readonly programme: WorkProgramme;
}

/** The jobs that were fixed by their names stay fixed, under their ids. */
export function adopting(project: Project, { source, forest, solved, programme }: Adoptable, date: string) {
  const { settings, request, startYear, programme: choices, earlier } = project;
  const fixed = new Map(choices.fixed.map((job) => [keyOfJob(job), job.year]));
  const newId = idsAfter(project.adoption ? [...earlier, project.adoption] : earlier);
  const jobs = adoptedJobs(forest, programme, (job) => ({
    id: newId(),
    fixed: !job.followsCut && fixed.get(keyOfJob(job)) === startYear + job.time,
  }));
  const { yearCount, calendar, conesKg } = programme;
  const plan = adoptedPlan({ source, settings, request, caps: choices.caps }, forest, solved);
  return replacing(project, { date, startYear, yearCount, jobs, calendar, conesKg, record: [], plan });
}

export function revisionRequest(project: Project, adoption: Adoption): Omit<RevisionRequest, 'startYear' | 'ways'> {
  const { stands, leftOut, extraColumns, shapes, yields, growth, settings, request, earlier, programme } = project;
  return {
    stands,
    leftOut,
    extraColumns,
    shapes,
    yields,
    growth,
    settings,
    request,
    adoption,
    earlier,
    caps: programme.caps,
  };
}

export function adoptingRevision(
  project: Project,
  revision: Revision,
  { solved, programme, jobs }: Proposal,
  date: string,
) {
  const { source, forest, startYear, settings, request, leftOut, extraColumns, shapes } = revision;
  const { yearCount, calendar, conesKg } = programme;
  const plan = adoptedPlan(revision, forest, solved);
  const was = project.adoption?.startYear ?? startYear;
  return {
    ...replacing(project, { date, startYear, yearCount, jobs, calendar, conesKg, record: [], plan }),
    ...{ stands: source.stands, growth: source.growth, leftOut, extraColumns, shapes, startYear, settings, request },
    pins:
      was === startYear && project.adoption?.record.length === 0
        ? project.pins
        : project.pins.map((pin) => ({ startYear: was, ...pin })),
  };
}

/** The last answer for each large input, since the page asks at every change. */
const compared = new WeakMap<object, { other: unknown; same: boolean }>();

function isSame<Part extends object | null>(
  adopted: Part,
  other: Part,
  equal: (a: Part, b: Part) => boolean = dequal,
): boolean {
  if (adopted === other || !adopted) return adopted === other;
  const known = compared.get(adopted);
  const same = known?.other === other ? known.same : equal(adopted, other);
  compared.set(adopted, { other, same });
  return same;
}

/** A file leaves out what is undefined, and the user's own cells bear on no plan. */
const asStored = (value: unknown): unknown =>
  JSON.parse(JSON.stringify(value, (key, inner: unknown) => (key === 'extra' ? undefined : inner)));
const isStoredAlike = (one: unknown, other: unknown) => one === other || dequal(asStored(one), asStored(other));
const areStandsAlike = (some: readonly Stand[], others: readonly Stand[]) =>
  some.length === others.length && some.every((stand, index) => isStoredAlike(stand, others[index]));

/** The page has λ only at its slider's stops. */
export const onSlider = ({ scenario, aim }: Request): Request => ({
  scenario,
  aim: aim.kind === 'goals' ? { kind: 'goals', lambda: lambdaAt(stopOf(aim.lambda)) } : aim,
});

export const INPUT_PARTS = ['stands', 'curves', 'settings', 'request', 'caps', 'startYear'] as const;

/** Which of a project's inputs are no longer those that it adopted. */
export function differencesFrom({ plan, startYear }: Adoption, project: Project): (typeof INPUT_PARTS)[number][] {
  const { source } = plan;
  const same = {
    stands: isSame(source.stands, project.stands, areStandsAlike),
    curves:
      isSame(source.yields, project.yields) &&
      ((!usesModels(project) && !usesModels(source)) || isSame(source.growth, project.growth)),
    settings: isSame(plan.settings, project.settings, isStoredAlike),
    request: [plan.request, onSlider(plan.request)].some((request) => dequal(request, project.request)),
    caps: dequal(plan.caps, project.programme.caps),
    startYear: startYear === project.startYear,
  };
  return INPUT_PARTS.filter((part) => !same[part]);
}

/** The adoption, while the project's inputs are its own. */
export const adoptionInForce = (project: Project): Adoption | undefined =>
  project.adoption && differencesFrom(project.adoption, project).length === 0 ? project.adoption : undefined;

export function backToAdopted(project: Project, { plan, startYear }: Adoption) {
  return { ...restoredInputs(project, plan), startYear, programme: { caps: plan.caps, fixed: [] } };
}
