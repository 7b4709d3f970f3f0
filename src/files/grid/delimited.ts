import Papa from 'papaparse';
import { accepted, refused, type Checked } from '../../forest/faults';
import { decodeText, type InputFile } from './decode';
import { SEPARATORS, type Grid, type GridOptions, type Separator } from './grid';

const SAMPLE_CHARACTERS = 20_000;

/** How much some first rows look like the table that is wanted, by whole steps. */
export type Merit = (head: Grid['rows']) => number;

/** `preview` is the most rows to read. */
function parse(text: string, delimiter: Separator, preview = 0) {
  // People type a space after the separator, but a quote counts only straight after it.
  const tight =
    delimiter === '\t' ? text : text.replace(new RegExp(`("[^"]*")|(?<=^|[${delimiter}]) +(?=")`, 'gm'), '$1');
  return Papa.parse<string[]>(tight, { delimiter, newline: '\n', preview });
}

/** The one that gives the best table: counting separators is fooled by decimal commas and titles. */
function findSeparator(text: string, meritOf: Merit): Separator {
  const declared = /^"?sep=(.)/i.exec(text)?.[1];
  const sample = text.slice(0, SAMPLE_CHARACTERS);
  const merits = SEPARATORS.map((one) => (one === declared ? 0.5 : 0) + meritOf(parse(sample, one).data));
  return SEPARATORS[merits.indexOf(Math.max(...merits))];
}

/** CSV, TSV and the like. Reading stops a little past `maxRows`, which is enough to refuse the file. */
export function readDelimited(input: InputFile, meritOf: Merit, maxRows: number, options: GridOptions): Checked<Grid> {
  const decoded = decodeText(input, options.encoding);
  if (!decoded.ok) return decoded;
  const file = input.name;
  const text = decoded.value.text.replace(/\r*\n|\r/g, '\n');
  const separator = findSeparator(text, meritOf);
  const { data: rows, errors, meta } = parse(text, separator, 2 * maxRows + 1000);
  if (meta.truncated && /[\p{L}\p{N}]/u.test(text.slice(meta.cursor))) {
    return refused([{ code: 'tooManyRows', file, limit: maxRows }]);
  }
  const broken = errors.find((error) => error.type === 'Quotes');
  if (broken) return refused([{ code: 'brokenQuote', file, row: (broken.row ?? 0) + 1 }]);
  return accepted({ file, rows, separator, encoding: decoded.value.encoding });
}
