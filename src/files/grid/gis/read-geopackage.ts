import initSqlJs, { type SqlValue } from 'sql.js/dist/sql-wasm-inline.js';
import { accepted, refused, type Checked, type Note } from '../../../forest/faults';
import { LIMITS } from '../../../forest/limits';
import type { InputFile } from '../decode';
import { HEAD_ROWS, type Cell, type Container, type Grid, type GridOptions, type Part } from '../grid';
import { containerOf, numberOrText, orFault, partOf, yesOrNo } from '../parts';
import { gridOfLayer, hasPolygons, type Feature } from './layer';
import type { Projection } from './projection';
import { geometryOfBlob } from './wkb';

/** Where SQLite's header says, twice, whether changes go to a write-ahead log. */
const JOURNAL_MODE = 18;
const [ROLLBACK_JOURNAL, WRITE_AHEAD_LOG] = [1, 2];
/** What GIS programs call the key that they number rows by. A key under another name is the user's own. */
const ROW_COUNTER = /^(ogc_fid|[fgo]id|objectid)(_\d*)?$/i;

type Query = (sql: string, ...parameters: SqlValue[]) => SqlValue[][];

interface Table {
  readonly name: string;
  readonly columns: readonly { readonly name: string; readonly type: string }[];
  readonly geometry?: { readonly column: string; readonly type: string; readonly projection?: Projection };
}

const quoted = (identifier: string) => `"${identifier.replaceAll('"', '""')}"`;
const texts = (rows: SqlValue[][]) => rows.map((row) => row.map((value) => String(value ?? '')));

function cellOf(value: SqlValue, type: string): Cell {
  if (value === null || value instanceof Uint8Array) return '';
  if (typeof value === 'bigint') return type === 'BOOLEAN' ? yesOrNo(value !== 0n) : numberOrText(String(value));
  if (typeof value === 'string') return type === 'DATETIME' ? value.replace(/(?<=^[\d-]{10})T.*/, '') : value;
  // A single-precision 12.3 is stored as 12.300000190734863.
  const short = Number(value.toPrecision(7));
  return type === 'FLOAT' && Math.fround(short) === value ? short : value;
}

function geometryColumn(query: Query, table: string): Table['geometry'] {
  const found = query(
    `SELECT column_name, geometry_type_name, organization, organization_coordsys_id, definition
     FROM gpkg_geometry_columns LEFT JOIN gpkg_spatial_ref_sys USING (srs_id) WHERE lower(table_name) = lower(?)`,
    table,
  );
  const [[column, type, organisation, code, definition]] = texts(found);
  const epsg = organisation.toUpperCase() === 'EPSG' && Number(code) > 0 ? Number(code) : undefined;
  const wkt = /^\s*(PROJ|GEO|COMP|BOUND)/.test(definition) ? definition : undefined;
  return { column, type, projection: (epsg ?? wkt) ? { epsg, wkt } : undefined };
}

function describe(query: Query, name: string, hasGeometry: boolean): Table {
  const geometry = hasGeometry ? geometryColumn(query, name) : undefined;
  // Plain table_info leaves out generated columns. Those marked 1 are the hidden ones of a virtual table.
  const all = texts(query('SELECT name, upper(type), pk FROM pragma_table_xinfo(?) WHERE hidden <> 1', name))
    .map(([column, type, key]) => ({ name: column, type, isCounter: key !== '0' && ROW_COUNTER.test(column) }))
    .filter((column) => column.name.toLowerCase() !== geometry?.column.toLowerCase());
  const own = all.filter(({ isCounter }) => !isCounter);
  return { name, geometry, columns: own.length > 0 ? own : all };
}

function featuresOf(query: Query, { name, columns, geometry }: Table, most: number): Feature[] {
  const selected = [geometry ? quoted(geometry.column) : 'NULL', ...columns.map((column) => quoted(column.name))];
  return query(`SELECT ${selected.join()} FROM ${quoted(name)} NOT INDEXED LIMIT ${most}`).map(([blob, ...values]) => ({
    cells: values.map((value, index) => cellOf(value, columns[index].type)),
    geometry: blob === null ? [] : blob instanceof Uint8Array ? geometryOfBlob(blob) : 'damaged',
  }));
}

export async function readGeoPackage(
  input: InputFile,
  maxRows: number,
  options: GridOptions,
): Promise<Checked<Container>> {
  const file = input.name;
  const damaged = { code: 'damagedFile', file, format: 'geopackage' } as const;
  const notes: Note[] = input.bytes[JOURNAL_MODE] === WRITE_AHEAD_LOG ? [{ code: 'editsMayBeMissing', file }] : [];
  const { Database } = await initSqlJs();

  // Opened anew for each use, as nothing would tell us when to free its memory.
  const withDatabase = <Value>(use: (query: Query) => Checked<Value>) =>
    orFault(damaged, () => {
      const database = new Database(new Uint8Array(input.bytes).fill(ROLLBACK_JOURNAL, JOURNAL_MODE, JOURNAL_MODE + 2));
      try {
        return use((sql, ...parameters) => {
          const statement = database.prepare(sql, parameters);
          const rows = [];
          while (statement.step()) rows.push(statement.get(null, { useBigInt: true }));
          return rows;
        });
      } finally {
        database.close();
      }
    });

  const partOfTable = (opened: Query, table: Table): Part => {
    const { name, geometry } = table;
    const headers = table.columns.map((column) => column.name);
    const read = (query: Query): Checked<Grid> => {
      const [[count]] = query(`SELECT count(*) FROM ${quoted(name)}`);
      if (Number(count) > maxRows) return refused([{ code: 'tooManyRows', file, limit: maxRows }]);
      if (headers.length > LIMITS.columns) return refused([{ code: 'tooManyColumns', file, limit: LIMITS.columns }]);
      const features = featuresOf(query, table, maxRows);
      if (!geometry) return accepted({ file, rows: [headers, ...features.map(({ cells }) => cells)], notes });
      return gridOfLayer(
        { file, format: 'geopackage', headers, features, projection: geometry.projection, notes },
        options,
      );
    };
    const sample = orFault(damaged, () => accepted(featuresOf(opened, table, HEAD_ROWS - 1)));
    const first = sample.ok ? sample.value : [];
    const isDeclared = /POLYGON|SURFACE/i.test(geometry?.type ?? '') && (first.length > 0 || !sample.ok);
    const head = [headers, ...first.map(({ cells }) => cells)];
    return { name, head, minor: !isDeclared && !first.some(hasPolygons), read: () => withDatabase(read) };
  };

  return withDatabase((query) => {
    // A view can be a query that never ends, and nothing could interrupt it.
    const views = texts(query(`SELECT lower(name) FROM sqlite_master WHERE type = 'view'`)).flat();
    if (views.some((view) => /^gpkg_(contents|geometry_columns|spatial_ref_sys)$/.test(view)))
      return refused([damaged]);
    const layers = query(
      `SELECT table_name, data_type FROM gpkg_contents
       WHERE data_type IN ('features', 'attributes', 'aspatial') AND table_name <> 'layer_styles'`,
    );
    const parts = texts(layers).map(([name, kind]) => {
      if (views.includes(name.toLowerCase())) return partOf(name, refused([{ code: 'layerIsView', file, name }]));
      const table = orFault(damaged, () => accepted(describe(query, name, kind === 'features')));
      return table.ok ? partOfTable(query, table.value) : partOf(name, table);
    });
    return parts.length > 0 ? containerOf(file, 'gis', parts) : refused([{ code: 'notPolygons', file }]);
  });
}
