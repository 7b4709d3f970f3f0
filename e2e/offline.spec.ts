import { BROWSER_FLAGS, findBrowser } from '../scripts/programs.js';
import {
  button,
  downloaded,
  expect,
  installed,
  load,
  open,
  openThenLoseServer,
  sample,
  solved,
  test,
  visit,
} from './app';

test.use({ serviceWorkers: 'allow' });

test(
  'after one visit the app works with its server gone: solver, import, workbook and guide',
  { tag: '@slow' },
  async ({ page }) => {
    await openThenLoseServer(page);
    await page.reload();
    await solved(page);
    await load(page, { 'Stand table': sample('excel-portugal.txt') });
    await solved(page);
    await button(page, 'Export').click();
    expect(String(await downloaded(page, button(page, 'Download: Excel workbook')))).toMatch(/^PK/);
    await page.keyboard.press('Escape');
    await visit(page, 'guide');
    await expect(page.locator('.guide h2')).toBeVisible();
  },
);

test('the browser finds the app installable', { tag: '@slow' }, async ({ playwright, baseURL }) => {
  // The headless shell has no such check, and finds no fault in any page.
  const browser = await playwright.chromium.launch({ executablePath: findBrowser(), args: BROWSER_FLAGS });
  const context = await browser.newContext();
  const page = await context.newPage();
  await open(page, baseURL);
  await installed(page);
  const { installabilityErrors } = await (await context.newCDPSession(page)).send('Page.getInstallabilityErrors');
  await browser.close();
  // Test browsers are always private windows, which is no fault of the app.
  expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);
});

test('the built page carries a content policy that lets nothing leave its origin', async ({ page }) => {
  await open(page);
  const policy = await page.locator('meta[http-equiv=Content-Security-Policy]').getAttribute('content');
  expect(policy).toMatch(/default-src 'none'.*connect-src 'self';.*form-action 'none'/);
  expect(new Set(policy.split('; ').flatMap((directive) => directive.split(' ').slice(1)))).toEqual(
    new Set(["'none'", "'self'", "'wasm-unsafe-eval'", 'blob:']),
  );
});
