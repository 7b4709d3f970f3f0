import { ROLES } from '../files/import/roles';
import { RECORD_COLUMNS } from '../files/records/record-columns';
import { STAND_COLUMNS } from '../files/register/stand-columns';
import { plain } from '../files/table/columns';
import type { ReadOptions } from '../files/table/options';
import { WORK_COLUMNS } from '../files/work/work-columns';
import { YIELD_COLUMNS } from '../files/yields/yield-columns';
import {
  COLUMN_USES,
  ENCODINGS,
  MEANINGS,
  ROW_KINDS,
  ROW_MARKS,
  type TableKind,
  type ValueMeaning,
} from '../forest/answers';
import { LIMITS } from '../forest/limits';
import { treeNamedIn } from '../forest/species-names';
import { Flags } from './flags';
import { InputError } from './usage';

const USE_FLAGS = {
  ignore: 'ignore-column',
  deduct: 'deduct-column',
  share: 'share-column',
  class: 'class-column',
} as const;
const OF_ANY_TABLE = [
  ...['decimal', 'column', 'id-column', 'unit', 'sheet', 'layer', 'header-row', 'encoding', 'crs'],
  ...[USE_FLAGS.ignore, ...ROW_MARKS.map((mark) => `${mark}-rows`)],
];
/** Those that only one kind of table has. */
const OWN_FLAGS: Record<TableKind, readonly string[]> = {
  stands: [
    ...['zero-trees', 'age-class-years', 'stone-pine', 'other-species', 'leave-out', 'bring-in', 'skip'],
    ...[
      'rows',
      'when',
      'default-site',
      'site-base-age',
      'least-share',
      'least-part-ha',
      USE_FLAGS.deduct,
      USE_FLAGS.share,
      USE_FLAGS.class,
    ],
  ],
  yields: ['curve'],
  shapes: [],
  records: ['rows', 'of'],
  work: [],
};
const DECIMALS = { point: '.', comma: ',', apostrophe: "'", '.': '.', ',': ',' } as const;

const COLUMNS = {
  stands: STAND_COLUMNS,
  shapes: STAND_COLUMNS,
  yields: YIELD_COLUMNS,
  records: RECORD_COLUMNS,
  work: WORK_COLUMNS,
};

export const prefixOf = (kind: TableKind): string =>
  kind === 'stands' ? '' : kind === 'records' ? 'cone-records-' : `${kind}-`;
export const flagsOf = (kind: TableKind): string[] =>
  [...OF_ANY_TABLE, ...OWN_FLAGS[kind]].map((flag) => prefixOf(kind) + flag);
export const READING_FLAGS = ROLES.flatMap(flagsOf);
export const READING_SWITCHES = ['all-sheets', 'yields-all-sheets', 'grow-forward', 'split-mixed', 'ask-again'];

/** HEADER=VALUE:MEANING. A value may hold either mark itself. */
function meaningIn([column, rest]: readonly [string, string]): ValueMeaning {
  const colon = rest.lastIndexOf(':');
  const [value, written] = [rest.slice(0, colon).trim(), rest.slice(colon + 1).trim()];
  const meaning = MEANINGS.find((one) => plain(one) === plain(written)) ?? (treeNamedIn(written) && written);
  if (colon >= 0 && meaning) return { column: column.trim(), value, meaning };
  throw new InputError(
    `--when needs HEADER=VALUE:MEANING, not “${column}=${rest}”. The meaning is one of ${MEANINGS.join(', ')}, or the name of a species.`,
  );
}

/** What the flags say about how to read one of the tables. */
export function readOptions(flags: Flags, kind: TableKind): ReadOptions {
  const flag = (name: string) => prefixOf(kind) + name;
  const known: string[] = COLUMNS[kind].map(({ name }) => name);
  const byColumn = (name: string) =>
    flags.pairs(flag(name)).map(([ours, value]) => {
      if (known.includes(ours)) return [ours, value] as const;
      throw new InputError(`--${flag(name)} cannot set “${ours}”. Use one of: ${known.join(', ')}.`);
    });
  const each = <Value>(name: string, value: Value) => flags.all(flag(name)).map((text) => [text, value] as const);
  const decimal = flags.choice(flag('decimal'), Object.keys(DECIMALS) as (keyof typeof DECIMALS)[]);
  const crs = flags.text(flag('crs'))?.replace(/^epsg:/i, '');
  if (crs !== undefined && !/^\d+$/.test(crs))
    throw new InputError(`--${flag('crs')} must be an EPSG code, such as 25830.`);
  const marked = ROW_MARKS.flatMap((mark) =>
    flags.choices(flag(`${mark}-rows`), ['read', 'skip']).map((is) => [mark, is] as const),
  );
  const [share, areaHa] = [
    flags.number(flag('least-share'), 0, 50),
    flags.number(flag('least-part-ha'), 0, LIMITS.standAreaHa),
  ];
  return {
    columns: Object.fromEntries(byColumn('column').map(([ours, header]) => [ours, header || null])),
    idColumns: flags.has(flag('id-column')) ? flags.all(flag('id-column')) : undefined,
    units: Object.fromEntries(byColumn('unit')),
    uses: Object.fromEntries(COLUMN_USES.flatMap((use) => each(USE_FLAGS[use], use))),
    decimal: decimal && DECIMALS[decimal],
    sheet: flags.text(flag('sheet')) ?? flags.text(flag('layer')),
    allSheets: flags.has(flag('all-sheets')),
    headerRow: flags.number(flag('header-row'), 1, 1000, true),
    encoding: flags.choice(flag('encoding'), ENCODINGS),
    crs: crs === undefined ? undefined : Number(crs),
    markedRows: Object.fromEntries(marked),
    rowsAre: flags.choice(flag('rows'), ROW_KINDS),
    when: flags.pairs(flag('when')).map(meaningIn),
    growForward: flags.has(flag('grow-forward')),
    mixed: flags.has(flag('split-mixed')) ? 'split' : undefined,
    leastPart: { ...(share !== undefined && { share: share / 100 }), ...(areaHa !== undefined && { areaHa }) },
    zeroTrees: flags.choice(flag('zero-trees'), ['bare', 'unmeasured']),
    ageClassYears: flags.number(flag('age-class-years'), 1, 100, true),
    siteBaseAge: flags.number(flag('site-base-age'), 10, 200, true),
    defaultSite: flags.text(flag('default-site')),
    species: Object.fromEntries([
      ...each('stone-pine', 'stonePine' as const),
      ...each('other-species', 'other' as const),
    ]),
    curve: flags.text(flag('curve')),
    recordsOf: flags.text(flag('of')),
    leaveOut: flags.all(flag('leave-out')),
    bringIn: flags.all(flag('bring-in')),
    skip: flags.all(flag('skip')),
    askAgain: flags.has('ask-again'),
  };
}

/** The other way round: the flags that say this, as they would be typed. */
export function flagsFor(said: ReadOptions, kind: TableKind): string {
  const entries = <Value>(table: Readonly<Partial<Record<string, Value>>> = {}) =>
    Object.entries(table) as [string, Value][];
  const each = (name: string, values: readonly string[] = []) => values.map((value) => [name, value] as const);
  const flags: (readonly [string, string | number | boolean | undefined])[] = [
    ...entries(said.columns).map(([ours, header]) => ['column', `${ours}=${header ?? ''}`] as const),
    ...entries(said.units).map(([ours, unit]) => ['unit', `${ours}=${unit}`] as const),
    ...entries(said.uses).map(([header, use]) => [USE_FLAGS[use], header] as const),
    ...entries(said.markedRows).map(([mark, is]) => [`${mark}-rows`, is] as const),
    ...entries(said.species).map(([name, is]) => [is === 'other' ? 'other-species' : 'stone-pine', name] as const),
    ...each(
      'when',
      said.when?.map(({ column, value, meaning }) => `${column}=${value}:${meaning}`),
    ),
    ...[...each('id-column', said.idColumns), ...each('bring-in', said.bringIn), ...each('skip', said.skip)],
    ['rows', said.rowsAre],
    ['zero-trees', said.zeroTrees],
    ['site-base-age', said.siteBaseAge],
    ['curve', said.curve],
    ['grow-forward', said.growForward],
    ['split-mixed', said.mixed === 'split' || undefined],
  ];
  const quote = (text: string) => (/^[\w=%./:-]+$/.test(text) ? text : `"${text.replace(/["$`\\]/g, '\\$&')}"`);
  const typed = flags.flatMap(([name, value]) =>
    value === undefined ? [] : `--${prefixOf(kind)}${name}${value === true ? '' : ` ${quote(String(value))}`}`,
  );
  return said.askAgain ? '--ask-again' : typed.join(' ');
}
