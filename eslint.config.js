import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import { readdirSync } from 'node:fs';
import tseslint from 'typescript-eslint';

const foldersIn = (parent) =>
  readdirSync(new URL(parent, import.meta.url), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => `${parent}/${name}`);

/** Each may import only from those before it. */
const LAYERS = [
  'forest',
  'growth',
  'prescriptions',
  'plan',
  'optimise',
  'adoption',
  'messages',
  'project',
  'files',
  'worker',
  'cli',
  'app',
];
const ENGINE = LAYERS.slice(0, LAYERS.indexOf('worker'));
/** The way that data takes: bytes to a grid, a grid to a table, a table to what it holds, and out again. */
const FILES = ['grid', 'table', 'project', 'register', 'yields', 'records', 'work', 'import', 'export'];
/** The same for the page. A screen or a dialog may not import from another, so what two of them need goes in `shared`. */
const SHARED = ['parts', 'charts', 'map', 'controls', 'export', 'stands', 'jobs', 'reading'];
const APP_LAYERS = ['state', 'shared', 'screens', 'dialogs', 'shell'];

const inOneDirection = (parent, layers) => {
  const folders = layers.map((layer) => `${parent}/${layer}`);
  const unlisted = foldersIn(parent).filter((folder) => !folders.includes(folder) && !folder.endsWith('/styles'));
  if (unlisted.length > 0) throw new Error(`Give ${unlisted.join(', ')} a place among the layers in eslint.config.js.`);
  return folders.slice(0, -1).map((target, at) => ({ target, from: folders.slice(at + 1) }));
};
const apart = (folders) => folders.map((target) => ({ target, from: folders.filter((other) => other !== target) }));
const ZONES = [
  ...inOneDirection('src', LAYERS),
  ...inOneDirection('src/files', FILES),
  ...inOneDirection('src/app', APP_LAYERS),
  ...inOneDirection('src/app/shared', SHARED),
  ...apart([...foldersIn('src/app/screens'), ...foldersIn('src/app/dialogs')]),
];
const TESTS = ['**/*.test.ts'];

const WORDS = '/\\p{L}{2,}/u';
const UNITS = '/^[\\s(]*(ha|kg)[\\s)]*$/';
const untranslated = [
  `JSXText[value=${WORDS}]:not([value=${UNITS}])`,
  `JSXAttribute[name.name=/^(aria-label|title|label|placeholder|help|note|alt)$/] > Literal[value=${WORDS}]`,
].map((selector) => ({ selector, message: 'Put text in a bilingual() table, so that it is translated.' }));

export default defineConfig(
  globalIgnores(['dist', 'test-results', 'playwright-report']),
  js.configs.recommended,
  { files: ['**/*.{ts,tsx}'], extends: [tseslint.configs.recommended] },
  { files: ['**/*.js'], languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: TESTS,
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.tsx'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts', '.tsx'] },
      'import-x/resolver-next': [createNodeResolver({ extensions: ['.ts', '.tsx', '.js', '.json'] })],
    },
    rules: {
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { zones: ZONES }],
    },
  },
  {
    files: [`src/{${ENGINE.join()}}/**/*.ts`],
    ignores: TESTS,
    languageOptions: { globals: { TextDecoder: 'readonly', TextEncoder: 'readonly' } },
    rules: {
      // With no browser or Node globals declared, this bars every one of them.
      'no-undef': 'error',
      'no-restricted-imports': [
        'error',
        { patterns: ['node:*', 'react*', 'zustand*', 'comlink', '**/app/**', '**/cli/**', '**/worker/**'] },
      ],
    },
  },
  {
    files: ['src/{prescriptions,optimise,plan,adoption}/**/*.ts'],
    ignores: [...TESTS, 'src/prescriptions/group-terms.ts', 'src/plan/stand-settings.ts'],
    rules: {
      'no-restricted-properties': [
        'error',
        ...['minRotation', 'maxRotation', 'timberPrice', 'thinningPrice', 'ageClasses'].map((property) => ({
          object: 'settings',
          property,
          message: 'A species may have its own. Ask group-terms.ts in the solver, or stand-settings.ts in the audit.',
        })),
      ],
    },
  },
  {
    files: ['src/app/**/*.{ts,tsx}'],
    ignores: TESTS,
    extends: [reactHooks.configs.flat.recommended],
    rules: {
      'no-restricted-syntax': ['error', ...untranslated],
      // These concern the React compiler, which is not used.
      'react-hooks/preserve-manual-memoization': 'off',
      'react-hooks/incompatible-library': 'off',
    },
  },
);
