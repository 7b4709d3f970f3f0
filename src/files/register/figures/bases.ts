import { BASES, type Basis } from '../../../forest/answers';
import { meanOf, median } from '../../../forest/median';
import { basalAreaOf, densityIndexOf } from '../../../forest/mensuration';
import type { Row } from '../../table/data-rows';
import type { StandColumn, StandTable } from '../stand-columns';
import { basisNamedIn } from './basis-in-header';

export const AMOUNTS = ['trees_ha', 'basal_area_m2_ha', 'volume_m3_ha'] as const;
export type Amount = (typeof AMOUNTS)[number];
export type Bases = Record<Amount, Basis>;

/** A row of figures, and the hectares that each basis would divide them by. */
export interface Sample {
  readonly row: Row;
  readonly areaHa: number | null;
}

const MOST_SAMPLES = 300;
/** For judging a count where no diameter is given, and a volume where no basal area is. */
const USUAL_A_YEAR = { cm: 0.45, m3Ha: 1.2 };
const FORM_HEIGHT_M = 4.5;
/** What a forest's middle stand can have, and what is usual. Trees are judged by their Reineke index. */
const RANGES: Record<Amount, readonly [least: number, usual: number, most: number]> = {
  trees_ha: [10, 250, 1200],
  basal_area_m2_ha: [2, 16, 60],
  volume_m3_ha: [0.15, 1, 6],
};
/** One basis is far likelier than another where it is this much nearer the usual, in logarithms. */
const MARGIN = 0.5;
/** An arithmetic mean diameter in place of dg, or rounding, explains this much. */
export const BASAL_AREA_TOLERANCE = 0.25;

function plotHaOf(table: StandTable, row: Row): number | undefined {
  const radiusM = table.figure(row, 'plot_radius');
  const size = radiusM ? Math.PI * radiusM ** 2 : table.figure(row, 'plot_area');
  // No plot is as small as a square metre, so that is a figure in hectares.
  return size && (size <= 1 ? size : size / 10_000);
}

export function hectaresOf(table: StandTable, { row, areaHa }: Sample, basis: Basis): number | undefined {
  return basis === 'ha' ? 1 : basis === 'plot' ? plotHaOf(table, row) : (areaHa ?? undefined);
}

const positive = (values: readonly number[]) => values.filter((value) => value > 0 && Number.isFinite(value));

function logSpread(values: readonly number[]): number {
  const logs = values.map(Math.log);
  const mean = meanOf(logs);
  return Math.sqrt(meanOf(logs.map((log) => (log - mean) ** 2)));
}

/** Weighs the header of each amount against its values, in the order in which one can check the next. */
class Judge {
  readonly bases: Bases = { trees_ha: 'ha', basal_area_m2_ha: 'ha', volume_m3_ha: 'ha' };

  constructor(
    private readonly table: StandTable,
    private readonly samples: readonly Sample[],
  ) {}

  private perHa(sample: Sample, name: Amount, basis = this.bases[name]): number {
    return (this.table.figure(sample.row, name) ?? NaN) / (hectaresOf(this.table, sample, basis) ?? NaN);
  }

  /** Each sample's figure on a basis, on the scale of `RANGES`. */
  private scaled(name: Amount, basis: Basis): number[] {
    const values = this.samples.map((sample) => {
      const [value, figure] = [
        this.perHa(sample, name, basis),
        (one: StandColumn) => this.table.figure(sample.row, one),
      ];
      const years = Math.min(figure('age') ?? 70, 100);
      if (name === 'trees_ha') return densityIndexOf(value, figure('dg_cm') || USUAL_A_YEAR.cm * years);
      if (name === 'basal_area_m2_ha') return value;
      const basalArea =
        this.perHa(sample, 'basal_area_m2_ha') || basalAreaOf(this.perHa(sample, 'trees_ha'), figure('dg_cm') ?? NaN);
      return value / (FORM_HEIGHT_M * basalArea || USUAL_A_YEAR.m3Ha * years);
    });
    return positive(values);
  }

  private isPossible(name: Amount, basis: Basis): boolean {
    const typical = median(this.scaled(name, basis));
    return typical > RANGES[name][0] && typical < RANGES[name][2];
  }

  private missOf(name: Amount, basis: Basis): number {
    return Math.abs(Math.log(median(this.scaled(name, basis)) / RANGES[name][1]));
  }

  /** How far trees and diameter are from giving the basal area. NaN unless all three were measured. */
  private disagreement(trees: Basis, basalArea: Basis): number {
    const ratios = this.samples.map(
      (one) =>
        basalAreaOf(this.perHa(one, 'trees_ha', trees), this.table.figure(one.row, 'dg_cm') ?? NaN) /
        this.perHa(one, 'basal_area_m2_ha', basalArea),
    );
    return median(positive(ratios).map((ratio) => Math.abs(Math.log(ratio))));
  }

  private said(name: Amount): Basis | undefined {
    const unit = this.table.options.units?.[name];
    const named = unit === undefined ? undefined : basisNamedIn(unit);
    return unit === undefined ? undefined : named === 'stand' || named === 'plot' ? named : 'ha';
  }

  private named(name: Amount) {
    return basisNamedIn(`${this.table.headerOf(name)} ${this.table.header.units[name] ?? ''}`);
  }

  /** The bases that the values allow. Where trees, diameter and basal area are all given, they must agree. */
  private possible(name: Amount): Basis[] {
    const inRange = (one: Amount) => BASES.filter((basis) => this.isPossible(one, basis));
    if (name === 'volume_m3_ha') return inRange(name);
    const { trees_ha: trees } = this.bases;
    const other = this.said('basal_area_m2_ha') ?? (this.named('basal_area_m2_ha') === 'ha' ? 'ha' : undefined);
    const missOf = (basis: Basis) =>
      name === 'trees_ha'
        ? Math.min(...(other ? [other] : inRange('basal_area_m2_ha')).map((one) => this.disagreement(basis, one)))
        : this.disagreement(trees, basis);
    const agreeing = BASES.filter((basis) => missOf(basis) < BASAL_AREA_TOLERANCE);
    const least = Math.min(...agreeing.map(missOf));
    const best = agreeing.filter((basis) => missOf(basis) <= 2 * least + 0.01);
    const both = best.filter((basis) => this.isPossible(name, basis));
    return both.length > 0 ? both : best.length > 0 ? best : inRange(name);
  }

  /** Whether the figures vary far less once they are divided by the area. */
  private followsArea(name: Amount): boolean {
    const [asIs, perStand] = [this.scaled(name, 'ha'), this.scaled(name, 'stand')];
    return asIs.length >= 4 && logSpread(asIs) > 0.3 && logSpread(perStand) < logSpread(asIs) / 2;
  }

  /** The basis to read by, the others that it may be, and whether that is in doubt. */
  private verdict(name: Amount): { bases: Basis[]; doubt?: 'ask' | 'warn' } {
    const named = this.named(name);
    const isHeaded = named !== undefined && named !== 'perhapsStand';
    if (isHeaded && this.isPossible(name, named)) return { bases: [named] };
    const possible = this.possible(name).sort((a, b) => this.missOf(name, a) - this.missOf(name, b));
    const [likeliest = isHeaded ? named : 'ha'] = possible;
    if (isHeaded)
      return possible.includes(named) || likeliest === named
        ? { bases: [named] }
        : { bases: [likeliest, named], doubt: 'ask' };

    const expected = named ? 'stand' : 'ha';
    if (possible.length <= 1) {
      // Many write "AB (m²)" for m²/ha, but a volume in m³ is seldom meant so.
      const isAgainstHeader = name === 'volume_m3_ha' && named && likeliest === 'ha';
      return isAgainstHeader ? { bases: ['ha', 'stand'], doubt: 'ask' } : { bases: [likeliest] };
    }
    // On stands of about a hectare it makes no odds.
    const isNear = (basis: Basis) =>
      Math.abs(Math.log(median(this.scaled(name, basis)) / median(this.scaled(name, expected)))) < 0.05;
    if (possible.every(isNear) && !this.followsArea(name)) return { bases: [expected] };
    if (likeliest === 'plot') return { bases: possible, doubt: 'ask' };
    if (name === 'volume_m3_ha')
      return likeliest === expected ? { bases: [expected] } : { bases: possible, doubt: 'ask' };
    const isFarLikelier = likeliest === 'stand' && this.missOf(name, 'ha') > this.missOf(name, 'stand') + MARGIN;
    if ((this.followsArea(name) || (isFarLikelier && name === 'trees_ha')) && possible.includes('stand'))
      return { bases: ['stand', 'ha'], doubt: name === 'trees_ha' ? 'warn' : 'ask' };
    const isLikeTrees = this.bases.trees_ha !== 'ha' && likeliest === this.bases.trees_ha;
    if (isLikeTrees) return { bases: [likeliest] };
    return (named && likeliest === 'stand') || !possible.includes('ha')
      ? { bases: possible, doubt: 'ask' }
      : { bases: ['ha'] };
  }

  settle(name: Amount, builtIn: boolean): void {
    const { table } = this;
    const said = this.said(name);
    const rows = this.samples.map(({ row }) => row).filter((row) => table.figure(row, name));
    if (said ?? rows.length === 0) {
      this.bases[name] = said ?? 'ha';
      if (said === 'plot' && !table.has('plot_area') && !table.has('plot_radius'))
        table.faults.push(table.header.missing('plot_area'));
      return;
    }
    // A yield table has its own trees, and the volume is only held against it.
    if (!builtIn && name !== 'volume_m3_ha') return;
    if (
      name === 'volume_m3_ha' &&
      this.named(name) !== 'ha' &&
      !table.options.columns?.[name] &&
      this.possible(name).length === 0
    ) {
      delete table.header.places.volume_m3_ha;
      return;
    }
    const { bases, doubt: found } = this.verdict(name);
    // Where the command only warns, as under our own headers, it goes on with the figures as they stand.
    const doubt = found && (table.headerOf(name) === name || !builtIn) ? 'warn' : found;
    const basis = (this.bases[name] = doubt === 'warn' ? 'ha' : bases[0]);
    if (!builtIn) return;
    const [firstClass, ...later] = table.placesFor('class');
    const added = firstClass === table.header.places[name] ? later : [];
    const place = {
      ...table.evidence(rows, ['area_ha', 'plot_radius', 'plot_area', name, ...added]),
      header: table.headerOf(name) + (added.length > 0 ? ` … ${table.headers[added[added.length - 1]]}` : ''),
      name,
    };
    if (doubt) (doubt === 'ask' ? table.questions : table.notes).push({ code: 'basisInDoubt', bases, ...place });
    else if (basis !== 'ha' || this.named(name) === 'perhapsStand' || (name === 'volume_m3_ha' && !this.named(name)))
      table.notes.push({ code: 'basisTaken', basis, other: basis === 'ha' ? 'stand' : 'ha', ...place });
  }
}

/** Whether trees, basal area and volume are each of a hectare, of the stand or of a plot. */
export function findBases(table: StandTable, samples: readonly Sample[], builtIn: boolean): Bases {
  const step = Math.ceil(samples.length / MOST_SAMPLES);
  const judge = new Judge(
    table,
    samples.filter((_, at) => at % step === 0),
  );
  for (const name of AMOUNTS.filter((one) => table.has(one))) judge.settle(name, builtIn);
  return judge.bases;
}
