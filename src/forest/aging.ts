import type { Stand } from './forest';
import type { Past } from './past';

export function pastOf({ age, past }: Pick<Stand, 'age' | 'past'>): Past {
  return (
    past ?? { inventoryYearsAgo: 0, dueFromAge: age, doneAges: [], silviculture: null, thinnings: [], oldTrees: null }
  );
}

/** Whether the work that a schedule or a curve has at this age is still to be done. */
export const isUndone = ({ dueFromAge, doneAges }: Past, age: number): boolean =>
  age >= dueFromAge && !doneAges.includes(age);

/** The stand as its inventory found it. */
export function asMeasured<Crop extends Pick<Stand, 'age' | 'past'>>(stand: Crop): Crop {
  return stand.past ? { ...stand, age: Math.max(0, stand.age - stand.past.inventoryYearsAgo), past: undefined } : stand;
}

/** The stand after some years in which no work was done. */
export function grownForward(stand: Stand, years: number): Stand {
  if (years === 0) return stand;
  const past = pastOf(stand);
  return {
    ...stand,
    age: stand.age + years,
    past: {
      ...past,
      inventoryYearsAgo: past.inventoryYearsAgo + years,
      thinnings: past.thinnings.map((one) => ({ ...one, yearsAgo: one.yearsAgo + years })),
    },
  };
}

/** An inventory of today comes after every thinning on record, this year's too. */
export function withNewInventory(past: Past): Past {
  const thinnings = past.thinnings.map((one) => ({ ...one, yearsAgo: Math.max(1, one.yearsAgo) }));
  return { ...past, inventoryYearsAgo: 0, thinnings };
}
