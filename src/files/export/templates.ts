import { compareNames } from '../../forest/compare-names';
import { UNSTATED } from '../../forest/forest';
import { regeneratedCurves } from '../../growth/grow-stand';
import { MARITIME_SILVICULTURE } from '../../growth/maritime/grow-stand';
import { DEFAULT_SCHEDULES } from '../../growth/schedules';
import { DEFAULT_GROWTH } from '../../growth/source';
import type { Register } from '../../project/register';
import { landWithoutCurves } from '../../project/species-notes';
import { curveOfSpecies } from '../yields/curve-names';
import { standsSheet, yieldsSheet } from './forest-sheets';
import type { Sheet } from './sheet';

const SAMPLES = [
  { id: '1a', areaHa: 12.5, age: 85, site: '14', treesHa: 140, dgCm: 36.2 },
  { id: '1b', areaHa: 8.2, age: 62, site: '12', treesHa: 160, dgCm: 27 },
  { id: '2', areaHa: 15.7, age: 12, site: '14', treesHa: null, dgCm: null },
];

/** Tables to fill in. The two fit together, and load as they are. */
export const TEMPLATES: Record<'stands' | 'yields', () => Sheet> = {
  stands: () =>
    standsSheet({ stands: SAMPLES.map((sample) => ({ ...UNSTATED, ...sample })), leftOut: [], extraColumns: [] }),
  yields: () => {
    const curves = new Map([12, 14].map((site) => [String(site), regeneratedCurves(site, DEFAULT_GROWTH)]));
    const sheet = yieldsSheet({ silvicultures: DEFAULT_SCHEDULES.map((one) => one.silviculture), curves });
    const rounded = sheet.rows.map((row) =>
      row.map((cell) => (typeof cell === 'number' ? Number(cell.toFixed(2)) : cell)),
    );
    return { ...sheet, rows: rounded };
  },
};

/** With more sites than this, a species has one curve for all of them. */
const MOST_SITES = 8;
const TEMPLATE_AGES = [0, 20, 40, 60, 80, 100, 120];

/** A yield table for the species that are left out, with its curves named and its volumes to be filled in. */
export function speciesTemplate(land: Pick<Register, 'leftOut'>): Sheet {
  const names = landWithoutCurves(land).flatMap(({ species, parcels }) => {
    const sites = [...new Set(parcels.map(({ site }) => site))].filter(Boolean).sort(compareNames);
    const isBySite = sites.length > 0 && (sites.length <= MOST_SITES || !/\p{L}/u.test(species));
    return isBySite ? sites.map((site) => curveOfSpecies(species, site)) : [species];
  });
  const { name, columns } = yieldsSheet({ silvicultures: [], curves: new Map() });
  const rows = names.flatMap((curve) =>
    TEMPLATE_AGES.map((age) => [curve, MARITIME_SILVICULTURE, age, ...columns.slice(2).map(() => null)]),
  );
  return { name, columns: [...columns, { name: 'price_factor' }], rows };
}
