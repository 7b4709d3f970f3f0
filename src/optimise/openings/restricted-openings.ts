import { CRUMB, type RestrictedModel } from '../lp/restricted-model';
import { keyOfClash, type Clash } from './moments';
import type { OpenLand } from './open-land';
import { openingRulesOf, type OpeningRules } from './opening-rules';
import { listClashes } from './oversized-sets';

/** A clash among the options of a restricted model: each part is one stand's options that leave it felled. */
export interface OptionClash {
  readonly parts: readonly (readonly number[])[];
  /** How many of the parts may have any area. */
  readonly most: number;
}

/** The neighbours rule within a restricted model, whose other stands are felled as they are held. */
export class RestrictedOpenings {
  private readonly land: OpenLand;
  private readonly stands: number[];
  /** By place. */
  private readonly felling = new Map<number, number[]>();

  private constructor(
    private readonly rules: OpeningRules,
    private readonly restricted: RestrictedModel,
  ) {
    const { stand } = rules.coefficients.catalogue;
    this.land = rules.landUnder(restricted.held.shares);
    this.stands = restricted.groups.map(([option]) => stand[restricted.prescriptions[option]]);
    restricted.prescriptions.forEach((at, option) => {
      for (const moment of rules.momentsOf(at)) {
        const place = rules.placeOf(stand[at], moment);
        this.felling.set(place, [...(this.felling.get(place) ?? []), option]);
      }
    });
  }

  /** Undefined without a neighbours rule. */
  static of(restricted: RestrictedModel): RestrictedOpenings | undefined {
    const rules = openingRulesOf(restricted.program.coefficients);
    return rules && new RestrictedOpenings(rules, restricted);
  }

  private amongOptions({ moment, stands, most }: Clash): OptionClash {
    const parts = stands.flatMap((stand) => {
      const options = this.felling.get(this.rules.placeOf(stand, moment));
      return options ? [options] : [];
    });
    return { parts, most: most - (stands.length - parts.length) };
  }

  /** Those that these shares of the options run into. */
  clashesIn(shares: Float64Array): OptionClash[] {
    const { land, rules } = this;
    const add = (count: number) => {
      this.restricted.prescriptions.forEach((at, option) => {
        if (shares[option] > CRUMB) land.add(rules.coefficients.catalogue.stand[at], rules.momentsOf(at), count);
      });
    };
    add(1);
    const found = new Map([...land.clashes(this.stands)].map((clash) => [keyOfClash(clash), clash]));
    add(-1);
    return [...found.values()].map((clash) => this.amongOptions(clash));
  }

  /** All that there are, or undefined past `most`. */
  allClashes(most: number): OptionClash[] | undefined {
    const { land, rules, felling } = this;
    const mayBeFelled = (stand: number, moment: number) =>
      land.isFelled(stand, moment) || felling.has(rules.placeOf(stand, moment));
    return listClashes(rules, mayBeFelled, most)?.map((clash) => this.amongOptions(clash));
  }
}
