import react from '@vitejs/plugin-react';
import { marked } from 'marked';
import { defineConfig, type Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { CONTENT_SECURITY_POLICY } from './src/cli/content-policy.ts';

/** The guides in docs/ are the app's guide too. Their headings go one level down, under the page's own. */
const markdown: Plugin = {
  name: 'markdown',
  transform(source, id) {
    if (!id.endsWith('.md')) return null;
    return `export default ${JSON.stringify(marked.parse(source.replace(/^#/gm, '##'), { async: false }))};`;
  },
};

/** In the page itself, so that it holds on any static host. The development server needs inline scripts. */
const contentPolicy: Plugin = {
  name: 'content-policy',
  apply: 'build',
  transformIndexHtml: () => [
    { tag: 'meta', attrs: { 'http-equiv': 'Content-Security-Policy', content: CONTENT_SECURITY_POLICY } },
  ],
};

const offline = VitePWA({
  strategies: 'injectManifest',
  srcDir: 'src/app/shell',
  filename: 'sw.ts',
  injectRegister: false,
  manifest: {
    name: 'Pinea Planner',
    short_name: 'Pinea',
    description: 'Harvest planner for stone pine forests',
    theme_color: '#1f5442',
    background_color: '#f4f6f4',
    icons: [
      { src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' },
      { src: 'icon-512.png', sizes: '512x512', type: 'image/png' },
    ],
  },
  injectManifest: {
    globPatterns: ['**/*.{html,js,css,wasm,woff2}'],
    maximumFileSizeToCacheInBytes: 8 * 2 ** 20,
    rollupFormat: 'iife',
    // `npm pack` builds, and its output must be its file's name alone.
    buildPlugins: { vite: [{ name: 'quiet', config: () => ({ logLevel: 'warn' }) }] },
  },
});

/** HiGHS and sql.js import these only when they find themselves in Node. */
const NODE_ONLY = ['node:module', 'node:fs', 'node:crypto'];

/** What the first plan needs comes as three scripts, each with all that it imports, and not as thirty small ones. */
const FIRST_SCRIPTS = [
  { name: 'foreground', test: /app\/state\/foreground|vite\/preload-helper/, priority: 3 },
  { name: 'start', test: /app\/state\/start/, priority: 2 },
  { name: 'show', test: /app\/shell\/show/, priority: 1 },
];

export default defineConfig({
  base: './',
  plugins: [react(), markdown, contentPolicy, offline],
  worker: {
    format: 'es',
    rolldownOptions: { external: NODE_ONLY },
  },
  build: {
    outDir: 'dist/app',
    assetsInlineLimit: 0,
    rolldownOptions: { external: NODE_ONLY, output: { codeSplitting: { groups: FIRST_SCRIPTS } } },
    license: { fileName: 'licences.md' },
  },
});
