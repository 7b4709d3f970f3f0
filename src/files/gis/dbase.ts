import { decodeAs, type Encoding } from '../decode';
import type { Cell } from '../grid';

const HEADER_BYTES = 32;
const END_OF_FIELDS = 0x0d;
const DELETED = 0x2a;

export interface DbaseTable {
  readonly headers: string[];
  /** Null for a deleted record, which still holds its place beside the polygons. */
  readonly records: (Cell[] | null)[];
}

function cellOf(text: string, type: string): Cell {
  // GIS programs fill a number that has no value with asterisks.
  if ('NF'.includes(type)) return /^\**$/.test(text) ? '' : Number.isFinite(Number(text)) ? Number(text) : text;
  if (type === 'L') return /^[TY]$/i.test(text) ? 'yes' : /^[FN]$/i.test(text) ? 'no' : '';
  return text;
}

export function recordCount(bytes: Uint8Array): number {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength).getUint32(4, true);
}

/**
 * A shapefile's attribute table; throws if it is damaged. The reader that comes with shpjs brings deleted records back
 * and reads an empty yes-or-no field as "no", either of which would change a plan unseen.
 */
export function readDbase(bytes: Uint8Array, stated: Encoding | undefined): DbaseTable {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const [firstRecord, recordBytes] = [view.getUint16(8, true), view.getUint16(10, true)];
  const count = recordCount(bytes);
  if (firstRecord + count * recordBytes > bytes.length) throw new RangeError('The table is cut short');

  const textAt = (start: number, length: number) => {
    const field = bytes.subarray(start, start + length);
    const end = field.indexOf(0);
    const content = end < 0 ? field : field.subarray(0, end);
    if (content.every((byte) => byte < 0x80)) return String.fromCharCode(...content).trim();
    const text = decodeAs(content, stated ?? 'utf-8');
    return (stated === undefined && text.includes('\ufffd') ? decodeAs(content, 'windows-1252') : text).trim();
  };
  const fields: { name: string; type: string; offset: number; length: number }[] = [];
  let offset = 1;
  for (let at = HEADER_BYTES; at + HEADER_BYTES <= firstRecord && bytes[at] !== END_OF_FIELDS; at += HEADER_BYTES) {
    fields.push({ name: textAt(at, 11), type: String.fromCharCode(bytes[at + 11]), offset, length: bytes[at + 16] });
    offset += bytes[at + 16];
  }
  if (offset > recordBytes) throw new RangeError('The fields overrun their record');

  const records = Array.from({ length: count }, (_, record) => {
    const start = firstRecord + record * recordBytes;
    if (bytes[start] === DELETED) return null;
    return fields.map((field) => cellOf(textAt(start + field.offset, field.length), field.type));
  });
  return { headers: fields.map(({ name }) => name), records };
}
