import { requiredCropKg } from '../../forest/crop-swings';
import { horizonYears, periodNumbers } from '../../forest/horizon';
import { keyOfLand, landsOfRule } from '../../forest/lands';
import {
  BALANCE_GOALS,
  isMeasureRule,
  type BoundRule,
  type EndingRule,
  type FlowRule,
  type MeasureRule,
} from '../../forest/settings';
import type { Coefficients } from '../../prescriptions/coefficients';
import { placeOf } from '../../prescriptions/measures';
import { BALANCES, criterionUnit, imbalance } from './criteria';
import { ProgramBuilder, type Row, type Term } from './program';
import { withRoomForMoves } from './room-for-moves';

function addLimit(builder: ProgramBuilder, row: Row): void {
  builder.addRow(withRoomForMoves(builder.coefficients, row));
}

/** crop(year) + `under` ≥ floor, in every year   (14) */
export function addConeFloor(builder: ProgramBuilder, floorKg: number, under?: number): void {
  const { layout, settings } = builder.coefficients;
  for (let time = 0; time < horizonYears(settings); time++) {
    const terms: Term[] = [[layout.crop + time, 1]];
    const unit = builder.units.cropKg / 4;
    addLimit(builder, { name: `crop_${time + 1}`, terms, min: floorKg, max: Infinity, unit, under, lazy: true });
  }
}

/** A rule's measure on one land where it holds. */
interface Series {
  readonly label: string;
  /** The place of period 1. */
  readonly first: number;
  readonly unit: number;
}

/** Lands are labelled by their place in the rule, since MPS allows few characters in a name. */
function seriesOf({ units, coefficients }: ProgramBuilder, rule: MeasureRule, label: string): Series[] {
  const { layout, settings, ruledLands } = coefficients;
  const { measure, blocks, species } = rule;
  const unit = (measure === 'cutArea' ? units.areaHa : units.volumeM3) / settings.periods;
  if (!blocks?.length && !species?.length) return [{ label, first: layout[measure], unit }];
  return landsOfRule(rule).flatMap((named, index) => {
    const land = ruledLands.get(keyOfLand(named));
    if (!land) return [];
    return {
      label: `${label}_${land.scope}${index + 1}`,
      first: placeOf(layout, `${measure} of ${land.scope}`, land.part),
      unit: (unit * land.areaHa) / units.areaHa,
    };
  });
}

/** (1 − tolerance) · reference ≤ measure(q) ≤ (1 + tolerance) · reference */
function addFlowRule(
  builder: ProgramBuilder,
  { tolerance, relativeTo }: FlowRule,
  { label, first, unit }: Series,
): void {
  for (const period of periodNumbers(builder.coefficients.settings).slice(1)) {
    const reference = relativeTo === 'first' ? 1 : period - 1;
    const less = (factor: number): Term[] => [
      [first + period - 1, 1],
      [first + reference - 1, -factor],
    ];
    addLimit(builder, { name: `${label}_low_${period}`, terms: less(1 - tolerance), min: 0, max: Infinity, unit });
    addLimit(builder, { name: `${label}_high_${period}`, terms: less(1 + tolerance), min: -Infinity, max: 0, unit });
  }
}

/** min ≤ measure(q) ≤ max */
function addBoundRule(builder: ProgramBuilder, rule: BoundRule, { label, first, unit }: Series): void {
  const { periods = periodNumbers(builder.coefficients.settings), min = -Infinity, max = Infinity } = rule;
  for (const period of new Set(periods)) {
    addLimit(builder, { name: `${label}_${period}`, terms: [[first + period - 1, 1]], min, max, unit });
  }
}

/** (1 − tolerance) · target ≤ each balance of the goal ≤ (1 + tolerance) · target */
function addEndingRule(builder: ProgramBuilder, { goal, tolerance }: EndingRule, label: string): void {
  const mayGrow = goal === 'inventory' && builder.coefficients.settings.inventoryGoal === 'at-least';
  for (const { name, terms, target, unit } of BALANCES[goal](builder)) {
    const max = mayGrow ? Infinity : (1 + tolerance) * target;
    builder.addRow({ name: `${label}_${name}`, terms, min: (1 - tolerance) * target, max, unit });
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
    if (rule.rule === 'ending') addEndingRule(builder, rule, `rule${index + 1}`);
    if (!isMeasureRule(rule)) return;
    for (const series of seriesOf(builder, rule, `rule${index + 1}`)) {
      if (rule.rule === 'flow') addFlowRule(builder, rule, series);
      else addBoundRule(builder, rule, series);
    }
  });
  if (strict) addStrictEqualities(builder);
  return builder;
}
