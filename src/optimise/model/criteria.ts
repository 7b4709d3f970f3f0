import { horizonYears } from '../../forest/horizon';
import { isBalanceGoal, type BalanceGoal, type Criterion } from '../../forest/settings';
import type { Coefficients } from '../../prescriptions/coefficients';
import { placeOf, type MeasureName } from '../../prescriptions/measures';
import { evaluate, ProgramBuilder, times, type Expression, type Term } from './program';

/** Something that is met exactly in a perfectly regulated forest: terms = target. */
export interface Balance {
  readonly name: string;
  readonly terms: readonly Term[];
  readonly target: number;
  readonly unit: number;
}

/** Numbers in brackets are equations of Pereira et al. 2015, Appendix A. */
export const BALANCES: Record<BalanceGoal, (builder: ProgramBuilder) => Balance[]> = {
  // H(q + 1) − H(q) = 0   (7, 8, 18)
  flow: ({ coefficients: { layout, settings }, units }) =>
    Array.from({ length: settings.periods - 1 }, (_, period) => ({
      name: `flow_${period + 1}`,
      terms: [
        [layout.volume + period + 1, 1],
        [layout.volume + period, -1],
      ],
      target: 0,
      unit: units.volumeM3 / settings.periods,
    })),

  // A(r) = total area / R, in each group of species   (9–11, 19)
  regulation: ({ coefficients: { layout, catalogue, stages } }) =>
    stages.groups.flatMap(({ ageClasses, firstClass }, group) => {
      const idealHa = catalogue.groupAreaHa[group] / ageClasses;
      return Array.from({ length: idealHa > 0 ? ageClasses : 0 }, (_, ageClass) => ({
        name: `class_${firstClass + ageClass + 1}`,
        terms: [[layout.classArea + firstClass + ageClass, 1]],
        target: idealHa,
        unit: idealHa,
      }));
    }),

  // ending volume of a site = its volume today   (12, 20)
  inventory: ({ coefficients: { layout, catalogue }, units }) =>
    catalogue.inventory.sites.map(({ initialM3, areaHa }, site) => ({
      name: `site_${site + 1}`,
      terms: [[placeOf(layout, 'endingVolume', site), 1]],
      target: initialM3,
      unit: units.volumeM3 * Math.max(0.01, areaHa / units.areaHa / 4),
    })),
};

/** Σ |terms − target|, through a pair of deviation variables for each balance. */
export function imbalance(builder: ProgramBuilder, balances: readonly Balance[], shortfallsOnly = false): Term[] {
  return balances.flatMap(({ name, terms, target, unit }) => {
    const under = builder.addVariable(unit);
    const over = shortfallsOnly ? undefined : builder.addVariable(unit);
    builder.addRow({ name, terms, min: target, max: shortfallsOnly ? Infinity : target, unit, under, over });
    return (over === undefined ? [under] : [under, over]).map((variable): Term => [variable, 1]);
  });
}

interface CriterionModel {
  /** Its rough size. */
  readonly unit: (builder: ProgramBuilder) => number;
  /** Its value, adding the rows that define it where it needs any. */
  readonly terms: (builder: ProgramBuilder) => Term[];
}

const money = ({ units }: ProgramBuilder) => units.money;
const volume = ({ units }: ProgramBuilder) => units.volumeM3;

function sumOfMeasures(...measures: MeasureName[]): CriterionModel['terms'] {
  return ({ coefficients }) => measures.map((measure) => [coefficients.layout[measure], 1]);
}

const CRITERION_MODELS: Record<Criterion, CriterionModel> = {
  // (1) to (5)
  npvTimber: { unit: money, terms: sumOfMeasures('npvTimber') },
  npvCones: { unit: money, terms: sumOfMeasures('npvCones') },
  npv: { unit: money, terms: sumOfMeasures('npvTimber', 'npvCones', 'npvEnd') },
  timber: { unit: volume, terms: sumOfMeasures('timber') },
  cones: {
    unit: ({ units, coefficients }) => units.cropKg * horizonYears(coefficients.settings),
    terms: sumOfMeasures('cones'),
  },
  // (18) to (20)
  flow: { unit: volume, terms: (builder) => imbalance(builder, BALANCES.flow(builder)) },
  regulation: {
    unit: ({ units }) => units.areaHa,
    terms: (builder) => imbalance(builder, BALANCES.regulation(builder)),
  },
  inventory: {
    unit: volume,
    terms: (builder) =>
      imbalance(builder, BALANCES.inventory(builder), builder.coefficients.settings.inventoryGoal === 'at-least'),
  },
};

export const criterionUnit = (builder: ProgramBuilder, criterion: Criterion) =>
  CRITERION_MODELS[criterion].unit(builder);
export const criterionTerms = (builder: ProgramBuilder, criterion: Criterion) =>
  CRITERION_MODELS[criterion].terms(builder);

export function criterionAt(coefficients: Coefficients, criterion: Criterion, measures: Float64Array): number {
  const builder = new ProgramBuilder(coefficients);
  const terms = criterionTerms(builder, criterion);
  return evaluate(builder.minimising({ terms, constant: 0, unit: 1 }), measures).value;
}

/** Programs minimise, so a criterion that is maximised enters them times −1. */
export function criterionSign(criterion: Criterion): 1 | -1 {
  return isBalanceGoal(criterion) ? 1 : -1;
}

export function criterionObjective(builder: ProgramBuilder, criterion: Criterion): Expression {
  const terms = times(criterionTerms(builder, criterion), criterionSign(criterion));
  return { terms, constant: 0, unit: criterionUnit(builder, criterion) };
}

/** Ties go to the best NPV, and ties in NPV to the most cones. */
export function criterionObjectives(builder: ProgramBuilder, criterion: Criterion): Expression[] {
  return [criterionObjective(builder, criterion), criterionObjective(builder, criterion === 'npv' ? 'cones' : 'npv')];
}
