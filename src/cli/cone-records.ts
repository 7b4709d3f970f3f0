import { readRecords } from '../files/records/read-records';
import { withFileRead } from '../files/table/recall';
import type { Checked, Note } from '../forest/faults';
import { calibrate, type YearSpan } from '../growth/calibration';
import { usesModels } from '../growth/models';
import { calibrationLines } from '../messages/records';
import { acceptCalibration } from '../project/accept-calibration';
import type { Project } from '../project/project';
import { readParts } from './disk';
import type { Flags } from './flags';
import { faultLines, noteLines, voice } from './print';
import { flagsOf, readOptions } from './reading-flags';
import { InputError } from './usage';

const ROLE = 'cone-records';
export const RECORD_FLAGS = [ROLE, ...flagsOf('records'), 'cone-years'];

function spanOf(flags: Flags): YearSpan | undefined {
  const text = flags.text('cone-years');
  const [, first, last] = /^(\d{4})-(\d{4})$/.exec(text ?? '') ?? [];
  if (text === undefined) return undefined;
  if (Number(first) <= Number(last)) return [Number(first), Number(last)];
  throw new InputError(`--cone-years must be a first and a last year, such as 2002-2016, not “${text}”.`);
}

/** The project calibrated by --cone-records, if that is given, and the lines that say how. */
export async function withRecords(flags: Flags, project: Project): Promise<{ project: Project; lines: string[] }> {
  const file = flags.text(ROLE);
  const stray = file === undefined ? RECORD_FLAGS.find((flag) => flags.has(flag)) : undefined;
  if (stray) throw new InputError(`--${stray} goes with --cone-records FILE.`);
  if (file === undefined) return { project, lines: [] };

  const notes: Note[] = [];
  const valueOf = <Value>(checked: Checked<Value>): Value => {
    if (!checked.ok)
      throw new InputError(
        faultLines(
          checked.faults.map((fault) => ({ file, ...fault })),
          'records',
        ).join('\n'),
      );
    notes.push(...checked.notes);
    return checked.value;
  };
  const input = {
    files: valueOf(readParts(file)),
    options: readOptions(flags, 'records'),
    earlier: project.filesRead.records,
  };
  const { result, reading } = await readRecords({ input, land: project });
  const records = valueOf(result);
  const calibration = valueOf(calibrate(project, records, project.settings.coneSwing, spanOf(flags)));
  const found = calibrationLines(voice, calibration, usesModels(project)).map(
    (line) => `Records: ${line.replace(/\u00a0/g, ' ')}`,
  );
  return {
    project: {
      ...project,
      ...acceptCalibration(project, records, calibration),
      ...withFileRead(project, 'records', reading),
    },
    lines: [...noteLines(notes, 'records'), ...found],
  };
}
