import * as z from 'zod';

/** A project's fields as some version stored them. They are validated only once they are in today's form. */
export type Fields = Readonly<Record<string, unknown>>;

const fields = z.record(z.string(), z.unknown());
const fieldsOf = (value: unknown): Fields => fields.safeParse(value).data ?? {};

/** Anything but a list is damage, and is left for the schema to report. */
function each(list: unknown, change: (item: Fields) => Fields | Fields[]): unknown {
  return Array.isArray(list) ? list.flatMap((item) => change(fieldsOf(item))) : list;
}

/** Stands gain a block, a species and a height, and a project gains the land that is left out. */
function toVersion2(record: Fields): Fields {
  const columns = z.array(z.string()).safeParse(record.extraColumns).data ?? [];
  const place = columns.findIndex((header) => /^(block|cuartel|bloque|bloco|secção)$/i.test(header));
  const blocks = new Map<unknown, unknown>();
  each(record.stands, (stand) => {
    if (place >= 0 && Array.isArray(stand.extra)) blocks.set(stand.id, stand.extra[place]);
    return stand;
  });
  const widened = (stands: unknown) =>
    each(stands, (stand) => ({ ...stand, block: blocks.get(stand.id) ?? '', otherSpecies: '', heightM: null }));
  // Version 1 ignored a rule whose list of periods was empty, so the pinned plans were made without it.
  const inForce = (rule: Fields) => (Array.isArray(rule.periods) && rule.periods.length === 0 ? [] : rule);
  const pins = each(record.pins, (pin) => ({
    ...pin,
    ...('stands' in pin ? { stands: widened(pin.stands) } : {}),
    settings: { ...fieldsOf(pin.settings), rules: each(fieldsOf(pin.settings).rules, inForce) ?? [] },
  }));
  return { ...record, stands: widened(record.stands), leftOut: [], pins };
}

/** The first takes version 1 to version 2. A step is never changed once it is released. */
const STEPS = [toVersion2];

export const VERSION = STEPS.length + 1;

export function migrate(record: Fields, from: number): Fields {
  return { ...STEPS.slice(from - 1).reduce((earlier, step) => step(earlier), record), version: VERSION };
}
