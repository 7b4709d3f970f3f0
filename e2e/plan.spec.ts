import { unzipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { csvRows, REFERENCE_FLAGS, inScratchFolder, pinea } from '../testing/command';
import { inProject } from '../testing/paths';
import {
  answered,
  button,
  card,
  downloaded,
  enter,
  expect,
  headline,
  load,
  numberIn,
  open,
  arrive,
  rowsOf,
  saved,
  solved,
  status,
  test,
  unfold,
  visit,
} from './app';
import { DIVISIBLE } from './projects';

const EXAMPLE_FILES = {
  'Stand table': inProject('fixtures/stone-pine-100/stands.csv'),
  'Yield table': inProject('fixtures/stone-pine-100/yields.csv'),
  Settings: inProject('fixtures/stone-pine-100/settings.json'),
};

/** Scrolls through a long table, whose rows are in the page only while in view. */
async function allRowsOf(grid, count) {
  // It is drawn after the rest of the screen, and has the plan before until then.
  await expect(grid).toHaveAttribute('aria-rowcount', String(count + 1));
  const rows = new Map();
  await grid.press('Home');
  while (rows.size < count) {
    const seen = await grid
      .locator('tbody tr[aria-rowindex]')
      .evaluateAll((all) => all.map((row) => [row.ariaRowIndex, [...row.children].map((cell) => cell.textContent)]));
    for (const [index, cells] of seen) rows.set(Number(index), cells);
    await grid.press('PageDown');
  }
  return [...rows].sort(([a], [b]) => a - b).map(([, cells]) => cells);
}

test('from the solved example, through scenarios, λ and weights, to own files and an exported plan', async ({
  page,
}) => {
  await arrive(page);
  await expect(page.getByText('Synthetic', { exact: true })).toBeVisible();
  for (const part of ['.welcome', '.lambda', '.headline', '.leading-charts'])
    await expect(page.locator(part), part).toBeInViewport({ ratio: 1 });
  const cones = card(page, 'Expected cone crop each year');
  await expect(cones).toContainText('Floor (140,000 kg)');
  await button(cones, /^Show as a table/).click();
  const crops = (await rowsOf(cones)).map(([, crop]) => numberIn(crop));
  expect([crops.length, Math.min(...crops) >= 140_000]).toEqual([100, true]);

  for (const [scenario, land] of [
    ['T · Timber', 'T 1,397 haPN 0 ha'],
    ['PN · Pine nuts', 'T 0 haPN 1,397 ha'],
    ['MX · Mixed', /^T [1-9]\d\d\sha/],
  ]) {
    await page.getByRole('radio', { name: scenario }).check();
    await solved(page);
    await expect(page.locator('.shares')).toHaveText(
      typeof land === 'string' ? new RegExp(land.replace('1,397', '1,39[67]').replaceAll(' ha', '\\sha')) : land,
    );
  }

  await expect(page.locator('.lambda')).toHaveAttribute('data-explored', 'true');
  expect(await page.locator('.lambda .tick').count()).toBeGreaterThan(3);
  const worstMiss = async () =>
    Math.max(...(await rowsOf(card(page, 'How far each goal is missed'))).map(([, , share]) => numberIn(share)));
  await expect(page.locator('.plan-results')).toHaveAttribute('data-state', 'final');
  await expect.poll(worstMiss).toBeGreaterThan(17.4);
  await expect(card(page, 'Timber harvested in each period')).toContainText('Do not count on the late rise');
  const npvAtHalf = await headline(page, 'npv');
  const track = await page.locator('.lambda .track').boundingBox();
  await page.locator('.lambda .thumb').hover();
  await page.mouse.down();
  await page.mouse.move(track.x - 20, track.y, { steps: 10 });
  await page.mouse.up();
  await expect(page.getByRole('slider', { name: 'Balance (λ)' })).toHaveValue('0');
  expect(await status(page).getAttribute('data-state')).toBe('optimal');
  const change = numberIn(await page.locator('.change').first().innerText());
  expect(Math.abs(change - ((await headline(page, 'npv')) - npvAtHalf))).toBeLessThanOrEqual(1);
  await expect.poll(worstMiss).toBeCloseTo(16.9, 1);

  const before = await headline(page, 'cones');
  await enter(page.getByRole('textbox', { name: 'Cone crop' }), '5');
  await solved(page);
  expect(await headline(page, 'cones')).toBeGreaterThan(1.05 * before);

  await load(page, EXAMPLE_FILES);
  await solved(page);
  await expect(page.getByText('Synthetic', { exact: true })).toBeHidden();
  await expect(page.locator('.first-period [aria-busy=false]')).toBeVisible();
  await button(page, 'Export').click();
  await page.getByLabel('CSV files are for').selectOption({ label: 'Scripts and GIS' });
  const plan = csvRows(await downloaded(page, button(page, 'Download: Plan by stand (CSV)')));
  const fromPage = unzipSync(await downloaded(page, button(page, 'Download: All tables (CSV, zipped)')));
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toHaveCount(0);
  const onScreen = await allRowsOf(page.getByRole('grid', { name: 'Plan by stand' }), plan.length);
  const periodOf = (year) => 1 + Math.floor((year - new Date().getFullYear()) / 10);
  const periodsIn = (text) => [...text.matchAll(/(?<!–)\d{4}/g)].map(([year]) => periodOf(year)).join(' ');
  expect(
    onScreen.map(([stand, silviculture, area, , , cuts]) => [stand, silviculture, numberIn(area), periodsIn(cuts)]),
  ).toEqual(
    plan.map((row) => [row.stand, row.silviculture, expect.closeTo(Number(row.area_ha), 1.99), row.cut_periods]),
  );

  await inScratchFolder((at) => {
    pinea('solve', ...REFERENCE_FLAGS, '--out', at());
    const tables = Object.keys(fromPage).filter((name) => name.endsWith('.csv'));
    expect(tables).toHaveLength(8);
    for (const name of tables)
      expect(Buffer.from(fromPage[name]).toString(), name).toBe(readFileSync(at(name), 'utf8'));
  });
});

test(
  'one criterion, with and without the strict equalities, and a one-click way out where there is no plan',
  { tag: '@slow' },
  async ({ page }) => {
    await open(page, './', DIVISIBLE);
    await page.getByRole('radio', { name: 'One criterion' }).check();
    await solved(page);
    expect((await headline(page, 'npv')) / 1_538_609).toBeCloseTo(1, 3);
    const criterion = page.getByLabel('Criterion', { exact: true });
    await criterion.selectOption({ label: 'Timber volume' });
    await expect(page.getByText(/ends with \d+\s% less stock/)).toBeVisible();
    await criterion.selectOption({ label: 'Net present value' });
    await page.getByLabel('Strict model').check();
    await answered(page);
    expect((await headline(page, 'npv')) / 828_674).toBeCloseTo(1, 2);

    await page.getByRole('radio', { name: 'T · Timber' }).check();
    await expect(page.getByRole('alert')).toContainText(
      /No plan exists.*same area in every age class.*same stock at the end/,
    );
    await button(page, /^Let the ending stock differ/).click();
    await answered(page);
    await expect
      .poll(() => rowsOf(card(page, 'All eight criteria')))
      .toContainEqual(['Age-class imbalance', '0.0\u00a0ha']);
  },
);

test('a floor out of reach: older results are marked and cannot be exported, and one click mends it', async ({
  page,
}) => {
  await open(page, './', DIVISIBLE);
  await enter(page.getByLabel('Cone floor'), '250000');
  await expect(page.getByRole('alert')).toContainText(
    /The highest floor is 205,03\d kg, limited by year 1 of the plan/,
  );
  await expect(page.getByText('These results belong to older inputs.')).toBeVisible();
  await expect(button(page, /^Download as CSV/)).toHaveCount(0);
  await button(page, 'Export').click();
  await expect(button(page, 'Download: Excel workbook')).toBeDisabled();
  await page.keyboard.press('Escape');
  await button(page, /^Lower the cone floor/).click();
  await solved(page);
  await expect(page.getByText(/Lowest year: 205,0[23]\d/)).toBeVisible();
});

test('the divisible plan is shown first, marked as a preview', { tag: '@slow' }, async ({ page }) => {
  await arrive(page);
  await visit(page, 'assumptions');
  await unfold(page, 'cuts');
  await page.getByLabel('Allocation').selectOption({ label: 'One silviculture per stand' });
  await visit(page, 'plan');
  await answered(page);
  await page.locator('.state-flag').evaluate((flag) => {
    window.flags = [];
    new MutationObserver(() => window.flags.push(flag.textContent)).observe(flag, {
      subtree: true,
      childList: true,
      characterData: true,
    });
  });
  await enter(page.getByLabel('Minimum cut area'), '4');
  await expect
    .poll(() => page.evaluate(() => window.flags.slice(0, 2)))
    .toEqual([expect.stringContaining('older inputs'), expect.stringContaining('Preview')]);
});

test('in Spanish, numbers are written and read the Spanish way, and a point still works as a decimal mark', async ({
  page,
}) => {
  await open(page, './', DIVISIBLE);
  await page.getByLabel('Language').selectOption({ label: 'Español' });
  await expect(page.locator('[data-total=npv]')).toHaveText(/^1\.2\d\d\.\d{3}\s€$/);
  await visit(page, 'assumptions');
  await enter(page.getByLabel('Precio de la piña'), '0.09');
  await enter(page.getByLabel('Mínimo de piña'), '150.000');
  await unfold(page, 'time');
  await enter(page.getByLabel('Turno máximo'), '85');
  await expect(page.getByRole('alert')).toContainText('Suba el máximo a 90 años');
  await saved(page);
  await page.reload();
  await expect(page.getByLabel('Precio de la piña')).toHaveValue('0,09');
  await expect(page.getByLabel('Mínimo de piña')).toHaveValue('150.000');
  await unfold(page, 'time');
  await expect(page.getByLabel('Turno máximo')).toHaveValue('150');
});
