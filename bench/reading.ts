import { mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { csvOf } from '../src/files/export/csv';
import { workbookOf } from '../src/files/export/workbook';
import { DEFAULT_GROWTH } from '../src/growth/source';
import { Grower } from '../src/growth/grower';
import { emptyRegister } from '../src/project/register';
import { inProject } from '../testing/paths';
import { unpack } from './earlier-commit';
import { wavyGrid } from './neighbours';
import { percentile, table } from './report';

/** The last release that read a file without accounting for it. */
const EARLIER = 'bcd3d86';
const ROWS = 25_000;
const ROUNDS = 7;

async function secondsOf(work: () => unknown): Promise<number> {
  const started = performance.now();
  await work();
  return (performance.now() - started) / 1000;
}

/** Bundled as the product is, since the loader that runs this file slows every closure. */
async function bundled(entry: string, outDir: string) {
  const output = { entryFileNames: 'entry.mjs', chunkFileNames: '[hash].mjs' };
  await build({
    configFile: false,
    publicDir: false,
    logLevel: 'error',
    ssr: { noExternal: true },
    build: { ssr: entry, outDir, rolldownOptions: { output } },
  });
  return import(join(outDir, 'entry.mjs'));
}

function register(isTidy: boolean) {
  const names = isTidy
    ? ['stand', 'area_ha', 'age', 'site', 'trees_ha', 'dg_cm']
    : [
        'Rodal',
        'Superficie (ha)',
        'Edad',
        'IS',
        'Pies',
        'Dg (cm)',
        'Cuartel',
        'Especie',
        'Pendiente (%)',
        'Shape_Area',
        'Paraje',
        'Observaciones',
      ];
  const rows = Array.from({ length: ROWS }, (_, at) => {
    const [areaHa, age] = [3 + (at % 170) / 10, 30 + (at % 90)];
    const own = [
      `C${at % 20}`,
      'P. pinea',
      at % 45,
      10_000 * areaHa,
      `Pago ${at % 300}`,
      at % 9 ? '' : `visto el día ${at}`,
    ];
    return [`R${at}`, areaHa, age, 12 + (at % 5), 420 - 2.5 * age, 8 + Math.round(age / 3), ...own].slice(
      0,
      names.length,
    );
  });
  return { name: 'stands', columns: names.map((name) => ({ name })), rows };
}

/** Both releases take turns in one process. The stands are grown once beforehand, so that only reading is timed. */
async function benchRows(folder: string): Promise<void> {
  const built = unpack(EARLIER, join(folder, EARLIER), 'src', 'package.json');
  symlinkSync(inProject('node_modules'), join(built, 'node_modules'));
  const { importForest } = await bundled(inProject('src/files/import/import-forest.ts'), join(folder, 'now'));
  const readers = [
    (await bundled(join(built, 'src/files/import-forest.ts'), join(folder, 'before'))).importForest,
    importForest,
  ];
  const row = table(`Reading ${ROWS} rows`, 'file', EARLIER, 'now', 'ratio');
  const files = {
    'tidy CSV': new TextEncoder().encode(csvOf(register(true), 'plain')),
    'CSV with 6 further columns': new TextEncoder().encode(csvOf(register(false), 'excel-es')),
    'the same as xlsx': await workbookOf([register(false)]),
  };
  for (const [label, bytes] of Object.entries(files)) {
    const tables = { stands: { files: [{ name: 'stands', bytes }], options: {} } };
    const [request, grower] = [
      { tables, kept: emptyRegister(DEFAULT_GROWTH), startYear: 2026, weigh: true },
      new Grower(),
    ];
    if (!(await importForest(request, grower)).result.ok) throw new Error(`The ${label} was refused.`);
    const times: number[][] = [[], []];
    for (let round = 0; round < ROUNDS; round++)
      for (const [at, read] of readers.entries()) times[at].push(await secondsOf(() => read(request, grower)));
    const [before, now] = times.map((all) => percentile(all, 0.5));
    row(label, `${before.toFixed(2)} s`, `${now.toFixed(2)} s`, (now / before).toFixed(2));
  }
}

async function benchOverlaps(folder: string): Promise<void> {
  const { checkPolygons } = await bundled(inProject('src/forest/overlaps.ts'), join(folder, 'overlaps'));
  const row = table('Overlaps of 10,000 polygons', 'vertices each', 'time');
  for (const edges of [10, 25, 50]) {
    const shapes = wavyGrid(edges);
    row(4 * edges, `${(await secondsOf(() => checkPolygons(shapes))).toFixed(1)} s`);
  }
}

export async function benchReading(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'pinea-bench-'));
  try {
    await benchOverlaps(folder);
    await benchRows(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
