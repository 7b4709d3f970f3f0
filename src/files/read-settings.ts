import { accepted, refused, type Checked } from '../forest/faults';
import { parseSettings } from '../forest/parse-settings';
import type { Settings } from '../forest/settings';
import type { InputFile } from './decode';
import { readJson } from './json';

export function readSettings(input: InputFile): Checked<Settings> {
  const json = readJson(input);
  const settings = json.ok ? parseSettings(json.value) : json;
  return settings.ok
    ? accepted(
        settings.value,
        settings.notes.map((note) => ({ ...note, file: input.name })),
      )
    : refused(settings.faults.map((fault) => ({ ...fault, file: input.name })));
}
