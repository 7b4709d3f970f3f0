import * as z from 'zod';
import { refused, type Checked } from '../../../forest/faults';
import { decodeText, type InputFile } from '../decode';
import { withoutExtension, withoutFolders } from '../file-names';
import type { Cell, Container, GridOptions } from '../grid';
import { readJson } from '../json';
import { containerOf, orFault, yesOrNo } from '../parts';
import { collected, partOfFeatures, type Geometry } from './layer';

const feature = z.object({
  id: z.union([z.string(), z.number()]).nullish(),
  properties: z.record(z.string(), z.unknown()).nullish(),
  geometry: z.unknown().optional(),
});

const collection = z.object({
  features: z.array(feature),
  // Dropped from the standard in 2016, but QGIS still writes it for projected layers.
  crs: z.object({ properties: z.object({ name: z.string() }) }).nullish(),
});

/** The positions are checked when the layer is read. */
const rings = z.custom<number[][][]>(Array.isArray);
const geometry = z.discriminatedUnion('type', [
  z.object({ type: z.literal('Polygon'), coordinates: rings }),
  z.object({ type: z.literal('MultiPolygon'), coordinates: z.array(rings) }),
  z.object({ type: z.literal('GeometryCollection'), geometries: z.array(z.unknown()) }),
  z.object({ type: z.enum(['Point', 'MultiPoint', 'LineString', 'MultiLineString']) }),
]);

function geometryOf(json: unknown): Geometry {
  if (!json) return [];
  const { data } = geometry.safeParse(json);
  if (!data) return 'damaged';
  if (data.type === 'Polygon') return [data.coordinates];
  if (data.type === 'MultiPolygon') return data.coordinates;
  return data.type === 'GeometryCollection' ? collected(data.geometries.map(geometryOf)) : 'other';
}

function cellOf(value: unknown): Cell {
  if (typeof value === 'number' || typeof value === 'string') return value;
  if (typeof value === 'boolean') return yesOrNo(value);
  return value === null || value === undefined ? '' : JSON.stringify(value);
}

/** JSON.parse would round an id that has more digits than a number holds. */
function withLongIntegersQuoted(input: InputFile): InputFile {
  const decoded = decodeText(input);
  if (!decoded.ok || !/:\s*-?\d{16}/.test(decoded.value.text)) return input;
  const text = decoded.value.text.replace(
    /"[^"\\]*(?:\\.[^"\\]*)*"|(:\s*)(-?\d{16,})(?=\s*[,}])/g,
    (token, colon: string, digits?: string) =>
      !digits || Number.isSafeInteger(Number(digits)) ? token : `${colon}"${digits}"`,
  );
  return { ...input, bytes: new TextEncoder().encode(text) };
}

export function readGeoJson(input: InputFile, maxRows: number, options: GridOptions): Checked<Container> {
  const file = input.name;
  const damaged = { code: 'damagedFile', file, format: 'geojson' } as const;
  return orFault(damaged, () => {
    const json = readJson(withLongIntegersQuoted(input));
    if (!json.ok) return json;
    const { data } = collection.safeParse(json.value);
    if (!data) return refused([damaged]);

    const features = data.features.slice(0, maxRows + 1).map(({ id, properties, ...rest }) => {
      const values = Object.entries({ ...(id == null ? {} : { id }), ...properties });
      return {
        fields: new Map(values.map(([name, value]) => [name, cellOf(value)])),
        geometry: geometryOf(rest.geometry),
      };
    });
    const epsg = /EPSG\D+(?:[\d.]+[:/])?(\d+)$/i.exec(data.crs?.properties.name ?? '')?.[1];
    const layer = { file, format: 'geojson', projection: epsg ? { epsg: Number(epsg) } : undefined } as const;
    const name = withoutFolders(withoutExtension(file));
    return containerOf(file, 'gis', [partOfFeatures(name, features, layer, { maxRows, options })]);
  });
}
