import type { Look } from '../runs';
import type { Attributes, XmlVisitor } from '../xml';

function lookIn(attributes: Attributes): Look {
  const [line, position] = [
    attributes['style:text-line-through-style'] ?? attributes['style:text-line-through-type'],
    attributes['style:text-position'],
  ];
  return { ...(line && { struck: line !== 'none' }), ...(position && { raised: /^(super|[1-9])/.test(position) }) };
}

/** Learns from an OpenDocument's styles which sheets are hidden, what is struck or raised, and how whole numbers are padded. */
export class OdsStyles implements XmlVisitor {
  private readonly styles = new Map<string | undefined, Attributes>();
  private readonly formats = new Map<string | undefined, string>();
  private readonly hidden = new Set<string | undefined>();
  private readonly looks = new Map<string | undefined, Look>();
  private current: string | undefined;
  private format: string | undefined;
  private inLiteral = false;
  private digitsAfterLiteral = 0;

  open(name: string, attributes: Attributes): void {
    if (name === 'style:style' || name === 'number:number-style') this.current = attributes['style:name'];
    if (name === 'style:style') this.styles.set(this.current, attributes);
    if (name === 'style:table-properties' && attributes['table:display'] === 'false') this.hidden.add(this.current);
    if (name === 'style:default-style') this.current = '';
    if (name === 'style:text-properties') this.looks.set(this.current, lookIn(attributes));
    if (name === 'number:number-style') this.format = '';
    if (this.format === undefined) return;

    this.inLiteral = name === 'number:text' || name === 'number:embedded-text';
    if (name === 'number:number') {
      const isPlain = !Number(attributes['number:decimal-places']) && attributes['number:grouping'] !== 'true';
      this.format += isPlain ? '0'.repeat(Math.min(30, Number(attributes['number:min-integer-digits'] ?? 1))) : '0.0';
    }
    this.digitsAfterLiteral = name === 'number:embedded-text' ? Number(attributes['number:position']) : 0;
  }

  text(text: string): void {
    if (this.format === undefined || !this.inLiteral) return;
    const at = this.format.search(new RegExp(`(?:0[^0]*){${Math.min(30, this.digitsAfterLiteral)}}$`));
    this.format = at < 0 ? text + this.format : this.format.slice(0, at) + text + this.format.slice(at);
  }

  close(name: string): void {
    this.inLiteral = false;
    if (name !== 'number:number-style') return;
    this.formats.set(this.current, this.format ?? '');
    this.format = undefined;
  }

  isHidden(tableStyle: string | undefined): boolean {
    return this.hidden.has(tableStyle);
  }

  lookOf(style = ''): Look {
    const parent = this.styles.get(style)?.['style:parent-style-name'];
    return { ...(parent && this.looks.get(parent)), ...(style && this.looks.get(style)) };
  }

  /** In Excel's notation, as far as `cellOfNumber` needs it. */
  formatOf(cellStyle: string | undefined): string | undefined {
    const style = this.styles.get(cellStyle);
    const parent = this.styles.get(style?.['style:parent-style-name']);
    return this.formats.get(style?.['style:data-style-name'] ?? parent?.['style:data-style-name']);
  }
}
