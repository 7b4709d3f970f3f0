import type { Checked } from '../../forest/faults';
import type { InputFile } from '../decode';
import type { Grid, ReadOptions } from '../grid';
import { gridOfLayer, type Layer } from './layer';
import { readGeoJson } from './read-geojson';
import { readShapefile } from './read-shapefile';

export function readGis(format: Layer['format'], files: readonly InputFile[], options: ReadOptions): Checked<Grid> {
  const layer = format === 'geojson' ? readGeoJson(files[0]) : readShapefile(files, options);
  return layer.ok ? gridOfLayer(layer.value, options) : layer;
}
