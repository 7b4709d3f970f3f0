import { zipSync } from 'fflate';
import { refused, type Checked } from '../../../forest/faults';
import { LIMITS } from '../../../forest/limits';
import { decodeAs } from '../code-pages';
import type { InputFile } from '../decode';
import { HEAD_ROWS, UNCALCULATED, type Container, type Grid, type Part } from '../grid';
import { containerOf, orFault } from '../parts';
import { elementsIn, parseXml } from '../xml';
import { lastRowFor, SheetBuilder } from './sheet-builder';
import { copySheet, parseWorkbook } from './sheetjs';

/** A cell that starts with a formula: its prefix, its attributes, and its stored result if it has one. */
const FORMULA_CELL =
  /<(\w+:|)c\b([^<>]*)>\s*<\1f\b[^<>]*?(?:\/>|>[^<]*<\/\1f>)\s*(<\1v\b[^<>]*?(?:\/>|>([^<]*)<\/\1v>))?\s*<\/\1c>/g;
const TYPE = /\st=["'](\w+)["']/;

/**
 * The library reads a formula without a result as 0, forgets the text of newer errors, and makes a cell for all that a
 * link spans. Some programs store 0 for every formula and ask for the workbook to be calculated on opening.
 */
function mended(xml: string, asksForCalculation: boolean): string {
  const zerosStandIn =
    asksForCalculation && [...xml.matchAll(FORMULA_CELL)].every(({ 4: result }) => !result || result === '0');
  return xml
    .replace(FORMULA_CELL, (cell, prefix: string, attributes: string, stored?: string, result?: string) => {
      const isEmptyText = stored !== undefined && TYPE.exec(attributes)?.[1] === 'str';
      if (result?.trim() ? !zerosStandIn : isEmptyText) return cell;
      return `<${prefix}c${attributes.replace(TYPE, '')} t="str"><${prefix}v>${UNCALCULATED}</${prefix}v></${prefix}c>`;
    })
    .replace(/(<(?:\w+:)?c\s[^<>]*?\bt=["'])e(?=["'])/g, '$1str')
    .replace(/<(?:\w+:)?hyperlink\s[^<>]*>/g, '');
}

/** The sheet up to the end of its first rows. */
function headOf(xml: string): string {
  let count = 0;
  for (const { 0: end, 1: prefix, index } of xml.matchAll(/<\/(\w+:|)row>/g)) {
    if (++count === HEAD_ROWS) return `${xml.slice(0, index)}${end}</${prefix}sheetData></${prefix}worksheet>`;
  }
  return xml;
}

/** The rows and columns that hold values, found by a scan that takes a small part of the time that parsing does. */
function extentOf(xml: string): { rows: number; columns: number } {
  let [row, rows, inRow, columns] = [0, 0, 0, 0];
  for (const [, attributes] of xml.matchAll(/<(?:\w+:)?(?:row(\s[^<>]*|)|v|is)>/g)) {
    if ((attributes as string | undefined) === undefined) {
      rows = Math.max(rows, row);
      columns = Math.max(columns, ++inRow);
    } else {
      row = Number(/\sr=["'](\d+)/.exec(attributes)?.[1] ?? row + 1);
      inRow = 0;
    }
  }
  return { rows, columns };
}

/** `entries` are the workbook's unpacked files. Only the sheet that is chosen is parsed to its end. */
export function readXlsx(file: string, entries: readonly InputFile[], maxRows: number): Checked<Container> {
  const damaged = { code: 'damagedFile', file, format: 'workbook' } as const;
  const contents = new Map(entries.map(({ name, bytes }) => [name, bytes]));
  const textOf = (path: string) => decodeAs(contents.get(path) ?? new Uint8Array(), 'utf-8');

  return orFault(damaged, () => {
    const book = parseXml(textOf('xl/workbook.xml'));
    const links = elementsIn(parseXml(textOf('xl/_rels/workbook.xml.rels')), 'Relationship');
    const targets = new Map(links.map(({ attributes }) => [attributes.Id, attributes.Target]));
    const sheets = elementsIn(book, 'sheet').map(({ attributes }) => {
      const link = Object.entries(attributes).find(([name]) => name.endsWith(':id'))?.[1];
      const path = (targets.get(link) ?? '').replace(/^(\/?xl\/)?/, 'xl/');
      return { path, isHidden: /hidden/i.test(attributes.state ?? '') };
    });
    const asksForCalculation = /^(1|true)$/.test(elementsIn(book, 'calcPr').at(0)?.attributes.fullCalcOnLoad ?? '');
    const paths = new Set(sheets.map(({ path }) => path));
    const shared = [...contents].filter(([path]) => /\.(xml|rels)$/.test(path) && !paths.has(path));

    // Packed again uncompressed, so that the library reads exactly the bytes that were checked.
    const parseWith = (xmlByPath: [string, string][], only?: number) => {
      const own = xmlByPath.map(
        ([path, xml]) => [path, new TextEncoder().encode(mended(xml, asksForCalculation))] as const,
      );
      const packed = zipSync(Object.fromEntries([...shared, ...own]), { level: 0 });
      return parseWorkbook(packed, { sheets: only });
    };
    const readSheet = (index: number): Checked<Grid> => {
      const { path } = sheets[index];
      const xml = textOf(path);
      if (!/<\/(\w+:)?(work|chart)sheet>/.test(xml)) return refused([damaged]);
      const { rows, columns } = extentOf(xml);
      if (rows > lastRowFor(maxRows)) return refused([{ code: 'tooManyRows', file, limit: maxRows }]);
      if (columns > LIMITS.columns) return refused([{ code: 'tooManyColumns', file, limit: LIMITS.columns }]);
      const builder = new SheetBuilder(file, maxRows);
      return copySheet(parseWith([[path, xml]], index), index, builder) ? builder.grid() : refused([damaged]);
    };

    const heads = parseWith([...paths].map((path) => [path, headOf(textOf(path))]));
    const parts = heads.SheetNames.map((name, index): Part => {
      const builder = new SheetBuilder(file, maxRows);
      copySheet(heads, index, builder);
      return { ...builder.part(name, sheets[index].isHidden), read: () => orFault(damaged, () => readSheet(index)) };
    });
    return containerOf(file, 'workbook', parts);
  });
}
