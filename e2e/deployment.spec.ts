import { staticHost } from '../testing/static-host';
import { arrive, button, downloaded, enter, expect, installed, open, solved, test, visit } from './app';

const SCRIPT = /(-[\w-]{8})\.js/g;

/** A host on which each release has other names for all its scripts, and the older ones are gone. */
async function releasingHost() {
  let release = 1;
  const host = await staticHost(
    (name, bytes) =>
      /\.(html|js)$/.test(name)
        ? String(bytes)
            .replace(SCRIPT, `$1.${release}.js`)
            .replace(/(revision":")/g, `$1${release}`)
        : bytes,
    (name) =>
      name.endsWith(`.${release}.js`) ? name.replace(/\.\d+\.js$/, '.js') : /^assets.*js$/.test(name) ? null : name,
  );
  return { ...host, deploy: () => release++ };
}

const runningRelease = async (page) =>
  Number(/(\d+)\.js$/.exec(await page.locator('script[src]').getAttribute('src'))[1]);
const offered = (page) => expect(page.getByText('A new version of the app is ready.')).toBeVisible();

async function expectEveryPartToLoad(page) {
  await visit(page, 'programme');
  await expect(page.locator('.job-board')).toBeVisible();
  await button(page, 'Export').click();
  expect(String(await downloaded(page, button(page, 'Download: Excel workbook')))).toMatch(/^PK/);
  await page.keyboard.press('Escape');
}

let host;
test.beforeEach(async () => (host = await releasingHost()));
test.afterEach(() => host.close());

test.describe('once the app is stored for offline use', () => {
  test.use({ serviceWorkers: 'allow' });

  test(
    'an update waits for the user and loses no work, on a first visit too; another tab goes on as it was',
    { tag: '@slow' },
    async ({ page, context }) => {
      await open(page, host.url);
      await installed(page);
      const other = await context.newPage();
      await arrive(other, host.url);
      host.deploy();
      await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
      await offered(page);
      await enter(page.getByLabel('Cone floor'), '9876');
      await Promise.all([page.waitForEvent('load'), button(page, 'Save and reload').click()]);
      await solved(page);
      await expect(page.getByLabel('Cone floor')).toHaveValue('9,876');
      await expectEveryPartToLoad(page);
      await expectEveryPartToLoad(other);
      expect([await runningRelease(page), await runningRelease(other)]).toEqual([2, 1]);

      await Promise.all([page.close(), other.close()]);
      const later = await context.newPage();
      await arrive(later, host.url);
      const stored = () =>
        later.evaluate(async () =>
          (await (await caches.open((await caches.keys())[0])).keys()).map(({ url }) => url).join(),
        );
      await expect.poll(stored).not.toContain('.1.js');
      expect(await stored()).toContain('.2.js');
    },
  );
});

test('with nothing stored, a tab whose screens or workers are gone goes on in the new version, with its work', async ({
  page,
}) => {
  await open(page, host.url);
  await enter(page.getByLabel('Cone floor'), '9876');
  await solved(page);
  host.deploy();
  await visit(page, 'programme');
  await expect(page.getByText('was replaced by a new version')).toBeVisible();
  await button(page, 'Export').click();
  await expect(button(page, 'Download: Excel workbook')).toBeEnabled();
  host.deploy();
  await Promise.all([page.waitForEvent('load'), button(page, 'Download: Excel workbook').click()]);
  expect(JSON.parse(String(await downloaded(page, button(page, 'Download: Project file')))).settings.coneFloor).toBe(
    9876,
  );
  expect(await runningRelease(page)).toBe(3);
});
