import { MIXED } from '../forest/forest';
import {
  GREEN_UP_YEARS,
  type Criterion,
  type EndingRule,
  type MeasureRule,
  type Rule,
  type RuleMeasure,
  type Settings,
} from '../forest/settings';
import { TOTALS, type Outlook, type Total } from '../plan/outlook';
import { bilingual, type Voice } from './language';
import { speciesText } from './species';

export type ShownTotal = Total | 'npvEnd';

/** The rows of a table of totals. The third part of the NPV has one only where some plan counts it. */
export function totalsShown(outlooks: readonly (Outlook | undefined)[]): readonly ShownTotal[] {
  const all: readonly ShownTotal[] = TOTALS;
  return outlooks.some((outlook) => outlook?.totals.npvEnd) ? all.toSpliced(all.indexOf('npv'), 0, 'npvEnd') : all;
}

export const TOTAL_UNITS: Record<ShownTotal, string> = {
  npvEnd: '€',
  npvTimber: '€',
  npvCones: '€',
  npv: '€',
  timber: 'm³',
  cones: 'kg',
  flow: 'm³',
  regulation: 'ha',
  inventory: 'm³',
  lowestCrop: 'kg',
};

export const MEASURE_UNITS: Record<RuleMeasure, string> = { volume: 'm³', cutArea: 'ha', stock: 'm³' };

interface Terms {
  /** The quantity, as a row of results. */
  readonly totals: Record<ShownTotal, string>;
  readonly meanStock: string;
  readonly meanCo2: string;
  /** The same as something to aim for. */
  readonly aims: Record<Criterion, string>;
  readonly measures: Record<RuleMeasure, string>;
  readonly allocations: Record<Settings['allocation'], string>;
  /** By the names that the paper gives the scenarios. */
  readonly scenarios: ReadonlyMap<string, string>;
  /** By the names that the engine and the default schedules use. */
  readonly operations: ReadonlyMap<string, string>;
  readonly flowRule: (measure: string, tolerance: string, relativeTo: 'previous' | 'first') => string;
  readonly boundRule: (measure: string, limits: string, periods: string | undefined) => string;
  readonly neighboursRule: (ha: string | undefined, years: number) => string;
  readonly endingRule: Record<EndingRule['goal'], (tolerance: string) => string>;
  readonly block: (name: string) => string;
  readonly inBlocks: (rule: string, blocks: string, count: number) => string;
  readonly ofSpecies: (rule: string, species: string, count: number) => string;
  readonly atLeast: string;
  readonly atMost: string;
}

export const terms = bilingual<Terms>(
  () => ({
    totals: {
      npvTimber: 'Present value of timber, less costs',
      npvCones: 'Present value of cones',
      npvEnd: 'Present value of what follows the horizon',
      npv: 'Net present value',
      timber: 'Timber harvested',
      cones: 'Cones harvested',
      flow: 'Swings in timber flow',
      regulation: 'Age-class imbalance',
      inventory: 'Miss on ending stock',
      lowestCrop: 'Lowest yearly cone crop',
    },
    meanStock: 'Mean standing stock',
    meanCo2: 'Mean CO₂ held',
    aims: {
      npvTimber: 'Value of timber',
      npvCones: 'Value of cones',
      npv: 'Net present value',
      timber: 'Timber volume',
      cones: 'Cone crop',
      flow: 'Even timber flow',
      regulation: 'Equal age classes',
      inventory: 'Stock kept',
    },
    measures: { volume: 'timber harvested', cutArea: 'area of final cuts', stock: 'standing stock' },
    allocations: {
      split: 'Stands may be split',
      'one-silviculture': 'One silviculture per stand',
      'whole-stand': 'Whole stands only',
    },
    scenarios: new Map([
      ['T', 'Timber'],
      ['PN', 'Pine nuts'],
      [MIXED, 'Mixed'],
    ]),
    operations: new Map(),
    flowRule: (measure, tolerance, relativeTo) => `${measure} within ±${tolerance} of the ${relativeTo} period`,
    boundRule: (measure, limits, periods) =>
      `${measure} ${limits} in ${periods ? `period ${periods}` : 'every period'}`,
    neighboursRule: (ha, years) =>
      ha
        ? `no opening of several stands over ${ha}\u00a0ha, a stand being open for ${years} years`
        : `no final cut beside a crop under ${years} years old`,
    endingRule: {
      regulation: (tolerance) => `each age class ends within ${tolerance} of its share`,
      inventory: (tolerance) => `each site’s ending stock misses today’s by at most ${tolerance}`,
    },
    block: (name) => `Block ${name}`,
    inBlocks: (rule, blocks, count) => `${rule}, in ${count === 1 ? 'block' : 'each of blocks'} ${blocks}`,
    ofSpecies: (rule, species, count) => `${rule}, for ${count === 1 ? '' : 'each of '}${species}`,
    atLeast: 'at least',
    atMost: 'at most',
  }),
  () => ({
    totals: {
      npvTimber: 'Valor actual de la madera, menos costes',
      npvCones: 'Valor actual de la piña',
      npvEnd: 'Valor actual de lo que sigue al horizonte',
      npv: 'Valor actual neto',
      timber: 'Madera cortada',
      cones: 'Piña cosechada',
      flow: 'Altibajos en el flujo de madera',
      regulation: 'Desequilibrio de clases de edad',
      inventory: 'Desvío de las existencias finales',
      lowestCrop: 'Menor cosecha anual de piña',
    },
    meanStock: 'Existencias medias en pie',
    meanCo2: 'CO₂ medio almacenado',
    aims: {
      npvTimber: 'Valor de la madera',
      npvCones: 'Valor de la piña',
      npv: 'Valor actual neto',
      timber: 'Volumen de madera',
      cones: 'Cosecha de piña',
      flow: 'Flujo regular de madera',
      regulation: 'Clases de edad iguales',
      inventory: 'Existencias mantenidas',
    },
    measures: { volume: 'madera cortada', cutArea: 'superficie de cortas finales', stock: 'existencias en pie' },
    allocations: {
      split: 'Los rodales pueden dividirse',
      'one-silviculture': 'Una selvicultura por rodal',
      'whole-stand': 'Solo rodales enteros',
    },
    scenarios: new Map([
      ['T', 'Madera'],
      ['PN', 'Piñón'],
      [MIXED, 'Mixto'],
    ]),
    operations: new Map([
      ['final cut', 'corta final'],
      ['removal cut', 'corta aclaratoria'],
      ['thinning', 'clara'],
      ['loss', 'pérdida'],
      ['tending', 'cuidados culturales'],
      ['cone harvest', 'recogida de piña'],
      ['fencing', 'cerramiento'],
      ['pre-commercial thinning', 'clareo'],
      ['commercial thinning', 'clara'],
      ['pruning', 'poda'],
      ['fence removal', 'retirada del cerramiento'],
      ['pruning and fence removal', 'poda y retirada del cerramiento'],
    ]),
    flowRule: (measure, tolerance, relativeTo) =>
      `${measure} a ±${tolerance} del ${relativeTo === 'first' ? 'primer periodo' : 'periodo anterior'}`,
    boundRule: (measure, limits, periods) =>
      `${measure} de ${limits} en ${periods ? `el periodo ${periods}` : 'cada periodo'}`,
    neighboursRule: (ha, years) =>
      ha
        ? `ningún claro de varios rodales mayor de ${ha}\u00a0ha, contando como claro una masa de menos de ${years} años`
        : `ninguna corta final junto a una masa de menos de ${years} años`,
    endingRule: {
      regulation: (tolerance) => `cada clase de edad termina a menos de un ${tolerance} de su parte`,
      inventory: (tolerance) =>
        `las existencias finales de cada calidad se desvían de las de hoy como mucho un ${tolerance}`,
    },
    block: (name) => `Cuartel ${name}`,
    inBlocks: (rule, blocks, count) =>
      `${rule}, en ${count === 1 ? 'el cuartel' : 'cada uno de los cuarteles'} ${blocks}`,
    ofSpecies: (rule, species, count) => `${rule}, para ${species}${count === 1 ? '' : ' por separado'}`,
    atLeast: 'al menos',
    atMost: 'como mucho',
  }),
);

/** With its unit, and rounded to what a forester would quote. */
export function totalText(voice: Voice, total: ShownTotal, value: number): string {
  return `${totalFigure(voice, total, value)}\u00a0${TOTAL_UNITS[total]}`;
}

export function totalFigure(voice: Voice, total: ShownTotal, value: number): string {
  return voice.fixed(value, total === 'regulation' ? 1 : 0);
}

/** "PN · Pine nuts", or just the name for a user's own silviculture. */
export function scenarioText(voice: Voice, scenario: string): string {
  const meaning = terms(voice).scenarios.get(scenario);
  return meaning ? `${scenario} · ${meaning}` : scenario;
}

/** Our own names are translated; a user's are left as they are. */
export function operationText(voice: Voice, operation: string): string {
  return operation
    .split(', ')
    .map((name) => terms(voice).operations.get(name) ?? name)
    .join(', ');
}

function demandText(voice: Voice, rule: MeasureRule): string {
  const t = terms(voice);
  const measure = t.measures[rule.measure];
  if (rule.rule === 'flow') return t.flowRule(measure, voice.percent(rule.tolerance), rule.relativeTo);
  const limit = (words: string, value?: number) =>
    value === undefined ? [] : [`${words} ${voice.number(value)}\u00a0${MEASURE_UNITS[rule.measure]}`];
  const periods = rule.periods && voice.ranges(rule.periods.toSorted((a, b) => a - b));
  return t.boundRule(measure, voice.list([...limit(t.atLeast, rule.min), ...limit(t.atMost, rule.max)]), periods);
}

export function ruleText(voice: Voice, rule: Rule): string {
  if (rule.rule === 'neighbours') {
    const { maxOpeningHa, greenUpYears = GREEN_UP_YEARS } = rule;
    return terms(voice).neighboursRule(maxOpeningHa > 0 ? voice.number(maxOpeningHa) : undefined, greenUpYears);
  }
  if (rule.rule === 'ending') return terms(voice).endingRule[rule.goal](voice.percent(rule.tolerance));
  const { blocks, species } = rule;
  const names = species?.map((name) => speciesText(voice, name));
  const demand = names
    ? terms(voice).ofSpecies(demandText(voice, rule), voice.list(names), names.length)
    : demandText(voice, rule);
  return blocks ? terms(voice).inBlocks(demand, voice.list(blocks), blocks.length) : demand;
}
