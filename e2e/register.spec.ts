import { inProject, NEEDS_OUTSIDE_CASES, noOutsideCases, outsideCase } from '../testing/paths';
import {
  button,
  card,
  choose,
  enter,
  expect,
  headline,
  loadChosen,
  rowsOf,
  solved,
  start,
  test,
  upload,
  visit,
} from './app';

const register = (name) => inProject('fixtures/registers', name);
const summary = (page) => page.locator('.dialog-foot .summary');
const give = (page, file, slot = 'Stand table') => page.getByLabel(`Choose… ${slot}`).setInputFiles(file);

async function loadAndPlan(page) {
  await loadChosen(page);
  await solved(page);
}

test('a whole register becomes a plan without leaving the dialog, and bare ground is brought in', async ({ page }) => {
  await start(page);
  await choose(page, { 'Stand table': register('whole-register.csv') });
  await expect(button(page, 'Load and plan')).toBeDisabled();
  for (const [name, metres] of Object.entries({ I: '18', II: '15', III: '12' }))
    await enter(page.getByLabel(`Site index of class ${name}`, { exact: true }), metres);
  await expect(summary(page)).toHaveText(/^8 stands, 137 ha · [\d,]+ m³ standing today.*1 left out \(3.2 ha\)$/);
  await expect(card(page, 'Worth checking')).toContainText('Blocks: A and B');
  const prices = card(page, 'Your prices and rate');
  await expect(prices).toContainText('0.25 to 0.77 €/kg');
  await enter(prices.getByLabel('Cone price'), '0.4');
  await enter(prices.getByLabel('Discount rate'), '3');
  await loadAndPlan(page);
  const cones = await headline(page, 'cones');
  await visit(page, 'assumptions');
  await expect(page.getByLabel('Cone price')).toHaveValue('0.4');

  await page.goto('./#/report');
  await expect(page.locator('.report')).toContainText(/8 stands, 137 ha.*A-5Not forest: cortafuegos3.20/);
  await visit(page, 'forest');
  await page.getByRole('grid', { name: 'Land left out' }).getByText('A-5').click();
  await button(page, 'Bring into the plan').click();
  await expect(page.getByRole('alert')).toContainText('“Site”: The cell has no value');
  await enter(page.getByLabel('Site', { exact: true }), 'III');
  await button(page, 'Bring into the plan').click();
  await expect(card(page, 'Stands')).toContainText('9 stands, 140.2 ha');
  await visit(page, 'plan');
  await solved(page);
  expect(await headline(page, 'cones')).not.toBe(cones);
});

test('faults are mended in the dialog: a cell, all like cells, and whole rows', async ({ page }) => {
  await start(page);
  const rows = ['1;12,5;fustal;14', '2;8;fustal;14', '3;-4;60;14', '4;;45;14', '5;;70;14'];
  await choose(page, { 'Stand table': upload('apeo.csv', ['Rodal;Superficie;Edad;IS', ...rows].join('\n')) });
  await expect(page.getByRole('alert')).toContainText('5 things need correcting');
  await expect(page.getByRole('table', { name: /^As it was read/ }).locator('[aria-invalid=true]')).toHaveCount(5);
  await enter(page.getByLabel('New value: Row 2, column “Edad”'), '90');
  await enter(page.getByLabel('Row 4: Superficie'), '4.250');
  await button(page, 'Leave the 2 rows out').click();
  await expect(summary(page)).toHaveText(/^3 stands, 24.75 ha.*2 left out/);
  await page.getByLabel('Row 6: Read as').selectOption('skip');
  await expect(summary(page)).toContainText('1 left out');
  await button(page, 'Undo my answers and corrections').click();
  await expect(page.getByRole('alert')).toContainText('5 things need correcting');
});

test('every kind of register gives its forest, at once or after one question', async ({ page }) => {
  await start(page);
  await choose(page, {});
  for (const [name, expected, answer] of [
    ['merged-cells.xlsx', /5 stands, 78.3 ha/],
    ['total-rows.csv', /4 stands, 56 ha/],
    ['other-species.csv', /3 stands, 41 ha.*2 left out/],
    ['trees-per-stand.csv', /5 stands, 78.3 ha · 6,[34]\d\d m³/],
    ['row-per-species.csv', /3 stands, 41 ha[^·]*·[^·]*$/],
    ['two-row-header.xlsx', /5 stands, 78.3 ha/],
    ['non-forest.csv', /3 stands, 41 ha.*2 left out/],
    ['area-in-square-metres.csv', /5 stands, 31.69 ha/, 'They are in m²'],
    ['apostrophe-as-decimal.csv', /5 stands, 78.3 ha/, '12.5, with decimals'],
    ['zero-trees.csv', /3 stands, 41 ha.*3 left out/, 'They are bare: leave them out'],
    ['two-column-id.csv', /6 stands, 88.2 ha/],
    ['several-layers.zip', /5 stands.*5 with polygons/],
  ]) {
    await give(page, register(name));
    await expect(card(page, 'Stand table')).toContainText(name);
    if (answer) await button(page, answer).click();
    await expect(summary(page), name).toHaveText(expected);
  }
  await give(page, register('zero-trees.csv'));
  await expect(button(page, 'They were not measured')).toBeVisible();
  await expect(button(page, 'Load and plan')).toBeDisabled();
});

test(
  'land left out stays on the map, and an edit gets the same check of sense as an import',
  { tag: '@slow' },
  async ({ page }) => {
    await start(page);
    await choose(page, { 'Stand table': register('two-id-fields.csv'), Polygons: register('two-id-fields.geojson') });
    await expect(card(page, 'Polygons')).toContainText('COD_RODAL');
    await page.getByLabel('Row 3: Read as').selectOption('leaveOut');
    await expect(summary(page)).toContainText('1 left out');
    await loadAndPlan(page);
    await expect(page.locator('.map [data-class="Left out"]')).toHaveAttribute('d', /^M/);
    await visit(page, 'forest');
    expect(await rowsOf(page.getByRole('grid', { name: 'Land left out' }))).toEqual([
      ['2', '16.7', '55', 'Your choice'],
    ]);
    await page.getByRole('gridcell', { name: '8.4', exact: true }).click();
    await page.keyboard.type('84\n');
    await expect(card(page, 'Worth knowing about this forest')).toContainText(
      'Stand “1” has 84 ha, but its polygon covers 8.4 ha',
    );
  },
);

test(
  `real inventory workbooks go from the file to a plan ${NEEDS_OUTSIDE_CASES}`,
  { tag: '@slow' },
  async ({ page }) => {
    test.skip(noOutsideCases);
    await start(page);
    for (const [region, plots] of Object.entries({ Cataluna: 32, SCentral: 143, Andalucia: 187 })) {
      await choose(page, { 'Stand table': outsideCase(`national-inventory/Ppinea_${region}.xlsx`) });
      await expect(card(page, 'Worth checking')).toContainText(
        /Stand “IFN\d_\d+_\d+”.*outside the growth model’s range/,
      );
      await expect(summary(page)).toContainText(`${plots} stands`);
      await loadChosen(page);
      await expect(button(page, `Projects: Ppinea_${region}`)).toBeVisible();
      await expect(page.locator('.plan-results')).toHaveAttribute('data-state', /interim|final/);
    }
  },
);
