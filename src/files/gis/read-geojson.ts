import * as z from 'zod';
import { accepted, refused, type Checked } from '../../forest/faults';
import { LIMITS } from '../../forest/limits';
import type { InputFile } from '../decode';
import type { Cell } from '../grid';
import { readJson } from '../json';
import type { Layer } from './layer';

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

function cellOf(value: unknown): Cell {
  if (typeof value === 'number' || typeof value === 'string') return value;
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  return value === null || value === undefined ? '' : JSON.stringify(value);
}

export function readGeoJson(input: InputFile): Checked<Layer> {
  const file = input.name;
  const json = readJson(input);
  if (!json.ok) return json;
  const { data } = collection.safeParse(json.value);
  if (!data) return refused([{ code: 'damagedFile', file, format: 'geojson' }]);
  if (data.features.length > LIMITS.stands) return refused([{ code: 'tooManyRows', file, limit: LIMITS.stands }]);

  const records = data.features.map(
    ({ id, properties }) => new Map(Object.entries({ ...(id == null ? {} : { id }), ...properties })),
  );
  const headers = [...new Set(records.flatMap((record) => [...record.keys()]))];
  if (headers.length > LIMITS.columns) return refused([{ code: 'tooManyColumns', file, limit: LIMITS.columns }]);
  const features = data.features.map(({ geometry }, index) => ({
    cells: headers.map((header) => cellOf(records[index].get(header))),
    geometry,
  }));
  const epsg = /EPSG\D+(?:[\d.]+:)?(\d+)$/i.exec(data.crs?.properties.name ?? '')?.[1];
  return accepted({ file, format: 'geojson', headers, features, projection: epsg ? Number(epsg) : undefined });
}
