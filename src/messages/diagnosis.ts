import type { Change, Remedy, Requirement } from '../forest/remedy';
import { hasNeighboursRule, isMeasureRule, type BalanceGoal, type Rule, type Settings } from '../forest/settings';
import { UNLISTED } from '../forest/species';
import type { FloorLimit } from '../optimise/outcome';
import { settingsOfSpecies } from '../plan/stand-settings';
import { bilingual, capitalised, type Voice } from './language';
import { speciesText } from './species';
import { MEASURE_UNITS, ruleText, terms, TOTAL_UNITS } from './terms';

export const diagnosisTexts = bilingual(
  () => ({
    floorLimit: (asked: string, highest: string, years: string, several: boolean) =>
      `The cone floor of ${asked} kg is out of reach. The highest floor is ${highest} kg, limited by ${several ? 'years' : 'year'} ${years} of the plan.`,
    conflictOfOne: 'This cannot be met, whatever else is eased:',
    conflictOfSeveral: 'These cannot all be met at once:',
    remedies: 'The least change that gives a plan:',
    remediesToChoose: 'Any one of these changes gives a plan:',
    unexplained:
      'The constraints cannot all be met. The search for the cause did not finish; solve again, with a longer time limit if need be.',
    coneFloor: (kg: string) => `an expected cone crop of at least ${kg} kg in every year`,
    minRotation: (years: string) => `no final cut before age ${years}`,
    maxRotation: (years: string) => `no crop left to grow past age ${years}`,
    minHarvestArea: (ha: string) => `no final cut smaller than ${ha} ha`,
    locks: (stands: string) => `the locks on ${stands}`,
    rule: (number: number, text: string) => `rule ${number}: ${text}`,
    clashing: (rule: string, stands: string) => `${rule}; the stands that clash are ${stands}`,
    withoutNeighbours: 'That figure leaves out the neighbours rule.',
    strict: {
      flow: 'the same timber harvest in every period',
      regulation: 'the same area in every age class at the end',
      inventory: 'the same stock at the end as today on every site',
    },
    giveOrTake: (amount: string) => `, give or take ${amount}`,
    setFloor: (kg: string) => `lower the cone floor to ${kg} kg`,
    coneFloorWithChance: (kg: string, chance: string, years: number) =>
      `a cone crop of at least ${kg} kg ${years > 1 ? `a year over ${years} years` : 'in a year'}, with a chance of ${chance}`,
    setChance: (chance: string) => `ask for the floor with a chance of ${chance}`,
    liftChance: 'put the floor on the expected crop',
    setFloorYears: (years: string) => `put the floor on the mean of ${years} years`,
    setMinRotation: (years: string) => `allow final cuts from age ${years}`,
    setMaxRotation: (years: string) => `let crops grow to age ${years}`,
    liftMaxRotation: 'let crops grow to any age',
    setMinHarvestArea: (ha: string) => `lower the minimum cut area to ${ha} ha`,
    setAllocation: (name: string) => `change the allocation to “${name}”`,
    unlock: (stands: string) => `lift the locks on ${stands}`,
    setRule: {
      tolerance: (number: number, to: string) => `widen rule ${number} to ±${to}`,
      min: (number: number, to: string) => `lower the minimum of rule ${number} to ${to}`,
      max: (number: number, to: string) => `raise the maximum of rule ${number} to ${to}`,
      maxOpeningHa: (number: number, to: string) => `allow openings of up to ${to} in rule ${number}`,
    },
    liftRule: {
      tolerance: (number: number) => `drop rule ${number}`,
      min: (number: number) => `drop the minimum of rule ${number}`,
      max: (number: number) => `drop the maximum of rule ${number}`,
      maxOpeningHa: (number: number) => `drop rule ${number}`,
    },
    setSlack: {
      flow: (amount: string) => `let the harvest swing between periods by ${amount} in all`,
      regulation: (amount: string) => `let the age classes miss equal areas by ${amount} in all`,
      inventory: (amount: string) => `let the ending stock differ from today’s by ${amount} in all`,
    },
  }),
  () => ({
    floorLimit: (asked: string, highest: string, years: string, several: boolean) =>
      `El mínimo de piña de ${asked} kg es inalcanzable. El mínimo más alto posible es ${highest} kg, limitado por ${several ? 'los años' : 'el año'} ${years} del plan.`,
    conflictOfOne: 'Esto no se puede cumplir, aunque se relaje todo lo demás:',
    conflictOfSeveral: 'No se puede cumplir todo esto a la vez:',
    remedies: 'El menor cambio que da un plan:',
    remediesToChoose: 'Cualquiera de estos cambios da un plan:',
    unexplained:
      'No se pueden cumplir todas las restricciones. La búsqueda de la causa no terminó; vuelva a calcular, con más tiempo si hace falta.',
    coneFloor: (kg: string) => `una cosecha esperada de al menos ${kg} kg de piña cada año`,
    minRotation: (years: string) => `ninguna corta final antes de los ${years} años`,
    maxRotation: (years: string) => `ninguna masa de más de ${years} años`,
    minHarvestArea: (ha: string) => `ninguna corta final de menos de ${ha} ha`,
    locks: (stands: string) => `los bloqueos de ${stands}`,
    rule: (number: number, text: string) => `regla ${number}: ${text}`,
    clashing: (rule: string, stands: string) => `${rule}; los rodales que chocan son ${stands}`,
    withoutNeighbours: 'Esa cifra no tiene en cuenta la regla de colindancia.',
    strict: {
      flow: 'la misma madera cortada en cada periodo',
      regulation: 'la misma superficie en cada clase de edad al final',
      inventory: 'las mismas existencias al final que hoy en cada calidad',
    },
    giveOrTake: (amount: string) => `, con un margen de ${amount}`,
    setFloor: (kg: string) => `bajar el mínimo de piña a ${kg} kg`,
    coneFloorWithChance: (kg: string, chance: string, years: number) =>
      `una cosecha de al menos ${kg} kg de piña ${years > 1 ? `anuales en ${years} años` : 'en un año'}, con una probabilidad del ${chance}`,
    setChance: (chance: string) => `pedir el mínimo con una probabilidad del ${chance}`,
    liftChance: 'aplicar el mínimo a la cosecha esperada',
    setFloorYears: (years: string) => `aplicar el mínimo a la media de ${years} años`,
    setMinRotation: (years: string) => `permitir cortas finales desde los ${years} años`,
    setMaxRotation: (years: string) => `dejar crecer las masas hasta los ${years} años`,
    liftMaxRotation: 'dejar crecer las masas sin límite de edad',
    setMinHarvestArea: (ha: string) => `bajar la superficie mínima de corta a ${ha} ha`,
    setAllocation: (name: string) => `cambiar el reparto a «${name}»`,
    unlock: (stands: string) => `quitar los bloqueos de ${stands}`,
    setRule: {
      tolerance: (number: number, to: string) => `ampliar la regla ${number} a ±${to}`,
      min: (number: number, to: string) => `bajar el mínimo de la regla ${number} a ${to}`,
      max: (number: number, to: string) => `subir el máximo de la regla ${number} a ${to}`,
      maxOpeningHa: (number: number, to: string) => `admitir claros de hasta ${to} en la regla ${number}`,
    },
    liftRule: {
      tolerance: (number: number) => `quitar la regla ${number}`,
      min: (number: number) => `quitar el mínimo de la regla ${number}`,
      max: (number: number) => `quitar el máximo de la regla ${number}`,
      maxOpeningHa: (number: number) => `quitar la regla ${number}`,
    },
    setSlack: {
      flow: (amount: string) => `dejar que las cortas varíen entre periodos ${amount} en total`,
      regulation: (amount: string) => `dejar que las clases de edad se aparten de la igualdad ${amount} en total`,
      inventory: (amount: string) => `dejar que las existencias finales difieran de las de hoy ${amount} en total`,
    },
  }),
);

const slackText = (voice: Voice, goal: BalanceGoal, slack: number) =>
  `${voice.number(slack)}\u00a0${TOTAL_UNITS[goal]}`;

const forSpecies = (voice: Voice, text: string, species?: string) =>
  species === undefined ? text : `${text} (${speciesText(voice, species)})`;

function partOf(rule: Rule, part: string): Rule {
  return rule.rule !== 'bound' ? rule : { ...rule, [part === 'min' ? 'max' : 'min']: undefined };
}

export function floorLimitText(voice: Voice, { highestKg, limitingYears }: FloorLimit, settings: Settings): string {
  const [asked, highest] = [voice.number(settings.coneFloor), voice.fixed(Math.floor(highestKg + 1e-6))];
  const t = diagnosisTexts(voice);
  const limit = t.floorLimit(asked, highest, voice.ranges(limitingYears), limitingYears.length > 1);
  return hasNeighboursRule(settings) ? `${limit} ${t.withoutNeighbours}` : limit;
}

export function requirementText(voice: Voice, requirement: Requirement, settings: Settings): string {
  const t = diagnosisTexts(voice);
  switch (requirement.kind) {
    case 'coneFloor': {
      const { coneFloorChance: chance, coneFloorYears: years } = settings;
      const kg = voice.number(settings.coneFloor);
      return chance === null ? t.coneFloor(kg) : t.coneFloorWithChance(kg, voice.percent(chance), years);
    }
    case 'minHarvestArea':
      return t.minHarvestArea(voice.number(settings.minHarvestArea));
    case 'minRotation':
    case 'maxRotation': {
      const { kind, species } = requirement;
      const years = settingsOfSpecies(settings, species ?? UNLISTED)[kind] ?? 0;
      return forSpecies(voice, t[kind](voice.number(years)), species);
    }
    case 'allocation':
      return terms(voice).allocations[settings.allocation].toLowerCase();
    case 'locks':
      return t.locks(voice.list(requirement.stands));
    case 'rule': {
      const { rule, part } = requirement;
      const text = t.rule(rule + 1, ruleText(voice, partOf(settings.rules[rule], part)));
      return part === 'maxOpeningHa' && requirement.stands ? t.clashing(text, voice.list(requirement.stands)) : text;
    }
    case 'strict': {
      const slack = settings.strictSlack[requirement.goal];
      return t.strict[requirement.goal] + (slack > 0 ? t.giveOrTake(slackText(voice, requirement.goal, slack)) : '');
    }
  }
}

function changeText(voice: Voice, change: Change, settings: Settings): string {
  const t = diagnosisTexts(voice);
  if (change.kind === 'allocation') return t.setAllocation(terms(voice).allocations[change.to]);
  const to = voice.number(change.to ?? 0);
  switch (change.kind) {
    case 'coneFloor':
      return t.setFloor(to);
    case 'coneFloorChance':
      return change.to === null ? t.liftChance : t.setChance(voice.percent(change.to));
    case 'coneFloorYears':
      return t.setFloorYears(to);
    case 'minRotation':
      return forSpecies(voice, t.setMinRotation(to), change.species);
    case 'maxRotation':
      return forSpecies(voice, change.to === null ? t.liftMaxRotation : t.setMaxRotation(to), change.species);
    case 'minHarvestArea':
      return t.setMinHarvestArea(to);
    case 'locks':
      return t.unlock(voice.list(change.stands));
    case 'strict':
      return t.setSlack[change.goal](slackText(voice, change.goal, change.to ?? 0));
    case 'rule': {
      if (change.to === null) return t.liftRule[change.part](change.rule + 1);
      const rule = settings.rules[change.rule];
      const amount = `${to}\u00a0${isMeasureRule(rule) ? MEASURE_UNITS[rule.measure] : 'ha'}`;
      return t.setRule[change.part](change.rule + 1, change.part === 'tolerance' ? voice.percent(change.to) : amount);
    }
  }
}

export function remedyText(voice: Voice, remedy: Remedy, settings: Settings): string {
  return capitalised(voice.list(remedy.map((change) => changeText(voice, change, settings))));
}
