import type { Settings } from '../forest/settings';

export const spanText = (firstYear: number, yearCount: number): string =>
  yearCount > 1 ? `${firstYear}–${firstYear + yearCount - 1}` : String(firstYear);

/** In calendar years. */
export const periodLabel = ({ periodYears }: Settings, startYear: number, period: number): string =>
  spanText(startYear + (period - 1) * periodYears, periodYears);
