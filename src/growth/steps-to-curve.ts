import { alongLine, cropAt, type Curve } from '../forest/curve';
import type { PricePoint } from '../forest/growth-settings';
import type { Operation } from './schedules';
import type { Step } from './simulate';

/** An operation that falls between steps gets a row of its own, on the line between them. */
export function curveOf(
  steps: readonly Step[],
  operations: readonly Operation[],
  priceBySize: readonly PricePoint[] = [],
): Curve {
  const curve = {
    ages: steps.map((step) => step.age),
    volumeM3Ha: steps.map((step) => step.volumeM3Ha),
    thinningM3Ha: steps.map((step) => step.thinningM3Ha),
    conesKgHa: steps.map((step) => step.conesKgHa),
    costHa: steps.map((step) => step.thinningCostHa),
    operations: steps.map((step): string => (step.thinningM3Ha > 0 ? 'commercial thinning' : '')),
  };
  for (const { age, name, costHa } of operations.filter((operation) => operation.age >= steps[0].age)) {
    const row = curve.ages.filter((earlier) => earlier < age).length;
    if (curve.ages[row] !== age) {
      const crop = cropAt(curve, age);
      curve.ages.splice(row, 0, age);
      curve.volumeM3Ha.splice(row, 0, crop.standingM3Ha);
      curve.thinningM3Ha.splice(row, 0, 0);
      curve.conesKgHa.splice(row, 0, crop.conesKgHa);
      curve.costHa.splice(row, 0, 0);
      curve.operations.splice(row, 0, '');
    }
    curve.costHa[row] += costHa;
    curve.operations[row] = [curve.operations[row], name].filter(Boolean).join(', ');
  }
  if (priceBySize.length === 0) return curve;
  const [sizes, factors] = [priceBySize.map(({ dgCm }) => dgCm), priceBySize.map(({ factor }) => factor)];
  const [ages, byStep] = [steps.map(({ age }) => age), steps.map(({ dgCm }) => alongLine(sizes, factors, dgCm))];
  return { ...curve, priceFactor: curve.ages.map((age) => alongLine(ages, byStep, age)) };
}
