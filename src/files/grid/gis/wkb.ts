import { startsWith, viewOf } from '../decode';
import { chordsOf } from './arcs';
import { collected, type Geometry } from './layer';

const TYPES = [
  ...['Geometry', 'Point', 'LineString', 'Polygon', 'MultiPoint', 'MultiLineString', 'MultiPolygon', 'Collection'],
  ...['CircularString', 'CompoundCurve', 'CurvePolygon', 'MultiCurve', 'MultiSurface', 'Curve', 'Surface'],
  ...['PolyhedralSurface', 'TIN', 'Triangle'],
];
/** By the envelope code in a GeoPackage geometry's flags. */
const ENVELOPE_BYTES = [0, 32, 48, 48, 64];
const EMPTY_FLAG = 0x10;

/** Well-known binary, in which each nested geometry states its own byte order and dimensions. */
class WkbReader {
  private at = 0;
  private isLittleEndian = true;
  private dimensions = 2;

  constructor(private readonly view: DataView) {}

  geometry(): Geometry {
    const type = this.header();
    switch (type) {
      case 'Polygon':
      case 'Triangle':
        return this.polygon(() => this.points());
      case 'CurvePolygon':
        return this.polygon(() => this.curve(this.header()));
      case 'Point':
        return this.point().every(Number.isNaN) ? [] : 'other';
      case 'LineString':
      case 'CircularString':
      case 'CompoundCurve':
        return this.curve(type).length === 0 ? [] : 'other';
      default:
        return collected(this.list(() => this.geometry()));
    }
  }

  private header(): string {
    this.isLittleEndian = this.view.getUint8(this.at++) === 1;
    // ISO adds 1000 for Z and 2000 for M. The older form sets the two highest bits.
    const code = this.integer();
    const [iso, flags] = [code & 0xffff, code >>> 30];
    this.dimensions = 2 + [0, 1, 1, 2][flags || Math.floor(iso / 1000)];
    const type = TYPES.at(iso % 1000);
    if (!type || !this.dimensions) throw new RangeError('Unknown geometry');
    return type;
  }

  private polygon(ring: () => number[][]): Geometry {
    const rings = this.list(ring).filter((points) => points.length > 0);
    return rings.length > 0 ? [rings] : [];
  }

  private curve(type: string): number[][] {
    if (type === 'LineString') return this.points();
    if (type === 'CircularString') return chordsOf(this.points());
    if (type !== 'CompoundCurve') throw new RangeError('Not a curve');
    return this.list(() => this.curve(this.header())).flatMap((points, index) => points.slice(index > 0 ? 1 : 0));
  }

  private points(): number[][] {
    return this.list(() => this.point());
  }

  private point(): number[] {
    const point = [0, 8].map((axis) => this.view.getFloat64(this.at + axis, this.isLittleEndian));
    this.at += 8 * this.dimensions;
    return point;
  }

  private list<Item>(item: () => Item): Item[] {
    const length = this.integer();
    if (length > this.view.byteLength - this.at) throw new RangeError('Cut short');
    return Array.from({ length }, item);
  }

  private integer(): number {
    this.at += 4;
    return this.view.getUint32(this.at - 4, this.isLittleEndian);
  }
}

/** A GeoPackage's geometry: "GP", a version, flags, a reference system and an envelope, then well-known binary. */
export function geometryOfBlob(blob: Uint8Array): Geometry {
  const envelope = ENVELOPE_BYTES.at((blob[3] >> 1) & 7);
  if (!startsWith(blob, 0x47, 0x50) || envelope === undefined) return 'damaged';
  if (blob[3] & EMPTY_FLAG) return [];
  try {
    return new WkbReader(viewOf(blob.subarray(8 + envelope))).geometry();
  } catch {
    return 'damaged';
  }
}
