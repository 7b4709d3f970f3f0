import { keepsAreaRules } from '../model/area-rules';
import type { Solution } from '../lp/restricted-model';
import { openingRulesOf } from '../openings/opening-rules';
import { evaluate, NOISE, type Program } from '../model/program';

/** Some ten times the solver's own tolerance, and well inside the audit's. */
const BREACH_TOLERANCE = 20 * NOISE;

/** The distance from a value to its bound that still counts as proven. */
export function allowance(value: number, gap: number, unit: number): number {
  return Math.max(gap * Math.abs(value), 10 * NOISE * unit);
}

/** The best plan found so far that keeps every rule, and how far from optimal it can be. */
export class Incumbent {
  solution: Solution | undefined;
  value = Infinity;

  constructor(
    readonly program: Program,
    readonly gap: number,
    public bound: number,
    private readonly onChange: (incumbent: Incumbent) => void = () => undefined,
  ) {}

  /** Whether a plan keeps every rule. No plan becomes the incumbent without passing here. */
  admits({ measures, shares }: Solution): boolean {
    const { breach } = evaluate(this.program, measures);
    const { coefficients } = this.program;
    const sound = breach <= BREACH_TOLERANCE && keepsAreaRules(coefficients, shares);
    return sound && (openingRulesOf(coefficients)?.areKeptBy(shares) ?? true);
  }

  /** Takes the plan if it is sound and better. */
  offer(solution: Solution): boolean {
    const { value } = evaluate(this.program, solution.measures);
    if (value >= this.value || !this.admits(solution)) return false;
    this.solution = solution;
    this.value = value;
    this.onChange(this);
    return true;
  }

  raiseBound(bound: number): void {
    const raised = Math.min(bound, this.value);
    if (raised <= this.bound) return;
    this.bound = raised;
    this.onChange(this);
  }

  /** Proving that no plan lies below this would end the search. */
  get cutoff(): number {
    // A hair inside the gap, so that rounding in the audit cannot push a proven plan back over it.
    return this.solution ? this.value - 0.999 * allowance(this.value, this.gap, this.program.objective.unit) : Infinity;
  }

  /** Finding a plan at or below this would end the search. */
  get target(): number {
    return this.bound + (0.998 * allowance(this.bound, this.gap, this.program.objective.unit)) / (1 + this.gap);
  }

  /** Proven within the gap, or proven not to exist. */
  get settled(): boolean {
    return this.bound >= this.cutoff;
  }
}
