import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadReference } from '../../../testing/cases';
import { anyRules, SIMPLE_YIELDS, smallCase, stand } from '../../../testing/forests';
import { best, goals, solve, solveBare } from '../../../testing/solving';
import { NO_LOCKS, totalAreaHa } from '../../forest/forest';
import { applyRemedy } from '../../forest/remedy';
import { ALLOCATIONS, DEFAULT_SETTINGS } from '../../forest/settings';

const reference = await loadReference();

async function statusWith(remedy, { forest, settings }, request) {
  const changed = applyRemedy(settings, forest.stands, remedy);
  return (await solveBare({ ...forest, stands: changed.stands }, changed.settings, request)).status;
}

describe('on the reference forest', () => {
  test('a floor out of reach gives the highest, its limiting year, and a floor to use', async () => {
    const tooHigh = { ...reference, settings: { ...reference.settings, coneFloor: 200_000 } };
    const { floor, conflict, remedies } = await solve(tooHigh.forest, tooHigh.settings, goals(0.5));
    expect(floor.limitingYears).toEqual([1]);
    expect(conflict).toEqual([{ kind: 'coneFloor' }]);
    expect(remedies).toEqual([[{ kind: 'coneFloor', to: 162_223 }]]);
    expect(await statusWith(remedies[0], tooHigh, goals(0.5))).toBe('optimal');
    expect(await statusWith([{ kind: 'coneFloor', to: 162_224 }], tooHigh, goals(0.5))).toBe('infeasible');
  });

  test('the strict model in T fails on age classes against stock, and the least slack mends it', async () => {
    const request = best('npv', 'T', true);
    const { floor, conflict, remedies } = await solve(reference.forest, reference.settings, request);
    expect(floor).toBeUndefined();
    expect(conflict).toEqual(['regulation', 'inventory'].map((goal) => ({ kind: 'strict', goal })));
    const [[change]] = remedies;
    expect(await statusWith([change], reference, request)).toBe('optimal');
    expect(await statusWith([{ ...change, to: 0.98 * change.to }], reference, request)).toBe('infeasible');
  });
});

describe('names the cause', () => {
  const diagnosisOf = (stands, changes) =>
    solve({ stands, yields: SIMPLE_YIELDS }, { ...DEFAULT_SETTINGS, ...changes }, best('npv'));
  const cutAreaRule = (limits) => [{ rule: 'bound', measure: 'cutArea', periods: [1], ...limits }];

  test('down to the one lock that matters', async () => {
    const locked = (id, locks) => stand(id, 10, 90, { locks: { ...NO_LOCKS, ...locks } });
    const stands = [locked('x', { silviculture: 'T' }), locked('y', { cutIn: [1] }), locked('z', { noCutIn: [2] })];
    const { conflict, remedies } = await diagnosisOf(stands, { rules: cutAreaRule({ max: 4 }) });
    expect(conflict).toEqual([
      { kind: 'locks', stands: ['y'] },
      { kind: 'rule', rule: 0, part: 'max' },
    ]);
    expect(remedies).toEqual([
      [{ kind: 'rule', rule: 0, part: 'max', to: 10 }],
      [{ kind: 'locks', stands: ['y'], to: null }],
    ]);
  });

  test('when it is the minimum cut area', async () => {
    const { conflict, remedies } = await diagnosisOf([stand('x', 10, 90)], { rules: cutAreaRule({ min: 1, max: 2 }) });
    expect(conflict.map(({ kind }) => kind)).toEqual(['minHarvestArea', 'rule', 'rule']);
    expect(remedies).toContainEqual([{ kind: 'minHarvestArea', to: 2 }]);
  });

  test('when it is a rotation', async () => {
    const tooYoung = await diagnosisOf([stand('x', 10, 62)], { rules: cutAreaRule({ min: 5 }) });
    expect(tooYoung.remedies).toContainEqual([{ kind: 'minRotation', to: 67 }]);
    const tooOld = await diagnosisOf([stand('x', 10, 62)], { rules: [{ rule: 'bound', measure: 'cutArea', max: 0 }] });
    expect(tooOld.remedies).toContainEqual([{ kind: 'maxRotation', to: 162 }]);
  });

  test('without shortening the rotation to the last entry of a shelterwood', async () => {
    const shelterwood = [
      { after: 0, volume: 0.5, cones: 0.5 },
      { after: 50, volume: 0.5, cones: 0 },
    ];
    const shorterFor = async (age) => {
      const { remedies } = await diagnosisOf([stand('x', 10, age)], { shelterwood, rules: cutAreaRule({ min: 5 }) });
      return remedies.flat().filter(({ kind }) => kind === 'minRotation');
    };
    expect(await shorterFor(46)).toEqual([{ kind: 'minRotation', to: 51 }]);
    expect(await shorterFor(45)).toEqual([]);
  });

  test('when it is a rule that the forest could meet, but one block cannot', async () => {
    const stands = [stand('x', 10, 90, { block: 'A' }), stand('y', 4, 90, { block: 'B' })];
    expect((await diagnosisOf(stands, { rules: cutAreaRule({ min: 6 }) })).status).toBe('optimal');
    const { conflict, remedies } = await diagnosisOf(stands, { rules: cutAreaRule({ min: 6, blocks: ['A', 'B'] }) });
    expect(conflict).toEqual([{ kind: 'rule', rule: 0, part: 'min' }]);
    expect(remedies).toEqual([[{ kind: 'rule', rule: 0, part: 'min', to: 4 }]]);
  });

  test('and mends two separate conflicts in one remedy', async () => {
    const { remedies } = await diagnosisOf([stand('x', 10, 90)], { coneFloor: 1e6, rules: cutAreaRule({ min: 50 }) });
    expect(remedies.map((remedy) => remedy.map(({ kind }) => kind))).toEqual([['rule', 'coneFloor']]);
  });
});

test('whatever the mix of constraints, a conflict is named and every remedy gives a plan', async () => {
  const anyLocks = fc.constantFrom(
    NO_LOCKS,
    NO_LOCKS,
    { ...NO_LOCKS, silviculture: 'T' },
    { ...NO_LOCKS, cutIn: [2] },
    { ...NO_LOCKS, noCutIn: [1] },
  );
  const cases = smallCase(4).chain(({ forest, settings }) => {
    const areaHa = totalAreaHa(forest.stands);
    const changes = fc.record({
      coneFloor: fc.constantFrom(0, 20 * areaHa, 90 * areaHa),
      rules: anyRules(areaHa, forest.stands),
      minHarvestArea: fc.constantFrom(0, 3, 6),
      allocation: fc.constantFrom(...ALLOCATIONS),
    });
    return fc.tuple(changes, ...forest.stands.map(() => anyLocks)).map(([changed, ...locks]) => ({
      forest: { ...forest, stands: forest.stands.map((one, index) => ({ ...one, locks: locks[index] })) },
      settings: { ...settings, gap: 0.001, ...changed },
    }));
  });
  await fc.assert(
    fc.asyncProperty(
      cases,
      fc.constantFrom(goals(0.5), best('timber'), best('npv', 'MX', true)),
      async (given, request) => {
        const { status, conflict, remedies } = await solve(given.forest, given.settings, request);
        expect(['optimal', 'refused', 'infeasible']).toContain(status);
        fc.pre(status === 'infeasible');
        expect(Math.min(conflict.length, remedies.length)).toBeGreaterThan(0);
        for (const remedy of remedies)
          expect(await statusWith(remedy, given, request), JSON.stringify(remedy)).toBe('optimal');
      },
    ),
  );
});
