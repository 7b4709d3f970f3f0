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

const oldSchedules = z.array(
  z.looseObject({ thinning: z.looseObject({ targetTreesHa: z.number() }), coneFactor: z.number() }),
);

/** The cone factor follows density: each schedule's target and factor become a point. Stands gain two figures. */
function toVersion3(record: Fields): Fields {
  const regrown = (growth: unknown) => {
    const schedules = oldSchedules.safeParse(fieldsOf(growth).schedules).data ?? [];
    const densities = [...new Set(schedules.map(({ thinning }) => thinning.targetTreesHa))].sort((a, b) => a - b);
    const conePoints = densities.map((treesHa) => {
      const alike = schedules.filter(({ thinning }) => thinning.targetTreesHa === treesHa);
      return { treesHa, factor: alike.reduce((sum, one) => sum + one.coneFactor, 0) / alike.length };
    });
    return { ...fieldsOf(growth), conePoints };
  };
  const widened = (stands: unknown) => each(stands, (stand) => ({ ...stand, volumeM3Ha: null, coneFactor: null }));
  const pins = each(record.pins, (pin) => ({
    ...pin,
    ...('stands' in pin ? { stands: widened(pin.stands) } : {}),
    growth: regrown(pin.growth),
  }));
  const [stands, leftOut] = [widened(record.stands), widened(record.leftOut)];
  return { ...record, stands, leftOut, growth: regrown(record.growth), pins, coneRecords: null };
}

/** Settings gain shelterwood, the value after the horizon and rules by block. All are off where they are not named. */
const toVersion4 = (record: Fields): Fields => record;

/** Settings gain the neighbours rule, and a pin that has one keeps the neighbours that it was made with. */
const toVersion5 = (record: Fields): Fields => record;

/** A project gains the manager's choices for its work programme and the plan under it. Settings gain the ending rule. */
const toVersion6 = (record: Fields): Fields => ({
  ...record,
  programme: { caps: { volumeM3: null, areaHa: null, cost: null }, fixed: [] },
  adopted: null,
});

/** The growth model gains three settings, at the values that leave its curves as they were. A request may be for the classic plan. */
function toVersion7(record: Fields): Fields {
  const asBefore = (owner: Fields) => ({
    ...owner,
    growth: { ...fieldsOf(owner.growth), leastThinningM3Ha: 0, unmeasuredBasalArea: null, growthLevel: 1 },
  });
  return { ...asBefore(record), pins: each(record.pins, asBefore) };
}

/** A programme can be adopted, and stands can have a past. The plan that was kept unasked gets a name that says so. */
const toVersion8 = ({ adopted, ...record }: Fields): Fields => ({
  ...record,
  keptPlan: adopted,
  adoptedPlan: null,
  adoptedWork: null,
  earlier: [],
});

/** A project keeps the answers about its files. An age may be marked as estimated, and land left out as uneven-aged. */
const toVersion9 = (record: Fields): Fields => ({ ...record, filesRead: {} });

/** Settings may list species, curves may have price factors, and the built-in models gain maritime pine. All are off. */
function toVersion10(record: Fields): Fields {
  const asBefore = (owner: Fields) => ({
    ...owner,
    growth: { ...fieldsOf(owner.growth), maritime: {}, priceBySize: [], growsMaritime: false, growsRest: false },
  });
  const adoptedPlan = record.adoptedPlan && asBefore(fieldsOf(record.adoptedPlan));
  return { ...asBefore(record), pins: each(record.pins, asBefore), adoptedPlan };
}

/** Projects from before this version were planned on a growth model that has since been corrected. */
export const CORRECTED_GROWTH_VERSION = 3;

/** The first takes version 1 to version 2. A step is never changed once it is released. */
const STEPS = [
  toVersion2,
  toVersion3,
  toVersion4,
  toVersion5,
  toVersion6,
  toVersion7,
  toVersion8,
  toVersion9,
  toVersion10,
];

export const VERSION = STEPS.length + 1;

export function migrate(record: Fields, from: number): Fields {
  return { ...STEPS.slice(from - 1).reduce((earlier, step) => step(earlier), record), version: VERSION };
}
