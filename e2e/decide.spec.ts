import { unzipSync } from 'fflate';
import { read, utils } from '@e965/xlsx';
import { columnSum, csvRows } from '../testing/command';
import {
  arrive,
  button,
  card,
  downloaded,
  enter,
  expect,
  headline,
  load,
  numberIn,
  open,
  rowsOf,
  saved,
  solved,
  start,
  test,
  upload,
  visit,
} from './app';
import { DIVISIBLE } from './projects';

const sheetsOf = (bytes) =>
  Object.entries(read(bytes).Sheets).map(([sheet, cells]) => ({
    sheet,
    data: utils.sheet_to_json(cells, { header: 1, defval: null }),
  }));

const rowNamed = async (table, name) => (await rowsOf(table)).find(([label]) => label.startsWith(name)).slice(1);
const compared = (page) => expect(page.locator('[data-complete]')).toHaveAttribute('data-complete', 'true');
const sumIn = (sheets, name, header) => {
  const [headers, ...rows] = sheets.find(({ sheet }) => sheet === name).data;
  return rows.reduce((sum, row) => sum + (row[headers.indexOf(header)] ?? 0), 0);
};

test(
  'from the comparison to a pinned plan to every export, with the same totals throughout',
  { tag: '@slow' },
  async ({ page }) => {
    await arrive(page, './#/compare');
    await compared(page);
    const table = card(page, 'Plans side by side');
    // Read in one go: until its slider is ready, a scenario's plan may still give way to a better one.
    const text = await table.innerText();
    const [t, , mx] = /Cones harvested \(kg\)([^]*?)Swings/
      .exec(text)[1]
      .match(/[\d,]+/g)
      .map(numberIn);
    const gained = numberIn(/Against T, MX gains.*?([\d,]+)\skg of cones/.exec(text)[1]);
    expect(Math.abs(gained - (mx - t))).toBeLessThanOrEqual(1);
    expect((await rowNamed(table, 'Area under PN')).slice(0, 2)).toEqual(['0.0', '1,396.5']);

    await button(page, 'Pin this plan…').click();
    await enter(page.getByLabel('Name', { exact: true }), 'Owner’s choice');
    await expect(card(page, 'Stands that differ')).toContainText('These two plans are identical.');
    await enter(page.getByLabel('Cone floor'), '200000');
    await compared(page);
    await expect(card(page, 'Pinned plans')).toContainText('Differs from the present inputs in: cone floor.');
    await expect(card(page, 'Stands that differ')).toContainText(/Stands that differ: [1-9]/);
    await expect(page.getByRole('alert')).toContainText(/PN · Pine nuts: No plan exists.*highest floor is 193,24\d kg/);
    await saved(page);
    await page.reload();
    await compared(page);
    expect((await rowNamed(table, 'Cones harvested')).map(numberIn)[4]).toBe(mx);

    await button(page, 'Use its inputs: Owner’s choice').click();
    await visit(page, 'plan');
    await solved(page);
    const [npv, timber, cones] = [
      await headline(page, 'npv'),
      await headline(page, 'timber'),
      await headline(page, 'cones'),
    ];
    expect(cones).toBe(mx);
    await expect(page.locator('.lambda')).toHaveAttribute('data-explored', 'true');
    const near = (value) => expect.closeTo(value, -0.1);
    const harvest = csvRows(await downloaded(page, button(page, /^Download as CSV: Timber harvested/)));
    expect(columnSum(harvest, 'Final cuts (m³)') + columnSum(harvest, 'Thinnings (m³)')).toEqual(near(timber));

    await button(page, 'Export').click();
    await enter(page.getByLabel('First year of the plan'), '2030');
    const calendar = csvRows(await downloaded(page, button(page, 'Download: Work calendar (CSV)')));
    const presentValue = calendar.reduce(
      (sum, { year, income, cost }) => sum + (income - cost) / 1.02 ** (year - 2030),
      0,
    );
    expect([presentValue, columnSum(calendar, 'volume_m3'), columnSum(calendar, 'cones_kg')]).toEqual(
      [npv, timber, cones].map(near),
    );

    const sheets = sheetsOf(await downloaded(page, button(page, 'Download: Excel workbook')));
    expect(sheets.find(({ sheet }) => sheet === 'Summary').data).toContainEqual(['Net present value', near(npv), '€']);
    expect(sheets.find(({ sheet }) => sheet === 'Assumptions').data).toContainEqual([
      'Cone price',
      0.08,
      '€/kg',
      'Our assumption',
    ]);
    expect([
      sumIn(sheets, 'Work calendar', 'Volume (m³)'),
      sumIn(sheets, 'Years', 'Cones (kg)'),
      sumIn(sheets, 'Plan', 'Area (ha)'),
    ]).toEqual([timber, cones, 1396.5].map(near));

    expect(
      sheets.find(({ sheet }) => sheet === 'Along the slider').data.filter(([scenario]) => scenario === 'MX'),
    ).toHaveLength(101);

    const { features } = JSON.parse(String(await downloaded(page, button(page, 'Download: Map layer (GeoJSON)'))));
    const plan = csvRows(await downloaded(page, button(page, 'Download: Plan by stand (CSV)')));
    expect(features.filter(({ geometry }) => geometry.type === 'MultiPolygon')).toHaveLength(100);
    expect(
      columnSum(
        features.map(({ properties }) => properties),
        'ha_PN',
      ),
    ).toBeCloseTo(
      columnSum(
        plan.filter((row) => row.silviculture === 'PN'),
        'area_ha',
      ),
      3,
    );
    expect(String(await downloaded(page, button(page, 'Download: Model (MPS)')))).toMatch(
      /^NAME\s+pinea[^]*crop_100[^]*ENDATA/,
    );

    await button(page, 'Open: Report').click();
    const summary = page.getByRole('group', { name: 'Summary' });
    await expect(summary).toBeVisible();
    for (const [name, total] of [
      ['Net present value', npv],
      ['Timber harvested', timber],
      ['Cones harvested', cones],
    ])
      expect((await rowNamed(summary, name)).map(numberIn)).toEqual([total]);
    const [, , , programmed] = (await rowsOf(page.locator('.programme-years'))).at(-1);
    expect(numberIn(programmed)).toEqual(near(sumIn(sheets, 'Work programme', 'Volume (m³)')));
    await expect(page.locator('.report')).toContainText(/synthetic.*proven within [\d.]+\s% of the best/);
    expect(String(await page.pdf({ preferCSSPageSize: true }))).toMatch(/MediaBox \[0 0 59[45][\d.]* 84[12][\d.]*\]/);
  },
);

test('ids stay text, and nothing exported is a formula, for English and for Spanish Excel', async ({ page }) => {
  await start(page);
  await load(page, {
    'Stand table': upload('ids.csv', 'stand,area_ha,age,site,note\n1.10,2.5,85,14,=1+1\n=A1,2,62,14,Cañada'),
  });
  await solved(page);
  await button(page, 'Export').click();
  const workbook = await downloaded(page, button(page, 'Download: Excel workbook'));
  expect(
    sheetsOf(workbook)
      .find(({ sheet }) => sheet === 'Plan')
      .data.slice(1)
      .map((row) => [row[0], row.at(-2)]),
  ).toEqual([
    ['1.10', '=1+1'],
    ['=A1', 'Cañada'],
  ]);
  expect(
    Object.values(unzipSync(workbook))
      .map((part) => Buffer.from(part).toString())
      .join(),
  ).not.toMatch(/<f[ >]/);
  expect(String(await downloaded(page, button(page, 'Download: Plan by stand (CSV)')))).toMatch(
    /^\ufeffstand,.*\r\n1\.10,\w+,2\.50+,.*,'=1\+1,[\d ]*\r\n'=A1,/,
  );
  await page.getByLabel('CSV files are for').selectOption({ index: 2 });
  expect(String(await downloaded(page, button(page, 'Download: Plan by stand (CSV)')))).toMatch(
    /^\ufeffstand;.*\r\n1\.10;\w+;2,50+;.*\r\n'=A1;.*;Cañada;[\d ]*\r\n$/,
  );
});

test('the pay-off matrix marks best and worst and opens as plans; a click on a goal’s chart moves the slider', async ({
  page,
}) => {
  await open(page, './#/trade-offs', DIVISIBLE);
  const matrix = card(page, 'Pay-off matrix: MX · Mixed');
  await expect(button(matrix, /^Download as CSV/)).toBeVisible();
  const rows = (await rowsOf(matrix)).slice(0, 8).map((row) => row.slice(1));
  expect(
    rows.map((row, index) => row[index].includes('(best)') && row.some((text) => text.includes('(worst)'))),
  ).toEqual(Array(8).fill(true));

  const plot = card(page, 'Cones harvested').locator('.plot');
  await plot.click({ position: { x: (await plot.boundingBox()).width - 15, y: 80 } });
  await expect(page.getByRole('slider', { name: 'Balance (λ)' })).toHaveValue('1');
  await button(page, 'Open the plan that is best on: Timber volume').click();
  await expect.poll(() => headline(page, 'timber')).toBe(numberIn(rows[3][3]));
});

test(
  'a sweep shows land moving to T as its cone factor rises, and can be cancelled',
  { tag: '@slow' },
  async ({ page }) => {
    await open(page, './#/trade-offs', DIVISIBLE);
    const sweep = card(page, 'Sensitivity');
    await button(sweep, 'Run the sweep').click();
    const areas = card(page, 'Area under each silviculture');
    await expect(button(areas, /^Download as CSV/)).toBeVisible();
    await button(areas, /^Show as a table/).click();
    const underPn = (await rowsOf(areas)).map((row) => numberIn(row[2]));
    expect([underPn.length, underPn[0] > 1000, underPn[10] < 500]).toEqual([11, true, true]);

    await sweep.getByLabel('Assumption to vary').selectOption({ label: 'Cone floor' });
    await enter(sweep.getByLabel('To', { exact: true }), '234000');
    await button(sweep, 'Run the sweep').click();
    await expect(sweep).toContainText(/There is no plan at: 214,000/);
    await sweep.getByLabel('Assumption to vary').selectOption({ label: 'Cone price' });
    await sweep.evaluate(async (section) => {
      const press = (name) =>
        [...section.querySelectorAll('button')].find(({ textContent }) => textContent === name).click();
      press('Run the sweep');
      await Promise.resolve();
      press('Cancel');
    });
    await expect(button(sweep, 'Run the sweep')).toBeVisible();
    await expect(sweep.locator('.chart-card')).toHaveCount(0);
  },
);

test('a stand tells its story, and the floor its cost, both said to be from the divisible model', async ({ page }) => {
  await open(page, './', DIVISIBLE);
  await expect(card(page, 'What the constraints cost')).toContainText(
    /divisible model.*140,000 kg in every year55,94\d\s€.*further 1,000 kg/,
  );
  await page.locator('.stand-chip').first().click();
  const story = card(page, /^Stand S\d+$/);
  await expect(story.getByRole('group', { name: 'Operations' })).toContainText(/Final cut.*Fencing/);
  await expect(story.getByRole('group', { name: 'Next-best prescriptions' }).locator('tbody tr')).toHaveCount(5);
  await expect(story).toContainText('divisible model');
  await expect(story.locator('.marks')).toHaveCount(2);
  for (const part of [story.getByRole('heading').first(), page.locator('.map')]) await expect(part).toBeInViewport();

  await button(page, 'Fill the window').click();
  expect((await page.locator('.map').boundingBox()).height).toBeGreaterThan(560);
  await page.keyboard.press('Escape');
  const grid = page.getByRole('grid', { name: 'Plan by stand' });
  await grid.getByRole('gridcell', { name: /%$/ }).first().click();
  await expect(grid.locator('[aria-selected=true]').nth(1)).toBeVisible();
  await button(story, /^All like this/)
    .first()
    .click();
  await expect(grid.locator('[aria-selected=true]')).toHaveCount(1);
});
