import { decodeAs } from '../code-pages';
import { viewOf } from '../decode';

/** Sector numbers from here on are marks, such as the end of a chain. */
const FIRST_MARK = 0xfffffffa;
const FAT_SECTORS_IN_HEADER = 109;
const ENTRY_BYTES = 128;
const MINI_SECTOR_BYTES = 64;
const STREAM = 2;

const wordsOf = (bytes: Uint8Array) => {
  const view = viewOf(bytes);
  return Array.from({ length: bytes.length >> 2 }, (_, word) => view.getUint32(4 * word, true));
};

/** Joins the sectors of `area` that `next` links, from `start`. */
function chain(
  area: Uint8Array,
  sectorBytes: number,
  next: readonly number[],
  start: number,
  size?: number,
): Uint8Array {
  const sectors: number[] = [];
  for (
    let sector = start;
    sector < FIRST_MARK && sectors.length * sectorBytes < (size ?? Infinity);
    sector = next[sector]
  ) {
    if (Math.max(sector, sectors.length) * sectorBytes >= area.length) throw new RangeError('A chain is broken');
    sectors.push(sector);
  }
  const joined = new Uint8Array(sectors.length * sectorBytes);
  sectors.forEach((sector, at) =>
    joined.set(area.subarray(sector * sectorBytes, (sector + 1) * sectorBytes), at * sectorBytes),
  );
  if (joined.length < (size ?? 0)) throw new RangeError('A stream is cut short');
  return joined.subarray(0, size);
}

/**
 * The streams of a compound file ([MS-CFB]), by their names in lower case; the first of each name. Throws if the file is
 * damaged, whereas SheetJS follows a chain that loops until memory runs out.
 */
export function streamsOf(bytes: Uint8Array): Map<string, () => Uint8Array> {
  const header = viewOf(bytes);
  const long = (at: number) => header.getUint32(at, true);
  const sectorBytes = header.getUint16(30, true) === 12 ? 4096 : 512;
  const area = bytes.subarray(sectorBytes);
  const wordsIn = (sector: number) => wordsOf(area.subarray(sector * sectorBytes, (sector + 1) * sectorBytes));

  const fatCount = long(44);
  if (fatCount * sectorBytes > area.length) throw new RangeError('The allocation table is too long');
  const fatSectors = wordsOf(bytes.subarray(76, 76 + 4 * FAT_SECTORS_IN_HEADER));
  for (let sector = long(68); fatSectors.length < fatCount;) {
    const words = wordsIn(sector);
    if (words.length < 2) throw new RangeError('The allocation table is cut short');
    fatSectors.push(...words.slice(0, -1));
    sector = words[words.length - 1];
  }
  const fat = fatSectors.slice(0, fatCount).flatMap(wordsIn);
  const read = (start: number, size?: number) => chain(area, sectorBytes, fat, start, size);

  const directory = read(long(48));
  const entries = viewOf(directory);
  const extentAt = (at: number) => [entries.getUint32(at + 116, true), entries.getUint32(at + 120, true)] as const;
  const streams = new Map<string, () => Uint8Array>();
  for (let at = 0; at < directory.length; at += ENTRY_BYTES) {
    const name = decodeAs(directory.subarray(at, at + 64), 'utf-16le')
      .split('\0')[0]
      .toLowerCase();
    if (directory[at + 66] !== STREAM || streams.has(name)) continue;
    const [start, size] = extentAt(at);
    // Small streams lie within the root entry's, in sectors of their own size.
    const readSmall = () => chain(read(...extentAt(0)), MINI_SECTOR_BYTES, wordsOf(read(long(60))), start, size);
    streams.set(name, size < long(56) ? readSmall : () => read(start, size));
  }
  return streams;
}
