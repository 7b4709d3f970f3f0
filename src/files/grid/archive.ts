import { Inflate } from 'fflate';
import { accepted, refused, type Checked } from '../../forest/faults';
import { LIMITS } from '../../forest/limits';
import { decodeAs, isUtf8 } from './code-pages';
import { startsWith, viewOf, type InputFile } from './decode';

const DIRECTORY_ENTRY = 0x02014b50;
const DIRECTORY_END = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const IN_ZIP64_FIELD = 0xffffffff;
const STORED = 0;
/** Charged for each entry, which bounds a zip of countless empty ones. */
const ENTRY_BYTES = 10_000;
/** Inflates to 16 MB at most. */
const CHUNK_BYTES = 2 ** 14;

interface Entry {
  readonly name: string;
  readonly isEncrypted: boolean;
  readonly method: number;
  readonly checksum: number;
  readonly size: number;
  readonly packed: Uint8Array;
}

/** What may still be unpacked. Zips within a zip share one. */
export interface Allowance {
  bytes: number;
}

export function isZip({ bytes }: InputFile): boolean {
  return startsWith(bytes, 0x50, 0x4b, 0x03, 0x04);
}

function* entriesOf(bytes: Uint8Array): Generator<Entry> {
  const view = viewOf(bytes);
  const short = (at: number) => view.getUint16(at, true);
  const long = (at: number) => view.getUint32(at, true);
  const huge = (at: number) => Number(view.getBigUint64(at, true));
  let end = bytes.length - 22;
  while (long(end) !== DIRECTORY_END) end--;
  const end64 = long(end - 20) === ZIP64_LOCATOR ? huge(end - 12) : undefined;
  const [count, first] = end64 === undefined ? [short(end + 10), long(end + 16)] : [huge(end64 + 32), huge(end64 + 48)];

  for (let at = first, index = 0; index < count; index++) {
    if (long(at) !== DIRECTORY_ENTRY) throw new RangeError('The directory is broken');
    const name = bytes.subarray(at + 46, at + 46 + short(at + 28));
    let extra = at + 46 + name.length;
    const extrasEnd = extra + short(at + 30);
    while (extra < extrasEnd && short(extra) !== 1) extra += 4 + short(extra + 2);
    let widened = 0;
    const [size, packedSize, header] = [24, 20, 42].map((field) =>
      long(at + field) === IN_ZIP64_FIELD ? huge(extra + 4 + 8 * widened++) : long(at + field),
    );
    const start = header + 30 + short(header + 26) + short(header + 28);
    yield {
      // Windows names entries in the code page of MS-DOS.
      name: decodeAs(name, isUtf8(name) ? 'utf-8' : 'cp850').replaceAll('\\', '/'),
      isEncrypted: (short(at + 8) & 1) === 1,
      method: short(at + 10),
      checksum: long(at + 16),
      size,
      packed: bytes.subarray(start, start + packedSize),
    };
    at = extrasEnd + short(at + 32);
  }
}

const CRC_OF_BYTE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = CRC_OF_BYTE[(crc ^ bytes[at]) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}

function inflated({ packed, size }: Entry): Uint8Array {
  const content = new Uint8Array(size);
  let filled = 0;
  const inflate = new Inflate((chunk) => {
    // This throws as soon as the entry outgrows the size that it declared.
    content.set(chunk, filled);
    filled += chunk.length;
  });
  for (let at = 0; at < packed.length; at += CHUNK_BYTES) {
    inflate.push(packed.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES >= packed.length);
  }
  return content;
}

function fileOf(entry: Entry): InputFile {
  const bytes = entry.method === STORED ? entry.packed : inflated(entry);
  if (crc32(bytes) !== entry.checksum) throw new RangeError('The checksum is wrong');
  return { name: entry.name, bytes };
}

/**
 * The files in a zip. Sizes are added up before anything is unpacked. fflate's own unzip checks no checksum, so that a
 * damaged byte would pass as another number, and it inflates to the end an entry that lies about its size.
 */
export function unpack({ name: file, bytes }: InputFile, allowance: Allowance): Checked<InputFile[]> {
  try {
    const entries: Entry[] = [];
    for (const entry of entriesOf(bytes)) {
      if (entry.isEncrypted) return refused([{ code: 'passwordProtected', file }]);
      allowance.bytes -= Math.max(entry.size, entry.packed.length) + ENTRY_BYTES;
      if (allowance.bytes < 0) {
        return refused([{ code: 'unpackedTooLarge', file, limitMb: LIMITS.unpackedBytes / 2 ** 20 }]);
      }
      if (!/(^|\/)(__MACOSX\/|\._|~\$)|\/$/.test(entry.name)) entries.push(entry);
    }
    return accepted(entries.map(fileOf));
  } catch {
    return refused([{ code: 'damagedFile', file, format: 'zip' }]);
  }
}
