import { groupBy } from '../../../forest/group-by';
import { sumOf } from '../../../plan/outlook';
import { withCellsOf, type Row } from '../../table/data-rows';
import { sumClasses, withNoTrees } from '../rows/classes';
import type { Piece } from '../rows/pieces';
import type { StandColumn, StandTable } from '../stand-columns';
import { Meanings } from './meanings';
import type { MixReader } from './share-columns';
import { mixIn, speciesIn, speciesNameIn, type Species } from './species';

/** One piece of land of a register, its main species, and the rows that speak for that. */
export interface Located extends Pick<Piece, 'id' | 'partOf' | 'rows' | 'areas'> {
  /** The first of `samples` that has trees. */
  readonly row: Row;
  /** A row for each plot, with its classes added up; or the one row of a stand that has no plots. */
  readonly samples: readonly Row[];
  readonly species: Species;
  /** As the register has it; empty for none. */
  readonly speciesName: string;
}

/** What is said of a stand as a whole, which may stand in one of its rows only. */
const SHARED: readonly StandColumn[] = [
  ...(['age', 'site', 'harvestable', 'block', 'lock_silviculture', 'cut_in', 'no_cut_in'] as const),
  ...(['planting_year', 'age_class', 'inventory_year', 'plot_area', 'plot_radius', 'curve', 'regen_curve'] as const),
];

type Namer = (row: Row) => { species: Species; name: string };

function findSpecies(table: StandTable, meanings: Meanings, mixOf: MixReader | undefined): Namer {
  const said = new Map(Object.entries(table.options.species ?? {}).map(([name, is]) => [name.toLowerCase(), is]));
  const written = (row: Row) => mixOf?.(row)?.at(0)?.name ?? speciesNameIn(table, row);
  const mains = new Map([...new Set(table.rows.map(written))].map((text) => [text, mixIn(text)?.[0].name ?? text]));
  const known = speciesIn([...mains.values()]);
  return (row) => {
    const text = written(row);
    const name = mains.get(text) ?? text;
    const found = known.get(name) ?? 'unknown';
    // Beside a column for stone pine, any other is another species.
    const byColumn = found === 'unknown' && mixOf?.(row)?.length && !table.has('species') ? 'other' : found;
    return (
      meanings.speciesIn(row) ?? {
        name,
        species: said.get(text.toLowerCase()) ?? said.get(name.toLowerCase()) ?? byColumn,
      }
    );
  };
}

function withSharedCells(table: StandTable, row: Row, others: readonly Row[]): Row {
  return SHARED.reduce((filled, name) => {
    const from = table.has(name) && table.text(row, name) === '' && others.find((one) => table.text(one, name) !== '');
    return from ? withCellsOf(filled, from.cells, [table.header.places[name] ?? 0]) : filled;
  }, row);
}

function locatedAt(
  { id, partOf, rows, areas }: Piece,
  row: Row,
  samples: readonly Row[],
  species: Species,
  speciesName: string,
): Located {
  return { id, partOf, rows, areas, row, samples, species, speciesName };
}

/** Rows of several species that share a stand are read from its stone pine's, or else from its main species'. */
export function locateStands(
  table: StandTable,
  pieces: readonly Piece[],
  meanings: Meanings,
  mixOf: MixReader | undefined,
  builtIn: boolean,
): Located[] {
  const nameOf = findSpecies(table, meanings, mixOf);
  const mixed: string[] = [];
  const located = pieces.map((piece): Located => {
    const { id, samples, speciesShares } = piece;
    const rows = piece.about ? [...piece.rows, ...piece.about] : piece.rows;
    const all = samples.length === 1 ? samples[0] : samples.flat();
    if (all.length === 1) {
      const [{ species, name }, only] = [nameOf(all[0]), sumClasses(table, all)];
      const row = rows.length > 1 ? withSharedCells(table, only, rows) : only;
      return locatedAt(piece, row, [row], species, name);
    }
    const bySpecies = [...groupBy(all, (row) => nameOf(row).name).values()];
    const weight = (some: Row[]) =>
      sumOf(some, (row) => speciesShares?.get(row) ?? table.figure(row, 'basal_area_m2_ha') ?? 0);
    const first = (species: Species) =>
      builtIn && !speciesShares ? bySpecies.find(([row]) => nameOf(row).species === species) : undefined;
    const main =
      first('stonePine') ??
      first('unknown') ??
      bySpecies.reduce((best, some) => (weight(some) > weight(best) ? some : best));
    const { species, name } = nameOf(main[0]);
    if (bySpecies.length > 1 && (!builtIn || species !== 'other')) mixed.push(id);
    const ofMain = new Set(main);
    const summed = samples.map((sample) => {
      const own = sample.filter((row) => ofMain.has(row));
      const row = own.length > 0 ? sumClasses(table, own) : withNoTrees(main[0]);
      return withSharedCells(table, row, [...sample, ...rows]);
    });
    const row = summed.find((one) => (table.figure(one, 'trees_ha') ?? table.figure(one, 'basal_area_m2_ha')) !== 0);
    return locatedAt(piece, row ?? summed[0], summed, species, name);
  });
  if (mixed.length > 0)
    table.notes.push({ code: 'mixedStands', file: table.grid.file, stands: mixed, byStonePine: builtIn });
  return located;
}
