import { read, utils, type CellObject, type WorkSheet } from '@e965/xlsx';
import { refused, type Checked } from '../../../forest/faults';
import { viewOf } from '../decode';
import type { Cell, Container } from '../grid';
import { containerOf, orFault, partOf, Refusal, yesOrNo } from '../parts';
import { streamsOf } from './compound-file';
import { SheetBuilder } from './sheet-builder';
import { cellOfExcelNumber } from './shown-number';
import { inFonts, marksOf } from './xls-marks';

const [END_OF_SHEET, PASSWORD] = [0x00a, 0x02f];
const FORMULAS = [0x006, 0x206, 0x406];
/** In place of a formula's length, this leaves only its result to be read. */
const NO_TOKENS = 0xffff;
/** Record types of [MS-XLS], in all their versions. */
const NEEDED = new Set(
  Object.values({
    sheets: [0x009, 0x209, 0x409, 0x809, 0x085, END_OF_SHEET],
    text: [0x042, 0x0fc, 0x03c, 0x0fd, 0x004, 0x204, 0x0d6],
    numbers: [0x002, 0x003, 0x203, 0x27e, 0x0bd, 0x005, 0x205],
    formulas: [...FORMULAS, 0x007, 0x207],
    formats: [0x022, 0x01e, 0x41e, 0x043, 0x243, 0x443, 0x0e0],
    merges: [0x0e5],
  }).flat(),
);
/** A type that the library knows, and passes over. */
const IGNORED = 0x0e3;

function recordsOf(bytes: Uint8Array): Uint8Array {
  if (bytes[0] === 0x09) return new Uint8Array(bytes);
  const streams = streamsOf(bytes);
  if (streams.has('encryptedpackage')) throw new Refusal({ code: 'passwordProtected' });
  const stream = streams.get('workbook') ?? streams.get('book');
  if (!stream) throw new Refusal({ code: 'notText' });
  return stream();
}

/**
 * The library reads on past a record of the wrong length, losing cells, and can loop for minutes over a damaged link or
 * formula. So lengths must add up, and it is shown only what the cells' values need.
 */
function checked(records: Uint8Array): Uint8Array {
  const view = viewOf(records);
  // The first record's type tells the version.
  const tokensAt = { 2: 20, 4: 20, 8: 24 }[records[1]];
  for (let at = 0, last = 0; ;) {
    const type = at + 4 <= records.length ? view.getUint16(at, true) : 0;
    if (type === 0 && last === END_OF_SHEET) return records.subarray(0, at);
    if (type === PASSWORD) throw new Refusal({ code: 'passwordProtected' });
    if (!NEEDED.has(type)) view.setUint16(at, IGNORED, true);
    const end = at + 4 + view.getUint16(at + 2, true);
    // This throws if the record is too short to be a formula.
    if (FORMULAS.includes(type) && tokensAt) viewOf(records.subarray(at, end)).setUint16(tokensAt, NO_TOKENS);
    at = end;
    last = type;
  }
}

function cellOf({ t: type, v: value, z: format }: CellObject, from1904: boolean): Cell {
  // An error must not be empty, which in an optional column would pass for a zero.
  if (type === 'e') return utils.format_cell({ t: 'e', v: value }) || '#N/A';
  if (typeof value === 'boolean') return yesOrNo(value);
  if (typeof value === 'number') return cellOfExcelNumber(value, typeof format === 'string' ? format : '', from1904);
  return value instanceof Date ? value.toISOString().slice(0, 10) : (value ?? '');
}

/** A binary workbook, which is also how Excel wraps an encrypted xlsx. */
export function readXls(file: string, data: Uint8Array, maxRows: number): Checked<Container> {
  const damaged = { code: 'damagedFile', file, format: 'workbook' } as const;
  return orFault(damaged, () => {
    const records = recordsOf(data);
    const shown = checked(records.slice());
    const marks = marksOf(records);
    const workbook = read(shown, { type: 'buffer', cellFormula: false, dense: true, cellNF: true, cellText: false });
    const from1904 = Boolean(workbook.Workbook?.WBProps?.date1904);
    const tally = { cells: 0 };
    const parts = workbook.SheetNames.map((name, index) => {
      // The library leaves out, without a word, a sheet that it cannot parse.
      const sheet = workbook.Sheets[name] as WorkSheet | undefined;
      if (!sheet?.['!data']) return partOf(name, refused([damaged]));
      const builder = new SheetBuilder(file, maxRows, tally);
      const { fonts, hidden = [] } = marks.at(index) ?? {};
      // Both arrays are sparse, and may be of any length.
      for (const [row, cells] of Object.entries(sheet['!data'])) {
        for (const [column, cell] of Object.entries(cells)) {
          const [value, changes] = [cellOf(cell, from1904), fonts?.get(`${row} ${column}`)];
          const shown = changes && inFonts(String(value), changes);
          builder.set(
            Number(row),
            Number(column),
            typeof value === 'string' ? (shown?.text ?? value) : value,
            shown?.struck,
          );
        }
      }
      for (const { s, e } of sheet['!merges'] ?? []) builder.merge({ top: s.r, left: s.c, bottom: e.r, right: e.c });
      for (const row of hidden) builder.hide(row);
      return builder.part(name, Boolean(workbook.Workbook?.Sheets?.[index]?.Hidden));
    });
    return containerOf(file, 'workbook', parts);
  });
}
