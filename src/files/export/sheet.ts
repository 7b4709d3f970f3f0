import type { Stand } from '../../forest/forest';
import { speciesAmong, speciesOfStand } from '../../forest/species';
import type { Register } from '../../project/register';

/** Null is an empty cell. A string is text wherever it goes, whatever it looks like. */
export type Value = string | number | null;

export interface SheetColumn {
  /** Its name in a CSV file. */
  readonly name: string;
  /** Left out, a number is written in full. */
  readonly decimals?: number;
  /** The user's own column, whose name is never translated. */
  readonly own?: boolean;
}

/** A table to export. `name` is that of its CSV file. */
export interface Sheet {
  readonly name: string;
  readonly columns: readonly SheetColumn[];
  readonly rows: readonly (readonly Value[])[];
}

export interface Field<Item> extends SheetColumn {
  readonly value: (item: Item, index: number) => Value;
}

export function field<Item>(name: string, value: Field<Item>['value'], decimals?: number): Field<Item> {
  return { name, value, decimals };
}

export function sheetOf<Item>(name: string, items: readonly Item[], fields: readonly Field<Item>[]): Sheet {
  return {
    name,
    columns: fields.map(({ name: column, decimals, own }) => ({ name: column, decimals, own })),
    rows: items.map((item, index) => fields.map(({ value }) => value(item, index))),
  };
}

/** Where there are blocks, and no own column has that name already. */
export function blockFields<Item>(
  { stands, extraColumns }: Pick<Register, 'stands' | 'extraColumns'>,
  standOf: (item: Item) => number,
): Field<Item>[] {
  const wanted = stands.some(({ block }) => block) && !extraColumns.some((name) => name.toLowerCase() === 'block');
  return wanted ? [field('block', (item) => stands[standOf(item)].block)] : [];
}

/** Where there are several species. */
export function speciesFields<Item>(
  stands: readonly Stand[],
  standOf: (item: Item) => number,
  name = 'species',
): Field<Item>[] {
  return speciesAmong(stands).length > 1 ? [field(name, (item) => speciesOfStand(stands[standOf(item)]))] : [];
}

/** Ours, then the user's own columns, renamed where a name is taken. Those of ours that came `later` move none of them. */
export function withOwnFields<Item>(
  ours: readonly Field<Item>[],
  names: readonly string[],
  cellsOf: (item: Item) => readonly string[],
  later: readonly Field<Item>[] = [],
): Field<Item>[] {
  const taken = new Set([...ours, ...later].map(({ name }) => name.toLowerCase()));
  const own = names.map((wanted, place): Field<Item> => {
    let name = wanted;
    while (taken.has(name.toLowerCase())) name += '_own';
    taken.add(name.toLowerCase());
    return { name, own: true, value: (item) => cellsOf(item)[place] };
  });
  return [...ours, ...own, ...later];
}
