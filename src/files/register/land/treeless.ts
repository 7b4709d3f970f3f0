import type { LeftOutLand } from '../../../forest/forest';
import { textOf } from '../../grid/grid';
import type { Row } from '../../table/data-rows';
import { hasNoValue } from '../../table/numbers';
import { hasAgeColumn } from '../figures/ages';
import { hasNoWoodedArea } from '../figures/areas';
import type { StandColumn, StandTable } from '../stand-columns';
import { landUseOf } from './land-use';
import type { Located } from './locate';

export type Reason = Pick<LeftOutLand, 'reason' | 'detail'>;

/** Under this age, a count of 0 only says that no tree is thick enough to be counted yet. */
const COUNTED_FROM_AGE = 20;

/** Tells the land that has no crop of trees, and asks about that which may have none. */
export class TreelessLand {
  private readonly inDoubt: Located[] = [];
  /** The rows that the question of bare ground covers, whether or not it has been answered. */
  readonly covered = new Set<Row>();
  private readonly woodedUses: ReadonlySet<string>;
  private readonly countsTrees: boolean;

  constructor(
    private readonly table: StandTable,
    private readonly builtIn: boolean,
  ) {
    this.woodedUses = new Set(table.rows.filter((row) => this.hasAge(row)).map((row) => table.text(row, 'land_use')));
    this.countsTrees = table.rows.some((row) => this.isStocked(row));
  }

  private says(row: Row, ...names: StandColumn[]): string[] {
    return names.map((name) => this.table.text(row, name)).filter((text) => !hasNoValue(text) && !landUseOf(text));
  }

  private hasAge(row: Row): boolean {
    const hasHeight =
      this.builtIn && !hasAgeColumn(this.table) && (this.table.figure(row, 'dominant_height_m') ?? 0) > 0;
    return hasHeight || this.says(row, 'age', 'planting_year', 'age_class').length > 0;
  }

  private isStocked(row: Row): boolean {
    return (['trees_ha', 'basal_area_m2_ha', 'dg_cm'] as const).some((name) => (this.table.figure(row, name) ?? 0) > 0);
  }

  /** For land that could not be planned as it is. Without a word on why, its figures may only have been forgotten. */
  private withoutCrop({ row, species, speciesName }: Located): Reason | undefined {
    const { table } = this;
    const use = table.text(row, 'land_use');
    if (species === 'stonePine' && !landUseOf(use)) return undefined;
    const worded = [use, speciesName, ...(this.hasAge(row) ? [] : row.cells.map(textOf))].filter(landUseOf);
    const detail = worded.find((text) => landUseOf(text) === 'notForest') ?? worded.at(0);
    if (detail !== undefined) return { reason: landUseOf(detail) ?? 'bareGround', detail };
    if (this.hasAge(row)) return undefined;
    if (use !== '' && !this.woodedUses.has(use) && !/pin[aehou]/i.test(use))
      return { reason: 'notForest', detail: use };
    const dashed = (name: StandColumn) => /^[-–—]+$/.test(table.text(row, name));
    return dashed('age') && dashed('site') ? { reason: 'bareGround', detail: '' } : undefined;
  }

  /** For land that could be planned: a GIS also writes 0 for what was not measured. */
  private perhapsBare(located: Located): Reason | undefined {
    const [{ table }, { row, speciesName }] = [this, located];
    const detail = [table.text(row, 'land_use'), speciesName].find(landUseOf) ?? '';
    const age = table.figure(row, 'age') ?? 0;
    const counted = this.countsTrees && (age === 0 || age >= COUNTED_FROM_AGE);
    const zero = (['trees_ha', 'basal_area_m2_ha'] as const).some((name) => table.figure(row, name) === 0);
    if (detail === '' && !(zero && counted)) return undefined;
    this.covered.add(row);
    if (table.options.zeroTrees === 'bare') return { reason: landUseOf(detail) ?? 'bareGround', detail };
    if (table.options.zeroTrees === undefined) this.inDoubt.push(located);
    return undefined;
  }

  reasonFor(located: Located): Reason | undefined {
    const { row, areas, species, speciesName } = located;
    if (areas.every((area) => hasNoWoodedArea(this.table, area.row))) return { reason: 'bareGround', detail: '' };
    if (this.isStocked(row)) return undefined;
    const hasSite =
      (!this.table.has('site') && this.table.options.defaultSite !== undefined) ||
      this.says(row, 'site', 'dominant_height_m').some((text) => text !== '0');
    const namesNoTree = this.builtIn && species === 'unknown' && landUseOf(speciesName) !== undefined;
    const unplannable = !this.hasAge(row) || !hasSite || namesNoTree;
    return (unplannable ? this.withoutCrop(located) : undefined) ?? this.perhapsBare(located);
  }

  addNotes(): void {
    const { table, inDoubt } = this;
    const evidence = table.evidence(
      inDoubt.map(({ row }) => row),
      ['land_use', 'age', 'trees_ha', 'basal_area_m2_ha'],
    );
    if (inDoubt.length > 0) table.notes.push({ code: 'zeroTrees', ...evidence, stands: inDoubt.map(({ id }) => id) });
  }
}
