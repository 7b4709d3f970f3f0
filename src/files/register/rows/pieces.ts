import type { JoinedAs } from '../../../forest/account';
import type { RowKind } from '../../../forest/answers';
import { groupBy } from '../../../forest/group-by';
import type { Row } from '../../table/data-rows';
import { speciesNameIn } from '../land/species';
import type { StandTable } from '../stand-columns';
import { areClasses, areSpecies, byLand, classOf, groupRows, landOf } from './group-rows';
import type { Ids } from './ids';
import { nameParts } from './name-parts';
import { settleRepeatedAreas, type Apportioned } from './repeated-areas';
import { findShares, sharesByPolygon, type ShareColumn } from './shares';
import { findSurveyYears, isLatestFirst, latestRows } from './surveys';
import { ownTotalsAmong } from './totals';

/** A row that gives an area, and how much of that is this land's. `ground` is the row with the land's polygon. */
export interface Area {
  readonly row: Row;
  readonly share: number;
  readonly ground: Row;
}

/** Land that is planned or left out as one, and the rows that describe it. */
export interface Piece {
  readonly id: string;
  readonly partOf?: string;
  readonly rows: readonly Row[];
  /** With its totals and earlier surveys, which may be the only rows to give its site or its block. */
  readonly about?: readonly Row[];
  readonly areas: readonly Area[];
  /** Figures are averaged over these, and added up within each. */
  readonly samples: readonly (readonly Row[])[];
  /** Where a column gives each species' row its share of the stand. */
  readonly speciesShares?: ReadonlyMap<Row, number>;
}

/** A stand's `rows` that count, out of `all` that it has. */
interface Current {
  readonly id: string;
  readonly rows: readonly Row[];
  readonly all: readonly Row[];
}

const whole = (row: Row): Area => ({ row, share: 1, ground: row });

/** Decides, in one step for the whole table, what the rows are that share a stand. */
class Grouping {
  private readonly joined = new Map<JoinedAs, Set<string>>();
  private readonly totals: Row[] = [];
  private readonly earlier: Row[] = [];
  private readonly said: RowKind | undefined;

  constructor(
    private readonly table: StandTable,
    private readonly apportioned: Apportioned,
    private readonly splitsMixed: boolean,
  ) {
    this.said = table.options.rowsAre;
  }

  private note(kind: JoinedAs, id: string): void {
    this.joined.set(kind, (this.joined.get(kind) ?? new Set<string>()).add(id));
  }

  /** Without the stand's own totals and its earlier surveys. */
  private current(id: string, all: readonly Row[], latestFirst: boolean): readonly Row[] {
    const totals = ownTotalsAmong(this.table, all);
    const rows = all.filter((row) => !totals.has(row));
    const latest = new Set(latestRows(this.table, rows, latestFirst));
    if (latest.size < rows.length) this.note('surveys', id);
    this.totals.push(...totals);
    this.earlier.push(...rows.filter((row) => !latest.has(row)));
    return [...latest];
  }

  /** Undefined if nothing tells the rows apart. */
  private samplesOf(id: string, rows: readonly Row[]): Row[][] | undefined {
    const { table, said } = this;
    let plot = '';
    let samples = [...groupBy(rows, (row) => (plot = table.text(row, 'plot') || plot)).values()];
    const areTold = () => samples.every((sample) => sample.length === 1 || areClasses(table, sample));
    if (!areTold() && said === 'samples') {
      // A species or a class that comes again starts another plot.
      const seen = new Map<string, number>();
      const turnOf = (key: string) => seen.set(key, (seen.get(key) ?? 0) + 1).get(key);
      samples = [...groupBy(rows, (row) => turnOf(classOf(table, row))).values()];
    }
    if (!areTold() && said !== 'classes') return undefined;
    if (samples.length > 1) this.note('samples', id);
    const speciesIn = (sample: readonly Row[]) => new Set(sample.map((row) => speciesNameIn(table, row))).size;
    if (samples.some((sample) => speciesIn(sample) < sample.length)) this.note('classes', id);
    return samples;
  }

  private piecesOn(id: string, rows: readonly Row[], area: Area, about?: readonly Row[]): Piece[] {
    const samples = rows.length === 1 ? [rows] : this.samplesOf(id, rows);
    // Rows that nothing tells apart are each a piece, and so are asked about as a repeated id.
    if (!samples) return rows.map((row) => ({ id, rows: [row], areas: [whole(row)], samples: [[row]] }));
    return [{ id, rows, about, areas: [area], samples }];
  }

  private asParts(id: string, pieces: readonly Piece[]): Piece[] {
    const { parts, bySpecies } = nameParts(this.table, id, pieces, this.splitsMixed);
    if (!bySpecies) this.note('parts', id);
    return parts;
  }

  /** `shares` divide an area that the rows repeat. With `speciesHaveAreas`, each species' row has its own. */
  private piecesOfStand(
    { id, rows, all }: Current,
    shares: ShareColumn | undefined,
    speciesHaveAreas: boolean,
  ): Piece[] {
    const { table, said } = this;
    const withArea =
      all.length === 1 ? all[0] : ([...rows, ...all].find((row) => landOf(table, row) !== '') ?? rows[0]);
    const asOne = () =>
      this.piecesOn(
        id,
        rows,
        this.apportioned.areas?.get(all[0]) ?? whole(withArea),
        all.length > rows.length ? all : undefined,
      );
    if (rows.length === 1) return asOne();
    const ofSpecies = areSpecies(table, rows);
    if (shares?.shareOf.has(rows[0])) {
      if (areClasses(table, rows))
        return asOne().map((piece) => ({ ...piece, speciesShares: ofSpecies ? shares.shareOf : undefined }));
      const areaOf = (ground: Row) => ({ row: withArea, ground, share: shares.shareOf.get(ground) ?? 0 });
      return this.asParts(
        id,
        rows.flatMap((row) => this.piecesOn(id, [row], areaOf(row))),
      );
    }
    const lands = byLand(table, rows, !table.grid.shapes && (said === 'parts' || (ofSpecies && speciesHaveAreas)));
    if (lands.length === 1) return asOne();
    const byPolygon = sharesByPolygon(
      table,
      lands.map(([first]) => first),
    );
    const parts = lands.flatMap((some) =>
      this.piecesOn(id, some, { ...whole(some[0]), share: byPolygon?.get(some[0]) ?? 1 }),
    );
    const areParts = said === 'parts' || ofSpecies || table.grid.shapes !== undefined;
    return areParts && parts.length === lands.length ? this.asParts(id, parts) : parts;
  }

  piecesOf(groups: readonly { id: string; rows: Row[] }[]): Piece[] {
    const { table, said } = this;
    const several = groups.map(({ rows }) => rows).filter((rows) => rows.length > 1);
    if (several.length > 0) findSurveyYears(table, several);
    const latestFirst = isLatestFirst(table, several);
    const current = groups.map(({ id, rows: all }) => ({
      id,
      all,
      rows: all.length === 1 ? all : this.current(id, all, latestFirst),
    }));
    const shared = current.map(({ rows }) => rows).filter((rows) => rows.length > 1);
    const isOneLand = (rows: readonly Row[]) => byLand(table, rows).length === 1;
    const shares = said === 'samples' || said === 'surveys' ? undefined : findShares(table, shared.filter(isOneLand));
    // Where most species have areas of their own, two with the same area are so by chance.
    const ofSpecies = shared.filter((rows) => areSpecies(table, rows));
    const speciesHaveAreas = 2 * ofSpecies.filter(isOneLand).length < ofSpecies.length;
    const pieces = current.flatMap((stand) => this.piecesOfStand(stand, shares, speciesHaveAreas));

    // With a row for each stand, these columns say nothing that is read.
    if (!this.joined.has('samples') && !table.options.columns?.plot) delete table.header.places.plot;
    if (!this.joined.has('classes') && !table.options.columns?.diameter_class)
      delete table.header.places.diameter_class;
    table.skip(this.totals, 'total');
    table.skip(this.earlier, 'earlierSurvey');
    for (const [kind, ids] of this.joined)
      table.notes.push({ code: 'rowsJoined', file: table.grid.file, kind, stands: [...ids] });
    return pieces;
  }
}

export function findPieces(table: StandTable, ids: Ids, splitsMixed: boolean): Piece[] {
  const apportioned = settleRepeatedAreas(table, ids);
  if (apportioned.idOf === ids.idOf) ids.noteJoined();
  return new Grouping(table, apportioned, splitsMixed).piecesOf(groupRows(table, apportioned.idOf));
}
