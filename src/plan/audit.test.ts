import { describe, expect, test } from 'vitest';
import { SIMPLE_YIELDS, stand } from '../../testing/forests';
import { NO_LOCKS } from '../forest/forest';
import { DEFAULT_SETTINGS } from '../forest/settings';
import { audit } from './audit';

const piece = (areaHa, cuts, silviculture = 'T') => ({ stand: 0, silviculture, cuts, areaHa });

function auditOf(pieces, { settings, one, ...terms } = {}) {
  const forest = { stands: [{ ...stand('x', 10, 70), ...one }], yields: SIMPLE_YIELDS };
  return audit(
    forest,
    { scenario: 'MX', strict: false, aimsAtInventory: true, ...terms, settings: { ...DEFAULT_SETTINGS, ...settings } },
    pieces,
  );
}

const broken = (...given) => [...new Set(auditOf(...given).breaches?.map(({ constraint }) => constraint))];
const whole = [piece(10, [3])];
const split = [piece(3, [2]), piece(7, [4], 'PN')];
const withRule = (rule) => ({ settings: { rules: [rule] } });

test.each([
  ['a whole stand', whole, {}],
  ['a split at the minimum area', split, {}],
  ['a stand under the minimum, cut whole', [piece(2, [3])], { one: { areaHa: 2 } }],
  ['a sliver left uncut', [piece(9.9, [6]), piece(0.1, [])], { one: { age: 40 } }],
  ['a rule met exactly', whole, withRule({ rule: 'bound', measure: 'cutArea', periods: [3], min: 10, max: 10 })],
])('passes %s', (_, pieces, terms) => {
  expect(auditOf(pieces, terms).ok).toBe(true);
});

test.each([
  ['area', [piece(9.999, [3])], {}],
  ['area', [], {}],
  ['area', [piece(NaN, [3])], {}],
  ['area', [...whole, { ...piece(1, [3]), stand: 4 }], {}],
  ['silviculture', [piece(10, [3], 'PN')], { scenario: 'T' }],
  ['silviculture', [piece(10, [3], 'oak')], {}],
  ['rotation', [piece(10, [1])], {}],
  ['rotation', [piece(10, [9])], {}],
  ['rotation', [piece(10, [])], {}],
  ['rotation', [piece(10, [2, 9])], {}],
  ['rotation', whole, { one: { harvestable: false } }],
  ['lock', whole, { one: { locks: { ...NO_LOCKS, cutIn: [4] } } }],
  ['lock', whole, { one: { locks: { ...NO_LOCKS, noCutIn: [3] } } }],
  ['lock', whole, { one: { locks: { ...NO_LOCKS, silviculture: 'PN' } } }],
  ['minimum area', [piece(2.99, [2]), piece(7.01, [4])], {}],
  ['allocation', split, { settings: { allocation: 'one-silviculture' } }],
  ['allocation', [piece(3, [2]), piece(7, [4])], { settings: { allocation: 'whole-stand' } }],
  ['cone floor', whole, { settings: { coneFloor: 1 } }],
  ['rule', whole, withRule({ rule: 'bound', measure: 'cutArea', max: 9.99 })],
  ['rule', whole, withRule({ rule: 'bound', measure: 'stock', min: 1 })],
  ['rule', whole, withRule({ rule: 'flow', measure: 'volume', tolerance: 0.5, relativeTo: 'first' })],
  ['strict', whole, { strict: true }],
])('fails a plan on its %s (%#)', (constraint, pieces, terms) => {
  expect(broken(pieces, terms)).toEqual([constraint]);
});

describe('warns', () => {
  const warningsOf = (...given) => auditOf(...given).plan.warnings.map(({ code }) => code);

  test('when the plan ends with a fifth less stock', () => {
    expect(warningsOf([piece(10, [8])])).toEqual(['stockRunDown']);
    expect(warningsOf(whole)).toEqual([]);
  });

  test('when the `equal` goal fells a young forest, and only then', () => {
    const young = { one: { age: 10 } };
    expect(warningsOf([piece(10, [8])], young)).toEqual(['youngSitesFelled']);
    expect(warningsOf([piece(10, [])], young)).toEqual([]);
    expect(warningsOf([piece(10, [8])], { ...young, settings: { inventoryGoal: 'at-least' } })).toEqual([]);
  });
});
