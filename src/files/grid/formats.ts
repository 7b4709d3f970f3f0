import { refused, type Checked } from '../../forest/faults';
import { LIMITS } from '../../forest/limits';
import { isZip, unpack, type Allowance } from './archive';
import { decodeMarkup, openingOf, sizeFaults, startsWith, type InputFile } from './decode';
import { readDelimited, type Merit } from './delimited';
import { SHAPEFILE_PART, withoutExtension, withoutFolders } from './file-names';
import type { Container, GridOptions, Part } from './grid';
import { containerOf, partOf } from './parts';

/** The kind of table that is expected. */
export interface Expected {
  readonly merit: Merit;
  readonly maxRows: number;
}

interface Context extends Expected {
  readonly options: GridOptions;
  readonly allowance: Allowance;
  /** How many zips the file lies within. */
  readonly depth: number;
}

type Opening = Checked<Container> | Promise<Checked<Container>>;

interface Format {
  /** `opening` is the start of the file as text. */
  recognises(file: InputFile, opening: string): boolean;
  read(file: InputFile, context: Context): Opening;
}

/** What is looked at in a zip, which may also hold pictures, styles and reports. */
const TABLE_OR_MAP = /\.(csv|tsv|txt|xls[xm]?|f?ods|gpkg|km[lz]|(geo)?json|zip)$/i;
/** A workbook or a KMZ, in a zip, in a zip. */
const MOST_DEPTH = 3;

function markup(root: RegExp, read: (file: string, text: string, context: Context) => Opening): Format {
  return {
    recognises: (_, opening) => opening.startsWith('<') && root.test(opening),
    read(file, context) {
      const text = decodeMarkup(file, context.options.encoding);
      return text.ok ? read(file.name, text.value, context) : text;
    },
  };
}

/** A compound file, or the bare records of Excel 2 to 4. */
const isBinaryWorkbook = ({ bytes }: InputFile) =>
  startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0) ||
  (bytes[0] === 0x09 && bytes[1] <= 0x08 && bytes[2] > 0 && bytes[2] <= 0x10 && bytes[3] === 0);

/** Tried in order, and by content before name. The libraries behind them are large, so each loads when first needed. */
const FORMATS: readonly Format[] = [
  { recognises: isZip, read: openZip },
  {
    recognises: isBinaryWorkbook,
    read: async ({ name, bytes }, { maxRows }) => (await import('./workbook/read-xls')).readXls(name, bytes, maxRows),
  },
  {
    recognises: ({ name }, opening) => opening.startsWith('SQLite format 3') || /\.gpkg$/i.test(name),
    read: async (file, { maxRows, options }) =>
      (await import('./gis/read-geopackage')).readGeoPackage(file, maxRows, options),
  },
  markup(
    /<(\w+:)?kml[\s>]|^(<\?[^>]*>\s*)?<(Document|Folder|Placemark)[\s>]/,
    async (name, text, { maxRows, options }) => (await import('./gis/read-kml')).readKml(name, text, maxRows, options),
  ),
  markup(/<(\w+:)?Workbook\s/, async (name, text, { maxRows }) =>
    (await import('./workbook/read-excel-xml')).readExcelXml(name, text, maxRows),
  ),
  markup(/<office:document\s/, async (name, text, { maxRows }) =>
    (await import('./workbook/read-ods')).readOdsXml(name, [text], maxRows),
  ),
  markup(
    /^<(\?xml|!|(html|head|meta|body|style|table|div|h\d|p|b|br|font|center|title|link|script)\b)/i,
    async (name, text, { maxRows }) => (await import('./workbook/read-html')).readHtml(name, text, maxRows),
  ),
  {
    recognises: (_, opening) => /^MIME-Version:/i.test(opening),
    read: ({ name }) => refused([{ code: 'markupWithoutTable', file: name }]),
  },
  {
    recognises: ({ name }, opening) => /\.(geo)?json$/i.test(name) || /^\{\s*"/.test(opening),
    read: async (file, { maxRows, options }) =>
      (await import('./gis/read-geojson')).readGeoJson(file, maxRows, options),
  },
];

function openSingle(file: InputFile, context: Context): Opening {
  const opening = openingOf(file.bytes);
  const format = FORMATS.find((candidate) => candidate.recognises(file, opening));
  if (format) return format.read(file, context);
  const grid = readDelimited(file, context.merit, context.maxRows, context.options);
  return grid.ok ? containerOf(file.name, 'text', [partOf('', grid)]) : grid;
}

async function openZip(zip: InputFile, context: Context): Promise<Checked<Container>> {
  const { name: file } = zip;
  if (context.depth === MOST_DEPTH) return refused([{ code: 'notText', file }]);
  const unpacked = unpack(zip, context.allowance);
  if (!unpacked.ok) return unpacked;
  const entries = unpacked.value;
  const has = (path: string) => entries.some(({ name }) => name === path);
  if (has('xl/workbook.xml')) return (await import('./workbook/read-xlsx')).readXlsx(file, entries, context.maxRows);
  if (has('META-INF/manifest.xml') && (has('content.xml') || has('encrypted-package'))) {
    return (await import('./workbook/read-ods')).readOds(file, entries, context.maxRows);
  }
  const wanted = entries.filter(
    ({ name }) => entries.length === 1 || TABLE_OR_MAP.test(name) || SHAPEFILE_PART.test(name),
  );
  return openSeveral(file, wanted, { ...context, depth: context.depth + 1 });
}

/** The files of each shapefile. Stray ones, such as a picture's .prj, count only where there is nothing else. */
function shapefilesAmong(files: readonly InputFile[]): InputFile[][] {
  const parts = files.filter(({ name }) => SHAPEFILE_PART.test(name));
  const byStem = new Map<string, InputFile[]>();
  for (const part of parts) {
    const stem = part.name.replace(SHAPEFILE_PART, '').toLowerCase();
    const siblings = byStem.get(stem) ?? [];
    byStem.set(stem, /\.(shp|dbf)$/i.test(part.name) ? [part, ...siblings] : [...siblings, part]);
  }
  const whole = [...byStem.values()].filter(([first]) => /\.(shp|dbf)$/i.test(first.name));
  return whole.length === 0 && parts.length === files.length ? [...byStem.values()] : whole;
}

/** Named by their file, and by their sheet or layer too if it has several. A faulty file is a part that tells its fault. */
function partsOfMember(name: string, opened: Checked<Container>): Part[] {
  if (!opened.ok) return [{ ...partOf(name, opened), minor: opened.faults[0].code === 'notPolygons' }];
  const { parts } = opened.value;
  return parts.map((part) => ({ ...part, name: parts.length === 1 ? name : `${name}/${part.name}` }));
}

async function openSeveral(file: string, files: readonly InputFile[], context: Context): Promise<Checked<Container>> {
  const members: { path: string; opened: Checked<Container> }[] = [];
  for (const siblings of shapefilesAmong(files)) {
    const { readShapefile } = await import('./gis/read-shapefile');
    members.push({ path: siblings[0].name, opened: readShapefile(siblings, context.maxRows, context.options) });
  }
  for (const single of files.filter(({ name }) => !SHAPEFILE_PART.test(name))) {
    members.push({ path: single.name, opened: await openSingle(single, context) });
  }
  if (members.length === 0) return refused([{ code: 'notText', file }]);
  if (members.length === 1) return members[0].opened;
  const faults = members.flatMap(({ opened }) => (opened.ok ? [] : [opened.faults[0]]));
  if (faults.length === members.length) return refused(faults);

  const stems = members.map(({ path }) => withoutFolders(withoutExtension(path)));
  const parts = members.flatMap(({ path, opened }, index) => {
    const stem = stems[index];
    return partsOfMember(stems.indexOf(stem) === stems.lastIndexOf(stem) ? stem : path, opened);
  });
  const hasMap = members.some(({ opened }) => opened.ok && opened.value.kind === 'gis');
  return containerOf(file, hasMap ? 'gis' : 'workbook', parts);
}

/** The sheets or layers of a file in any format that we read, zipped or not. */
export async function openFile(
  files: readonly InputFile[],
  options: GridOptions,
  expected: Expected,
): Promise<Checked<Container>> {
  const tooLarge = files.flatMap(({ name, bytes }) => sizeFaults(name, bytes.length));
  if (tooLarge.length > 0) return refused(tooLarge);
  if (files.length > 1 && !files.some(({ name }) => SHAPEFILE_PART.test(name))) {
    return refused([{ code: 'severalTables', names: files.map(({ name }) => name) }]);
  }
  const context = { ...expected, options, allowance: { bytes: LIMITS.unpackedBytes }, depth: 0 };
  return openSeveral(files[0].name, files, context);
}
