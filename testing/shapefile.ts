const sized = (length, write) => {
  const bytes = Buffer.alloc(length);
  write(bytes);
  return bytes;
};

function shpRecord(rings, index) {
  const points = rings.flat();
  const firstPoint = 52 + 4 * rings.length;
  return sized(firstPoint + 16 * points.length, (bytes) => {
    bytes.writeInt32BE(index + 1, 0);
    bytes.writeInt32BE((bytes.length - 8) / 2, 4);
    bytes.writeInt32LE(5, 8);
    bytes.writeInt32LE(rings.length, 44);
    bytes.writeInt32LE(points.length, 48);
    rings.forEach((_, ring) => bytes.writeInt32LE(rings.slice(0, ring).flat().length, 52 + 4 * ring));
    points.flat().forEach((value, at) => bytes.writeDoubleLE(value, firstPoint + 8 * at));
  });
}

function dbf(features) {
  const WIDTH = 24;
  const fields = Object.entries(features[0].properties).map(([name, value]) =>
    sized(32, (bytes) => {
      bytes.write(name, 0, 'latin1');
      bytes.write(typeof value === 'number' ? 'N' : 'C', 11);
      bytes[16] = WIDTH;
    }),
  );
  const header = sized(32, (bytes) => {
    bytes[0] = 3;
    bytes.writeUInt32LE(features.length, 4);
    bytes.writeUInt16LE(33 + 32 * fields.length, 8);
    bytes.writeUInt16LE(1 + WIDTH * fields.length, 10);
  });
  const records = features.map(
    ({ properties, deleted }) =>
      (deleted ? '*' : ' ') +
      Object.values(properties)
        .map((value) => String(value ?? '').padEnd(WIDTH))
        .join(''),
  );
  return Buffer.concat([header, ...fields, Buffer.from(`\r${records.join('')}`, 'latin1')]);
}

/** The parts of a polygon shapefile, from features of { properties, rings, deleted }. */
export function shapefileOf(features, prj) {
  const records = Buffer.concat(features.map(({ rings }, index) => shpRecord(rings, index)));
  const header = sized(100, (bytes) => {
    bytes.writeInt32BE(9994, 0);
    bytes.writeInt32BE((100 + records.length) / 2, 24);
    bytes.writeInt32LE(1000, 28);
    bytes.writeInt32LE(5, 32);
  });
  const parts = {
    shp: Buffer.concat([header, records]),
    dbf: dbf(features),
    ...(prj ? { prj: Buffer.from(prj) } : {}),
  };
  return Object.entries(parts).map(([ending, bytes]) => ({ name: `stands.${ending}`, bytes: new Uint8Array(bytes) }));
}

/** Clockwise, as a shapefile has its outlines. Reversed, it is a hole. */
export const square = (x, y, side) => [
  [x, y],
  [x, y + side],
  [x + side, y + side],
  [x + side, y],
  [x, y],
];

const geographic = (name, datum, spheroid) =>
  `GEOGCS["${name}",DATUM["${datum}",SPHEROID[${spheroid}]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]]`;
const mercator = (name, base, [easting, meridian, scale, latitude]) =>
  `PROJCS["${name}",${base},PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",${easting}],PARAMETER["False_Northing",0.0],` +
  `PARAMETER["Central_Meridian",${meridian}],PARAMETER["Scale_Factor",${scale}],PARAMETER["Latitude_Of_Origin",${latitude}],UNIT["Meter",1.0]]`;
const ETRS89 = geographic('GCS_ETRS_1989', 'D_ETRS_1989', '"GRS_1980",6378137.0,298.257222101');

/** In Esri's form, which most .prj files have. */
export const PRJ = {
  25830: mercator('ETRS_1989_UTM_Zone_30N', ETRS89, [500000, -3, 0.9996, 0]),
  23030: mercator(
    'ED_1950_UTM_Zone_30N',
    geographic('GCS_European_1950', 'D_European_1950', '"International_1924",6378388.0,297.0'),
    [500000, -3, 0.9996, 0],
  ),
  3763: mercator('ETRS_1989_Portugal_TM06', ETRS89, [0, -8.133108333333334, 1, 39.66825833333333]),
};
