import { readdirSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { jsonAt, NEEDS_OUTSIDE_CASES, noOutsideCases, outsideCase } from '../../testing/cases';
import { inScratchFolder, pinea } from '../../testing/command';
import { pineaHere } from '../../testing/command-here';
import { MORE_REGISTERS, morePath } from '../../testing/more-registers';
import { totalAreaHa } from '../forest/forest';
import { stockTodayM3 } from '../forest/inventory';
import { leftOutAreaHa } from '../project/register';
import { Flags } from './flags';
import { FOREST_FLAGS, loadProject } from './load-project';
import { READING_SWITCHES } from './reading-flags';

const flagsFor = (files) => Object.entries(files).flatMap(([role, path]) => [`--${role}`, path]);
const loaded = (...args) => loadProject(new Flags([...args, '--start-year', '2026'], FOREST_FLAGS, READING_SWITCHES));
const unquoted = (text) => text.replaceAll('"', '');

test('every file of the further registers is a case', () => {
  const used = MORE_REGISTERS.flatMap(({ files }) => Object.values(files));
  expect(used.sort()).toEqual(readdirSync(morePath('')).map(morePath).sort());
});

test.each(MORE_REGISTERS)('$name', async ({ files, flags, asks, stands, ha, m3, has, out, says }) => {
  const given = [...flagsFor(files), ...flags];
  for (const asked of asks) {
    const { status, stderr } = await pineaHere('solve', ...given);
    expect([status, unquoted(stderr)]).toEqual([2, expect.stringContaining(asked.flags.join(' '))]);
    given.push(...asked.flags);
  }
  const { project, forest, lines } = await loaded(...given);
  expect([project.stands.length, totalAreaHa(project.stands)]).toEqual([stands, expect.closeTo(ha, 2)]);
  for (const [field, values] of Object.entries(has)) expect(project.stands.map((one) => one[field])).toEqual(values);
  expect(project.leftOut.map(({ id, reason }) => `${id} ${reason}`)).toEqual(out);
  if (m3) expect(stockTodayM3(forest)).toBeCloseTo(m3, 6);
  if (says) expect(lines.join('\n')).toMatch(says);
});

test('a final cut in the thinning column is harvested once, and unused columns are in summary.json', () =>
  inScratchFolder((at) => {
    writeFileSync(at('stands.csv'), 'Rodal;Superficie;Edad;Calidad;Pendiente\nA;10;40;I;5\nB;20;60;I;8');
    const files = { stands: at('stands.csv'), yields: morePath('final-cut-in-thinning-column.csv') };
    const { stderr } = pinea('solve', ...flagsFor(files), '--optimise', 'npv', '--out', at('out'));
    expect(stderr).toContain('Columns not used: “Pendiente”');
    expect(jsonAt(at('out/summary.json'))).toMatchObject({
      totals: { timber: expect.closeTo(13_000, 3) },
      unusedColumns: [{ table: 'stands', column: 'Pendiente' }],
    });
  }));

test('a column is named by its place, ignored, or given meanings; a slip in either is refused', async () => {
  const protectedLand = ['--stands', morePath('no-cut-land-in-unread-column.csv')];
  const harvestable = async (...flags) =>
    (await loaded(...protectedLand, ...flags)).project.stands.map((one) => one.harvestable);
  expect(await harvestable('--ignore-column', '#5')).toEqual([true, true, true]);
  expect(await harvestable('--when', '#5=SI:no-cut')).toEqual([true, false, false]);
  expect(await harvestable('--when', 'Protegido=sí:Quercus ilex')).toEqual([true]);
  const ages = await loaded('--stands', morePath('old-and-current-age-columns.csv'), '--column', 'age=#4');
  expect(ages.project.stands.map(({ age }) => age)).toEqual([45, 88]);
  for (const [flags, message] of [
    [['--when', 'Protegido=yes:no-cut'], 'No cell here says “yes”; they say “no” and “sí”'],
    [['--when', 'Protegido=sí:keep'], 'The meaning is one of plan, no-cut'],
    [['--ignore-column', '#9'], 'There is no column “#9”'],
  ])
    expect(await pineaHere('solve', ...protectedLand, ...flags)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
});

test('a revision reads next year’s copy by the answers that the project has kept', () =>
  inScratchFolder((at) => {
    const register = (...rows) => ['Rodal;Superficie;Edad;IS;Destino', '1;12;85;15;Madera', ...rows].join('\n');
    writeFileSync(at('2026.csv'), register('2;6;95;16;Reserva integral'));
    writeFileSync(at('2027.csv'), register('2;6;96;16;Madera', '3;4;99;16;Reserva integral'));
    const answer = ['--when', 'Destino=Reserva integral:no-cut'];
    pinea(
      'adopt',
      '--stands',
      at('2026.csv'),
      ...answer,
      '--start-year',
      '2026',
      '--optimise',
      'npv',
      '--out',
      at('a'),
    );
    const revise = (...more) =>
      pinea(
        'revise',
        '--project',
        at('a/project.pinea.json'),
        '--stands',
        at('2027.csv'),
        '--start-year',
        '2027',
        '--out',
        at('b'),
        ...more,
      );
    expect(revise()).toMatchObject({ status: 0, stderr: expect.stringContaining('read by your answers') });
    expect(jsonAt(at('b/project.pinea.json')).stands.find(({ id }) => id === '3').harvestable).toBe(false);
    expect(revise('--ask-again').status).toBe(2);
  }));

describe.skipIf(noOutsideCases)(`real files ${NEEDS_OUTSIDE_CASES}`, () => {
  test('inventory plots without ages need only a site index, and every hectare is accounted for', async () => {
    const plots = ['--stands', outsideCase('inventory-plots/valladolid.csv')];
    expect(await pineaHere('solve', ...plots)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--default-site'),
    });
    const { project, lines } = await loaded(...plots, '--default-site', '14.5');
    expect(totalAreaHa(project.stands) + leftOutAreaHa(project.leftOut)).toBe(6160);
    expect(lines.join('\n')).toMatch(/6,160 ha in the file = 4,690 planned \+ 1,470 left out. It gives 378,788 m³/);
    expect(project.stands.every(({ ageEstimated }) => ageEstimated)).toBe(true);
  });

  test('a simulator’s summary sheet is a yield table', () =>
    inScratchFolder(async (at) => {
      writeFileSync(at('stands.csv'), 'stand,area_ha,age,site\na,10,40,18\nb,20,60,18');
      const workbook = outsideCase('simanfor-yields/Ppinaster-DelRio2006_18.xlsx');
      const { forest } = await loaded('--stands', at('stands.csv'), '--yields', workbook);
      const { ages, volumeM3Ha, thinningM3Ha } = forest.yields.curves.get('18').get('T');
      expect(stockTodayM3(forest)).toBeCloseTo(8341, 0);
      expect([ages.length, volumeM3Ha[4], thinningM3Ha.filter(Boolean)]).toEqual([13, 183.89, [92.03, 99.36, 78.05]]);
    }));
});
