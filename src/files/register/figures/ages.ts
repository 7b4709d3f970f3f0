import { grownForward } from '../../../forest/aging';
import { isFault, type Fault } from '../../../forest/faults';
import type { Stand } from '../../../forest/forest';
import type { Row } from '../../table/data-rows';
import { hasNoValue, rangeFault } from '../../table/numbers';
import { YEARS, type StandColumn, type StandTable } from '../stand-columns';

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

/** Reads ages however a register gives them: in years, as a range, as a class, or as the year of planting. */
export class AgeReader {
  private readonly rounded: Row[] = [];
  private readonly ranges: { text: string; age: number }[] = [];
  private years = 0;
  private grown = 0;

  constructor(
    private readonly table: StandTable,
    private readonly startYear: number,
  ) {}

  columnOf(row: Row): StandColumn {
    const present = (['age', 'planting_year', 'age_class'] as const).filter((name) => this.table.has(name));
    return present.find((name) => !hasNoValue(this.table.text(row, name))) ?? present.at(0) ?? 'age';
  }

  private written(row: Row, name: StandColumn): { value: number; exact: boolean } | Fault {
    const { table } = this;
    const text = table.text(row, name);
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

  /** The stand in the plan's first year, if that is asked for. An age that was counted from a year is of that time already. */
  broughtUpToDate(row: Row, stand: Stand): Stand {
    const measured = this.table.options.growForward ? this.table.figure(row, 'inventory_year') : undefined;
    if (measured === undefined || measured < FIRST_YEAR || measured >= this.startYear) return stand;
    const years = this.startYear - Math.floor(measured);
    const written = this.written(row, this.columnOf(row));
    const age = !isFault(written) && written.value >= FIRST_YEAR ? Math.max(0, stand.age - years) : stand.age;
    this.grown++;
    return grownForward({ ...stand, age }, age === 0 && stand.age > 0 ? stand.age : years);
  }

  addNotes(): void {
    const { table, rounded, ranges, years, startYear } = this;
    const { file } = table.grid;
    if (rounded.length > 0)
      table.notes.push({ code: 'agesRounded', ...table.at(rounded[0].number, 'age'), count: rounded.length });
    if (ranges.length > 0) table.notes.push({ code: 'agesFromRanges', file, count: ranges.length, ...ranges[0] });
    if (years > 0) table.notes.push({ code: 'agesFromYears', file, count: years, startYear });
    const measured = table.rows
      .flatMap((row) => table.figure(row, 'inventory_year') ?? [])
      .filter((year) => year >= FIRST_YEAR);
    const [first, last] = [Math.min(...measured), Math.max(...measured)];
    if (this.grown > 0) table.notes.push({ code: 'grownForward', file, count: this.grown, startYear });
    else if (first < startYear - OLD_INVENTORY_YEARS)
      table.notes.push({ code: 'oldInventory', ...table.atColumn('inventory_year'), first, last });
  }
}
