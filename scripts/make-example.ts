// Writes each example's polygons and project file, and the first one's yield table, from its stand table and settings.
import { readFileSync, writeFileSync } from 'node:fs';
import { csvOf } from '../src/files/export/csv';
import { yieldsSheet } from '../src/files/export/forest-sheets';
import { importForest } from '../src/files/import/import-forest';
import { readSettings } from '../src/files/project/read-settings';
import type { Stand } from '../src/forest/forest';
import { wholeLeftOut, wholeStands } from '../src/forest/parts';
import { Grower } from '../src/growth/grower';
import { growthUnder } from '../src/growth/models';
import { DEFAULT_GROWTH } from '../src/growth/source';
import { newProject } from '../src/project/project';
import { writeProject } from '../src/project/project-file';
import { emptyRegister } from '../src/project/register';
import { madeUpPolygons } from './made-up-polygons';

const START_YEAR = 2026;
const inExample = (name: string) => new URL(`../example/${name}`, import.meta.url);

/** Stands with the same `patchOf` are placed together. */
async function writeExample(folder: string, title: string, patchOf: (stand: Stand) => string) {
  const fileOf = (name: string) => ({ name, bytes: readFileSync(inExample(folder + name)) });
  const settings = readSettings(fileOf('settings.json'));
  if (!settings.ok) throw new Error('The example’s settings do not load');
  const kept = emptyRegister(growthUnder({ ...DEFAULT_GROWTH, ...settings.growth }, settings.value));
  const tables = { stands: { files: [fileOf('stands.csv')], options: {} } };
  const { result } = await importForest({ tables, kept, startYear: START_YEAR, splitsMixed: true });
  if (!result.ok) throw new Error('The example does not load');

  const { leftOut } = result.value;
  const stands = result.value.stands.map((stand) => ({ ...stand, curve: '' }));
  const land = [...wholeStands(stands, leftOut), ...wholeLeftOut(stands, leftOut)] as Stand[];
  const placed = madeUpPolygons(
    land.toSorted((a, b) => patchOf(a).localeCompare(patchOf(b))),
    2015,
  );
  const shapes = new Map(land.map(({ id }) => [id, placed.get(id) ?? []]));
  const features = [...shapes].map(([stand, coordinates]) => ({
    type: 'Feature',
    properties: { stand },
    geometry: { type: 'MultiPolygon', coordinates },
  }));
  writeFileSync(inExample(`${folder}stands.geojson`), `${JSON.stringify({ type: 'FeatureCollection', features })}\n`);
  const project = newProject(title, { ...result.value, stands, shapes }, settings.value);
  writeFileSync(
    inExample(`${folder}example.pinea.json`),
    writeProject({ ...project, synthetic: true, startYear: START_YEAR }),
  );
  return project;
}

await writeExample('mixed/', 'Example mixed estate', ({ block, id }) => `${block} ${id}`);
// Site quality comes in patches.
const forest = new Grower().forestOf(await writeExample('', 'Example forest', ({ site }) => site));
if (!forest.ok) throw new Error('The example does not grow');
const yields = yieldsSheet(forest.value.yields);
const rows = yields.rows.map((row) => row.map((cell) => (typeof cell === 'number' ? Number(cell.toFixed(3)) : cell)));
writeFileSync(inExample('yields.csv'), csvOf({ ...yields, rows }, 'plain'));
