import { refused, type Checked } from '../forest/faults';
import { parseSettings } from '../forest/parse-settings';
import type { Settings } from '../forest/settings';
import type { InputFile } from './decode';
import { readJson } from './json';

export function readSettings(input: InputFile): Checked<Settings> {
  const json = readJson(input);
  const settings = json.ok ? parseSettings(json.value) : json;
  return settings.ok ? settings : refused(settings.faults.map((fault) => ({ ...fault, file: input.name })));
}
