import type * as z from 'zod';
import { accepted, faultsOf, refused, type Checked, type Fault, type Note } from './faults';
import { groupBy } from './group-by';
import { MARITIME_KEYS, type GrowthSettings } from './growth-settings';
import { horizonYears } from './horizon';
import { LIMITS } from './limits';
import {
  BALANCE_GOALS,
  DEFAULT_SETTINGS,
  GOALS,
  isMeasureRule,
  MAXIMISED_GOALS,
  neighboursRules,
  SPECIES_KEYS,
  type MeasureRule,
  type Rule,
  type Settings,
} from './settings';
import { entry, growthSettingsSchema, pricePoint, RULES, settingsSchema } from './settings-schema';
import { speciesNamed } from './species-names';

/** Rules count from 1 here, as they do in every other message. */
function settingPath(path: readonly PropertyKey[]): string {
  const steps = path.map((step) => (typeof step === 'number' ? `[${step + 1}]` : `.${String(step)}`));
  return steps.join('').slice(1);
}

function keysAt({ path, input }: z.core.$ZodIssue): readonly string[] {
  if (path[0] === 'weights') return GOALS;
  if (path[0] === 'strictSlack') return BALANCE_GOALS;
  if (path[0] === 'shelterwood') return Object.keys(entry.shape);
  if (path[0] === 'species') return SPECIES_KEYS;
  if (path[0] === 'maritime') return MARITIME_KEYS;
  if (path[0] === 'priceBySize') return Object.keys(pricePoint.shape);
  if (path[0] === 'targets') return MAXIMISED_GOALS;
  if (path[0] === 'rules') return Object.keys(RULES[(input as Rule).rule].shape);
  return [...Object.keys(settingsSchema.shape), ...Object.keys(growthSettingsSchema.shape)];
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
    case 'custom':
      return [{ code: 'pricePointsOutOfOrder', setting }];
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

function shelterwoodFaults({ shelterwood: entries }: Settings): Fault[] {
  if (!entries) return [];
  const last = entries.at(-1);
  const total = entries.reduce((sum, { volume }) => sum + volume, 0);
  const rising = entries.every(({ after }, index) => (index === 0 ? after === 0 : after > entries[index - 1].after));
  const faults: Fault[] = [];
  if (!rising || !last) faults.push({ code: 'entriesOutOfOrder' });
  if (last && Math.abs(total - 1) > 1e-6) faults.push({ code: 'entriesNotWhole', total });
  if (last?.cones) faults.push({ code: 'conesAfterLastEntry' });
  return faults.map((fault) => ({ ...fault, setting: 'shelterwood' }));
}

/** Of the forest's own rotations or, with a `name`, of a species that has one of its own. */
function rotationFaults(settings: Settings, name?: string): Fault[] {
  const own = name === undefined ? settings : settings.species[name];
  const { minRotation, maxRotation, periodYears, shelterwood } = { ...settings, ...own };
  const at = (key: string) => (name === undefined ? key : settingPath(['species', name, key]));
  const after = shelterwood?.at(-1)?.after ?? 0;
  const faults: Fault[] = [];
  if (maxRotation !== null && maxRotation - minRotation < periodYears && ('minRotation' in own || 'maxRotation' in own))
    faults.push({ code: 'rotationsTooClose', setting: at('maxRotation'), least: minRotation + periodYears });
  if (after >= minRotation && 'minRotation' in own) {
    const setting = name === undefined ? 'shelterwood' : at('minRotation');
    faults.push({ code: 'entryPastRotation', setting, after, minRotation });
  }
  return faults;
}

function listingFaults(written: readonly string[]): Fault[] {
  if (written.length > LIMITS.listedSpecies)
    return [{ code: 'above', setting: 'species', value: written.length, limit: LIMITS.listedSpecies }];
  return [...groupBy(written, speciesNamed)].flatMap(([species, names]): Fault[] => {
    if (species === '') return [{ code: 'emptyCell', setting: 'species' }];
    return names.length > 1
      ? [{ code: 'speciesListedTwice', setting: settingPath(['species', names[1]]), species }]
      : [];
  });
}

function conflicts(settings: Settings): Fault[] {
  const { periods, periodYears, cutYear, graceYears, discountRate } = settings;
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
  for (const name of [undefined, ...Object.keys(settings.species)]) faults.push(...rotationFaults(settings, name));
  if (graceYears < periodYears) faults.push({ code: 'graceTooShort', setting: 'graceYears', periodYears });
  if (discountRate >= 1) faults.push({ code: 'rateAsPercent', setting: 'discountRate', value: discountRate });
  if (settings.endValue !== 'none' && discountRate === 0)
    faults.push({ code: 'endValueNeedsRate', setting: 'endValue' });
  return [...faults, ...shelterwoodFaults(settings)];
}

/** Such a rule holds in every period, like one that has no list. */
const listsNoPeriod = (rule: Rule) => rule.rule === 'bound' && rule.periods?.length === 0;

/** Likewise, a rule that lists no block or no species is not off: it holds for all of them together. */
function withLandNamed(rule: MeasureRule): MeasureRule {
  const { blocks, species } = rule;
  return {
    ...rule,
    ...(blocks?.length === 0 && { blocks: undefined }),
    ...(species && { species: species.length > 0 ? species.map(speciesNamed) : undefined }),
  };
}

function withDefaults(given: z.infer<typeof settingsSchema>): Settings {
  const weights = { ...DEFAULT_SETTINGS.weights, ...given.weights };
  const strictSlack = { ...DEFAULT_SETTINGS.strictSlack, ...given.strictSlack };
  const rules = (given.rules ?? [])
    .map((rule) => (listsNoPeriod(rule) ? { ...rule, periods: undefined } : rule))
    .map((rule) => (isMeasureRule(rule) ? withLandNamed(rule) : rule));
  const species = Object.fromEntries(
    Object.entries(given.species ?? {}).map(([name, own]) => [speciesNamed(name), own]),
  );
  return { ...DEFAULT_SETTINGS, ...given, weights, strictSlack, rules, species };
}

/** So that mending one fault does not bring the next to light. A faulty period length leaves nothing to judge by. */
function conflictsAmongSound(input: unknown, issues: readonly z.core.$ZodIssue[]): Fault[] {
  const faulty = new Set(issues.map(({ path }) => path[0]));
  const sound = Object.entries(input ?? {}).filter(([key]) => key in settingsSchema.shape && !faulty.has(key));
  const { data } = settingsSchema.safeParse(Object.fromEntries(sound));
  const restsOnFaulty = ({ code }: Fault) =>
    faulty.has('periodYears') ||
    (code === 'periodOutsideHorizon' && faulty.has('periods')) ||
    (code === 'entryPastRotation' && faulty.has('minRotation')) ||
    (code === 'rotationsTooClose' && (faulty.has('minRotation') || faulty.has('maxRotation')));
  return data ? conflicts(withDefaults(data)).filter((fault) => !restsOnFaulty(fault)) : [];
}

/** Fills in the defaults, or gives every fault at once. An unknown key is a fault: a misspelt floor must not vanish. */
export function parseSettings(input: unknown): Checked<Settings> {
  const parsed = settingsSchema.safeParse(input, { reportInput: true });
  if (parsed.success) {
    const settings = withDefaults(parsed.data);
    const faults = [...listingFaults(Object.keys(parsed.data.species ?? {})), ...conflicts(settings)];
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
