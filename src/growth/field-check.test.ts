// The figures here are those that docs/growth.md and the report state.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { csvRows } from '../../testing/command';
import { NEEDS_OUTSIDE_CASES, noOutsideCases, outsideCase } from '../../testing/paths';
import { groupBy } from '../forest/group-by';
import { REGIONAL_LEVELS } from '../forest/growth-settings';
import { diameterFrom } from '../forest/mensuration';
import { sumOf } from '../plan/outlook';
import { dominantHeightM } from './equations';
import { modelledToday } from './grow-stand';
import { simulate } from './simulate';
import { DEFAULT_GROWTH } from './source';

const plotsIn = (name) => csvRows(readFileSync(outsideCase('inventory-plots', name)));

/** The model's yearly growth of dg, unthinned, over that observed, each added up over the plots. */
function growthRatio(plots, growthLevel) {
  const modelled = ({ age, site, trees_ha, dg_cm, years }) => {
    const start = { age: +age, siteIndexM: +site, treesHa: +trees_ha, dgCm: +dg_cm };
    const steps = simulate(start, { ...DEFAULT_GROWTH, growthLevel, thinning: null }, +age + 25);
    const [from, to] = steps.slice(Math.floor(years / 5));
    return (from.dgCm + ((years % 5) / 5) * (to.dgCm - from.dgCm) - dg_cm) / years;
  };
  return sumOf(plots, modelled) / sumOf(plots, (plot) => plot.dg_growth_cm / plot.years);
}

const SITE_INDEX_M = 14.5;

/** Valladolid's plots of stone pine alone, each at the age that gives its height. */
function purePlots() {
  return [...groupBy(plotsIn('valladolid.csv'), ({ plot }) => plot).values()].flatMap(([plot, other]) => {
    if (other || plot.species !== '23') return [];
    const ages = Array.from({ length: 131 }, (_, year) => 20 + year);
    const miss = (age) => Math.abs(dominantHeightM(age, SITE_INDEX_M) - plot.dominant_height_m);
    const age = ages.reduce((best, one) => (miss(one) < miss(best) ? one : best));
    const dgCm = diameterFrom(+plot.basal_area_m2_ha, +plot.trees_ha);
    return [{ age, treesHa: +plot.trees_ha, dgCm, measuredM3Ha: +plot.volume_m3_ha }];
  });
}

const volumeRatio = (plots, growth = {}) =>
  sumOf(plots, (plot) => modelledToday(plot, SITE_INDEX_M, { ...DEFAULT_GROWTH, ...growth }).standingM3Ha) /
  sumOf(plots, (plot) => plot.measuredM3Ha);

describe.skipIf(noOutsideCases)(`against the national inventory ${NEEDS_OUTSIDE_CASES}`, () => {
  test.each([
    ['central', 81, 0.93],
    ['seville', 15, 1.21],
    ['mancha-extremadura', 48, 1.33],
    ['catalonia', 30, 1.44],
  ])(
    'in %s, %s plots grow %s times as fast in the model, and within a tenth at their own level',
    (region, count, ratio) => {
      const plots = plotsIn('remeasured.csv').filter((plot) => plot.region === region);
      expect([plots.length, growthRatio(plots, 1)]).toEqual([count, expect.closeTo(ratio, 2)]);
      expect(Math.abs(growthRatio(plots, REGIONAL_LEVELS[region]) - 1)).toBeLessThan(0.1);
    },
  );

  test('the volume of pure plots is 12 % over the inventory’s', () => {
    const plots = purePlots();
    expect([plots.length, volumeRatio(plots)]).toEqual([283, expect.closeTo(1.12, 2)]);
  });

  test('old plots taken as unmeasured come near their volume only with the limit on basal area', () => {
    const old = purePlots().flatMap((plot) => (plot.age > 80 ? [{ ...plot, treesHa: null, dgCm: null }] : []));
    expect(volumeRatio(old, { unmeasuredBasalArea: null })).toBeGreaterThan(1.5);
    expect(volumeRatio(old)).toSatisfy((ratio) => ratio > 0.8 && ratio < 1);
  });
});
