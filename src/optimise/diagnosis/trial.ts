import type { Forest } from '../../forest/forest';
import { applyRemedy, type Remedy } from '../../forest/remedy';
import { buildCatalogue, type Catalogue } from '../../prescriptions/catalogue';
import { scenarioFaults } from '../../prescriptions/check-scenario';
import { coefficientsOf, type Coefficients } from '../../prescriptions/coefficients';
import { withoutMoney } from '../../prescriptions/group-terms';
import type { Job } from '../job';
import { solveDivisible } from '../lp/divisible';
import { constrained } from '../model/constraints';
import { criterionObjective } from '../model/criteria';
import { findPlan } from '../search/find-plan';
import { Incumbent } from '../search/incumbent';
import { ANY_PLAN } from '../search/search';

/** A request that has no plan. */
export interface Situation {
  readonly forest: Forest;
  readonly coefficients: Coefficients;
  readonly scenario: string;
  readonly strict: boolean;
}

type Check = 'divisible' | 'search' | 'proof';

/** Tries a situation again with some changes made. */
export class Trials {
  private latest?: { unlocked: string; catalogue: Catalogue };

  constructor(
    readonly job: Job,
    readonly situation: Situation,
  ) {}

  /** Undefined when the changes would make more prescriptions than the limit. */
  coefficientsWith(changes: Remedy): Coefficients | undefined {
    const { forest, coefficients, scenario } = this.situation;
    const { settings, stands } = applyRemedy(coefficients.settings, forest.stands, changes);
    const unpriced = withoutMoney(settings);
    if (stands === forest.stands && coefficients.catalogue.fits(unpriced)) {
      return coefficientsOf(coefficients.catalogue, settings);
    }
    const unlocked = JSON.stringify(changes.filter(({ kind }) => kind === 'locks'));
    if (this.latest?.unlocked !== unlocked || !this.latest.catalogue.fits(unpriced)) {
      const changed = { ...forest, stands };
      if (scenarioFaults(changed, settings, scenario).length > 0) return undefined;
      this.latest = { unlocked, catalogue: buildCatalogue(changed, unpriced, scenario) };
    }
    return coefficientsOf(this.latest.catalogue, settings);
  }

  /**
   * Whether a plan is found. With area divisible that is whether one exists. With the area rules, `proof` says whether
   * to go on until that is certain, or to give up after a thorough search.
   */
  async hasPlan(changes: Remedy, check: Check): Promise<boolean> {
    const coefficients = this.coefficientsWith(changes);
    return coefficients !== undefined && this.hasPlanWith(coefficients, check);
  }

  async hasPlanWith(coefficients: Coefficients, check: Check): Promise<boolean> {
    const builder = constrained(coefficients, this.situation.strict);
    // Any plan will do, but a real objective gives the search prices to steer by.
    const steered = criterionObjective(builder, 'npv');
    const program = builder.minimising(check === 'divisible' ? { ...steered, terms: [] } : steered);
    const activeRows = new Set<number>();
    const relaxation = await solveDivisible(this.job, program, {
      method: 'fast',
      activeRows,
      valueOnly: check === 'divisible',
    });
    if (!relaxation || check === 'divisible') return relaxation !== undefined;

    const incumbent = new Incumbent(program, ANY_PLAN, relaxation.appraisal.bound);
    if (incumbent.offer(relaxation.solution)) return true;
    const effort = check === 'proof' ? 'untilProven' : 'thorough';
    await findPlan(this.job, relaxation, incumbent, activeRows, { effort });
    if (!incumbent.solution) await this.job.checkpoint();
    return incumbent.solution !== undefined;
  }
}
