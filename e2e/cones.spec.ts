import { readFileSync } from 'node:fs';
import { inProject } from '../testing/paths';
import { button, card, enter, expect, numberIn, open, paste, rowsOf, saved, start, test, upload, visit } from './app';
import { DIVISIBLE } from './projects';

test('the floor’s real chance is said, can be asked for at a stated cost, and is compared', async ({ page }) => {
  await open(page, './', DIVISIBLE);
  await expect(page.getByText(/default 0.08\s€\/kg, far below the market’s/)).toBeVisible();
  const cones = card(page, 'How far real crops swing');
  await expect(cones).toContainText(/8 years of 10.*will be met in about 5 years in 10.*five-year lease/);
  await button(cones, /^Show as a table/).click();
  const [, expected, , poor, good] = (await rowsOf(cones))[0].map(numberIn);
  // The deciles of a gamma distribution whose deviation is 1.2 times its mean.
  expect([poor / expected, good / expected]).toEqual([expect.closeTo(0.0465, 3), expect.closeTo(2.516, 2)]);

  await enter(page.getByLabel('Cone floor'), '90000');
  await page.getByLabel('Chance to meet it').selectOption('80\u00a0%');
  await expect(page.locator('.floor-chance')).toContainText(
    /expected crop of 16\d,\d{3} kg.*lowers the best net present value by [\d,]+\s€/,
  );
  await visit(page, 'compare');
  await expect(page.locator('[data-complete]')).toHaveAttribute('data-complete', 'true');
  const chances = (await rowsOf(card(page, 'Plans side by side'))).find(([label]) => /chance/i.test(label));
  expect(numberIn(chances[3])).toBeGreaterThanOrEqual(80);
});

test('pasted records calibrate the crop with one click, which Undo takes back', async ({ page }) => {
  await open(page, './#/assumptions', DIVISIBLE);
  await button(page, 'Load harvest records…').click();
  await expect(page.getByRole('dialog')).toBeVisible();
  await paste(page, 'Campaña\tPiña (kg/ha)\n2016/17\t300\n2017/18\t0\n2018/19\tmucha\n');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('“mucha” is not a number');
  await expect(button(page, 'Accept the calibration')).toBeDisabled();
  await page.getByLabel('Choose… Harvest records').setInputFiles(inProject('example/cone-records.csv'));
  await expect(card(page, 'Records and model').locator('.marks')).toBeVisible();
  await button(page, 'Accept the calibration').click();

  const crop = card(page, 'Cone crop');
  await expect(crop.getByLabel('Level of the crop')).toHaveValue(/^0\.898/);
  await expect(crop.getByText('From your records')).toHaveCount(1);
  await button(page.locator('.notices'), 'Undo').click();
  await expect(crop.getByLabel('Level of the crop')).toHaveValue('1');
  await expect(crop.getByText('From your records')).toHaveCount(0);
  await button(page, 'Redo').click();
  await saved(page);
  await page.reload();
  await button(page, 'Harvest records…').click();
  await expect(page.getByText('The 18 records that this project keeps.')).toBeVisible();
});

test('the table, the map and a stand’s story agree on which advice is a close call', async ({ page }) => {
  await open(page, './', DIVISIBLE);
  await card(page, 'Map').getByRole('radio', { name: 'How firm' }).check();
  await expect(card(page, 'Pick a stand')).toContainText(/firm in [1-9]\d stands, and a close call in [1-9]\d/);
  await expect(page.locator('[data-class="PN: close call"]')).toHaveAttribute('d', /^M/);
  await page.getByRole('gridcell', { name: 'Close call' }).first().click();
  await expect(card(page, /^Stand S\d+$/)).toContainText(/Close call\. It goes to (T|PN) /);
});

test('a project from the older growth model says once that its crops have changed', async ({ page }) => {
  const record = JSON.parse(readFileSync(inProject('fixtures/project-v1.pinea.json'), 'utf8'));
  await start(page);
  await button(page, /^Projects:/).click();
  await page
    .getByRole('dialog')
    .locator('input[type=file]')
    .setInputFiles(upload('old.json', JSON.stringify({ ...record, yields: null })));
  const notice = page.getByText('The cone crops of this project have changed');
  await expect(notice).toHaveCount(1);
  await saved(page);
  await page.reload();
  await expect(button(page, 'Projects: Monte de prueba')).toBeVisible();
  await expect(notice).toHaveCount(0);
});
