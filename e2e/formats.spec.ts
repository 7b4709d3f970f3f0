import { fixture, geoPackage } from '../testing/formats';
import { button, choose, expect, openThenLoseServer, test } from './app';

test.use({ serviceWorkers: 'allow' });

const asUpload = ({ name, bytes }) => ({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(bytes) });

test(
  'each format’s library loads in the worker, offline and under the content policy',
  { tag: '@slow' },
  async ({ page }) => {
    await openThenLoseServer(page);
    await choose(page, {});
    const files = [
      [geoPackage(), 3],
      [fixture('register.xls'), 4],
      [fixture('stands.kmz'), 3],
      [fixture('register.ods'), 4],
      [fixture('registers/lisbon-datum.zip'), 5],
      [fixture('register.xlsx'), 4],
    ];
    for (const [file, stands] of files) {
      await page.getByLabel('Choose… Stand table').setInputFiles(asUpload(file));
      await expect(page.getByRole('dialog'), file.name).toContainText(`${stands} stands`);
      await expect(button(page, 'Load and plan')).toBeEnabled();
    }
  },
);
