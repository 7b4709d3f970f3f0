import { accepted, refused, type Checked } from '../../../forest/faults';
import { decodeAs } from '../code-pages';
import type { InputFile } from '../decode';
import { HEAD_ROWS, type Container, type Part } from '../grid';
import { containerOf, orFault } from '../parts';
import { elementsIn, parseXml, walkXml } from '../xml';
import { SheetBuilder } from './sheet-builder';
import { XlsxSheet, type Book } from './xlsx-sheet';
import { cellStylesIn, isOn, sharedStringsIn } from './xlsx-text';

/** `entries` are the workbook's unpacked files. Only the sheet that is chosen is parsed to its end. */
export function readXlsx(file: string, entries: readonly InputFile[], maxRows: number): Checked<Container> {
  const damaged = { code: 'damagedFile', file, format: 'workbook' } as const;
  const contents = new Map(entries.map(({ name, bytes }) => [name.toLowerCase(), bytes]));
  const textOf = (path = '') =>
    decodeAs(contents.get(path.replace(/^(\/?xl\/)?/, 'xl/').toLowerCase()) ?? new Uint8Array(), 'utf-8');

  return orFault(damaged, () => {
    const workbook = parseXml(textOf('workbook.xml'));
    const links = elementsIn(parseXml(textOf('_rels/workbook.xml.rels')), 'Relationship').map((one) => one.attributes);
    const linked = (kind: string) =>
      textOf(links.find(({ Type }) => Type?.endsWith(`/${kind}`))?.Target ?? `${kind}.xml`);
    const setting = (name: string, key: string) => isOn(elementsIn(workbook, name).at(0)?.attributes[key]);
    const book: Book = {
      strings: sharedStringsIn(linked('sharedStrings')),
      styles: cellStylesIn(linked('styles')),
      from1904: setting('workbookPr', 'date1904'),
      asksForCalculation: setting('calcPr', 'fullCalcOnLoad'),
    };
    const paths = new Map(links.map(({ Id, Target }) => [Id, Target]));

    const parts = elementsIn(workbook, 'sheet').map(({ attributes }): Part => {
      const path = paths.get(Object.entries(attributes).find(([name]) => name.endsWith(':id'))?.[1]);
      const built = (rows: number) =>
        orFault(damaged, () => {
          const [xml, builder] = [textOf(path), new SheetBuilder(file, maxRows)];
          if (!/<\/(\w+:)?(work|chart)sheet>/.test(xml)) return refused([damaged]);
          walkXml(xml, new XlsxSheet(book, builder, rows));
          return accepted(builder);
        });
      const start = built(HEAD_ROWS);
      return {
        name: attributes.name ?? '',
        minor: /hidden/i.test(attributes.state ?? ''),
        head: start.ok ? start.value.head : [],
        read() {
          const whole = built(Infinity);
          return whole.ok ? whole.value.grid() : whole;
        },
      };
    });
    return containerOf(file, 'workbook', parts);
  });
}
