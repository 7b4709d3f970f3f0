import { GOALS, isBalanceGoal } from '../../../forest/settings';
import type { Voice } from '../../../messages/language';
import { totalFigure, totalText } from '../../../messages/terms';
import type { Totals } from '../../../plan/outlook';
import { compareTexts } from './text';

/** A sentence on what the mixed scenario gains and gives up against another, from their totals. */
export function verdictOf(voice: Voice, mixed: Totals, other: Totals, otherName: string): string {
  const t = compareTexts(voice);
  const changes = GOALS.flatMap((goal) => {
    const gain = (isBalanceGoal(goal) ? -1 : 1) * (mixed[goal] - other[goal]);
    if (totalFigure(voice, goal, gain) === totalFigure(voice, goal, 0)) return [];
    const amount = t.changes[goal](totalText(voice, goal, Math.abs(gain)));
    const share = isBalanceGoal(goal) || other[goal] <= 0 ? '' : ` (${voice.percent(Math.abs(gain) / other[goal])})`;
    return [{ gain, text: amount + share }];
  });
  const [gains, losses] = [1, -1].map((sign) =>
    voice.list(changes.filter(({ gain }) => sign * gain > 0).map(({ text }) => text)),
  );
  const ending = gains
    ? t.gains(gains) + (losses ? t.but + t.givesUp(losses) : t.nothingLost)
    : losses
      ? t.givesUp(losses)
      : t.alike;
  return `${t.against(otherName)} ${ending}.`;
}
