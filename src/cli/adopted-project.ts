import type { Adoption } from '../adoption/adoption';
import { isProjectFile, readProject } from '../files/project/read-project';
import { withFileRead } from '../files/table/recall';
import { readWork } from '../files/work/read-work';
import { notesOf } from '../forest/faults';
import { LIMITS } from '../forest/limits';
import type { Project } from '../project/project';
import { readInput, readParts } from './disk';
import type { Flags } from './flags';
import { valueOf } from './load-project';
import { faultLines, noteLines } from './print';
import { flagsOf, readOptions } from './reading-flags';
import { InputError } from './usage';

export const WORK_FLAGS = ['project', 'work', ...flagsOf('work')];

export type AdoptedProject = Project & { readonly adoption: Adoption };

export function readAdopted(flags: Flags): AdoptedProject {
  const path = flags.text('project');
  if (path === undefined) throw new InputError('Name the adopted project with --project FILE. See pinea --help.');
  if (!flags.has('out')) throw new InputError('Name a folder to write to, with --out DIR.');
  const project = valueOf(readProject(valueOf(readInput(path, LIMITS.projectBytes))));
  const { adoption } = project;
  if (!adoption) throw new InputError(faultLines([{ code: 'nothingAdopted', file: path }]).join('\n'));
  return { ...project, adoption };
}

/** The project with the work of --work on its record, and the lines that say so. */
export async function withWork(flags: Flags, project: AdoptedProject, thisYear: number) {
  const path = flags.text('work');
  if (path === undefined) return { project, lines: [] };
  const whole = /\.json$/i.test(path) ? valueOf(readInput(path, LIMITS.projectBytes)) : undefined;
  const files = whole && isProjectFile(whole) ? [whole] : valueOf(readParts(path));
  const input = { files, options: readOptions(flags, 'work'), earlier: project.filesRead.work };
  const { result, reading } = await readWork({ ...project, thisYear, input });
  if (!result.ok) throw new InputError(faultLines(result.faults, 'work').join('\n'));
  const { record, added, replaced } = result.value;
  return {
    project: { ...project, ...withFileRead(project, 'work', reading), adoption: { ...project.adoption, record } },
    lines: [
      ...noteLines(notesOf(result), 'work'),
      `Record of work: ${added} added, ${replaced} replaced, ${record.length} in all.`,
    ],
  };
}
