import { readFileSync, writeFileSync } from 'node:fs';
import { inScratchFolder, pinea } from '../testing/command';
import { inProject } from '../testing/paths';
import {
  button,
  card,
  downloaded,
  enter,
  expect,
  headline,
  load,
  open,
  arrive,
  sample,
  saved,
  solved,
  start,
  test,
  upload,
  visit,
} from './app';
import { store } from './projects';

const FORMAT_1 = JSON.parse(readFileSync(inProject('fixtures/project-v1.pinea.json'), 'utf8'));
const floor = (page) => page.getByLabel('Cone floor');

async function openProjectFile(page, file) {
  await button(page, /^Projects:/).click();
  await page.getByRole('dialog').locator('input[type=file]').setInputFiles(file);
}

async function savedNames(page) {
  await button(page, /^Projects:/).click();
  await expect(page.getByRole('dialog').getByRole('listitem').first()).toBeVisible();
  const names = await page.getByRole('dialog').locator('li strong').allInnerTexts();
  await button(page.getByRole('dialog'), 'Close').click();
  return names.sort();
}

test(
  'several projects are kept, and opening the example again writes over none',
  { tag: '@slow' },
  async ({ page }) => {
    await arrive(page);
    await enter(floor(page), '120000');
    await load(page, { 'Stand table': sample('clean.csv') });
    await expect(floor(page)).toHaveValue('0');
    await button(page, /^Projects:/).click();
    await button(page, 'Open the example').click();
    await expect(floor(page)).toHaveValue('140,000');
    await enter(floor(page), '130000');
    await saved(page);
    expect(await savedNames(page)).toEqual(['Example forest', 'Example forest (2)', 'clean']);

    await button(page, /^Projects:/).click();
    page.once('dialog', (question) => question.accept());
    await button(page, 'Delete: clean').click();
    await expect(button(page, 'Delete: clean')).toHaveCount(0);
    await button(page, 'Open: Example forest').click();
    await expect(floor(page)).toHaveValue('120,000');
  },
);

test('a project comes back after its tab crashes', async ({ page, context }) => {
  await open(page);
  await enter(floor(page), '9000');
  await saved(page);
  const crashed = page.waitForEvent('crash');
  (await context.newCDPSession(page)).send('Page.crash').catch(() => undefined);
  await crashed;
  const next = await context.newPage();
  await arrive(next);
  await expect(floor(next)).toHaveValue('9,000');
});

test(
  'a project file opens again in the page, and gives the same plan on the command line',
  { tag: '@slow' },
  async ({ page }) => {
    await arrive(page);
    await enter(floor(page), '120000');
    // Only the divisible optimum is one plan. Under the area rules, Node's and Chromium's last bits lead to different ones.
    await enter(page.getByLabel('Minimum cut area'), '0');
    await solved(page);
    const npv = await headline(page, 'npv');
    await button(page, 'Export').click();
    const file = await downloaded(page, button(page, 'Download: Project file'));
    await page.keyboard.press('Escape');
    await inScratchFolder((at) => {
      writeFileSync(at('p.json'), file);
      expect(pinea('solve', '--project', at('p.json')).stdout).toMatch(
        new RegExp(`Net present value \\(€\\) +${npv.toLocaleString('en')}`),
      );
    });
    await openProjectFile(page, upload('p.json', file));
    await expect(button(page, 'Projects: Example forest (2)')).toBeVisible();
    await solved(page);
    expect(await headline(page, 'npv')).toBe(npv);
  },
);

test('a damaged or newer file gets a message, and the open project stays', async ({ page }) => {
  await start(page);
  await openProjectFile(page, upload('cut.json', JSON.stringify(FORMAT_1).slice(0, 900)));
  await expect(page.getByRole('alert')).toContainText(/“cut.json” was not opened.*damaged/);
  await openProjectFile(page, upload('new.json', JSON.stringify({ ...FORMAT_1, version: 99 })));
  await expect(page.getByRole('alert')).toContainText('newer Pinea Planner (format 99)');
  await expect(button(page, 'Projects: Small forest')).toBeVisible();
});

test('what format 1 stored in the browser opens whole', async ({ page }) => {
  await store(page, FORMAT_1);
  await page.goto('./#/compare');
  await expect(card(page, 'Pinned plans').locator('strong')).toHaveText(['Same forest', 'Two stands, grown']);
  await expect(page.getByRole('alert')).toContainText(/T · Timber: .*locked to PN/);
  await saved(page);
  // An edit is stored alone, so it must land among fields that are already in today's format.
  await visit(page, 'forest');
  await page.getByRole('gridcell', { name: 'El Pozo' }).click();
  await page.keyboard.type('El Pozo Nuevo\n');
  await saved(page);
  await page.reload();
  await button(page, 'Export').click();
  const file = JSON.parse(String(await downloaded(page, button(page, 'Download: Project file'))));
  const { stands, pins, growth, version, ...unchanged } = FORMAT_1;
  const migrated = ({ schedules, siteClasses }) => ({
    siteClasses,
    schedules: schedules.map(({ silviculture, operations, thinning }) => ({ silviculture, operations, thinning })),
    conePoints: schedules
      .map(({ thinning, coneFactor }) => ({ treesHa: thinning.targetTreesHa, factor: coneFactor }))
      .reverse(),
  });
  expect(file).toMatchObject({
    ...unchanged,
    stands: stands.with(2, { ...stands[2], extra: ['El Pozo Nuevo'] }),
    growth: migrated(growth),
    pins: pins.map((pin) => ({ ...pin, growth: migrated(pin.growth) })),
  });
  expect(file.version).toBeGreaterThan(version);
});

test('a stored project from a newer version is left as it is', async ({ page }) => {
  await store(page, { ...FORMAT_1, version: 99 });
  await page.goto('./');
  await expect(page.getByRole('alert')).toContainText('“Monte de prueba” was not opened');
  await enter(floor(page), '120000');
  await saved(page);
  expect(await savedNames(page)).toEqual(['Example forest', 'Monte de prueba']);
});

test('a stored project that fails validation can still be downloaded', async ({ page }) => {
  const damaged = { ...FORMAT_1, stands: FORMAT_1.stands.with(1, { ...FORMAT_1.stands[1], areaHa: -1 }) };
  await store(page, damaged);
  await page.goto('./');
  await expect(page.getByRole('alert')).toContainText('stands[1].areaHa');
  expect(JSON.parse(String(await downloaded(page, button(page, 'Download it as it is stored'))))).toEqual(damaged);
  await button(page, /^Projects:/).click();
  expect(JSON.parse(String(await downloaded(page, button(page, 'Download: Monte de prueba'))))).toEqual(damaged);
});

test('“Saved” is said only where the browser promises to keep it; otherwise a file is offered', async ({ page }) => {
  await page.addInitScript(() => {
    navigator.storage.persist = async () => sessionStorage.getItem('promise') === 'given';
  });
  await open(page);
  await enter(floor(page), '9000');
  await expect(page.locator('.save-state')).toContainText('may clear it');
  expect(JSON.parse(String(await downloaded(page, button(page, 'Save a project file')))).settings.coneFloor).toBe(9000);
  await saved(page);
  await page.evaluate(() => sessionStorage.setItem('promise', 'given'));
  await page.reload();
  await expect(page.locator('.save-state')).toHaveText('Saved');
});

test(
  'two tabs on one project: both are told, and neither’s work is lost',
  { tag: '@slow' },
  async ({ page, context }) => {
    await open(page);
    await enter(floor(page), '9000');
    await saved(page);
    const other = await context.newPage();
    await arrive(other);
    await expect(other.getByText('open in another tab too')).toBeVisible();
    await enter(floor(other), '8000');
    await saved(other);
    await enter(floor(page), '7000');
    await expect(page.getByText('yours goes on as “Small forest (copy)”')).toBeVisible();
    await saved(page);
    for (const [tab, value] of [
      [page, '7,000'],
      [other, '8,000'],
    ]) {
      await tab.reload();
      await expect(floor(tab)).toHaveValue(value);
    }
  },
);

test('full storage says so, offers a file, and keeps what was saved before', async ({ page }) => {
  await open(page);
  await enter(floor(page), '9000');
  await saved(page);
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (value, key) {
      if (key[0] === 'entry') throw new DOMException('No room', 'QuotaExceededError');
      return put.call(this, value, key);
    };
  });
  await enter(floor(page), '8000');
  await expect(page.getByRole('alert')).toContainText('storage is full');
  await expect(page.getByText('Not saved', { exact: true })).toBeVisible();
  expect(JSON.parse(String(await downloaded(page, button(page, 'Save to a file')))).settings.coneFloor).toBe(8000);
  page.once('dialog', (question) => question.accept());
  await page.reload();
  await expect(floor(page)).toHaveValue('9,000');
});

test('with storage blocked the app still plans, and says that nothing is saved', async ({ page }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException('Blocked', 'SecurityError');
    };
    for (const name of ['indexedDB', 'localStorage', 'sessionStorage']) Object.defineProperty(window, name, { get });
  });
  await arrive(page);
  await enter(floor(page), '120000');
  await expect(page.getByRole('alert')).toContainText('does not let this page store anything');
  await solved(page);
  await visit(page, 'forest');
  await expect(card(page, 'Stands')).toContainText('100 stands');
});

test('a dialog that is asked for while the project is still being read waits for it', async ({ page }) => {
  await start(page);
  await saved(page);
  // A transaction that does not end keeps the page's own waiting, as a slow disk would.
  await page.addInitScript(() => {
    indexedDB.open('pinea-planner').onsuccess = ({ target }) => {
      const projects = target.result.transaction('projects', 'readwrite').objectStore('projects');
      const hold = () => window.released || (projects.count().onsuccess = hold);
      hold();
    };
  });
  await page.reload();
  await button(page, /^Projects:/).click();
  await page.waitForLoadState('networkidle');
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await page.evaluate(() => (window.released = true));
  await expect(page.getByRole('dialog')).toContainText('Small forest');
});
