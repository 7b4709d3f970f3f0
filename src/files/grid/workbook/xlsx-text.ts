import { joinRuns, type Look, type Run } from '../runs';
import { elementsIn, localName, parseXml, walkXml, type Attributes, type XmlVisitor } from '../xml';

/** The numbers of Excel's own formats of dates and times, which a workbook does not spell out. */
const isBuiltInDate = (id: number) =>
  (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);

export const isOn = (value: string | undefined): boolean => value === '1' || value === 'true';

function lookWith(look: Look, name: string, { val }: Attributes): Look {
  if (name === 'strike') return { ...look, struck: isOn(val ?? '1') };
  return name === 'vertAlign' ? { ...look, raised: val === 'superscript' } : look;
}

export interface CellStyle extends Look {
  readonly format: string;
}

/** By the number that a cell names. */
export function cellStylesIn(xml: string): CellStyle[] {
  const document = parseXml(xml);
  const listed = (list: string, name: string) => elementsIn(document, list).flatMap((one) => elementsIn(one, name));
  const formats = new Map(listed('numFmts', 'numFmt').map(({ attributes: one }) => [one.numFmtId, one.formatCode]));
  const fonts = listed('fonts', 'font').map(({ children }) =>
    children.reduce<Look>((look, { name, attributes }) => lookWith(look, name, attributes), {}),
  );
  return listed('cellXfs', 'xf').map(({ attributes: { numFmtId, fontId } }) => ({
    format: formats.get(numFmtId) ?? (isBuiltInDate(Number(numFmtId)) ? 'yyyy' : 'General'),
    struck: fonts.at(Number(fontId))?.struck,
  }));
}

/** XML cannot hold control characters, so Excel spells them out. */
export const unescaped = (text: string): string =>
  text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

/** Gathers a string's runs, in the table of shared strings or in a cell. It is given names without their prefix. */
export class StringReader implements XmlVisitor {
  private runs: Run[] = [];
  private look: Look = {};
  private written: string | undefined;
  private isPhonetic = false;

  open(name: string, attributes: Attributes): void {
    if (name === 'rPh') this.isPhonetic = true;
    else if (name === 't') this.written = '';
    // A run with a font of its own does not take the cell's.
    else this.look = name === 'rPr' ? { struck: false } : lookWith(this.look, name, attributes);
  }

  text(text: string): void {
    if (this.written !== undefined) this.written += text;
  }

  close(name: string): void {
    if (name === 't' && !this.isPhonetic) this.runs.push({ ...this.look, text: unescaped(this.written ?? '') });
    if (name === 'rPh') this.isPhonetic = false;
    if (name === 'r') this.look = {};
    this.written = undefined;
  }

  take(): readonly Run[] {
    return this.runs.splice(0);
  }
}

export function sharedStringsIn(xml: string): (readonly Run[])[] {
  const [strings, reader] = [[] as (readonly Run[])[], new StringReader()];
  walkXml(xml, {
    open: (name, attributes) => reader.open(localName(name), attributes),
    text: (text) => reader.text(text),
    close: (name) => (localName(name) === 'si' ? strings.push(reader.take()) : reader.close(localName(name))),
  });
  return strings;
}

export const textIn = (runs: readonly Run[], { struck }: Look): Run =>
  runs.length === 1 ? { struck, ...runs[0] } : joinRuns(runs.map((run) => ({ struck, ...run })));
