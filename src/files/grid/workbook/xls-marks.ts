import { viewOf } from '../decode';
import { joinRuns, type Look, type Run } from '../runs';

const [SHEET, FONT, FORMAT, ROW, END_OF_SHEET, SEVERAL_NUMBERS] = [0x085, 0x031, 0x0e0, 0x208, 0x00a, 0x0bd];
const [STRINGS, CONTINUED, STRING_CELL] = [0x0fc, 0x03c, 0x0fd];
const CELLS = new Set([STRING_CELL, 0x204, 0x0d6, 0x203, 0x27e, 0x205, 0x006]);
const [STRUCK, HIDDEN, WIDE_CHARACTERS, HAS_PHONETICS, HAS_RUNS] = [0x08, 0x20, 0x01, 0x04, 0x08];
/** No font has this number, so those after it are counted one too high. */
const NO_FONT = 4;

/** Where in a text another font begins. */
type Change = readonly [at: number, look: Look | undefined];

export interface SheetMarks {
  /** By "row column", for the cells that are struck through or change their font. */
  readonly fonts: Map<string, readonly Change[]>;
  readonly hidden: number[];
}

function* recordsFrom(records: Uint8Array, start: number): Generator<[type: number, data: DataView]> {
  const view = viewOf(records);
  for (let at = start; at + 4 <= records.length && view.getUint16(at, true) !== END_OF_SHEET;) {
    const end = at + 4 + view.getUint16(at + 2, true);
    yield [view.getUint16(at, true), viewOf(records.subarray(at + 4, end))];
    at = end;
  }
}

/** By shared string. The table runs on over several records, and a text that is cut by one says its width again. */
function changesIn(pieces: readonly DataView[], fonts: readonly Look[]): Change[][] {
  let [piece, at] = [0, 8];
  const left = () => {
    while (at >= pieces[piece].byteLength) at -= pieces[piece++].byteLength;
    return pieces[piece].byteLength - at;
  };
  const byte = () => left() && pieces[piece].getUint8(at++);
  const short = () => byte() + 256 * byte();
  const strings: Change[][] = [];
  while (piece < pieces.length - 1 || at < pieces[piece].byteLength) {
    let [characters, flags] = [short(), byte()];
    const [runs, phonetics] = [flags & HAS_RUNS ? short() : 0, flags & HAS_PHONETICS ? short() + 65_536 * short() : 0];
    while (characters > 0) {
      if (at >= pieces[piece].byteLength) flags = byte();
      const size = flags & WIDE_CHARACTERS ? 2 : 1;
      const taken = Math.min(characters, Math.ceil(left() / size));
      [at, characters] = [at + size * taken, characters - taken];
    }
    strings.push(Array.from({ length: runs }, (): Change => [short(), fonts.at(short())]));
    at += phonetics;
  }
  return strings;
}

function marksFrom(
  records: Uint8Array,
  start: number,
  formats: readonly (Look | undefined)[],
  strings: readonly Change[][],
): SheetMarks {
  const marks: SheetMarks = { fonts: new Map(), hidden: [] };
  for (const [type, data] of recordsFrom(records, start)) {
    const short = (at: number) => data.getUint16(at, true);
    if (type === ROW && (short(12) & HIDDEN) > 0) marks.hidden.push(short(0));
    const count = type === SEVERAL_NUMBERS ? (data.byteLength - 6) / 6 : Number(CELLS.has(type));
    for (let step = 0; step < count; step++) {
      const [look, changes] = [
        formats.at(short(4 + 6 * step)),
        type === STRING_CELL ? strings.at(data.getUint32(6, true)) : [],
      ];
      if (look?.struck || changes?.length)
        marks.fonts.set(`${short(0)} ${short(2) + step}`, [[0, look], ...(changes ?? [])]);
    }
  }
  return marks;
}

/** For each sheet of a workbook of Excel 5 or later ([MS-XLS]). SheetJS gives no cell's font. */
export function marksOf(records: Uint8Array): SheetMarks[] {
  const [starts, fonts, formats, pieces] = [[] as number[], [] as Look[], [] as (Look | undefined)[], [] as DataView[]];
  let begun = 0;
  for (const [type, data] of recordsFrom(records, 0)) {
    begun = type === CONTINUED ? begun : type;
    if (begun === STRINGS) pieces.push(data);
    if (type === SHEET) starts.push(data.getUint32(0, true));
    if (type === FORMAT) formats.push(fonts.at(data.getUint16(0, true)));
    if (type !== FONT) continue;
    const look = { struck: (data.getUint8(2) & STRUCK) > 0, raised: data.byteLength > 8 && data.getUint8(8) === 1 };
    if (fonts.push(look) === NO_FONT) fonts.push({});
  }
  const strings = pieces.length > 0 ? changesIn(pieces, fonts) : [];
  const byStart = new Map([...new Set(starts)].map((start) => [start, marksFrom(records, start, formats, strings)]));
  return starts.flatMap((start) => byStart.get(start) ?? []);
}

export function inFonts(text: string, changes: readonly Change[]): Run {
  return joinRuns(
    changes.map(([from, look], index) => ({ ...look, text: text.slice(from, changes.at(index + 1)?.[0]) })),
  );
}
