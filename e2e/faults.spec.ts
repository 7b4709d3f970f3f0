import { staticHost } from '../testing/static-host';
import {
  button,
  card,
  choose,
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
  startEndlessSolve,
  status,
  test,
  unfold,
  upload,
  visit,
} from './app';
import { SMALL, store } from './projects';

test('Cancel stops a solve and keeps the best plan so far, with its true gap', { tag: '@slow' }, async ({ page }) => {
  await arrive(page);
  await startEndlessSolve(page);
  await button(status(page), 'Cancel').click();
  await expect(status(page)).toContainText(/Best plan found; a better one could gain up to [\d.]+\s%/);
  await expect(page.getByRole('grid', { name: 'Plan by stand' })).toHaveAttribute('aria-rowcount', '101');
  await page.goto('./#/report');
  await expect(page.locator('.report')).toContainText('best plan found; a better one could gain');
  await button(status(page), 'Keep searching').click();
  await expect(status(page)).toHaveAttribute('data-state', 'working');
});

test(
  'whole stands get an answer without a proof, which can be pinned and exported, and a slider that needs no solve',
  { tag: '@slow' },
  async ({ page }) => {
    await start(page);
    const rows = Array.from({ length: 12 }, (_, index) => `${1 + ((index * 5) % 8)},${(index * 37) % 130}`);
    await load(page, {
      'Stand table': forestOf(...rows),
      Settings: settingsOf({ allocation: 'whole-stand', timeLimit: 3600 }),
    });
    await expect(status(page)).toContainText(/could gain up to [\d.]+\s%Keep searching/);
    await expect(button(page, 'Pin this plan…')).toBeEnabled();
    await expect(button(page, /^Download as CSV: Timber harvested/)).toBeVisible();
    await expect(page.locator('.lambda')).toHaveAttribute('data-explored', 'true');
    await page.getByRole('slider', { name: 'Balance (λ)' }).press('PageUp');
    expect(await page.locator('.plan-results').getAttribute('data-state')).toBe('final');
  },
);

test('edits during a solve supersede it, and only the newest answer is shown', { tag: '@slow' }, async ({ page }) => {
  await arrive(page);
  const first = await headline(page, 'npv');
  await startEndlessSolve(page);
  for (const floor of ['150000', '250000', '120000']) await enter(page.getByLabel('Cone floor'), floor);
  for (let step = 0; step < 4; step++) await button(page, 'Undo').click();
  await solved(page);
  await expect(page.locator('.lambda')).toHaveAttribute('data-explored', 'true');
  expect(await headline(page, 'npv')).toBe(first);
  await expect(page.locator('.plan-results')).toHaveAttribute('data-state', 'final');
});

test(
  'a worker killed mid-solve is replaced; killed again, the failure is said and the plan in hand stays',
  { tag: '@slow' },
  async ({ page }) => {
    await page.addInitScript(() => {
      window.workers = [];
      window.Worker = class extends Worker {
        constructor(...given) {
          super(...given);
          window.workers.push(this);
          this.addEventListener('message', ({ data }) => (this.isUp ||= data === 'alive'));
        }
        terminate() {
          window.workers = window.workers.filter((worker) => worker !== this);
          super.terminate();
        }
      };
    });
    await arrive(page);
    await startEndlessSolve(page);
    const killAll = () =>
      page.evaluate(async () => {
        // Only a worker that has come up holds the lock by which its end is noticed. Any other is given a minute to start.
        while (window.workers.length === 0 || !window.workers.every(({ isUp }) => isUp))
          await new Promise(requestAnimationFrame);
        for (const worker of window.workers) worker.terminate();
      });
    await killAll();
    await expect.poll(() => page.evaluate(() => window.workers.length)).toBeGreaterThan(0);
    await expect(status(page)).toHaveAttribute('data-state', 'working');
    await expect(async () => {
      await killAll();
      await expect(page.locator('.notices')).toContainText('The solver failed', { timeout: 8000 });
    }).toPass();
    await expect(status(page)).toHaveAttribute('data-state', 'feasible');
    await button(page, 'Undo').click();
    await solved(page);
  },
);

test('a solver that fails to load says so, and works once it can; all from a sub-path of a static host', async ({
  page,
}) => {
  let withheld = true;
  const host = await staticHost((name, bytes) => (withheld && name.endsWith('.wasm') ? null : bytes));
  try {
    await store(page, SMALL);
    await page.goto(host.url);
    await expect(page.getByRole('alert')).toContainText('The solver failed');
    withheld = false;
    await button(page, 'Solve again').click();
    await solved(page);
  } finally {
    host.close();
  }
});

test('running out of time is told apart from having no plan', async ({ page }) => {
  await open(page, './#/assumptions');
  await unfold(page, 'solver');
  await enter(page.getByLabel('Time limit'), '0.000001');
  await expect(page.getByRole('heading', { name: 'Time ran out' })).toBeVisible();
  await expect(page.getByText('though one may exist')).toBeVisible();
});

test('a reload during an import leaves the open project as it was', { tag: '@slow' }, async ({ page }) => {
  await start(page);
  await load(page, { 'Stand table': sample('clean.csv') });
  await choose(page, { 'Stand table': upload('other.csv', 'stand,area_ha,age,site\nx,5,80,14') });
  await expect(page.getByText('1 stand, 5 ha')).toBeVisible();
  await saved(page);
  await page.reload();
  await visit(page, 'forest');
  await expect(card(page, 'Stands')).toContainText('6 stands, 68.9 ha');
});

const forestOf = (...rows) =>
  upload('stands.csv', ['stand,area_ha,age,site', ...rows.map((row, index) => `s${index},${row},14`)].join('\n'));
const settingsOf = (settings) => upload('settings.json', JSON.stringify(settings));

const ODD_FORESTS = [
  ['one stand', { 'Stand table': forestOf('10,60') }],
  ['all young', { 'Stand table': forestOf('10,0', '8,2', '14,5') }, 'The forest is young on site 14'],
  ['all over-mature', { 'Stand table': forestOf('10,180', '8,260') }],
  [
    'no cones',
    {
      'Stand table': forestOf('10,60', '20,90'),
      'Yield table': upload('yields.csv', 'curve,age,volume_m3_ha\n14,150,300'),
    },
  ],
  ['every stand under 3 ha', { 'Stand table': forestOf('1,30', '2.5,70', '0.2,95'), settings: { minHarvestArea: 3 } }],
  [
    'negative NPV',
    {
      'Stand table': forestOf('5,30', '4,90'),
      settings: { timberPrice: 0, thinningPrice: 0, conePrice: 0 },
    },
  ],
];

test('odd forests each get a sound plan, with every chart drawn', { tag: '@slow' }, async ({ page }) => {
  await start(page);
  for (const [name, { settings, ...files }, message] of ODD_FORESTS) {
    // Proofs on such forests are slow, and are the planner's own tests' concern.
    await load(page, { ...files, Settings: settingsOf({ minHarvestArea: 0, ...settings }) });
    await solved(page);
    if (message) await expect(page.getByText(message)).toBeVisible();
    for (const [screen, charts] of [
      ['plan', 7],
      ['programme', 3],
      ['compare', 5],
      ['trade-offs', 6],
    ]) {
      await visit(page, screen);
      await expect(page.locator('.marks'), `${name}: ${screen}`).toHaveCount(charts);
      await expect(page.locator('main .busy')).toHaveCount(0);
      expect(await page.locator('main').innerHTML(), name).not.toMatch(/NaN|Infinity|undefined|∞/);
    }
  }
});

test('all weights zero: a clear message on every screen, and no endless spinner', async ({ page }) => {
  await open(page);
  for (const less of await button(page, /^Less:/).all()) await less.click();
  for (const screen of ['plan', 'compare']) {
    await visit(page, screen);
    await expect(page.getByText('Every weight is 0').first()).toBeVisible();
    await expect(page.locator('.spinner')).toHaveCount(0);
  }
  await visit(page, 'trade-offs');
  await expect(button(card(page, /^Pay-off matrix/), /^Download as CSV/)).toBeVisible();
  await expect(page.locator('.spinner')).toHaveCount(0);
});
