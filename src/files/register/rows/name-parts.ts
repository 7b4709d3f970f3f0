import { groupBy } from '../../../forest/group-by';
import { treeNamedIn } from '../../../forest/species-names';
import { spaced } from '../../../forest/words';
import { textOf } from '../../grid/grid';
import { placesNamed } from '../../table/columns';
import { ID_JOINT } from '../../table/ids';
import { openPlaces } from '../../table/unused';
import { landWordIn, MAY_BE_CUT } from '../land/land-words';
import { speciesNameIn, speciesOf } from '../land/species';
import type { StandTable } from '../stand-columns';
import type { Piece } from './pieces';

const OF_GROUND: readonly string[] = ['area_ha', 'wooded_area_ha', 'ares', 'centiares', 'plot'];

/** The columns in which parts must agree to be one stand: those that are read, and those that may be asked about. */
function placesOfCrop(table: StandTable, pieces: readonly Piece[]): number[] {
  const { headers, header, options } = table;
  const read = Object.entries(header.places).flatMap(([name, place]) => (OF_GROUND.includes(name) ? [] : place));
  const meant = (options.when ?? []).flatMap(({ column }) => placesNamed(headers, column));
  const tells = (text: string) => /\p{L}/u.test(text) && (landWordIn(text) ?? treeNamedIn(text)) !== undefined;
  const telling = openPlaces(table).filter(
    (place) =>
      tells(headers[place]) ||
      MAY_BE_CUT.test(spaced(headers[place])) ||
      pieces.some(({ rows }) => tells(textOf(rows[0].cells[place]))),
  );
  return [...read, ...meant, ...telling];
}

/** Parts that differ only in their ground are one stand. Others are named 12/1 and 12/2 or, unless mixed stands are split, by species. */
export function nameParts(
  table: StandTable,
  id: string,
  pieces: readonly Piece[],
  splitsMixed: boolean,
): { parts: Piece[]; bySpecies: boolean } {
  const places = placesOfCrop(table, pieces);
  const cropOf = ({ rows }: Piece) =>
    JSON.stringify(rows.map(({ cells }) => places.map((place) => textOf(cells[place]))));
  const parts = [...groupBy(pieces, cropOf).values()].map((alike) => ({
    ...alike[0],
    areas: alike.flatMap(({ areas }) => areas),
  }));
  if (parts.length === 1) return { parts, bySpecies: false };
  const names = parts.map(({ rows }) => speciesNameIn(table, rows[0]));
  const bySpecies = !splitsMixed && !names.includes('') && new Set(names).size === parts.length;
  const main = names.find((name) => speciesOf(name) === 'stonePine') ?? names[0];
  const named = parts.map((part, at): Piece => {
    if (bySpecies) return names[at] === main ? part : { ...part, id: id + ID_JOINT + names[at] };
    // One with a polygon of its own is mapped as a stand.
    return { ...part, id: `${id}/${at + 1}`, ...(!table.grid.shapes && { partOf: id }) };
  });
  return { parts: named, bySpecies };
}
