import { polygonHa } from '../../../forest/check-areas';
import { isFault, type Fault } from '../../../forest/faults';
import type { Parcel } from '../../../forest/forest';
import { meanOf } from '../../../forest/median';
import { modelOfSpecies, STONE_PINE_MODEL } from '../../../growth/models';
import { textOf } from '../../grid/grid';
import { hasNoValue } from '../../table/numbers';
import { askAboutLookalikes } from '../../table/unused';
import type { Entry, Purpose } from '../land/entries';
import { parsePeriods, parseYesNo, type StandColumn, type StandTable } from '../stand-columns';
import { AgeReader, hasAgeColumn } from './ages';
import { askAboutAreaParts } from './area-parts';
import { AreaReader, type Hectares } from './areas';
import { basisNamedIn } from './basis-in-header';
import { askAboutClassColumns } from './class-columns';
import { InventoryReader, type Inventory } from './inventory';
import { SiteReader } from './sites';

const MOST_JOINED = 20;
const OF_DENSITY = ['trees_ha', 'dg_cm', 'basal_area_m2_ha'] as const;
const OF_CUTS = /\b(cort|cut|fell|harvest|extra|remov|clara|thin|desbast|posib|possib|aprovech|ripresa)/;

/** A piece of land as its rows give it. A figure is null where it is missing or faulty. */
export interface Figures {
  readonly parcel: Parcel;
  /** With what is not wooded. */
  readonly wholeHa: number | null;
  /** The file's own volume for it, in all its species. */
  readonly statedM3: number | null;
  readonly isSound: boolean;
}

/** Reads the figures of each entry. Those of land that is left out are taken as far as they go, and are never a fault. */
export class FigureReader {
  readonly ages: AgeReader;
  private readonly sites: SiteReader;
  private readonly inventory: InventoryReader;
  private readonly hectares: ReadonlyMap<Entry, Hectares | Fault>;
  private readonly extraPlaces: readonly number[];

  constructor(
    private readonly table: StandTable,
    private readonly purpose: Purpose,
    private readonly areas: AreaReader,
    private readonly entries: readonly Entry[],
  ) {
    [this.ages, this.sites] = [new AgeReader(table, purpose.startYear), new SiteReader(table, purpose)];
    this.hectares = new Map(entries.map((entry) => [entry, areas.read(entry.areas)]));
    const planned = entries.some(({ leftOut }) => !leftOut) ? entries.filter(({ leftOut }) => !leftOut) : entries;
    const samples = planned.flatMap((entry) => entry.samples.map((row) => ({ row, areaHa: this.measuredHa(entry) })));
    this.inventory = new InventoryReader(table, samples, purpose.builtIn);
    this.extraPlaces = table.otherPlaces();
  }

  get extraColumns(): string[] {
    return this.extraPlaces.map((place) => this.table.headers[place] || `column_${place + 1}`);
  }

  private areaOf(entry: Entry, key: keyof Hectares = 'areaHa'): number | null {
    const hectares = this.hectares.get(entry);
    return !hectares || isFault(hectares) ? null : hectares[key];
  }

  /** The land that its figures were measured on, which for a species' part is the whole stand. */
  private measuredHa(entry: Entry): number | null {
    const areaHa = this.areaOf(entry);
    return areaHa && areaHa / (entry.share ?? 1);
  }

  /** The user's own cells. Of a stand that has several plots or classes, a figure that we read is theirs together. */
  private extraOf({ row, rows, samples, share }: Entry, { heightM, volumeM3Ha }: Inventory): string[] {
    const { table } = this;
    if (samples.length === 1 && !row.figures?.trees_ha && !share)
      return this.extraPlaces.map((place) => textOf(row.cells[place]));
    const {
      dominant_height_m: height,
      volume_m3_ha: volume,
      basal_area_m2_ha: basalArea,
      species,
    } = table.header.places;
    return this.extraPlaces.map((place) => {
      if (place === height || (place === volume && basisNamedIn(table.headers[place]) === 'ha'))
        return String((place === height ? heightM : volumeM3Ha) ?? '');
      if (share && place === basalArea) return samples.length === 1 ? String(row.figures?.basal_area_m2_ha ?? '') : '';
      const texts = [
        ...new Set((place === species ? [row] : share ? samples : rows).map(({ cells }) => textOf(cells[place]))),
      ].filter(Boolean);
      return texts.length > 1 && (place === basalArea || place === volume)
        ? ''
        : texts.slice(0, MOST_JOINED).join(' | ');
    });
  }

  /** Objects are written out here, since spreading them would double the time of a large file. */
  read(entry: Entry, block: string): Figures {
    const { table, ages, sites, purpose } = this;
    const { id, row, samples, otherSpecies, leftOut } = entry;
    const faultsBefore = table.faults.length;
    const sound = <Value>(value: Value | Fault, name: StandColumn, at = row): Value | null => {
      if (!isFault(value)) return value;
      if (!leftOut) table.faults.push({ ...table.at(at.number, name), ...value });
      return null;
    };
    sound(this.hectares.get(entry), 'area_ha');
    const areaHa = this.areaOf(entry);
    const aged = samples.filter((one) => !hasNoValue(table.text(one, ages.columnOf(one))));
    const read = aged.flatMap((one) => sound(ages.read(one, !leftOut), ages.columnOf(one), one) ?? []);
    const inventory = this.inventory.read(samples, leftOut ? null : id, this.measuredHa(entry));
    const { heights } = (leftOut ? undefined : modelOfSpecies(purpose, entry)) ?? STONE_PINE_MODEL;
    const { treesHa, dgCm, volumeM3Ha, coneFactor } = inventory;
    const statedAge = read.length > 0 ? Math.round(meanOf(read)) : null;
    const heightM = purpose.builtIn && aged.length === 0 && !leftOut ? inventory.heightM : null;
    const givesAge = hasAgeColumn(table) ? ages.columnOf(row) : 'dominant_height_m';
    if (aged.length === 0 && heightM === null)
      sound(table.peekNumber(row, givesAge) ?? { code: 'emptyCell' }, givesAge);
    const site = sound(
      sites.read(samples, id, statedAge, inventory.heightM, heights),
      table.has('site') ? 'site' : 'dominant_height_m',
    );
    const age = heightM === null ? statedAge : sites.ageFrom(row, site, heightM, heights);
    sound(parseYesNo(table.text(row, 'harvestable')), 'harvestable');
    const parcel: Parcel = {
      id,
      areaHa,
      age,
      site: site === null || (leftOut && /^[-–—?.]+$/.test(site)) ? '' : site,
      curve: table.text(row, 'curve'),
      regenCurve: table.text(row, 'regen_curve'),
      harvestable: entry.harvestable,
      treesHa,
      dgCm,
      locks: {
        silviculture: table.text(row, 'lock_silviculture') || null,
        cutIn: sound(parsePeriods(table.text(row, 'cut_in')), 'cut_in') ?? [],
        noCutIn: sound(parsePeriods(table.text(row, 'no_cut_in')), 'no_cut_in') ?? [],
      },
      extra: this.extraOf(entry, inventory),
      block,
      otherSpecies,
      heightM: inventory.heightM,
      volumeM3Ha,
      coneFactor,
    };
    const whole = table.text(row, 'part_of');
    const partOf = entry.partOf ?? (whole && id.startsWith(`${whole}/`) ? whole : undefined);
    if (partOf !== undefined) Object.assign(parcel, { partOf });
    if (heightM !== null) Object.assign(parcel, { ageEstimated: true });
    const [wholeHa, statedM3] = [this.areaOf(entry, 'wholeHa'), this.inventory.statedM3(entry, areaHa)];
    return { parcel, wholeHa, statedM3, isSound: table.faults.length === faultsBefore };
  }

  addNotes(): void {
    const planned = this.entries.filter(({ leftOut }) => !leftOut);
    this.areas.addNotes();
    this.sites.addNotes();
    this.ages.addNotes(planned.map(({ row }) => row));
    this.inventory.addNotes();
    askAboutAreaParts(
      this.table,
      planned.flatMap(({ areas: [{ row }] }) => {
        const areaHa = this.table.figure(row, 'area_ha') ?? polygonHa(this.table.grid.shapes?.[row.number - 1] ?? []);
        return areaHa > 0 ? [{ row, areaHa }] : [];
      }),
    );
    if (!this.purpose.builtIn) return;
    // Any two of these give the third.
    const isComplete = OF_DENSITY.filter((name) => this.table.has(name)).length > 1;
    const isAccountedFor = isComplete || this.table.placesFor('class').length > 0 || askAboutClassColumns(this.table);
    askAboutLookalikes(this.table, OF_CUTS, isAccountedFor ? OF_DENSITY : []);
  }
}
