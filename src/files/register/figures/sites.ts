import { isFault, type Fault } from '../../../forest/faults';
import { groupBy } from '../../../forest/group-by';
import { meanOf, median } from '../../../forest/median';
import { dominantHeightM, siteIndexFromHeight } from '../../../growth/equations';
import { STONE_PINE_HEIGHTS, type HeightCurve } from '../../../growth/heights';
import { ESTABLISHED_AGE, LAST_AGE } from '../../../growth/simulate';
import { SITE_INDEX_M, siteIndexOf } from '../../../growth/site-index';
import type { Row } from '../../table/data-rows';
import { withoutFootnote } from '../../table/numbers';
import { HEIGHT } from '../../table/quantities';
import type { Purpose } from '../land/entries';
import type { StandTable } from '../stand-columns';

/** No stone pine is this tall, so a column that typically says so holds something else than site indexes. */
const NO_SITE_INDEX_M = 40;
const OUR_BASE_AGE = STONE_PINE_HEIGHTS.baseAge;
const USUAL_BASE_AGES = [OUR_BASE_AGE, 80, 50];
/** Site indexes agree with the stands' heights to within the first share, and disagree from the second. */
const HEIGHT_MISS = { agrees: 0.04, disagrees: 0.15 };

const written = (siteIndexM: number) => siteIndexM.toFixed(1).replace(/(?<=\d\d)\.0$/, '');
const metresIn = (text: string) => Number(text.replace(',', '.').replace(/\s*m$/i, ''));

/** The age in "SI50" or "Índice de sitio (m a 50 años)", but not a year, a height, or the end of a range. */
function baseAgeIn(header: string): number | undefined {
  const ages = [...header.matchAll(/(?<![\d–-]|[.,]\d*)\d{2,3}(?![\d–-]|\s*m\b)/g)].map(([text]) => Number(text));
  return ages.find((age) => age >= 20 && age <= 150 && age % 5 === 0);
}

/** Reads each stand's site. With the built-in growth model, a dominant height may stand in for it or for the age. */
export class SiteReader {
  private readonly counts = { fromHeight: 0, agesFromHeight: 0, defaulted: 0 };
  private readonly lacking: Row[] = [];
  private readonly typicalM: number;
  /** That which the header or the user gives. Without one, each species' indexes are of its own model's. */
  private readonly statedBaseAge: number | undefined;
  private readonly ofOtherModels = new Set<number>();
  private readonly metresPerUnit: number;
  private readonly defaultSite: string | undefined;

  constructor(
    private readonly table: StandTable,
    private readonly purpose: Purpose,
  ) {
    const header = table.headerOf('site');
    this.statedBaseAge = table.options.siteBaseAge ?? baseAgeIn(header);
    this.metresPerUnit = /\b(ft|feet)\b/i.test(table.options.units?.site ?? header) ? HEIGHT.units.ft : 1;
    this.defaultSite = table.options.defaultSite ?? (table.has('site') ? undefined : purpose.onlyCurve);
    const figures = table.rows.map((row) => this.statedM(row)).filter((value) => value > 0);
    this.typicalM = purpose.builtIn ? median(figures) : NaN;
  }

  private get baseAge(): number {
    return this.statedBaseAge ?? OUR_BASE_AGE;
  }

  private textOf(row: Row): string {
    const text = this.table.text(row, 'site');
    return this.purpose.builtIn ? withoutFootnote(text) : text;
  }

  private statedM(row: Row): number {
    return this.metresPerUnit * metresIn(this.textOf(row));
  }

  /** Figures up to 5 number classes, whatever the header says. */
  private isConverted({ baseAge } = STONE_PINE_HEIGHTS): boolean {
    return ((this.statedBaseAge ?? baseAge) !== baseAge || this.metresPerUnit !== 1) && this.typicalM > 5;
  }

  private stated(row: Row, stand: string, heights: HeightCurve): string | Fault {
    const [text, statedM] = [this.textOf(row), this.statedM(row)];
    if (this.typicalM > NO_SITE_INDEX_M && statedM > NO_SITE_INDEX_M && this.table.rows.length > 1)
      return { code: 'siteIndexOutOfRange', stand, siteIndexM: statedM };
    if (this.isConverted(heights) && statedM > 0)
      return written(heights.siteIndexFromHeight(this.statedBaseAge ?? heights.baseAge, statedM));
    // Alone, 9 would be taken for a class. Among site indexes it is a poor site.
    return this.typicalM >= SITE_INDEX_M.min && /^[6-9]$/.test(text) ? `${text} m` : text;
  }

  /** Of a stand's plots, the mean of their indexes or else their commonest class. Null where it is being asked for. */
  read(
    rows: readonly Row[],
    stand: string,
    age: number | null,
    heightM: number | null,
    heights: HeightCurve,
  ): string | Fault | null {
    if (heights !== STONE_PINE_HEIGHTS) for (const { number } of rows) this.ofOtherModels.add(number);
    const sites = rows.filter((row) => this.textOf(row) !== '').map((row) => this.stated(row, stand, heights));
    const alike = sites.length > 1 ? [...groupBy(sites, (site) => site).values()] : [sites];
    const metres = alike.length > 1 ? sites.map((site) => (isFault(site) ? NaN : metresIn(site))) : [];
    if (this.typicalM > 5 && meanOf(metres) > 0) return written(meanOf(metres));
    if (sites.length > 0) return alike.reduce((most, some) => (some.length > most.length ? some : most))[0];
    const hasHeight = this.purpose.builtIn && heightM !== null;
    if (hasHeight && age !== null) {
      this.counts.fromHeight++;
      return written(heights.siteIndexFromHeight(age, heightM));
    }
    if (this.defaultSite !== undefined) this.counts.defaulted++;
    return this.defaultSite ?? (hasHeight ? null : { code: 'emptyCell' });
  }

  /** For a stand with a height and no age. Null while its site is being asked for. */
  ageFrom(row: Row, site: string | null, heightM: number, { ageFromHeight }: HeightCurve): number | null {
    if (site === null) this.lacking.push(row);
    const siteIndexM = site === null ? undefined : siteIndexOf({ id: '', site }, this.purpose.siteClasses);
    if (siteIndexM === undefined) return null;
    this.counts.agesFromHeight++;
    // A class that has no index yet is asked about for itself.
    return isFault(siteIndexM) ? ESTABLISHED_AGE : Math.round(Math.min(LAST_AGE, ageFromHeight(siteIndexM, heightM)));
  }

  /** The stands' own heights tell which age the indexes are of. */
  private askAboutBaseAge(): void {
    const { table, baseAge } = this;
    if (table.options.siteBaseAge ?? !(this.typicalM > 5)) return;
    const rows = table.has('dominant_height_m')
      ? table.rows.filter(
          (row) =>
            !this.ofOtherModels.has(row.number) &&
            (table.figure(row, 'age') ?? 0) >= ESTABLISHED_AGE &&
            table.figure(row, 'dominant_height_m') &&
            this.statedM(row) > 0,
        )
      : [];
    const missAt = (base: number) => {
      const misses = rows.map((row) => {
        const expectedM = dominantHeightM(table.figure(row, 'age') ?? 0, siteIndexFromHeight(base, this.statedM(row)));
        return Math.abs(Math.log((table.figure(row, 'dominant_height_m') ?? 0) / expectedM));
      });
      return median(misses);
    };
    const fitting =
      rows.length > 1 && missAt(baseAge) > HEIGHT_MISS.disagrees
        ? USUAL_BASE_AGES.find((base) => missAt(base) < HEIGHT_MISS.agrees)
        : undefined;
    const isPastModel =
      this.isConverted() && baseAge !== OUR_BASE_AGE && siteIndexFromHeight(baseAge, this.typicalM) > SITE_INDEX_M.max;
    const place = {
      ...table.evidence(rows.length > 0 ? rows : table.rows, ['age', 'site', 'dominant_height_m']),
      ...table.atColumn('site'),
    };
    if (fitting ?? isPastModel)
      table.doubt({ code: 'baseAgeInDoubt', ages: [fitting ?? OUR_BASE_AGE, baseAge], ...place }, 'site');
  }

  addNotes(): void {
    const { table, counts, lacking, baseAge } = this;
    const [{ file }, site] = [table.grid, table.options.defaultSite];
    this.askAboutBaseAge();
    if (lacking.length > 0)
      table.faults.push({
        code: 'siteNeeded',
        count: lacking.length,
        ...table.evidence(lacking, ['dominant_height_m']),
      });
    if (this.isConverted() && baseAge !== OUR_BASE_AGE)
      table.notes.push({ code: 'sitesConverted', ...table.atColumn('site'), baseAge });
    if (counts.fromHeight > 0) table.notes.push({ code: 'sitesFromHeight', file, count: counts.fromHeight });
    if (site !== undefined && counts.defaulted > 0)
      table.notes.push({ code: 'sitesDefaulted', file, site, count: counts.defaulted });
    if (counts.agesFromHeight > 0) table.notes.push({ code: 'agesFromHeight', file, count: counts.agesFromHeight });
  }
}
