import { isFault, type Fault } from '../../../forest/faults';
import { median } from '../../../forest/median';
import { areaHaOf } from '../../../forest/shape';
import type { Row } from '../../table/data-rows';
import { APOSTROPHE_NUMBER, hasNoValue, rangeFault } from '../../table/numbers';
import { AREA, type StandColumn, type StandTable } from '../stand-columns';

/** Where half the stands are larger than this, their areas are hardly in hectares. */
const UNLIKELY_HA = 2000;
const HA_PER_M2 = 1e-4;
const AREA_COLUMNS = ['area_ha', 'wooded_area_ha'] as const;

/** Reads each stand's area: its wooded part where that is given, and else its whole area or its polygon's. */
export class AreaReader {
  private measured = 0;
  private wooded = 0;
  private readonly apostropheInDoubt: boolean;
  private readonly merged = new Set<number>();

  constructor(private readonly table: StandTable) {
    const { options, header, grid, rows } = table;
    // An area column that the user has chosen, or that has our own name, is the one to plan.
    const settled = options.columns?.area_ha !== undefined || table.headerOf('area_ha') === 'area_ha';
    if (settled && !options.columns?.wooded_area_ha && table.has('area_ha')) delete header.places.wooded_area_ha;

    const name = table.has('area_ha') ? 'area_ha' : 'wooded_area_ha';
    const figures = rows.flatMap((row) => table.figure(row, name) ?? []);
    const tooLarge = median(figures) > UNLIKELY_HA;
    const withApostrophe = rows.filter((row) => APOSTROPHE_NUMBER.test(table.text(row, name))).length;
    const marked = withApostrophe > (tooLarge ? 0 : rows.length / 2) && header.unitSizes[name] === 1;
    this.apostropheInDoubt = marked && !options.decimal && table.decimal !== "'";
    if (tooLarge && !options.units?.area_ha && !this.apostropheInDoubt) this.queryUnit(name, figures);
    if (options.units?.area_ha && table.has('area_ha')) header.unitSizes.wooded_area_ha = header.unitSizes.area_ha;

    for (const { top, bottom, left } of grid.merges ?? []) {
      const spanned =
        left === header.places[name] ? rows.filter(({ number }) => number > top && number <= bottom + 1) : [];
      const ids = new Set(spanned.map((row) => table.text(row, 'stand')).filter(Boolean));
      if (ids.size > 1) for (const { number } of spanned) this.merged.add(number);
    }
  }

  private queryUnit(name: StandColumn, figures: readonly number[]): void {
    const { table } = this;
    if (table.header.unitSizes[name] !== 1) return;
    if (figures.some((figure) => figure > AREA.max)) {
      for (const column of AREA_COLUMNS) table.header.unitSizes[column] = HA_PER_M2;
      table.notes.push({ code: 'areasTakenAsM2', ...table.atColumn(name) });
    } else {
      const statedHa = figures.reduce((sum, figure) => sum + figure, 0);
      table.notes.push({ code: 'areasMayBeM2', ...table.atColumn(name), statedHa });
    }
  }

  columnOf(row: Row): StandColumn {
    const { table } = this;
    const wooded = !hasNoValue(table.text(row, 'wooded_area_ha')) && table.figure(row, 'wooded_area_ha') !== 0;
    return wooded || (!table.has('area_ha') && table.has('wooded_area_ha')) ? 'wooded_area_ha' : 'area_ha';
  }

  read(row: Row): number | Fault {
    const { table } = this;
    const name = this.columnOf(row);
    const text = table.text(row, name);
    const [, whole, decimals] = (this.apostropheInDoubt && APOSTROPHE_NUMBER.exec(text)) || [];
    if (decimals)
      return {
        code: 'ambiguousNumber',
        text,
        asDecimal: Number(`${whole}.${decimals}`),
        asThousands: Number(`${whole}${decimals}`),
      };
    if (this.merged.has(row.number)) return { code: 'sharedArea' };
    const stated = table.peekNumber(row, name);
    if (name === 'wooded_area_ha' && !isFault(stated)) this.wooded++;
    if (stated !== null || !table.grid.shapes) return stated ?? { code: 'emptyCell' };

    const shape = table.grid.shapes[row.number - 1];
    const measuredHa = shape ? Number(areaHaOf(shape).toFixed(4)) : 0;
    if (!(measuredHa > 0)) return { code: 'noPolygon' };
    this.measured++;
    return rangeFault(measuredHa, AREA) ?? measuredHa;
  }

  addNotes(): void {
    const { table } = this;
    if (this.measured > 0) table.notes.push({ code: 'areasMeasured', file: table.grid.file, count: this.measured });
    if (this.wooded > 0 && table.has('area_ha'))
      table.notes.push({ code: 'woodedAreaTaken', ...table.atColumn('wooded_area_ha') });
  }
}
