import {
  MARITIME_ASSUMPTIONS,
  MARITIME_KEYS,
  maritimeSettingsOf,
  STONE_PINE_KEYS,
  type GrowthSettings,
  type MaritimeKey,
  type StonePineSettings,
} from '../forest/growth-settings';
import { cutTime } from '../forest/horizon';
import {
  BALANCE_GOALS,
  DEFAULT_SETTINGS,
  GOALS,
  hasNeighboursRule,
  MAXIMISED_GOALS,
  SHELTERWOOD_PRESET,
  SPECIES_KEYS,
  type Settings,
  type ShelterwoodEntry,
  type SpeciesEntry,
  type SpeciesKey,
} from '../forest/settings';
import { MARITIME_ENTRY } from '../forest/species';
import { MARITIME_PINE } from '../forest/species-names';
import type { AcceptedRecords } from '../growth/calibration';
import { DEFAULT_CONE_POINTS, type ConePoint } from '../growth/cone-factor';
import { MARITIME_MODEL, modelsInUse, usesModels, type SpeciesModel } from '../growth/models';
import { DEFAULT_SCHEDULES, type Schedule } from '../growth/schedules';
import type { ForestSource } from '../growth/source';
import type { Aim } from '../optimise/outcome';
import { settingsOfSpecies } from '../plan/stand-settings';
import { classicTexts } from './classic';
import { growthProvenance, growthTexts } from './growth';
import { bilingual, capitalised, type Voice } from './language';
import { maritimeTexts } from './maritime';
import { priceTexts } from './prices';
import { settingTexts, type Provenance } from './settings';
import { speciesLabel } from './species';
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
  'coneFloorChance',
  'coneFloorYears',
  'shelterwood',
  'endValue',
];
const EXAMPLE_CONE_FLOOR = 140_000;

/** What a project of format 1 or 2 has if its owner never touched the factors. */
const MIGRATED_DEFAULT_POINTS = [
  { treesHa: 100, factor: 1 },
  { treesHa: 225, factor: 0.6 },
];

const same = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);

/** What a project knows of where its figures came from. */
export interface Origins {
  readonly synthetic?: boolean;
  readonly coneRecords?: AcceptedRecords | null;
}

/** Whether a setting is not as a new project has it, be the figure the user's own or a preset of ours. */
export function isChanged(settings: Settings, key: keyof Settings): boolean {
  return !same(settings[key], DEFAULT_SETTINGS[key]);
}

export function provenanceOf(
  settings: Settings,
  key: keyof Settings,
  { synthetic, coneRecords }: Origins = {},
): Provenance {
  if (key === 'coneFloor' && synthetic && settings.coneFloor === EXAMPLE_CONE_FLOOR) return 'paper';
  if ((key === 'coneLevel' || key === 'coneSwing') && coneRecords?.[key] === settings[key]) return 'records';
  if (key === 'shelterwood' && same(settings[key], SHELTERWOOD_PRESET)) return 'ours';
  if (isChanged(settings, key)) return 'yours';
  return FROM_THE_PAPER.includes(key) ? 'paper' : 'ours';
}

export function scheduleProvenance(schedule: Schedule): Provenance {
  const usual = DEFAULT_SCHEDULES.find(({ silviculture }) => silviculture === schedule.silviculture);
  return same([usual?.operations, usual?.thinning], [schedule.operations, schedule.thinning]) ? 'paper' : 'yours';
}

export function conePointsProvenance(points: readonly ConePoint[]): Provenance {
  return same(points, DEFAULT_CONE_POINTS) || same(points, MIGRATED_DEFAULT_POINTS) ? 'ours' : 'yours';
}

export const assumptionTexts = bilingual(
  (v) => ({
    curves: 'Yield curves',
    yearUnit: { one: 'year', many: 'years' },
    ownCurves: 'Your own yield table',
    builtInCurves: 'Built-in stone pine model',
    coneFactorCaveat:
      'The choice between T and PN hangs on the cone factors by density. They are an assumption, which harvest records do not set.',
    syntheticCaveat: 'The example forest is synthetic: its stands and polygons are made up.',
    cropCaveat:
      'Crops are expected values, in kg of cones. The chances take years to be independent and the whole forest to swing together, and leave out any error in the level of the crop.',
    shelterwoodCaveat:
      'The growth of the old trees between entries and their shade on the new crop are both left out, and regeneration is taken to succeed at once.',
    neighboursCaveat:
      'The plan keeps the neighbours rule; the ideals that its goals are measured from leave it out. A split stand counts whole in an opening, and land outside the plan does not count.',
    entry: ({ after, volume, cones }: ShelterwoodEntry) =>
      `${v.percent(volume)} ${after === 0 ? 'at the cut' : `after ${v.number(after)} years`}${cones > 0 ? `, leaving ${v.percent(cones)} of the cones` : ''}`,
    schedule: (name: string) => `Schedule ${name}`,
    coneFactors: 'Cone factors by density',
    atDensity: (trees: number) => `at ${v.number(trees)} trees/ha`,
    standFactors: 'Stands with a cone factor of their own',
    work: (age: number, name: string, cost: number) => `age ${age}: ${name}, ${v.number(cost, 2)} €/ha`,
    thinTo: (trees: number) => `thinning to ${v.number(trees)} trees/ha`,
    goals: (lambda: number) => `Six goals in balance, λ = ${v.fixed(lambda, 2)}`,
    criterion: (name: string, strict: boolean) => `${name} alone${strict ? ', with the strict equalities' : ''}`,
  }),
  (v) => ({
    curves: 'Curvas de producción',
    yearUnit: { one: 'año', many: 'años' },
    ownCurves: 'Su propia tabla de producción',
    builtInCurves: 'Modelo de pino piñonero incorporado',
    coneFactorCaveat:
      'La elección entre T y PN depende de los factores de piña por densidad. Son un supuesto, que los registros de cosecha no fijan.',
    syntheticCaveat: 'El monte de ejemplo es sintético: sus rodales y polígonos son inventados.',
    cropCaveat:
      'Las cosechas son valores esperados, en kg de piña. Las probabilidades suponen años independientes y que todo el monte oscila a la vez, y no incluyen el error en el nivel de cosecha.',
    shelterwoodCaveat:
      'No se cuentan el crecimiento de los árboles viejos entre cortas ni su sombra sobre la nueva masa, y se supone que la regeneración se logra de inmediato.',
    neighboursCaveat:
      'El plan cumple la regla de colindancia; los ideales con que se miden sus metas no la tienen en cuenta. Un rodal dividido cuenta entero en un claro, y el terreno ajeno al plan no cuenta.',
    entry: ({ after, volume, cones }: ShelterwoodEntry) =>
      `${v.percent(volume)} ${after === 0 ? 'al empezar' : `a los ${v.number(after)} años`}${cones > 0 ? `, y queda el ${v.percent(cones)} de la piña` : ''}`,
    schedule: (name: string) => `Itinerario ${name}`,
    coneFactors: 'Factores de piña por densidad',
    atDensity: (trees: number) => `con ${v.number(trees)} pies/ha`,
    standFactors: 'Rodales con factor de piña propio',
    work: (age: number, name: string, cost: number) => `${age} años: ${name}, ${v.number(cost, 2)} €/ha`,
    thinTo: (trees: number) => `clara hasta ${v.number(trees)} pies/ha`,
    goals: (lambda: number) => `Seis metas en equilibrio, λ = ${v.fixed(lambda, 2)}`,
    criterion: (name: string, strict: boolean) =>
      `Solo ${name.toLowerCase()}${strict ? ', con las igualdades estrictas' : ''}`,
  }),
);

export function aimText(voice: Voice, aim: Aim): string {
  const t = assumptionTexts(voice);
  if (aim.kind === 'classic') return classicTexts(voice).aim;
  return aim.kind === 'goals' ? t.goals(aim.lambda) : t.criterion(terms(voice).aims[aim.criterion], aim.strict);
}

export interface Assumption {
  readonly label: string;
  readonly value: string | number;
  readonly unit: string;
  readonly provenance: Provenance;
}

function settingValue(voice: Voice, settings: Settings, key: Exclude<keyof Settings, 'species'>): string | number {
  const t = settingTexts(voice);
  const { aims, allocations } = terms(voice);
  const { weights, targets, rules, strictSlack } = settings;
  switch (key) {
    case 'discountRate':
    case 'gap':
      return Number((100 * settings[key]).toPrecision(12));
    case 'coneFloorChance':
      return settings[key] === null ? t.noChance : Number((100 * settings[key]).toPrecision(12));
    case 'cutYear':
      return cutTime(settings, 1);
    case 'inventoryGoal':
      return t.inventoryGoals[settings[key]];
    case 'normalisation':
      return t.normalisations[settings[key]];
    case 'endValue':
      return t.endValues[settings[key]];
    case 'shelterwood':
      return settings[key]?.map(assumptionTexts(voice).entry).join('; ') ?? t.oneCut;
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

function scheduleAssumption(voice: Voice, schedule: Schedule): Assumption {
  const t = assumptionTexts(voice);
  const { silviculture, operations, thinning } = schedule;
  const work = [...operations, { ...thinning, name: t.thinTo(thinning.targetTreesHa) }]
    .sort((a, b) => a.age - b.age)
    .map(({ age, name, costHa }) => t.work(age, operationText(voice, name), costHa));
  return {
    label: t.schedule(silviculture),
    value: work.join('; '),
    unit: '',
    provenance: scheduleProvenance(schedule),
  };
}

function coneAssumptions(voice: Voice, { stands, growth }: ForestSource, { coneRecords }: Origins): Assumption[] {
  const t = assumptionTexts(voice);
  const points = growth.conePoints.map(({ treesHa, factor }) => `${voice.number(factor)} ${t.atDensity(treesHa)}`);
  const count = stands.filter(({ coneFactor }) => coneFactor !== null).length;
  const provenance = coneRecords?.records.some(({ of }) => of === 'stand') ? 'records' : 'yours';
  return [
    { label: t.coneFactors, value: points.join('; '), unit: '', provenance: conePointsProvenance(growth.conePoints) },
    ...(count > 0 ? [{ label: t.standFactors, value: count, unit: '', provenance } as const] : []),
  ];
}

function growthAssumption(voice: Voice, growth: GrowthSettings, key: keyof StonePineSettings): Assumption {
  const { label, unit } = growthTexts(voice).settings[key];
  const value = growth[key] ?? settingTexts(voice).noLimit;
  return { label, value, unit: growth[key] === null ? '' : unit, provenance: growthProvenance(growth, key) };
}

/** Ours if it is what the page lists the species with. */
export function speciesProvenance(species: string, entry: SpeciesEntry, key: SpeciesKey): Provenance {
  return species === MARITIME_PINE && entry[key] === MARITIME_ENTRY[key] ? 'ours' : 'yours';
}

export const maritimeProvenance = ({ maritime }: GrowthSettings, key: MaritimeKey): Provenance =>
  (maritime[key] ?? MARITIME_ASSUMPTIONS[key].usual) === MARITIME_ASSUMPTIONS[key].usual ? 'ours' : 'yours';

/** A share is shown as a percentage. */
export const maritimeFigure = (growth: GrowthSettings, key: MaritimeKey): number =>
  Number(((key === 'thinnedShare' ? 100 : 1) * maritimeSettingsOf(growth)[key]).toFixed(2));

function settingAssumption(voice: Voice, settings: Settings, key: Exclude<keyof Settings, 'species'>) {
  const { yearUnit } = assumptionTexts(voice);
  const { label, unit } = settingTexts(voice).settings[key];
  const value = settingValue(voice, settings, key);
  return {
    label,
    value,
    unit: typeof value !== 'number' ? '' : value === 1 && unit === yearUnit.many ? yearUnit.one : unit,
  };
}

const ofSpecies = (voice: Voice, species: string, label: string) =>
  `${speciesLabel(voice, species)}: ${label.charAt(0).toLowerCase()}${label.slice(1)}`;

function speciesAssumptions(voice: Voice, settings: Settings): Assumption[] {
  return Object.entries(settings.species).flatMap(([species, entry]) =>
    SPECIES_KEYS.filter((key) => key in entry).map((key) => {
      const { label, ...figure } = settingAssumption(voice, settingsOfSpecies(settings, species), key);
      return { label: ofSpecies(voice, species, label), ...figure, provenance: speciesProvenance(species, entry, key) };
    }),
  );
}

function modelAssumptions(voice: Voice, model: SpeciesModel, source: ForestSource, origins: Origins): Assumption[] {
  const [t, m, { growth }] = [assumptionTexts(voice), maritimeTexts(voice), source];
  const curves = { label: t.curves, unit: '', provenance: 'ours' } as const;
  if (model === MARITIME_MODEL)
    return [
      { ...curves, value: m.model },
      ...MARITIME_KEYS.map((key) => ({
        label: ofSpecies(voice, MARITIME_PINE, m.settings[key].label),
        value: maritimeFigure(growth, key),
        unit: m.settings[key].unit,
        provenance: maritimeProvenance(growth, key),
      })),
    ];
  return [
    { ...curves, value: t.builtInCurves },
    ...growth.schedules.map((schedule) => scheduleAssumption(voice, schedule)),
    ...coneAssumptions(voice, source, origins),
    ...STONE_PINE_KEYS.map((key) => growthAssumption(voice, growth, key)),
  ];
}

/** Everything that a plan rests on, and whose figure each is. */
export function assumptionsOf(voice: Voice, source: ForestSource, settings: Settings, origins: Origins): Assumption[] {
  const [t, p] = [assumptionTexts(voice), priceTexts(voice)];
  const keys = (Object.keys(DEFAULT_SETTINGS) as (keyof Settings)[]).filter((key) => key !== 'species');
  const sizes = usesModels(source) ? source.growth.priceBySize : [];
  const bySize = sizes
    .map(({ dgCm, factor }) => `${voice.number(factor)} ${p.atDiameter(voice.number(dgCm))}`)
    .join('; ');
  const yours = (label: string, value: string): Assumption => ({ label, value, unit: '', provenance: 'yours' });
  return [
    ...keys.map((key) => ({
      ...settingAssumption(voice, settings, key),
      provenance: provenanceOf(settings, key, origins),
    })),
    ...speciesAssumptions(voice, settings),
    ...(source.yields ? [yours(t.curves, t.ownCurves)] : []),
    ...modelsInUse(source).flatMap((model) => modelAssumptions(voice, model, source, origins)),
    ...(bySize ? [yours(p.bySize, bySize)] : []),
  ];
}

export function caveatsOf(voice: Voice, source: ForestSource, settings: Settings, synthetic: boolean): string[] {
  const [t, g, m] = [assumptionTexts(voice), growthTexts(voice), maritimeTexts(voice)];
  const ofStonePine = [
    g.sources,
    g.fieldCheck,
    ...(source.growth.growthLevel === 1 ? [] : [g.levelCaveat]),
    t.coneFactorCaveat,
  ];
  return [
    ...(synthetic ? [t.syntheticCaveat] : []),
    t.cropCaveat,
    ...(settings.shelterwood ? [t.shelterwoodCaveat] : []),
    ...(hasNeighboursRule(settings) ? [t.neighboursCaveat] : []),
    ...modelsInUse(source).flatMap((model) => (model === MARITIME_MODEL ? [m.sources, m.fieldCheck] : ofStonePine)),
  ];
}
