import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { defineConfig, type Plugin } from 'vite';

const solverBinary: Plugin = {
  name: 'solver-binary',
  generateBundle() {
    const source = readFileSync(createRequire(import.meta.url).resolve('highs/runtime'));
    this.emitFile({ type: 'asset', fileName: 'highs.wasm', source });
  },
};

// Everything is bundled, so that the command runs the very libraries that were tested, and installs without any.
export default defineConfig({
  publicDir: false,
  plugins: [solverBinary],
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: 'node20',
    // Node parses every byte at each start.
    minify: true,
    outDir: 'dist/cli',
    license: { fileName: 'licences.md' },
    rolldownOptions: { input: { main: 'src/cli/main.ts', worker: 'src/worker/node-worker.ts' } },
  },
});
