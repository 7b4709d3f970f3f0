import { basename } from 'node:path';
import { importForest } from '../files/import/import-forest';
import { ROLES, type Role } from '../files/import/roles';
import { readProject } from '../files/project/read-project';
import { readSettings } from '../files/project/read-settings';
import type { TableInput } from '../files/table/options';
import { accepted, faultsOf, notesOf, type Checked, type Fault, type Note } from '../forest/faults';
import type { Forest } from '../forest/forest';
import { REGIONAL_LEVELS, REGIONS } from '../forest/growth-settings';
import { LIMITS } from '../forest/limits';
import { bordersOf } from '../forest/neighbours';
import { DEFAULT_SETTINGS, hasNeighboursRule, type Settings } from '../forest/settings';
import { touchingPairs } from '../forest/touching';
import { checkSense } from '../growth/check-sense';
import { Grower } from '../growth/grower';
import { growthUnder, modelsInUse, STONE_PINE_MODEL } from '../growth/models';
import { DEFAULT_GROWTH, type ForestSource, type Growth } from '../growth/source';
import { balanceText } from '../messages/account';
import { growthTexts } from '../messages/growth';
import { newProject, START_YEARS, type Project } from '../project/project';
import { emptyRegister, leftOutNotes, type Register } from '../project/register';
import { listingNotes, speciesNotes } from '../project/species-notes';
import { RECORD_FLAGS, withRecords } from './cone-records';
import { readInput, readParts } from './disk';
import type { Flags } from './flags';
import { faultLines, forestLine, noteLines, voice } from './print';
import { READING_FLAGS, READING_SWITCHES, readOptions } from './reading-flags';
import { InputError } from './usage';

export const REST_SWITCH = 'grow-rest';
const TABLE_FLAGS = [...ROLES, 'site-class', ...READING_FLAGS];
export const INPUT_FLAGS = [...ROLES, 'settings', 'project', 'cone-records', 'work'];
export const FOREST_FLAGS = [...TABLE_FLAGS, 'settings', 'project', 'start-year', ...RECORD_FLAGS];

export interface Loaded {
  readonly project: Project;
  readonly source: ForestSource;
  readonly forest: Forest;
  /** What was loaded, assumed and found odd, in words. */
  readonly lines: readonly string[];
}

interface Read {
  readonly project: Project;
  readonly notes: readonly Note[];
  readonly lines?: readonly string[];
}

function levelHint(): string {
  const t = growthTexts(voice);
  const levels = REGIONS.map((region) => `${REGIONAL_LEVELS[region]} for ${t.regions[region]}`);
  return `Note: Trees grow as in central Spain. Set growthLevel in --settings FILE: ${levels.join('; ')}. ${t.levelCaveat}`;
}

export function growthOf(flags: Flags): Growth {
  const siteClasses = flags.pairs('site-class').map(([name, metres]) => {
    const siteIndexM = Number(metres.replace(',', '.'));
    if (siteIndexM > 0) return { name, siteIndexM };
    throw new InputError(`--site-class needs a height in metres after “=”, such as ${name}=16.`);
  });
  return { ...DEFAULT_GROWTH, siteClasses };
}

export function settingsOf(flags: Flags, base?: Settings): ReturnType<typeof readSettings> {
  const path = flags.text('settings');
  const file = path === undefined ? undefined : readInput(path);
  return file?.ok ? readSettings(file.value, base) : { ...(file ?? accepted(base ?? DEFAULT_SETTINGS)), growth: {} };
}

/** The register that the flags' tables make of `kept`. `otherFaults` are reported with theirs. */
export async function readRegister(
  flags: Flags,
  kept: Register,
  startYear: number,
  otherFaults: readonly Fault[] = [],
  grower?: Grower,
) {
  const tables: Partial<Record<Role, TableInput>> = {};
  const unread: Fault[] = [];
  for (const role of ROLES) {
    const path = flags.text(role);
    const files = path === undefined ? undefined : readParts(path);
    if (files?.ok)
      tables[role] = { files: files.value, options: readOptions(flags, role), earlier: kept.filesRead[role] };
    else if (files) unread.push(...files.faults);
  }
  if (unread.length > 0) throw new InputError(faultLines([...unread, ...otherFaults]).join('\n'));

  const { faults, notes, balance, result } = await importForest(
    { tables, kept, startYear, growsRest: flags.has(REST_SWITCH) },
    grower,
  );
  if (!result.ok || otherFaults.length > 0) {
    const lines = ROLES.flatMap((role) => faultLines(faults[role], role));
    throw new InputError([...lines, ...faultLines(otherFaults)].join('\n'));
  }
  const ofTables = new Set(ROLES.flatMap((role) => notes[role]));
  const onForest = result.notes.filter((note) => !ofTables.has(note));
  return {
    register: result.value,
    lines: [
      ...(balance ? [`Balance: ${balanceText(voice, balance)}`] : []),
      ...ROLES.flatMap((role) => noteLines(notes[role], role)),
      ...noteLines(onForest),
    ],
  };
}

async function fromTables(flags: Flags, grower: Grower, startYear = new Date().getFullYear()): Promise<Read> {
  const settings = settingsOf(flags);
  const growth = { ...growthOf(flags), ...settings.growth };
  const kept = emptyRegister(settings.ok ? growthUnder(growth, settings.value) : growth);
  const { register, lines } = await readRegister(flags, kept, startYear, faultsOf(settings), grower);
  return {
    project: newProject(basename(flags.text('stands') ?? ''), register, valueOf(settings)),
    notes: [...notesOf(settings), ...listingNotes(register, valueOf(settings))],
    lines:
      !modelsInUse(register).includes(STONE_PINE_MODEL) || 'growthLevel' in settings.growth
        ? lines
        : [...lines, levelHint()],
  };
}

export function valueOf<Value>(checked: Checked<Value>): Value {
  if (checked.ok) return checked.value;
  throw new InputError(faultLines(checked.faults).join('\n'));
}

function fromProjectFile(path: string, grower: Grower): Read {
  const read = readProject(valueOf(readInput(path, LIMITS.projectBytes)));
  const project = valueOf(read);
  const onForest = [
    ...speciesNotes(project),
    ...leftOutNotes(project.leftOut),
    ...notesOf(grower.forestOf(project)),
    ...checkSense(project),
  ];
  return { project, notes: [...notesOf(read), ...onForest] };
}

export async function loadProject(flags: Flags): Promise<Loaded> {
  const path = flags.text('project');
  const surplus =
    path === undefined
      ? undefined
      : [...TABLE_FLAGS, ...READING_SWITCHES, REST_SWITCH, 'settings'].find(
          (flag) => flags.has(flag) && flag !== 'ask-again',
        );
  if (surplus)
    throw new InputError(`--project holds the whole forest and its settings, so --${surplus} cannot go with it.`);
  if (path === undefined && !flags.has('stands'))
    throw new InputError('Name the forest with --stands FILE or --project FILE. See pinea --help.');

  const grower = new Grower();
  const startYear = flags.number('start-year', START_YEARS.min, START_YEARS.max, true);
  const read = path === undefined ? await fromTables(flags, grower, startYear) : fromProjectFile(path, grower);
  const { project, lines } = await withRecords(flags, read.project);
  const { stands, yields, growth, settings } = project;
  const borders = hasNeighboursRule(settings) ? bordersOf(project, touchingPairs) : undefined;
  const source = { stands, yields, growth, borders };
  const forest = valueOf(grower.forestOf(source));
  return {
    project: { ...project, startYear: startYear ?? project.startYear },
    source,
    forest,
    lines: [forestLine(forest), ...noteLines(read.notes), ...(read.lines ?? []), ...lines],
  };
}
