import * as z from 'zod';
import { FLOOR_CHANCES } from './crop-swings';
import { accepted, faultsOf, refused, type Checked, type Fault, type Note } from './faults';
import { GROWTH_KEYS, GROWTH_RANGES, type GrowthSettings } from './growth-settings';
import { horizonYears } from './horizon';
import { LIMITS } from './limits';
import {
  ALLOCATIONS,
  BALANCE_GOALS,
  DEFAULT_SETTINGS,
  END_VALUES,
  ENDING_GOALS,
  GOALS,
  INVENTORY_GOALS,
  isMeasureRule,
  MAXIMISED_GOALS,
  neighboursRules,
  NORMALISATIONS,
  RULE_MEASURES,
  type Rule,
  type Settings,
} from './settings';

const whole = (min: number, max: number) => z.number().multipleOf(1).min(min).max(max);
const price = z.number().min(-LIMITS.amount).max(LIMITS.amount);
const quantity = z.number().min(0).max(LIMITS.quantity);
const share = z.number().min(0).max(1);
const blocks = z.array(z.string()).max(LIMITS.blocks).optional();
const tolerance = z.number().min(0).max(100);
const measure = z.enum(RULE_MEASURES);

function someOf<Key extends string>(keys: readonly Key[], value: z.ZodNumber) {
  const shape = Object.fromEntries(keys.map((key) => [key, value])) as Record<Key, z.ZodNumber>;
  return z.strictObject(shape).partial();
}

const flowRule = z.strictObject({
  rule: z.literal('flow'),
  measure,
  tolerance,
  relativeTo: z.enum(['previous', 'first']),
  blocks,
});

const boundRule = z.strictObject({
  rule: z.literal('bound'),
  measure,
  periods: z.array(whole(1, LIMITS.periods)).optional(),
  min: quantity.optional(),
  max: quantity.optional(),
  blocks,
});

const neighboursRule = z.strictObject({
  rule: z.literal('neighbours'),
  maxOpeningHa: quantity,
  greenUpYears: whole(1, LIMITS.horizonYears).optional(),
});

const endingRule = z.strictObject({ rule: z.literal('ending'), goal: z.enum(ENDING_GOALS), tolerance });

const RULES = { flow: flowRule, bound: boundRule, neighbours: neighboursRule, ending: endingRule };

const entry = z.strictObject({ after: whole(0, LIMITS.age), volume: share, cones: share });

const schema = z
  .strictObject({
    periods: whole(1, LIMITS.periods),
    periodYears: whole(1, LIMITS.horizonYears),
    cutYear: whole(0, LIMITS.horizonYears).nullable(),
    minRotation: whole(1, LIMITS.age),
    maxRotation: whole(1, LIMITS.age).nullable(),
    graceYears: whole(1, LIMITS.age),
    ageClasses: whole(1, LIMITS.ageClasses),
    ageClassYears: whole(1, LIMITS.age),
    discountRate: z.number().min(0),
    timberPrice: price,
    thinningPrice: price,
    conePrice: price,
    minHarvestArea: z.number().min(0).max(LIMITS.standAreaHa),
    coneFloor: quantity,
    coneFloorChance: z.number().min(FLOOR_CHANCES.least).max(FLOOR_CHANCES.most).nullable(),
    coneFloorYears: whole(1, LIMITS.floorYears),
    coneLevel: z.number().min(0).max(LIMITS.coneFactor),
    coneSwing: z.number().min(0).max(LIMITS.coneSwing),
    weights: someOf(GOALS, z.number().min(0).max(1e6)),
    targets: someOf(MAXIMISED_GOALS, z.number().min(-1e15).max(1e15)),
    inventoryGoal: z.enum(INVENTORY_GOALS),
    normalisation: z.enum(NORMALISATIONS),
    allocation: z.enum(ALLOCATIONS),
    rules: z.array(z.discriminatedUnion('rule', [flowRule, boundRule, neighboursRule, endingRule])).max(200),
    strictSlack: someOf(BALANCE_GOALS, quantity),
    gap: z.number().min(0).max(1),
    timeLimit: z.number().positive().max(86_400),
    shelterwood: z.array(entry).max(LIMITS.shelterwoodEntries).nullable(),
    endValue: z.enum(END_VALUES),
    co2PerM3: z.number().min(0).max(100),
  })
  .partial();

const inRange = ({ min, max }: { min: number; max: number }) => z.number().min(min).max(max);

export const growthSettingsSchema = z.object({
  leastThinningM3Ha: inRange(GROWTH_RANGES.leastThinningM3Ha),
  unmeasuredBasalArea: inRange(GROWTH_RANGES.unmeasuredBasalArea).nullable(),
  growthLevel: inRange(GROWTH_RANGES.growthLevel),
});

/** Rules count from 1 here, as they do in every other message. */
function settingPath(path: readonly PropertyKey[]): string {
  const steps = path.map((step) => (typeof step === 'number' ? `[${step + 1}]` : `.${String(step)}`));
  return steps.join('').slice(1);
}

function keysAt({ path, input }: z.core.$ZodIssue): readonly string[] {
  if (path[0] === 'weights') return GOALS;
  if (path[0] === 'strictSlack') return BALANCE_GOALS;
  if (path[0] === 'shelterwood') return Object.keys(entry.shape);
  if (path[0] === 'targets') return MAXIMISED_GOALS;
  if (path[0] === 'rules') return Object.keys(RULES[(input as Rule).rule].shape);
  return [...Object.keys(schema.shape), ...GROWTH_KEYS];
}

function faultsOfIssue(issue: z.core.$ZodIssue): Fault[] {
  const setting = settingPath(issue.path);
  const value = Array.isArray(issue.input) ? issue.input.length : Number(issue.input);
  switch (issue.code) {
    case 'unrecognized_keys':
      return issue.keys.map((key) => ({
        code: 'unknownSetting',
        setting: settingPath([...issue.path, key]),
        known: keysAt(issue),
      }));
    case 'too_small':
      return [{ code: issue.inclusive ? 'below' : 'notAbove', setting, value, limit: Number(issue.minimum) }];
    case 'too_big':
      return [{ code: 'above', setting, value, limit: Number(issue.maximum) }];
    case 'not_multiple_of':
      return [{ code: 'notWhole', setting, value }];
    case 'invalid_value':
      return [{ code: 'notOneOf', setting, options: issue.values.map(String) }];
    case 'invalid_type': {
      const expected =
        issue.expected === 'array'
          ? 'list'
          : issue.expected === 'number'
            ? 'number'
            : issue.expected === 'string'
              ? 'text'
              : 'object';
      return [{ code: 'wrongType', setting, expected }];
    }
    default:
      // The only other check in the schema is the kind of a rule.
      return [{ code: 'notOneOf', setting, options: Object.keys(RULES) }];
  }
}

function ruleFaults(rule: Rule, index: number, periods: number): Fault[] {
  if (rule.rule !== 'bound') return [];
  const setting = settingPath(['rules', index]);
  const { min, max } = rule;
  const faults: Fault[] = (rule.periods ?? [])
    .filter((period) => period > periods)
    .map((period) => ({ code: 'periodOutsideHorizon', setting, period, periods }));
  if (min === undefined && max === undefined) faults.push({ code: 'boundWithoutLimit', setting });
  if (min !== undefined && max !== undefined && min > max) faults.push({ code: 'boundsCrossed', setting, min, max });
  return faults;
}

function shelterwoodFaults({ shelterwood: entries, minRotation }: Settings): Fault[] {
  if (!entries) return [];
  const last = entries.at(-1);
  const total = entries.reduce((sum, { volume }) => sum + volume, 0);
  const rising = entries.every(({ after }, index) => (index === 0 ? after === 0 : after > entries[index - 1].after));
  const faults: Fault[] = [];
  if (!rising || !last) faults.push({ code: 'entriesOutOfOrder' });
  if (last && last.after >= minRotation) faults.push({ code: 'entryPastRotation', after: last.after, minRotation });
  if (last && Math.abs(total - 1) > 1e-6) faults.push({ code: 'entriesNotWhole', total });
  if (last?.cones) faults.push({ code: 'conesAfterLastEntry' });
  return faults.map((fault) => ({ ...fault, setting: 'shelterwood' }));
}

function conflicts(settings: Settings): Fault[] {
  const { periods, periodYears, cutYear, minRotation, maxRotation, graceYears, discountRate } = settings;
  const faults = settings.rules.flatMap((rule, index) => ruleFaults(rule, index, periods));
  const openingRules = neighboursRules(settings).length;
  if (openingRules > LIMITS.neighboursRules) {
    faults.push({
      code: 'tooManyNeighboursRules',
      setting: 'rules',
      count: openingRules,
      limit: LIMITS.neighboursRules,
    });
  }
  const years = horizonYears(settings);
  if (years > LIMITS.horizonYears) {
    faults.push({ code: 'horizonTooLong', setting: 'periods', years, limit: LIMITS.horizonYears });
  }
  if (cutYear !== null && cutYear >= periodYears) {
    faults.push({ code: 'cutYearOutsidePeriod', setting: 'cutYear', periodYears });
  }
  if (maxRotation !== null && maxRotation - minRotation < periodYears) {
    faults.push({ code: 'rotationsTooClose', setting: 'maxRotation', least: minRotation + periodYears });
  }
  if (graceYears < periodYears) faults.push({ code: 'graceTooShort', setting: 'graceYears', periodYears });
  if (discountRate >= 1) faults.push({ code: 'rateAsPercent', setting: 'discountRate', value: discountRate });
  if (settings.endValue !== 'none' && discountRate === 0)
    faults.push({ code: 'endValueNeedsRate', setting: 'endValue' });
  return [...faults, ...shelterwoodFaults(settings)];
}

/** Such a rule holds in every period, like one that has no list. */
const listsNoPeriod = (rule: Rule) => rule.rule === 'bound' && rule.periods?.length === 0;

function withDefaults(given: z.infer<typeof schema>): Settings {
  const weights = { ...DEFAULT_SETTINGS.weights, ...given.weights };
  const strictSlack = { ...DEFAULT_SETTINGS.strictSlack, ...given.strictSlack };
  const rules = (given.rules ?? [])
    .map((rule) => (listsNoPeriod(rule) ? { ...rule, periods: undefined } : rule))
    // Likewise, a rule that lists no block is not off: it holds for the whole forest.
    .map((rule) => (isMeasureRule(rule) && rule.blocks?.length === 0 ? { ...rule, blocks: undefined } : rule));
  return { ...DEFAULT_SETTINGS, ...given, weights, strictSlack, rules };
}

/** So that mending one fault does not bring the next to light. A faulty period length leaves nothing to judge by. */
function conflictsAmongSound(input: unknown, issues: readonly z.core.$ZodIssue[]): Fault[] {
  const faulty = new Set(issues.map(({ path }) => path[0]));
  const sound = Object.entries(input ?? {}).filter(([key]) => key in schema.shape && !faulty.has(key));
  const { data } = schema.safeParse(Object.fromEntries(sound));
  const restsOnFaulty = ({ code }: Fault) =>
    faulty.has('periodYears') ||
    (code === 'periodOutsideHorizon' && faulty.has('periods')) ||
    (code === 'entryPastRotation' && faulty.has('minRotation')) ||
    (code === 'rotationsTooClose' && (faulty.has('minRotation') || faulty.has('maxRotation')));
  return data ? conflicts(withDefaults(data)).filter((fault) => !restsOnFaulty(fault)) : [];
}

/** Fills in the defaults, or gives every fault at once. An unknown key is a fault: a misspelt floor must not vanish. */
export function parseSettings(input: unknown): Checked<Settings> {
  const parsed = schema.safeParse(input, { reportInput: true });
  if (parsed.success) {
    const settings = withDefaults(parsed.data);
    const faults = conflicts(settings);
    const notes = (parsed.data.rules ?? []).flatMap((rule, index): Note[] =>
      listsNoPeriod(rule) ? [{ code: 'ruleForAllPeriods', setting: settingPath(['rules', index]) }] : [],
    );
    return faults.length > 0 ? refused(faults) : accepted(settings, notes);
  }
  const { issues } = parsed.error;
  return refused([...issues.flatMap(faultsOfIssue), ...conflictsAmongSound(input, issues)]);
}

/** A settings file has the keys of the growth model beside the others. `growth` has only those that it names. */
export function parseSettingsFile(input: unknown): Checked<Settings> & { readonly growth: Partial<GrowthSettings> } {
  if (typeof input !== 'object' || input === null || Array.isArray(input))
    return { ...parseSettings(input), growth: {} };
  const settings = parseSettings(
    Object.fromEntries(Object.entries(input).filter(([key]) => !Object.hasOwn(growthSettingsSchema.shape, key))),
  );
  const { data, error } = growthSettingsSchema.partial().safeParse(input, { reportInput: true });
  if (data) return { ...settings, growth: data };
  return { ...refused([...faultsOf(settings), ...error.issues.flatMap(faultsOfIssue)]), growth: {} };
}
