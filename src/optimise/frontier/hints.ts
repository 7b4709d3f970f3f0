import type { Aim } from '../outcome';

/** What the divisible optima along the slider were mixes of, for a probe between two of them to start from. */
export class SliderHints {
  private readonly byLambda = new Map<number, readonly Int32Array[]>();

  keep(aim: Aim, hints: readonly Int32Array[]): void {
    if (aim.kind === 'goals') this.byLambda.set(aim.lambda, hints);
  }

  /** Of the nearest λ on either side. */
  near(aim: Aim): Int32Array[] {
    if (aim.kind !== 'goals') return [];
    const known = [...this.byLambda.keys()].sort((a, b) => a - b);
    const sides = [known.findLast((lambda) => lambda <= aim.lambda), known.find((lambda) => lambda > aim.lambda)];
    return sides.flatMap((lambda) => (lambda === undefined ? [] : (this.byLambda.get(lambda) ?? [])));
  }
}
