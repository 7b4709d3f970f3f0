import { ENCODINGS } from '../files/grid/decode';
import type { ReadOptions } from '../files/table/options';
import { ROLES, type Role } from '../files/import/roles';
import { RECORD_COLUMNS } from '../files/records/record-columns';
import { STAND_COLUMNS } from '../files/register/stand-columns';
import { WORK_COLUMNS } from '../files/work/work-columns';
import { YIELD_COLUMNS } from '../files/yields/yield-columns';
import type { Flags } from './flags';
import { InputError } from './usage';

const OF_ANY_TABLE = ['decimal', 'column', 'id-column', 'unit', 'sheet', 'layer', 'header-row', 'encoding', 'crs'];
export const REGISTER_FLAGS = ['zero-trees', 'age-class-years', 'stone-pine', 'other-species', 'leave-out', 'bring-in'];
const DECIMALS = { point: '.', comma: ',', apostrophe: "'", '.': '.', ',': ',' } as const;

type Table = Role | 'cone-records' | 'work';

const COLUMNS = {
  stands: STAND_COLUMNS,
  shapes: STAND_COLUMNS,
  yields: YIELD_COLUMNS,
  'cone-records': RECORD_COLUMNS,
  work: WORK_COLUMNS,
};

export const prefixOf = (role: Table): string => (role === 'stands' ? '' : `${role}-`);
export const flagsOf = (role: Table): string[] => OF_ANY_TABLE.map((flag) => prefixOf(role) + flag);
export const READING_FLAGS = [...ROLES.flatMap(flagsOf), ...REGISTER_FLAGS];
export const READING_SWITCHES = ['all-sheets', 'grow-forward'];

function registerOptions(flags: Flags): ReadOptions {
  return {
    allSheets: flags.has('all-sheets'),
    growForward: flags.has('grow-forward'),
    zeroTrees: flags.choice('zero-trees', ['bare', 'unmeasured']),
    ageClassYears: flags.number('age-class-years', 1, 100, true),
    species: Object.fromEntries([
      ...flags.all('stone-pine').map((name) => [name, 'stonePine'] as const),
      ...flags.all('other-species').map((name) => [name, 'other'] as const),
    ]),
    leaveOut: flags.all('leave-out'),
    bringIn: flags.all('bring-in'),
  };
}

/** What the flags say about how to read one of the tables. */
export function readOptions(flags: Flags, role: Table): ReadOptions {
  const flag = (name: string) => prefixOf(role) + name;
  const known: string[] = COLUMNS[role].map(({ name }) => name);
  const byColumn = (name: string) =>
    flags.pairs(flag(name)).map(([ours, value]) => {
      if (known.includes(ours)) return [ours, value] as const;
      throw new InputError(`--${flag(name)} cannot set “${ours}”. Use one of: ${known.join(', ')}.`);
    });
  const decimal = flags.choice(flag('decimal'), Object.keys(DECIMALS) as (keyof typeof DECIMALS)[]);
  const crs = flags.text(flag('crs'))?.replace(/^epsg:/i, '');
  if (crs !== undefined && !/^\d+$/.test(crs))
    throw new InputError(`--${flag('crs')} must be an EPSG code, such as 25830.`);
  return {
    columns: Object.fromEntries(byColumn('column').map(([ours, header]) => [ours, header || null])),
    idColumns: flags.has(flag('id-column')) ? flags.all(flag('id-column')) : undefined,
    units: Object.fromEntries(byColumn('unit')),
    decimal: decimal && DECIMALS[decimal],
    sheet: flags.text(flag('sheet')) ?? flags.text(flag('layer')),
    headerRow: flags.number(flag('header-row'), 1, 1000, true),
    encoding: flags.choice(flag('encoding'), ENCODINGS),
    crs: crs === undefined ? undefined : Number(crs),
    ...(role === 'stands' ? registerOptions(flags) : {}),
  };
}
