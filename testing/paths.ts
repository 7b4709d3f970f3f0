import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const inProject = (...path) => join(fileURLToPath(new URL('..', import.meta.url)), ...path);

/** Reference cases that the project may not hold. Their tests are skipped where they are absent, except in CI. */
export const outsideCase = (...path) => join(process.env.PINEA_CASES ?? inProject('..', 'shared', 'cases'), ...path);
export const noOutsideCases = !existsSync(outsideCase()) && process.env.CI !== 'true';
export const NEEDS_OUTSIDE_CASES = '(skipped where PINEA_CASES does not lead to the outside reference cases)';
