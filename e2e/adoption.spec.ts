import { read, utils, write } from '@e965/xlsx';
import { csvRows } from '../testing/command';
import {
  answered,
  button,
  downloaded,
  enter,
  expect,
  installed,
  numberIn,
  open,
  rowsOf,
  saved,
  test,
  visit,
} from './app';
import { SMALL } from './projects';

/** Three years in, so that there is work to record. */
const FIRST_YEAR = new Date().getFullYear() - 3;
const BEGUN = { ...SMALL, startYear: FIRST_YEAR };

const WORDS = {
  'en-GB': {
    ...{
      adopt: 'Adopt this programme',
      record: 'Record work…',
      workbook: 'Workbook to fill in',
      load: 'Load these lines',
      stand: 'Stand',
    },
    ...{
      add: 'Add to the record',
      volume: 'Volume',
      area: 'Area',
      year: 'Year',
      save: 'Save a project file',
      revise: 'Revise…',
      accept: 'Adopt the revision',
    },
    ...{
      progress: /^Planned and done, /,
      lost: /A crop has been lost/,
      tooMuch: /has only/,
      cost: /Keeping to the programme/,
      parts: /S003 is now in parts/,
    },
  },
  'es-ES': {
    ...{
      adopt: 'Aprobar este programa',
      record: 'Anotar trabajos…',
      workbook: 'Libro para rellenar',
      load: 'Cargar estas líneas',
      stand: 'Rodal',
    },
    ...{
      add: 'Añadir al registro',
      volume: 'Volumen',
      area: 'Superficie',
      year: 'Año',
      save: 'Guardar el archivo del proyecto',
      revise: 'Revisar…',
      accept: 'Aprobar la revisión',
    },
    ...{
      progress: /^Previsto y hecho, /,
      lost: /Se ha perdido una masa/,
      tooMuch: /solo tiene/,
      cost: /Atenerse al programa/,
      parts: /S003 queda en partes/,
    },
  },
};

async function adopt(page, words = WORDS['en-GB']) {
  await open(page, './#/programme', BEGUN);
  await button(page, words.adopt).click();
  await expect(button(page, words.record)).toBeVisible();
}

const asFile = (name, buffer) => ({ name, mimeType: 'application/octet-stream', buffer });
const doneChips = (page) => page.locator('.job[data-progress=done]');

for (const [locale, words] of Object.entries(WORDS))
  test.describe(locale, () => {
    test.use({ locale });

    test('a programme is adopted, ticked, filled in as a workbook, burnt, revised and printed', async ({ page }) => {
      await adopt(page, words);
      await page.locator('.job-board .job[role=button]').first().click();
      const editor = page.locator('.job-editor');
      await editor.getByRole('checkbox').first().check();
      await enter(editor.getByLabel(words.volume), '321');
      await expect(doneChips(page)).toHaveCount(1);
      const copy = await downloaded(page, button(page.getByRole('main'), words.save));
      expect(JSON.parse(copy).adoptedWork.record).toMatchObject([{ volumeM3: 321 }]);

      await button(page, words.record).click();
      const dialog = page.getByRole('dialog');
      const book = read(await downloaded(page, button(dialog, words.workbook)));
      const rows = utils.sheet_to_json(book.Sheets[book.SheetNames[0]], { header: 1, defval: null });
      const due = rows.slice(1).filter((row) => row[0] < FIRST_YEAR + 3 && row[10] === null);
      for (const row of due) [row[10], row[12]] = [row[0], 10];
      book.Sheets[book.SheetNames[0]] = utils.aoa_to_sheet(rows);
      await dialog.locator('input[type=file]').setInputFiles(asFile('programme.xlsx', write(book, { type: 'buffer' })));
      await button(dialog, words.load).click();
      expect(due.length).toBeGreaterThan(0);
      await expect(doneChips(page)).toHaveCount(1 + due.length);

      await button(page, words.record).click();
      await dialog.getByLabel(words.stand, { exact: true }).fill('S003');
      await dialog.getByLabel(words.area, { exact: true }).fill('60');
      await button(dialog, words.add).click();
      await expect(dialog.getByRole('alert')).toContainText(words.tooMuch);
      await dialog.getByLabel(words.area, { exact: true }).fill('6');
      await button(dialog, words.add).click();
      await dialog.locator('input[type=file]').setInputFiles(asFile('copy.pinea.json', copy));
      await expect(dialog.getByRole('status')).toContainText(/: 0\..*: [01]\./);
      await button(dialog, words.load).click();

      await button(page.getByRole('status').filter({ hasText: words.lost }), words.revise).click();
      await expect(dialog).toContainText(words.cost);
      await expect(dialog.locator('.changes')).toContainText(words.parts);
      await button(dialog, words.accept).click();
      await expect(page.locator('.programme-summary h2')).toContainText(`${FIRST_YEAR + 3}–${FIRST_YEAR + 12}`);
      await saved(page);

      await page.goto('./#/report');
      await page.reload();
      const section = page.locator('section', { has: page.getByRole('heading', { name: words.progress }) });
      const [, , doneHa, lostHa, , doneM3] = (await rowsOf(section)).at(-1);
      expect([parseFloat(doneHa) > 0, parseFloat(lostHa), numberIn(doneM3)]).toEqual([true, 6, 321 + 10 * due.length]);
      expect(String(await page.pdf({ preferCSSPageSize: true }))).toMatch(/\/Type \/Page\b/);
    });
  });

test(
  'exploring leaves the adopted programme alone and offers the way back; overdue jobs are carried; adopting is undone',
  { tag: '@slow' },
  async ({ page }) => {
    await adopt(page);
    const programme = async () => csvRows(await downloaded(page, button(page, 'Download as CSV')));
    const before = await programme();
    await visit(page, 'plan');
    const line = page.locator('.adopted-line');
    await expect(line).toContainText('This is the adopted plan');
    const npv = await page.locator('[data-total=npv]').innerText();
    await page.getByRole('radio', { name: 'T · Timber' }).check();
    await enter(page.getByLabel('Cone floor'), '9000');
    await expect(line).toContainText('differs from the adopted plan in its assumptions and its scenario');
    await answered(page);
    await visit(page, 'programme');
    expect(await programme()).toEqual(before);
    await visit(page, 'plan');
    await button(line, 'Back to the adopted plan').click();
    await expect(page.locator('[data-total=npv]')).toHaveText(npv);

    await visit(page, 'programme');
    await button(page, 'Carry them forward').click();
    await expect(page.getByText(/Jobs carried forward: [1-9].*make room: 0/)).toBeVisible();
    const carried = new Map((await programme()).map(({ job, year }) => [job, Number(year)]));
    expect(
      before.filter(({ job, year }) =>
        year < FIRST_YEAR + 3 ? carried.get(job) < FIRST_YEAR + 3 : carried.get(job) !== Number(year),
      ),
    ).toEqual([]);
    for (let acts = 0; acts < 4; acts++) await button(page, 'Undo').click();
    await expect(button(page, 'Adopt this programme')).toBeVisible();
  },
);

test.describe('on a phone', () => {
  test.use({ viewport: { width: 375, height: 700 }, hasTouch: true, serviceWorkers: 'allow' });

  test(
    'a job is ticked off with one tap, offline, and is still done after a reload',
    { tag: '@slow' },
    async ({ page, context }) => {
      await adopt(page);
      await installed(page);
      await saved(page);
      await context.setOffline(true);
      await page.reload();
      await page.getByRole('combobox', { name: 'Year' }).selectOption(String(FIRST_YEAR));
      const box = page.locator('.year-work').getByRole('checkbox').first();
      await box.tap();
      await expect(page.locator('.job-editor').getByLabel('Area')).toBeInViewport({ ratio: 1 });
      expect((await page.locator('.job-editor').boundingBox()).width).toBeLessThan(375);
      await saved(page);
      await page.reload();
      await page.getByRole('combobox', { name: 'Year' }).selectOption(String(FIRST_YEAR));
      await expect(box).toBeChecked();
      expect(await page.evaluate(() => document.documentElement.scrollWidth > innerWidth)).toBe(false);
    },
  );
});
