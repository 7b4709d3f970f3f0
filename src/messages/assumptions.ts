import { cutTime } from '../forest/horizon';
import { BALANCE_GOALS, DEFAULT_SETTINGS, GOALS, MAXIMISED_GOALS, type Settings } from '../forest/settings';
import { DEFAULT_SCHEDULES, type Schedule } from '../growth/schedules';
import type { ForestSource } from '../growth/source';
import type { Aim } from '../optimise/outcome';
import { bilingual, capitalised, type Voice } from './language';
import { settingTexts, type Provenance } from './settings';
import { operationText, ruleText, terms, totalText } from './terms';

/** The settings whose defaults are those of Pereira et al. 2015. */
const FROM_THE_PAPER: readonly (keyof Settings)[] = [
  'periods',
  'periodYears',
  'ageClasses',
  'ageClassYears',
  'minHarvestArea',
  'inventoryGoal',
  'allocation',
  'targets',
  'strictSlack',
];
const EXAMPLE_CONE_FLOOR = 140_000;

const same = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);

export function provenanceOf(settings: Settings, key: keyof Settings, synthetic: boolean): Provenance {
  if (key === 'coneFloor' && synthetic && settings.coneFloor === EXAMPLE_CONE_FLOOR) return 'paper';
  if (!same(settings[key], DEFAULT_SETTINGS[key])) return 'yours';
  return FROM_THE_PAPER.includes(key) ? 'paper' : 'ours';
}

export function scheduleProvenance(schedule: Schedule): Record<'work' | 'coneFactor', Provenance> {
  const usual = DEFAULT_SCHEDULES.find(({ silviculture }) => silviculture === schedule.silviculture);
  return {
    work: same([usual?.operations, usual?.thinning], [schedule.operations, schedule.thinning]) ? 'paper' : 'yours',
    coneFactor: usual?.coneFactor === schedule.coneFactor ? 'ours' : 'yours',
  };
}

export const assumptionTexts = bilingual(
  (v) => ({
    curves: 'Yield curves',
    ownCurves: 'Your own yield table',
    builtInCurves: 'Built-in stone pine model',
    growthCaveat:
      'The built-in model uses published equations for central Spain. Their coefficients were read from public implementations, not from the articles; the whole has not been checked against field measurements; and it is not the PINEA2 program that the paper used.',
    coneFactorCaveat:
      'The cone factors are a calibration, and the choice between T and PN hangs on them. Set them from your own harvest records.',
    syntheticCaveat: 'The example forest is synthetic: its stands and polygons are made up.',
    cropCaveat: 'Crops are expected values, in kg of cones. Real crops swing tenfold between years.',
    schedule: (name: string) => `Schedule ${name}`,
    coneFactor: (name: string) => `Cone factor ${name}`,
    work: (age: number, name: string, cost: number) => `age ${age}: ${name}, ${v.number(cost, 2)} €/ha`,
    thinTo: (trees: number) => `thinning to ${v.number(trees)} trees/ha`,
    goals: (lambda: number) => `Six goals in balance, λ = ${v.fixed(lambda, 2)}`,
    criterion: (name: string, strict: boolean) => `${name} alone${strict ? ', with the strict equalities' : ''}`,
  }),
  (v) => ({
    curves: 'Curvas de producción',
    ownCurves: 'Su propia tabla de producción',
    builtInCurves: 'Modelo de pino piñonero incorporado',
    growthCaveat:
      'El modelo incorporado usa ecuaciones publicadas para el centro de España. Sus coeficientes se tomaron de implementaciones públicas, no de los artículos; el conjunto no se ha contrastado con mediciones de campo; y no es el programa PINEA2 que usó el artículo.',
    coneFactorCaveat:
      'Los factores de piña son una calibración, y de ellos depende la elección entre T y PN. Ajústelos con sus propios registros de cosecha.',
    syntheticCaveat: 'El monte de ejemplo es sintético: sus rodales y polígonos son inventados.',
    cropCaveat:
      'Las cosechas son valores esperados, en kg de piña. Las reales varían hasta diez veces de un año a otro.',
    schedule: (name: string) => `Itinerario ${name}`,
    coneFactor: (name: string) => `Factor de piña ${name}`,
    work: (age: number, name: string, cost: number) => `${age} años: ${name}, ${v.number(cost, 2)} €/ha`,
    thinTo: (trees: number) => `clara hasta ${v.number(trees)} pies/ha`,
    goals: (lambda: number) => `Seis metas en equilibrio, λ = ${v.fixed(lambda, 2)}`,
    criterion: (name: string, strict: boolean) =>
      `Solo ${name.toLowerCase()}${strict ? ', con las igualdades estrictas' : ''}`,
  }),
);

export function aimText(voice: Voice, aim: Aim): string {
  const t = assumptionTexts(voice);
  return aim.kind === 'goals' ? t.goals(aim.lambda) : t.criterion(terms(voice).aims[aim.criterion], aim.strict);
}

export interface Assumption {
  readonly label: string;
  readonly value: string | number;
  readonly unit: string;
  readonly provenance: Provenance;
}

function settingValue(voice: Voice, settings: Settings, key: keyof Settings): string | number {
  const t = settingTexts(voice);
  const { aims, allocations } = terms(voice);
  const { weights, targets, rules, strictSlack } = settings;
  switch (key) {
    case 'discountRate':
    case 'gap':
      return Number((100 * settings[key]).toPrecision(12));
    case 'cutYear':
      return cutTime(settings, 1);
    case 'inventoryGoal':
      return t.inventoryGoals[settings[key]];
    case 'normalisation':
      return t.normalisations[settings[key]];
    case 'allocation':
      return allocations[settings[key]];
    case 'weights':
      return GOALS.map((goal) => `${aims[goal]} ${voice.number(weights[goal])}`).join('; ');
    case 'targets': {
      const own = MAXIMISED_GOALS.flatMap((goal) =>
        targets[goal] === undefined ? [] : [`${aims[goal]} ${totalText(voice, goal, targets[goal])}`],
      );
      return own.join('; ') || t.theIdeals;
    }
    case 'strictSlack':
      return (
        BALANCE_GOALS.filter((goal) => strictSlack[goal] > 0)
          .map((goal) => `${aims[goal]} ${totalText(voice, goal, strictSlack[goal])}`)
          .join('; ') || t.none
      );
    case 'rules':
      return rules.map((rule) => capitalised(ruleText(voice, rule))).join('; ') || t.none;
    default:
      return settings[key] ?? t.noLimit;
  }
}

function scheduleAssumptions(voice: Voice, schedule: Schedule): Assumption[] {
  const t = assumptionTexts(voice);
  const { silviculture, operations, thinning, coneFactor } = schedule;
  const provenance = scheduleProvenance(schedule);
  const work = [...operations, { ...thinning, name: t.thinTo(thinning.targetTreesHa) }]
    .sort((a, b) => a.age - b.age)
    .map(({ age, name, costHa }) => t.work(age, operationText(voice, name), costHa));
  return [
    { label: t.schedule(silviculture), value: work.join('; '), unit: '', provenance: provenance.work },
    { label: t.coneFactor(silviculture), value: coneFactor, unit: '', provenance: provenance.coneFactor },
  ];
}

/** Everything that a plan rests on, and whose figure each is. */
export function assumptionsOf(
  voice: Voice,
  source: ForestSource,
  settings: Settings,
  synthetic: boolean,
): Assumption[] {
  const t = assumptionTexts(voice);
  const ofSettings = (Object.keys(DEFAULT_SETTINGS) as (keyof Settings)[]).map((key): Assumption => {
    const { label, unit } = settingTexts(voice).settings[key];
    const value = settingValue(voice, settings, key);
    return {
      label,
      value,
      unit: typeof value === 'number' ? unit : '',
      provenance: provenanceOf(settings, key, synthetic),
    };
  });
  if (source.yields) return [...ofSettings, { label: t.curves, value: t.ownCurves, unit: '', provenance: 'yours' }];
  const schedules = source.growth.schedules.flatMap((schedule) => scheduleAssumptions(voice, schedule));
  return [...ofSettings, { label: t.curves, value: t.builtInCurves, unit: '', provenance: 'ours' }, ...schedules];
}

export function caveatsOf(voice: Voice, source: ForestSource, synthetic: boolean): string[] {
  const t = assumptionTexts(voice);
  return [
    ...(synthetic ? [t.syntheticCaveat] : []),
    t.cropCaveat,
    ...(source.yields ? [] : [t.growthCaveat, t.coneFactorCaveat]),
  ];
}
