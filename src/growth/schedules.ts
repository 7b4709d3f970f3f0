export interface Operation {
  readonly age: number;
  readonly name: string;
  readonly costHa: number;
}

/** How one silviculture tends a crop. */
export interface Schedule {
  readonly silviculture: string;
  readonly operations: readonly Operation[];
  /** From below. The cost is that of going all the way from a regenerated crop's density to the target. */
  readonly thinning: { readonly age: number; readonly targetTreesHa: number; readonly costHa: number };
}

export const REGENERATED_TREES_HA = 500;

const ESTABLISHMENT: readonly Operation[] = [
  { age: 0, name: 'fencing', costHa: 1126.16 },
  { age: 10, name: 'pre-commercial thinning', costHa: 285 },
];

/** Tables 1 and 2 of Pereira et al. 2015. Today's crops are taken to have had the first. */
export const DEFAULT_SCHEDULES: readonly Schedule[] = [
  {
    silviculture: 'T',
    operations: [...ESTABLISHMENT, { age: 20, name: 'pruning and fence removal', costHa: 552.62 }],
    thinning: { age: 40, targetTreesHa: 225, costHa: 598 },
  },
  {
    silviculture: 'PN',
    operations: [
      ...ESTABLISHMENT,
      { age: 15, name: 'pruning', costHa: 440 },
      { age: 20, name: 'fence removal', costHa: 112.62 },
    ],
    thinning: { age: 45, targetTreesHa: 100, costHa: 870 },
  },
];
