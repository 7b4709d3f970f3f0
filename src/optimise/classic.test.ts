import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SIMPLE_YIELDS, smallCase, stand } from '../../testing/forests';
import { NO_LOCKS } from '../forest/forest';
import { DEFAULT_SETTINGS } from '../forest/settings';
import { classicPlan, classicRotation } from './classic';

const planOf = (stands, changes = {}) =>
  classicPlan({ stands, yields: SIMPLE_YIELDS }, { ...DEFAULT_SETTINGS, minHarvestArea: 0, ...changes }, 'T').plan;
const cutAreas = ({ outlook }) => outlook.periods.map(({ cutAreaHa }) => Number(cutAreaHa.toFixed(6)));
const firstCuts = ({ pieces }) => pieces.map(({ stand: number, cuts, areaHa }) => [number, cuts[0], areaHa]);
/** 120 ha, so that a period's share is 10 ha. */
const withYoungRest = (...stands) => [
  ...stands,
  stand('young', 120 - stands.reduce((ha, one) => ha + one.areaHa, 0), 0),
];

test('the rotation is what the age classes span, held within the limits', () => {
  const rotations = [{}, { maxRotation: 100 }, { minRotation: 130 }].map((changes) =>
    classicRotation({ ...DEFAULT_SETTINGS, ...changes }),
  );
  expect(rotations).toEqual([120, 100, 130]);
});

test('each period regenerates its share, oldest first, and may split the last stand', () => {
  const plan = planOf(withYoungRest(stand('a', 14, 90), stand('b', 6, 110)));
  expect(firstCuts(plan).filter(([number]) => number < 2)).toEqual([
    [0, 1, 4],
    [0, 2, 10],
    [1, 1, 6],
  ]);
});

test('it cuts less where too little is ripe', () => {
  expect(cutAreas(planOf(withYoungRest(stand('a', 4, 90))))).toEqual([4, 0, 0, 0, 0, 0, 0, 0, 10, 10]);
});

test('in an old forest it cuts the level area that meets every deadline', () => {
  expect(cutAreas(planOf([stand('a', 120, 115)])).slice(0, 5)).toEqual([30, 30, 30, 30, 0]);
});

test('it keeps locks, and land that is never harvested', () => {
  const stands = withYoungRest(
    stand('kept', 10, 140, { harvestable: false }),
    stand('late', 10, 110, { locks: { ...NO_LOCKS, noCutIn: [1, 2] } }),
    stand('a', 30, 90),
  );
  const cuts = firstCuts(planOf(stands));
  expect([cuts[0], cuts[1].slice(0, 2)]).toEqual([
    [0, undefined, 10],
    [1, 3],
  ]);
});

test('a floor, rule or minimum area that it breaks is reported, not refused', () => {
  const rules = [{ rule: 'bound', measure: 'cutArea', max: 5 }];
  const { warnings } = planOf(withYoungRest(stand('a', 11, 110)), { coneFloor: 1e9, minHarvestArea: 3, rules });
  expect(warnings[0]).toMatchObject({ code: 'requirementsUnmet', rules: [1] });
  expect([...warnings[0].unmet].sort()).toEqual(['cone floor', 'minimum area', 'rule']);
});

test('whatever the forest and settings, it passes the audit or its inputs are refused', () => {
  const statuses = new Set();
  fc.assert(
    fc.property(smallCase(6), ({ forest, settings }) => void statuses.add(classicPlan(forest, settings, 'T').status)),
    { numRuns: 200 },
  );
  expect([statuses.has('classic'), statuses.has('failed')]).toEqual([true, false]);
});
