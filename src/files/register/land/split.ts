import { LEAST_PART } from '../../../forest/answers';
import { isFault, type Note } from '../../../forest/faults';
import { sumOf } from '../../../plan/outlook';
import { withCellsOf, type Row } from '../../table/data-rows';
import type { AreaReader } from '../figures/areas';
import { AMOUNTS } from '../figures/bases';
import { SHARED_BY_SPECIES, sumClasses, withNoTrees, withSharedCells } from '../rows/classes';
import type { Piece } from '../rows/pieces';
import type { StandTable } from '../stand-columns';
import { mixOn, type Component, type Mix } from './components';
import type { Located } from './locate';
import type { SpeciesNamer } from './naming';

/** Makes a part of each species in a mixed stand. A part has its share of the area, and all of that species' trees. */
export class Splitter {
  private readonly least: typeof LEAST_PART;
  private readonly split: string[] = [];
  private readonly joined: string[] = [];

  constructor(
    private readonly table: StandTable,
    private readonly namer: SpeciesNamer,
    private readonly areas: AreaReader,
  ) {
    this.least = { ...LEAST_PART, ...table.options.leastPart };
  }

  /** One plot of a part, which is of `members[0]` and takes in the other members. */
  private sampleOf(members: readonly Component[], plot: number, { ownAmounts }: Mix, share: number): Row {
    const { table, namer } = this;
    const [{ samples, name }] = members;
    const rows = (ownAmounts.length > 0 ? members : [members[0]]).flatMap((member) => member.samples[plot]);
    const first = samples.flat()[0];
    if (rows.length === 0) return withNoTrees(first);
    const [summed, own] = [
      sumClasses(table, rows),
      samples[plot].length > 0 ? sumClasses(table, samples[plot]) : undefined,
    ];
    const amounts = AMOUNTS.flatMap((amount) => {
      const isOwn = ownAmounts.includes(amount);
      const figure = table.figure(isOwn ? summed : (own ?? summed), amount);
      return figure === undefined ? [] : [[amount, isOwn ? Number((figure / share).toPrecision(6)) : figure] as const];
    });
    const dominant_height_m = own ? table.figure(own, 'dominant_height_m') : 0;
    // Its own cells say that it is of one species, so that the table is not split again if it is saved and loaded.
    const cells: string[] = [];
    const { species: place } = table.header.places;
    if (place !== undefined) cells[place] = name;
    const row = withCellsOf(own ? summed : first, cells, [
      ...(namer.columns?.places ?? []),
      ...(place === undefined ? [] : [place]),
    ]);
    return { ...row, figures: { ...summed.figures, ...Object.fromEntries(amounts), dominant_height_m } };
  }

  /** Undefined for land that is not mixed. `rows` are all that speak of it. */
  partsOf(piece: Piece, rows: readonly Row[]): Located[] | undefined {
    const { table, least } = this;
    const mix = mixOn(table, this.namer, piece);
    const hectares = mix && this.areas.read(piece.areas);
    if (!hectares || isFault(hectares)) return undefined;
    const [main, ...others] = mix.components;
    const isPart = ({ share }: Component) =>
      share > 0 && share >= least.share - 1e-9 && share * hectares.areaHa >= least.areaHa - 1e-9;
    const parts = [[main, ...others.filter((one) => !isPart(one))], ...others.filter(isPart).map((one) => [one])];
    if (parts.length > 1) this.split.push(piece.id);
    if (parts[0].length > 1) this.joined.push(piece.id);
    return parts.map((members, at): Located => {
      const share = parts.length > 1 ? sumOf(members, (member) => member.share) : 1;
      const samples = piece.samples.map((sample, plot) =>
        withSharedCells(table, this.sampleOf(members, plot, mix, share), [...sample, ...rows], SHARED_BY_SPECIES),
      );
      const { id, partOf } =
        parts.length > 1 ? { id: `${piece.id}/${at + 1}`, partOf: piece.partOf ?? piece.id } : piece;
      return {
        ...{ id, partOf, samples, share, species: members[0].species, speciesName: members[0].name },
        row: samples.find((_, plot) => members[0].samples[plot].length > 0) ?? samples[0],
        rows: piece.rows,
        areas: piece.areas.map((area) => ({ ...area, share: share * area.share })),
      };
    });
  }

  get notes(): Note[] {
    const { table, split: stands, joined, least } = this;
    return stands.length + joined.length > 0
      ? [{ code: 'mixedSplit', file: table.grid.file, stands, joined, ...least }]
      : [];
  }
}
