import { centresOf } from '../forest/centres';
import { wholeIdOf, type Forest } from '../forest/forest';
import { bordersOf, type Pairs } from '../forest/neighbours';
import { applyRemedy, type Remedy } from '../forest/remedy';
import { hasNeighboursRule, type Settings } from '../forest/settings';
import type { Shapes } from '../forest/shape';
import type { Grower } from '../growth/grower';
import { growthUnder } from '../growth/models';
import type { ForestSource } from '../growth/source';
import type { Solver } from '../optimise/highs';
import { isSolved, type Halted, type Outcome, type PlanResult, type Request } from '../optimise/outcome';
import { Planner, type SolveOptions } from '../optimise/planner';
import { makeProgramme, type WorkProgramme } from '../optimise/programme/programme';
import type { ProgrammeChoices } from '../plan/programme/choices';
import { idsAfter, type AdoptedJob } from './adoption';
import type { Change } from './changes';
import { forestAfter } from './forest-after';
import { commissionOf, keepTo, type Asking, type Programmed } from './keep';
import { rulesAfter } from './new-periods';
import { withNewerRegister, type Estate } from './newer-register';
import { earliestStart, type Programmes } from './record';
import { outstandingHa } from './replay';
import { succession } from './succession';

export const WAYS = ['kept', 'afresh'] as const;
export type Way = (typeof WAYS)[number];

/** The project as it now is, with its ages still those of the adopted programme's first year, and what is asked of it. */
export interface RevisionRequest extends Programmes, Estate, Pick<ForestSource, 'yields' | 'growth'> {
  readonly settings: Settings;
  readonly request: Request;
  readonly caps: ProgrammeChoices['caps'];
  readonly startYear: number;
  /** As of `startYear`. */
  readonly newer?: Estate;
  /** Any period that they name is one of the new horizon. */
  readonly newSettings?: Partial<Settings>;
  /** Taken in turn, where the revised forest has no plan. */
  readonly remedies?: readonly Remedy[];
  readonly ways: readonly Way[];
}

export interface Proposal {
  readonly solved: PlanResult;
  readonly programme: WorkProgramme;
  readonly jobs: readonly AdoptedJob[];
  readonly changes: readonly Change[];
}

export interface Revision
  extends Omit<Estate, 'stands'>, Pick<RevisionRequest, 'startYear' | 'settings' | 'request' | 'caps'> {
  readonly source: ForestSource;
  readonly forest: Forest;
  /** To the forest, its locks and the rules. */
  readonly changes: readonly Change[];
  /** How many jobs were still to be done. */
  readonly outstanding: number;
  readonly afresh: Outcome;
  /** For each way that was asked for, if there is a plan. */
  readonly proposals: Readonly<Partial<Record<Way, Proposal>>>;
}

export interface RevisionTools {
  readonly solver: Solver;
  readonly grower: Grower;
  readonly touching: (shapes: Shapes) => Pairs;
  readonly options: SolveOptions;
}

/** The estate and the settings as they stand at the start of the revision. */
export function estateAfter(asked: RevisionRequest) {
  const { adoption, yields, growth, startYear, newer } = asked;
  const passage = { adoption, yields, growth, startYear, settings: asked.settings };
  const grown = forestAfter(asked.stands, asked.leftOut, passage);
  const { revised, leftOut, extraColumns, shapes, changes } = newer
    ? withNewerRegister(grown.revised, asked, newer, asked)
    : { ...asked, revised: grown.revised, changes: [] };
  const moved = asked.newSettings?.rules ? { rules: [], changes: [] } : rulesAfter(passage);
  const { settings, stands } = (asked.remedies ?? []).reduce<ReturnType<typeof applyRemedy>>(
    (now, remedy) => applyRemedy(now.settings, now.stands, remedy),
    {
      settings: { ...asked.settings, rules: moved.rules, ...asked.newSettings },
      stands: revised.map(({ stand }) => stand),
    },
  );
  const [before, after] = [adoption.plan.source.stands, stands].map((all) => new Set(all.map(wholeIdOf)));
  const comeAndGone = [
    ...[...after].flatMap((stand): Change[] => (before.has(stand) ? [] : [{ code: 'standAdded', stand }])),
    ...[...before].flatMap((stand): Change[] => (after.has(stand) ? [] : [{ code: 'standRemoved', stand }])),
  ];
  return {
    ...{ stands, leftOut, extraColumns, shapes, settings },
    shares: revised.map(({ shares }) => shares),
    changes: [...moved.changes, ...comeAndGone, ...grown.changes, ...changes],
  };
}

export async function revise(
  asked: RevisionRequest,
  { solver, grower, touching, options }: RevisionTools,
): Promise<{ status: 'done'; value: Revision } | Halted> {
  const { adoption, earlier, yields, startYear, request, caps } = asked;
  const earliest = earliestStart(asked);
  if (startYear < earliest) return { status: 'refused', faults: [{ code: 'revisionTooEarly', earliest }] };
  const { stands, shares, settings, ...estate } = estateAfter(asked);
  const borders = hasNeighboursRule(settings) ? bordersOf({ ...estate, stands }, touching) : undefined;
  const source = { stands, yields, growth: growthUnder(asked.growth, settings), borders };
  const grown = grower.forestOf(source);
  if (!grown.ok) return { status: 'refused', faults: grown.faults };

  const forest = grown.value;
  const afresh = await new Planner(solver, forest).solve(settings, request, options);
  const centres = centresOf(stands, estate.shapes);
  const asking: Asking = {
    adoption,
    forest,
    shares,
    settings,
    startYear,
    request,
    caps,
    centres,
    scenario: request.scenario,
  };
  const outstanding = new Map(
    adoption.jobs.map((job) => [job, outstandingHa(adoption, job)] as const).filter(([, areaHa]) => areaHa > 0),
  );
  const proposals: Partial<Record<Way, Proposal>> = {};
  for (const way of asked.ways) {
    if (!isSolved(afresh)) break;
    const { solved, outcome }: Programmed =
      way === 'kept'
        ? await keepTo(solver, asking, afresh, options)
        : { solved: afresh, outcome: await makeProgramme(commissionOf(asking, afresh), options) };
    if (outcome.status !== 'done') return outcome;
    proposals[way] = {
      solved,
      programme: outcome.value,
      ...succession(asking, forest, outcome.value, outstanding, idsAfter([...earlier, adoption])),
    };
  }
  return {
    status: 'done',
    value: {
      ...estate,
      startYear,
      settings,
      request,
      caps,
      source,
      forest,
      outstanding: outstanding.size,
      afresh,
      proposals,
    },
  };
}
