import { parseSettingsFile } from '../../forest/parse-settings';
import type { Settings } from '../../forest/settings';
import type { InputFile } from '../grid/decode';
import { readJson } from '../grid/json';

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function overlaid(base: unknown, given: unknown): unknown {
  if (!isRecord(base) || !isRecord(given)) return given;
  return {
    ...base,
    ...Object.fromEntries(
      Object.entries(given).map(([key, value]) => [key, key === 'targets' ? value : overlaid(base[key], value)]),
    ),
  };
}

/** What the file leaves out comes from `base`, and else from the defaults. */
export function readSettings(input: InputFile, base?: Settings): ReturnType<typeof parseSettingsFile> {
  const json = readJson(input);
  const read = json.ok ? parseSettingsFile(base ? overlaid(base, json.value) : json.value) : { ...json, growth: {} };
  const inFile = <Item>(items: readonly Item[]) => items.map((item) => ({ ...item, file: input.name }));
  return read.ok ? { ...read, notes: inFile(read.notes) } : { ...read, faults: inFile(read.faults) };
}
