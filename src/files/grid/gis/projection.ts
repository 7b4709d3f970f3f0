import proj4 from 'proj4';
import type { Note } from '../../../forest/faults';
import type { Position } from '../../../forest/shape';
import table from './crs-table.json';

/** An EPSG code, the text of a .prj file, or both. */
export interface Projection {
  readonly epsg?: number;
  readonly wkt?: string;
}

export interface Converter {
  readonly toDegrees: (position: readonly number[]) => Position;
  /** Why the polygons may not lie where they should. */
  readonly doubt?: Note;
}

interface Datum {
  readonly names: readonly string[];
  /** The most accurate first. Bounds are west, south, east and north. */
  readonly shifts: readonly { readonly bounds: readonly number[]; readonly towgs84: string }[];
  /** Each is an EPSG code, a space and a PROJ string. */
  readonly systems: readonly string[];
}

interface System {
  readonly definition: string;
  readonly datumName: string;
  readonly datum?: Datum;
}

const DATUMS: readonly Datum[] = table.datums;
/** Seven decimals of a degree are about a centimetre. */
const DEGREE_STEPS = 1e7;
/** How far beyond its own region a shift is still trusted. */
const SHIFT_REACH_DEGREES = 2;
const NO_SHIFT = '0,0,0';
/** The Austrian cadastre of 1817 counts south and west, which neither Esri's .prj files say nor proj4 follows. */
const MISPLACED_DATUMS = /^(gusterberg|ststephen)/;

/** Esri writes "D_Datum_73" for "Datum 73". */
const plain = (datumName: string) => datumName.toLowerCase().replace(/^d_|[^a-z\d+]/g, '');

function systemOfCode(epsg: number): System | undefined {
  const start = `${epsg} `;
  for (const datum of DATUMS) {
    const entry = datum.systems.find((system) => system.startsWith(start));
    if (entry) return { definition: entry.slice(start.length), datumName: datum.names[0], datum };
  }
  return undefined;
}

function systemOfWkt(wkt: string): System {
  const datumName = /(?:DATUM|ENSEMBLE)\s*\[\s*"([^"]*)"/.exec(wkt)?.[1] ?? '?';
  const isNamed = ({ names }: Datum) => names.some((name) => plain(name) === plain(datumName));
  // A shift that the file spells out is believed before ours.
  return { definition: wkt, datumName, datum: wkt.includes('TOWGS84') ? undefined : DATUMS.find(isNamed) };
}

/** An old datum has a shift for each region: the best that covers the place is taken, or else one nearby. */
function shiftAt({ shifts }: Datum, [longitude, latitude]: readonly number[]) {
  const distances = shifts.map(({ bounds: [west, south, east, north] }) =>
    Math.hypot(
      Math.max(0, west - longitude, longitude - (east < west ? east + 360 : east)),
      Math.max(0, south - latitude, latitude - north),
    ),
  );
  const least = Math.min(...distances);
  return least > SHIFT_REACH_DEGREES ? undefined : { ...shifts[distances.indexOf(least)], borrowed: least > 0 };
}

function doubtOf(name: string, isShifted: boolean, borrowed = false): Note | undefined {
  if (MISPLACED_DATUMS.test(plain(name))) return { code: 'gridMisplaced', name };
  if (!isShifted) return { code: 'datumNotShifted', name };
  return borrowed ? { code: 'datumShiftBorrowed', name } : undefined;
}

/** To WGS 84, for a layer that has the position `sample`. Throws if the projection is unknown. */
export function converterOf({ epsg, wkt }: Projection, sample: readonly number[]): Converter {
  const system = (epsg === undefined ? undefined : systemOfCode(epsg)) ?? (wkt ? systemOfWkt(wkt) : undefined);
  // proj4 knows a few codes from outside the table's region, such as every UTM zone on WGS 84.
  const source = new proj4.Proj(system?.definition ?? `EPSG:${epsg ?? 0}`);
  // proj4 misplaces these by many kilometres, and no forest is mapped in them.
  if (
    /Pole|Plate_Carree|Equidistant_Cyl|Equirectangular/.test(
      /PROJECTION\["([^"]*)/.exec(system?.definition ?? '')?.[1] ?? '',
    )
  ) {
    throw new RangeError('Unsupported projection');
  }
  // Esri's way of saying that a Krovak grid counts south and west.
  if (/"XY_Plane_Rotation",0/.test(system?.definition ?? '')) source.axis = 'swu';
  // GIS files put the easting first whatever their system says, but a westing or southing keeps its sign.
  const keepsAxes = /[ws]/.test(source.axis);
  const toWgs84 = proj4(source, proj4.WGS84);
  const forward = ([x, y]: readonly number[]) => toWgs84.forward([x, y], keepsAxes);

  const shift = system?.datum && shiftAt(system.datum, forward(sample));
  if (shift && shift.towgs84 !== NO_SHIFT) {
    source.datum = new proj4.Proj(`+proj=longlat +a=${source.a} +b=${source.b} +towgs84=${shift.towgs84}`).datum;
  }
  // proj4 has shifts of its own for datums of other continents.
  const isShifted = shift !== undefined || ('datum_params' in source.datum && !system?.datum);
  const rounded = (degrees: number) => Math.round(degrees * DEGREE_STEPS) / DEGREE_STEPS;
  return {
    toDegrees(position) {
      const [longitude, latitude] = forward(position);
      return [rounded(longitude), rounded(latitude)];
    },
    doubt: system && doubtOf(system.datumName, isShifted, shift?.borrowed),
  };
}
