import { cutTime, horizonYears } from '../forest/horizon';
import type { Settings } from '../forest/settings';
import { groupsOf, UNLISTED } from '../forest/species';
import type { Catalogue } from './catalogue';
import { endValueOf } from './end-value';
import { ageClassesOf, firstClassOf, pricesOf } from './group-terms';
import { layOutMeasures, SCOPES, type MeasureLayout } from './measures';
import { layOutOutputs } from './outputs';
import { ruledLandsOf, type RuledPart } from './ruled-lands';
import type { Stages } from './stage';
import { weightsOf, type Weights } from './weights';

/** A catalogue under one set of prices and rules: enough to work out any column of the model. Cheap to make. */
export interface Coefficients {
  readonly catalogue: Catalogue;
  readonly settings: Settings;
  readonly layout: MeasureLayout;
  /** By `keyOfLand`. */
  readonly ruledLands: ReadonlyMap<string, RuledPart>;
  readonly stages: Stages;
  /** For each scope in use, the forest first. */
  readonly weights: readonly Weights[];
  /** Room for one vector of outputs, which is all zeros between uses. */
  readonly scratch: Float64Array;
}

export function coefficientsOf(catalogue: Catalogue, settings: Settings): Coefficients {
  const { inventory, tracks, standAreaHa } = catalogue;
  const { periods } = settings;
  const milestones = Int32Array.from({ length: periods + 2 }, (_, period) => cutTime(settings, period));
  milestones[0] = 0;
  milestones[periods + 1] = horizonYears(settings);
  const slots = layOutOutputs(settings);
  const { lands, scopes: ruled } = ruledLandsOf(catalogue, settings);
  const scopes = {
    forest: { partOfStand: new Int32Array(standAreaHa.length), count: 1 },
    site: { partOfStand: inventory.siteOfStand, count: inventory.sites.length },
    ...ruled,
  };
  const layout = layOutMeasures(settings, scopes);
  const groups = groupsOf(settings).map((group) => ({
    ...pricesOf(settings, group),
    ...ageClassesOf(settings, group),
    firstClass: firstClassOf(settings, group),
  }));
  return {
    catalogue,
    settings,
    layout,
    ruledLands: lands,
    stages: {
      tracks,
      slots,
      milestones,
      groups,
      usual: pricesOf(settings, UNLISTED),
      hasPremiums: groups.length > 1 || tracks.arePricedApart,
      endValue: endValueOf(tracks, settings),
    },
    weights: SCOPES.filter((scope) => scopes[scope].count > 0).map((scope) =>
      weightsOf(settings, layout, scope, scopes[scope].partOfStand),
    ),
    scratch: new Float64Array(slots.count),
  };
}
