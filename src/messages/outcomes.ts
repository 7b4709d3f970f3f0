import { gapOf, type PlanResult } from '../optimise/outcome';
import type { Warning, WarningDetails } from '../plan/warnings';
import { bilingual, word, type Voice, type Wording } from './language';
import { speciesText } from './species';

export const outcomeTexts = bilingual(
  () => ({
    infeasible: 'No plan exists',
    timeout: 'Time ran out',
    failed: 'The solver failed',
    refused: 'The inputs need correcting',
    timeoutAdvice: (seconds: string) =>
      `No plan was found in ${seconds} s, though one may exist. Raise the time limit, or ease the minimum cut area, the allocation or a rule.`,
    failedAdvice:
      'This says nothing about whether a plan exists, and your forest is unchanged. Try again; if it fails again, report the detail below.',
    searchFailed: 'The solver failed while it looked for a better plan. The plan shown is sound, and its gap is true.',
    classic: 'The classic plan, not optimised',
    best: 'Proven best',
    proven: (gap: string) => `Proven within ${gap} of the best`,
    unproven: (gap: string) => `Best plan found; a better one could gain up to ${gap}`,
    lateRise: 'Do not count on the late rise: each revision moves it on.',
  }),
  () => ({
    infeasible: 'No existe ningún plan',
    timeout: 'Se agotó el tiempo',
    failed: 'El optimizador ha fallado',
    refused: 'Hay que corregir los datos',
    timeoutAdvice: (seconds: string) =>
      `No se encontró ningún plan en ${seconds} s, aunque puede existir. Aumente el tiempo límite o relaje la superficie mínima de corta, el reparto o una regla.`,
    failedAdvice:
      'Esto no dice nada sobre si existe un plan, y su monte no ha cambiado. Vuelva a intentarlo; si falla de nuevo, comunique el detalle siguiente.',
    searchFailed:
      'El optimizador falló mientras buscaba un plan mejor. El plan mostrado es válido, y su margen es cierto.',
    classic: 'Plan clásico, sin optimizar',
    best: 'Óptimo demostrado',
    proven: (gap: string) => `A menos de un ${gap} del óptimo`,
    unproven: (gap: string) => `Mejor plan hallado; otro podría mejorarlo hasta un ${gap}`,
    lateRise: 'No cuente con la subida final: cada revisión la aleja.',
  }),
);

/** The gap is rounded up, so that it never claims more than was proved. */
export function proofText(voice: Voice, solved: PlanResult): string {
  const t = outcomeTexts(voice);
  if (solved.status === 'classic') return t.classic;
  const gap = gapOf(solved);
  if (gap === 0) return t.best;
  const text = voice.percent(Math.ceil(gap * 1e4) / 1e4, 2);
  return solved.status === 'optimal' ? t.proven(text) : t.unproven(text);
}

export const warningTexts = bilingual<Wording<WarningDetails>>(
  (v) => ({
    requirementsUnmet: ({ unmet, rules }) => {
      const names = {
        'cone floor': 'the cone floor',
        rule: `${rules.length === 1 ? 'rule' : 'rules'} ${v.list(rules)}`,
        'minimum area': 'the minimum cut area',
        allocation: 'the allocation',
        strict: 'the strict equalities',
      };
      return `This plan does not keep ${v.list(unmet.map((one) => names[one]))}.`;
    },
    stockRunDown: ({ initialM3, endM3, valued }) =>
      `This plan ends with ${v.percent(1 - endM3 / initialM3, 0)} less stock than today (${v.fixed(endM3)} m³ against ${v.fixed(initialM3)} m³). ${valued ? 'What is left standing is valued, and cutting it pays better. Only' : 'Nothing after the horizon is valued, so only'} the stock goal or a rule on standing stock guards against running the forest down.`,
    speciesRunDown: ({ species, initialM3, endM3 }) =>
      `The forest’s stock holds up, but that of ${speciesText(v, species)} ends ${v.percent(1 - endM3 / initialM3, 0)} lower than today (${v.fixed(endM3)} m³ against ${v.fixed(initialM3)} m³). A rule on standing stock for that species guards against it.`,
    landWorthless: ({ areaHa, meanPerHa }) =>
      `At these prices a new crop never repays its costs on ${v.number(areaHa, 1)} ha, where bare land is worth ${v.money(meanPerHa)} a hectare. The value after the horizon then rewards putting cuts off. Check the prices, costs and rate.`,
    youngSitesFelled: ({ sites }) =>
      `The forest is young on site ${v.list(sites)}. The stock goal counts growth as a miss, so it favours felling back to today’s small stock. Counting only shortfalls (“at-least”) avoids that.`,
    standsOverOpening: ({ stands, maxOpeningHa }) =>
      `${stands.length === 1 ? `Stand ${stands[0]} is` : `Stands ${v.list(stands)} are each`} larger than the largest opening of ${v.number(maxOpeningHa)} ha. The rule keeps other openings away, but lets such a stand be cut at once. Divide it in the register if it must not be.`,
    standsUnmapped: ({ stands }) =>
      `There is no polygon for ${v.list(stands)}, so the neighbours rule does not hold there. Add the missing polygons, or list every stand’s neighbours in a column.`,
  }),
  (v) => ({
    requirementsUnmet: ({ unmet, rules }) => {
      const names = {
        'cone floor': 'el mínimo de piña',
        rule: `${rules.length === 1 ? 'la regla' : 'las reglas'} ${v.list(rules)}`,
        'minimum area': 'la superficie mínima de corta',
        allocation: 'el reparto',
        strict: 'las igualdades estrictas',
      };
      return `Este plan no cumple ${v.list(unmet.map((one) => names[one]))}.`;
    },
    stockRunDown: ({ initialM3, endM3, valued }) =>
      `Este plan termina con un ${v.percent(1 - endM3 / initialM3, 0)} menos de existencias que hoy (${v.fixed(endM3)} m³ frente a ${v.fixed(initialM3)} m³). ${valued ? 'Lo que queda en pie se valora, y cortarlo renta más. Solo' : 'Nada se valora tras el horizonte, así que solo'} la meta de existencias o una regla sobre ellas evita descapitalizar el monte.`,
    speciesRunDown: ({ species, initialM3, endM3 }) =>
      `Las existencias del monte se mantienen, pero las de ${speciesText(v, species)} terminan un ${v.percent(1 - endM3 / initialM3, 0)} por debajo de las de hoy (${v.fixed(endM3)} m³ frente a ${v.fixed(initialM3)} m³). Una regla sobre las existencias de esa especie lo evita.`,
    landWorthless: ({ areaHa, meanPerHa }) =>
      `Con estos precios una masa nueva nunca cubre sus costes en ${v.number(areaHa, 1)} ha, donde el suelo vale ${v.money(meanPerHa)} por hectárea. El valor tras el horizonte premia entonces aplazar las cortas. Revise los precios, los costes y la tasa.`,
    youngSitesFelled: ({ sites }) =>
      `El monte es joven en la calidad ${v.list(sites)}. La meta de existencias cuenta el crecimiento como desvío, y favorece cortar hasta volver a las pocas existencias de hoy. Contar solo los déficits lo evita.`,
    standsOverOpening: ({ stands, maxOpeningHa }) =>
      `${stands.length === 1 ? `El rodal ${stands[0]} supera por sí solo` : `Los rodales ${v.list(stands)} superan por sí solos`} el claro máximo de ${v.number(maxOpeningHa)} ha. La regla aleja los demás claros, pero deja cortar un rodal así de una vez. Divídalo en el estado de rodales si no debe ser así.`,
    standsUnmapped: ({ stands }) =>
      `No hay polígono de ${v.list(stands)}, así que allí no se aplica la regla de colindancia. Añada los polígonos que faltan o indique en una columna los vecinos de cada rodal.`,
  }),
);

export const warningText = (voice: Voice, warning: Warning): string => word(warningTexts(voice), warning);
