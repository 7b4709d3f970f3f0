import { parseShp } from 'shpjs';
import { accepted, refused, type Checked } from '../../forest/faults';
import { LIMITS } from '../../forest/limits';
import { decodeAs, type Encoding, type InputFile } from '../decode';
import type { ReadOptions } from '../grid';
import { readDbase, recordCount } from './dbase';
import type { Layer } from './layer';

function encodingOf(codePage: string): Encoding | undefined {
  if (/utf-?8|65001/i.test(codePage)) return 'utf-8';
  if (/1252|8859|latin/i.test(codePage)) return 'windows-1252';
  return codePage.includes('850') ? 'cp850' : undefined;
}

const withoutExtension = (name: string) => name.replace(/\.[^./]*$/, '');

/** `parts` are the files given together, or found in one zip. */
export function readShapefile(parts: readonly InputFile[], options: ReadOptions): Checked<Layer> {
  const outlines = parts.filter(({ name }) => /\.shp$/i.test(name));
  const stem = withoutExtension((outlines.at(0) ?? parts[0]).name);
  const file = `${stem}.shp`;
  if (outlines.length > 1) return refused([{ code: 'severalTables', names: outlines.map(({ name }) => name) }]);
  const part = (extension: string) =>
    parts.find(({ name }) => name.toLowerCase() === `${stem}.${extension}`.toLowerCase());
  const textOfPart = (extension: string) => decodeAs(part(extension)?.bytes ?? new Uint8Array(), 'utf-8').trim();
  const [shp, dbf] = [part('shp'), part('dbf')];
  if (!shp || !dbf) return refused([{ code: 'missingPart', file, extension: shp ? '.dbf' : '.shp' }]);

  try {
    if (recordCount(dbf.bytes) > LIMITS.stands) return refused([{ code: 'tooManyRows', file, limit: LIMITS.stands }]);
    const { headers, records } = readDbase(dbf.bytes, options.encoding ?? encodingOf(textOfPart('cpg')));
    const geometries = parseShp(shp.bytes);
    if (geometries.length !== records.length) throw new RangeError('Polygons and records do not pair up');
    const features = records.flatMap((cells, index) => (cells ? [{ cells, geometry: geometries[index] }] : []));
    return accepted({ file, format: 'shapefile', headers, features, projection: textOfPart('prj') || undefined });
  } catch {
    return refused([{ code: 'damagedFile', file, format: 'shapefile' }]);
  }
}
