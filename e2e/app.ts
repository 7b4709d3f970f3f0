import { test as base, expect } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { inProject } from '../testing/paths';
import { staticHost } from '../testing/static-host';
import { SMALL, store } from './projects';

export { expect };

/** Every test also fails on an uncaught error, a breach of the content policy, or a request to another origin. */
export const test = base.extend({
  context: async ({ context }, provide) => {
    const problems = [];
    const origins = new Set();
    context.on('weberror', (error) => problems.push(error.error().message));
    context.on(
      'console',
      (message) => /Content.Security.Policy/i.test(message.text()) && problems.push(message.text()),
    );
    context.on('request', (request) => origins.add(new URL(request.url()).origin));
    await provide(context);
    expect(problems).toEqual([]);
    expect([...origins].slice(1), 'origins other than the page’s').toEqual([]);
  },
});

export const sample = (name) => inProject('fixtures/saved-by-people', name);
export const upload = (name, text) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });

export const button = (within, name) => within.getByRole('button', { name, exact: typeof name === 'string' });
export const card = (page, name) => page.getByRole('region', { name, exact: typeof name === 'string' });
export const status = (page) => page.locator('.solver-status');
export const solved = (page) => expect(status(page)).toHaveAttribute('data-state', 'optimal');
/** Proven or not. */
export const answered = (page) => expect(status(page)).toHaveAttribute('data-state', /optimal|feasible/);
export const saved = (page) => expect(page.locator('.save-state')).toHaveAttribute('data-state', 'saved');
export const installed = (page) =>
  expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe('activated');
export const visit = (page, screen) => page.locator(`nav a[href="#/${screen}"]`).click();

/** Finds what the browser last had open: on a first visit, the example. */
export async function arrive(page, url = './') {
  await page.goto(url);
  await solved(page);
}

export async function open(page, url = './', project = SMALL) {
  await store(page, project);
  await arrive(page, url);
}

/** One visit, after which only the service worker can answer. */
export async function openThenLoseServer(page) {
  const host = await staticHost();
  await open(page, host.url);
  await installed(page);
  host.close();
}

/** Opens parts of Assumptions, by names that hold in either language. */
export async function unfold(page, ...names) {
  for (const name of names) {
    const fold = page.locator(`[data-fold=${name}]`);
    if ((await fold.getAttribute('open')) === null) await fold.locator('> summary').click();
  }
}

/** For a test that loads a forest of its own, and need not wait for a plan. */
export async function start(page) {
  await store(page, SMALL);
  await page.goto('./#/guide');
}

export async function enter(field, text) {
  await field.fill(text);
  await field.press('Enter');
}

export async function paste(page, text) {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press('ControlOrMeta+V');
}

/** From text in English. */
export const numberIn = (text) => Number(text.replace('−', '-').replace(/[^\d.-]/g, ''));
export const headline = async (page, total) => numberIn(await page.locator(`[data-total=${total}]`).innerText());

/** The text of each cell of each body row. */
export async function rowsOf(table) {
  const rows = table.locator('tbody tr:not(.spacer)');
  await rows.first().waitFor();
  return rows.evaluateAll((all) => all.map((row) => [...row.children].map((cell) => cell.textContent)));
}

export async function downloaded(page, trigger) {
  const [download] = await Promise.all([page.waitForEvent('download'), trigger.click()]);
  return readFileSync(await download.path());
}

/** Opens the import dialog and gives it files, by the name of their slot. */
export async function choose(page, files) {
  await button(page, /^Projects: ./).click();
  await button(page, 'New from a stand table…').click();
  for (const [slot, file] of Object.entries(files)) await page.getByLabel(`Choose… ${slot}`).setInputFiles(file);
}

/** Until the dialog has closed, the plan and the save state on screen are those of the forest before. */
export async function loadChosen(page) {
  await button(page, 'Load and plan').click();
  await expect(page.getByRole('dialog')).toHaveCount(0);
}

export async function load(page, files) {
  await choose(page, files);
  await loadChosen(page);
}

/** The example cannot be proven to no gap with whole stands, so a further search goes on until it is stopped. */
export async function startEndlessSolve(page) {
  await visit(page, 'assumptions');
  await unfold(page, 'solver', 'cuts');
  await enter(page.getByLabel('Time limit'), '3600');
  await page.getByLabel('Allocation').selectOption({ label: 'Whole stands only' });
  await visit(page, 'plan');
  await button(status(page), 'Keep searching').click();
  await expect(page.locator('.plan-results')).toHaveAttribute('data-state', 'interim');
}
