import type { Checked } from '../../../forest/faults';
import { UNCALCULATED, type Cell, type Container } from '../grid';
import { containerOf, numberOrText, orFault, yesOrNo } from '../parts';
import { elementsIn, parseXml, type XmlElement } from '../xml';
import { layOut, type FlowingCell } from './lay-out';
import { countOf, SheetBuilder } from './sheet-builder';
import { cellOfNumber } from './shown-number';

const attribute = (element: XmlElement | undefined, name: string) =>
  element?.attributes[`ss:${name}`] ?? element?.attributes[name];

function indexOf(element: XmlElement): number | undefined {
  const index = attribute(element, 'Index');
  return index === undefined ? undefined : countOf(index) - 1;
}

/** How many more rows or columns the element covers. */
const extra = (element: XmlElement, name: string) => Math.max(0, Math.floor(Number(attribute(element, name))) || 0);

function valueOf(cell: XmlElement, format: string | undefined): Cell {
  const data = cell.children.find(({ name }) => name === 'Data');
  const [type, text] = [attribute(data, 'Type'), data?.text.trim() ?? ''];
  if (type === 'String') return text;
  if (text === '') return attribute(cell, 'Formula') ? UNCALCULATED : '';
  if (type === 'Boolean') return yesOrNo(/^(1|true)$/i.test(text));
  if (type === 'DateTime') return text.slice(0, 10);
  const value = type === 'Number' ? numberOrText(text) : text;
  return typeof value === 'number' ? cellOfNumber(value, format) : value;
}

/** The XML spreadsheet of Excel 2003. SheetJS reads an empty number as 0, and drops a formula without a result. */
export function readExcelXml(file: string, xml: string, maxRows: number): Checked<Container> {
  return orFault({ code: 'damagedFile', file, format: 'workbook' }, () => {
    // Bold or coloured runs would split a cell's text.
    const document = parseXml(xml.replace(/<\/?(?:html:)?(?:Font|B|I|U|S|Su[bp]|Span)\b[^<>]*>/g, ''));
    const formats = new Map(
      elementsIn(document, 'Style').map((style) => [
        attribute(style, 'ID'),
        attribute(elementsIn(style, 'NumberFormat').at(0), 'Format'),
      ]),
    );
    const cellOf = (cell: XmlElement): FlowingCell => ({
      value: valueOf(cell, formats.get(attribute(cell, 'StyleID'))),
      column: indexOf(cell),
      rowSpan: 1 + extra(cell, 'MergeDown'),
      columnSpan: 1 + extra(cell, 'MergeAcross'),
    });
    const tally = { cells: 0 };
    const parts = elementsIn(document, 'Worksheet').map((sheet) => {
      let next = 0;
      const rows = elementsIn(sheet, 'Row').map((row) => {
        const top = indexOf(row) ?? next;
        next = top + 1 + extra(row, 'Span');
        return [top, elementsIn(row, 'Cell').map(cellOf)] as const;
      });
      const isHidden = elementsIn(sheet, 'Visible').some(({ text }) => text.includes('Hidden'));
      return layOut(rows, new SheetBuilder(file, maxRows, tally)).part(attribute(sheet, 'Name') ?? '', isHidden);
    });
    return containerOf(file, 'workbook', parts);
  });
}
