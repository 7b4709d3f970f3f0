import { planFiles, planRecordOf, summaryFile, type OutputFile } from '../files/export/formats';
import { PLAN_SHEET_NAMES, type PlanRecord } from '../files/export/plan-sheets';
import { centresOf } from '../forest/centres';
import { bordersOf, neighboursOf } from '../forest/neighbours';
import { touchingPairs } from '../forest/touching';
import { aimText } from '../messages/assumptions';
import { largestOpeningText } from '../messages/openings';
import { programmeLines } from '../messages/programme';
import { swingLines } from '../messages/swings';
import { isSolved, type Aim, type Outcome, type PlanResult, type Request } from '../optimise/outcome';
import { makeProgramme } from '../optimise/programme/programme';
import type { Piece } from '../plan/plan';
import type { Cap } from '../plan/programme/choices';
import { fittedRequest } from '../project/project';
import { Flags } from './flags';
import { faultLines, outcomeLines, printable, totalsTable, voice } from './print';
import { aimOf, COMMON_FLAGS, COMMON_SWITCHES, exitStatusOf, withRun, type Run } from './run';
import { InputError } from './usage';

const FURTHER_FORMATS = ['xlsx', 'geojson', 'mps'] as const;
type Further = (typeof FURTHER_FORMATS)[number];

const fileNameOf = (format: Further) => (format === 'mps' ? 'model.mps' : `plan.${format}`);

/** The model is worth having even without a plan, to ask another solver. */
async function modelFiles({ thread, project, source }: Run, request: Request): Promise<OutputFile[]> {
  const { settings } = project;
  if (request.aim.kind === 'classic') {
    console.error('model.mps was not written: the classic plan is not the answer to a model.');
    return [];
  }
  const answer = await thread.run('mps', { settings, request }, { source, seconds: settings.timeLimit });
  if (answer.status === 'done') return [answer.value];
  const reason =
    answer.status === 'refused'
      ? faultLines(answer.faults).join(' ')
      : `its goals need the ideals, and finding them ended as “${answer.status}”.`;
  console.error(`model.mps was not written: ${reason}`);
  return [];
}

async function filesOf(run: Run, request: Request, result: PlanRecord | Outcome, further: readonly Further[]) {
  const files = further.includes('mps') ? await modelFiles(run, request) : [];
  if ('status' in result) return [...files, summaryFile(request, result, run.project.leftOut)];
  for (const format of ['csv', ...further] as const) {
    if (format !== 'mps') files.push(...(await planFiles(format, { ...run.project, request }, result, run.style)));
  }
  return files;
}

async function recordOf({ project, forest }: Run, solved: PlanResult): Promise<PlanRecord> {
  const { settings, startYear, programme: choices } = project;
  const centres = centresOf(project.stands, project.shapes);
  const outcome = await makeProgramme({ forest, settings, plan: solved.plan, startYear, choices, centres });
  return planRecordOf(project, forest, { solved, programme: outcome.status === 'done' ? outcome.value : undefined });
}

/** By the names of their columns in programme.csv. */
const CAP_NAMES = new Map<string, Cap>([
  ['volume_m3', 'volumeM3'],
  ['area_ha', 'areaHa'],
  ['cost', 'cost'],
]);

function capsOf(flags: Flags): Partial<Record<Cap, number>> {
  const caps = flags.pairs('cap').map(([name, amount]) => {
    const cap = CAP_NAMES.get(name);
    if (cap && /^\d+(\.\d+)?$/.test(amount)) return [cap, Number(amount)] as const;
    throw new InputError(
      `--cap needs one of ${[...CAP_NAMES.keys()].join(', ')} and a number, such as volume_m3=2000.`,
    );
  });
  return Object.fromEntries(caps);
}

function openingLines({ project, source }: Run, pieces: readonly Piece[]): string[] {
  const { stands, settings, startYear } = project;
  const borders = source.borders ?? bordersOf(project, touchingPairs);
  if (!borders) return [];
  const landscape = { stands, settings, pieces, neighbours: neighboursOf(stands, borders.pairs) };
  const largest = largestOpeningText(voice, landscape, startYear, borders.unknown);
  return largest ? [largest.text] : [];
}

export function solveCommand(args: readonly string[], workerScript: URL): Promise<number> {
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
  if (flags.has('cap') && !flags.has('out'))
    throw new InputError('--cap is for the work programme, which needs a folder to write to. Add --out DIR.');
  const further = flags.choices('also', FURTHER_FORMATS);
  if (further.length > 0 && !flags.has('out'))
    throw new InputError('--also needs a folder to write to. Add --out DIR.');
  const outputs = ['summary.json', ...PLAN_SHEET_NAMES.map((name) => `${name}.csv`), ...further.map(fileNameOf)];

  const work = async (run: Run) => {
    const { settings, request: saved } = run.project;
    const request = fittedRequest({ scenario: run.scenario ?? saved.scenario, aim: aim ?? saved.aim }, run.project);
    const outcome = await run.solve(request);
    const lines = outcomeLines(outcome, settings);
    if (outcome.status === 'refused') throw new InputError(lines.join('\n'));

    console.log(`Scenario ${request.scenario}. ${aimText(voice, request.aim)}.`);
    if (isSolved(outcome)) {
      console.log(
        totalsTable([{ heading: request.scenario, outcome }], run.forest.yields.silvicultures)
          .slice(1)
          .join('\n'),
      );
      if (request.aim.kind === 'goals') console.log(`Achievement score: ${outcome.objective.toFixed(6)}`);
      for (const line of [
        ...swingLines(voice, settings, outcome.plan.outlook),
        ...openingLines(run, outcome.plan.pieces),
      ])
        console.log(printable(line));
    }
    console.log(lines.join('\n'));
    if (!run.out) return exitStatusOf(outcome);
    const { programme } = run.project;
    const project = { ...run.project, programme: { ...programme, caps: { ...programme.caps, ...caps } } };
    const record = isSolved(outcome) ? await recordOf({ ...run, project }, outcome) : undefined;
    if (record) console.error(programmeLines(voice, record.programme, project).map(printable).join('\n'));
    run.out.write(await filesOf({ ...run, project }, request, record ?? outcome, further));
    return exitStatusOf(outcome);
  };
  return withRun(flags, workerScript, outputs, work, FURTHER_FORMATS.map(fileNameOf));
}
