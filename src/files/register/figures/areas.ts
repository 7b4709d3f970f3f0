import { polygonHa } from '../../../forest/check-areas';
import { isFault, type Fault } from '../../../forest/faults';
import { median } from '../../../forest/median';
import { sumOf } from '../../../plan/outlook';
import { plain } from '../../table/columns';
import type { Row } from '../../table/data-rows';
import { APOSTROPHE_NUMBER, rangeFault } from '../../table/numbers';
import { AREA } from '../../table/quantities';
import type { Area } from '../rows/pieces';
import type { StandColumn, StandTable } from '../stand-columns';
import { partReader } from './area-parts';

/** Where half the stands are larger than this, their areas are hardly in hectares. */
const UNLIKELY_HA = 2000;
const HA_PER_M2 = 1e-4;
const AREA_COLUMNS = ['area_ha', 'wooded_area_ha'] as const;
/** A wooded area may pass the whole by this share through rounding, and is then cut to it. */
const ROUNDING = 0.03;
const IN_ARES = /^(\d+)\s*(?:ha\.?|[-:])\s*(\d\d?)\s*(?:a\.?|[-:])\s*(\d\d?)\s*(?:ca\.?)?$/i;

const rounded = (ha: number) => Number(ha.toPrecision(12));

/** Whether the register says that none of a row's land is wooded. */
export function hasNoWoodedArea(table: StandTable, row: Row): boolean {
  if (table.has('wooded_area_ha')) return table.figure(row, 'wooded_area_ha') === 0;
  const wholeHa = table.options.uses && table.figure(row, 'area_ha');
  return wholeHa !== undefined && wholeHa > 0 && rounded(deductedHa(table, row, wholeHa)) >= wholeHa;
}

const deductedHa = (table: StandTable, row: Row, wholeHa: number) =>
  sumOf(table.placesFor('deduct'), (place) => partReader(table, place)(row, wholeHa));

/** Hectares, ares and centiares, in three columns side by side or in one cell, become one figure. */
export function joinAres(table: StandTable): void {
  const { places } = table.header;
  const isChosen = table.options.columns?.ares !== undefined;
  const areWhole = () => table.rows.every((row) => Number.isInteger(table.figure(row, 'area_ha') ?? 0));
  if (!isChosen && (places.ares !== (places.area_ha ?? NaN) + 1 || !areWhole())) delete places.ares;
  if (!isChosen && places.centiares !== (places.ares ?? NaN) + 1) delete places.centiares;
  const partsOf = (row: Row) => {
    if (!table.has('ares')) return IN_ARES.exec(table.text(row, 'area_ha'))?.slice(1).map(Number);
    const parts = [places.area_ha, places.ares, places.centiares].map((at) =>
      at === undefined ? undefined : table.numberAt(row, at),
    );
    return parts.some((part) => part !== undefined) ? parts : undefined;
  };
  const joined = table.rows.map((row) => {
    const [ha = 0, ares = 0, centiares = 0] = partsOf(row) ?? [NaN];
    return Number.isNaN(ha) ? row : { ...row, figures: { area_ha: rounded(ha + ares / 100 + centiares / 10_000) } };
  });
  if (joined.every((row, at) => row === table.rows[at])) return;
  table.rows = joined;
  table.notes.push({ code: 'areasWithAres', ...table.atColumn('area_ha') });
}

/** The hectares of some land: all of them, and those that are planned. */
export interface Hectares {
  readonly wholeHa: number;
  readonly areaHa: number;
}

/** Reads each stand's area: its wooded part where that is given, and else its whole area or its polygon's. */
export class AreaReader {
  /** By row number, since the parts of a stand each read its row. */
  private readonly measured = new Set<number>();
  private readonly wooded = new Set<number>();
  private readonly apostropheInDoubt: boolean;
  private readonly merged = new Set<number>();
  private readonly overWhole = new Set<Row>();

  constructor(private readonly table: StandTable) {
    const { options, header, grid, rows } = table;
    // An area column that the user has chosen, or that has our own name, is the one to plan.
    const settled = options.columns?.area_ha !== undefined || table.headerOf('area_ha') === 'area_ha';
    if (settled && !options.columns?.wooded_area_ha && table.has('area_ha')) delete header.places.wooded_area_ha;
    for (const place of table.placesFor('deduct')) table.used.add(place);

    const name = table.has('area_ha') ? 'area_ha' : 'wooded_area_ha';
    const figures = rows.flatMap((row) => table.figure(row, name) ?? []);
    const tooLarge = median(figures) > UNLIKELY_HA;
    const withApostrophe = rows.filter((row) => APOSTROPHE_NUMBER.test(table.text(row, name))).length;
    const marked = withApostrophe > (tooLarge ? 0 : rows.length / 2) && header.unitSizes[name] === 1;
    this.apostropheInDoubt = marked && !options.decimal && table.decimal !== "'";
    if (tooLarge && !options.units?.area_ha && !this.apostropheInDoubt) this.queryUnit(name, figures);
    if (
      table.has('area_ha') &&
      !options.units?.wooded_area_ha &&
      !this.woodedShare &&
      (options.units?.area_ha ?? !header.units.wooded_area_ha)
    )
      header.unitSizes.wooded_area_ha = header.unitSizes.area_ha;

    for (const { top, bottom, left } of grid.merges ?? []) {
      const spanned =
        left === header.places[name] ? rows.filter(({ number }) => number > top && number <= bottom + 1) : [];
      const ids = new Set(spanned.map((row) => table.text(row, 'stand')).filter(Boolean));
      if (ids.size > 1) for (const { number } of spanned) this.merged.add(number);
    }
  }

  /** What the wooded figure is out of, where it is a share of the whole. */
  private get woodedShare(): number | undefined {
    return { '%': 100, fraction: 1 }[plain(this.table.header.units.wooded_area_ha ?? '')];
  }

  private queryUnit(name: StandColumn, figures: readonly number[]): void {
    const { table } = this;
    if (table.header.unitSizes[name] !== 1) return;
    if (figures.some((figure) => figure > AREA.max)) {
      for (const column of AREA_COLUMNS.filter((one) => one === name || !this.woodedShare))
        table.header.unitSizes[column] = HA_PER_M2;
      table.notes.push({ code: 'areasTakenAsM2', ...table.atColumn(name) });
    } else {
      const statedHa = sumOf(figures, (figure) => figure);
      table.notes.push({
        code: 'areasMayBeM2',
        ...table.evidence(table.rows, [name]),
        ...table.atColumn(name),
        statedHa,
      });
    }
  }

  private stated(row: Row, name: StandColumn): number | Fault | null {
    const { table } = this;
    const text = table.text(row, name);
    const [, whole, decimals] = (this.apostropheInDoubt && APOSTROPHE_NUMBER.exec(text)) || [];
    const value: number | Fault | null = decimals
      ? {
          code: 'ambiguousNumber',
          text,
          asDecimal: Number(`${whole}.${decimals}`),
          asThousands: Number(`${whole}${decimals}`),
        }
      : table.peekNumber(row, name);
    return isFault(value) ? { ...value, ...table.at(row.number, name) } : value;
  }

  private measure(row: Row): number | Fault {
    const { table } = this;
    const place = table.at(
      row.number,
      table.has('area_ha') || !table.has('wooded_area_ha') ? 'area_ha' : 'wooded_area_ha',
    );
    if (!table.grid.shapes) return { code: 'emptyCell', ...place };
    const shape = table.grid.shapes[row.number - 1];
    const measuredHa = shape ? Number(polygonHa(shape).toFixed(4)) : 0;
    const fault: Fault | undefined = measuredHa > 0 ? rangeFault(measuredHa, AREA) : { code: 'noPolygon' };
    return fault ? { ...fault, ...place } : measuredHa;
  }

  private readOne({ row, share }: Area): Hectares | Fault {
    const { table, woodedShare } = this;
    if (share === 1 && this.merged.has(row.number))
      return { code: 'sharedArea', ...table.at(row.number, table.has('area_ha') ? 'area_ha' : 'wooded_area_ha') };
    const stated = this.stated(row, 'area_ha');
    const wooded = table.figure(row, 'wooded_area_ha') === 0 ? null : this.stated(row, 'wooded_area_ha');
    if (isFault(wooded)) return wooded;
    if (wooded !== null) this.wooded.add(row.number);
    if (wooded !== null && !woodedShare && typeof stated !== 'number') return { wholeHa: wooded, areaHa: wooded };
    const wholeHa = stated ?? this.measure(row);
    if (isFault(wholeHa)) return wholeHa;
    if (stated === null) this.measured.add(row.number);
    const areaHa =
      wooded === null
        ? wholeHa - deductedHa(table, row, wholeHa)
        : woodedShare
          ? (wholeHa * wooded) / woodedShare
          : wooded;
    if (areaHa > (1 + ROUNDING) * wholeHa + 0.05) this.overWhole.add(row);
    return { wholeHa, areaHa: areaHa > 0 ? Math.min(wholeHa, areaHa) : wholeHa };
  }

  /** A fault comes with its place. */
  read(areas: readonly Area[]): Hectares | Fault {
    const each = areas.map((area) => this.readOne(area));
    const fault = each.find(isFault);
    if (fault) return fault;
    const total = (key: keyof Hectares) => sumOf(each as Hectares[], (one, at) => one[key] * areas[at].share);
    const [wholeHa, areaHa] = [total('wholeHa'), total('areaHa')];
    if (areaHa === 0)
      return { code: 'notAbove', value: 0, limit: 0, ...this.table.at(areas[0].ground.number, 'area_ha') };
    return areaHa === (each[0] as Hectares).wholeHa
      ? { wholeHa, areaHa }
      : { wholeHa: rounded(wholeHa), areaHa: rounded(areaHa) };
  }

  addNotes(): void {
    const [{ table }, overWhole] = [this, [...this.overWhole]];
    if (this.measured.size > 0)
      table.notes.push({ code: 'areasMeasured', file: table.grid.file, count: this.measured.size });
    if (this.wooded.size === 0 || !table.has('area_ha')) return;
    const header = table.nameOf(table.header.places.wooded_area_ha ?? 0);
    const most = table.rows.reduce(
      (largest, row) => Math.max(largest, table.numberAt(row, table.header.places.wooded_area_ha ?? 0) ?? 0),
      0,
    );
    const isOpen = !table.options.units?.wooded_area_ha && !this.woodedShare;
    const usualHa = median(table.rows.flatMap((row) => table.figure(row, 'area_ha') ?? []));
    if (overWhole.length > 0)
      table.questions.push({
        code: 'woodedOverWhole',
        header,
        asPercent: isOpen && most <= 100,
        ...table.evidence(overWhole, AREA_COLUMNS),
      });
    else if (isOpen && !table.header.units.wooded_area_ha && most <= 1 && usualHa > 3)
      table.questions.push({ code: 'woodedMayBeShare', header, ...table.evidence(table.rows, AREA_COLUMNS) });
    else table.notes.push({ code: 'woodedAreaTaken', ...table.atColumn('wooded_area_ha') });
  }
}
