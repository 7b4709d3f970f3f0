import { MIXED } from '../forest/forest';
import { GOALS, isBalanceGoal } from '../forest/settings';
import type { Totals } from '../plan/outlook';
import { bilingual, type Voice } from './language';
import { totalFigure, totalText } from './terms';

export const verdictTexts = bilingual(
  () => ({
    against: (other: string, own: string) => `Against ${other}, ${own}`,
    gains: (list: string) => `gains ${list}`,
    givesUp: (list: string) => `gives up ${list}`,
    but: ', and ',
    nothingLost: ', and gives up nothing',
    alike: 'gives the same results to within a rounding error',
    changes: {
      npv: (amount: string) => `${amount} of net present value`,
      timber: (amount: string) => `${amount} of timber`,
      cones: (amount: string) => `${amount} of cones`,
      flow: (amount: string) => `${amount} in evenness of timber flow`,
      regulation: (amount: string) => `${amount} in balance of age classes`,
      inventory: (amount: string) => `${amount} in closeness to today’s stock`,
    },
  }),
  () => ({
    against: (other: string, own: string) => `Frente a ${other}, ${own}`,
    gains: (list: string) => `gana ${list}`,
    givesUp: (list: string) => `cede ${list}`,
    but: ', y ',
    nothingLost: ', y no cede nada',
    alike: 'da los mismos resultados salvo redondeos',
    changes: {
      npv: (amount: string) => `${amount} de valor actual neto`,
      timber: (amount: string) => `${amount} de madera`,
      cones: (amount: string) => `${amount} de piña`,
      flow: (amount: string) => `${amount} en regularidad del flujo de madera`,
      regulation: (amount: string) => `${amount} en equilibrio de clases de edad`,
      inventory: (amount: string) => `${amount} en cercanía a las existencias de hoy`,
    },
  }),
);

/** A sentence on what a plan gains and gives up against another, from their totals. */
export function verdictOf(voice: Voice, own: Totals, other: Totals, otherName: string, ownName = MIXED): string {
  const t = verdictTexts(voice);
  const changes = GOALS.flatMap((goal) => {
    const gain = (isBalanceGoal(goal) ? -1 : 1) * (own[goal] - other[goal]);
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
  return `${t.against(otherName, ownName)} ${ending}.`;
}
