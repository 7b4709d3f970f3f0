import { groupBy } from '../../../forest/group-by';
import { median } from '../../../forest/median';
import { STONE_PINE, treeNamedIn } from '../../../forest/species-names';
import { spaced } from '../../../forest/words';
import { sumOf } from '../../../plan/outlook';
import { textOf } from '../../grid/grid';
import { placesNamed, plain } from '../../table/columns';
import type { Row } from '../../table/data-rows';
import { openPlaces, rowsWithFigures, strangePlaces } from '../../table/unused';
import type { Amount } from '../figures/bases';
import { basisNamedIn } from '../figures/basis-in-header';
import { NO_SHARE } from '../rows/shares';
import type { StandTable } from '../stand-columns';
import { addsToWhole, asShares, type Share } from './species';

const SHARE_WORD = /%|\b(pct|perc\w*|porc\w*|pourc\w*|share|propor\w*|anteil|quota|ocup\w*|part)\b/;
/** Enough rows to tell what a column holds. */
const SAMPLE_ROWS = 200;

/** Columns that give the shares of the species in each row. */
export interface MixColumns {
  readonly sharesIn: (row: Row) => Share[];
  readonly places: readonly number[];
  /** For a figure that has a column for each species: its place, by the species' name. */
  readonly ownPlaces: Partial<Record<Amount | 'dg_cm', ReadonlyMap<string, number>>>;
}

type MixReader = MixColumns['sharesIn'];

const MEASURES = {
  basal_area_m2_ha: /^(g|ab|ba)\b|basi?[am]/,
  trees_ha: /^n\b|pies|tree/,
  volume_m3_ha: /^v\b|vol/,
  dg_cm: /^d[gm]?\b|diam/,
};

function addToWhole(table: StandTable, places: readonly number[]): boolean {
  const totals = table.rows
    .slice(0, SAMPLE_ROWS)
    .map((row) => sumOf(places, (place) => table.numberAt(row, place) ?? 0))
    .filter((total) => total > 0);
  return (
    places.length > 1 &&
    addsToWhole(median(totals)) &&
    totals.filter((total) => Math.abs(total / median(totals) - 1) < 0.03).length >= 0.8 * totals.length
  );
}

/** The first run of neighbouring columns that add to 100 on every row, as long as it can be made. */
function runAddingTo100(table: StandTable, places: readonly number[]): number[] | undefined {
  const rows = table.rows.slice(0, SAMPLE_ROWS);
  const isMarked = (place: number) => SHARE_WORD.test(spaced(table.headers[place]));
  for (const [from, first] of places.entries()) {
    let totals = rows.map(() => 0);
    let found: number[] | undefined;
    for (let to = from; places[to] === first + to - from && totals.every((total) => total <= 102); to++) {
      totals = totals.map((total, at) => total + (table.numberAt(rows[at], places[to]) ?? 0));
      const [run, filled] = [places.slice(from, to + 1), totals.filter((total) => total > 0)];
      // On a row or two, any figures may add to 100 by chance.
      const isTelling = filled.length > 2 || (filled.length > 0 && run.every(isMarked));
      if (run.length > 1 && isTelling && filled.every((total) => Math.abs(total - 100) <= 1)) found = run;
    }
    if (found) return found;
  }
  return undefined;
}

/** "Especie 1; % 1; Especie 2; % 2": each species' column, with that of its share beside it. */
function pairedColumns(table: StandTable, figures: readonly number[]): MixColumns | undefined {
  const first = table.header.places.species;
  const open = openPlaces(table);
  const named: number[] = [];
  for (let at = first ?? NaN; figures.includes(at + 1) && (at === first || open.includes(at)); at += 2) named.push(at);
  const stem = (place: number) => plain(table.headers[place]).slice(0, 2);
  const pairs = named.filter((place) => stem(place) === stem(named[0]));
  if (
    pairs.length < 2 ||
    !addToWhole(
      table,
      pairs.map((place) => place + 1),
    )
  )
    return undefined;
  for (const place of pairs) table.used.add(place).add(place + 1);
  table.notes.push({ code: 'mainByShare', file: table.grid.file, headers: pairs.map((at) => table.nameOf(at + 1)) });
  const sharesIn = (row: Row) =>
    asShares(pairs.map((at) => ({ name: textOf(row.cells[at]), share: table.numberAt(row, at + 1) ?? 0 })));
  return { sharesIn, places: pairs.flatMap((place) => [place, place + 1]), ownPlaces: {} };
}

/** A column for each species. Where the columns are not the whole stand, the rest is what they do not name. */
function readerOf(
  table: StandTable,
  places: readonly number[],
  nameAt: (place: number) => string,
  hasPine: boolean,
): MixReader {
  const isWhole = (hasPine && places.length > 1) || addToWhole(table, places);
  const most = Math.max(
    ...places.flatMap((place) => table.rows.slice(0, SAMPLE_ROWS).map((row) => table.numberAt(row, place) ?? 0)),
  );
  return (row) => {
    const figures = places.map((place) => table.numberAt(row, place));
    const named = places.map((place, at) => ({ name: nameAt(place), share: figures[at] ?? 0 }));
    if (isWhole || figures.every((figure) => figure === undefined)) return asShares(named);
    const rest = {
      name: hasPine ? UNNAMED_SPECIES : STONE_PINE,
      share: (most > 1 ? 100 : 1) - sumOf(named, ({ share }) => share),
    };
    return asShares(hasPine ? [...named, rest] : [rest, ...named]);
  };
}

export const UNNAMED_SPECIES = '?';

/** Finds the columns that give the species' shares. Where they only may, and a stand would change by it, asks. */
export function findShareColumns(table: StandTable, matters: boolean, splits: boolean): MixColumns | undefined {
  const { headers, options } = table;
  const sample = table.rows.slice(0, SAMPLE_ROWS);
  const figures = strangePlaces(table).filter((place) => rowsWithFigures(table, place, sample).length > 0);
  const chosen = table.placesFor('share');
  if (table.has('species') && chosen.length === 0) return pairedColumns(table, figures);

  const said = new Map(
    Object.entries(options.species ?? {}).flatMap(([name, is]) =>
      placesNamed(headers, name).map((at) => [at, is] as const),
    ),
  );
  const trees = new Map(
    [...figures, ...chosen].map((place) => [place, treeNamedIn(headers[place].replaceAll('%', ' '))]),
  );
  const isPine = (place: number) => said.get(place) === 'stonePine' || trees.get(place)?.latin === STONE_PINE;
  const nameAt = (place: number) =>
    isPine(place)
      ? STONE_PINE
      : (trees.get(place)?.latin ?? (headers[place].replace(/[%()]/g, '').trim() || UNNAMED_SPECIES));
  // "N pinea" goes with "N pinaster", and not with "Dg pinaster".
  const measureAt = (place: number) =>
    spaced(headers[place].replaceAll('%', ' % '))
      .replace(trees.get(place)?.words ?? '', '')
      .trim();
  const named = figures.filter(
    (place) =>
      said.has(place) ||
      (trees.get(place)?.words.length ?? 0) > 2 ||
      (trees.get(place) && /^%?$/.test(measureAt(place))),
  );
  const sets = [...groupBy(named, measureAt)].filter(
    ([measure]) => /^$|^(n|g|ab|ba|v)\b|pies|tree|vol|fcc|cover|basi?[am]/.test(measure) || SHARE_WORD.test(measure),
  );
  const run = runAddingTo100(
    table,
    figures.filter((place) => !chosen.includes(place) && (trees.get(place) ?? !NO_SHARE.test(spaced(headers[place])))),
  );
  const sure = run?.some(isPine) ? run : sets.map(([, set]) => set).find((set) => set.length > 1 && set.some(isPine));
  // A column of totals for the stand cannot be read as a part's figure for a hectare.
  const isPerHa = (place: number) => (basisNamedIn(headers[place]) ?? 'ha') === 'ha' && !/\bmm\b/i.test(headers[place]);
  const ownSets = Object.entries(MEASURES).flatMap(([name, words]) => {
    const set = named.filter((place) => words.test(measureAt(place)) && !SHARE_WORD.test(measureAt(place)));
    const isOne = set.length > 1 && new Set(set.map(nameAt)).size === set.length;
    return splits && isOne && set.every(isPerHa) ? [[name, set] as const] : [];
  });
  const byBasalArea = ownSets.find(([name, set]) => name === 'basal_area_m2_ha' && set.some(isPine))?.[1];
  const places = chosen.length > 0 ? chosen : (byBasalArea ?? sure);
  if (places) {
    const whole = ownSets.filter(([, set]) => places.every((place) => set.map(nameAt).includes(nameAt(place))));
    const all = [...new Set([...places, ...whole.flatMap(([, set]) => set)])];
    for (const place of all) table.used.add(place);
    table.notes.push({ code: 'mainByShare', file: table.grid.file, headers: places.map((at) => table.nameOf(at)) });
    const own = whole.map(([name, set]) => [name, new Map(set.map((place) => [nameAt(place), place]))] as const);
    return {
      sharesIn: readerOf(table, places, nameAt, places.some(isPine)),
      places: all,
      ownPlaces: Object.fromEntries(own),
    };
  }

  const partial = sets.find(([measure]) => measure === '' || SHARE_WORD.test(measure))?.[1];
  const doubtful = run ?? partial;
  if (!doubtful || !matters) return undefined;
  const mixOf = readerOf(table, doubtful, nameAt, doubtful.some(isPine));
  const rows = table.rows.filter((row) => (mixOf(row).at(0)?.name ?? STONE_PINE) !== STONE_PINE);
  const question = { code: 'sharesInDoubt', headers: doubtful.map((at) => table.nameOf(at)), named: !run } as const;
  if (rows.length > 0) table.questions.push({ ...question, ...table.evidence(rows, doubtful) });
  return undefined;
}
