import { bilingual } from '../../messages/language';

export const planTexts = bilingual(
  (v) => ({
    title: 'Plan',
    welcomeTitle: 'Which stands to grow for timber, which for pine nuts, and when to cut each',
    welcome:
      'Below is a century’s plan for a synthetic example forest. Choose a scenario and move the slider to see what each choice gains and gives up. For your own forest you need only each stand’s area, age and site. Nothing leaves this browser.',
    loadForest: 'Load your forest',
    readGuide: 'Read the guide',
    preview: 'Preview: the minimum cut area, the allocation and any neighbours rule are not applied yet.',
    interim: 'The best plan so far. A better one may yet be found.',
    stale: 'These results belong to older inputs.',
    useAtLeast: 'Count only shortfalls',
    perHectare: (value: string) => `${value} per hectare`,
    perYear: (value: string) => `${value} a year`,
    lowestYear: (value: string) => `Lowest year: ${value}`,
    land: 'Land by silviculture',
    firstPeriod: (years: string) => `What to do in ${years}`,
    fell: (ha: string, m3: string, count: number) =>
      `Make final cuts on ${ha} ha in ${count === 1 ? 'one stand' : `${v.number(count)} stands`}, for ${m3} m³:`,
    fellFirst: (ha: string, m3: string, count: number) =>
      `Begin the shelterwood on ${ha} ha in ${count === 1 ? 'one stand' : `${v.number(count)} stands`}, for ${m3} m³:`,
    afterHorizon: (money: string) => `; ${money} of the total follows the horizon`,
    lookAt: 'Look at',
    wholeForest: 'Whole forest',
    block: (name: string) => `Block ${name}`,
    blockNote: (ha: string) =>
      `This block’s ${ha} ha in the whole forest’s plan. The goals and the cone floor are the whole forest’s.`,
    fellNothing: 'Make no final cuts.',
    thin: (m3: string) => `Thin ${m3} m³.`,
    gather: (kg: string) => `Expect ${kg} kg of cones a year.`,
    earn: (money: string) => `Net income: ${money} a year.`,
    yearByYear: 'See it year by year',
    choicesUnmet: 'Some of your choices for it are not kept.',
    flowEven: (m3: string) => `Every period has ${m3}\u00a0m³.`,
    flowRange: (low: string, lowYears: string, high: string, highYears: string) =>
      `Lowest: ${low}\u00a0m³ in ${lowYears}. Highest: ${high}\u00a0m³ in ${highYears}.`,
    classesEven: (ha: string) => `Every class ends with its share, ${ha}\u00a0ha.`,
    furthestClass: (ages: string, end: string, ideal: string) =>
      `Furthest from its share of ${ideal}\u00a0ha: ages ${ages}, which end with ${end}\u00a0ha.`,
    stockKept: 'Every site keeps its stock.',
    furthestSite: (site: string, end: string, today: string) =>
      `Furthest from its stock today: site ${site}, which goes from ${today} to ${end}\u00a0m³.`,
    leanest: (kg: string, year: number, overFloor?: string) =>
      `Lowest: ${kg}\u00a0kg in ${year}${overFloor ? `, ${overFloor} above the floor` : ''}. Real years swing widely.`,
    hold: (tolerance: string) => `Make it a rule: ±${tolerance}`,
    held: (tolerance: string) => `Rule: ±${tolerance} · lift it`,
    pickStand: 'Pick a stand',
    pickStandHelp: 'Click one on the map or in the table, to see here what happens on it, why, and what else could.',
    andMore: (count: number) => `and ${v.number(count)} more`,
    pin: 'Pin this plan…',
    goals: 'How far each goal is missed',
    goalsNote:
      'Shortfalls are shares of the most that this scenario can give; the others, of its timber, its area and today’s stock.',
    met: 'Met',
    dropped: 'weight 0',
    paperTerms: {
      npv: 'Net present value',
      timber: 'Total harvest',
      cones: 'Pine-nut yield',
      flow: 'Volume control',
      regulation: 'Area control',
      inventory: 'Ending forest inventory',
    },
    inPaper: (term: string) => `In the paper: ${term.toLowerCase()}`,
    totals: 'All eight criteria',
    byStand: 'Plan by stand',
    byStandNote:
      'A split stand has a row for each piece. The years are the calendar’s; the programme refines the first ten.',
    area: 'Area (ha)',
    age: 'Age',
    share: 'Of stand',
    finalCuts: 'Final cuts',
  }),
  (v) => ({
    title: 'Plan',
    welcomeTitle: 'Qué rodales dedicar a madera, cuáles a piñón y cuándo cortar cada uno',
    welcome:
      'Abajo tiene el plan a cien años de un monte de ejemplo sintético. Elija un escenario y mueva el deslizador para ver qué gana y qué cede cada opción. Para su monte basta la superficie, la edad y la calidad de cada rodal. Nada sale de este navegador.',
    loadForest: 'Cargar su monte',
    readGuide: 'Leer la guía',
    preview: 'Vista previa: aún no se aplican la superficie mínima de corta, el reparto ni la regla de colindancia.',
    interim: 'El mejor plan hasta ahora. Aún puede aparecer uno mejor.',
    stale: 'Estos resultados corresponden a datos anteriores.',
    useAtLeast: 'Contar solo los déficits',
    perHectare: (value: string) => `${value} por hectárea`,
    perYear: (value: string) => `${value} al año`,
    lowestYear: (value: string) => `Peor año: ${value}`,
    land: 'Superficie por selvicultura',
    firstPeriod: (years: string) => `Qué hacer en ${years}`,
    fell: (ha: string, m3: string, count: number) =>
      `Hacer cortas finales en ${ha} ha de ${count === 1 ? 'un rodal' : `${v.number(count)} rodales`}, con ${m3} m³:`,
    fellFirst: (ha: string, m3: string, count: number) =>
      `Iniciar el aclareo sucesivo en ${ha} ha de ${count === 1 ? 'un rodal' : `${v.number(count)} rodales`}, con ${m3} m³:`,
    afterHorizon: (money: string) => `; ${money} del total son posteriores al horizonte`,
    lookAt: 'Ver',
    wholeForest: 'Todo el monte',
    block: (name: string) => `Cuartel ${name}`,
    blockNote: (ha: string) =>
      `Las ${ha} ha de este cuartel en el plan de todo el monte. Las metas y el mínimo de piña son los de todo el monte.`,
    fellNothing: 'No hacer cortas finales.',
    thin: (m3: string) => `Extraer ${m3} m³ en claras.`,
    gather: (kg: string) => `Se esperan ${kg} kg de piña al año.`,
    earn: (money: string) => `Ingreso neto: ${money} al año.`,
    yearByYear: 'Verlo año a año',
    choicesUnmet: 'No se cumple algo de lo que usted le ha pedido.',
    flowEven: (m3: string) => `Cada periodo tiene ${m3}\u00a0m³.`,
    flowRange: (low: string, lowYears: string, high: string, highYears: string) =>
      `Mínimo: ${low}\u00a0m³ en ${lowYears}. Máximo: ${high}\u00a0m³ en ${highYears}.`,
    classesEven: (ha: string) => `Cada clase termina con su parte, ${ha}\u00a0ha.`,
    furthestClass: (ages: string, end: string, ideal: string) =>
      `La más alejada de su parte, ${ideal}\u00a0ha, es la de ${ages} años, que termina con ${end}\u00a0ha.`,
    stockKept: 'Cada calidad mantiene sus existencias.',
    furthestSite: (site: string, end: string, today: string) =>
      `La más alejada de sus existencias de hoy es la calidad ${site}, que pasa de ${today} a ${end}\u00a0m³.`,
    leanest: (kg: string, year: number, overFloor?: string) =>
      `La menor: ${kg}\u00a0kg en ${year}${overFloor ? `, un ${overFloor} sobre el mínimo` : ''}. Los años reales oscilan mucho.`,
    hold: (tolerance: string) => `Hacerlo regla: ±${tolerance}`,
    held: (tolerance: string) => `Regla: ±${tolerance} · quitarla`,
    pickStand: 'Elija un rodal',
    pickStandHelp:
      'Pulse uno en el mapa o en la tabla para ver aquí qué se hace en él, por qué y qué más podría hacerse.',
    andMore: (count: number) => `y ${v.number(count)} más`,
    pin: 'Fijar este plan…',
    goals: 'Cuánto falta para cada meta',
    goalsNote:
      'Los déficits son proporción de lo máximo que da este escenario; los demás, de su madera, su superficie y las existencias de hoy.',
    met: 'Cumplida',
    dropped: 'peso 0',
    paperTerms: {
      npv: 'Valor actual neto',
      timber: 'Volumen total cortado',
      cones: 'Producción de piñón',
      flow: 'Control por volumen',
      regulation: 'Control por superficie',
      inventory: 'Inventario final',
    },
    inPaper: (term: string) => `En el artículo: ${term.toLowerCase()}`,
    totals: 'Los ocho criterios',
    byStand: 'Plan por rodal',
    byStandNote:
      'Un rodal dividido tiene una fila por parte. Los años son los del calendario; el programa afina los diez primeros.',
    area: 'Sup. (ha)',
    age: 'Edad',
    share: 'Parte',
    finalCuts: 'Cortas finales',
  }),
);
