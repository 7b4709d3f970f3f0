import { viewOf } from '../decode';

const [SHEET, FONT, FORMAT, ROW, END_OF_SHEET, SEVERAL_NUMBERS] = [0x085, 0x031, 0x0e0, 0x208, 0x00a, 0x0bd];
const CELLS = new Set([0x0fd, 0x204, 0x0d6, 0x203, 0x27e, 0x205, 0x006]);
const [STRUCK, HIDDEN] = [0x08, 0x20];
/** No font has this number, so those after it are counted one too high. */
const NO_FONT = 4;

export interface SheetMarks {
  /** As "row column". */
  readonly struck: Set<string>;
  readonly hidden: number[];
}

function* recordsFrom(records: Uint8Array, start: number): Generator<[type: number, data: DataView]> {
  const view = viewOf(records);
  for (let at = start; at + 4 <= records.length && view.getUint16(at, true) !== END_OF_SHEET; ) {
    const end = at + 4 + view.getUint16(at + 2, true);
    yield [view.getUint16(at, true), viewOf(records.subarray(at + 4, end))];
    at = end;
  }
}

/** For each sheet of a workbook of Excel 5 or later ([MS-XLS]). SheetJS gives no cell's font. */
export function marksOf(records: Uint8Array): SheetMarks[] {
  const [starts, fonts, formats] = [[] as number[], [] as boolean[], [] as boolean[]];
  for (const [type, data] of recordsFrom(records, 0)) {
    if (type === SHEET) starts.push(data.getUint32(0, true));
    if (type === FONT && fonts.push((data.getUint8(2) & STRUCK) > 0) === NO_FONT) fonts.push(false);
    if (type === FORMAT) formats.push(fonts[data.getUint16(0, true)]);
  }
  const byStart = new Map([...new Set(starts)].map((start) => [start, marksFrom(records, start, formats)]));
  return starts.flatMap((start) => byStart.get(start) ?? []);
}

function marksFrom(records: Uint8Array, start: number, struckFormats: readonly boolean[]): SheetMarks {
  const marks: SheetMarks = { struck: new Set(), hidden: [] };
  for (const [type, data] of recordsFrom(records, start)) {
    const short = (at: number) => data.getUint16(at, true);
    if (type === ROW && (short(12) & HIDDEN) > 0) marks.hidden.push(short(0));
    const count = type === SEVERAL_NUMBERS ? (data.byteLength - 6) / 6 : Number(CELLS.has(type));
    for (let step = 0; step < count; step++)
      if (struckFormats[short(4 + 6 * step)]) marks.struck.add(`${short(0)} ${short(2) + step}`);
  }
  return marks;
}
