import { parseSettingsFile } from '../forest/parse-settings';
import type { InputFile } from './decode';
import { readJson } from './json';

export function readSettings(input: InputFile): ReturnType<typeof parseSettingsFile> {
  const json = readJson(input);
  const read = json.ok ? parseSettingsFile(json.value) : { ...json, growth: {} };
  const inFile = <Item>(items: readonly Item[]) => items.map((item) => ({ ...item, file: input.name }));
  return read.ok ? { ...read, notes: inFile(read.notes) } : { ...read, faults: inFile(read.faults) };
}
