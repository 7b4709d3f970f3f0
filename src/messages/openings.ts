import { greenUpOf, largestOpening, type Landscape } from '../plan/openings';
import { bilingual, type Voice } from './language';
import { periodLabel } from './years';

export const openingTexts = bilingual(
  (v) => ({
    largest: (ha: string, years: string, ids: readonly string[], cutHa: string) =>
      `The largest opening is ${ha}\u00a0ha, in ${years}: ${ids.length === 1 ? 'stand' : 'stands'} ${v.list(ids)}, of which ${cutHa}\u00a0ha are cut then.`,
    meaning: (years: number) =>
      `An opening is touching stands with a crop under ${years} years old, each counted whole.`,
    unknown: (ids: readonly string[]) =>
      `The neighbours column names ${v.list(ids)}, which no stand has as its id, so an opening may be larger.`,
    open: 'Opening',
    neighbour: 'Neighbour',
    neighbours: (ids: readonly string[]) => (ids.length > 0 ? `Neighbours: ${v.list(ids)}.` : 'It has no neighbours.'),
    show: 'Show it',
    limit: 'Set a limit',
    leftOut: 'They leave out the neighbours rule too.',
  }),
  (v) => ({
    largest: (ha: string, years: string, ids: readonly string[], cutHa: string) =>
      `El mayor claro es de ${ha}\u00a0ha, en ${years}: ${ids.length === 1 ? 'rodal' : 'rodales'} ${v.list(ids)}, de los que se cortan entonces ${cutHa}\u00a0ha.`,
    meaning: (years: number) =>
      `Un claro son rodales contiguos con una masa de menos de ${years} años, contados enteros.`,
    unknown: (ids: readonly string[]) =>
      `La columna de vecinos nombra ${v.list(ids)}, que no es el código de ningún rodal, así que un claro puede ser mayor.`,
    open: 'Claro',
    neighbour: 'Colindante',
    neighbours: (ids: readonly string[]) =>
      ids.length > 0 ? `Colinda con ${v.list(ids)}.` : 'No colinda con ningún rodal.',
    show: 'Verlo',
    limit: 'Poner un límite',
    leftOut: 'Tampoco tienen en cuenta la regla de colindancia.',
  }),
);

/** The plan's largest opening in words, with its period. `unknown` are the listed neighbours that are no stand. */
export function largestOpeningText(
  voice: Voice,
  landscape: Landscape,
  startYear: number,
  unknown: readonly string[] = [],
) {
  const t = openingTexts(voice);
  const opening = largestOpening(landscape);
  if (!opening) return undefined;
  const { period, stands, areaHa, cutHa } = opening;
  const ids = stands.map((stand) => landscape.stands[stand].id);
  const years = periodLabel(landscape.settings, startYear, period);
  const largest = t.largest(voice.number(areaHa, 1), years, ids, voice.number(cutHa, 1));
  return {
    period,
    text: [largest, t.meaning(greenUpOf(landscape.settings)), ...(unknown.length > 0 ? [t.unknown(unknown)] : [])].join(
      ' ',
    ),
  };
}
