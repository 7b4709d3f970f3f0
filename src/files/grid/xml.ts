import { Parser } from 'htmlparser2';

const MOST_DEPTH = 200;

export type Attributes = Readonly<Partial<Record<string, string>>>;

export interface XmlVisitor {
  open(name: string, attributes: Attributes): void;
  text(text: string): void;
  close(name: string): void;
}

export interface XmlElement {
  /** Without its namespace prefix. */
  readonly name: string;
  readonly attributes: Attributes;
  readonly children: XmlElement[];
  text: string;
}

/** Throws at an element that is left open, which the parser would forgive, so that a file cut short is noticed. */
export function walkXml(xml: string, visitor: XmlVisitor): void {
  let depth = 0;
  const parser: Parser = new Parser(
    {
      onopentag(name, attributes) {
        if (++depth > MOST_DEPTH) throw new RangeError('Nested too deeply');
        visitor.open(name, attributes);
      },
      ontext: (text) => visitor.text(text),
      onclosetag(name, isImplied) {
        if (isImplied && !/\/\s*>$/.test(xml.slice(parser.startIndex, parser.endIndex + 1))) {
          throw new SyntaxError(`${name} is not closed`);
        }
        depth--;
        visitor.close(name);
      },
    },
    { xmlMode: true },
  );
  parser.write(xml);
  if (depth > 0) throw new SyntaxError('Cut short');
}

/** The document, whose child is the root element. */
export function parseXml(xml: string): XmlElement {
  const path: XmlElement[] = [{ name: '', attributes: {}, children: [], text: '' }];
  walkXml(xml, {
    open(name, attributes) {
      const element = { name: name.slice(name.indexOf(':') + 1), attributes, children: [], text: '' };
      path[path.length - 1].children.push(element);
      path.push(element);
    },
    text: (text) => (path[path.length - 1].text += text),
    close: () => path.pop(),
  });
  return path[0];
}

/** At any depth, but not within one another. */
export function elementsIn({ children }: XmlElement, name: string): XmlElement[] {
  return children.flatMap((child) => (child.name === name ? [child] : elementsIn(child, name)));
}
