import { keyOfClash, type Clash, type Moments } from './moments';

/** Most connected sets lead to no row, so the work is limited apart from the rows. */
const SETS_PER_ROW = 20;

/**
 * The rule written out in full: a clash for each smallest oversized set (the path formulation of McDill et al. 2002),
 * among the stands that `mayBeFelled`. Undefined past `most`, since small stands make their number explode.
 */
export function listClashes(
  rules: Moments,
  mayBeFelled: (stand: number, moment: number) => boolean,
  most: number,
): Clash[] | undefined {
  const { neighbours, areaHa, limitHa } = rules;
  const clashes = new Map<string, Clash>();
  let sets = SETS_PER_ROW * most;

  // Each connected set is reached once, from its first stand that is not young; or from a young one, if all are.
  const grow = (moment: number, stands: number[], openHa: number, edge: number[], seen: Set<number>): boolean => {
    const [root] = stands;
    if (stands.length > 1 && openHa > limitHa[moment]) {
      if (rules.pared(stands, moment) !== stands) return true;
      const clash = rules.clashOf(stands, moment);
      return clashes.set(keyOfClash(clash), clash).size <= most;
    }
    const mayJoin = (other: number) =>
      rules.isYoung(other, moment) || (other > root && !rules.isYoung(root, moment) && mayBeFelled(other, moment));
    const added = neighbours[stands[stands.length - 1]].filter((other) => !seen.has(other) && mayJoin(other));
    const choices = [...edge, ...added];
    for (const other of added) seen.add(other);
    const done = choices.every(
      (other, at) =>
        --sets > 0 && grow(moment, [...stands, other], openHa + areaHa[other], choices.slice(at + 1), seen),
    );
    for (const other of added) seen.delete(other);
    return done;
  };

  for (let moment = 0; moment < limitHa.length; moment++) {
    for (let root = 0; root < areaHa.length; root++)
      if (mayBeFelled(root, moment) && !grow(moment, [root], areaHa[root], [], new Set([root]))) return undefined;
  }
  return [...clashes.values()];
}
