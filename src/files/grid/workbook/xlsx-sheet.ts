import { UNCALCULATED, type Cell } from '../grid';
import { yesOrNo } from '../parts';
import type { Run } from '../runs';
import { localName, type Attributes, type XmlVisitor } from '../xml';
import type { SheetBuilder } from './sheet-builder';
import { cellOfExcelNumber } from './shown-number';
import { isOn, StringReader, textIn, unescaped, type CellStyle } from './xlsx-text';

/** What the sheets of a workbook share. */
export interface Book {
  readonly strings: readonly (readonly Run[])[];
  readonly styles: readonly CellStyle[];
  readonly from1904: boolean;
  readonly asksForCalculation: boolean;
}

const PLAIN: CellStyle = { format: 'General' };

/** Of a reference such as B7, from 0. */
function placeOf(reference: string): { row: number; column: number } {
  let [column, at] = [0, 0];
  for (; reference.charCodeAt(at) >= 65; at++) column = 26 * column + (reference.charCodeAt(at) & 31);
  const row = Number(reference.slice(at));
  if (column === 0 || !Number.isInteger(row) || row < 1) throw new SyntaxError('No cell has that name');
  return { row: row - 1, column: column - 1 };
}

/**
 * A worksheet's cells, as they stream by. SheetJS reads a formula without a result as 0, forgets the text of newer
 * errors and every cell's font, and makes a cell for all that a link spans.
 */
export class XlsxSheet implements XmlVisitor {
  done = false;
  private row = -1;
  private column = -1;
  private isHidden = false;
  private cell: Attributes | undefined;
  private stored: string | undefined;
  private inValue = false;
  private isFormula = false;
  private readonly inline = new StringReader();
  /** The formulas whose result is 0, while no formula has another. */
  private zeros: [row: number, column: number][] | undefined;

  constructor(
    private readonly book: Book,
    private readonly builder: SheetBuilder,
    private rowsWanted: number,
  ) {
    this.zeros = book.asksForCalculation ? [] : undefined;
  }

  open(prefixed: string, attributes: Attributes): void {
    const name = localName(prefixed);
    if (this.done) return;
    if (name === 'row') {
      this.row = attributes.r ? placeOf(`A${attributes.r}`).row : this.row + 1;
      [this.column, this.isHidden] = [-1, isOn(attributes.hidden)];
    } else if (name === 'c') {
      this.column = attributes.r ? placeOf(attributes.r).column : this.column + 1;
      [this.cell, this.stored, this.isFormula] = [attributes, undefined, false];
    } else if (name === 'mergeCell') {
      const [first, last = first] = (attributes.ref ?? '').replaceAll('$', '').split(':').map(placeOf);
      this.builder.merge({ top: first.row, left: first.column, bottom: last.row, right: last.column });
    } else if (!this.cell) return;
    else if (name === 'v') [this.stored, this.inValue] = ['', true];
    else if (name === 'f') this.isFormula = true;
    else this.inline.open(name, attributes);
  }

  text(text: string): void {
    if (this.inValue) this.stored = (this.stored ?? '') + text;
    else this.inline.text(text);
  }

  close(prefixed: string): void {
    const name = localName(prefixed);
    this.inValue = false;
    if (name === 'c' && this.cell) this.closeCell(this.cell);
    else if (this.cell) this.inline.close(name);
    else if (name === 'row' && !this.done) {
      if (this.isHidden) this.builder.hide(this.row);
      this.done = --this.rowsWanted === 0;
    } else if (name === 'sheetData') {
      // Some programs store 0 for every formula, and ask for the workbook to be calculated on opening.
      for (const [row, column] of this.zeros ?? []) this.builder.set(row, column, UNCALCULATED);
    }
  }

  private valueOf(type: string | undefined, { format }: CellStyle): Cell {
    const stored = this.stored?.trim() ?? '';
    if (type === 'str' && this.stored !== undefined) return unescaped(this.stored);
    if (stored === '') return this.isFormula ? UNCALCULATED : '';
    if (type === 'b') return yesOrNo(isOn(stored.toLowerCase()));
    if (type === 'e' || type === 'd') return type === 'd' ? stored.slice(0, 10) : stored;
    return cellOfExcelNumber(Number(stored), format, this.book.from1904);
  }

  private closeCell({ t: type, s: styleNumber }: Attributes): void {
    const { book, row, column } = this;
    const style = book.styles.at(Number(styleNumber)) ?? PLAIN;
    // A number that no string has is damage, and throws.
    const runs = type === 's' && this.stored ? [...book.strings[Number(this.stored)]] : this.inline.take();
    const { text, struck } = runs.length > 0 ? textIn(runs, style) : { text: undefined, struck: style.struck };
    const value = text ?? (type === 's' ? '' : this.valueOf(type, style));
    if (this.isFormula && value === 0) this.zeros?.push([row, column]);
    else if (this.isFormula && value !== UNCALCULATED && value !== '') this.zeros = undefined;
    this.done = !this.builder.set(row, column, value, struck);
    this.cell = undefined;
  }
}
