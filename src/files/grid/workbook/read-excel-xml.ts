import type { Checked } from '../../../forest/faults';
import { UNCALCULATED, type Cell, type Container } from '../grid';
import { containerOf, numberOrText, orFault, yesOrNo } from '../parts';
import { joinRuns, lookOfTag, type Look, type Run } from '../runs';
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

function runsIn({ text, children }: XmlElement, look: Look): Run[] {
  const own = (index: number) => ({
    ...look,
    text: text.slice(index > 0 ? children[index - 1].offset : 0, children.at(index)?.offset),
  });
  const inner = (child: XmlElement) => runsIn(child, lookOfTag(child.name, '', look));
  return [...children.flatMap((child, index) => [own(index), ...inner(child)]), own(children.length)];
}

function valueOf(cell: XmlElement, type: string | undefined, text: string, format: string | undefined): Cell {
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
    const document = parseXml(xml);
    const styles = new Map(
      elementsIn(document, 'Style').map((style) => [
        attribute(style, 'ID'),
        {
          format: attribute(elementsIn(style, 'NumberFormat').at(0), 'Format'),
          struck: attribute(elementsIn(style, 'Font').at(0), 'StrikeThrough') === '1',
        },
      ]),
    );
    const cellOf = (cell: XmlElement, row: XmlElement): FlowingCell => {
      const style = styles.get(attribute(cell, 'StyleID') ?? attribute(row, 'StyleID'));
      const data = cell.children.find(({ name }) => name === 'Data');
      const { text, struck } = joinRuns(data ? runsIn(data, { struck: style?.struck }) : []);
      return {
        value: valueOf(cell, attribute(data, 'Type'), text.trim(), style?.format),
        struck,
        column: indexOf(cell),
        rowSpan: 1 + extra(cell, 'MergeDown'),
        columnSpan: 1 + extra(cell, 'MergeAcross'),
      };
    };
    const tally = { cells: 0 };
    const parts = elementsIn(document, 'Worksheet').map((sheet) => {
      let next = 0;
      const hidden: number[] = [];
      const rows = elementsIn(sheet, 'Row').map((row) => {
        const top = indexOf(row) ?? next;
        next = top + 1 + extra(row, 'Span');
        if (attribute(row, 'Hidden') === '1') hidden.push(top);
        return [top, elementsIn(row, 'Cell').map((cell) => cellOf(cell, row))] as const;
      });
      const isHidden = elementsIn(sheet, 'Visible').some(({ text }) => text.includes('Hidden'));
      const builder = layOut(rows, new SheetBuilder(file, maxRows, tally));
      for (const top of hidden) builder.hide(top);
      return builder.part(attribute(sheet, 'Name') ?? '', isHidden);
    });
    return containerOf(file, 'workbook', parts);
  });
}
