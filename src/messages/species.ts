import type { SpeciesNoteDetails } from '../forest/register-faults';
import { isListed, UNLISTED, type Listing } from '../forest/species';
import { MARITIME_PINE, STONE_PINE } from '../forest/species-names';
import { speciesApart, type Outlook, type SpeciesOutlook } from '../plan/outlook';
import { seesawIn, stockOf } from '../plan/warnings';
import { bilingual, capitalised, type Voice, type Wording } from './language';

export const speciesTexts = bilingual(
  (v) => ({
    names: new Map([
      [STONE_PINE, 'stone pine'],
      [MARITIME_PINE, 'maritime pine'],
      ['Pinus halepensis', 'Aleppo pine'],
      ['Quercus ilex', 'holm oak'],
      ['Quercus suber', 'cork oak'],
      ['?', 'unnamed species'],
    ]),
    numbered: (code: string) => `species ${code}`,
    unlisted: 'the other species',
    several: 'several species',
    species: 'Species',
    all: 'All species',
    bySpecies: 'By species',
    seesaw: (name: string, lowM3: number, highM3: number) =>
      `The total hides wide swings: the harvest of ${name} runs from ${v.fixed(lowM3)} to ${v.fixed(highM3)}\u00a0m³ a period.`,
    swingMore: 'The species swing far more.',
    steadied: (share: string) => `A rule can hold each species within ${share} of its last period.`,
  }),
  (v) => ({
    names: new Map([
      [STONE_PINE, 'pino piñonero'],
      [MARITIME_PINE, 'pino negral'],
      ['Pinus halepensis', 'pino carrasco'],
      ['Quercus ilex', 'encina'],
      ['Quercus suber', 'alcornoque'],
      ['?', 'especie sin nombre'],
    ]),
    numbered: (code: string) => `especie ${code}`,
    unlisted: 'las demás especies',
    several: 'varias especies',
    species: 'Especie',
    all: 'Todas las especies',
    bySpecies: 'Por especie',
    seesaw: (name: string, lowM3: number, highM3: number) =>
      `El total oculta grandes altibajos: las cortas de ${name} van de ${v.fixed(lowM3)} a ${v.fixed(highM3)}\u00a0m³ por periodo.`,
    swingMore: 'Las especies oscilan mucho más.',
    steadied: (share: string) => `Una regla puede mantener cada especie a menos de un ${share} de su periodo anterior.`,
  }),
);

/** Within a sentence: the common name of a few, and else the one that the species has in files. */
export function speciesText(voice: Voice, name: string): string {
  const t = speciesTexts(voice);
  return t.names.get(name) ?? (/^\d+$/.test(name) ? t.numbered(name) : name);
}

export const speciesLabel = (voice: Voice, name: string): string => capitalised(speciesText(voice, name));

/** Within a sentence. The unlisted stands go by their species while those are few. `all` are the forest's species. */
export function groupText(voice: Voice, group: string, listing: Listing, all: readonly string[]): string {
  if (group !== UNLISTED) return speciesText(voice, group);
  const unlisted = all.filter((name) => !isListed(listing, name));
  return unlisted.length > 2
    ? speciesTexts(voice).unlisted
    : voice.list(unlisted.map((name) => speciesText(voice, name)));
}

export const speciesNoteTexts = bilingual<Wording<SpeciesNoteDetails>>(
  (v) => ({
    speciesPlanned: ({ species, areaHa, model }) =>
      `${speciesLabel(v, species)} is planned too, on ${v.number(areaHa, 1)}\u00a0ha, with ${model ? 'its own built-in model' : 'your yield table'}.`,
    speciesLeftOut: ({ species, areaHa, lacking }) =>
      `There is no built-in model and no curve for ${v.list(species.map((name) => speciesText(v, name)))}, so ${v.number(areaHa, 1)}\u00a0ha are left out. A yield table beside the built-in models brings them in${lacking > 0 ? `, once they have an age and a site (stands that lack one: ${v.number(lacking)})` : ''}.`,
    maritimeUnlisted: ({ areaHa }) =>
      `Maritime pine, on ${v.number(areaHa, 1)}\u00a0ha, has a built-in model, but is planned only if the settings list it.`,
    listedButAbsent: ({ species }) =>
      `The settings list ${speciesText(v, species)}, and no planned stand is of that species.`,
  }),
  (v) => ({
    speciesPlanned: ({ species, areaHa, model }) =>
      `También se planifica ${speciesText(v, species)}, en ${v.number(areaHa, 1)}\u00a0ha, con ${model ? 'su propio modelo incorporado' : 'su tabla de producción'}.`,
    speciesLeftOut: ({ species, areaHa, lacking }) =>
      `No hay modelo incorporado ni curva para ${v.list(species.map((name) => speciesText(v, name)))}, así que quedan fuera ${v.number(areaHa, 1)}\u00a0ha. Entran con una tabla de producción junto a los modelos incorporados${lacking > 0 ? `, cuando tengan edad y calidad (rodales a los que les falta: ${v.number(lacking)})` : ''}.`,
    maritimeUnlisted: ({ areaHa }) =>
      `El pino negral, en ${v.number(areaHa, 1)}\u00a0ha, tiene modelo incorporado, pero solo se planifica si figura en los supuestos.`,
    listedButAbsent: ({ species }) =>
      `En los supuestos figura ${speciesText(v, species)}, y ningún rodal planificado es de esa especie.`,
  }),
);

const figureTexts = bilingual(
  () => ({
    area: 'Area',
    npv: 'Net present value',
    timber: 'Timber felled',
    flow: 'Swings in its flow',
    today: 'Stock today',
    end: 'Stock at the end',
  }),
  () => ({
    area: 'Superficie',
    npv: 'Valor actual neto',
    timber: 'Madera cortada',
    flow: 'Altibajos de su flujo',
    today: 'Existencias hoy',
    end: 'Existencias al final',
  }),
);

/** What a manager asks of each species, wherever they are set side by side. */
export function speciesFigures(voice: Voice) {
  const t = figureTexts(voice);
  const figure = (label: string, unit: string, value: (own: SpeciesOutlook) => number) => ({ label, unit, value });
  return [
    figure(t.area, 'ha', ({ areaHa }) => areaHa),
    figure(t.npv, '€', ({ totals }) => totals.npv),
    figure(t.timber, 'm³', ({ totals }) => totals.timber),
    figure(t.flow, 'm³', ({ totals }) => totals.flow),
    figure(t.today, 'm³', (own) => stockOf(own).initialM3),
    figure(t.end, 'm³', (own) => stockOf(own).endM3),
  ];
}

/** To follow a silviculture that stone pine does not have, whose letter tells a reader nothing. Else empty. */
export function growersText(voice: Voice, outlook: Outlook, silviculture: string): string {
  const growers = speciesApart(outlook)
    .filter(({ silvicultures }) => silvicultures.some(({ name, areaHa }) => name === silviculture && areaHa > 0))
    .map(({ name }) => name);
  if (growers.length === 0 || growers.includes(STONE_PINE)) return '';
  return ` (${growers.length > 1 ? speciesTexts(voice).several : speciesText(voice, growers[0])})`;
}

/** None unless there is one. */
export function seesawLines(voice: Voice, outlook: Outlook): string[] {
  const found = seesawIn(outlook);
  return found ? [speciesTexts(voice).seesaw(speciesText(voice, found.species), found.lowM3, found.highM3)] : [];
}
