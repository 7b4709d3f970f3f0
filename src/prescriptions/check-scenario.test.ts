import fc from 'fast-check';
import { expect, test } from 'vitest';
import { curve, SIMPLE_YIELDS, smallCase, stand, yieldTable } from '../../testing/forests';
import { NO_LOCKS } from '../forest/forest';
import { DEFAULT_SETTINGS, SHELTERWOOD_PRESET } from '../forest/settings';
import { buildCatalogue } from './catalogue';
import { countPrescriptions, scenarioFaults } from './check-scenario';
import { listCutLists } from './cut-lists';

const faultsOf = (one, scenario = 'MX', changes = {}, yields = SIMPLE_YIELDS) =>
  scenarioFaults({ stands: [one], yields }, { ...DEFAULT_SETTINGS, ...changes }, scenario);
const locked = (locks) => stand('x', 5, 60, { locks: { ...NO_LOCKS, ...locks } });

test('the count is that of the prescriptions made', () => {
  fc.assert(
    fc.property(smallCase(6), ({ forest, settings }) => {
      expect(countPrescriptions(forest, settings, 'MX')).toBe(buildCatalogue(forest, settings, 'MX').count);
    }),
  );
});

test('an over-mature crop may wait out its grace, and no longer', () => {
  expect(listCutLists(stand('x', 5, 200), DEFAULT_SETTINGS)).toEqual([[1], [1, 9], [1, 10], [2], [2, 10]]);
});

test('a stand that may not be cut has only the empty list, however old', () => {
  expect(listCutLists(stand('x', 5, 200, { harvestable: false }), DEFAULT_SETTINGS)).toEqual([[]]);
});

test('more prescriptions than could ever be listed are refused by counting', () => {
  const [fault] = faultsOf(stand('x', 5, 60), 'MX', { periods: 60, periodYears: 1, minRotation: 1 });
  expect(fault).toMatchObject({ code: 'tooManyPrescriptions', count: 2 * 2 ** 60 });
});

test('a stand without a silviculture is an error in that scenario, but not in MX', () => {
  const yields = yieldTable({ a: { T: curve([0, 0]) }, b: { T: curve([0, 0]), PN: curve([0, 0]) } });
  expect(faultsOf(stand('x', 5, 60), 'PN', {}, yields)).toEqual([
    { code: 'lacksSilviculture', stand: 'x', silviculture: 'PN' },
  ]);
  expect(faultsOf(stand('x', 5, 60), 'MX', {}, yields)).toEqual([]);
});

test.each([
  [{ cutIn: [1] }, 'MX', 'locksLeaveNothing'],
  [{ cutIn: [3], noCutIn: [3] }, 'MX', 'locksLeaveNothing'],
  [{ cutIn: [11] }, 'MX', 'lockOutsideHorizon'],
  [{ silviculture: 'PN' }, 'T', 'lockedOutOfScenario'],
])('the locks %j in %s are refused with the cause', (locks, scenario, code) => {
  expect(faultsOf(locked(locks), scenario)).toMatchObject([{ code, stand: 'x' }]);
});

test('no_cut_in bars every entry of a shelterwood that falls within the horizon', () => {
  const firstCuts = (noCutIn, shelterwood) => [
    ...new Set(listCutLists(locked({ noCutIn }), { ...DEFAULT_SETTINGS, shelterwood }).map(([first]) => first)),
  ];
  expect(firstCuts([6], null)).toEqual([3, 4, 5, 7, 8, 9]);
  expect(firstCuts([6], SHELTERWOOD_PRESET)).toEqual([3, 7, 8, 9]);
  expect(firstCuts([11], SHELTERWOOD_PRESET)).toEqual([3, 4, 5, 6, 7, 8, 9]);
});

test('a rule that names an unknown block is refused, with the blocks that there are', () => {
  const rule = { rule: 'bound', measure: 'cutArea', max: 9 };
  const rules = [rule, { ...rule, blocks: ['A', 'Z'] }];
  expect(faultsOf(stand('x', 5, 60, { block: 'A' }), 'MX', { rules })).toEqual([
    { code: 'unknownBlock', setting: 'rules[2]', block: 'Z', known: ['A'] },
  ]);
});
