import { viewOf } from '../decode';
import { Refusal } from '../parts';
import type { Geometry } from './layer';
import { polygonsOfRings } from './rings';

const HEADER_BYTES = 100;
const FILE_CODE = 9994;
const NULL_SHAPE = 0;
/** Plain, with heights, and with measures. All three start alike. */
const POLYGON_TYPES = [5, 15, 25];

const typeOf = (shp: Uint8Array) => (shp.length < HEADER_BYTES ? NULL_SHAPE : viewOf(shp).getInt32(32, true));

export const holdsPointsOrLines = (shp: Uint8Array) => ![NULL_SHAPE, ...POLYGON_TYPES].includes(typeOf(shp));

/** Offsets and lengths are in 16-bit words. */
const bytesAt = (view: DataView, at: number) => 2 * view.getUint32(at);
const endOfRecord = (view: DataView, start: number) => start + 8 + bytesAt(view, start + 4);

function indexedStarts(shx: Uint8Array, count: number): number[] {
  const view = viewOf(shx);
  const length = Math.min(shx.length, bytesAt(view, 24));
  if (length !== HEADER_BYTES + 8 * count) throw new RangeError('Polygons and records do not pair up');
  return Array.from({ length: count }, (_, record) => bytesAt(view, HEADER_BYTES + 8 * record));
}

/**
 * Without the index. A GIS that edits in place leaves gaps after a polygon that shrank, and writes one that grew at the
 * end under its old number, so the last record of each number is the live one.
 */
function scannedStarts(shp: Uint8Array, count: number): number[] {
  const view = viewOf(shp);
  if (bytesAt(view, 24) > shp.length) throw new RangeError('The file is cut short');
  const isRecord = (at: number) => {
    const [type, end] = [view.getInt32(at + 8, true), endOfRecord(view, at)];
    if (view.getUint32(at) > shp.length / 12 || end > shp.length) return false;
    return type === NULL_SHAPE ? end === at + 12 : type === typeOf(shp) && end >= at + 52;
  };
  const found: number[] = [];
  let [at, hasGaps] = [HEADER_BYTES, false];
  while (at + 12 <= shp.length) {
    const isFound = isRecord(at);
    if (isFound) found.push(at);
    else hasGaps = true;
    at = isFound ? endOfRecord(view, at) : at + 2;
  }
  const byNumber = new Map(found.map((start) => [view.getUint32(start), start]));
  const numbered = Array.from({ length: count }, (_, record) => byNumber.get(record + 1) ?? []).flat();
  if (numbered.length === count && byNumber.size === count) return numbered;
  // Some programs number their records from 0, or not at all.
  if (found.length === count && !hasGaps) return found;
  throw hasGaps
    ? new Refusal({ code: 'missingPart', extension: '.shx' })
    : new RangeError('Polygons and records do not pair up');
}

function geometryAt(shp: Uint8Array, start: number): Geometry {
  const end = endOfRecord(viewOf(shp), start);
  if (end > shp.length) return 'damaged';
  const view = viewOf(shp.subarray(start + 8, end));
  const type = view.byteLength === 0 ? NULL_SHAPE : view.getInt32(0, true);
  if (type === NULL_SHAPE) return [];
  if (!POLYGON_TYPES.includes(type)) return 'damaged';
  const [ringCount, pointCount] = [view.getUint32(36, true), view.getUint32(40, true)];
  const firstPoint = 44 + 4 * ringCount;
  if (firstPoint + 16 * pointCount > view.byteLength) return 'damaged';

  const firsts = Array.from({ length: ringCount }, (_, ring) => view.getUint32(44 + 4 * ring, true));
  if (firsts.some((first, ring) => first > (firsts.at(ring + 1) ?? pointCount))) return 'damaged';
  const points = Array.from({ length: pointCount }, (_, point) =>
    [0, 8].map((axis) => view.getFloat64(firstPoint + 16 * point + axis, true)),
  );
  const rings = firsts.map((first, ring) => points.slice(first, firsts.at(ring + 1)));
  return polygonsOfRings(rings.filter((ring) => ring.length > 0));
}

/** The geometry of each record that `isLive`, in the order of the table. Throws if the files are damaged. */
export function readShp(shp: Uint8Array, shx: Uint8Array | undefined, isLive: readonly boolean[]): Geometry[] {
  const view = viewOf(shp);
  if (view.getInt32(0) !== FILE_CODE) throw new RangeError('Not a shapefile');
  if (holdsPointsOrLines(shp)) throw new Refusal({ code: 'notPolygons' });
  const starts = shx ? indexedStarts(shx, isLive.length) : scannedStarts(shp, isLive.length);
  const live = starts.filter((_, record) => isLive[record]);
  const usedBytes = live.reduce((sum, start) => sum + (start && endOfRecord(view, start) - start), 0);
  if (usedBytes > shp.length) throw new RangeError('Records overlap');
  // An index may mark a record without geometry by an offset of 0.
  return live.map((start) => (start === 0 ? [] : geometryAt(shp, start)));
}
