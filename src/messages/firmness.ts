import { groupBy } from '../forest/group-by';
import type { Trial } from '../optimise/explain/firmness';
import { bilingual, type Voice } from './language';

export const firmnessTexts = bilingual(
  (v) => ({
    label: 'Advice',
    verdicts: { firm: 'Firm', close: 'Close call' },
    working: 'Working out how firm each stand’s silviculture is…',
    unknown: 'How firm the silvicultures are could not be worked out in the time limit.',
    summary: (firm: number, close: number, ha: string) =>
      `The silviculture is firm in ${v.number(firm)} ${firm === 1 ? 'stand' : 'stands'}, and a close call in ${v.number(close)} (${ha} ha).`,
    range: (less: string, more: string, low: string, high: string) =>
      `Tried with dense crops bearing from ${less} less to ${more} more against open ones, and cones at ${low} to ${high}\u00a0€/kg.`,
    floorLifted: 'Where that put the floor out of reach, it was lifted.',
    holds: 'This stand keeps its silviculture throughout.',
    takes: (name: string, when: string) => `It goes to ${name} ${when}.`,
    asAssumed: 'even on today’s assumptions, once stands may be split freely',
    everyChange: 'under every change tried',
    ifAny: (causes: readonly string[]) => `if ${causes.join(', or if ')}`,
    denseCrops: (more: boolean) => `dense crops bear ${more ? 'more' : 'less'}`,
    price: (price: string) => `cones fetch ${price}\u00a0€/kg`,
  }),
  (v) => ({
    label: 'Consejo',
    verdicts: { firm: 'Firme', close: 'Dudoso' },
    working: 'Calculando cuán firme es la selvicultura de cada rodal…',
    unknown: 'No se ha podido calcular en el tiempo límite cuán firmes son las selviculturas.',
    summary: (firm: number, close: number, ha: string) =>
      `La selvicultura es firme en ${v.number(firm)} ${firm === 1 ? 'rodal' : 'rodales'} y dudosa en ${v.number(close)} (${ha} ha).`,
    range: (less: string, more: string, low: string, high: string) =>
      `Se ha probado con masas densas que dan de un ${less} menos a un ${more} más frente a las claras, y con piña de ${low} a ${high}\u00a0€/kg.`,
    floorLifted: 'Donde eso dejaba el mínimo fuera de alcance, se ha quitado.',
    holds: 'Este rodal conserva su selvicultura en todos los casos.',
    takes: (name: string, when: string) => `Pasa a ${name} ${when}.`,
    asAssumed: 'incluso con los supuestos actuales, si los rodales pueden dividirse libremente',
    everyChange: 'con cualquiera de los cambios probados',
    ifAny: (causes: readonly string[]) => `si ${causes.join(', o si ')}`,
    denseCrops: (more: boolean) => `las masas densas dan ${more ? 'más' : 'menos'}`,
    price: (price: string) => `la piña vale ${price}\u00a0€/kg`,
  }),
);

export function rangeText(voice: Voice, trials: readonly Trial[]): string {
  const ends = (values: number[]) => [Math.min(...values), Math.max(...values)];
  const [factors, prices] = [ends(trials.map(({ factor }) => factor)), ends(trials.map(({ conePrice }) => conePrice))];
  return firmnessTexts(voice).range(
    voice.percent(1 - factors[0], 0),
    voice.percent(factors[1] - 1, 0),
    voice.fixed(prices[0], 2),
    voice.fixed(prices[1], 2),
  );
}

/** What the `dissents` among the trials have in common. An assumption is left unsaid where it makes no difference. */
function causeText(voice: Voice, dissents: readonly Trial[], trials: readonly Trial[]): string {
  const t = firmnessTexts(voice);
  if (dissents.some(({ factor }) => factor === 1)) return t.asAssumed;
  const corners = trials.filter(({ factor }) => factor !== 1);
  if (dissents.length === corners.length) return t.everyChange;
  const assumptions = [
    ({ factor }: Trial) => t.denseCrops(factor > 1),
    ({ conePrice }: Trial) => t.price(voice.fixed(conePrice, 2)),
  ];
  const causes = dissents.flatMap((trial) => {
    const enough = assumptions.filter((said) =>
      corners.every((other) => said(other) !== said(trial) || dissents.includes(other)),
    );
    return enough.length > 0 ? enough.map((said) => said(trial)) : voice.list(assumptions.map((said) => said(trial)));
  });
  return t.ifAny([...new Set(causes)]);
}

/** A sentence for each other silviculture that a stand takes in some trial. */
export function dissentText(voice: Voice, stand: number, dissents: readonly Trial[], trials: readonly Trial[]): string {
  return [...groupBy(dissents, ({ silvicultures }) => silvicultures?.[stand] ?? '')]
    .map(([name, some]) => firmnessTexts(voice).takes(name, causeText(voice, some, trials)))
    .join(' ');
}
