import { grownForward } from '../../../forest/aging';
import { isFault, type Fault } from '../../../forest/faults';
import type { Stand } from '../../../forest/forest';
import { median } from '../../../forest/median';
import { spaced } from '../../../forest/words';
import { yearNamedIn } from '../../table/columns';
import type { Row } from '../../table/data-rows';
import { hasNoValue, rangeFault, withoutFootnote } from '../../table/numbers';
import { YEARS } from '../../table/quantities';
import { wordsIn } from '../../table/table';
import { strangePlaces } from '../../table/unused';
import { surveyYearOf } from '../rows/surveys';
import { isOfSurvey, type StandColumn, type StandTable } from '../stand-columns';

/** No planned stand is this old, so a figure from here on is a year. */
const FIRST_YEAR = 1500;
/** In a column of age classes, a figure up to this numbers the class, and a higher one is an age. */
const LAST_CLASS = 12;
const OLD_INVENTORY_YEARS = 5;

const ROMAN = ['I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX', 'X', 'XI', 'XII'];
const UNIT = String.raw`\s*(?:años|anos|years|yrs?|a)?`;
const RANGE = new RegExp(String.raw`(?:^|[\s([])(\d+)\s*(?:[-–—]|a|to|y|e)\s*(\d+)${UNIT}[)\]]?$`, 'i');
const UNDER = new RegExp(String.raw`^(?:<=?|≤|menos de|under)\s*(\d+)${UNIT}$`, 'i');
const ABOUT = new RegExp(
  String.raw`^(?:>=?|≥|~|≈|±|m[aá]s de|mais de|over|ca?\.?|a?ap+rox\.?|unos|about|cerca de)\s*(\d+)${UNIT}$|^(\d+)\s*(?:\+|\?|a?ap+rox\.?)${UNIT}$`,
  'i',
);
const DATE = /^(\d{4})-\d\d-\d\d|^\d\d?[/.-]\d\d?[/.-](\d{4})$|^(\d{4})\/\d\d(?:\d\d)?$/;

function fromWords(text: string): number | undefined {
  const range = RANGE.exec(text);
  if (range) {
    const [from, to] = [Number(range[1]), Number(range[2])];
    // "1985-86" is a planting season.
    return from >= FIRST_YEAR && to < 100 ? from : from < to ? (from + to) / 2 : undefined;
  }
  const [under, about] = [UNDER.exec(text), ABOUT.exec(text)];
  return under ? Number(under[1]) / 2 : about ? Number(about.slice(1).find(Boolean)) : undefined;
}

const AGE_COLUMNS = ['age', 'planting_year', 'age_class'] as const;
/** Where half the stands are older than this, their ages are hardly in years. */
const UNLIKELY_YEARS = 300;
const AGE_WORD = /\b(age|edad|edat|idade|eta|alter|yas|anos|years)\b/;
const OF_TODAY = /\b(a[ct]+u[ae]l\w*|aktuell\w*|current|present|now|today|hoy|hoje|oggi|corregida|updated|nueva|new)\b/;
const OF_SOMETHING_ELSE =
  /\b(cort|cut|fell|harvest|turno|rotat|revolu|umtrieb|madur|matur|explo|min|max|super|dominant|top|old|viej|clas|rang|regener|final|fin\b|end|objetiv|target|previst|futur|base|refer|clara|thin|desde|since|hasta|until|para)/;

export const hasAgeColumn = (table: StandTable): boolean => AGE_COLUMNS.some((name) => table.has(name));

/** Reads ages however a register gives them: in years, as a range, as a class, or as the year of planting. */
export class AgeReader {
  private readonly rounded: Row[] = [];
  private readonly ranges: { text: string; age: number }[] = [];
  private years = 0;
  private grown = 0;
  private readonly yearInHeader: number;
  private readonly present: readonly StandColumn[];

  constructor(
    private readonly table: StandTable,
    private readonly startYear: number,
  ) {
    this.present = AGE_COLUMNS.filter((name) => table.has(name));
    const titles = table.skipped.filter(({ reason }) => reason === 'title').map(wordsIn);
    const ofSurvey = titles.find((title) => isOfSurvey(spaced(title)) && yearNamedIn(title) > 0) ?? '';
    this.yearInHeader = yearNamedIn(table.headerOf('age')) || yearNamedIn(ofSurvey);
  }

  columnOf(row: Row): StandColumn {
    const { present } = this;
    if (present.length === 1) return present[0];
    return present.find((name) => !hasNoValue(this.table.text(row, name))) ?? present.at(0) ?? 'age';
  }

  private written(row: Row, name: StandColumn): { value: number; exact: boolean } | Fault {
    const { table } = this;
    const text = withoutFootnote(table.text(row, name));
    if (name === 'age' && table.header.unitSizes.age === 1 && /^\d+$/.test(text))
      return { value: Number(text), exact: true };
    const date = DATE.exec(text);
    // Excel makes a date of the range 10-20, so a date is believed only where one is expected.
    if (date && name === 'planting_year') return { value: Number(date.slice(1).find(Boolean)), exact: true };
    const fromRange = fromWords(text);
    if (fromRange !== undefined) return { value: fromRange, exact: false };

    const figure = table.parse(table.header.cellOf(row.cells, name), name) ?? { code: 'emptyCell' };
    const numbered = name === 'age_class' && !isFault(figure) && figure <= LAST_CLASS ? figure : 0;
    const ageClass = ROMAN.indexOf(text.toUpperCase().replace(/^CLAS+E?\s*/, '')) + 1 || numbered;
    if (ageClass <= 0) return isFault(figure) ? figure : { value: figure, exact: true };
    const width = table.options.ageClassYears;
    return width ? { value: (ageClass - 0.5) * width, exact: false } : { code: 'ageClassWidthNeeded', text };
  }

  /** `counted` is false for land that is left out, on which the notes need not speak. */
  read(row: Row, counted: boolean): number | Fault {
    const { startYear } = this;
    const name = this.columnOf(row);
    const written = this.written(row, name);
    if (isFault(written)) return written;
    const { value, exact } = written;
    const isYear = value >= FIRST_YEAR && Number.isFinite(value);
    if (name === 'planting_year' && !isYear) return { code: 'below', value, limit: FIRST_YEAR };
    if (isYear && value > startYear) return { code: 'futureYear', year: value, startYear };
    const age = isYear ? startYear - value : value;
    const fault = rangeFault(age, YEARS);
    if (fault || !counted) return fault ?? Math.round(age);
    if (isYear) this.years++;
    else if (!exact) this.ranges.push({ text: this.table.text(row, name), age: Math.round(age) });
    else if (!Number.isInteger(age)) this.rounded.push(row);
    return Math.round(age);
  }

  /** From its own column, a header such as "Edad (2004)", or a title. NaN where neither says. */
  private measuredIn(row: Row): number {
    return surveyYearOf(this.table, row) || this.yearInHeader;
  }

  /** A second age that is called today's, or is the greater, may be the one to plan by. */
  private askAboutOtherAges(rows: readonly Row[]): void {
    const { table } = this;
    for (const place of table.has('age') && !table.options.columns?.age ? strangePlaces(table) : []) {
      const words = spaced(table.headers[place].replace(/(?<=\p{L})(?=\d)/gu, ' '));
      if (!AGE_WORD.test(words) || OF_SOMETHING_ELSE.test(words)) continue;
      const gainOf = (row: Row) => (table.numberAt(row, place) ?? NaN) - (table.figure(row, 'age') ?? NaN);
      const differing = rows.filter((row) => Math.abs(gainOf(row)) >= 1 && gainOf(row) < UNLIKELY_YEARS);
      const isLater =
        2 * differing.filter((row) => gainOf(row) > 0).length > rows.length &&
        !(yearNamedIn(words) > this.startYear + 1);
      if (differing.length === 0 || !(isLater || OF_TODAY.test(words))) continue;
      const question = {
        code: 'columnMayBe',
        header: table.nameOf(place),
        name: 'age',
        instead: table.headerOf('age'),
      } as const;
      table.doubt({ ...question, ...table.evidence(differing, ['age', place]) }, 'age');
    }
  }

  private askAboutMonths(): void {
    const { table } = this;
    if (table.options.units?.age ?? table.header.unitSizes.age !== 1) return;
    const typical = median(table.rows.flatMap((row) => table.figure(row, 'age') ?? []));
    if (typical > UNLIKELY_YEARS && typical < FIRST_YEAR)
      table.doubt(
        { code: 'agesMayBeMonths', typical, ...table.evidence(table.rows, ['age']), ...table.atColumn('age') },
        'age',
      );
  }

  /** The stand in the plan's first year, if that is asked for. An age that was counted from a year is of that time already. */
  broughtUpToDate(row: Row, stand: Stand): Stand {
    const measured = this.table.options.growForward ? this.measuredIn(row) : NaN;
    if (!(measured < this.startYear)) return stand;
    const years = this.startYear - measured;
    const written = this.written(row, this.columnOf(row));
    const age = !isFault(written) && written.value >= FIRST_YEAR ? Math.max(0, stand.age - years) : stand.age;
    this.grown++;
    return grownForward({ ...stand, age }, age === 0 && stand.age > 0 ? stand.age : years);
  }

  addNotes(planned: readonly Row[]): void {
    this.askAboutOtherAges(planned);
    this.askAboutMonths();
    const { table, rounded, ranges, years, startYear } = this;
    const { file } = table.grid;
    if (rounded.length > 0)
      table.notes.push({ code: 'agesRounded', ...table.at(rounded[0].number, 'age'), count: rounded.length });
    if (ranges.length > 0) table.notes.push({ code: 'agesFromRanges', file, count: ranges.length, ...ranges[0] });
    if (years > 0) table.notes.push({ code: 'agesFromYears', file, count: years, startYear });
    const measured = planned.map((row) => this.measuredIn(row)).filter(Boolean);
    const [first, last] = [Math.min(...measured), Math.max(...measured)];
    if (this.grown > 0) table.notes.push({ code: 'grownForward', file, count: this.grown, startYear });
    else if (first < startYear - OLD_INVENTORY_YEARS)
      table.notes.push({
        code: 'oldInventory',
        ...table.atColumn(table.has('inventory_year') ? 'inventory_year' : 'age'),
        first,
        last,
      });
  }
}
