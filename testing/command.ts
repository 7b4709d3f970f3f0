import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Papa from 'papaparse';
import { inProject } from './paths';

export const PINEA = inProject('bin/pinea.js');

/** Runs the built command from the project's root. */
export const pinea = (...args) => spawnSync(process.execPath, [PINEA, ...args], { encoding: 'utf8', cwd: inProject() });

export const REFERENCE_FLAGS = ['stands.csv', 'yields.csv', 'settings.json'].flatMap((name) => [
  `--${name.split('.')[0]}`,
  `fixtures/stone-pine-100/${name}`,
]);

export async function inScratchFolder(work) {
  const folder = mkdtempSync(join(tmpdir(), 'pinea-'));
  try {
    return await work((...path) => join(folder, ...path));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export const csvRows = (text) => Papa.parse(String(text), { header: true, skipEmptyLines: true }).data;
export const columnSum = (rows, name) => rows.reduce((sum, row) => sum + Number(row[name]), 0);
