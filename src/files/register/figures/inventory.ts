import { isFault } from '../../../forest/faults';
import type { Stand } from '../../../forest/forest';
import { meanOf, median } from '../../../forest/median';
import { basalAreaOf, diameterFrom, quadraticMeanCm, treesFrom } from '../../../forest/mensuration';
import { sumOf } from '../../../plan/outlook';
import type { Row } from '../../table/data-rows';
import { rangeFault } from '../../table/numbers';
import { BASAL_AREA, DENSITY, DIAMETER, HEIGHT, VOLUME_PER_HA } from '../../table/quantities';
import type { Entry } from '../land/entries';
import type { StandTable } from '../stand-columns';
import { BASAL_AREA_TOLERANCE, findBases, hectaresOf, type Amount, type Bases, type Sample } from './bases';

export type Inventory = Pick<Stand, 'treesHa' | 'dgCm' | 'heightM' | 'volumeM3Ha' | 'coneFactor'>;

/** A typical diameter above this is in millimetres. */
const UNLIKELY_DG_CM = 120;
const QUANTITIES = {
  trees_ha: DENSITY,
  basal_area_m2_ha: BASAL_AREA,
  volume_m3_ha: VOLUME_PER_HA,
  dg_cm: DIAMETER,
  dominant_height_m: HEIGHT,
};
type Measure = keyof typeof QUANTITIES;

const tenths = (value: number) => Math.max(0.1, Math.round(10 * value) / 10);
const tidy = (value: number) => Number(value.toPrecision(6));

/** Only the built-in model uses diameters, so only for it is their unit called into question. */
export function settleDiameterUnit(table: StandTable, builtIn: boolean): void {
  const { header, options, notes } = table;
  if (!builtIn || options.units?.dg_cm || header.unitSizes.dg_cm !== 1) return;
  const diameters = table.rows.flatMap((row) => table.figure(row, 'dg_cm') ?? []).filter((figure) => figure > 0);
  if (!(median(diameters) > UNLIKELY_DG_CM)) return;
  header.unitSizes.dg_cm = DIAMETER.units.mm;
  notes.push({ code: 'diametersTakenAsMm', ...table.atColumn('dg_cm') });
}

/** Reads density, diameter and height, as the mean of a stand's plots. Any two of density, diameter and basal area give the third. */
export class InventoryReader {
  private readonly bases: Bases;
  private readonly disagreeing: string[] = [];
  private derived = 0;

  constructor(
    private readonly table: StandTable,
    samples: readonly Sample[],
    builtIn: boolean,
  ) {
    const counter = table.header.passedOver.trees_ha;
    if (counter !== undefined && !table.has('trees_ha'))
      table.notes.push({ code: 'counterIgnored', file: table.grid.file, header: counter });
    this.bases = findBases(table, samples, builtIn);
  }

  /** A figure that no stand could have is set aside with a note, so that one odd stand does not hold up the forest. */
  private measure(sample: Sample, stand: string | null, name: Measure): number | null {
    const [{ table }, { row }] = [this, sample];
    const value = table.valueOf(row, name);
    if (value === null || value === 0) return value;
    const divisor = name in this.bases ? (hectaresOf(table, sample, this.bases[name as Amount]) ?? NaN) : 1;
    if (!isFault(value) && !rangeFault(value / divisor, QUANTITIES[name]))
      return divisor === 1 ? value : name === 'trees_ha' ? tenths(value / divisor) : tidy(value / divisor);
    if (stand === null || sample.areaHa === null) return null;
    const needed = name === 'trees_ha' || name === 'dg_cm';
    if (isFault(value) && needed) table.fail(row, name, value);
    else table.notes.push({ code: 'figureIgnored', ...table.at(row.number, name), stand, text: table.text(row, name) });
    return null;
  }

  /** An empty plot counts in the mean of an amount. For a whole stand, 0 is what GIS files write where nothing was measured. */
  private meanOver(samples: readonly Sample[], stand: string | null, name: Measure): number | null {
    const values = samples.map((sample) => this.measure(sample, stand, name));
    if (values.length === 1) return values[0] || null;
    if (name === 'dg_cm') {
      const counts = samples.map((sample, at) => (values[at] ? (this.measure(sample, null, 'trees_ha') ?? 1) : 0));
      const dgCm = quadraticMeanCm(counts.map((count, at) => ({ count, cm: values[at] ?? 0 })));
      return dgCm > 0 ? tenths(dgCm) : null;
    }
    return (
      tidy(meanOf(values.filter((value) => value !== null).filter((value) => value > 0 || name in this.bases))) || null
    );
  }

  /** `stand` is null for land that is left out, whose cells are taken as far as they can be read. */
  read(rows: readonly Row[], stand: string | null, areaHa: number | null): Inventory {
    const samples = rows.map((row) => ({ row, areaHa }));
    const mean = (name: Measure) => this.meanOver(samples, stand, name);
    let [treesHa, dgCm] = [mean('trees_ha'), mean('dg_cm')];
    const basalArea = mean('basal_area_m2_ha');
    if (basalArea !== null && treesHa !== null && dgCm !== null) {
      const off = Math.abs(basalAreaOf(treesHa, dgCm) / basalArea - 1) > BASAL_AREA_TOLERANCE;
      if (off && stand !== null) this.disagreeing.push(stand);
    } else if (basalArea !== null && (treesHa ?? dgCm) !== null) {
      dgCm ??= Math.min(DIAMETER.max, tenths(diameterFrom(basalArea, treesHa ?? 0)));
      treesHa ??= Math.min(DENSITY.max, tenths(treesFrom(basalArea, dgCm)));
      if (stand !== null) this.derived++;
    }
    const [heightM, volumeM3Ha] = [mean('dominant_height_m'), mean('volume_m3_ha')];
    const factor =
      stand === null ? this.table.peekNumber(rows[0], 'cone_factor') : this.table.number(rows[0], 'cone_factor');
    return { treesHa, dgCm, heightM, volumeM3Ha, coneFactor: isFault(factor) ? null : factor };
  }

  /** What the file says that a piece of land holds, in all its species or in a part's own. Null where it does not say. */
  statedM3({ rows, samples, share }: Entry, areaHa: number | null): number | null {
    const { table, bases } = this;
    if (!table.has('volume_m3_ha') || areaHa === null) return null;
    const perHa = (share ? samples : rows).flatMap((row) => {
      const hectares =
        hectaresOf(table, { row, areaHa: areaHa / (share ?? 1) }, bases.volume_m3_ha) ??
        hectaresOf(table, { row: samples[0], areaHa }, 'plot');
      return (table.figure(row, 'volume_m3_ha') ?? NaN) / (hectares ?? NaN) || [];
    });
    return perHa.length > 0 ? (areaHa * sumOf(perHa, (volume) => volume)) / samples.length : null;
  }

  addNotes(): void {
    const { table, derived, disagreeing } = this;
    const place = table.atColumn('basal_area_m2_ha');
    if (derived > 0) table.notes.push({ code: 'inventoryDerived', ...place, count: derived });
    if (disagreeing.length > 0) table.notes.push({ code: 'basalAreaDisagrees', ...place, stands: disagreeing });
  }
}
