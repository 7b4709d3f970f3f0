import { basename } from 'node:path';
import { ENCODINGS } from '../files/decode';
import type { TableInput } from '../files/formats';
import type { ReadOptions } from '../files/grid';
import { emptyHolding, importForest, ROLES, type Role } from '../files/import-forest';
import { readSettings } from '../files/read-settings';
import { STAND_COLUMNS } from '../files/stand-columns';
import { YIELD_COLUMNS } from '../files/yield-columns';
import { accepted, faultsOf, type Checked, type Fault, type Note } from '../forest/faults';
import type { Forest } from '../forest/forest';
import { LIMITS } from '../forest/limits';
import { DEFAULT_SETTINGS, type Settings } from '../forest/settings';
import { DEFAULT_GROWTH, Grower, type Growth } from '../growth/source';
import { newProject, START_YEARS, type Project } from '../project/project';
import { readProject } from '../project/project-file';
import { readInput, readParts } from './disk';
import type { Flags } from './flags';
import { faultLines } from './print';
import { InputError } from './usage';

const READING_FLAGS = ['decimal', 'column', 'sheet', 'header-row', 'encoding', 'crs'];
const prefixOf = (role: Role) => (role === 'stands' ? '' : `${role}-`);
const TABLE_FLAGS = [
  ...ROLES,
  'site-class',
  ...ROLES.flatMap((role) => READING_FLAGS.map((flag) => prefixOf(role) + flag)),
];
export const INPUT_FLAGS = [...ROLES, 'settings', 'project'];
export const FOREST_FLAGS = [...TABLE_FLAGS, 'settings', 'project', 'start-year'];

export interface Loaded {
  readonly project: Project;
  readonly forest: Forest;
  readonly notes: readonly Note[];
}

function readOptions(flags: Flags, role: Role): ReadOptions {
  const flag = (name: string) => prefixOf(role) + name;
  const known: string[] = (role === 'yields' ? YIELD_COLUMNS : STAND_COLUMNS).map(({ name }) => name);
  const columns = flags.pairs(flag('column')).map(([ours, header]) => {
    if (known.includes(ours)) return [ours, header || null] as const;
    throw new InputError(`--${flag('column')} cannot set “${ours}”. Use one of: ${known.join(', ')}.`);
  });
  const decimal = flags.choice(flag('decimal'), ['point', 'comma', '.', ',']);
  const crs = flags.text(flag('crs'))?.replace(/^epsg:/i, '');
  if (crs !== undefined && !/^\d+$/.test(crs))
    throw new InputError(`--${flag('crs')} must be an EPSG code, such as 25830.`);
  return {
    columns: Object.fromEntries(columns),
    decimal: decimal && (decimal === 'point' || decimal === '.' ? '.' : ','),
    sheet: flags.text(flag('sheet')),
    headerRow: flags.number(flag('header-row'), 1, 1000, true),
    encoding: flags.choice(flag('encoding'), ENCODINGS),
    crs: crs === undefined ? undefined : Number(crs),
  };
}

function growthOf(flags: Flags): Growth {
  const siteClasses = flags.pairs('site-class').map(([name, metres]) => {
    const siteIndexM = Number(metres.replace(',', '.'));
    if (siteIndexM > 0) return { name, siteIndexM };
    throw new InputError(`--site-class needs a height in metres after “=”, such as ${name}=16.`);
  });
  return { ...DEFAULT_GROWTH, siteClasses };
}

function settingsOf(flags: Flags): Checked<Settings> | undefined {
  const path = flags.text('settings');
  const file = path === undefined ? undefined : readInput(path);
  return file?.ok ? readSettings(file.value) : file;
}

async function fromTables(flags: Flags, grower: Grower): Promise<{ project: Project; notes: readonly Note[] }> {
  const tables: Partial<Record<Role, TableInput>> = {};
  const unread: Fault[] = [];
  for (const role of ROLES) {
    const path = flags.text(role);
    const files = path === undefined ? undefined : readParts(path);
    if (files?.ok) tables[role] = { files: files.value, options: readOptions(flags, role) };
    else if (files) unread.push(...files.faults);
  }
  const settings = settingsOf(flags) ?? accepted(DEFAULT_SETTINGS);
  if (unread.length > 0) throw new InputError(faultLines([...unread, ...faultsOf(settings)]).join('\n'));

  const { faults, result } = await importForest({ tables, kept: emptyHolding(growthOf(flags)) }, grower);
  if (!result.ok || !settings.ok) {
    const lines = ROLES.flatMap((role) => faultLines(faults[role], prefixOf(role)));
    throw new InputError([...lines, ...faultLines(faultsOf(settings))].join('\n'));
  }
  return {
    project: newProject(basename(flags.text('stands') ?? ''), result.value, settings.value),
    notes: result.notes,
  };
}

function valueOf<Value>(checked: Checked<Value>): Value {
  if (checked.ok) return checked.value;
  throw new InputError(faultLines(checked.faults).join('\n'));
}

export async function loadProject(flags: Flags): Promise<Loaded> {
  const path = flags.text('project');
  const surplus = path === undefined ? undefined : [...TABLE_FLAGS, 'settings'].find((flag) => flags.has(flag));
  if (surplus)
    throw new InputError(`--project holds the whole forest and its settings, so --${surplus} cannot go with it.`);
  if (path === undefined && !flags.has('stands'))
    throw new InputError('Name the forest with --stands FILE or --project FILE. See pinea --help.');

  const grower = new Grower();
  const startYear = flags.number('start-year', START_YEARS.min, START_YEARS.max, true);
  const { project, notes } =
    path === undefined
      ? await fromTables(flags, grower)
      : { project: valueOf(readProject(valueOf(readInput(path, LIMITS.projectBytes)))), notes: undefined };
  const grown = grower.forestOf(project);
  const forest = valueOf(grown);
  return {
    project: { ...project, startYear: startYear ?? project.startYear },
    forest,
    notes: notes ?? (grown.ok ? grown.notes : []),
  };
}
