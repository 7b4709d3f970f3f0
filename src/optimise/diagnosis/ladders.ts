import { LIMITS } from '../../forest/limits';
import { applyRemedy, hasLocks, type Change, type Requirement } from '../../forest/remedy';
import { ALLOCATIONS, BALANCE_GOALS, entriesOf, type Rule } from '../../forest/settings';
import { groupsAmong, UNLISTED } from '../../forest/species';
import { countPrescriptions } from '../../prescriptions/check-scenario';
import { rotationsOf } from '../../prescriptions/group-terms';
import { criterionUnit } from '../model/criteria';
import { ProgramBuilder } from '../model/program';
import type { Units } from '../model/units';
import type { Situation } from './trial';

/** A requirement, and ever larger ways to relax it. The last counts as lifting it. */
export interface Ladder {
  readonly requirement: Requirement;
  readonly rungs: readonly Change[];
  /** What the divisible model leaves out: the rules on the size of pieces, and those on neighbours. */
  readonly beyondDivisible?: 'pieces' | 'neighbours';
}

/** Trials with shorter rotations are kept to about this many prescriptions, unless the forest has more already. */
const QUICK_PRESCRIPTIONS = 100_000;

/** Rising numbers of three significant digits, none finer than `finest`, strictly between the two ends. */
function roundValues(low: number, high: number, finest: number): number[] {
  const values: number[] = [];
  for (let step = finest, first = 1; first * step < high; step *= 10, first = 100) {
    for (let count = first; count < 1000; count++) values.push(Number((count * step).toPrecision(3)));
  }
  return values.filter((value) => value > low && value < high);
}

function wholeYears(from: number, to: number): number[] {
  return Array.from({ length: Math.abs(to - from) }, (_, step) => from + (step + 1) * Math.sign(to - from));
}

function ladder(requirement: Exclude<Requirement, { kind: 'allocation' }>, values: (number | null)[]): Ladder {
  return { requirement, rungs: values.map((to) => ({ ...requirement, to })) };
}

function ruleLadders(rule: Rule, index: number, { areaHa, volumeM3 }: Units): Ladder[] {
  const of = (part: 'tolerance' | 'min' | 'max' | 'maxOpeningHa', values: number[]) =>
    ladder({ kind: 'rule', rule: index, part }, [...values, null]);
  if (rule.rule === 'neighbours')
    return [{ ...of('maxOpeningHa', roundValues(rule.maxOpeningHa, areaHa, 0.1)), beyondDivisible: 'neighbours' }];
  if (rule.rule !== 'bound') return [of('tolerance', roundValues(rule.tolerance, 10, 0.001))];
  return [
    ...(rule.min ? [of('min', roundValues(0, rule.min, 0.1).reverse())] : []),
    ...(rule.max === undefined ? [] : [of('max', roundValues(rule.max, Math.max(volumeM3, areaHa), 0.1))]),
  ];
}

/**
 * Down to half of what it is: no forester would go further, and each year multiplies the prescriptions. It stays past
 * the last entry of a shelterwood.
 */
function shorterRotations({ forest, coefficients, scenario }: Situation, species?: string): number[] {
  const { settings, catalogue } = coefficients;
  const { minRotation } = rotationsOf(settings, species ?? UNLISTED);
  const most = Math.min(LIMITS.prescriptions, Math.max(QUICK_PRESCRIPTIONS, 2 * catalogue.count));
  const lastEntry = Math.max(...entriesOf(settings).map(({ after }) => after));
  const countFrom = (to: number) => {
    const remedy = [
      { kind: 'minRotation', species, to },
      { kind: 'maxRotation', species, to: null },
    ] as const;
    return countPrescriptions(forest, applyRemedy(settings, [], remedy).settings, scenario);
  };
  const shortest = [0.5, 0.625, 0.75, 0.875]
    .map((share) => Math.max(lastEntry + 1, Math.ceil(share * minRotation)))
    .find((to) => countFrom(to) <= most);
  return wholeYears(minRotation, shortest ?? minRotation);
}

/** For the forest's rotation, if any stand follows it, and for each that a species has of its own. */
function rotationLadders(situation: Situation, kind: 'minRotation' | 'maxRotation'): Ladder[] {
  const { settings } = situation.coefficients;
  const owners = groupsAmong(settings, situation.forest.stands).map((group) =>
    group !== UNLISTED && kind in settings.species[group] ? group : undefined,
  );
  return [...new Set(owners)].map((species) => {
    const { maxRotation: longest } = rotationsOf(settings, species ?? UNLISTED);
    const longer = longest === null ? [] : [...wholeYears(longest, Math.min(LIMITS.age, 3 * longest)), null];
    return ladder(
      { kind, ...(species && { species }) },
      kind === 'minRotation' ? shorterRotations(situation, species) : longer,
    );
  });
}

/** Every requirement in force, those that a manager holds to most firmly first. */
export function laddersOf(situation: Situation): Ladder[] {
  const { forest, coefficients, strict } = situation;
  const { allocation, minHarvestArea, coneFloor, rules, strictSlack, periods } = coefficients.settings;
  const builder = new ProgramBuilder(coefficients);
  const locked = forest.stands.filter(hasLocks).map(({ id }) => id);
  const looser = ALLOCATIONS.slice(0, ALLOCATIONS.indexOf(allocation)).reverse();
  const smallerAreas = minHarvestArea > 0 ? [...roundValues(0, minHarvestArea, 0.1).reverse(), 0] : [];
  const ladders: Ladder[] = [
    {
      requirement: { kind: 'allocation' },
      rungs: looser.map((to) => ({ kind: 'allocation', to })),
      beyondDivisible: 'pieces',
    },
    { ...ladder({ kind: 'minHarvestArea' }, smallerAreas), beyondDivisible: 'pieces' },
    ...rotationLadders(situation, 'minRotation'),
    ...rotationLadders(situation, 'maxRotation'),
    ladder({ kind: 'locks', stands: locked }, locked.length > 0 ? [null] : []),
    ...rules.flatMap((rule, index) => ruleLadders(rule, index, builder.units)),
    ladder({ kind: 'coneFloor' }, coneFloor > 0 ? [...roundValues(0, coneFloor, 1).reverse(), 0] : []),
    ...(strict ? BALANCE_GOALS : []).map((goal) =>
      ladder({ kind: 'strict', goal }, roundValues(strictSlack[goal], 4 * periods * criterionUnit(builder, goal), 0.1)),
    ),
  ];
  return ladders.filter(({ rungs }) => rungs.length > 0);
}
