import { agesOfClass, cutTime, periodNumbers, yearsOfPeriod } from '../../../forest/horizon';
import type { Settings } from '../../../forest/settings';
import type { Voice } from '../../../messages/language';
import type { Piece } from '../../../plan/plan';
import { partTexts } from './text';

export function ageClassLabels(settings: Settings): string[] {
  return Array.from({ length: settings.ageClasses }, (_, index) => {
    const [youngest, oldest] = agesOfClass(settings, index + 1);
    return oldest === null ? `${youngest}+` : `${youngest}–${oldest}`;
  });
}

/** In calendar years. */
export function periodLabel(settings: Settings, startYear: number, period: number): string {
  const [first, last] = yearsOfPeriod(settings, period).map((year) => startYear + year - 1);
  return first === last ? String(first) : `${first}–${last}`;
}

export function periodLabels(settings: Settings, startYear: number): string[] {
  return periodNumbers(settings).map((period) => periodLabel(settings, startYear, period));
}

export function cutsLabel(voice: Voice, settings: Settings, startYear: number, cuts: Piece['cuts']): string {
  const t = partTexts(voice);
  return cuts.map((period) => t.cut(period, startYear + cutTime(settings, period))).join(', ') || t.noCut;
}
