import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { importForest } from '../src/files/import/import-forest';
import { readProject } from '../src/files/project/read-project';
import { centresOf } from '../src/forest/centres';
import { bordersOf } from '../src/forest/neighbours';
import { touchingPairs } from '../src/forest/touching';
import { emptyRegister } from '../src/project/register';
import { readSettings } from '../src/files/project/read-settings';
import { DEFAULT_GROWTH } from '../src/growth/source';
import { Grower } from '../src/growth/grower';
import { inProject } from './paths';

export * from './paths';

export const fileAt = (path) => ({ name: basename(path), bytes: new Uint8Array(readFileSync(path)) });
export const textFile = (text, name = 'stands.csv') => ({ name, bytes: new TextEncoder().encode(text) });
export const jsonAt = (path) => JSON.parse(readFileSync(path, 'utf8'));

export function valueOf(checked) {
  if (!checked.ok) throw new Error(JSON.stringify(checked.faults ?? checked.breaches));
  return checked.value ?? checked.plan;
}

/** Each table is a file, a list of files, or `{ files, options }`. */
export async function importing(tables, kept = emptyRegister(DEFAULT_GROWTH)) {
  const inputs = Object.entries(tables).map(([role, table]) => [
    role,
    table.files ? table : { files: [table].flat(), options: {} },
  ]);
  return (await importForest({ tables: Object.fromEntries(inputs), kept, startYear: 2026 })).result;
}

export async function loadCase(folder, withYields = true) {
  const yields = withYields ? { yields: fileAt(join(folder, 'yields.csv')) } : {};
  const source = valueOf(await importing({ stands: fileAt(join(folder, 'stands.csv')), ...yields }));
  const settings = valueOf(readSettings(fileAt(join(folder, 'settings.json'))));
  const borders = bordersOf(source, touchingPairs);
  return { source, settings, forest: valueOf(new Grower().forestOf({ ...source, borders })) };
}

export const loadExample = (withYields = true) => loadCase(inProject('example'), withYields);

/** As the page opens it, with the centres of its polygons. */
export async function loadMappedExample() {
  const { stands, shapes } = valueOf(readProject(fileAt(inProject('example/example.pinea.json'))));
  return { ...(await loadExample(false)), centres: centresOf(stands, shapes) };
}

/** The example's stands with fixed yield tables, on which a separate implementation has worked out the optima. */
export const REFERENCE = inProject('fixtures/stone-pine-100');
export const loadReference = () => loadCase(REFERENCE);
