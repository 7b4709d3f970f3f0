// What solve, adopt and revise print and write of a plan.
import { planFiles, summaryFile, textFile, type OutputFile } from '../files/export/formats';
import { PLAN_SHEET_NAMES, type PlanRecord } from '../files/export/plan-sheets';
import { bordersOf, neighboursOf } from '../forest/neighbours';
import { touchingPairs } from '../forest/touching';
import { aimText } from '../messages/assumptions';
import { largestOpeningText } from '../messages/openings';
import { seesawLines } from '../messages/species';
import { swingLines } from '../messages/swings';
import { isSolved, type Outcome, type Request } from '../optimise/outcome';
import type { Piece } from '../plan/plan';
import type { Project } from '../project/project';
import { writeProject } from '../project/project-file';
import type { Flags } from './flags';
import { faultLines, outcomeLines, printable, speciesTable, totalsTable, voice } from './print';
import type { Run } from './run';
import { InputError } from './usage';

export const PROJECT_FILE = 'project.pinea.json';
export const projectFile = (project: Project): OutputFile => textFile(PROJECT_FILE, writeProject(project));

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

export async function filesOf(run: Run, request: Request, result: PlanRecord | Outcome, further: readonly Further[]) {
  const files = further.includes('mps') ? await modelFiles(run, request) : [];
  if ('status' in result) return [...files, summaryFile(request, result, run.project)];
  for (const format of ['csv', ...further] as const) {
    if (format !== 'mps') files.push(...(await planFiles(format, { ...run.project, request }, result, run.style)));
  }
  return files;
}

/** What --also asks for, the names that this run can write, and those that only another run does. */
export function planOutputs(flags: Flags) {
  const further = flags.choices('also', FURTHER_FORMATS);
  if (further.length > 0 && !flags.has('out'))
    throw new InputError('--also needs a folder to write to. Add --out DIR.');
  const outputs = ['summary.json', ...PLAN_SHEET_NAMES.map((name) => `${name}.csv`), ...further.map(fileNameOf)];
  return { further, outputs, leftovers: FURTHER_FORMATS.map(fileNameOf) };
}

function openingLines({ project, source }: Run, pieces: readonly Piece[]): string[] {
  const { stands, settings, startYear } = project;
  const borders = source.borders ?? bordersOf(project, touchingPairs);
  if (!borders) return [];
  const landscape = { stands, settings, pieces, neighbours: neighboursOf(stands, borders.pairs) };
  const largest = largestOpeningText(voice, landscape, startYear, borders.unknown);
  return largest ? [largest.text] : [];
}

export function printOutcome(run: Run, request: Request, outcome: Outcome): void {
  const { settings } = run.project;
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
      ...speciesTable(outcome.plan.outlook),
      ...seesawLines(voice, outcome.plan.outlook),
      ...swingLines(voice, settings, outcome.plan.outlook),
      ...openingLines(run, outcome.plan.pieces),
    ])
      console.log(printable(line));
  }
  console.log(lines.join('\n'));
}
