import { refused, type Checked } from '../../../forest/faults';
import { decodeAs } from '../code-pages';
import type { InputFile } from '../decode';
import { UNCALCULATED, type Cell, type Container, type Part } from '../grid';
import { containerOf, orFault, yesOrNo } from '../parts';
import { joinRuns, type Look, type Run } from '../runs';
import { walkXml, type Attributes, type XmlVisitor } from '../xml';
import { OdsStyles } from './ods-styles';
import { countOf, SheetBuilder } from './sheet-builder';
import { cellOfNumber } from './shown-number';

/** Comments, drawings and copies of linked data, whose text and tables are not the sheet's. */
const ASIDE = /^(office:annotation$|draw:|table:(shapes|dde-links|tracked-changes)$)/;
const LONGEST_GAP = 100;

function cellOf(attributes: Attributes, shown: string | undefined, format: string | undefined): Cell {
  const text = shown ?? '';
  if (attributes['calcext:value-type'] === 'error') return text || '#N/A';
  switch (attributes['office:value-type']) {
    case 'float':
    case 'percentage':
    case 'currency': {
      const value = parseFloat(attributes['office:value'] ?? '');
      // Without LibreOffice's extensions, an error is saved as 0 and shown as its text.
      if (/^(#\p{L}|Err:)/u.test(text)) return text;
      if (Number.isFinite(value)) return cellOfNumber(value, format);
      return attributes['table:formula'] ? UNCALCULATED : text;
    }
    case 'boolean':
      return yesOrNo(/^(true|1)$/i.test(attributes['office:boolean-value'] ?? ''));
    case 'date':
      return attributes['office:date-value']?.slice(0, 10) ?? text;
    case undefined:
      return attributes['table:formula'] && shown === undefined ? UNCALCULATED : text;
    default:
      return attributes['office:string-value'] || text;
  }
}

/**
 * SheetJS drops a number that comes without its text, knows neither hidden sheets nor a column's format, and makes
 * every cell of a repeat before a limit can be checked.
 */
class OdsTables implements XmlVisitor {
  readonly parts: Part[] = [];
  private readonly tally = { cells: 0 };
  private sheet: SheetBuilder | undefined;
  private table: Attributes = {};
  private columnStyles: { end: number; style: string | undefined }[] = [];
  private row: Attributes = {};
  private cell: Attributes = {};
  private top = 0;
  private left = 0;
  private runs: Run[] = [];
  /** Of the paragraph that is open, and of each span within it. */
  private readonly looks: Look[] = [];
  private asideDepth = 0;

  constructor(
    private readonly file: string,
    private readonly maxRows: number,
    private readonly styles: OdsStyles,
  ) {}

  open(name: string, attributes: Attributes): void {
    if (this.asideDepth > 0 || ASIDE.test(name)) {
      this.asideDepth++;
      return;
    }
    if (!this.sheet) this.styles.open(name, attributes);
    if (!this.sheet && name !== 'table:table') return;
    switch (name) {
      case 'table:table':
        this.sheet = new SheetBuilder(this.file, this.maxRows, this.tally);
        [this.table, this.columnStyles, this.top] = [attributes, [], 0];
        break;
      case 'table:table-column':
        this.columnStyles.push({
          end: (this.columnStyles.at(-1)?.end ?? 0) + countOf(attributes['table:number-columns-repeated']),
          style: attributes['table:default-cell-style-name'],
        });
        break;
      case 'table:table-row':
        [this.row, this.left] = [attributes, 0];
        break;
      case 'table:table-cell':
      case 'table:covered-table-cell':
        [this.cell, this.runs] = [attributes, []];
        break;
      case 'text:p':
        this.runs.push({ text: this.runs.length > 0 ? '\n' : '' });
        this.looks.push({});
        break;
      case 'text:span':
        this.looks.push({ ...this.looks.at(-1), ...this.styles.lookOf(attributes['text:style-name']) });
        break;
      case 'text:s':
      case 'text:tab':
      case 'text:line-break':
        this.text(' '.repeat(Math.min(LONGEST_GAP, countOf(attributes['text:c']))));
    }
  }

  text(text: string): void {
    if (!this.sheet) this.styles.text(text);
    else if (this.looks.length > 0 && this.asideDepth === 0) this.runs.push({ ...this.looks.at(-1), text });
  }

  close(name: string): void {
    if (this.asideDepth > 0) this.asideDepth--;
    else if (!this.sheet) this.styles.close(name);
    else if (name === 'text:p' || name === 'text:span') this.looks.pop();
    else if (name === 'table:table-cell' || name === 'table:covered-table-cell') this.closeCell(this.sheet);
    else if (name === 'table:table-row') this.closeRow(this.sheet);
    else if (name === 'table:table') {
      const isHidden = this.styles.isHidden(this.table['table:style-name']);
      this.parts.push(this.sheet.part(this.table['table:name'] ?? '', isHidden));
      this.sheet = undefined;
    }
  }

  private closeRow(sheet: SheetBuilder): void {
    const height = countOf(this.row['table:number-rows-repeated']);
    if (/collapse|filter/.test(this.row['table:visibility'] ?? '')) sheet.hide(this.top, height);
    this.top += height;
  }

  private closeCell(sheet: SheetBuilder): void {
    const { cell, top, left } = this;
    this.left += countOf(cell['table:number-columns-repeated']);
    const height = countOf(this.row['table:number-rows-repeated']);
    const bottom = top + countOf(cell['table:number-rows-spanned']) - 1;
    const right = left + countOf(cell['table:number-columns-spanned']) - 1;
    sheet.merge({ top, left, bottom, right });
    if (this.runs.length === 0 && cellOf(cell, undefined, undefined) === '') return;

    for (let column = left; column < this.left; column++) {
      const style =
        cell['table:style-name'] ??
        this.row['table:default-cell-style-name'] ??
        this.columnStyles.find(({ end }) => column < end)?.style;
      const look = this.styles.lookOf(style);
      const shown = this.runs.length > 0 ? joinRuns(this.runs.map((run) => ({ ...look, ...run }))) : undefined;
      const value = cellOf(cell, shown?.text, this.styles.formatOf(style));
      if (value === '') return;
      for (let row = top; row < top + height; row++) if (!sheet.set(row, column, value, (shown ?? look).struck)) return;
    }
  }
}

/** From the XML of the styles and the content, or from the one document of a flat spreadsheet. */
export function readOdsXml(file: string, documents: readonly string[], maxRows: number): Checked<Container> {
  return orFault({ code: 'damagedFile', file, format: 'workbook' }, () => {
    const tables = new OdsTables(file, maxRows, new OdsStyles());
    for (const xml of documents) walkXml(xml, tables);
    return containerOf(file, 'workbook', tables.parts);
  });
}

/** `entries` are the spreadsheet's unpacked files. */
export function readOds(file: string, entries: readonly InputFile[], maxRows: number): Checked<Container> {
  const textOf = (path: string) =>
    decodeAs(entries.find(({ name }) => name === path)?.bytes ?? new Uint8Array(), 'utf-8');
  if (textOf('META-INF/manifest.xml').includes('encryption-data'))
    return refused([{ code: 'passwordProtected', file }]);
  return readOdsXml(file, ['styles.xml', 'content.xml'].map(textOf), maxRows);
}
