import { defineConfig } from '@playwright/test';
import { BROWSER_FLAGS, findTestBrowser } from './scripts/programs.js';

const PORT = 4179;
/** Every test starts cold, and would spend a sixth of its time on an emulated GPU and on optimising all of HiGHS. */
const THRIFTY_FLAGS = ['--disable-gpu', '--disable-software-rasterizer', '--js-flags=--wasm-tiering-budget=50000000'];

export default defineConfig({
  testDir: 'e2e',
  workers: 2,
  fullyParallel: true,
  // Only there to end a hang: no test is about speed.
  timeout: 240_000,
  expect: { timeout: 60_000 },
  forbidOnly: true,
  reporter: 'list',
  use: {
    baseURL: `http://127.0.0.1:${PORT}/`,
    viewport: { width: 1366, height: 768 },
    locale: 'en-GB',
    reducedMotion: 'reduce',
    serviceWorkers: 'block',
    launchOptions: { executablePath: findTestBrowser(), args: [...BROWSER_FLAGS, ...THRIFTY_FLAGS] },
  },
  webServer: { command: `node bin/pinea.js --port ${PORT}`, port: PORT },
});
