import { cutTime, horizonYears } from '../forest/horizon';
import { isMeasureRule, type Settings } from '../forest/settings';
import type { Catalogue } from './catalogue';
import { endValueOf } from './end-value';
import { layOutMeasures, SCOPES, type MeasureLayout } from './measures';
import { layOutOutputs } from './outputs';
import type { Stages } from './stage';
import { Tally } from './tally';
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
    },
    weights: SCOPES.filter((scope) => partCounts[scope] > 0).map((scope) =>
      weightsOf(settings, layout, scope, parts[scope]),
    ),
    scratch: new Float64Array(slots.count),
  };
}

/** Adds to `totals` the measures of `ha` hectares under a prescription. */
export function addMeasures(of: Coefficients, prescription: number, ha: number, totals: Float64Array): void {
  const tally = new Tally(of, totals);
  tally.enter(prescription, ha);
  tally.post();
}

/** The measures of a whole plan, given the share of its stand that each prescription has. */
export function measuresOf(of: Coefficients, shares: Float64Array): Float64Array {
  const { standsByPart, firstOfStand, standAreaHa } = of.catalogue;
  const totals = new Float64Array(of.layout.count);
  const tally = new Tally(of, totals);
  for (const stand of standsByPart) {
    for (let at = firstOfStand[stand]; at < firstOfStand[stand + 1]; at++) {
      if (shares[at] > 0) tally.enter(at, shares[at] * standAreaHa[stand]);
    }
  }
  tally.post();
  return totals;
}
