import { refused, type Checked } from '../../forest/faults';
import { LIMITS } from '../../forest/limits';
import type { Project } from '../../project/project';
import { projectOf } from '../../project/project-file';
import type { InputFile } from '../grid/decode';
import { readJson } from '../grid/json';

/** Enough to hold the name of its format. */
export const PROJECT_HEAD_BYTES = 200;

export function isProjectFile({ name, bytes }: InputFile): boolean {
  return (
    /\.pinea\b.*\.json$/i.test(name) ||
    new TextDecoder().decode(bytes.subarray(0, PROJECT_HEAD_BYTES)).includes('"pinea-project"')
  );
}

export function readProject(input: InputFile): Checked<Project> {
  const json = readJson(input, LIMITS.projectBytes);
  const cutShort = !json.ok && json.faults[0].code === 'notJson';
  if (cutShort) return refused([{ code: 'damagedFile', file: input.name, format: 'project' }]);
  return json.ok ? projectOf(json.value, input.name) : json;
}
