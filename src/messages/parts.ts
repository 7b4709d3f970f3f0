import { knownAreaHa, type Parcel } from '../forest/forest';
import { groupBy } from '../forest/group-by';
import type { PartedStand } from '../forest/parts';
import { speciesAmong, speciesOfStand } from '../forest/species';
import { bilingual, type Voice } from './language';
import { speciesText } from './species';

export const partedTexts = bilingual(
  () => ({
    inParts: (ha: string, count: number) => `${ha}\u00a0ha in ${count} parts`,
    leftOut: (what: string) => `${what} left out`,
    partsOf: (id: string) => `Parts of ${id}`,
  }),
  () => ({
    inParts: (ha: string, count: number) => `${ha}\u00a0ha en ${count} partes`,
    leftOut: (what: string) => `${what} fuera del plan`,
    partsOf: (id: string) => `Partes de ${id}`,
  }),
);

/** The stand's area, and the shares of it that are of each species or left out. */
export function partsText(voice: Voice, { areaHa, planned, leftOut }: PartedStand): string {
  const t = partedTexts(voice);
  const all = [...planned, ...leftOut];
  const isMixed = speciesAmong(all).length > 1;
  const sharesOf = (parts: readonly Parcel[]) =>
    [...groupBy(parts, speciesOfStand)].map(([species, own]) => {
      const share = voice.percent(knownAreaHa(own) / areaHa, 0);
      return isMixed ? `${speciesText(voice, species)} ${share}` : share;
    });
  const shares = [...(isMixed ? sharesOf(planned) : []), ...sharesOf(leftOut).map(t.leftOut)];
  return [t.inParts(voice.number(areaHa, 2), all.length), shares.join(', ')].filter(Boolean).join(': ');
}
