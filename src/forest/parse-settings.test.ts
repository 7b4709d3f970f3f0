import { expect, test } from 'vitest';
import { parseSettings, parseSettingsFile } from './parse-settings';
import { DEFAULT_SETTINGS, SHELTERWOOD_PRESET } from './settings';

const faultsIn = (input) => parseSettings(input).faults?.map(({ setting, code }) => `${setting} ${code}`);
const entry = (after, volume, cones) => ({ after, volume, cones });

test('what is left out takes its default, weight by weight', () => {
  expect(parseSettings({ weights: { flow: 3 }, maxRotation: null }).value).toEqual({
    ...DEFAULT_SETTINGS,
    maxRotation: null,
    weights: { ...DEFAULT_SETTINGS.weights, flow: 3 },
  });
});

test('every fault is given at once, clashes between sound settings included', () => {
  const rules = [{ rule: 'even' }, { rule: 'flow', measure: 'trees', tolerance: -1, relativeTo: 'first' }];
  expect(
    faultsIn({ conefloor: 5, periods: 2.5, timberPrice: '15', weights: { npw: 1 }, rules, cutYear: 10 }).sort(),
  ).toEqual([
    'conefloor unknownSetting',
    'cutYear cutYearOutsidePeriod',
    'periods notWhole',
    'rules[1].rule notOneOf',
    'rules[2].measure notOneOf',
    'rules[2].tolerance below',
    'timberPrice wrongType',
    'weights.npw unknownSetting',
  ]);
});

test.each([
  [{ maxRotation: 89 }, 'maxRotation rotationsTooClose'],
  [{ graceYears: 9 }, 'graceYears graceTooShort'],
  [{ discountRate: 2 }, 'discountRate rateAsPercent'],
  [{ periods: 40 }, 'periods horizonTooLong'],
  [{ timeLimit: 0 }, 'timeLimit notAbove'],
  [{ rules: [{ rule: 'bound', measure: 'stock' }] }, 'rules[1] boundWithoutLimit'],
  [{ rules: [{ rule: 'bound', measure: 'stock', min: 2, max: 1 }] }, 'rules[1] boundsCrossed'],
  [{ rules: [{ rule: 'bound', measure: 'stock', min: 2, periods: [11] }] }, 'rules[1] periodOutsideHorizon'],
  [{ rules: [{ rule: 'bound', measure: 'stock', min: 2, blocks: [1] }] }, 'rules[1].blocks[1] wrongType'],
  [{ shelterwood: [] }, 'shelterwood entriesOutOfOrder'],
  [{ shelterwood: [entry(5, 1, 0)] }, 'shelterwood entriesOutOfOrder'],
  [{ shelterwood: [entry(0, 0.5, 0.5), entry(0, 0.5, 0)] }, 'shelterwood entriesOutOfOrder'],
  [{ shelterwood: [entry(0, 0.5, 0.5), entry(80, 0.5, 0)] }, 'shelterwood entryPastRotation'],
  [{ shelterwood: [entry(0, 0.5, 0.5), entry(10, 0.4, 0)] }, 'shelterwood entriesNotWhole'],
  [{ shelterwood: [entry(0, 0.5, 0.5), entry(10, 0.5, 0.1)] }, 'shelterwood conesAfterLastEntry'],
  [{ endValue: 'perpetual', discountRate: 0 }, 'endValue endValueNeedsRate'],
  [[], ' wrongType'],
])('%j is refused', (input, fault) => {
  expect(faultsIn(input)).toEqual([fault]);
});

test('a bound rule with an empty list of periods holds in all of them, and says so', () => {
  const { value, notes } = parseSettings({ rules: [{ rule: 'bound', measure: 'volume', periods: [], max: 5 }] });
  expect(value.rules).toEqual([{ rule: 'bound', measure: 'volume', max: 5 }]);
  expect(notes).toEqual([{ code: 'ruleForAllPeriods', setting: 'rules[1]' }]);
});

test('a settings file may set the growth model, within its ranges', () => {
  expect(parseSettingsFile({ periods: 8, growthLevel: 0.7, unmeasuredBasalArea: null })).toMatchObject({
    value: { periods: 8 },
    growth: { growthLevel: 0.7, unmeasuredBasalArea: null },
  });
  expect(parseSettingsFile({ periods: 0, growthLevel: 70 }).faults).toMatchObject([
    { setting: 'periods' },
    { setting: 'growthLevel' },
  ]);
});

test('species go by their Latin names, in their entries and in rules', () => {
  const rules = [{ rule: 'bound', measure: 'stock', min: 1, species: ['26', 'roble'] }];
  const { value } = parseSettings({ species: { 'Pino negral': { timberPrice: 22 }, ROBLE: {} }, rules });
  expect(value.species).toEqual({ 'Pinus pinaster': { timberPrice: 22 }, Roble: {} });
  expect(value.rules[0].species).toEqual(['Pinus pinaster', 'Roble']);
});

test.each([
  [{ species: { negral: { conePrice: 1 } } }, 'unknownSetting species.negral.conePrice'],
  [{ species: { negral: {}, 'P. pinaster': {} } }, 'speciesListedTwice species.P. pinaster'],
  [{ species: { negral: { maxRotation: 85 } } }, 'rotationsTooClose species.Pinus pinaster.maxRotation'],
  [
    { species: { negral: { minRotation: 20 } }, shelterwood: SHELTERWOOD_PRESET },
    'entryPastRotation species.Pinus pinaster.minRotation',
  ],
  [{ species: ['negral'] }, 'wrongType species'],
  [{ maritime: { thinnedShare: 33 } }, 'above maritime.thinnedShare'],
  [{ priceBySize: [40, 20].map((dgCm) => ({ dgCm, factor: 1 })) }, 'pricePointsOutOfOrder priceBySize'],
])('%j is refused: %s', (given, expected) => {
  expect(parseSettingsFile(given).faults.map(({ code, setting }) => `${code} ${setting}`)).toEqual([expected]);
});
