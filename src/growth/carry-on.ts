// Curves for a crop with a past, from today on.
import { isUndone } from '../forest/aging';
import { cropAt, priceFactorAt, type Curve } from '../forest/curve';
import type { OldTrees, Past } from '../forest/past';

/** Volumes this near are the same wood. */
const SAME = 1e-6;

interface Row {
  readonly age: number;
  readonly standingM3Ha: number;
  readonly thinningM3Ha: number;
  readonly removalM3Ha: number;
  readonly conesKgHa: number;
  readonly costHa: number;
  readonly operation: string;
}

/** The same curve from `from` on, with a row for every year up to `until`, so that those years can be changed one by one. */
function rowsOf(curve: Curve, from: number, until: number): Row[] {
  const yearly = Array.from({ length: Math.max(0, until - from) + 1 }, (_, year) => from + year);
  return [...yearly, ...curve.ages.filter((age) => age > Math.max(from, until))].map((age) => ({
    age,
    ...cropAt(curve, age),
    operation: curve.operations[curve.ages.indexOf(age)] ?? '',
  }));
}

/** The rows are of the curve `like`, whose trees have the same size whatever was done to them. */
function curveFrom(like: Curve, rows: readonly Row[]): Curve {
  return {
    ...(like.priceFactor && { priceFactor: rows.map(({ age }) => priceFactorAt(like, age)) }),
    ages: rows.map(({ age }) => age),
    volumeM3Ha: rows.map(({ standingM3Ha, thinningM3Ha }) => Math.max(0, standingM3Ha - thinningM3Ha)),
    thinningM3Ha: rows.map(({ thinningM3Ha }) => thinningM3Ha),
    conesKgHa: rows.map(({ conesKgHa }) => conesKgHa),
    costHa: rows.map(({ costHa }) => costHa),
    operations: rows.map(({ operation }) => operation),
    ...(rows.some(({ removalM3Ha }) => removalM3Ha > 0)
      ? { removalM3Ha: rows.map(({ removalM3Ha }) => removalM3Ha) }
      : {}),
  };
}

const total = (amounts: readonly number[]) => amounts.reduce((sum, amount) => sum + amount, 0);

/** An entry that is overdue falls today. */
export function withOldTrees(curve: Curve, today: number, oldTrees: OldTrees | null | undefined): Curve {
  if (!oldTrees) return curve;
  const entries = oldTrees.entries.map((entry) => ({ ...entry, age: Math.max(today, entry.age) }));
  const m3Of = (wanted: (age: number) => boolean) => total(entries.map(({ age, m3Ha }) => (wanted(age) ? m3Ha : 0)));
  const withEntries = curveFrom(
    curve,
    rowsOf(curve, today, entries.at(-1)?.age ?? today).map((row) => {
      const removalM3Ha = m3Of((age) => age === row.age);
      return {
        ...row,
        standingM3Ha: row.standingM3Ha + m3Of((age) => age >= row.age),
        thinningM3Ha: row.thinningM3Ha + removalM3Ha,
        removalM3Ha,
        conesKgHa: row.conesKgHa + (entries.findLast(({ age }) => age <= row.age) ?? oldTrees).conesKgHa,
      };
    }),
  );
  return oldTrees.priceFactor === undefined ? withEntries : { ...withEntries, removalFactor: oldTrees.priceFactor };
}

/** The rows of a table's curve whose work was due before today, and has not been done. */
const owedRows = ({ ages }: Curve, today: number, past: Past) =>
  [...ages.keys()].filter((row) => ages[row] < today && isUndone(past, ages[row]));

const owedM3Ha = (curve: Curve, today: number, past: Past) =>
  total(owedRows(curve, today, past).map((row) => curve.thinningM3Ha[row]));

/** Without the work that is done, and with what is owed in its first row. `owed` is the volume of that. */
function carriedOn(curve: Curve, today: number, past: Past, owed = owedM3Ha(curve, today, past)): Curve {
  const late = owedRows(curve, today, past);
  const extraM3Ha = total(past.thinnings.map(({ scheduled, m3Ha }) => (scheduled ? 0 : (m3Ha ?? 0))));
  const takenEarly = (age: number) =>
    total(curve.ages.map((later, row) => (later >= age && !isUndone(past, later) ? curve.thinningM3Ha[row] : 0)));
  const [first, ...others] = rowsOf(curve, today, Math.max(past.dueFromAge - 1, ...past.doneAges)).map((row): Row => {
    const standingM3Ha = Math.max(0, row.standingM3Ha - takenEarly(row.age) - extraM3Ha);
    return isUndone(past, row.age)
      ? { ...row, standingM3Ha, thinningM3Ha: Math.min(standingM3Ha, row.thinningM3Ha) }
      : { ...row, standingM3Ha, thinningM3Ha: 0, costHa: 0, operation: '' };
  });
  const names = new Set([...late.map((row) => curve.operations[row]), first.operation]);
  return curveFrom(curve, [
    {
      ...first,
      standingM3Ha: first.standingM3Ha + owed,
      thinningM3Ha: first.thinningM3Ha + owed,
      costHa: first.costHa + total(late.map((row) => curve.costHa[row])),
      operation: [...names].filter(Boolean).join(', '),
    },
    ...others,
  ]);
}

const standingAt = (curve: Curve, age: number) => cropAt(curve, age).standingM3Ha;
const isSame = (one: number, other: number) => Math.abs(one - other) <= SAME * Math.max(1, other);

/**
 * A table's curves for a crop with a past, and the silviculture whose curve each really is. A crop keeps the curve that it
 * was thinned on. One that was not may still take another's, if that starts from the same wood: changing creates none.
 */
export function tableCurvesAfter(
  set: ReadonlyMap<string, Curve>,
  today: number,
  past: Past,
): Map<string, { curve: Curve; of: string }> {
  const all = [...set].map(([name, curve]) => ({ name, curve, owed: owedM3Ha(curve, today, past) }));
  const own = all.find(({ name }) => name === past.silviculture);
  const since = Math.min(today, past.dueFromAge);
  const isThinned = past.thinnings.some(({ scheduled }) => scheduled);
  const alike = all.filter(
    (one) => !own || one === own || (!isThinned && isSame(standingAt(one.curve, since), standingAt(own.curve, since))),
  );
  // A curve with no thinning owed shows how the crop has really grown.
  const followed = [own ?? all[0], ...alike].reduce((best, one) => (one.owed < best.owed ? one : best));
  const kept = { curve: carriedOn(followed.curve, today, past), of: followed.name };
  const todayM3Ha = standingAt(kept.curve, today);
  return new Map(
    all.map((one) => {
      const lacking = todayM3Ha - standingAt(carriedOn(one.curve, today, past, 0), today);
      const fits = alike.includes(one) && (one.owed > 0 ? lacking > 0 : !own || isSame(todayM3Ha - lacking, todayM3Ha));
      return [
        one.name,
        fits ? { curve: carriedOn(one.curve, today, past, one.owed > 0 ? lacking : 0), of: one.name } : kept,
      ];
    }),
  );
}
