import type { Stand, YieldTable } from '../forest/forest';
import { isListed, speciesOfStand, type Listing, type OfSpecies } from '../forest/species';
import { MARITIME_PINE, STONE_PINE } from '../forest/species-names';
import { presentCurves, stepsOf, volumeScaleOf, type CurveSet, type Measured, type Model } from './grow-stand';
import { MARITIME_HEIGHTS, STONE_PINE_HEIGHTS, type HeightCurve } from './heights';
import { MARITIME_SILVICULTURE, maritimeCurves, maritimeSteps, maritimeVolumeScale } from './maritime/grow-stand';
import type { Step } from './simulate';

/** A built-in model of one species. */
export interface SpeciesModel {
  readonly species: string;
  readonly heights: HeightCurve;
  readonly silvicultures: (model: Model) => readonly string[];
  readonly presentCurves: (stand: Measured, siteIndexM: number, model: Model) => CurveSet;
  /** With no further thinning. */
  readonly stepsUntil: (stand: Measured, siteIndexM: number, model: Model, lastAge: number) => Step[];
  readonly volumeScaleOf: (stand: Measured, siteIndexM: number, model: Model) => number;
}

export const STONE_PINE_MODEL: SpeciesModel = {
  species: STONE_PINE,
  heights: STONE_PINE_HEIGHTS,
  silvicultures: ({ schedules }) => schedules.map(({ silviculture }) => silviculture),
  presentCurves,
  stepsUntil: (stand, siteIndexM, model, lastAge) => stepsOf(stand, siteIndexM, model, undefined, lastAge),
  volumeScaleOf,
};

export const MARITIME_MODEL: SpeciesModel = {
  species: MARITIME_PINE,
  heights: MARITIME_HEIGHTS,
  silvicultures: () => [MARITIME_SILVICULTURE],
  presentCurves: maritimeCurves,
  stepsUntil: maritimeSteps,
  volumeScaleOf: maritimeVolumeScale,
};

export const MODELS = [STONE_PINE_MODEL, MARITIME_MODEL];

/** Which of the built-in models are at work. */
export interface ModelChoice {
  /** Whether the settings list maritime pine, since it is grown only then. `growthUnder` keeps the two in step. */
  readonly growsMaritime: boolean;
  /** Whether the models stand beside a yield table, for the stands that name none of its curves. */
  readonly growsRest: boolean;
}

export interface CurveSources {
  readonly yields: YieldTable | null;
  readonly growth: ModelChoice;
}

/** The same object where nothing changes, so that what was grown and solved on it lasts. */
export function growthUnder<Growth extends ModelChoice>(growth: Growth, listing: Listing): Growth {
  const growsMaritime = isListed(listing, MARITIME_PINE);
  return growsMaritime === growth.growsMaritime ? growth : { ...growth, growsMaritime };
}

export function modelOfSpecies(
  { growsMaritime }: Pick<ModelChoice, 'growsMaritime'>,
  stand: OfSpecies,
): SpeciesModel | undefined {
  if (stand.otherSpecies === '') return STONE_PINE_MODEL;
  return growsMaritime && speciesOfStand(stand) === MARITIME_PINE ? MARITIME_MODEL : undefined;
}

export const usesModels = ({ yields, growth }: CurveSources): boolean => !yields || growth.growsRest;

/** The model that grows a crop, unless the yield table does. With no table, a species without a model grows as stone pine. */
export function modelOf(
  { yields, growth }: CurveSources,
  stand: Pick<Stand, 'otherSpecies' | 'curve' | 'regenCurve'>,
  crop: 'curve' | 'regenCurve' = 'curve',
): SpeciesModel | undefined {
  if (!yields) return modelOfSpecies(growth, stand) ?? STONE_PINE_MODEL;
  return growth.growsRest && stand[crop] === '' ? modelOfSpecies(growth, stand) : undefined;
}

/** Those that grow some crop. A project that has no stands yet is taken to be of stone pine. */
export function modelsInUse(source: CurveSources & { readonly stands: readonly Stand[] }): SpeciesModel[] {
  if (!usesModels(source)) return [];
  if (source.stands.length === 0) return [STONE_PINE_MODEL];
  return MODELS.filter((model) =>
    source.stands.some((stand) => modelOf(source, stand) === model || modelOf(source, stand, 'regenCurve') === model),
  );
}
