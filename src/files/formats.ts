import { accepted, refused, type Checked } from '../forest/faults';
import { isZip, unpack } from './archive';
import type { Column } from './columns';
import { sizeFaults, type InputFile } from './decode';
import { readDelimited } from './delimited';
import { HEAD_ROWS, type Container, type Grid, type ReadOptions } from './grid';

/** One table as the user gave it: a file, or the parts of a shapefile. */
export interface TableInput {
  readonly files: readonly InputFile[];
  readonly options: ReadOptions;
}

/** The kind of table that is expected. */
export interface Expected {
  readonly columns: readonly Column[];
  readonly maxRows: number;
}

interface Opened extends TableInput, Expected {
  /** The name that the user knows, which for a zip is none of `files`. */
  readonly name: string;
}

interface Format {
  recognises(files: readonly InputFile[]): boolean;
  read(input: Opened): Checked<Container> | Promise<Checked<Container>>;
}

function alone(kind: Container['kind'], grid: Checked<Grid>): Checked<Container> {
  if (!grid.ok) return grid;
  const { file, rows } = grid.value;
  return accepted({ file, kind, parts: [{ name: '', head: rows.slice(0, HEAD_ROWS), read: () => grid }] });
}

export const SHAPEFILE_PART = /\.(shp|shx|dbf|prj|cpg|sbn|sbx|qix|qpj|qmd|shp\.xml)$/i;

const looksLikeJson = ({ name, bytes }: InputFile) =>
  /\.(geo)?json$/i.test(name) || /^\s*\{\s*"/.test(new TextDecoder().decode(bytes.subarray(0, 100)));

/** Tried in order. The libraries behind workbooks and GIS files are large, so each loads when first needed. */
const FORMATS: readonly Format[] = [
  {
    recognises: (files) => files.some(({ name }) => name === 'xl/workbook.xml'),
    read: async ({ name, files, maxRows }) => (await import('./read-workbook')).readWorkbook(name, files, maxRows),
  },
  {
    recognises: (files) => files.some(({ name }) => SHAPEFILE_PART.test(name)),
    read: async ({ files, options }) =>
      alone('gis', (await import('./gis/read-gis')).readGis('shapefile', files, options)),
  },
  {
    recognises: (files) => files.length === 1 && looksLikeJson(files[0]),
    read: async ({ files, options }) =>
      alone('gis', (await import('./gis/read-gis')).readGis('geojson', files, options)),
  },
  {
    recognises: (files) => files.length === 1,
    read: ({ files, columns, maxRows, options }) => alone('text', readDelimited(files[0], columns, maxRows, options)),
  },
];

/** The sheets or layers of a file in any format that we read, zipped or not. */
export async function openFile({ files: given, options }: TableInput, expected: Expected): Promise<Checked<Container>> {
  const tooLarge = given.flatMap(({ name, bytes }) => sizeFaults(name, bytes.length));
  if (tooLarge.length > 0) return refused(tooLarge);
  const { name } = given[0];
  const unpacked = given.length === 1 && isZip(given[0]) ? unpack(given[0]) : undefined;
  if (unpacked && !unpacked.ok) return unpacked;
  const files = unpacked?.value ?? given;
  const format = FORMATS.find((candidate) => candidate.recognises(files));
  if (format) return format.read({ name, files, options, ...expected });
  if (unpacked) return refused([{ code: 'notText', file: name, looksLike: 'other' }]);
  return refused([{ code: 'severalTables', names: files.map((file) => file.name) }]);
}
