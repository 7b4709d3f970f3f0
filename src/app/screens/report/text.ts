import { bilingual } from '../../../messages/language';

export const reportTexts = bilingual(
  () => ({
    print: 'Print, or save as PDF',
    back: 'Back to the plan',
    kicker: 'Annex to the management plan',
    title: (name: string) => `Harvest plan: ${name}`,
    scope: (forest: string, years: string, date: string) =>
      `${forest}. Horizon ${years}. Prepared with Pinea Planner on ${date}.`,
    claim:
      'This annex gives the result of a planning model under the assumptions listed at its end. It is not a management plan, a felling licence or a field inventory, and it does not say where within a split stand each cut falls.',
    summary: 'Summary',
    solver: (proof: string) =>
      `Solver: ${proof.toLowerCase()}. The plan was recomputed from its areas and meets every constraint.`,
    yearlyCut: 'Average yearly cut',
    yearlyCutText: (first: string, years: string, all: string, perHa: string) =>
      `${first} m³ a year in ${years}, and ${all} m³ a year over the whole horizon (${perHa} m³ per hectare and year), thinnings included.`,
    perYear: 'Per year (m³)',
    kinds: {
      'final cut': 'Final cuts',
      'removal cut': 'Later shelterwood entries',
      thinning: 'Thinnings',
      tending: 'Other work',
    },
    speciesCuts: 'Allowable cut by species',
    mapOfSpecies: 'Stands by species',
    blockCuts: 'Allowable cut by block',
    yearlyIn: (years: string) => `m³ a year in ${years}`,
    yearlyOverAll: 'm³ a year over the whole horizon',
    allBlocks: 'All blocks',
    blockAges: 'Age classes by block (ha)',
    total: 'Total',
    ageClasses: 'Age classes: today, at the end and ideal',
    cones: 'Cone outlook',
    conesText: (mean: string, lowest: string, year: number) =>
      `The expected crop averages ${mean} kg a year. Its lowest is ${lowest} kg, in ${year}.`,
    cash: 'Cash flow',
    bySilviculture: 'Stands by silviculture',
    byFirstCut: 'Stands by the period of their first final cut',
    oddities: 'Figures to check in the field',
    assumptions: 'Assumptions',
    source: 'Model: Pereira, Prieto, Calama and Diaz-Balteiro (2015), Silva Fennica 49(3), article 1226.',
    classic: 'It was recomputed from its areas, and keeps the rotations and the locks.',
    revisedIn: (year: number) => `A revision replaced it from ${year}.`,
    progressNote:
      'Planned work is in the year that it was due, and work done in its own. A question mark is work whose figure is not on record.',
    timberRises: 'The harvest rises in the plan’s last periods, because nothing is planned after them.',
  }),
  () => ({
    print: 'Imprimir o guardar en PDF',
    back: 'Volver al plan',
    kicker: 'Anexo al proyecto de ordenación',
    title: (name: string) => `Plan de cortas: ${name}`,
    scope: (forest: string, years: string, date: string) =>
      `${forest}. Horizonte ${years}. Elaborado con Pinea Planner el ${date}.`,
    claim:
      'Este anexo recoge el resultado de un modelo de planificación bajo los supuestos que figuran al final. No es un proyecto de ordenación, una licencia de corta ni un inventario de campo, y no dice en qué parte de un rodal dividido cae cada corta.',
    summary: 'Resumen',
    solver: (proof: string) =>
      `Optimizador: ${proof.toLowerCase()}. El plan se ha recalculado a partir de sus superficies y cumple todas las restricciones.`,
    yearlyCut: 'Posibilidad media anual',
    yearlyCutText: (first: string, years: string, all: string, perHa: string) =>
      `${first} m³ al año en ${years}, y ${all} m³ al año en todo el horizonte (${perHa} m³ por hectárea y año), claras incluidas.`,
    perYear: 'Al año (m³)',
    kinds: {
      'final cut': 'Cortas finales',
      'removal cut': 'Cortas aclaratorias',
      thinning: 'Claras',
      tending: 'Otros trabajos',
    },
    speciesCuts: 'Posibilidad por especie',
    mapOfSpecies: 'Rodales por especie',
    blockCuts: 'Posibilidad por cuartel',
    yearlyIn: (years: string) => `m³ al año en ${years}`,
    yearlyOverAll: 'm³ al año en todo el horizonte',
    allBlocks: 'Todos los cuarteles',
    blockAges: 'Clases de edad por cuartel (ha)',
    total: 'Suma',
    ageClasses: 'Clases de edad: hoy, al final e ideales',
    cones: 'Previsión de piña',
    conesText: (mean: string, lowest: string, year: number) =>
      `La cosecha esperada promedia ${mean} kg al año. La menor es de ${lowest} kg, en ${year}.`,
    cash: 'Flujo de caja',
    bySilviculture: 'Rodales por selvicultura',
    byFirstCut: 'Rodales por periodo de su primera corta final',
    oddities: 'Cifras que conviene comprobar en campo',
    assumptions: 'Supuestos',
    source: 'Modelo: Pereira, Prieto, Calama y Diaz-Balteiro (2015), Silva Fennica 49(3), artículo 1226.',
    classic: 'Se ha recalculado a partir de sus superficies, y respeta los turnos y los bloqueos.',
    revisedIn: (year: number) => `Una revisión lo sustituyó desde ${year}.`,
    progressNote:
      'Lo previsto va en el año en que tocaba, y lo hecho en el suyo. Una interrogación es un trabajo cuya cifra no consta.',
    timberRises: 'Las cortas suben en los últimos periodos del plan porque nada se planifica después de ellos.',
  }),
);
