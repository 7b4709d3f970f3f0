import { requiredCropKg } from '../../forest/crop-swings';
import { horizonYears, periodNumbers } from '../../forest/horizon';
import { BALANCE_GOALS, type BoundRule, type FlowRule, type RuleMeasure } from '../../forest/settings';
import type { Coefficients } from '../../prescriptions/coefficients';
import { BALANCES, criterionUnit, imbalance } from './criteria';
import { ProgramBuilder, type Term } from './program';

/** crop(year) + `under` ≥ floor, in every year   (14) */
export function addConeFloor(builder: ProgramBuilder, floorKg: number, under?: number): void {
  const { layout, settings } = builder.coefficients;
  for (let time = 0; time < horizonYears(settings); time++) {
    const terms: Term[] = [[layout.crop + time, 1]];
    const unit = builder.units.cropKg / 4;
    builder.addRow({ name: `crop_${time + 1}`, terms, min: floorKg, max: Infinity, unit, under, lazy: true });
  }
}

function ruleUnit({ units, coefficients }: ProgramBuilder, measure: RuleMeasure): number {
  return (measure === 'cutArea' ? units.areaHa : units.volumeM3) / coefficients.settings.periods;
}

/** (1 − tolerance) · reference ≤ measure(q) ≤ (1 + tolerance) · reference */
function addFlowRule(builder: ProgramBuilder, { measure, tolerance, relativeTo }: FlowRule, label: string): void {
  const { layout, settings } = builder.coefficients;
  const unit = ruleUnit(builder, measure);
  for (const period of periodNumbers(settings).slice(1)) {
    const reference = relativeTo === 'first' ? 1 : period - 1;
    const less = (factor: number): Term[] => [
      [layout[measure] + period - 1, 1],
      [layout[measure] + reference - 1, -factor],
    ];
    builder.addRow({ name: `${label}_low_${period}`, terms: less(1 - tolerance), min: 0, max: Infinity, unit });
    builder.addRow({ name: `${label}_high_${period}`, terms: less(1 + tolerance), min: -Infinity, max: 0, unit });
  }
}

/** min ≤ measure(q) ≤ max */
function addBoundRule(builder: ProgramBuilder, rule: BoundRule, label: string): void {
  const { layout, settings } = builder.coefficients;
  const { measure, periods = periodNumbers(settings), min = -Infinity, max = Infinity } = rule;
  const unit = ruleUnit(builder, measure);
  for (const period of new Set(periods)) {
    builder.addRow({ name: `${label}_${period}`, terms: [[layout[measure] + period - 1, 1]], min, max, unit });
  }
}

/** Every balance as an equality, which is the appendix's LP model (8, 11, 12); or missed by no more than a slack. */
function addStrictEqualities(builder: ProgramBuilder): void {
  for (const goal of BALANCE_GOALS) {
    const balances = BALANCES[goal](builder).map((balance) => ({ ...balance, name: `strict_${balance.name}` }));
    const max = builder.coefficients.settings.strictSlack[goal];
    if (max === 0) {
      for (const { target, ...row } of balances) builder.addRow({ ...row, min: target, max: target });
    } else {
      const terms = imbalance(builder, balances);
      builder.addRow({ name: `slack_${goal}`, terms, min: -Infinity, max, unit: criterionUnit(builder, goal) });
    }
  }
}

/** A program with the hard constraints that tie stands together, ready for an objective. */
export function constrained(coefficients: Coefficients, strict: boolean): ProgramBuilder {
  const builder = new ProgramBuilder(coefficients);
  const { coneFloor, rules } = coefficients.settings;
  if (coneFloor > 0) addConeFloor(builder, requiredCropKg(coefficients.settings));
  rules.forEach((rule, index) => {
    if (rule.rule === 'flow') addFlowRule(builder, rule, `rule${index + 1}`);
    else addBoundRule(builder, rule, `rule${index + 1}`);
  });
  if (strict) addStrictEqualities(builder);
  return builder;
}
