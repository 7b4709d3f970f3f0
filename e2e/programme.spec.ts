import { columnSum, csvRows } from '../testing/command';
import {
  answered,
  button,
  card,
  downloaded,
  enter,
  expect,
  headline,
  numberIn,
  open,
  rowsOf,
  saved,
  test,
  unfold,
  visit,
} from './app';
import { DIVISIBLE } from './projects';

const settled = (page) => expect(page.locator('.programme')).toHaveAttribute('aria-busy', 'false');
const chip = (page, name) => page.locator('.job-board').getByRole('button', { name });
const totals = async (page) => [
  await headline(page, 'timber'),
  await headline(page, 'income'),
  await headline(page, 'cones'),
];

test(
  'jobs are moved by mouse and keyboard; after a reload the screen, the CSV and the report agree',
  { tag: '@slow' },
  async ({ page }) => {
    await open(page, './#/programme', DIVISIBLE);
    await settled(page);
    const before = await totals(page);
    const cut = chip(page, /^Final cut in/).first();
    const [cutName] = (await cut.getAttribute('aria-label')).split(',');
    await cut.dragTo(page.locator('.job-board thead th').last());
    await expect(chip(page, `${cutName}, 2035, fixed`)).toBeVisible();

    const thinning = chip(page, /^Commercial thinning in .*2026$/).first();
    const [thinningName] = (await thinning.getAttribute('aria-label')).split(',');
    await thinning.click();
    for (const year of [2027, 2028]) {
      await page.keyboard.press('ArrowRight');
      await expect(chip(page, `${thinningName}, ${year}, fixed`)).toBeFocused();
    }
    const moved = await totals(page);
    expect(moved).not.toEqual(before);
    await saved(page);

    await page.reload();
    await settled(page);
    await expect(chip(page, `${cutName}, 2035, fixed`)).toBeVisible();
    expect(await totals(page)).toEqual(moved);
    const rows = csvRows(await downloaded(page, button(page, 'Download as CSV')));
    const inCsv = [columnSum(rows, 'volume_m3'), columnSum(rows, 'income') - columnSum(rows, 'cost') + 0.08 * moved[2]];
    expect(inCsv).toEqual(moved.slice(0, 2).map((total) => expect.closeTo(total, -0.1)));
    const stand = cutName.split(' ').at(-1);
    expect(rows).toContainEqual(
      expect.objectContaining({ stand, operation: 'final cut', year: '2035', plan_year: '2031' }),
    );

    await page.getByRole('combobox', { name: 'Year' }).selectOption('2035');
    await button(page, 'Field sheet').click();
    const ofYear = rows.filter(({ year }) => year === '2035');
    const sheet = await rowsOf(page.locator('.field-sheet'));
    expect(sheet.map(([id]) => id)).toEqual([...ofYear.map((row) => row.stand), 'Total']);
    await expect(page.locator('.stand-label.named')).toHaveCount(new Set(ofYear.map((row) => row.stand)).size);
    expect(String(await page.pdf({ preferCSSPageSize: true })).match(/\/Type \/Page\b/g)).toHaveLength(1);

    await page.goto('./#/report');
    const years = await rowsOf(page.locator('.programme-years'));
    expect([numberIn(years.at(-1)[3]), numberIn(years[9][3])]).toEqual([
      moved[0],
      Math.round(columnSum(ofYear, 'volume_m3')),
    ]);

    await visit(page, 'programme');
    await enter(page.getByLabel('Cap on timber'), '500');
    await expect(page.getByText(/^No programme was found that keeps the cap of 500\sm³/)).toBeVisible();
    await button(page, 'Lift the cap').click();
    await visit(page, 'plan');
    await page.getByRole('radio', { name: 'T · Timber' }).check();
    await expect(page.locator('.first-period')).toContainText('Some of your choices for it are not kept');
    await visit(page, 'programme');
    await expect(page.getByText(`${thinningName}, fixed to 2028, is not a job of this plan.`)).toBeVisible();

    await visit(page, 'plan');
    await page.getByRole('radio', { name: 'MX · Mixed' }).check();
    await visit(page, 'programme');
    await button(page, 'Adopt this programme').click();
    await expect(button(page, 'Record work…')).toBeVisible();
    await chip(page, `${thinningName}, 2028, fixed`).click();
    await page.keyboard.press('ArrowRight');
    await expect(chip(page, `${thinningName}, 2029, fixed`)).toBeVisible();
  },
);

test('a cut has one year wherever it is shown; evening the first period and whole stands each have a price', async ({
  page,
}) => {
  await open(page, './', DIVISIBLE);
  const offer = page.locator('.what-if');
  await expect(offer).toContainText(/regenerates \d+\sha, and the classic method 116\..*would cost [\d,]+\s€/);
  await expect(page.locator('.first-period [aria-busy=true]')).toHaveCount(0);
  const [, stand, year] = /(S\d{3})\s*(\d{4})/.exec(await page.locator('.stand-chip').first().innerText());
  await page.locator('.stand-chip').first().click();
  expect(await rowsOf(page.locator('.stand-story table').first())).toContainEqual(
    expect.arrayContaining([year, expect.stringMatching(/^Final cut/)]),
  );
  await visit(page, 'programme');
  await expect(chip(page, `Final cut in ${stand}, ${year}`)).toBeVisible();

  await visit(page, 'plan');
  await expect(offer).toContainText('would cost');
  const [npv, cost] = [await headline(page, 'npv'), numberIn(/cost ([\d,]+)/.exec(await offer.innerText())[1])];
  await button(offer, 'Add that rule').click();
  await expect(offer).toBeHidden();
  expect(npv - (await headline(page, 'npv'))).toBeCloseTo(cost, -3);
  await visit(page, 'programme');
  await expect(offer).toContainText(/only part of a stand.*That would (cost|gain) [\d,]+\s€/);
  await button(offer, 'Keep stands whole').click();
  await expect(offer).toBeHidden();
  expect(await headline(page, 'regenerated')).toBeGreaterThanOrEqual(93);
});

test('the classic plan is a column of Compare, and can be opened, programmed and pinned', async ({ page }) => {
  await open(page, './#/compare');
  const against = card(page, 'Against the classic plan');
  await expect(against).toContainText(/Against the classic T plan, MX gains/);
  await against.getByRole('combobox').selectOption({ label: 'Classic PN' });
  await button(against, 'Open the classic plan').click();
  await expect(page.locator('.solver-status')).toHaveAttribute('data-state', 'classic');
  await expect(page.locator('.first-period')).toContainText('The programme for');
  await button(page, 'Pin this plan…').click();
  await enter(page.getByLabel('Name', { exact: true }), 'As ever');
  const npv = await headline(page, 'npv');
  await button(page, 'Back to the optimised plan').click();
  await visit(page, 'compare');
  const values = async () =>
    (await rowsOf(card(page, 'Plans side by side'))).find(([name]) => name.startsWith('Net present'));
  await expect.poll(async () => numberIn((await values()).at(-1))).toBe(npv);
});

test(
  'a balance goal becomes a rule in one click, and openings are limited at a stated cost',
  { tag: '@slow' },
  async ({ page }) => {
    await open(page, './', DIVISIBLE);
    const classes = card(page, 'Area by age class');
    const endHa = async () => numberIn(/end with ([\d,]+)/.exec(await classes.innerText())[1]);
    expect(Math.abs((await endHa()) / 232.75 - 1)).toBeGreaterThan(0.3);
    await button(classes, /^Make it a rule: ±20/).click();
    await expect.poll(async () => Math.abs((await endHa()) / 232.75 - 1)).toBeLessThan(0.203);
    await button(classes, /^Rule: ±20/).click();

    const largestHa = async () => numberIn(/is ([\d.]+)/.exec(await page.locator('.largest-opening').innerText())[1]);
    await button(page, 'Set a limit').click();
    await button(page, 'Limit openings').click();
    await enter(page.getByLabel('Largest opening'), '30');
    await expect(page.getByLabel('A stand is open for')).toHaveValue('10');
    await visit(page, 'plan');
    await answered(page);
    await expect.poll(largestHa).toBeLessThanOrEqual(30);
    await expect(card(page, 'What the constraints cost')).toContainText(
      /over 30\sha.*open for 10 years[\d,]+( to [\d,]+)?\s€/,
    );
    await visit(page, 'assumptions');
    await unfold(page, 'time');
    await enter(page.getByLabel('Longest rotation'), '100');
    await enter(page.getByLabel('Cone floor'), '0');
    await expect(page.getByRole('alert')).toContainText(/the stands that clash are S\d+/);
  },
);

test.describe('on a phone', () => {
  test.use({ viewport: { width: 375, height: 700 }, hasTouch: true });

  test('the plan and the year’s work come before the controls, and nothing runs off the screen', async ({ page }) => {
    await open(page);
    const top = async (selector) => (await page.locator(selector).first().boundingBox()).y;
    for (const [screen, first, later] of [
      ['plan', '.first-period', '.controls'],
      ['programme', '.year-work', '.year-charts'],
      ['sheet', '.field-sheet table', '.map'],
    ]) {
      await page.goto(`./#/${screen}`);
      expect(await top(first)).toBeLessThan(Math.min(700, await top(later)));
      expect(await page.evaluate(() => document.documentElement.scrollWidth > innerWidth), screen).toBe(false);
    }
  });
});
