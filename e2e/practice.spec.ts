import { unzipSync } from 'fflate';
import { columnSum, csvRows } from '../testing/command';
import { inProject } from '../testing/paths';
import {
  button,
  card,
  downloaded,
  enter,
  expect,
  headline,
  load,
  numberIn,
  rowsOf,
  solved,
  start,
  test,
  unfold,
  visit,
} from './app';

const ESTATE = {
  'Stand table': inProject('fixtures/estate/stands.csv'),
  'Yield table': inProject('fixtures/estate/yields.csv'),
  Settings: inProject('fixtures/estate/settings.json'),
};

test(
  'shelterwood, the end value and a rule by block are set in the page, and reach the plan, its files and its report',
  { tag: '@slow' },
  async ({ page }) => {
    await start(page);
    await load(page, ESTATE);
    await visit(page, 'assumptions');
    await unfold(page, 'cuts', 'goals', 'rules');
    await enter(page.getByLabel('Minimum cut area'), '0');
    await page.getByLabel('Value after the horizon').selectOption({ label: 'Counted for ever' });
    await page.getByLabel('Regenerate under the old trees').check();
    const entry = (number) => page.getByRole('group', { name: `Entry ${number}` });
    await enter(entry(3).getByLabel('Comes after'), '90');
    await expect(entry(3)).toContainText('raise the shortest rotation');
    await enter(entry(3).getByLabel('Comes after'), '20');
    await enter(entry(1).getByLabel('Volume felled'), '50');
    await expect(entry(3)).toContainText(/the rest, 15\s%/);
    await button(page, 'Add a limit').click();
    await page.getByLabel('Measure').selectOption({ label: 'Area of final cuts' });
    await enter(page.getByLabel('At most'), '35');
    await page.getByLabel('Holds in').selectOption({ label: 'Each of these blocks' });
    for (const name of ['A', 'C']) await page.getByRole('checkbox', { name, exact: true }).uncheck();

    await visit(page, 'plan');
    await solved(page);
    await expect(page.getByText(/a new crop never repays its costs/)).toBeVisible();
    await expect(card(page, 'What the constraints cost')).toContainText(/at most 35\sha in every period, in block B/);
    const whole = { npv: await headline(page, 'npv'), timber: await headline(page, 'timber') };
    const parts = [];
    for (const name of ['A', 'B', 'C']) {
      await page.getByRole('radio', { name: `Block ${name}` }).check();
      await expect(page.getByText(/^This block’s/)).toBeVisible();
      parts.push({ npv: await headline(page, 'npv'), timber: await headline(page, 'timber') });
    }
    for (const total of ['npv', 'timber'])
      expect(Math.abs(columnSum(parts, total) - whole[total])).toBeLessThanOrEqual(2);

    await button(page, 'Export').click();
    const tables = unzipSync(await downloaded(page, button(page, 'Download: All tables (CSV, zipped)')));
    const inB = csvRows(Buffer.from(tables['blocks.csv'])).filter(({ block }) => block === 'B');
    expect(Math.max(...inB.map((row) => row.cut_area_ha))).toBeCloseTo(35, 4);
    expect(columnSum(inB, 'final_cut_m3') + columnSum(inB, 'thinning_m3')).toBeCloseTo(parts[1].timber, -0.1);

    await button(page, 'Open: Report').click();
    const cuts = await rowsOf(page.locator('section', { hasText: 'Allowable cut by block' }).last());
    expect(
      cuts
        .filter(([name]) => name === 'B')[1]
        .slice(2, 4)
        .map(numberIn),
    ).toEqual(['final_cut_m3', 'thinning_m3'].map((name) => Math.round(columnSum(inB, name) / 100)));
    await expect(page.locator('.report')).toContainText(
      /follows the horizon.*Age classes by block.*t of CO₂.*regeneration is taken to succeed/,
    );
  },
);
