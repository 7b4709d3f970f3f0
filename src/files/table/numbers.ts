import type { DecimalMark } from '../../forest/answers';
import type { Fault } from '../../forest/faults';
import type { Cell } from '../grid/grid';
import { unitSize, type Quantity } from './columns';

const NO_VALUE = /^([-–—?.]+|n\/?[ad]|n\.[ad]\.?|s\/?d|s\.d\.?|null|none|nan)?$/i;
const NUMBER_AND_UNIT = /^(€?)\s*([+-]?\s*[\d.,](?:[\d.,'’\s]*\d)?\.?(?:e[+-]?\d+)?)\s*(.*)$/i;
const WHOLE_NUMBER = /^\d+$/;
/** 12'5 or 12'500, with whichever key was used for the apostrophe. */
export const APOSTROPHE_NUMBER = /^(\d+)['’´`](\d+)\s*(\p{L}.*)?$/u;
const FORMS = {
  '.': /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:[,'’\s]\d{3})+)(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i,
  ',': /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:[.'’\s]\d{3})+)(?:,\d*)?|,\d+)(?:e[+-]?\d+)?$/i,
};

const FOOTNOTE_MARKS = /(?<=\d)(?:\s*(?:\((?:\d|[a-f]|\*+)\)|\[(?:\d\d?|[a-f])\]|[*†‡]|⁽?[⁰¹²³⁴-⁹][⁾)]?))+$/;

/** "8,5" for "8,5 (1)", "8,5*" or "8,5¹". */
export const withoutFootnote = (text: string): string => (/\d$/.test(text) ? text : text.replace(FOOTNOTE_MARKS, ''));

/** An empty cell, or one of the ways people write that they have no figure. */
export function hasNoValue(text: string): boolean {
  return NO_VALUE.test(text);
}

function valueWith(digits: string, mark: keyof typeof FORMS): number | undefined {
  if (!FORMS[mark].test(digits)) return undefined;
  return Number(mark === '.' ? digits.replace(/[,'’\s]/g, '') : digits.replace(/[.'’\s]/g, '').replace(',', '.'));
}

/** What a cell comes to under each decimal mark, and the unit written with it. */
function readings(text: string) {
  const [, currency = '', digits = '', unit = ''] =
    NUMBER_AND_UNIT.exec(withoutFootnote(text).replace(/^'/, '').replace('−', '-')) ?? [];
  const signed = digits.replace(/^([+-])\s+/, '$1');
  return { '.': valueWith(signed, '.'), ',': valueWith(signed, ','), unit: currency + unit };
}

/** The mark that these cells can only have been written with: null if none says, `mixed` if they disagree. */
export function detectDecimalMark(texts: Iterable<string>): keyof typeof FORMS | 'mixed' | null {
  let found: keyof typeof FORMS | null = null;
  for (const text of texts) {
    if (!text.includes(',') && (found === '.' ? text.indexOf('.') === text.lastIndexOf('.') : !text.includes('.')))
      continue;
    const { '.': point, ',': comma } = readings(text);
    if ((point === undefined) === (comma === undefined)) continue;
    const mark = point === undefined ? ',' : '.';
    if (found && found !== mark) return 'mixed';
    found = mark;
  }
  return found;
}

export interface NumberStyle {
  /** Null when nothing settles it; then only numbers that read one way are accepted. */
  readonly decimal: DecimalMark | null;
  /** The size of the unit that the header gives, for cells that give none. */
  readonly unitSize: number;
}

function parseText(text: string, quantity: Quantity, style: NumberStyle): number | Fault {
  if (WHOLE_NUMBER.test(text) || (style.decimal === '.' && /^\d+\.\d+$/.test(text)))
    return Number(text) * style.unitSize;
  const [, whole, decimals = '', after = ''] = APOSTROPHE_NUMBER.exec(text) ?? [];
  if (whole && (style.decimal === "'" || decimals.length !== 3))
    return parseText(`${whole}.${decimals} ${after}`.trim(), quantity, { ...style, decimal: '.' });
  const { '.': point, ',': comma, unit } = readings(text);
  const either = point ?? comma;
  if (either === undefined) return { code: 'notNumber', text };
  const size = unit === '' ? style.unitSize : unitSize(quantity, unit);
  if (size === undefined) {
    return /^\p{L}/u.test(unit) ? { code: 'wrongUnit', unit, expected: quantity.unit } : { code: 'notNumber', text };
  }
  if (style.decimal === '.' || style.decimal === ',') {
    const value = style.decimal === '.' ? point : comma;
    return value === undefined ? { code: 'wrongDecimalMark', text, mark: style.decimal } : value * size;
  }
  if (point === undefined || comma === undefined || point === comma) return either * size;
  const [asDecimal, asThousands] = [point, comma].sort((a, b) => Math.abs(a) - Math.abs(b));
  return { code: 'ambiguousNumber', text, asDecimal, asThousands };
}

export function rangeFault(value: number, { min, max, aboveMin }: Quantity): Fault | undefined {
  if (aboveMin && value <= min) return { code: 'notAbove', value, limit: min };
  if (value < min) return { code: 'below', value, limit: min };
  return value <= max ? undefined : { code: 'above', value: Math.min(value, Number.MAX_VALUE), limit: max };
}

/** In the quantity's own unit. */
export function parseFigure(cell: Cell, quantity: Quantity, style: NumberStyle): number | Fault {
  return typeof cell === 'number' ? cell * style.unitSize : parseText(cell, quantity, style);
}

/** In the quantity's own unit, and within its range. */
export function parseQuantity(cell: Cell, quantity: Quantity, style: NumberStyle): number | Fault {
  const value = parseFigure(cell, quantity, style);
  return typeof value === 'number' ? (rangeFault(value, quantity) ?? value) : value;
}
