import type { Stand } from '../forest/forest';
import type { Settings } from '../forest/settings';
import { groupsAmong, speciesAmong } from '../forest/species';
import { classicRotation } from '../optimise/classic';
import type { Outlook } from '../plan/outlook';
import { bilingual, type Voice } from './language';
import { groupText } from './species';
import { verdictOf } from './verdict';

export const classicTexts = bilingual(
  (v) => ({
    aim: 'The classic method: equal areas, the oldest first',
    name: (silviculture: string) => `Classic ${silviculture}`,
    inSentence: (silviculture: string) => `the classic ${silviculture} plan`,
    method: (rotations: string) =>
      `The classic plan is what a forester would do without an optimiser: it regenerates the same area in every period, the oldest crops first, on a rotation of ${rotations}.`,
    rotation: (years: number, of?: string) => `${years}\u00a0years${of ? ` for ${of}` : ''}`,
    regenerates: (years: string, ownHa: number, classicHa: number) =>
      `In ${years} this plan regenerates ${v.fixed(ownHa)}\u00a0ha, and the classic method ${v.fixed(classicHa)}.`,
  }),
  (v) => ({
    aim: 'Método clásico: superficies iguales, lo más viejo primero',
    name: (silviculture: string) => `Clásico ${silviculture}`,
    inSentence: (silviculture: string) => `un plan clásico ${silviculture}`,
    method: (rotations: string) =>
      `El plan clásico es lo que haría un forestal sin optimizador: regenera la misma superficie en cada periodo, empezando por las masas más viejas, con un turno de ${rotations}.`,
    rotation: (years: number, of?: string) => `${years}\u00a0años${of ? ` para ${of}` : ''}`,
    regenerates: (years: string, ownHa: number, classicHa: number) =>
      `En ${years} este plan regenera ${v.fixed(ownHa)}\u00a0ha, y el método clásico ${v.fixed(classicHa)}.`,
  }),
);

interface Named {
  readonly name: string;
  readonly outlook: Outlook;
}

/** What a plan gains and gives up against the classic one; and, to be fair about why, what each regenerates in `firstYears`. */
export function againstClassicText(voice: Voice, own: Named, classic: Named, firstYears: string): string {
  const t = classicTexts(voice);
  return [
    verdictOf(voice, own.outlook.totals, classic.outlook.totals, t.inSentence(classic.name), own.name),
    t.regenerates(firstYears, own.outlook.periods[0].cutAreaHa, classic.outlook.periods[0].cutAreaHa),
  ].join(' ');
}

/** Each group of species has a rotation of its own. */
export function classicMethodText(voice: Voice, settings: Settings, stands: readonly Stand[]): string {
  const t = classicTexts(voice);
  const [groups, species] = [groupsAmong(settings, stands), speciesAmong(stands)];
  const nameOf = (group: string) => (groups.length > 1 ? groupText(voice, group, settings, species) : undefined);
  return t.method(voice.list(groups.map((group) => t.rotation(classicRotation(settings, group), nameOf(group)))));
}
