import { MORE_REGISTERS, morePath } from '../testing/more-registers';
import { NEEDS_OUTSIDE_CASES, noOutsideCases, outsideCase } from '../testing/paths';
import {
  button,
  card,
  choose,
  enter,
  expect,
  loadChosen,
  rowsOf,
  saved,
  solved,
  start,
  test,
  upload,
  visit,
} from './app';

const summary = (page) => page.locator('.dialog-foot .summary');
const give = (page, slot, file) => page.getByLabel(`Choose… ${slot}`).setInputFiles(file);
const questions = (page) => page.locator('.question:not(.settled)');
const figure = (value) => value.toLocaleString('en-GB', { maximumFractionDigits: 2 });

test('each further register gives its forest, at once or by the first answer on offer', async ({ page }) => {
  await start(page);
  await choose(page, {});
  for (const register of MORE_REGISTERS) {
    // The page lists maritime pine unasked, and so plans it.
    const { name, files, asks, stands, ha, m3, out, says } = { ...register, ...register.withMaritime };
    if (files.yields) await give(page, 'Yield table', files.yields);
    await give(page, 'Stand table', files.stands);
    await expect(page.getByRole('dialog')).toContainText(name);
    for (const [answered, asked] of asks.entries()) {
      await expect(questions(page), name).toHaveCount(asks.length - answered);
      await expect(button(page, 'Load and plan')).toBeDisabled();
      const likeliest = questions(page).getByRole('button').first();
      await expect(likeliest).toHaveText(asked.button);
      await likeliest.click();
    }
    const [area, stock] = [figure(ha), m3 ? figure(m3) : '[\\d,]+'];
    const leftOut = out.length > 0 ? ` · ${out.length} left out` : '$';
    await expect(summary(page), name).toHaveText(
      new RegExp(`^${stands} stands?, ${area} ha[^·]*· ${stock} m³[^·]*${leftOut}`),
    );
    await expect(questions(page), name).toHaveCount(0);
    if (says) await expect(page.getByRole('dialog'), name).toContainText(says);
    if (files.yields) await expect(card(page, 'Standing volume, as read').locator('svg path').first()).toBeVisible();
  }
});

test('questions come by their harm, with their cells and hectares; and next year’s copy asks none', async ({
  page,
}) => {
  const register = (...rows) => ['Rodal;Superficie;Edad;IS;Edad actual;Destino;Pendiente', ...rows].join('\n');
  const rows = ['1;30;45;15;65;Madera;5', '2;6;88;14;88;Reserva integral;8', '3;4;70;14;70;Protección;9'];
  await start(page);
  await choose(page, { 'Stand table': upload('apeo 2026.csv', register(...rows)) });
  await expect(questions(page)).toHaveText([/Edad actual.*Bears on 30\sha/, /Destino.*Bears on 10\sha/]);
  const land = questions(page).last();
  expect(await rowsOf(land.getByRole('table'))).toEqual([
    ['2', 'Reserva integral'],
    ['3', 'Protección'],
  ]);
  await expect(button(land, 'Leave it out')).toHaveAccessibleDescription(/^30\sha planned\s10\sha left out$/);
  await land.getByText('Value by value').click();
  await land.getByLabel('Protección', { exact: true }).selectOption({ label: 'Plan it as any other' });
  await expect(land).toContainText(/Bears on 6\sha/);
  await button(land, 'No final cut').click();
  await button(page, 'Yes, read “Edad actual”').click();
  await expect(card(page, 'Stand table')).toContainText('Columns not used: “Edad”, “Pendiente”.');
  await expect(card(page, 'What will be loaded')).toContainText('All 40 ha in the file are planned.');
  await loadChosen(page);
  await solved(page);
  await saved(page);

  await page.reload();
  await choose(page, { 'Stand table': upload('apeo 2027.csv', register(...rows, '4;5;90;14;91;Reserva integral;3')) });
  await expect(summary(page)).toContainText('4 stands, 45 ha');
  const loaded = await rowsOf(card(page, 'What will be loaded').getByRole('table'));
  expect(loaded.map(([, , age, , harvestable]) => `${age} ${harvestable}`)).toEqual([
    '65 yes',
    '88 no',
    '70 yes',
    '91 no',
  ]);
  await button(page, 'Ask me again').click();
  await expect(questions(page)).toHaveCount(2);
});

test('a yield table is asked about too', async ({ page }) => {
  await start(page);
  await choose(page, {
    'Stand table': morePath('yield-class-named-once.stands.csv'),
    'Yield table': upload('tabla.csv', 'Calidad;Edad;Volumen;Ripresa (m3/ha)\nI;40;120;40\nI;60;180;60'),
  });
  await button(card(page, 'Yield table'), 'Yes, read “Ripresa (m3/ha)”').click();
  await expect(summary(page)).toContainText('6,400 m³');
  await card(page, 'Standing volume, as read').getByRole('button').click();
  expect((await rowsOf(card(page, 'Standing volume, as read').getByRole('table')))[40]).toEqual(['40', '160.0']);
});

test(
  `plots without ages need one site index, and show their ages as estimated ${NEEDS_OUTSIDE_CASES}`,
  { tag: '@slow' },
  async ({ page }) => {
    test.skip(noOutsideCases);
    await start(page);
    await choose(page, { 'Stand table': outsideCase('inventory-plots/valladolid.csv') });
    await enter(page.getByLabel('Site index (m at age 100)'), '14.5');
    await expect(card(page, 'What will be loaded')).toContainText('6,160 ha in the file =');
    await loadChosen(page);
    await visit(page, 'forest');
    await expect(
      page.getByRole('grid', { name: 'Stands' }).getByRole('row').nth(1).getByRole('gridcell').nth(2).locator('i'),
    ).toHaveAttribute('title', 'Estimated');
  },
);
