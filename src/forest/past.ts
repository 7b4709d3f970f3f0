// What a revision knows of a stand beyond its register. `Grower` replays it into curves, so the planner never sees it.

export interface PastThinning {
  readonly yearsAgo: number;
  /** Whose thinning it was. Its target applies if neither figure is known. */
  readonly silviculture: string;
  /** Left standing. */
  readonly treesHa: number | null;
  /** Taken out. */
  readonly m3Ha: number | null;
  /** Whether it was the thinning that its silviculture asks for, and not one more. */
  readonly scheduled: boolean;
}

/** What is left of the last crop, in a shelterwood that has been begun. Cones are at level 1. */
export interface OldTrees {
  readonly conesKgHa: number;
  /** On their timber price, where it is not 1. */
  readonly priceFactor?: number;
  /** At the new crop's age: what is felled, and what the rest then bear. */
  readonly entries: readonly { readonly age: number; readonly m3Ha: number; readonly conesKgHa: number }[];
}

export interface Past {
  /** The stand's trees, diameter and volume are of that time. For a crop that has come since, it is its age. */
  readonly inventoryYearsAgo: number;
  /** Scheduled work from this age on has not happened unless its age is among `doneAges`. */
  readonly dueFromAge: number;
  readonly doneAges: readonly number[];
  /** Under a yield table, the one whose curve the crop has followed. */
  readonly silviculture: string | null;
  readonly thinnings: readonly PastThinning[];
  readonly oldTrees: OldTrees | null;
}
