/** Input past these is refused before any work is done on it. docs/files.md lists them for users. */
export const LIMITS = {
  stands: 25_000,
  prescriptions: 1_000_000,
  sites: 2_000,
  blocks: 500,
  listedSpecies: 30,
  pricePoints: 30,
  shelterwoodEntries: 10,
  neighboursRules: 3,
  /** In an MPS file: one for each smallest set of stands that may not be open together. */
  openingRows: 1_000_000,
  silvicultures: 20,
  periods: 60,
  horizonYears: 300,
  ageClasses: 50,
  age: 2_000,
  standAreaHa: 1_000_000,
  /** Any volume, crop or cost per hectare, and any price. */
  amount: 1e9,
  /** Any sum over the whole forest, such as the floor. */
  quantity: 1e15,
  /** The level of the cone crop, and any factor on it. */
  coneFactor: 100,
  coneSwing: 10,
  priceFactor: 100,
  diameterCm: 500,
  floorYears: 30,
  fileBytes: 64 * 2 ** 20,
  /** Higher, since a project holds several files' worth, and its pinned plans. */
  projectBytes: 400 * 2 ** 20,
  unpackedBytes: 256 * 2 ** 20,
  yieldRows: 1_500_000,
  columns: 500,
} as const;
