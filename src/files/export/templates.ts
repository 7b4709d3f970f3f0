import { UNSTATED } from '../../forest/forest';
import { regeneratedCurves } from '../../growth/grow-stand';
import { DEFAULT_SCHEDULES } from '../../growth/schedules';
import { DEFAULT_GROWTH } from '../../growth/source';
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
