/** What is harvested, earned and spent in a stretch of time. Money is not discounted. */
export interface Flows {
  finalCutM3: number;
  thinningM3: number;
  cutAreaHa: number;
  conesKg: number;
  timberIncome: number;
  coneIncome: number;
  cost: number;
}

export interface YearOutlook extends Flows {
  /** Standing after the year's cuts and thinnings. */
  stockM3: number;
  /** In those trees, in tonnes. */
  co2T: number;
}
