import { programmeOf, reviewAdopted } from '../adoption/adoption';
import { planRecordOf, type Planned } from '../files/export/formats';
import { centresOf } from '../forest/centres';
import { adoptedOnText } from '../messages/adoption';
import { programmeLines } from '../messages/programme';
import { isSolved, type Aim, type PlanResult } from '../optimise/outcome';
import { makeProgramme } from '../optimise/programme/programme';
import type { Cap } from '../plan/programme/choices';
import { adopting, adoptionInForce, dateOf } from '../project/adopt';
import { fittedRequest, type Project } from '../project/project';
import { Flags } from './flags';
import { filesOf, planOutputs, printOutcome, PROJECT_FILE, projectFile } from './plan-output';
import { printable, voice } from './print';
import { aimOf, COMMON_FLAGS, COMMON_SWITCHES, exitStatusOf, withRun, type Run } from './run';
import { EXIT, InputError } from './usage';

/** By the names of their columns in programme.csv. */
const CAP_NAMES = new Map<string, Cap>([
  ['volume_m3', 'volumeM3'],
  ['area_ha', 'areaHa'],
  ['cost', 'cost'],
]);

export function capsOf(flags: Flags): Partial<Record<Cap, number>> {
  const caps = flags.pairs('cap').map(([name, amount]) => {
    const cap = CAP_NAMES.get(name);
    if (cap && /^\d+(\.\d+)?$/.test(amount)) return [cap, Number(amount)] as const;
    throw new InputError(
      `--cap needs one of ${[...CAP_NAMES.keys()].join(', ')} and a number, such as volume_m3=2000.`,
    );
  });
  return Object.fromEntries(caps);
}

async function programmed({ project, forest }: Run, solved: PlanResult): Promise<Planned> {
  const { settings, startYear, programme: choices } = project;
  const centres = centresOf(project.stands, project.shapes);
  const outcome = await makeProgramme({ forest, settings, plan: solved.plan, startYear, choices, centres });
  return { solved, programme: outcome.status === 'done' ? outcome.value : undefined };
}

/** The project as the flags ask for it to be solved. */
export function asAsked({ project, scenario }: Run, aim: Aim | undefined, caps: Partial<Record<Cap, number>>): Project {
  const { request, programme } = project;
  return {
    ...project,
    request: fittedRequest({ scenario: scenario ?? request.scenario, aim: aim ?? request.aim }, project),
    programme: { ...programme, caps: { ...programme.caps, ...caps } },
  };
}

function planCommand(args: readonly string[], workerScript: URL, adopts: boolean): Promise<number> {
  const flags = new Flags(
    args,
    [...COMMON_FLAGS, 'scenario', 'lambda', 'optimise', 'also', 'language', 'cap'],
    ['strict', 'classic', ...COMMON_SWITCHES],
  );
  const optimised = aimOf(flags);
  if (optimised && flags.has('classic'))
    throw new InputError('The classic plan is not optimised, so --classic cannot go with --lambda or --optimise.');
  const aim: Aim | undefined = flags.has('classic') ? { kind: 'classic' } : optimised;
  const caps = capsOf(flags);
  if (adopts && !flags.has('out')) throw new InputError('adopt needs a folder to write the project to. Add --out DIR.');
  if (flags.has('cap') && !flags.has('out'))
    throw new InputError('--cap is for the work programme, which needs a folder to write to. Add --out DIR.');
  const { further, outputs, leftovers } = planOutputs(flags);

  const work = async (loaded: Run) => {
    let project = asAsked(loaded, aim, caps);
    const inForce = adoptionInForce(project);
    if (adopts && !inForce && project.adoption?.record.length)
      throw new InputError(
        'This project has work on record, which a new plan must start from. Use pinea revise, with --afresh.',
      );
    const run = { ...loaded, project, forest: inForce?.plan.forest ?? loaded.forest };
    const outcome = inForce
      ? (reviewAdopted(inForce.plan) ?? ({ status: 'failed', detail: 'The adopted plan failed the audit' } as const))
      : await run.solve(project.request);
    if (inForce) console.error(`${adoptedOnText(voice, inForce.date)}: this is that plan.`);
    else if (project.adoption && !adopts)
      console.error('Note: These are not the adopted inputs, so this is not the adopted plan or its programme.');
    printOutcome(run, project.request, outcome);
    if (!run.out) return exitStatusOf(outcome);
    if (!isSolved(outcome)) {
      run.out.write(await filesOf(run, project.request, outcome, further));
      return exitStatusOf(outcome);
    }

    const { programme } = inForce ? { programme: programmeOf(inForce) } : await programmed(run, outcome);
    console.error(programmeLines(voice, programme, project).map(printable).join('\n'));
    if (adopts && !programme) return EXIT.failed;
    if (adopts && programme && !inForce)
      project = { ...project, ...adopting(project, { ...run, solved: outcome, programme }, dateOf(new Date())) };
    const record = planRecordOf(project, run.forest, {
      solved: outcome,
      programme,
      adoption: adoptionInForce(project),
    });
    run.out.write([
      ...(await filesOf({ ...run, project }, project.request, record, further)),
      ...(adopts ? [projectFile(project)] : []),
    ]);
    return EXIT.ok;
  };
  return withRun(flags, workerScript, adopts ? [...outputs, PROJECT_FILE] : outputs, work, leftovers);
}

export const solveCommand = (args: readonly string[], workerScript: URL): Promise<number> =>
  planCommand(args, workerScript, false);
export const adoptCommand = (args: readonly string[], workerScript: URL): Promise<number> =>
  planCommand(args, workerScript, true);
