import { isFault } from '../../../forest/faults';
import type { Stand } from '../../../forest/forest';
import { median } from '../../../forest/median';
import { basalAreaOf, densityIndexOf, diameterFrom, treesFrom } from '../../../forest/mensuration';
import { plain, type Quantity } from '../../table/columns';
import type { Row } from '../../table/data-rows';
import { rangeFault } from '../../table/numbers';
import {
  BASAL_AREA,
  DENSITY,
  DIAMETER,
  HEIGHT,
  VOLUME_PER_HA,
  type StandColumn,
  type StandTable,
} from '../stand-columns';

export type Inventory = Pick<Stand, 'treesHa' | 'dgCm' | 'heightM' | 'volumeM3Ha' | 'coneFactor'>;

/** Reineke indexes: stone pine thins itself from about 500, and no forest of it is typically past the upper one. */
const USUAL_INDEX = { least: 10, most: 1200 };
/** A typical diameter above this is in millimetres. */
const UNLIKELY_DG_CM = 120;
/** For judging a count where no diameter is given. */
const USUAL_CM_PER_YEAR = 0.45;
/** An arithmetic mean diameter in place of dg, or rounding, explains this much. */
const BASAL_AREA_TOLERANCE = 0.25;

const tenths = (value: number) => Math.max(0.1, Math.round(10 * value) / 10);

function logSpread(values: readonly number[]): number {
  const logs = values.map(Math.log);
  const mean = logs.reduce((sum, log) => sum + log, 0) / logs.length;
  return Math.sqrt(logs.reduce((sum, log) => sum + (log - mean) ** 2, 0) / logs.length);
}

/** Whether a count whose header does not say "per hectare" makes more sense for the whole stand. */
function judgeCounts(table: StandTable): 'perStand' | 'perhaps' | 'perHectare' {
  const samples = table.rows.flatMap((row) => {
    const [count = 0, areaHa = 0, age = 0, basalArea = 0] = (
      ['trees_ha', 'area_ha', 'age', 'basal_area_m2_ha'] as const
    ).map((name) => table.figure(row, name));
    const measuredCm = table.figure(row, 'dg_cm') ?? 0;
    const dgCm = measuredCm || USUAL_CM_PER_YEAR * Math.min(age, 100);
    const excess = measuredCm > 0 && basalArea > 0 ? count / treesFrom(basalArea, measuredCm) : NaN;
    return count > 0 && areaHa > 0 && dgCm > 0 ? [{ index: densityIndexOf(count, dgCm), areaHa, excess }] : [];
  });
  const checked = samples.filter(({ excess }) => excess > 0);
  const missOf = (ratios: number[]) => median(ratios.map((ratio) => Math.abs(Math.log(ratio))));
  const [missAsIs, missPerStand] = [
    missOf(checked.map(({ excess }) => excess)),
    missOf(checked.map((one) => one.excess / one.areaHa)),
  ];
  if (Math.min(missAsIs, missPerStand) < BASAL_AREA_TOLERANCE)
    return missPerStand < missAsIs / 2 ? 'perStand' : 'perHectare';

  const [asIs, perStand] = [samples.map(({ index }) => index), samples.map(({ index, areaHa }) => index / areaHa)];
  if (!(median(perStand) > USUAL_INDEX.least && median(perStand) < USUAL_INDEX.most)) return 'perHectare';
  if (median(asIs) > USUAL_INDEX.most) return 'perStand';
  const followsArea = samples.length >= 4 && logSpread(asIs) > 0.3 && logSpread(perStand) < logSpread(asIs) / 2;
  return followsArea ? 'perhaps' : 'perHectare';
}

/** Reads density, diameter and height. Any two of density, diameter and basal area give the third. */
export class InventoryReader {
  private readonly perStand: boolean;
  private readonly disagreeing: string[] = [];
  private derived = 0;

  /** Only the built-in model uses these figures, so only for it is their unit called into question. */
  constructor(
    private readonly table: StandTable,
    builtIn: boolean,
  ) {
    const { header, options, notes } = table;
    const counter = header.passedOver.trees_ha;
    if (counter !== undefined && !table.has('trees_ha'))
      notes.push({ code: 'counterIgnored', file: table.grid.file, header: counter });

    const diameters = table.rows.flatMap((row) => table.figure(row, 'dg_cm') ?? []).filter((figure) => figure > 0);
    if (builtIn && !options.units?.dg_cm && header.unitSizes.dg_cm === 1 && median(diameters) > UNLIKELY_DG_CM) {
      header.unitSizes.dg_cm = DIAMETER.units.mm;
      notes.push({ code: 'diametersTakenAsMm', ...table.atColumn('dg_cm') });
    }

    const [said, words] = [options.units?.trees_ha, plain(table.headerOf('trees_ha'))];
    const open = builtIn && said === undefined && table.has('trees_ha') && !/ha1?$|hect/.test(words);
    const verdict = !open ? 'perHectare' : words.includes('total') ? 'perStand' : judgeCounts(table);
    this.perStand = said === 'stand' || verdict === 'perStand';
    if (verdict !== 'perHectare')
      notes.push({ code: this.perStand ? 'countsPerStand' : 'countsMayBePerStand', ...table.atColumn('trees_ha') });
  }

  /** A figure that no stand could have is set aside with a note, so that one odd stand does not hold up the forest. */
  private measure(row: Row, stand: string | null, name: StandColumn, quantity: Quantity, divisor = 1): number | null {
    const { table } = this;
    const value = table.parse(table.header.cellOf(row.cells, name), name);
    // GIS files write 0 where nothing was measured.
    if (value === null || value === 0) return null;
    if (!isFault(value) && !rangeFault(value / divisor, quantity))
      return divisor === 1 ? value : tenths(value / divisor);
    if (stand === null) return null;
    const needed = name === 'trees_ha' || name === 'dg_cm';
    if (isFault(value) && needed) table.fail(row, name, value);
    else table.notes.push({ code: 'figureIgnored', ...table.at(row.number, name), stand, text: table.text(row, name) });
    return null;
  }

  /** `stand` is null for land that is left out, whose cells are taken as far as they can be read. */
  read(row: Row, stand: string | null, areaHa: number | null): Inventory {
    const unknowable = this.perStand && areaHa === null;
    let treesHa = unknowable ? null : this.measure(row, stand, 'trees_ha', DENSITY, this.perStand ? (areaHa ?? 1) : 1);
    let dgCm = this.measure(row, stand, 'dg_cm', DIAMETER);
    const basalArea = this.measure(row, stand, 'basal_area_m2_ha', BASAL_AREA);
    if (basalArea !== null && treesHa !== null && dgCm !== null) {
      const off = Math.abs(basalAreaOf(treesHa, dgCm) / basalArea - 1) > BASAL_AREA_TOLERANCE;
      if (off && stand !== null) this.disagreeing.push(stand);
    } else if (basalArea !== null && (treesHa ?? dgCm) !== null) {
      dgCm ??= Math.min(DIAMETER.max, tenths(diameterFrom(basalArea, treesHa ?? 0)));
      treesHa ??= Math.min(DENSITY.max, tenths(treesFrom(basalArea, dgCm)));
      if (stand !== null) this.derived++;
    }
    const heightM = this.measure(row, stand, 'dominant_height_m', HEIGHT);
    const volumeM3Ha = this.measure(row, stand, 'volume_m3_ha', VOLUME_PER_HA);
    const factor = stand === null ? this.table.peekNumber(row, 'cone_factor') : this.table.number(row, 'cone_factor');
    return { treesHa, dgCm, heightM, volumeM3Ha, coneFactor: isFault(factor) ? null : factor };
  }

  addNotes(): void {
    const { table, derived, disagreeing } = this;
    const place = table.atColumn('basal_area_m2_ha');
    if (derived > 0) table.notes.push({ code: 'inventoryDerived', ...place, count: derived });
    if (disagreeing.length > 0) table.notes.push({ code: 'basalAreaDisagrees', ...place, stands: disagreeing });
  }
}
