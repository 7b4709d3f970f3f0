// Drives the built page, and times it.
import { chromium, type Browser, type Page } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { BROWSER_FLAGS, findBrowser } from '../scripts/programs.js';
import { csvOf } from '../src/files/export/csv';
import { standsSheet } from '../src/files/export/forest-sheets';
import { percentile } from './report';
import { seededInventory } from './seeded-forest';

const PATIENCE_MS = 300_000;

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

export const takeLaps = (page: Page): Promise<number[]> => page.evaluate('laps.splice(0)');
export const solved = (page: Page) =>
  page.waitForSelector('.solver-status:is([data-state=optimal], [data-state=feasible])');
export const explored = (page: Page) => page.waitForSelector('.lambda[data-explored=true]');
export const spread = (laps: number[]) =>
  `median ${percentile(laps, 0.5).toFixed(0)} ms, 95th percentile ${percentile(laps, 0.95).toFixed(0)} ms (${laps.length} times)`;

export async function inNewBrowser<Result>(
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

/** Runs `work` while the `pinea` command at this path serves its page. */
export async function serving<Result>(command: string, work: (url: string) => Promise<Result>): Promise<Result> {
  const server = spawn(process.execPath, [command, '--port', '0']);
  try {
    return await work(/http\S+/.exec(String(await once(server.stdout, 'data')))![0]);
  } finally {
    server.kill();
  }
}

/** From the address to the totals and the first chart, with nothing cached. */
export const timeOpening = (url: string): Promise<number> =>
  inNewBrowser(url, async (page) => (await page.waitForFunction('laps[0]')).jsonValue() as Promise<number>);

/** Drags the slider to and fro. Only the moves that bring another plan are counted, since the others cost nothing. */
export async function drag(page: Page): Promise<number[]> {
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

/** The seconds from Load to an answer, and to the slider being ready. */
export async function timeLoad(page: Page, stands: string, settings: object, yields?: string): Promise<number[]> {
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
  const since = () => (performance.now() - started) / 1000;
  await load.click();
  await page.getByRole('button', { name: 'Projects: timed' }).waitFor();
  await solved(page);
  const planned = since();
  await explored(page);
  return [planned, since()];
}

export function timeSeededLoad(page: Page, count: number): Promise<number[]> {
  const { stands, settings } = seededInventory(count, 1);
  return timeLoad(page, csvOf(standsSheet({ stands, leftOut: [], extraColumns: [] }), 'plain'), settings);
}
