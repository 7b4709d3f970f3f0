import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** Each may import only from those before it. */
const LAYERS = [
  'forest',
  'growth',
  'prescriptions',
  'plan',
  'optimise',
  'messages',
  'project',
  'files',
  'worker',
  'cli',
  'app',
];
const ENGINE = LAYERS.slice(0, LAYERS.indexOf('worker'));
const foldersOf = (layers) => layers.map((layer) => `src/${layer}`);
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
      'import-x/no-restricted-paths': [
        'error',
        {
          zones: LAYERS.slice(0, -1).map((layer, at) => ({
            target: foldersOf([layer]),
            from: foldersOf(LAYERS.slice(at + 1)),
          })),
        },
      ],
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
