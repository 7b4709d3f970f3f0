import { groupBy } from '../../../forest/group-by';
import { spaced } from '../../../forest/words';
import { modelOfSpecies, type ModelChoice } from '../../../growth/models';
import type { SiteClass } from '../../../growth/site-index';
import { AreaReader } from '../figures/areas';
import type { Piece } from '../rows/pieces';
import { parseYesNo, type StandTable } from '../stand-columns';
import { askAboutLandWords, askAboutSpeciesColumn } from './ask-about-cells';
import { landUseOf } from './land-use';
import { landWordIn, SAYS_NO, SAYS_YES } from './land-words';
import { readLeftOut } from './left-out-cell';
import { locateStands, type Located } from './locate';
import { Meanings } from './meanings';
import { SpeciesNamer } from './naming';
import { findShareColumns, UNNAMED_SPECIES } from './share-columns';
import { mixIn, speciesNameIn, speciesOf } from './species';
import { Splitter } from './split';
import { TreelessLand, type Reason } from './treeless';

export interface Entry extends Located {
  readonly otherSpecies: string;
  /** False where a value that the user has named bars felling, as well as where its own column does. */
  readonly harvestable: boolean;
  readonly leftOut?: Reason;
}

/** What a register is read for. */
export interface Purpose extends ModelChoice {
  readonly builtIn: boolean;
  /** Where the user has not said. */
  readonly splitsMixed?: boolean;
  readonly startYear: number;
  readonly siteClasses: readonly SiteClass[];
  /** For a register without sites, where the yield table has one curve. */
  readonly onlyCurve?: string;
}

export const splitsMixed = ({ options }: StandTable, purpose: Purpose): boolean =>
  options.mixed ? options.mixed === 'split' : purpose.splitsMixed === true;

function otherSpeciesOf(table: StandTable, { row, species, speciesName }: Located): string {
  if (species !== 'unknown') return species === 'other' ? speciesName || UNNAMED_SPECIES : '';
  // With no species column, a land use such as "Encinar" is all that tells the species.
  const use = table.text(row, 'land_use');
  return speciesName === '' && /\p{L}{4}/u.test(use) && speciesOf(use) === 'other' ? use : '';
}

function choiceFor({ options }: StandTable, { id, partOf = id, rows }: Located) {
  const isIn = (ids?: readonly string[]) => ids?.some((one) => one === id || one === partOf);
  const byId = isIn(options.bringIn) ? 'plan' : isIn(options.leaveOut) ? 'leaveOut' : undefined;
  return (options.rows && rows.map(({ number }) => options.rows?.[number]).find(Boolean)) ?? byId;
}

/** One unknown name for the whole forest is most likely its owner's word for stone pine. Among others, it could be anything. */
function askAboutSpecies(table: StandTable, entries: readonly Entry[], doubtful: readonly Entry[]): void {
  const written = [
    ...entries.map(({ speciesName }) => speciesName),
    ...table.rows.map((row) => speciesNameIn(table, row)),
  ];
  const names = new Set(
    [...new Set(written)].filter((name) => name && !landUseOf(name)).map((name) => mixIn(name)?.[0].name ?? name),
  );
  for (const [name, alike] of groupBy(names.size > 0 ? doubtful : [], ({ speciesName }) => speciesName)) {
    if (landUseOf(name)) continue;
    const rows = alike.map(({ row }) => row);
    if (name !== '' && names.size > 1)
      for (const row of rows) table.fail(row, 'species', { code: 'speciesUnknown', name });
    else
      table.notes.push({
        code: 'speciesAssumed',
        ...table.evidence(rows, ['species']),
        ...table.atColumn('species'),
        name,
        stands: alike.map(({ id }) => id),
      });
  }
}

/** The reason that a value's own words give, or its header's. */
function reasonIn(table: StandTable, { value, place }: { value: string; place: number }): Reason {
  const isYesOrNo = SAYS_YES.test(spaced(value)) || SAYS_NO.test(spaced(value));
  const detail = isYesOrNo || !/\p{L}/u.test(value) ? `${table.nameOf(place)}: ${value}` : value;
  const says = landWordIn(detail);
  return {
    reason: says === 'unevenAged' ? says : says === 'burnt' ? 'bareGround' : (landUseOf(detail) ?? 'chosen'),
    detail,
  };
}

/** Sorts a register's land into stands and what is left out, and records what had to be asked or assumed. */
export function findEntries(table: StandTable, pieces: readonly Piece[], areas: AreaReader, purpose: Purpose): Entry[] {
  const { builtIn, startYear } = purpose;
  const meanings = new Meanings(table);
  const treeless = new TreelessLand(table, builtIn);
  const reasonFor = (located: Located, otherSpecies: string): Reason | undefined => {
    const { row, rows } = located;
    const choice = choiceFor(table, located);
    if (choice) return choice === 'plan' ? undefined : { reason: 'chosen', detail: '' };
    const meant = meanings.find('leave-out', row, rows);
    const stated = meant ? reasonIn(table, meant) : readLeftOut(table.text(row, 'left_out'));
    if (stated ?? (builtIn && !modelOfSpecies(purpose, { otherSpecies })))
      return stated ?? { reason: 'otherSpecies', detail: otherSpecies };
    return meanings.find('plan', row, rows)?.place === (table.header.places.land_use ?? NaN)
      ? undefined
      : treeless.reasonFor(located);
  };
  const splits = splitsMixed(table, purpose);
  const namer = new SpeciesNamer(table, meanings, findShareColumns(table, builtIn, splits));
  const splitter = splits ? new Splitter(table, namer, areas) : undefined;
  const entries = locateStands(table, pieces, namer, splitter, builtIn).map((located): Entry => {
    const otherSpecies = otherSpeciesOf(table, located);
    const isBarred = located.samples.some((row) => parseYesNo(table.text(row, 'harvestable')) === false);
    const harvestable = !isBarred && !meanings.find('no-cut', located.row, located.rows);
    return Object.assign(located, { otherSpecies, harvestable, leftOut: reasonFor(located, otherSpecies) });
  });
  const open = entries.filter((one) => !one.leftOut && !choiceFor(table, one));
  const unknown = open.filter(({ species }) => species === 'unknown');
  if (builtIn && (table.has('species') || namer.columns)) askAboutSpecies(table, entries, unknown);
  else if (builtIn) askAboutSpeciesColumn(table, unknown, meanings);
  askAboutLandWords(
    table,
    open.filter(({ row }) => !treeless.covered.has(row)),
    meanings,
    startYear,
  );
  treeless.addNotes();
  return entries;
}
