import { areaAgrees, polygonHa } from '../../forest/check-areas';
import { LIMITS } from '../../forest/limits';
import type { Shape, Shapes } from '../../forest/shape';
import { textOf } from '../grid/grid';
import type { Opened } from '../table/choose-part';
import { matchHeader, placesNamed, plain } from '../table/columns';
import type { Row } from '../table/data-rows';
import { idSpeller, joinId } from '../table/ids';
import { Table } from '../table/table';
import { levelOf } from './rows/levels';
import { STAND_COLUMNS } from './stand-columns';

export const ID_COLUMN = STAND_COLUMNS[0];

interface Parcel {
  readonly id: string;
  readonly areaHa: number | null;
}

/** One way to pair the features with the stands: by a field, or by several together. */
interface Pairing {
  readonly places: readonly number[];
  /** For each feature, its id as the stand table spells it, or else as it is. */
  readonly ids: readonly string[];
  readonly matched: number;
  readonly agreeing: number;
}

function pairer(rows: readonly Row[], shapes: readonly (Shape | null)[], parcels: readonly Parcel[]) {
  const spell = idSpeller(parcels.map(({ id }) => id));
  const areasHa = rows.map(({ number }) => polygonHa(shapes[number - 1] ?? []));
  return (places: readonly number[]): Pairing => {
    const ids = rows.map(({ cells }) => spell(joinId(places.map((place) => textOf(cells[place])))));
    const measured = new Map<string, number>();
    ids.forEach((id, index) => measured.set(id, (measured.get(id) ?? 0) + areasHa[index]));
    const matched = parcels.filter(({ id }) => measured.has(id));
    // The table's areas may be in m², which is found out only once it has its polygons.
    const agreeing = [1, 1e-4].map(
      (unit) => matched.filter(({ id, areaHa }) => areaAgrees(unit * (areaHa ?? NaN), measured.get(id) ?? 0)).length,
    );
    return { places, ids, matched: matched.length, agreeing: Math.max(...agreeing) };
  };
}

/** Each field alone, likeliest names first; then the units of the forest together, such as block and stand. */
function fieldsToTry(headers: readonly string[], idHeader: string): number[][] {
  const rank = (place: number) =>
    plain(headers[place]) === plain(idHeader) ? -1 : (matchHeader(ID_COLUMN, headers[place])?.rank ?? 100);
  const units = [...headers.keys()]
    .filter((place) => levelOf(headers[place]) >= 0)
    .sort((a, b) => levelOf(headers[a]) - levelOf(headers[b]))
    .slice(-5);
  const together = units.flatMap((_, from) =>
    units.slice(from + 1).flatMap((last, step) => [[units[from], last], units.slice(from, from + step + 2)]),
  );
  return [...[...headers.keys()].sort((a, b) => rank(a) - rank(b)).map((place) => [place]), ...together];
}

/**
 * Gives land its polygons by id. Several features with one id are the parts of one stand. Unless the user names the
 * field, it is the one under which most areas agree. `idHeader` is what the stand table calls its ids.
 */
export function joinShapes({ grid, options }: Opened, parcels: readonly Parcel[], idHeader: string) {
  const { file } = grid;
  const table = new Table(grid, [{ ...ID_COLUMN, tentative: true }], LIMITS.stands, { ...options, headerRow: 1 });
  const shapes = new Map<string, Shape>();
  if (!grid.shapes) table.faults.push({ code: 'notPolygons', file });
  if (!grid.shapes || table.faults.length > 0 || parcels.length === 0) return { table, shapes };

  const features = grid.rows
    .map((cells, index) => ({ number: index + 1, cells }))
    .filter(({ number }) => grid.shapes?.[number - 1]);
  const pair = pairer(features, grid.shapes, parcels);
  const named = table.header.places.stand;
  const placeOf = (header: string) => placesNamed(table.headers, header).at(0) ?? -1;
  const asked =
    options.idColumns?.map(placeOf) ?? (options.columns?.stand && named !== undefined ? [named] : undefined);
  const pairings = (asked ? [asked] : fieldsToTry(table.headers, idHeader)).map(pair);
  // A field that is not named like an id must earn its place: any counter matches stands numbered from 1.
  const credible = pairings.filter(
    ({ places, matched, agreeing }) =>
      matched > 0 &&
      (asked ?? (places.includes(named ?? -1) || agreeing > matched / 2 || parcels.some(({ id }) => /\D/.test(id)))),
  );
  const best = credible.toSorted((a, b) => b.agreeing - a.agreeing || b.matched - a.matched).at(0);
  if (!best) {
    const ids = named === undefined ? [] : pair([named]).ids;
    const stands = parcels.map(({ id }) => id);
    table.faults.push(
      named === undefined ? table.header.missing('stand') : { code: 'noShapeMatches', file, ids, stands },
    );
    return { table, shapes };
  }

  const nameOf = ({ places }: Pairing) => places.map((place) => table.headers[place]).join(' + ');
  const rivals = credible.filter(
    (other) =>
      other.agreeing === best.agreeing &&
      other.matched === best.matched &&
      other.ids.some((id, index) => id !== best.ids[index]),
  );
  if (!asked && (rivals.length > 0 || nameOf(best) !== table.headerOf('stand')))
    table.notes.push({ code: 'joinedOn', file, header: nameOf(best), rivals: [...new Set(rivals.map(nameOf))] });
  table.header.places.stand = best.places.at(-1);
  for (const place of best.places) table.used.add(place);

  const known = new Set(parcels.map(({ id }) => id));
  best.ids.forEach((id, index) => {
    if (known.has(id))
      shapes.set(id, [...(shapes.get(id) ?? []), ...(grid.shapes?.[features[index].number - 1] ?? [])]);
  });
  const ids = [...new Set(best.ids)].filter((id) => !known.has(id));
  if (ids.length > 0) table.notes.push({ code: 'shapesWithoutStand', file, ids });
  return { table, shapes: shapes as Shapes };
}
