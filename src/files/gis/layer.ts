import proj4 from 'proj4';
import * as z from 'zod';
import { accepted, refused, type Checked } from '../../forest/faults';
import type { Position, Shape } from '../../forest/shape';
import type { Cell, Grid, ReadOptions } from '../grid';
import { ED50_SHIFT, KNOWN_CRS } from './crs';

/** Seven decimals of a degree are about a centimetre. */
const DEGREE_STEPS = 1e7;

/** A GIS file before its coordinates are understood. */
export interface Layer {
  readonly file: string;
  readonly format: 'shapefile' | 'geojson';
  readonly headers: readonly string[];
  readonly features: readonly { readonly cells: readonly Cell[]; readonly geometry: unknown }[];
  /** An EPSG code, or the text of a .prj file. */
  readonly projection: number | string | undefined;
}

const polygon = z.array(z.array(z.array(z.number()).min(2)).min(3));
const polygons = z.discriminatedUnion('type', [
  z.object({ type: z.literal('Polygon'), coordinates: polygon }),
  z.object({ type: z.literal('MultiPolygon'), coordinates: z.array(polygon) }),
]);
const otherGeometry = z.object({ type: z.string().regex(/Point|LineString|GeometryCollection/) });

function definitionOf(projection: number | string): string | undefined {
  if (typeof projection === 'number') return KNOWN_CRS.find(({ epsg }) => epsg === projection)?.proj;
  // Esri's .prj files name ED50 but leave out its shift, which is about 200 m in Spain.
  if (!/European[_ ](Datum[_ ])?1950|ED50/i.test(projection) || projection.includes('TOWGS84')) return projection;
  return projection.replace(/SPHEROID\[(?:[^[\]]|\[[^\]]*\])*\]/, (spheroid) => `${spheroid},TOWGS84[${ED50_SHIFT}]`);
}

function converterOf(projection: number | string): ((position: number[]) => Position) | undefined {
  const definition = definitionOf(projection);
  if (definition === undefined) return undefined;
  const converter = proj4(definition, 'WGS84');
  const rounded = (degrees: number) => Math.round(degrees * DEGREE_STEPS) / DEGREE_STEPS;
  return ([x, y]) => {
    const [longitude, latitude] = converter.forward([x, y]);
    return [rounded(longitude), rounded(latitude)];
  };
}

const isOnEarth = ([longitude, latitude]: readonly number[]) => Math.abs(longitude) <= 180 && Math.abs(latitude) <= 90;

function toDegrees(raw: readonly number[][][][][], projection: number | string): Shape[] | undefined {
  try {
    const convert = converterOf(projection);
    const shapes = convert && raw.map((parts) => parts.map((rings) => rings.map((ring) => ring.map(convert))));
    return shapes?.every((shape) => shape.flat(2).every(isOnEarth)) ? shapes : undefined;
  } catch {
    // proj4 throws on a definition that it cannot parse.
    return undefined;
  }
}

/** A row of headers, then a row for each feature, with polygons in longitude and latitude. */
export function gridOfLayer({ file, format, headers, features, ...layer }: Layer, options: ReadOptions): Checked<Grid> {
  const raw: number[][][][][] = [];
  for (const [index, { geometry }] of features.entries()) {
    const { data } = polygons.nullish().safeParse(geometry);
    if (geometry && !data) {
      const row = index + 2;
      const isOther = otherGeometry.safeParse(geometry).success;
      return refused([isOther ? { code: 'notPolygons', file, row } : { code: 'damagedFile', file, row, format }]);
    }
    const parts = !data ? [] : data.type === 'Polygon' ? [data.coordinates] : data.coordinates;
    raw.push(parts.filter((rings) => rings.length > 0));
  }
  const inDegrees = () => raw.every((parts) => parts.flat(2).every(isOnEarth));
  const projection = options.crs ?? layer.projection ?? (inDegrees() ? 4326 : undefined);
  if (projection === undefined) return refused([{ code: 'projectionNeeded', file }]);
  const shapes = toDegrees(raw, projection);
  if (!shapes) {
    const name = typeof projection === 'number' ? `EPSG:${projection}` : (/"([^"]*)"/.exec(projection)?.[1] ?? '?');
    return refused([{ code: 'unknownProjection', file, name }]);
  }
  const rows = [headers, ...features.map(({ cells }) => cells)];
  return accepted({ file, rows, shapes: [null, ...shapes.map((shape) => (shape.length > 0 ? shape : null))] });
}
