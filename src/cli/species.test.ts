import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { jsonAt, NEEDS_OUTSIDE_CASES, noOutsideCases, outsideCase } from '../../testing/cases';
import { columnSum, csvRows, inScratchFolder, pinea } from '../../testing/command';

const LISTED = ['--settings', 'example/mixed/settings.json'];
const rowsOf = (at, name) => csvRows(readFileSync(at('out', `${name}.csv`)));

test('a yield table for Aleppo pine is planned beside both built-in models', () =>
  inScratchFolder((at) => {
    const stands = ['A,10,70,15,P. pinea', 'B,10,50,16,P. pinaster', 'C,10,60,II,P. halepensis', 'D,5,60,II,Q. ilex'];
    writeFileSync(at('stands.csv'), ['stand,area_ha,age,site,species', ...stands].join('\n'));
    writeFileSync(at('yields.csv'), 'curve,age,volume_m3_ha\nPinus halepensis,20,20\nPinus halepensis,100,180\n');
    const files = ['--stands', at('stands.csv'), '--yields', at('yields.csv'), ...LISTED];
    expect(pinea('solve', ...files, '--grow-rest', '--optimise', 'npv', '--out', at('out')).status).toBe(0);
    const { species, leftOut } = jsonAt(at('out/summary.json'));
    expect(species.map(({ name }) => name)).toEqual(['Pinus pinea', 'Pinus halepensis', 'Pinus pinaster']);
    expect(species[1].todayM3).toBeCloseTo(1000, 6);
    expect(leftOut).toMatchObject([{ stand: 'D', reason: 'otherSpecies' }]);
  }));

test.skipIf(noOutsideCases)(
  `the Valladolid plots go from the file to a programme ${NEEDS_OUTSIDE_CASES}`,
  { tags: 'slow' },
  () =>
    inScratchFolder((at) => {
      const path = outsideCase('inventory-plots/valladolid.csv');
      const flags = ['--default-site', '14.5', '--split-mixed', ...LISTED, '--out', at('out')];
      expect(pinea('solve', '--stands', path, ...flags).status).toBe(0);
      const { species, leftOut, totals } = jsonAt(at('out/summary.json'));
      const fileM3 = 10 * columnSum(csvRows(readFileSync(path)), 'volume_m3_ha');
      expect(columnSum(species, 'todayM3') / fileM3).toBeGreaterThan(0.9);
      expect(columnSum([...species, ...leftOut], 'areaHa')).toBeCloseTo(6160, 1);
      const periods = rowsOf(at, 'species');
      expect(columnSum(periods, 'final_cut_m3') + columnSum(periods, 'thinning_m3')).toBeCloseTo(totals.timber, 0);
      expect(new Set(rowsOf(at, 'programme').map((job) => job.species))).toEqual(
        new Set(['Pinus pinea', 'Pinus pinaster']),
      );
    }),
);
