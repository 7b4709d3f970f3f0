import { cutTime, horizonYears } from '../forest/horizon';
import { isMeasureRule, type Settings } from '../forest/settings';
import type { Catalogue } from './catalogue';
import { endValueOf } from './end-value';
import { layOutMeasures, SCOPES, type MeasureLayout } from './measures';
import { layOutOutputs } from './outputs';
import type { Stages } from './stage';
import { weightsOf, type Weights } from './weights';

/** A catalogue under one set of prices and rules: enough to work out any column of the model. Cheap to make. */
export interface Coefficients {
  readonly catalogue: Catalogue;
  readonly settings: Settings;
  readonly layout: MeasureLayout;
  /** The blocks that some rule names, which alone have measures, in the order of those. */
  readonly ruledBlocks: readonly { readonly name: string; readonly areaHa: number }[];
  readonly stages: Stages;
  /** For each scope in use, the forest first. */
  readonly weights: readonly Weights[];
  /** Room for one vector of outputs, which is all zeros between uses. */
  readonly scratch: Float64Array;
}

function ruledBlocksOf({ blocks, blockOfStand, standAreaHa }: Catalogue, { rules }: Settings) {
  const named = new Set(rules.filter(isMeasureRule).flatMap((rule) => rule.blocks ?? []));
  const ruledBlocks: { name: string; areaHa: number }[] = [];
  const parts = blocks.map((name) => (named.has(name) ? ruledBlocks.push({ name, areaHa: 0 }) - 1 : -1));
  const partOfStand = blockOfStand.map((block) => (block < 0 ? -1 : parts[block]));
  partOfStand.forEach((part, stand) => {
    if (part >= 0) ruledBlocks[part].areaHa += standAreaHa[stand];
  });
  return { ruledBlocks, partOfStand };
}

export function coefficientsOf(catalogue: Catalogue, settings: Settings): Coefficients {
  const { inventory, tracks, standAreaHa } = catalogue;
  const { periods, ageClasses, ageClassYears } = settings;
  const milestones = Int32Array.from({ length: periods + 2 }, (_, period) => cutTime(settings, period));
  milestones[0] = 0;
  milestones[periods + 1] = horizonYears(settings);
  const slots = layOutOutputs(settings);
  const { ruledBlocks, partOfStand } = ruledBlocksOf(catalogue, settings);
  const partCounts = { forest: 1, site: inventory.sites.length, block: ruledBlocks.length };
  const layout = layOutMeasures(settings, partCounts);
  const parts = { forest: new Int32Array(standAreaHa.length), site: inventory.siteOfStand, block: partOfStand };
  return {
    catalogue,
    settings,
    layout,
    ruledBlocks,
    stages: {
      tracks,
      slots,
      milestones,
      ageClasses: { ageClasses, ageClassYears },
      endValue: endValueOf(tracks, settings),
      removalPremium: settings.timberPrice - settings.thinningPrice,
    },
    weights: SCOPES.filter((scope) => partCounts[scope] > 0).map((scope) =>
      weightsOf(settings, layout, scope, parts[scope]),
    ),
    scratch: new Float64Array(slots.count),
  };
}
