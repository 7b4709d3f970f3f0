/** Longitude and latitude in degrees, on WGS 84. */
export type Position = readonly [number, number];
export type Ring = readonly Position[];
/** The coordinates of a GeoJSON MultiPolygon: parts, each an outline followed by its holes. */
export type Shape = readonly (readonly Ring[])[];

/** By stand id. */
export type Shapes = ReadonlyMap<string, Shape>;

const EQUATOR_RADIUS_M = 6_378_137;
const ECCENTRICITY = 0.0818191908426;
const RADIANS = Math.PI / 180;

/** On the cylindrical equal-area projection of the ellipsoid (Snyder 1987, equations 3-12 and 10-14). */
function northingM(latitude: number): number {
  const eSin = ECCENTRICITY * Math.sin(latitude * RADIANS);
  const q = ((1 - ECCENTRICITY ** 2) / ECCENTRICITY) * (eSin / (1 - eSin ** 2) + Math.atanh(eSin));
  return (EQUATOR_RADIUS_M * q) / 2;
}

/** Positive when the ring runs anticlockwise. */
export function signedAreaM2(ring: Ring): number {
  const base = northingM(ring[0][1]);
  const northings = ring.map(([, latitude]) => northingM(latitude) - base);
  return ring.reduce((sum, [longitude], at) => {
    const next = (at + 1) % ring.length;
    return sum + (EQUATOR_RADIUS_M * RADIANS * (longitude - ring[next][0]) * (northings[at] + northings[next])) / 2;
  }, 0);
}

/** On the ellipsoid, so it does not depend on the projection that the file came in. */
export function areaHaOf(shape: Shape): number {
  const ringsM2 = shape.flatMap((part) => part.map((ring, at) => (at === 0 ? 1 : -1) * Math.abs(signedAreaM2(ring))));
  return ringsM2.reduce((sum, areaM2) => sum + areaM2, 0) / 10_000;
}

export function metresPerDegree(latitude: number): { east: number; north: number } {
  const flattened = 1 - (ECCENTRICITY * Math.sin(latitude * RADIANS)) ** 2;
  const acrossM = (EQUATOR_RADIUS_M * RADIANS) / Math.sqrt(flattened);
  return { east: acrossM * Math.cos(latitude * RADIANS), north: (acrossM * (1 - ECCENTRICITY ** 2)) / flattened };
}
