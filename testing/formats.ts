import { gunzipSync, unzipSync, zipSync } from 'fflate';
import { areaHaOf } from '../src/forest/shape';
import { openFile } from '../src/files/grid/formats';
import { meritBy } from '../src/files/table/columns';
import { fileAt, inProject, valueOf } from './cases';

export const fixture = (name) => fileAt(inProject('fixtures/formats', name));
/** Kept compressed, as even an empty GeoPackage is large. */
export const geoPackage = () => ({ name: 'layers.gpkg', bytes: gunzipSync(fixture('layers.gpkg.gz').bytes) });

export const zipOf = (files, name = 'monte.zip') => ({
  name,
  bytes: zipSync(Object.fromEntries(files.map((file) => [file.name, file.bytes]))),
});
export const filesIn = (zip) => Object.entries(unzipSync(zip.bytes)).map(([name, bytes]) => ({ name, bytes }));

/** A zip with the text of one entry changed. */
export function edited(zip, path, edit) {
  const change = ({ name, bytes }) => ({
    name,
    bytes: name === path ? Buffer.from(edit(String(Buffer.from(bytes)))) : bytes,
  });
  return zipOf(filesIn(zip).map(change), zip.name);
}

export const opening = (files, options = {}) =>
  openFile([files].flat(), options, { merit: meritBy([]), maxRows: 1000 });
export const partsOf = async (files) =>
  valueOf(await opening(files)).parts.map(({ name, minor }) => (minor ? `(${name})` : name));

/** The part that `options.sheet` names, or the first. */
export async function reading(files, options = {}) {
  const opened = await opening(files, options);
  if (!opened.ok) return opened;
  return opened.value.parts.find(({ name }) => name === (options.sheet ?? name)).read();
}

export const gridOf = async (...given) => valueOf(await reading(...given));
export const faultOf = async (...given) => (await reading(...given)).faults?.[0];
export const hectaresOf = ({ shapes }) => shapes.slice(1).map((shape) => shape && Number(areaHaOf(shape).toFixed(2)));
