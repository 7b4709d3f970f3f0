import type { Coefficients } from '../../prescriptions/coefficients';
import { unitsOf, type Units } from './units';

/** An index below the count of measures is a measure; the program's own variables follow. */
export type Term = readonly [index: number, coefficient: number];

export interface Expression {
  readonly terms: readonly Term[];
  readonly constant: number;
  /** Its rough size, by which it is scaled for the solver. */
  readonly unit: number;
}

/** min ≤ terms + under − over ≤ max. With neither variable, the row is a hard constraint. */
export interface Row {
  readonly name: string;
  readonly terms: readonly Term[];
  readonly min: number;
  readonly max: number;
  readonly unit: number;
  readonly under?: number;
  readonly over?: number;
  /** Seldom binding, so given to the solver only once a solution breaks it. */
  readonly lazy?: boolean;
}

/** The rows that tie stands together, and what to minimise. The stands' own constraints are in area-rules.ts. */
export interface Program {
  readonly coefficients: Coefficients;
  /** A row may use only variables that earlier rows have settled. */
  readonly rows: readonly Row[];
  /** All variables are non-negative. */
  readonly variableUnits: readonly number[];
  readonly objective: Expression;
}

/** Differences below this share of a unit are the solver's rounding. */
export const NOISE = 1e-9;

export class ProgramBuilder {
  readonly units: Units;
  private readonly rows: Row[] = [];
  private readonly variableUnits: number[] = [];

  constructor(readonly coefficients: Coefficients) {
    this.units = unitsOf(coefficients);
  }

  addVariable(unit: number): number {
    return this.coefficients.layout.count + this.variableUnits.push(unit) - 1;
  }

  addRow(row: Row): void {
    this.rows.push(row);
  }

  minimising(objective: Expression): Program {
    return { coefficients: this.coefficients, rows: this.rows, variableUnits: this.variableUnits, objective };
  }
}

export function times(terms: readonly Term[], factor: number): Term[] {
  return terms.map(([index, coefficient]) => [index, coefficient * factor]);
}

export function isHard(row: Row): boolean {
  return row.under === undefined && row.over === undefined;
}

export function sumTerms(terms: readonly Term[], values: Float64Array): number {
  let sum = 0;
  for (const term of terms) sum += term[1] * values[term[0]];
  return sum;
}

/** Holds the present objective at `value`, and minimises `next` among the plans that do so. */
export function breakingTies(program: Program, value: number, next: Expression): Program {
  const { terms, constant, unit } = program.objective;
  const held = { name: 'tie', terms, min: -Infinity, max: value - constant, unit };
  return { ...program, rows: [...program.rows, held], objective: next };
}

/** For a unit of a row, in units of the objective: above any price that a hard row has in a forest of some size. */
const BREACH_COST = 10;

/** The same rows, with the hard ones broken at a high cost. Where there is no plan, its duals point towards one. */
export function elastic(program: Program): Program {
  const { coefficients, objective } = program;
  const variableUnits = [...program.variableUnits];
  const terms = [...objective.terms];
  const breach = (unit: number) => {
    const variable = coefficients.layout.count + variableUnits.push(unit) - 1;
    terms.push([variable, (BREACH_COST * objective.unit) / unit]);
    return variable;
  };
  const rows = program.rows.map((row) => {
    if (!isHard(row)) return row;
    const [under, over] = [row.min, row.max].map((limit) => (Number.isFinite(limit) ? breach(row.unit) : undefined));
    return { ...row, under, over };
  });
  return { coefficients, rows, variableUnits, objective: { ...objective, terms } };
}

export interface Evaluation {
  readonly value: number;
  /** The worst breach of a hard row, as a share of its unit. */
  readonly breach: number;
  /** The measures, then the least value that each variable can take. */
  readonly variables: Float64Array;
}

export function evaluate(program: Program, measures: Float64Array): Evaluation {
  const variables = new Float64Array(measures.length + program.variableUnits.length);
  variables.set(measures);
  let breach = 0;
  for (const row of program.rows) {
    const level = sumTerms(row.terms, variables);
    if (row.under === undefined) breach = Math.max(breach, (row.min - level) / row.unit);
    else variables[row.under] = Math.max(variables[row.under], row.min - level);
    if (row.over === undefined) breach = Math.max(breach, (level - row.max) / row.unit);
    else variables[row.over] = Math.max(variables[row.over], level - row.max);
  }
  return { value: program.objective.constant + sumTerms(program.objective.terms, variables), breach, variables };
}
