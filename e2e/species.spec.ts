import { csvRows } from '../testing/command';
import { NEEDS_OUTSIDE_CASES, noOutsideCases, outsideCase } from '../testing/paths';
import {
  answered,
  button,
  card,
  choose,
  downloaded,
  enter,
  expect,
  headline,
  numberIn,
  open,
  loadChosen,
  rowsOf,
  start,
  test,
  unfold,
  upload,
  visit,
} from './app';

const REGISTER = [
  'Rodal;Superficie;Edad;IS;Especie',
  ...['1;12;85;14;piñonero', '2;9;40;14;piñonero', '3;14;70;16;negral', '4;8;30;16;negral'],
  ...['5;20;60;14;piñonero 60 %, negral 40 %', '6;7;50;12;carrasco'],
].join('\n');

test(
  'maritime pine is planned unasked, mixed stands are split, and a filled-in template brings in the rest',
  { tag: '@slow' },
  async ({ page }) => {
    await start(page);
    await choose(page, { 'Stand table': upload('monte.csv', REGISTER) });
    const result = card(page, 'What will be loaded');
    await expect(result).toContainText(
      /Maritime pine is planned too, on 30\sha.*no curve for Aleppo pine, so 7\sha are left out/,
    );
    await expect(page.getByRole('dialog').getByRole('status')).toContainText('5 stands, 63 ha');
    const template = String(await downloaded(page, button(result, 'Download a table to fill in')));
    await loadChosen(page);
    await answered(page);
    await expect(page.locator('.headline .shares')).toContainText(/P 30\.0\sha/);

    await visit(page, 'forest');
    await expect(card(page, 'Species')).toContainText('Aleppo pine');
    await button(card(page, 'Stands'), /^Import/).click();
    const filled = template.replace(/^(Pinus halepensis · 12,P,(\d+),)/gm, '$1$2');
    await page.getByLabel('Choose… Yield table').setInputFiles(upload('carrasco.csv', filled));
    await expect(page.getByLabel('This table is for the other species')).toBeChecked();
    await loadChosen(page);
    await answered(page);
    await expect(page.locator('.headline .shares')).toContainText(/P 37\.0\sha/);
    await page.getByRole('radio', { name: /^PN/ }).click({ force: true });
    await expect(page.locator('.headline .shares')).toContainText(/PN 33\.0\sha/);

    await visit(page, 'assumptions');
    const maritime = page.getByRole('group', { name: 'Maritime pine' });
    await expect(maritime.getByLabel('Shortest rotation')).toHaveValue('60');
    await button(maritime, 'Leave it out of the plan').click();
    await visit(page, 'plan');
    await expect(page.locator('.headline .shares')).toContainText(/P 7\.0\sha/);
    await button(page, 'Undo').click();
    await expect(page.locator('.headline .shares')).toContainText(/P 37\.0\sha/);
  },
);

test('the mixed example is seen, priced, ruled and reported by species', async ({ page }) => {
  await open(page);
  await expect(page.getByRole('group', { name: 'Species', exact: true })).toHaveCount(0);
  await button(page, /^Projects: ./).click();
  await button(page, 'Open the mixed estate').click();
  await expect(page.getByRole('group', { name: 'Species', exact: true })).toBeVisible();
  await answered(page);
  await expect(page.locator('.plan-results')).toHaveAttribute('data-state', 'final');
  const timber = await headline(page, 'timber');
  await card(page, 'By species').first().scrollIntoViewIfNeeded();
  const [pine, maritime] = await rowsOf(page.locator('.by-species'));
  expect([pine[0], maritime[0]]).toEqual(['Stone pine', 'Maritime pine']);
  expect(Math.abs(numberIn(pine[3]) + numberIn(maritime[3]) - timber)).toBeLessThanOrEqual(1);
  await page.getByRole('group', { name: 'Species', exact: true }).getByLabel('Maritime pine').check({ force: true });
  await expect.poll(() => headline(page, 'timber')).toBe(numberIn(maritime[3]));
  const npv = await headline(page, 'npv');

  await visit(page, 'assumptions');
  await enter(page.getByRole('group', { name: 'Maritime pine' }).getByLabel('Timber price'), '30');
  await unfold(page, 'rules');
  await button(page, 'Add an even-flow rule').click();
  await page.getByLabel('Holds for').selectOption({ label: 'Each of these species' });
  await visit(page, 'plan');
  await expect.poll(() => headline(page, 'npv')).toBeGreaterThan(1.5 * npv);
  await answered(page);

  await page.goto('./#/report');
  await expect(page.getByRole('heading', { name: 'Allowable cut by species' })).toBeVisible();
  await expect(page.locator('.assumptions')).toContainText(
    /for each of stone pine and maritime pine.*Maritime pine: timber price30/,
  );
});

test(`inventory plots go from the file to a programme ${NEEDS_OUTSIDE_CASES}`, { tag: '@slow' }, async ({ page }) => {
  test.skip(noOutsideCases);
  await start(page);
  await choose(page, { 'Stand table': outsideCase('inventory-plots/valladolid.csv') });
  await enter(page.getByLabel('Site index (m at age 100)'), '14.5');
  await expect(card(page, 'What will be loaded')).toContainText(/378,788\sm³, 364,459 of them in planned stands/);
  await loadChosen(page);
  await answered(page);
  await visit(page, 'programme');
  const jobs = csvRows(await downloaded(page, button(page, /CSV/).first()));
  expect(new Set(jobs.map(({ species }) => species))).toEqual(new Set(['Pinus pinea', 'Pinus pinaster']));
});

test(
  'a mixed stand is one stand in every table, however it is sorted, with its parts under it',
  { tag: '@slow' },
  async ({ page }) => {
    const names = async (table) => (await rowsOf(table)).map(([name]) => name);
    const whole = '20\u00a0ha in 2 parts: stone pine 60\u00a0%, maritime pine 40\u00a0%';
    await start(page);
    await choose(page, { 'Stand table': upload('monte.csv', REGISTER) });
    await expect(card(page, 'Stand table').getByRole('option', { name: 'Stand 5', exact: true })).toHaveCount(1);
    expect(await names(card(page, 'What will be loaded').getByRole('table'))).toEqual('1 2 3 4 5 5/1 5/2'.split(' '));
    await loadChosen(page);
    await answered(page);
    await expect(page.locator('.headline .shares')).toContainText(/P 30\.0\sha \(maritime pine\)/);

    const plan = page.getByRole('grid', { name: 'Plan by stand' });
    await page.locator('.stands-place').scrollIntoViewIfNeeded();
    await button(plan, 'Silviculture').click();
    await plan.getByRole('row', { name: whole }).click();
    const order = await names(plan);
    expect([...new Set(order.slice(order.indexOf('5')))].slice(0, 3)).toEqual(['5', '5/2', '5/1']);
    await page.getByRole('group', { name: 'Parts of 5' }).getByLabel('5/1 · Stone pine').click({ force: true });
    await expect(card(page, 'Stand 5/1')).toContainText(/Stone pine, 12\sha/);

    await visit(page, 'forest');
    const stands = page.getByRole('grid', { name: 'Stands' });
    const [[, , text, wholeM3Ha], first, second] = (await rowsOf(stands)).slice(4);
    expect(text).toBe(whole);
    expect(Math.abs(wholeM3Ha - 0.6 * first.at(-3) - 0.4 * second.at(-3))).toBeLessThanOrEqual(1);
    await stands.getByRole('gridcell', { name: '30', exact: true }).click();
    await page.keyboard.press('ArrowDown');
    await page.keyboard.type('61\n');
    expect((await rowsOf(stands)).slice(5).map(([, id, , age]) => `${id} ${age}`)).toEqual(['5/1 61', '5/2 60']);
    await button(page, /^Projects: ./).click();
    await expect(page.getByRole('dialog').getByRole('listitem').filter({ hasText: 'monte' })).toContainText('5 stands');
  },
);
