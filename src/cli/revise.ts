import { dequal } from 'dequal';
import { earliestStart } from '../adoption/record';
import { csvFile, planRecordOf } from '../files/export/formats';
import { changesSheet, revisedStandsSheet } from '../files/export/work-sheets';
import { notesOf } from '../forest/faults';
import { growthUnder } from '../growth/models';
import { jobChangesText, keepingText } from '../messages/adoption';
import { voiceOf } from '../messages/language';
import { programmeLines } from '../messages/programme';
import { isSolved } from '../optimise/outcome';
import { adoptingRevision, dateOf, revisionRequest } from '../project/adopt';
import { underListing } from '../project/listing';
import { START_YEARS } from '../project/project';
import { emptyRegister } from '../project/register';
import { readAdopted, withWork, WORK_FLAGS } from './adopted-project';
import { Flags } from './flags';
import { growthOf, readRegister, settingsOf, valueOf } from './load-project';
import { filesOf, planOutputs, printOutcome, PROJECT_FILE, projectFile } from './plan-output';
import { forestLine, noteLines, printable, voice } from './print';
import { flagsOf } from './reading-flags';
import { aimOf, COMMON_SWITCHES, exitStatusOf, stopOf, withRun, type Run } from './run';
import { asAsked, capsOf } from './solve';
import { EXIT } from './usage';

const OWN_FILES = ['changes.csv', 'revised-stands.csv', PROJECT_FILE];
const FLAGS = [
  ...[...WORK_FLAGS, 'start-year', 'settings', 'stands', 'site-class', ...flagsOf('stands')],
  ...['scenario', 'lambda', 'optimise', 'cap', 'out', 'also', 'csv', 'language'],
];

/** The project with its record, and what the flags put in the place of its register and its settings. */
async function readInputs(flags: Flags) {
  const adopted = readAdopted(flags);
  const asked = flags.number('start-year', START_YEARS.min, START_YEARS.max, true);
  const thisYear = new Date().getFullYear();
  const { project, lines } = await withWork(flags, adopted, Math.max(thisYear, asked ?? thisYear));
  const startYear = asked ?? Math.max(thisYear, earliestStart(project));
  const read = settingsOf(flags, project.settings);
  const settings = valueOf(read);
  const siteClasses = [...growthOf(flags).siteClasses, ...project.growth.siteClasses];
  const growth = growthUnder({ ...project.growth, ...read.growth, siteClasses }, settings);
  const newer = flags.has('stands')
    ? await readRegister(
        flags,
        { ...emptyRegister(growth), yields: project.yields, filesRead: project.filesRead },
        startYear,
      )
    : undefined;
  // Rules that the file leaves as they were name the old periods, and are moved like any others.
  const { rules, ...others } = settings;
  const newSettings = dequal(rules, project.settings.rules) ? others : settings;
  const notes = [...noteLines(notesOf(read)), ...(newer?.lines ?? [])];
  const { filesRead } = newer?.register ?? project;
  return {
    project: { ...project, ...underListing(project, settings), growth, filesRead },
    startYear,
    newSettings,
    newer: newer?.register,
    lines: [...lines, ...notes],
  };
}

export async function reviseCommand(args: readonly string[], workerScript: URL): Promise<number> {
  const flags = new Flags(args, FLAGS, ['afresh', 'strict', ...COMMON_SWITCHES]);
  const [aim, caps, way] = [aimOf(flags), capsOf(flags), flags.has('afresh') ? 'afresh' : 'kept'] as const;
  const { further, outputs, leftovers } = planOutputs(flags);
  const { project: read, lines, ...changes } = await readInputs(flags);
  const { adoption } = read;

  const work = async (loaded: Run) => {
    const before = asAsked(loaded, aim, caps);
    const answer = await loaded.thread.run('revise', {
      ...revisionRequest(before, adoption),
      ...changes,
      ways: [way],
      stop: stopOf(flags),
    });
    if (answer.status !== 'done') {
      const outcome = answer.status === 'cancelled' ? ({ status: 'timeout' } as const) : answer;
      printOutcome(loaded, before.request, outcome);
      return exitStatusOf(outcome);
    }
    const revision = answer.value;
    const { source, forest, settings, startYear, request, afresh } = revision;
    const proposal = revision.proposals[way];
    const project = proposal
      ? { ...before, ...adoptingRevision(before, revision, proposal, dateOf(new Date())) }
      : { ...before, settings };
    const run = { ...loaded, project, source, forest };
    console.error(`Revised to ${startYear}. ${forestLine(forest)}`);
    printOutcome(run, request, proposal?.solved ?? afresh);
    if (!proposal || !isSolved(afresh)) {
      run.out?.write(await filesOf(run, request, afresh, further));
      return exitStatusOf(afresh);
    }
    if (way === 'kept')
      console.log(printable(keepingText(voice, proposal.solved.plan.outlook.totals, afresh.plan.outlook.totals)));
    console.log(printable(jobChangesText(voice, proposal, revision.outstanding)));
    console.error(programmeLines(voice, proposal.programme, project).map(printable).join('\n'));
    const record = planRecordOf(project, forest, { ...proposal, adoption: project.adoption ?? undefined });
    const sheets = [
      changesSheet(voiceOf(run.style.language), [...proposal.changes, ...revision.changes]),
      revisedStandsSheet(source, settings.coneLevel, startYear),
    ];
    run.out?.write([
      ...(await filesOf(run, request, record, further)),
      ...sheets.map((sheet) => csvFile(sheet, run.style.dialect)),
      projectFile(project),
    ]);
    return EXIT.ok;
  };
  const { source, forest } = adoption.plan;
  return withRun(flags, workerScript, [...outputs, ...OWN_FILES], work, leftovers, () =>
    Promise.resolve({ project: read, source, forest, lines }),
  );
}
