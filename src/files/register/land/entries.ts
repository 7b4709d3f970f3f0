import type { IdReader } from '../rows/ids';
import { locateStands, speciesNameIn, type Located } from '../rows/species-rows';
import type { StandTable } from '../stand-columns';
import { landUseOf } from './land-use';
import { readLeftOut } from './left-out-cell';
import { speciesOf } from './species';
import { TreelessLand, type Reason } from './treeless';

export interface Entry extends Located {
  readonly otherSpecies: string;
  readonly leftOut?: Reason;
}

function otherSpeciesOf(table: StandTable, { row, species }: Located): string {
  const [name, use] = [speciesNameIn(table, row), table.text(row, 'land_use')];
  if (species !== 'unknown') return species === 'other' ? name || '?' : '';
  // With no species column, a land use such as "Encinar" is all that tells the species.
  return name === '' && /\p{L}{4}/u.test(use) && speciesOf(use) === 'other' ? use : '';
}

function choiceFor({ options }: StandTable, { id, row }: Located) {
  const byId = options.bringIn?.includes(id) ? 'plan' : options.leaveOut?.includes(id) ? 'leaveOut' : undefined;
  return options.rows?.[row.number] ?? byId;
}

/** One unknown name for the whole forest is most likely its owner's word for stone pine. Among others, it could be anything. */
function askAboutSpecies(table: StandTable, doubtful: readonly Entry[]): void {
  const names = new Set(table.rows.map((row) => speciesNameIn(table, row)).filter((name) => name && !landUseOf(name)));
  const assumed = new Map<string, string[]>();
  for (const { id, row } of names.size > 0 ? doubtful : []) {
    const name = speciesNameIn(table, row);
    if (landUseOf(name)) continue;
    if (name !== '' && names.size > 1) table.fail(row, 'species', { code: 'speciesUnknown', name });
    else if (!assumed.get(name)?.push(id)) assumed.set(name, [id]);
  }
  for (const [name, stands] of assumed)
    table.notes.push({ code: 'speciesAssumed', ...table.atColumn('species'), name, stands });
}

/** Sorts a register's rows into stands and land that is left out, and records what had to be asked or assumed. */
export function findEntries(table: StandTable, idOf: IdReader, builtIn: boolean): Entry[] {
  const treeless = new TreelessLand(table, builtIn);
  const reasonFor = (located: Located, otherSpecies: string): Reason | undefined => {
    const choice = choiceFor(table, located);
    if (choice) return choice === 'plan' ? undefined : { reason: 'chosen', detail: '' };
    const stated = readLeftOut(table.text(located.row, 'left_out'));
    return (
      stated ??
      (builtIn && otherSpecies ? { reason: 'otherSpecies', detail: otherSpecies } : treeless.reasonFor(located))
    );
  };
  const entries = locateStands(table, idOf, builtIn).map((located): Entry => {
    const otherSpecies = otherSpeciesOf(table, located);
    return { ...located, otherSpecies, leftOut: reasonFor(located, otherSpecies) };
  });
  if (builtIn)
    askAboutSpecies(
      table,
      entries.filter((one) => one.species === 'unknown' && !one.leftOut && !choiceFor(table, one)),
    );
  treeless.addNotes();
  return entries;
}
