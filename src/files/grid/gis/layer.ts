import * as z from 'zod';
import { accepted, refused, type Checked, type Note } from '../../../forest/faults';
import type { GisFormat } from '../../../forest/format-faults';
import { LIMITS } from '../../../forest/limits';
import type { Shape } from '../../../forest/shape';
import { HEAD_ROWS, type Cell, type Grid, type GridOptions, type Part } from '../grid';
import { converterOf, type Projection } from './projection';

/** Parts, each an outline followed by its holes, in the file's own coordinates. */
export type Polygons = number[][][][];

/** A feature that has no geometry has no polygons; one that has only points or lines is `other`. */
export type Geometry = Polygons | 'other' | 'damaged';

export interface Feature {
  readonly cells: readonly Cell[];
  readonly geometry: Geometry;
}

/** A GIS layer before its coordinates are understood. */
export interface Layer {
  readonly file: string;
  readonly format: GisFormat;
  readonly headers: readonly string[];
  readonly features: readonly Feature[];
  readonly projection: Projection | undefined;
  readonly notes?: readonly Note[];
}

const soundPolygons = z.array(z.array(z.array(z.array(z.number()).min(2)).min(3)));

export const hasPolygons = ({ geometry }: Pick<Feature, 'geometry'>) => geometry !== 'other' && geometry.length > 0;

/** The polygons among the members of a collection. */
export function collected(members: readonly Geometry[]): Geometry {
  if (members.includes('damaged')) return 'damaged';
  const polygons = members.flatMap((member) => (typeof member === 'string' ? [] : member));
  return polygons.length === 0 && members.includes('other') ? 'other' : polygons;
}

const isOnEarth = ([longitude, latitude]: readonly number[]) => Math.abs(longitude) <= 180 && Math.abs(latitude) <= 90;

function toDegrees(raw: readonly Polygons[], projection: Projection) {
  try {
    const converter = converterOf(projection, raw.find((parts) => parts.length > 0)?.[0][0][0] ?? [0, 0]);
    const shapes: Shape[] = raw.map((parts) =>
      parts.map((rings) => rings.map((ring) => ring.map(converter.toDegrees))),
    );
    return shapes.every((shape) => shape.flat(2).every(isOnEarth)) ? { ...converter, shapes } : undefined;
  } catch {
    // proj4 throws on a definition that it cannot parse.
    return undefined;
  }
}

/** A row of headers, then a row for each feature, with polygons in longitude and latitude. */
export function gridOfLayer({ file, format, headers, features, ...layer }: Layer, options: GridOptions): Checked<Grid> {
  const raw: Polygons[] = [];
  for (const [index, { geometry }] of features.entries()) {
    const row = index + 2;
    if (geometry === 'other') return refused([{ code: 'notPolygons', file, row }]);
    const { data } = soundPolygons.safeParse(geometry);
    if (!data) return refused([{ code: 'damagedFile', file, row, format }]);
    raw.push(data.filter((rings) => rings.length > 0));
  }
  const inDegrees = () => raw.every((parts) => parts.flat(2).every(isOnEarth));
  const stated = options.crs === undefined ? layer.projection : { epsg: options.crs };
  const projection = stated ?? (inDegrees() ? { epsg: 4326 } : undefined);
  if (projection === undefined) return refused([{ code: 'projectionNeeded', file }]);
  const converted = toDegrees(raw, projection);
  if (!converted) {
    const { epsg, wkt = '' } = projection;
    const name = epsg === undefined ? (/"([^"]*)"/.exec(wkt)?.[1] ?? '?') : `EPSG:${epsg}`;
    return refused([{ code: 'unknownProjection', file, name }]);
  }
  const notes = [...(layer.notes ?? [])];
  if (converted.doubt) notes.push({ ...converted.doubt, file });
  const rows = [headers, ...features.map(({ cells }) => cells)];
  const shapes = [null, ...converted.shapes.map((shape) => (shape.length > 0 ? shape : null))];
  return accepted({ file, rows, shapes, notes });
}

/** A feature of a format in which each names its own fields. */
export interface LooseFeature {
  readonly fields: ReadonlyMap<string, Cell>;
  readonly geometry: Geometry;
}

export const fieldNamesOf = (features: readonly LooseFeature[]) =>
  new Set(features.flatMap(({ fields }) => [...fields.keys()]));

export function partOfFeatures(
  name: string,
  loose: readonly LooseFeature[],
  layer: Omit<Layer, 'headers' | 'features'>,
  { maxRows, options }: { readonly maxRows: number; readonly options: GridOptions },
): Part {
  const { file } = layer;
  const names = fieldNamesOf(loose);
  const headers = [...names].slice(0, LIMITS.columns);
  const cellsOf = ({ fields }: LooseFeature) => headers.map((header) => fields.get(header) ?? '');
  return {
    name,
    head: [headers, ...loose.slice(0, HEAD_ROWS - 1).map(cellsOf)],
    minor: !loose.some(hasPolygons),
    read() {
      if (loose.length > maxRows) return refused([{ code: 'tooManyRows', file, limit: maxRows }]);
      if (names.size > LIMITS.columns) return refused([{ code: 'tooManyColumns', file, limit: LIMITS.columns }]);
      const features = loose.map((feature) => ({ cells: cellsOf(feature), geometry: feature.geometry }));
      return gridOfLayer({ ...layer, headers, features }, options);
    },
  };
}
