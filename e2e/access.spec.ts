import AxeBuilder from '@axe-core/playwright';
import { button, enter, expect, open, solved, test, unfold, upload, visit } from './app';

async function seriousFaults(page) {
  await expect(page.locator('.spinner')).toHaveCount(0);
  // The page has no frames, and otherwise axe opens a page of its own for every view.
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ['violations'] })
    .analyze();
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => [id, nodes[0].html]);
}

async function* recordsView(page) {
  await page.getByRole('button', { name: /harvest records…|registros de cosecha…/ }).click();
  await page.locator('.dialog input[type=file]').setInputFiles(upload('p.csv', 'Año;Piña\n2015;90000\n2016;0'));
  await expect(page.locator('.dialog .marks')).toBeVisible();
  yield 'records';
  await page.keyboard.press('Escape');
}

async function* adoptedViews(page) {
  await visit(page, 'programme');
  const actions = page.locator('.programme-summary .card-head button');
  await actions.last().click();
  await page.locator('.tick-off input').first().check();
  yield 'adopted';
  for (const [place, ready] of [
    [2, '.item-list'],
    [1, '.proposals'],
  ]) {
    await actions.nth(place).click();
    await expect(page.locator(`.dialog ${ready}`)).toBeVisible();
    yield ready;
    await page.keyboard.press('Escape');
  }
}

/** Opens every screen and dialog in turn, by selectors that hold in either language. */
async function* everyView(page) {
  await page.locator('.stand-chip').first().click();
  await expect(page.locator('.stand-story table')).toHaveCount(2);
  yield 'plan';
  await page.locator('.first-period .actions button').click();
  await expect(page.getByRole('dialog')).toBeVisible();
  yield 'pin';
  await page.keyboard.press('Enter');
  for (const [screen, ready] of [
    ['programme', '.job-editor'],
    ['sheet', '.field-sheet .stand-label'],
    ['compare', '.verdict'],
    ['trade-offs', '.pickable'],
    ['forest', '.stand-grid'],
    ['assumptions', '.schedule'],
    ['guide', '.guide'],
    ['report', '.report'],
  ]) {
    await page.goto(`./#/${screen}`);
    if (screen === 'assumptions') await unfold(page, 'time', 'cuts', 'rules', 'goals', 'growth', 'solver');
    await expect(page.locator(ready).first()).toBeVisible();
    yield screen;
    if (screen === 'assumptions') yield* recordsView(page);
  }
  await page.locator('.app-header .primary').click();
  await expect(page.getByRole('dialog')).toBeVisible();
  yield 'export';
  await page.keyboard.press('Escape');
  await page.locator('.project-name').click();
  await expect(page.locator('.dialog .item-list')).toBeVisible();
  yield 'projects';
  await page.locator('.dialog .primary').click();
  await page
    .locator('.slot input')
    .first()
    .setInputFiles(upload('monte.csv', 'Rodal;Superficie;Edad;Calidad\n1;5 fanegas;80;14\n1;1.250;;14'));
  await expect(page.locator('.dialog .fault-list')).toBeVisible();
  yield 'import';
  await page.keyboard.press('Escape');
  yield* adoptedViews(page);
  await visit(page, 'plan');
  await enter(page.locator('.controls .stack').last().getByRole('textbox').first(), '250000');
  await expect(page.locator('.remedies')).toBeVisible();
  yield 'no plan';
}

const sidewaysOverflow = (page) => page.evaluate(() => document.documentElement.scrollWidth > innerWidth);

test('axe finds no serious fault in any view', { tag: '@slow' }, async ({ page }) => {
  await open(page);
  for await (const view of everyView(page)) expect.soft(await seriousFaults(page), view).toEqual([]);
});

test('axe finds no serious fault on the first screen', async ({ page }) => {
  await open(page);
  expect(await seriousFaults(page)).toEqual([]);
});

test.describe('on a tablet, in Spanish', () => {
  test.use({ locale: 'es-ES', viewport: { width: 768, height: 1024 }, hasTouch: true });

  test('no view overflows the screen, or has English in it', { tag: '@slow' }, async ({ page }) => {
    await open(page);
    for await (const view of everyView(page)) {
      await expect(page.locator('.spinner')).toHaveCount(0);
      const words = await page.evaluate(() =>
        [
          document.body.innerText,
          ...[...document.querySelectorAll('[aria-label]')].map(({ ariaLabel }) => ariaLabel),
        ].join(' '),
      );
      expect
        .soft(words.match(/\b(the|and|of|with|stands?|years?|timber|cuts?|cones?|thinning|dismiss)\b/gi), view)
        .toBeNull();
      expect.soft(await sidewaysOverflow(page), view).toBe(false);
    }
  });
});

test.describe('the mixed estate, on a phone in Spanish', () => {
  test.use({ locale: 'es-ES', viewport: { width: 390, height: 844 }, hasTouch: true });

  test(
    'no screen has a serious fault, overflows, or names a species in English',
    { tag: '@slow' },
    async ({ page }) => {
      await open(page);
      await page.locator('.project-name').click();
      await button(page, 'Abrir la finca mixta').click();
      for (const screen of ['plan', 'forest', 'assumptions', 'report']) {
        await page.goto(`./#/${screen}`);
        await expect(page.locator('body')).toContainText(/pino negral/i);
        expect.soft(await seriousFaults(page), screen).toEqual([]);
        expect.soft(await sidewaysOverflow(page), screen).toBe(false);
        expect.soft(await page.locator('body').innerText(), screen).not.toMatch(/\bpine\b/i);
      }
    },
  );
});

test('a plan is chosen, inspected and exported by keyboard alone', { tag: '@slow' }, async ({ page }) => {
  await open(page);
  const tabTo = async (target) => {
    for (
      let presses = 0;
      presses < 150 && !(await target.evaluate((element) => element === document.activeElement));
      presses++
    )
      await page.keyboard.press('Tab');
    await expect(target).toBeFocused();
  };
  await tabTo(page.getByRole('radio', { name: 'MX · Mixed' }));
  await page.keyboard.press('ArrowLeft');
  await tabTo(page.getByRole('slider', { name: 'Balance (λ)' }));
  await page.keyboard.press('End');
  await tabTo(page.getByRole('textbox', { name: 'Timber volume' }));
  await page.keyboard.press('ArrowUp');
  await solved(page);
  await tabTo(page.getByRole('grid', { name: 'Plan by stand' }));
  await page.keyboard.press('ArrowDown');
  await expect(page.getByRole('heading', { name: 'Stand S001', exact: true })).toBeVisible();
  await tabTo(button(page, 'Export'));
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toContainText('PN · Pine nuts. Six goals in balance, λ = 1.00.');
  await tabTo(button(page, 'Download: Plan by stand (CSV)'));
  const [download] = await Promise.all([page.waitForEvent('download'), page.keyboard.press('Enter')]);
  expect(download.suggestedFilename()).toBe('plan.csv');
});
