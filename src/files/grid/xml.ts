import { Parser } from 'htmlparser2';

const MOST_DEPTH = 200;
const CHUNK_CHARACTERS = 2 ** 16;

export type Attributes = Readonly<Partial<Record<string, string>>>;

export interface XmlVisitor {
  open(name: string, attributes: Attributes): void;
  text(text: string): void;
  close(name: string): void;
  /** Once this is true, the rest of the document may go unread. */
  readonly done?: boolean;
}

export interface XmlElement {
  /** Without its namespace prefix. */
  readonly name: string;
  readonly attributes: Attributes;
  readonly children: XmlElement[];
  text: string;
  /** How much of its parent's own text comes before it. */
  readonly offset: number;
}

export const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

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
  for (let at = 0; at < xml.length; at += CHUNK_CHARACTERS) {
    if (visitor.done) return;
    parser.write(xml.slice(at, at + CHUNK_CHARACTERS));
  }
  if (depth > 0) throw new SyntaxError('Cut short');
}

/** The document, whose child is the root element. */
export function parseXml(xml: string): XmlElement {
  const path: XmlElement[] = [{ name: '', attributes: {}, children: [], text: '', offset: 0 }];
  walkXml(xml, {
    open(name, attributes) {
      const parent = path[path.length - 1];
      const element = { name: localName(name), attributes, children: [], text: '', offset: parent.text.length };
      parent.children.push(element);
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
