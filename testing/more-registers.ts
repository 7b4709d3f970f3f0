import { existsSync } from 'node:fs';
import { inProject } from './paths';

const ask = (button, ...flags) => ({ button, flags });

/**
 * What each file in fixtures/more-registers must give: its stands, hectares and m³ today; fields of its stands; the land
 * left out; and what must be said. `asks` are the questions on the way, as the page's button and the command's flags.
 */
const CASES = {
  'plot-rows-multiply-area.csv': { stands: 3, ha: 40, has: { treesHa: [310, 140, 180] }, says: /sample plots/ },
  'compartment-area-repeated-on-parts.csv': { stands: 4, ha: 50, has: { areaHa: [18, 12, 5, 15] } },
  'parent-row-with-its-subdivisions.csv': { stands: 5, ha: 61.5, says: /total.*1 32,6|1 32,6.*total/ },
  'stand-in-several-features.geojson': { stands: 2, ha: 25.08 },
  'row-per-diameter-class.csv': { stands: 2, ha: 14, has: { treesHa: [300, 140], dgCm: [24.4, 37.2] } },
  'row-per-inventory.csv': { stands: 2, ha: 14, has: { age: [45, 88] }, says: /only the latest/ },
  'struck-rows.xlsx': { stands: 2, ha: 26, says: /struck through were skipped: 2 and 4/ },
  'no-cut-land-in-unread-column.csv': {
    ...{ stands: 3, ha: 26, has: { harvestable: [true, false, false] } },
    asks: [ask('No final cut', '--when', 'Protegido=sí:no-cut')],
  },
  'uneven-aged-unflagged.csv': {
    ...{ stands: 1, ha: 12, out: ['2 unevenAged', '3 unevenAged'], says: /Uneven-aged, so left out/ },
    asks: [
      ask(
        'Leave it out',
        ...['Irregular', 'Irregular pie a pie'].flatMap((value) => [
          '--when',
          `Forma principal de masa=${value}:leave-out`,
        ]),
      ),
    ],
  },
  'generated-column.gpkg': { stands: 5, ha: 51.1, has: { harvestable: [true, false, true, false, true] } },
  'species-percentages-in-cell.csv': {
    stands: 2,
    ha: 24,
    has: { id: ['1', '3'] },
    out: ['2 otherSpecies'],
    withMaritime: { stands: 3, ha: 44, out: [] },
  },
  'species-share-columns.csv': {
    stands: 2,
    ha: 26,
    has: { id: ['1', '3'] },
    out: ['2 otherSpecies', '4 otherSpecies'],
    withMaritime: { stands: 3, ha: 46, out: ['4 otherSpecies'] },
  },
  'italian-species-unread.csv': {
    ...{ stands: 1, ha: 12, out: ['2 otherSpecies', '3 otherSpecies'] },
    withMaritime: { stands: 2, ha: 20, out: ['2 otherSpecies'] },
    asks: [ask('Yes, read “Specie”', '--column', 'species=Specie')],
  },
  'old-and-current-age-columns.csv': {
    ...{ stands: 2, ha: 14, has: { age: [45, 88] } },
    asks: [ask('Yes, read “Edad actual”', '--column', 'age=Edad actual')],
  },
  'inventory-date-unread.csv': { stands: 2, ha: 14, says: /The inventory is of 2004/ },
  'unstocked-area-columns.csv': {
    ...{ stands: 3, ha: 26, says: /40 ha in the file = 26 planned \+ 14 not wooded/ },
    asks: ['rasa', 'inforestal'].map((kind) => ask('The area less this', '--deduct-column', `Superficie ${kind} (ha)`)),
  },
  'hectares-ares-centiares-columns.csv': { stands: 3, ha: 8.3 },
  'whole-stand-volume-ignored.csv': { stands: 2, ha: 30, m3: 2500 },
  'whole-stand-basal-area.csv': {
    // With 260, 140 and 180 trees, these are 14, 16 and 13.5 m²/ha.
    ...{ stands: 3, ha: 6.9, has: { dgCm: [26.2, 38.1, 30.9] } },
    asks: [ask('They are per stand', '--unit', 'basal_area_m2_ha=stand')],
  },
  'plot-counts-read-per-hectare.csv': {
    ...{ stands: 3, ha: 20, has: { treesHa: [311.2, 142.6, 183] } },
    asks: [ask('They are per plot', '--unit', 'trees_ha=plot')],
  },
  'unit-is-the-header.csv': { stands: 2, ha: 60.7, flags: ['--column', 'area_ha=ACRES'] },
  'site-index-other-base-age.csv': { stands: 2, ha: 14, has: { site: ['16.7', '17.8'] }, says: /heights at age 50/ },
  'header-bracket-is-not-a-unit.csv': { stands: 2, ha: 14, has: { age: [45, 88] } },
  'footnote-marks-on-figures.csv': { stands: 3, ha: 35, has: { age: [45, 88, 70] } },
  'wooded-area-over-total.csv': {
    ...{ stands: 3, ha: 17.8 },
    asks: [ask('They are percentages', '--unit', 'wooded_area_ha=%')],
  },
  'overlapping-polygons.geojson': { stands: 3, ha: 20.43, says: /“1” and “2” overlap by 3\.7 ha/ },
  'self-crossing-polygon.geojson': { stands: 2, ha: 9.055, says: /outline of “1” crosses itself/ },
  'final-cut-in-thinning-column.csv': { stands: 2, ha: 30, m3: 6400, says: /taken as the final cut/ },
  'yield-before-and-after-thinning.csv': { stands: 2, ha: 30, m3: 6400 },
  'yield-class-named-once.csv': { stands: 2, ha: 30, m3: 6400 },
  'yield-site-column-taken-for-wide.csv': { stands: 2, ha: 20, m3: 2225 },
  'yield-curve-of-two-columns.csv': { stands: 2, ha: 30, m3: 3800 },
  'yield-classes-under-one-title.csv': { stands: 2, ha: 30, m3: 2200 },
};

export const morePath = (name) => inProject('fixtures/more-registers', name);

/** A yield table goes with its own stand table. */
export const MORE_REGISTERS = Object.entries(CASES).map(([name, expected]) => {
  const companion = morePath(name.replace(/\.\w+$/, '.stands.csv'));
  const files = existsSync(companion) ? { stands: companion, yields: morePath(name) } : { stands: morePath(name) };
  return { name, files, flags: [], asks: [], has: {}, out: [], ...expected };
});
