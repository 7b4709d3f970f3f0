import type { Forest } from '../forest/forest';
import type { Settings } from '../forest/settings';
import { achievementOf, scoreAt, type GoalScales } from '../plan/achievement';
import { audit, type Audit, type Plan } from '../plan/audit';
import type { Totals } from '../plan/outlook';
import type { Piece } from '../plan/plan';
import type { Coefficients } from '../prescriptions/coefficients';
import { constrained } from './model/constraints';
import { solutionAt, type Solution } from './lp/restricted-model';
import { criterionObjectives, criterionSign } from './model/criteria';
import { goalObjectives } from './model/goals';
import { SolverFailure } from './highs';
import { allowance } from './search/incumbent';
import type { BoundedSolution } from './optimise';
import { isStrict, termsOf, type Aim, type KeptPlan, type PlanResult } from './outcome';
import type { Expression, ProgramBuilder } from './model/program';

/** How far, in units of the objective, the audit's figure may pass the solver's bound through rounding. */
const ROUNDING = 1e-6;

/** Relative. The ideals, and so the score, differ this little between two solves of the same inputs. */
const SAME_SCORE = 1e-6;

/** How far the pieces of a plan to start from may be from filling their stand, as a share of it. */
const AREA_TOLERANCE = 1e-6;

/** The audit does not bear out what the solver says. */
export class AuditFailure extends SolverFailure {}

/** An aim with all that is needed to score a plan by it. */
export type MeasuredAim =
  Extract<Aim, { kind: 'criterion' }> | (Extract<Aim, { kind: 'goals' }> & { goalScales: GoalScales });

/** A request made ready for the solver, and the way back from the solver's answer to an audited plan. */
export class Problem {
  readonly builder: ProgramBuilder;
  readonly objectives: Expression[];
  /** −1 where the objective is maximised. */
  readonly sign: number;
  private latest?: { solution: Solution; settings: Settings; plan: Plan };
  private keptAudit?: Audit;

  constructor(
    readonly forest: Forest,
    readonly coefficients: Coefficients,
    readonly scenario: string,
    readonly aim: MeasuredAim,
  ) {
    this.builder = constrained(coefficients, isStrict(aim));
    this.sign = aim.kind === 'goals' ? 1 : criterionSign(aim.criterion);
    this.objectives =
      aim.kind === 'goals'
        ? goalObjectives(this.builder, aim.goalScales, aim.lambda)
        : criterionObjectives(this.builder, aim.criterion);
  }

  private piecesOf({ shares }: Solution): Piece[] {
    const { catalogue } = this.coefficients;
    const pieces: Piece[] = [];
    for (let at = 0; at < shares.length; at++) {
      if (shares[at] === 0) continue;
      const stand = catalogue.stand[at];
      const silviculture = this.forest.yields.silvicultures[catalogue.silviculture[at]];
      pieces.push({ stand, silviculture, cuts: catalogue.cuts[at], areaHa: shares[at] * catalogue.standAreaHa[stand] });
    }
    return pieces;
  }

  /** Undefined unless each piece follows one of the prescriptions, and the pieces fill each stand. */
  private sharesOf(pieces: readonly Piece[]): Float64Array | undefined {
    const { catalogue } = this.coefficients;
    const { firstOfStand, standAreaHa } = catalogue;
    const follows = (at: number, { silviculture, cuts }: Piece) =>
      this.forest.yields.silvicultures[catalogue.silviculture[at]] === silviculture &&
      catalogue.cuts[at].length === cuts.length &&
      catalogue.cuts[at].every((period, index) => period === cuts[index]);
    const areasHa = new Float64Array(catalogue.count);
    const filledHa = new Float64Array(standAreaHa.length);
    for (const piece of pieces) {
      const end = firstOfStand[piece.stand + 1];
      let at = firstOfStand[piece.stand];
      while (at < end && !follows(at, piece)) at++;
      if (!(at < end && piece.areaHa >= 0)) return undefined;
      areasHa[at] += piece.areaHa;
      filledHa[piece.stand] += piece.areaHa;
    }
    const filled = filledHa.every((ha, stand) => Math.abs(ha / standAreaHa[stand] - 1) <= AREA_TOLERANCE);
    return filled ? areasHa.map((ha, at) => ha / filledHa[catalogue.stand[at]]) : undefined;
  }

  /** Plans in the solver's terms, without those that do not fit this forest and scenario. */
  solutionsOf(plans: readonly (readonly Piece[])[]): Solution[] {
    const program = this.builder.minimising(this.objectives[0]);
    return plans.flatMap((pieces) => {
      const shares = this.sharesOf(pieces);
      return shares ? [solutionAt(program, shares)] : [];
    });
  }

  private audit(pieces: readonly Piece[], settings: Settings): Audit {
    return audit(this.forest, termsOf(settings, this), pieces);
  }

  private audited(solution: Solution, settings: Settings): Plan {
    if (this.latest?.solution === solution && this.latest.settings === settings) return this.latest.plan;
    const result = this.audit(this.piecesOf(solution), settings);
    if (!result.ok) {
      const breaches = result.breaches.slice(0, 3).map(({ constraint, where }) => `${constraint} (${where})`);
      throw new AuditFailure(`The solver's plan failed the audit: ${breaches.join(', ')}`);
    }
    this.latest = { solution, settings, plan: result.plan };
    return result.plan;
  }

  private objectiveOf(totals: Totals): number {
    const { aim } = this;
    return aim.kind === 'goals' ? scoreAt(achievementOf(totals, aim.goalScales), aim.lambda) : totals[aim.criterion];
  }

  /** Audits the solver's plan, and states its objective from the audit's own totals. Throws if either is amiss. */
  present(found: BoundedSolution, settings = this.coefficients.settings): PlanResult {
    return this.stated(this.audited(found.solution, settings), found.bound);
  }

  /** The kept plan in place of the one found, if it is still sound, scores as it did, and is proven or no worse. */
  preferring({ pieces, objective, npv }: KeptPlan, found: PlanResult): PlanResult {
    const result = (this.keptAudit ??= this.audit(pieces, this.coefficients.settings));
    if (!result.ok) return found;
    const isNear = (a: number, b: number) => Math.abs(a - b) <= SAME_SCORE * Math.abs(b);
    const { totals } = result.plan.outlook;
    if (!isNear(this.objectiveOf(totals), objective) || !isNear(totals.npv, npv)) return found;
    const kept = this.stated(result.plan, this.sign * found.bound);
    return kept.status === 'optimal' || this.sign * (kept.objective - found.objective) <= 0 ? kept : found;
  }

  private stated(plan: Plan, provenBound: number): PlanResult {
    const { settings } = this.coefficients;
    const { unit } = this.objectives[0];
    const objective = this.objectiveOf(plan.outlook.totals);
    const distance = this.sign * objective - provenBound;
    if (!(distance >= -ROUNDING * unit)) {
      throw new AuditFailure(`The audit's objective, ${objective}, is better than the solver's bound allows`);
    }
    const bound = distance <= allowance(0, 0, unit) ? objective : this.sign * provenBound;
    const status = distance <= allowance(objective, settings.gap, unit) ? 'optimal' : 'feasible';
    return { status, plan, objective, bound, goalScales: this.aim.kind === 'goals' ? this.aim.goalScales : undefined };
  }
}
