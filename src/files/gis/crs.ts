const ETRS89 = '+ellps=GRS80 +towgs84=0,0,0';
const WGS84 = '+datum=WGS84';
/** EPSG:1633, for mainland Spain. It is good to a few metres in Portugal too. */
export const ED50_SHIFT = '-131,-100.3,-163.4,-1.244,-0.02,-1.144,9.39';
const ED50 = `+ellps=intl +towgs84=${ED50_SHIFT}`;

export interface Crs {
  readonly epsg: number;
  readonly name: string;
  readonly proj: string;
}

function utmZones(name: string, datum: string, base: number, zones: number[]): Crs[] {
  return zones.map((zone) => ({
    epsg: base + zone,
    name: `${name} / UTM ${zone}N`,
    proj: `+proj=utm +zone=${zone} ${datum}`,
  }));
}

/** What a file may name by its EPSG code, or a user choose when the file is silent. A .prj file may give any other. */
export const KNOWN_CRS: readonly Crs[] = [
  ...utmZones('ETRS89', ETRS89, 25800, [29, 30, 31, 32, 33]),
  ...utmZones('ED50', ED50, 23000, [29, 30, 31]),
  ...utmZones('WGS 84', WGS84, 32600, [29, 30, 31, 32, 33, 34, 35, 36]),
  {
    epsg: 3763,
    name: 'ETRS89 / Portugal TM06',
    proj: `+proj=tmerc +lat_0=39.6682583333333 +lon_0=-8.13310833333333 +k=1 +x_0=0 +y_0=0 ${ETRS89}`,
  },
  { epsg: 3857, name: 'WGS 84 / Pseudo-Mercator', proj: 'EPSG:3857' },
  { epsg: 4326, name: 'WGS 84', proj: `+proj=longlat ${WGS84}` },
  { epsg: 4258, name: 'ETRS89', proj: `+proj=longlat ${ETRS89}` },
  { epsg: 4230, name: 'ED50', proj: `+proj=longlat ${ED50}` },
];
