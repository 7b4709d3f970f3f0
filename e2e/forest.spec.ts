import { NEEDS_OUTSIDE_CASES, noOutsideCases, outsideCase } from '../testing/paths';
import {
  button,
  card,
  choose,
  downloaded,
  enter,
  expect,
  headline,
  load,
  open,
  paste,
  rowsOf,
  sample,
  saved,
  solved,
  start,
  test,
  upload,
  unfold,
  visit,
} from './app';
import { DIVISIBLE } from './projects';

const standGrid = (page) => page.getByRole('grid', { name: 'Stands' });
const cell = (page, row, column) =>
  standGrid(page)
    .locator(`tr[aria-rowindex="${row + 1}"] td`)
    .nth(column - 1);

test('a Spanish Excel file becomes a plan; edits, locks and undo survive a reload', async ({ page }) => {
  await start(page);
  await choose(page, { 'Stand table': sample('excel-spain.csv') });
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText(/Rows skipped: 1 \(title.*and 11 \(total.*6 stands, 68.9 ha/);
  await dialog.getByText('How the file is read').click();
  await expect(dialog.getByLabel('Numbers are written as').locator(':checked')).toHaveText(/decimal comma/);
  await expect(dialog.getByLabel('Area (ha)', { exact: true }).locator(':checked')).toHaveText('Superficie (ha)');
  await expect(dialog.getByLabel('Region, for growth').locator(':checked')).toHaveText(/× 1/);
  await button(page, 'Load and plan').click();
  await expect(button(page, 'Projects: excel-spain')).toBeVisible();
  await solved(page);
  const before = await headline(page, 'timber');

  await visit(page, 'forest');
  await cell(page, 2, 2).click();
  await page.keyboard.type('-4');
  await expect(page.getByText('−4 is too low')).toBeVisible();
  await page.keyboard.press('Escape');
  await page.keyboard.type('18,25\n');
  await expect(card(page, 'Stands')).toContainText('6 stands, 78.9 ha');
  await page.getByLabel('Silviculture', { exact: true }).selectOption({ label: 'T · Timber' });
  await page.getByLabel('Must be cut in').selectOption({ index: 7 });
  await expect(page.getByRole('alert')).toContainText('cannot have a cut in period 7');
  await page.getByLabel('Must be cut in').selectOption({ index: 2 });
  await cell(page, 1, 3).click();
  await page.keyboard.type('99\n');
  await expect(cell(page, 1, 3)).toHaveText('99');
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(cell(page, 1, 3)).toHaveText('85');
  await saved(page);

  await page.reload();
  await expect(cell(page, 1, 3)).toHaveText('85');
  expect((await rowsOf(standGrid(page))).slice(1, 3)).toEqual([
    ['2', '1.10', '18.25', '62', '12', '160', '27', 'yes', '', '', '', '', '', '', '38', '9.2', '98'],
    ['3', '2a', '21', '104', '16', '110', '46.5', 'yes', 'T', '2', '', '', '', '', '137', '18.7', '329'],
  ]);
  await visit(page, 'plan');
  await solved(page);
  expect(await headline(page, 'timber')).not.toBe(before);
  const pieces = (await rowsOf(page.getByRole('grid', { name: 'Plan by stand' }))).filter(([id]) => id === '2a');
  expect(new Set(pieces.map((piece) => `${piece[1]} ${/\d{4}/.exec(piece[5])[0] - new Date().getFullYear()}`))).toEqual(
    new Set(['T 10']),
  );
});

test('the page asks what it cannot tell, lists every fault, and leaves the open forest alone', async ({ page }) => {
  await start(page);
  await choose(page, { 'Stand table': sample('faulty.csv') });
  await expect(page.locator('.question')).toContainText('Stand “A” is already in row 2');
  await expect(page.getByRole('alert').getByRole('listitem')).toHaveText([
    /Row 4, column “area_ha”/,
    /Row 5, column “age”/,
    /Row 6, column “area_ha”/,
  ]);
  await expect(button(page, 'Load and plan')).toBeDisabled();

  await page.getByLabel('Choose… Stand table').setInputFiles(sample('ambiguous.csv'));
  await button(page, '1250, with a thousands mark').click();
  await expect(page.getByText('2 stands, 3,750 ha')).toBeVisible();

  await paste(page, 'Rodal\tSuperficie\tEdad\tCalidad\n<b>a</b>\t4,5\t80\tII\n');
  await enter(page.getByLabel('Site index of class II'), '16');
  await expect(page.getByText('1 stand, 4.5 ha')).toBeVisible();
  await expect(page.getByRole('rowheader', { name: '<b>a</b>' })).toBeVisible();
  await button(page, 'Cancel').click();
  await expect(button(page, 'Projects: Small forest')).toBeVisible();
});

test('dropped files find their places, and the Excel template loads', async ({ page }) => {
  await open(page);
  await button(page, 'Load your forest').click();
  const template = await downloaded(page, button(page, 'Download a template: Stand table, Excel'));
  const yields = await downloaded(page, button(page, 'Download a template: Yield table, CSV'));
  await button(page, 'Cancel').click();
  await page.evaluate(
    (files) => {
      const dataTransfer = new DataTransfer();
      for (const [name, bytes] of files) dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
      dispatchEvent(new DragEvent('drop', { dataTransfer }));
    },
    [
      ['b.csv', [...yields]],
      ['a.xlsx', [...template]],
    ],
  );
  await expect(card(page, 'Yield table')).toContainText('b.csv');
  await expect(page.getByText('3 stands, 36.4 ha')).toBeVisible();
});

test('a paste is taken whole or not at all; stands are added, filtered and deleted', async ({ page }) => {
  await start(page);
  await load(page, { 'Stand table': sample('clean.csv') });
  await visit(page, 'forest');
  await cell(page, 6, 1).click();
  await paste(page, 'x\t1.250\t80\t14\n2a\t3\told\t14\n');
  await expect(page.getByRole('alert').getByRole('listitem')).toHaveText([
    /Row 6.*three decimals/,
    /Row 7.*“old” is not a number/,
  ]);
  await expect(cell(page, 6, 1)).toHaveText('5');
  await paste(page, 'x\t1.250\t80\t14\ny\t3,5\t70\t14\n');
  await expect(card(page, 'Stands')).toContainText('7 stands, 1,313.4 ha');

  await button(page, 'Add a stand').click();
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.type('z');
  await page.keyboard.press('Tab');
  await page.keyboard.type('6.5\n');
  await expect(card(page, 'Stands')).toContainText('8 stands, 1,319.9 ha');
  await page.getByLabel('Filter stands').fill('1250');
  await button(page, 'Delete the stand').click();
  await expect(card(page, 'Stands')).toContainText('7 stands, 69.9 ha');
  await button(page, 'Undo').click();
  await expect(cell(page, 1, 1)).toHaveText('x');
  await button(page, 'Redo').click();
  await expect(page.getByText('No stand matches the filter.')).toBeVisible();
});

test('10,000 stands are planned, and only the rows in view are in the page', { tag: '@slow' }, async ({ page }) => {
  const rows = Array.from(
    { length: 10_000 },
    (_, index) => `r${index},${4 + (index % 17)},${(index * 7) % 120},${12 + (index % 3) * 2}`,
  );
  await start(page);
  await load(page, { 'Stand table': upload('large.csv', ['stand,area_ha,age,site', ...rows].join('\n')) });
  await solved(page);
  await visit(page, 'forest');
  await standGrid(page).press('ControlOrMeta+End');
  await expect(cell(page, 10_000, 1)).toHaveText('r9999');
  expect(await standGrid(page).locator('tr').count()).toBeLessThan(40);
});

test('an edited cone factor gives new curves and a new plan', async ({ page }) => {
  await open(page);
  const before = await headline(page, 'cones');
  await visit(page, 'assumptions');
  await unfold(page, 'growth');
  const points = page.getByRole('group', { name: 'Cone factors by density' });
  await enter(points.getByRole('group', { name: 'at 100 trees/ha' }).getByLabel('Cone factor'), '2');
  await expect(points.getByText('Yours')).toHaveCount(1);
  const curves = card(page, 'Yearly cone crop by age');
  await button(curves, /^Show as a table/).click();
  // Until their thinnings the two crops are equally dense, and so bear alike.
  const crops = (await rowsOf(curves)).map((row) => row.map(Number));
  expect([crops[20][2] / crops[20][1], crops[100][2] / crops[100][1] > 2]).toEqual([1, true]);
  await visit(page, 'plan');
  await solved(page);
  expect(await headline(page, 'cones')).toBeGreaterThan(1.7 * before);
});

test('the map shares its selection with the table, marks split stands, zooms and moves through time', async ({
  page,
}) => {
  await open(page, './', DIVISIBLE);
  const map = card(page, 'Map');
  await expect(map.getByText('Split stand')).toBeVisible();
  await map.locator('.map-surface').click();
  const id = (await page.getByRole('heading', { name: /^Stand S\d+$/ }).innerText()).slice(6);
  await expect(page.locator('tr[aria-selected=true]').first()).toContainText(id);
  await expect(map.locator('path.beside')).toHaveAttribute('d', /^M/);
  await expect(card(page, `Stand ${id}`)).toContainText(/Neighbours: S\d+/);
  await button(map, 'Zoom in').click();
  await button(map, 'Zoom in').click();
  await expect(map.locator('.stand-label', { hasText: id })).toBeVisible();

  await map.getByRole('radio', { name: 'Age class' }).check();
  const youngest = () => map.locator('[data-class="0–20"]').getAttribute('d');
  const today = await youngest();
  await map.getByRole('slider').press('End');
  expect((await youngest()).length).toBeGreaterThan(today.length);
  await expect(map.getByText('Final cut in this period')).toBeVisible();

  await map.getByRole('slider').press('Home');
  await button(card(page, `Stand ${id}`), 'Close').click();
  await button(page, 'Show it').click();
  const [, period] = /in (\d{4}–\d{4}):/.exec(await page.locator('.largest-opening').innerText());
  await expect(map.locator('.map-time')).toHaveText(period);
  await expect(map.locator('path.open')).toHaveAttribute('d', /^M/);
});

test(`a real shapefile becomes a coloured map ${NEEDS_OUTSIDE_CASES}`, { tag: '@slow' }, async ({ page }) => {
  test.skip(noOutsideCases);
  await start(page);
  const parts = ['shp', 'shx', 'dbf', 'prj', 'cpg'].map((ending) => outsideCase(`tsa24/shapefile/stands.${ending}`));
  await choose(page, {
    'Stand table': parts,
    'Yield table': outsideCase('tsa24/yields.csv'),
    Settings: outsideCase('tsa24/settings.json'),
  });
  const table = card(page, 'Stand table');
  await expect(table.getByRole('alert')).toContainText('There is no “site” column');
  await table.getByText('Optional columns').click();
  for (const [ours, theirs] of Object.entries({
    Site: 'theme2',
    Harvestable: 'theme1',
    Curve: 'curve1',
    'Regeneration curve': 'curve2',
  })) {
    await table.getByLabel(ours, { exact: true }).selectOption({ label: theirs });
  }
  await expect(page.getByText('190 stands, 1,366.74 ha, 190 with polygons')).toBeVisible();
  await button(page, 'Load and plan').click();
  await expect(button(page, 'Projects: stands')).toBeVisible();
  await solved(page);
  await card(page, 'Map').getByRole('radio', { name: 'First cut' }).check();
  const filled = await page
    .locator('.map .stands')
    .evaluateAll((paths) =>
      paths.filter((path) => path.getBoundingClientRect().width > 0).map((path) => path.getAttribute('fill')),
    );
  expect(new Set(filled).size).toBe(11);
});
