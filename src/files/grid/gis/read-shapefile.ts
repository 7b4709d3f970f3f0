import { accepted, refused, type Checked } from '../../../forest/faults';
import { LIMITS } from '../../../forest/limits';
import { codePageNamed, decodeAs } from '../code-pages';
import type { InputFile } from '../decode';
import { withoutExtension, withoutFolders } from '../file-names';
import { HEAD_ROWS, type Container, type Grid, type GridOptions } from '../grid';
import { containerOf, orFault } from '../parts';
import { openDbase } from './dbase';
import { gridOfLayer } from './layer';
import { holdsPointsOrLines, readShp } from './shp';

const isLive = <Record>(record: Record | null) => record !== null;

/** `siblings` are the files of one shapefile, or a dBASE table that has no polygons. */
export function readShapefile(
  siblings: readonly InputFile[],
  maxRows: number,
  options: GridOptions,
): Checked<Container> {
  const bytesOf = (extension: string) => siblings.find(({ name }) => name.toLowerCase().endsWith(extension))?.bytes;
  const textOf = (extension: string) => decodeAs(bytesOf(extension) ?? new Uint8Array(), 'utf-8').trim();
  const [shp, shx, dbf] = ['.shp', '.shx', '.dbf'].map(bytesOf);
  const wkt = textOf('.prj');
  const isPlainTable = dbf && !shp && !shx && !wkt;
  const stem = withoutExtension(siblings[0].name);
  const file = `${stem}.${isPlainTable ? 'dbf' : 'shp'}`;
  if (!dbf || !(shp ?? isPlainTable)) return refused([{ code: 'missingPart', file, extension: shp ? '.dbf' : '.shp' }]);

  const damaged = { code: 'damagedFile', file, format: shp ? 'shapefile' : 'dbase' } as const;
  return orFault(damaged, () => {
    const table = openDbase(dbf, options.encoding ?? codePageNamed(textOf('.cpg')));
    const { headers } = table;
    const read = (): Checked<Grid> => {
      if (table.count > maxRows) return refused([{ code: 'tooManyRows', file, limit: maxRows }]);
      if (headers.length > LIMITS.columns) return refused([{ code: 'tooManyColumns', file, limit: LIMITS.columns }]);
      const records = table.records(maxRows);
      const rows = records.filter(isLive);
      if (!shp) return accepted({ file, rows: [headers, ...rows] });
      const features = readShp(shp, shx, records.map(isLive)).map((geometry, row) => ({ cells: rows[row], geometry }));
      const projection = wkt ? { wkt } : undefined;
      return gridOfLayer({ file, format: 'shapefile', headers, features, projection }, options);
    };
    // Damage further down is told when the layer is read.
    const firstRows = orFault(damaged, () => accepted(table.records(HEAD_ROWS - 1).filter(isLive)));
    const part = {
      name: withoutFolders(stem),
      head: [headers, ...(firstRows.ok ? firstRows.value : [])],
      minor: shp !== undefined && holdsPointsOrLines(shp),
      read: () => orFault(damaged, read),
    };
    return containerOf(file, shp ? 'gis' : 'text', [part]);
  });
}
