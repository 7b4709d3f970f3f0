import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The full path of the first of these programs that is on PATH. */
export function findOnPath(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const endings = process.platform === 'win32' ? ['.exe'] : [''];
  return names
    .flatMap((name) => folders.flatMap((folder) => endings.map((ending) => join(folder, name + ending))))
    .find(existsSync);
}

/** Undefined leaves Playwright to use the browser that it downloaded. */
export function findBrowser() {
  return (
    process.env.PINEA_BROWSER || findOnPath('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable')
  );
}

/** For tests. The headless shell opens a page in two thirds of the full browser's time. */
export function findTestBrowser() {
  return process.env.PINEA_BROWSER || findOnPath('chromium-headless-shell') || findBrowser();
}

/** Without these, Chromium keeps calling home during tests and benchmarks. */
export const BROWSER_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
];
