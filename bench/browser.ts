import { chromium, type Browser, type Page } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BROWSER_FLAGS, findBrowser } from '../scripts/programs.js';
import { csvOf } from '../src/files/export/csv';
import { standsSheet } from '../src/files/export/forest-sheets';
import { LIMITS } from '../src/forest/limits';
import { PINEA } from '../testing/command';
import { mb, memoryMb, percentile, table } from './report';
import { seededInventory } from './seeded-forest';
import { smallHoldings } from './small-holdings';

const PATIENCE_MS = 300_000;
const RE_SOLVES = 500;

/**
 * Runs in the page, as text so that no compiler touches it. Each time that the page comes to show results for the
 * present inputs, or the stand table changes, it notes the time from the last input until the frame has been painted.
 */
const STOPWATCH = `
  window.laps = [];
  let [input, seen] = [0, ''];
  for (const type of ['pointermove', 'keydown', 'click']) addEventListener(type, (event) => (input = event.timeStamp), true);
  new MutationObserver(() => {
    const now = document.querySelector('.plan-results:not([data-state=stale]) .headline, .stands-card .summary')?.textContent;
    if (!now || now === seen || !document.querySelector('.marks')) return;
    seen = now;
    const from = input;
    requestAnimationFrame(() => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => {
        laps.push(performance.now() - from);
        port1.close();
      };
      port2.postMessage(0);
    });
  }).observe(document, { subtree: true, childList: true, characterData: true, attributeFilter: ['data-state'] });`;

const takeLaps = (page: Page): Promise<number[]> => page.evaluate('laps.splice(0)');
const solved = (page: Page) => page.waitForSelector('.solver-status:is([data-state=optimal], [data-state=feasible])');
const explored = (page: Page) => page.waitForSelector('.lambda[data-explored=true]');
const spread = (laps: number[]) =>
  `median ${percentile(laps, 0.5).toFixed(0)} ms, 95th percentile ${percentile(laps, 0.95).toFixed(0)} ms (${laps.length} times)`;

async function inNewBrowser<Result>(
  url: string,
  work: (page: Page, browser: Browser) => Promise<Result>,
): Promise<Result> {
  const browser = await chromium.launch({ executablePath: findBrowser(), args: BROWSER_FLAGS });
  try {
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, locale: 'en-GB' });
    page.setDefaultTimeout(PATIENCE_MS);
    await page.addInitScript(STOPWATCH);
    // The browser's own start-up is not the page's.
    await page.waitForTimeout(1500);
    await page.goto(url);
    await solved(page);
    return await work(page, browser);
  } finally {
    await browser.close();
  }
}

/** The tab and its workers are the largest renderer process. */
async function tabMemoryMb(browser: Browser, field: 'VmRSS' | 'VmHWM'): Promise<number> {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
  return Math.max(...processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => memoryMb(id, field)));
}

/** Drags the slider to and fro. Only the moves that bring another plan are counted, since the others cost nothing. */
async function drag(page: Page): Promise<number[]> {
  const track = (await page.locator('.lambda .track').boundingBox())!;
  await page.locator('.lambda .thumb').hover();
  await page.mouse.down();
  await takeLaps(page);
  for (let move = 0; move < 400; move++) {
    await page.mouse.move(track.x + (track.width * Math.abs(((2 * move + 50) % 200) - 100)) / 100, track.y + 14);
    await page.waitForTimeout(16);
  }
  await page.mouse.up();
  return takeLaps(page);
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

type Row = ReturnType<typeof table>;

async function benchExample(page: Page, browser: Browser, row: Row): Promise<void> {
  await explored(page);
  row('dragging λ, 100 stands', spread(await drag(page)));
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

/** From Load to an answer, and to the slider being ready. */
async function timeLoad(page: Page, stands: string, settings: object, yields?: string): Promise<string> {
  const give = (slot: string, name: string, text: string) =>
    page.getByLabel(`Choose… ${slot}`).setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
  await page.getByRole('button', { name: 'Load your forest' }).click();
  await give('Settings', 'settings.json', JSON.stringify(settings));
  if (yields) await give('Yield table', 'yields.csv', yields);
  await give('Stand table', 'timed.csv', stands);
  const load = page.getByRole('button', { name: 'Load and plan' });
  await page
    .locator('.dialog-foot .summary')
    .getByText(/\d stands/)
    .waitFor();
  await load.click({ trial: true });
  const started = performance.now();
  const since = () => `${((performance.now() - started) / 1000).toFixed(1)} s`;
  await load.click();
  await page.getByRole('button', { name: 'Projects: timed' }).waitFor();
  await solved(page);
  const planned = since();
  await explored(page);
  return `${planned}; ${since()}`;
}

async function benchHoldings(url: string, row: Row): Promise<void> {
  for (const { name, folder, allocation } of smallHoldings().filter(({ lambda }) => lambda === 0.5)) {
    const [stands, yields, settings] = ['stands.csv', 'yields.csv', 'settings.json'].map((file) =>
      readFileSync(join(folder, file), 'utf8'),
    );
    const times = await inNewBrowser(url, (page) =>
      timeLoad(page, stands, { ...JSON.parse(settings), allocation }, yields),
    );
    row(`${name}, ${allocation}: from Load to an answer; to the slider being ready`, times);
  }
}

async function benchLarge(page: Page, browser: Browser, row: Row, count: number): Promise<void> {
  const { stands, settings } = seededInventory(count, 1);
  const times = await timeLoad(page, csvOf(standsSheet({ stands, leftOut: [], extraColumns: [] }), 'plain'), settings);
  row(`${count} stands, from Load to a plan; to the slider being ready`, times);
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

export async function benchBrowser(): Promise<void> {
  const server = spawn(process.execPath, [PINEA, '--port', '0']);
  try {
    const url = /http\S+/.exec(String(await once(server.stdout, 'data')))![0];
    const row = table('In Chromium, at 1366 × 768', 'what', 'measured');
    const openings: number[] = [];
    while (openings.length < 5)
      openings.push(
        await inNewBrowser(url, async (page) => (await page.waitForFunction('laps[0]')).jsonValue() as Promise<number>),
      );
    row('opening the page to its first plan, nothing cached', spread(openings));
    await inNewBrowser(url, (page, browser) => benchExample(page, browser, row));
    await benchHoldings(url, row);
    for (const count of [1000, 10_000, LIMITS.stands])
      await inNewBrowser(url, (page, browser) => benchLarge(page, browser, row, count));
  } finally {
    server.kill();
  }
}
