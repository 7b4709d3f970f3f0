import { accepted, refused, type Checked } from '../forest/faults';
import { totalAreaHa, wholeIdOf, type Stand } from '../forest/forest';
import { groupBy } from '../forest/group-by';
import { LIMITS } from '../forest/limits';
import { modelOf, usesModels } from './models';
import type { ForestSource } from './source';
import { conesTodayKgHa } from './today';

/** Crops drift, so the level is that of the latest years. */
const LEVEL_YEARS = 15;
/** Fewer years than this understate the swing. */
export const SWING_YEARS = 20;
/** A stand's own records count against this many years of being like the rest. Our assumption. */
const PRIOR_YEARS = 5;

/** One year's harvest of the whole forest, of a block or of a stand. */
export interface ConeRecord {
  readonly year: number;
  readonly of: 'forest' | 'block' | 'stand';
  /** Empty for the forest. */
  readonly name: string;
  readonly amount: number;
  readonly unit: 'kg' | 'kg/ha';
}

/** The first and last year, both included. */
export type YearSpan = readonly [number, number];

export interface RecordedYear {
  readonly year: number;
  readonly areaHa: number;
  readonly recordedKg: number;
  /** What the land recorded that year is expected to bear today, at level 1 and before any thinning. */
  readonly expectedKg: number;
}

export interface Calibration {
  readonly years: readonly RecordedYear[];
  /** The years that the level is the mean of, and how many of them are on record. */
  readonly span: YearSpan;
  readonly spanCount: number;
  readonly coneLevel: number;
  /** The standard error of the level, as a share of it. */
  readonly levelError: number;
  readonly coneSwing: number;
  /** What the records alone give; null for a single year. */
  readonly recordedSwing: number | null;
  /** By stand id, with the built-in model. */
  readonly coneFactors: ReadonlyMap<string, number>;
}

/** The records that a project keeps, with the values that were accepted from them. */
export interface AcceptedRecords {
  readonly records: readonly ConeRecord[];
  readonly span: YearSpan;
  readonly coneLevel: number;
  /** Null where the records were too short to change it. */
  readonly coneSwing: number | null;
}

const sum = (values: readonly number[]) => values.reduce((total, value) => total + value, 0);
const ratioOf = ({ recordedKg, expectedKg }: RecordedYear) => recordedKg / expectedKg;
const rounded = (value: number, most: number) => Math.min(most, Number(value.toPrecision(6)));

/** Each record in kg, beside what its land is expected to bear. Records of land that is not planned are dropped. */
function measured(source: ForestSource, records: readonly ConeRecord[]) {
  const withOwn = new Set(records.filter(({ of }) => of === 'stand').map(({ name }) => name));
  // A factor that these records are about to set is left out, so that calibrating twice gives the same.
  const factorOf = (stand: Stand) =>
    !modelOf(source, stand) || withOwn.has(stand.id) || withOwn.has(wholeIdOf(stand)) ? 1 : (stand.coneFactor ?? 1);
  // A crop in kg/ha is of the land that bears cones, which that of another species does not.
  const bearing = source.stands.filter((stand) => !stand.otherSpecies || conesTodayKgHa(source, stand) > 0);
  const land = bearing.map((stand) => ({
    ...stand,
    expectedKg: stand.areaHa * factorOf(stand) * conesTodayKgHa(source, stand),
  }));
  const totalsBy = (keyOf: (stand: Stand) => string) =>
    new Map(
      [...groupBy(land, keyOf)].map(([name, stands]) => [
        name,
        {
          areaHa: totalAreaHa(stands),
          expectedKg: sum(stands.map(({ expectedKg }) => expectedKg)),
          block: stands[0].block,
        },
      ]),
    );
  const places = {
    forest: totalsBy(() => ''),
    block: totalsBy(({ block }) => block),
    stand: new Map([...totalsBy(wholeIdOf), ...totalsBy(({ id }) => id)]),
  };
  return records.flatMap((record) => {
    const place = places[record.of].get(record.name);
    return place
      ? [{ ...record, ...place, recordedKg: record.amount * (record.unit === 'kg' ? 1 : place.areaHa) }]
      : [];
  });
}

type Measured = ReturnType<typeof measured>[number];

/** Land that is in two of a year's records counts once, in the wider. */
function yearOf(records: readonly Measured[]): RecordedYear {
  const blocks = new Set(records.filter(({ of }) => of === 'block').map(({ name }) => name));
  const whole = records.filter(({ of }) => of === 'forest');
  const counted = whole.length > 0 ? whole : records.filter(({ of, block }) => of === 'block' || !blocks.has(block));
  const total = (key: keyof RecordedYear) => sum(counted.map((record) => record[key]));
  return {
    year: records[0].year,
    areaHa: total('areaHa'),
    recordedKg: total('recordedKg'),
    expectedKg: total('expectedKg'),
  };
}

/** Each stand's crop against what it would have borne at the forest's level of the same years, shrunk towards 1. */
function standFactors(records: readonly Measured[], years: readonly RecordedYear[]): Map<string, number> {
  const levels = new Map(years.map((one) => [one.year, ratioOf(one)]));
  const ofStands = records.filter(({ of, year }) => of === 'stand' && levels.has(year));
  return new Map(
    [...groupBy(ofStands, ({ name }) => name)].flatMap(([id, own]) => {
      const usualKg = sum(own.map(({ year, expectedKg }) => expectedKg * (levels.get(year) ?? 0)));
      const relative = sum(own.map(({ recordedKg }) => recordedKg)) / usualKg;
      const factor = (own.length * relative + PRIOR_YEARS) / (own.length + PRIOR_YEARS);
      return usualKg > 0 ? [[id, rounded(factor, LIMITS.coneFactor)] as const] : [];
    }),
  );
}

/** `presentSwing` is kept where the records are too short to lower it. */
export function calibrate(
  source: ForestSource,
  records: readonly ConeRecord[],
  presentSwing: number,
  chosen?: YearSpan,
): Checked<Calibration> {
  const onLand = measured(source, records);
  const years = [...groupBy(onLand, ({ year }) => year).values()]
    .map(yearOf)
    .filter(({ expectedKg }) => expectedKg > 0)
    .sort((a, b) => a.year - b.year);
  if (years.length === 0) return refused([{ code: 'noCropExpected' }]);
  const span = chosen ?? ([years.slice(-LEVEL_YEARS)[0].year, years[years.length - 1].year] as const);
  const inSpan = years.filter(({ year }) => year >= span[0] && year <= span[1]).map(ratioOf);
  if (!inSpan.some((ratio) => ratio > 0)) return refused([{ code: 'noCropRecorded', first: span[0], last: span[1] }]);
  const level = sum(inSpan) / inSpan.length;
  if (level > LIMITS.coneFactor) return refused([{ code: 'recordsFarAboveModel', times: level }]);

  const ratios = years.map(ratioOf);
  const mean = sum(ratios) / ratios.length;
  const variance = sum(ratios.map((ratio) => (ratio - mean) ** 2)) / (ratios.length - 1);
  const recordedSwing = ratios.length > 1 ? rounded(Math.sqrt(variance) / mean, LIMITS.coneSwing) : null;
  const coneSwing = Math.max(recordedSwing ?? 0, ratios.length < SWING_YEARS ? presentSwing : 0);
  return accepted({
    ...{ years, span, coneSwing, recordedSwing },
    spanCount: inSpan.length,
    coneLevel: rounded(level, LIMITS.coneFactor),
    levelError: coneSwing / Math.sqrt(inSpan.length),
    coneFactors: usesModels(source) ? standFactors(onLand, years) : new Map<string, number>(),
  });
}
