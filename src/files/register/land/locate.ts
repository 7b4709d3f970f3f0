import { groupBy } from '../../../forest/group-by';
import { sumOf } from '../../../plan/outlook';
import type { Row } from '../../table/data-rows';
import { sumClasses, withNoTrees, withSharedCells } from '../rows/classes';
import type { Piece } from '../rows/pieces';
import type { StandTable } from '../stand-columns';
import { SpeciesNamer } from './naming';
import type { Species } from './species';
import { Splitter } from './split';

/** One piece of land of a register, its main species, and the rows that speak for that. */
export interface Located extends Pick<Piece, 'id' | 'partOf' | 'rows' | 'areas'> {
  /** The first of `samples` that has trees. */
  readonly row: Row;
  /** A row for each plot, with its classes added up; or the one row of a stand that has no plots. */
  readonly samples: readonly Row[];
  readonly species: Species;
  /** As the register has it; empty for none. */
  readonly speciesName: string;
  /** For a species' part of a mixed stand: of that stand's land. Its `samples` hold its figures as if it had all of it. */
  readonly share?: number;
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

/** Unless a `splitter` parts them, rows of several species that share a stand are read from its stone pine's, or else from its main species'. */
export function locateStands(
  table: StandTable,
  pieces: readonly Piece[],
  namer: SpeciesNamer,
  splitter: Splitter | undefined,
  builtIn: boolean,
): Located[] {
  const nameOf = (row: Row) => namer.mainOf(row);
  const [mixed, withShares]: string[][] = [[], []];
  const located = pieces.flatMap((piece): Located | Located[] => {
    const { id, samples, speciesShares } = piece;
    const rows = piece.about ? [...piece.rows, ...piece.about] : piece.rows;
    const parts = splitter?.partsOf(piece, rows);
    if (parts) return parts;
    const all = samples.length === 1 ? samples[0] : samples.flat();
    if (all.length === 1) {
      const [{ species, name }, only] = [nameOf(all[0]), sumClasses(table, all)];
      if (namer.sharesIn(all[0])) withShares.push(id);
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
  if (withShares.length > 0 && !splitter)
    table.notes.push({ code: 'sharesUnsplit', file: table.grid.file, stands: withShares });
  table.notes.push(...(splitter?.notes ?? []));
  return located;
}
