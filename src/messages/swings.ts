import { floorChanceOf, LEASE, shareReached } from '../forest/crop-swings';
import { DEFAULT_SETTINGS, type Settings } from '../forest/settings';
import { sumOf, type Outlook } from '../plan/outlook';
import { bilingual, type Voice } from './language';

export const swingTexts = bilingual(
  () => ({
    inTen: (count: number) =>
      count < 1
        ? 'fewer than 1 year in 10'
        : count > 9
          ? 'nearly every year'
          : `about ${count} ${count === 1 ? 'year' : 'years'} in 10`,
    floorMet: (kg: string, often: string, leanest: string) =>
      `Real crops swing, so the floor of ${kg} kg will be met in ${often}. In the leanest year the chance is ${leanest}.`,
    floorOfMean: (years: number, chance: string) =>
      `The mean of ${years} such years meets it with a chance of ${chance}.`,
    lease: (first: string, always: string) =>
      `A five-year lease can be promised ${first} kg a year on average from now, and ${always} kg at any time. Four such leases in five will get that.`,
    noSwing: 'The swing is set to 0, so every year is taken to bear its expected crop.',
    floorChance: 'Chance of the floor in the leanest year',
    floorChanceOver: (years: number) => `Chance of the floor in the leanest ${years} years`,
  }),
  () => ({
    inTen: (count: number) =>
      count < 1
        ? 'menos de 1 año de cada 10'
        : count > 9
          ? 'casi todos los años'
          : count === 1
            ? 'cerca de 1 año de cada 10'
            : `unos ${count} años de cada 10`,
    floorMet: (kg: string, often: string, leanest: string) =>
      `La piña es vecera, así que el mínimo de ${kg} kg se alcanzará ${often}. En el año más flojo la probabilidad es del ${leanest}.`,
    floorOfMean: (years: number, chance: string) =>
      `La media de ${years} años así lo alcanza con una probabilidad del ${chance}.`,
    lease: (first: string, always: string) =>
      `En un contrato de cinco años pueden prometerse ${first} kg anuales de media desde ahora, y ${always} kg en cualquier momento. Cuatro de cada cinco contratos los obtendrán.`,
    noSwing: 'La vecería está fijada en 0, así que se supone que cada año da su cosecha esperada.',
    floorChance: 'Probabilidad del mínimo en el año más flojo',
    floorChanceOver: (years: number) => `Probabilidad del mínimo en los ${years} años más flojos`,
  }),
);

/** A promise is rounded down, to two figures: the model knows no more. */
function promised(voice: Voice, kg: number): string {
  const step = 10 ** Math.max(0, Math.floor(Math.log10(Math.max(1, kg))) - 1);
  return voice.number(Math.floor(kg / step) * step);
}

/** How often the floor will really be met, and what a lease can count on. Nothing for a forest without cones. */
export function swingLines(voice: Voice, settings: Settings, { years, totals }: Outlook): string[] {
  const t = swingTexts(voice);
  const { coneFloor, coneSwing, coneFloorYears } = settings;
  if (totals.cones === 0) return [];
  if (coneSwing === 0) return [t.noSwing];
  const share = shareReached(LEASE.chance, coneSwing, LEASE.years);
  const first = years.slice(0, LEASE.years);
  const lease = t.lease(
    promised(voice, (share * sumOf(first, (year) => year.conesKg)) / first.length),
    promised(voice, share * totals.lowestCrop),
  );
  if (coneFloor === 0) return [lease];
  const often = sumOf(years, ({ conesKg }) => floorChanceOf(settings, conesKg, 1)) / years.length;
  return [
    t.floorMet(
      voice.number(coneFloor),
      t.inTen(Math.round(10 * often)),
      voice.percent(floorChanceOf(settings, totals.lowestCrop, 1), 0),
    ),
    ...(coneFloorYears > 1 ? [t.floorOfMean(coneFloorYears, voice.percent(totals.floorChance, 0))] : []),
    lease,
  ];
}

/** Whether to say that the cone price is far below the market's. */
export function undervaluesCones({ conePrice }: Settings, { totals }: Outlook): boolean {
  return conePrice === DEFAULT_SETTINGS.conePrice && totals.cones > 0;
}

export function floorChanceLabel(voice: Voice, years: number): string {
  const t = swingTexts(voice);
  return years > 1 ? t.floorChanceOver(years) : t.floorChance;
}
