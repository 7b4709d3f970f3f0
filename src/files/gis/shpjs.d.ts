declare module 'shpjs' {
  /** GeoJSON geometries in the file's own coordinates, or null for a record without one. */
  export function parseShp(shp: Uint8Array): unknown[];
}
