import { viewOf } from '../decode';
import type { Cell } from '../grid';
import { numberOrText, yesOrNo } from '../parts';
import { fieldDecoder } from './dbase-text';

const HEADER_BYTES = 32;
const LANGUAGE_DRIVER = 29;
const END_OF_FIELDS = 0x0d;
const DELETED = 0x2a;

export interface DbaseTable {
  readonly headers: string[];
  readonly count: number;
  /** The first `most` records. A deleted one is null, and still holds its place beside the polygons. */
  records(most: number): (Cell[] | null)[];
}

interface Field {
  readonly name: string;
  readonly type: string;
  readonly offset: number;
  readonly length: number;
}

function cellOfText(text: string, type: string): Cell {
  // GIS programs fill a number that has no value with asterisks.
  if ('NF'.includes(type)) return /^\**$/.test(text) ? '' : numberOrText(text);
  if (type === 'L') return /^[TYFN]$/i.test(text) ? yesOrNo(/[TY]/i.test(text)) : '';
  if (type === 'D') return /^0*$/.test(text) ? '' : text.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3');
  return text;
}

/** FoxPro stores these kinds of number in binary. */
function binaryNumber(view: DataView, at: number, { type, length }: Field): number | undefined {
  if (type === 'I' && length === 4) return view.getInt32(at, true);
  if (type === 'B' && length === 8) return view.getFloat64(at, true);
  return type === 'Y' && length === 8 ? Number(view.getBigInt64(at, true)) / 10_000 : undefined;
}

/** A shapefile's attribute table. Throws if it is damaged. */
export function openDbase(bytes: Uint8Array, codePage: string | undefined): DbaseTable {
  const view = viewOf(bytes);
  const [count, firstRecord, recordBytes] = [
    view.getUint32(4, true),
    view.getUint16(8, true),
    view.getUint16(10, true),
  ];
  const decode = fieldDecoder(codePage, bytes[LANGUAGE_DRIVER], bytes.subarray(firstRecord));
  const textAt = (start: number, length: number) => {
    const field = bytes.subarray(start, start + length);
    const end = field.indexOf(0);
    const content = end < 0 ? field : field.subarray(0, end);
    return (content.every((byte) => byte < 0x80) ? String.fromCharCode(...content) : decode(content)).trim();
  };

  const declared: Field[] = [];
  let offset = 1;
  for (let at = HEADER_BYTES; at + HEADER_BYTES <= firstRecord && bytes[at] !== END_OF_FIELDS; at += HEADER_BYTES) {
    const length = view.getUint8(at + 16);
    declared.push({ name: textAt(at, 11), type: String.fromCharCode(bytes[at + 11]), offset, length });
    offset += length;
  }
  if (offset > recordBytes || declared.some(({ type }) => !/[A-Z0]/i.test(type))) throw new RangeError('Broken fields');
  // Memos and pictures are only pointers into another file, and FoxPro's times and flags are binary.
  const fields = declared.filter(({ type }) => !'MGPT0'.includes(type));

  const recordAt = (start: number) =>
    fields.map((field) => {
      const at = start + field.offset;
      return binaryNumber(view, at, field) ?? cellOfText(textAt(at, field.length), field.type);
    });
  return {
    headers: fields.map(({ name }) => name),
    count,
    records: (most) =>
      Array.from({ length: Math.min(count, most) }, (_, record) => {
        const start = firstRecord + record * recordBytes;
        if (start + recordBytes > bytes.length) throw new RangeError('The table is cut short');
        return bytes[start] === DELETED ? null : recordAt(start);
      }),
  };
}
