import { agesOfClass, periodNumbers } from '../../../forest/horizon';
import type { Settings } from '../../../forest/settings';
import type { Voice } from '../../../messages/language';
import { periodLabel } from '../../../messages/years';
import type { TimedPiece } from '../../../plan/plan';
import { programmeYears } from '../../../plan/programme/jobs';
import { partTexts } from './text';

export const agesLabel = (youngest: number, oldest: number | null): string =>
  oldest === null ? `${youngest}+` : `${youngest}–${oldest}`;

export function ageClassLabels(settings: Settings): string[] {
  return Array.from({ length: settings.ageClasses }, (_, index) => agesLabel(...agesOfClass(settings, index + 1)));
}

export function periodLabels(settings: Settings, startYear: number): string[] {
  return periodNumbers(settings).map((period) => periodLabel(settings, startYear, period));
}

/** A cut that the programme has given a year shows that, and any other its period. */
export function cutsLabel(
  voice: Voice,
  settings: Settings,
  startYear: number,
  { cuts, cutTimes }: Pick<TimedPiece, 'cuts' | 'cutTimes'>,
): string {
  const labels = cuts.map((period, at) => {
    const time = cutTimes?.[at] ?? Infinity;
    return time < programmeYears(settings) ? String(startYear + time) : periodLabel(settings, startYear, period);
  });
  return labels.join(', ') || partTexts(voice).noCut;
}
