// What each species of a mixed stand has, whether it is stated in a cell, in columns or as a row for each.
import { groupBy } from '../../../forest/group-by';
import { basalAreaOf } from '../../../forest/mensuration';
import { speciesNamed } from '../../../forest/species-names';
import { sumOf } from '../../../plan/outlook';
import { withCellsOf, type Row } from '../../table/data-rows';
import { AMOUNTS, type Amount } from '../figures/bases';
import type { Piece } from '../rows/pieces';
import type { StandTable } from '../stand-columns';
import type { Named, SpeciesNamer } from './naming';

export interface Component extends Named {
  readonly share: number;
  /** For each of the stand's plots, the rows that speak of this species. */
  readonly samples: readonly (readonly Row[])[];
}

export interface Mix {
  /** The largest first. Their shares add up to 1. */
  readonly components: readonly Component[];
  /** The amounts that their rows give for the one species. Any other is that of the whole stand. */
  readonly ownAmounts: readonly Amount[];
}

const keyOf = ({ species, name }: Named) => (species === 'stonePine' ? '' : `of ${speciesNamed(name)}`);

function mixOf(found: readonly Component[], ownAmounts: readonly Amount[]): Mix | undefined {
  const total = sumOf(found, ({ share }) => share);
  const components = found.map((one) => ({ ...one, share: one.share / total })).sort((a, b) => b.share - a.share);
  return total > 0 && components.length > 1 ? { components, ownAmounts } : undefined;
}

/** Where the table has the stand's own figure too, the species' columns only divide that. */
function withOwnFigures(table: StandTable, { columns }: SpeciesNamer, row: Row, name: string): Row {
  const own = Object.entries(columns?.ownPlaces ?? {}).map(([measure, places]) => {
    const at = (place = NaN) => (Number.isNaN(place) ? 0 : (table.numberAt(row, place) ?? 0));
    const [figure, total] = [at(places.get(name)), sumOf([...places.values()], (place) => at(place))];
    const stated = measure === 'dg_cm' ? undefined : table.figure(row, measure as Amount);
    return [measure, stated && total > 0 ? (stated * figure) / total : figure] as const;
  });
  return own.length > 0 ? { ...row, figures: { ...row.figures, ...Object.fromEntries(own) } } : row;
}

function statedInRows(table: StandTable, namer: SpeciesNamer, plots: readonly Row[]): Mix | undefined {
  const stated = plots.map((row) => namer.sharesIn(row));
  if (!stated.some(Boolean)) return undefined;
  const shares = plots.flatMap(
    (row, plot) =>
      stated[plot]?.map(({ name, share }) => ({ ...namer.named(row, name), share })) ?? [
        { ...namer.mainOf(row), share: 1 },
      ],
  );
  const components = [...groupBy(shares, keyOf).values()].map((same) => ({
    ...same[0],
    share: sumOf(same, ({ share }) => share),
    samples: plots.map((row) => [withOwnFigures(table, namer, row, same[0].name)]),
  }));
  return mixOf(
    components,
    AMOUNTS.filter((name) => namer.columns?.ownPlaces[name]),
  );
}

function rowBySpecies(table: StandTable, namer: SpeciesNamer, { samples, speciesShares }: Piece): Mix | undefined {
  const bySpecies = [...groupBy(samples.flat(), (row) => keyOf(namer.mainOf(row))).values()];
  const figuresOf = (row: Row) => [...AMOUNTS, 'dg_cm' as const].map((name) => table.text(row, name)).join('');
  // Beside a column of shares, figures that are written once, or are the same on every row, are the stand's.
  const areOwn = !speciesShares || new Set(samples.flat().map(figuresOf).filter(Boolean)).size > 1;
  const basalArea = (row: Row) =>
    table.figure(row, 'basal_area_m2_ha') ??
    basalAreaOf(table.figure(row, 'trees_ha') ?? 0, table.figure(row, 'dg_cm') ?? 0);
  const measures = [
    ...(areOwn ? [basalArea] : []),
    (row: Row) => speciesShares?.get(row) ?? 0,
    ...(['volume_m3_ha', 'trees_ha'] as const).map((name) => (row: Row) => table.figure(row, name) ?? 0),
  ];
  const countedBy = (measure: (row: Row) => number) => bySpecies.filter((rows) => sumOf(rows, measure) > 0).length;
  const measure = measures.find((one) => countedBy(one) > 1) ?? measures.find((one) => countedBy(one) > 0);
  if (!measure) return undefined;
  const ofStand = samples.flat().find((row) => figuresOf(row) !== '');
  const places = [...AMOUNTS, 'dg_cm' as const].flatMap((name) => table.header.places[name] ?? []);
  const components = bySpecies.map((rows) => ({
    ...namer.mainOf(rows[0]),
    share: sumOf(rows, measure),
    samples: samples.map((sample) =>
      sample
        .filter((row) => rows.includes(row))
        .map((row) => (areOwn ? row : withCellsOf(row, ofStand?.cells ?? [], places))),
    ),
  }));
  return mixOf(components, areOwn ? AMOUNTS : []);
}

/** Undefined for land of one species, or where nothing tells how much there is of each. */
export function mixOn(table: StandTable, namer: SpeciesNamer, piece: Piece): Mix | undefined {
  const plots = piece.samples.every(({ length }) => length === 1) ? piece.samples.flat() : [];
  return statedInRows(table, namer, plots) ?? (piece.rows.length > 1 ? rowBySpecies(table, namer, piece) : undefined);
}
