// Installs whatever is missing: the packages, and for the tests a browser (--browser) and a second solver (--solver).
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findBrowser, findOnPath } from './programs.js';

const root = new URL('..', import.meta.url);
const readJson = (path) => JSON.parse(readFileSync(new URL(path, root), 'utf8'));

function run(command, args) {
  // When npm installs us globally from git, its settings for that would send our own packages astray.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^npm_config_(global|prefix|location|omit|dry_run|json)$/i.test(name),
  );
  const options = { cwd: fileURLToPath(root), env: Object.fromEntries(inherited), shell: process.platform === 'win32' };
  // Standard output is left to the caller: `npm pack` prints the name of its file there.
  return spawnSync(command, args, { ...options, stdio: ['ignore', 2, 2] }).status === 0;
}

function packagesAreInstalled() {
  return Object.entries(readJson('package-lock.json').packages).every(([path, { version, optional }]) => {
    const manifest = `${path}/package.json`;
    return path === '' || optional || (existsSync(new URL(manifest, root)) && readJson(manifest).version === version);
  });
}

function installFromDebian(name) {
  if (!findOnPath('apt-get') || process.getuid?.() !== 0) return false;
  return run('apt-get', ['update', '-qq']) && run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', name]);
}

async function installBrowser() {
  const { chromium } = await import('@playwright/test');
  if (process.env.PINEA_BROWSER || existsSync(chromium.executablePath())) return true;
  for (const name of ['chromium', 'chromium-headless-shell']) if (!findOnPath(name)) installFromDebian(name);
  return findBrowser() || run('npx', ['playwright', 'install', 'chromium']);
}

/**
 * To prepare a global install from git, npm links its temporary clone into the global folder by mistake. It then unpacks
 * the package through that link and deletes the clone, leaving nothing. This puts back the folder that it meant to fill.
 */
function undoLinkToTemporaryClone() {
  const {
    npm_config_global: isGlobal,
    npm_config_global_prefix: prefix,
    _PACOTE_NO_PREPARE_: stillLinking,
  } = process.env;
  const here = realpathSync(root);
  if (isGlobal !== 'true' || !prefix || stillLinking || !/_cacache.tmp.git-clone/.test(here)) return;
  const installed = join(
    prefix,
    process.platform === 'win32' ? '' : 'lib',
    'node_modules',
    readJson('package.json').name,
  );
  if (!existsSync(installed) || realpathSync(installed) !== here) return;
  unlinkSync(installed);
  mkdirSync(installed);
}

function fail(message) {
  console.error(message);
  process.exit(1);
}

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19))
  fail(`Node ${process.versions.node} is too old. Install Node 20.19 or later.`);
undoLinkToTemporaryClone();
if (!packagesAreInstalled() && !run('npm', ['ci', '--include=dev', '--ignore-scripts'])) {
  fail('The packages could not be installed. Check the connection to the npm registry, and try again.');
}
if (process.argv.includes('--browser') && !(await installBrowser())) {
  fail('No browser could be installed. Put Chromium or Chrome on PATH, or set PINEA_BROWSER to its path.');
}
// Without it, one test is skipped and says so.
if (process.argv.includes('--solver') && !findOnPath('cbc')) installFromDebian('coinor-cbc');
