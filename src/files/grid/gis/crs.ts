export interface Crs {
  readonly epsg: number;
  readonly name: string;
}

function utmZones(name: string, base: number, zones: number[]): Crs[] {
  return zones.map((zone) => ({ epsg: base + zone, name: `${name} / UTM ${zone}N` }));
}

/** The commonest systems, to offer when a file is silent. Any code in crs-table.json is read. */
export const KNOWN_CRS: readonly Crs[] = [
  ...utmZones('ETRS89', 25800, [29, 30, 31, 32, 33]),
  ...utmZones('ED50', 23000, [29, 30, 31]),
  ...utmZones('WGS 84', 32600, [29, 30, 31, 32, 33, 34, 35, 36]),
  { epsg: 4083, name: 'REGCAN95 / UTM 28N' },
  { epsg: 3763, name: 'ETRS89 / Portugal TM06' },
  { epsg: 20790, name: 'Lisbon / Portuguese National Grid' },
  { epsg: 27493, name: 'Datum 73 / Modified Portuguese Grid' },
  { epsg: 2154, name: 'RGF93 / Lambert-93' },
  { epsg: 3003, name: 'Monte Mario / Italy zone 1' },
  { epsg: 3004, name: 'Monte Mario / Italy zone 2' },
  { epsg: 2100, name: 'GGRS87 / Greek Grid' },
  { epsg: 3857, name: 'WGS 84 / Pseudo-Mercator' },
  { epsg: 4326, name: 'WGS 84' },
  { epsg: 4258, name: 'ETRS89' },
  { epsg: 4230, name: 'ED50' },
];
