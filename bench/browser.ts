import type { Browser, Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { LIMITS } from '../src/forest/limits';
import { PINEA } from '../testing/command';
import { drag, explored, inNewBrowser, serving, solved, spread, takeLaps, timeLoad, timeSeededLoad } from './page';
import { mb, memoryMb, table } from './report';
import { smallHoldings } from './small-holdings';

const RE_SOLVES = 500;

/** The tab and its workers are the largest renderer process. */
async function tabMemoryMb(browser: Browser, field: 'VmRSS' | 'VmHWM'): Promise<number> {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
  return Math.max(...processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => memoryMb(id, field)));
}

/** The time to the first results after each press. */
async function timePresses(page: Page, keys: string[], settle = () => solved(page)): Promise<number[]> {
  const laps: number[] = [];
  for (const key of keys) {
    await takeLaps(page);
    await page.keyboard.press(key);
    await settle();
    await page.waitForTimeout(500);
    laps.push(...(await takeLaps(page)).slice(0, 1));
  }
  return laps;
}

const alternating = (one: string, other: string, count = 40) =>
  Array.from({ length: count }, (_, index) => (index % 2 ? other : one));
const visit = (page: Page, screen: string) => page.locator(`nav a[href="#/${screen}"]`).click();

const inSeconds = (times: number[]) => times.map((seconds) => `${seconds.toFixed(1)} s`).join('; ');

type Row = ReturnType<typeof table>;

async function benchExample(page: Page, browser: Browser, row: Row): Promise<void> {
  await explored(page);
  await page.getByRole('textbox', { name: 'Cone crop' }).focus();
  row('a weight to its preview', spread(await timePresses(page, alternating('ArrowUp', 'ArrowDown'))));
  await visit(page, 'assumptions');
  await page.getByLabel('Cone price').fill('0.12');
  await visit(page, 'plan');
  await solved(page);
  row('a price to its preview', spread(await timePresses(page, alternating('Control+z', 'Control+y'))));

  const sizes: string[] = [];
  const devTools = await page.context().newCDPSession(page);
  const weight = page.getByRole('textbox', { name: 'Cone crop' });
  for (let solve = 1; solve <= RE_SOLVES; solve++) {
    await weight.fill(String(1 + solve / 1000));
    await weight.press('Enter');
    await solved(page);
    if (solve % 100 !== 0) continue;
    const withGarbage = await tabMemoryMb(browser, 'VmRSS');
    await devTools.send('HeapProfiler.collectGarbage');
    sizes.push(`${mb(await tabMemoryMb(browser, 'VmRSS'))} (${Math.round(withGarbage)})`);
  }
  row(`tab memory after each 100 of ${RE_SOLVES} re-solves, garbage collected (and before)`, sizes.join(', '));
}

async function benchHoldings(url: string, row: Row): Promise<void> {
  for (const { name, folder, allocation } of smallHoldings().filter(({ lambda }) => lambda === 0.5)) {
    const [stands, yields, settings] = ['stands.csv', 'yields.csv', 'settings.json'].map((file) =>
      readFileSync(join(folder, file), 'utf8'),
    );
    const times = await inNewBrowser(url, (page) =>
      timeLoad(page, stands, { ...JSON.parse(settings), allocation }, yields),
    );
    row(`${name}, ${allocation}: from Load to an answer; to the slider being ready`, inSeconds(times));
  }
}

async function benchLarge(page: Page, browser: Browser, row: Row, count: number): Promise<void> {
  row(`${count} stands, from Load to a plan; to the slider being ready`, inSeconds(await timeSeededLoad(page, count)));
  if (count === 10_000) {
    row('dragging λ, 10000 stands', spread(await drag(page)));
    await visit(page, 'trade-offs');
    await page.getByRole('button', { name: 'Download as CSV: Cones harvested' }).waitFor();
    await visit(page, 'forest');
    await page.locator('.stand-grid tbody td').nth(1).click();
    const typeArea = async () => page.keyboard.type('7', { delay: 50 });
    await typeArea();
    row(
      'an edit in the table of 10000 stands',
      spread(await timePresses(page, Array(10).fill('Enter'), async () => void (await typeArea()))),
    );
  }
  row(`${count} stands, the tab’s peak memory`, mb(await tabMemoryMb(browser, 'VmHWM')));
}

export const benchBrowser = (): Promise<void> =>
  serving(PINEA, async (url) => {
    const row = table('In Chromium, at 1366 × 768', 'what', 'measured');
    await inNewBrowser(url, (page, browser) => benchExample(page, browser, row));
    await benchHoldings(url, row);
    for (const count of [1000, 10_000, LIMITS.stands])
      await inNewBrowser(url, (page, browser) => benchLarge(page, browser, row, count));
  });
