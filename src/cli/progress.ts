import { idsAfter, type Adoption } from '../adoption/adoption';
import { movesIn, overdueJobs, progressOf, reasonsToRevise, signed } from '../adoption/progress';
import { reschedule } from '../adoption/reschedule';
import { CSV_DIALECTS } from '../files/export/csv';
import { csvFile } from '../files/export/formats';
import { adoptedSheet, progressSheet } from '../files/export/work-sheets';
import { centresOf } from '../forest/centres';
import { adoptionTexts, progressText, suggestionText } from '../messages/adoption';
import { setbacksOf } from '../messages/programme';
import { START_YEARS } from '../project/project';
import { readAdopted, withWork, WORK_FLAGS, type AdoptedProject } from './adopted-project';
import { OutputFolder } from './disk';
import { Flags } from './flags';
import { PROJECT_FILE, projectFile } from './plan-output';
import { printable, voice } from './print';
import { EXIT } from './usage';

async function carried(
  { adoption, earlier, shapes }: AdoptedProject,
  thisYear: number,
): Promise<{ adoption: Adoption; lines: string[] }> {
  const { startYear, yearCount, plan } = adoption;
  const overdue = overdueJobs(adoption, thisYear);
  const t = adoptionTexts(voice);
  if (overdue.length === 0) return { adoption, lines: [] };
  if (thisYear >= startYear + yearCount) return { adoption, lines: [t.overdue(overdue.length)] };
  const outcome = await reschedule(
    adoption,
    { thisYear, centres: centresOf(plan.source.stands, shapes) },
    idsAfter([...earlier, adoption]),
  );
  if (outcome.status !== 'done')
    return { adoption, lines: [t.overdue(overdue.length), `They were not carried forward: ${outcome.detail}.`] };
  const { jobs, conesKg, made, choices } = outcome.value;
  const setbacks = setbacksOf(voice, made, { settings: plan.settings, startYear, programme: choices });
  return {
    adoption: { ...adoption, jobs, conesKg },
    lines: [t.carried(overdue.length, movesIn(adoption, jobs) - overdue.length), ...setbacks.map(({ text }) => text)],
  };
}

export async function progressCommand(args: readonly string[]): Promise<number> {
  const flags = new Flags(args, [...WORK_FLAGS, 'year', 'out', 'csv'], ['ask-again']);
  const thisYear = flags.number('year', START_YEARS.min, START_YEARS.max, true) ?? new Date().getFullYear();
  const dialect = flags.choice('csv', CSV_DIALECTS) ?? 'plain';
  const recorded = await withWork(flags, readAdopted(flags), thisYear);
  const inputs = ['project', 'work'].flatMap((flag) => flags.all(flag));
  const out = new OutputFolder(flags.text('out') ?? '', ['progress.csv', 'programme.csv', PROJECT_FILE], inputs, []);
  if (recorded.lines.length > 0) console.error(recorded.lines.join('\n'));

  const { adoption, lines } = await carried(recorded.project, thisYear);
  const project = { ...recorded.project, adoption };
  const reasons = reasonsToRevise(adoption, thisYear);
  const suggestion = reasons.length > 0 ? [`${suggestionText(voice, reasons)} Use pinea revise.`] : [];
  console.log(
    [progressText(voice, progressOf(signed(adoption), false), thisYear), ...lines, ...suggestion]
      .map(printable)
      .join('\n'),
  );
  out.write([
    ...[progressSheet(project), adoptedSheet(adoption)].map((sheet) => csvFile(sheet, dialect)),
    projectFile(project),
  ]);
  return EXIT.ok;
}
