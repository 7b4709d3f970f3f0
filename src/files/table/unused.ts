import { anyOf, spaced } from '../../forest/words';
import { columnTexts } from '../../messages/columns';
import { LANGUAGES, voiceOf } from '../../messages/language';
import { textOf } from '../grid/grid';
import { plain, unitNamedIn, unitSize, type Column } from './columns';
import { hasNoValue } from './numbers';
import type { Table } from './table';

const OF_A_GIS =
  /^(shape.*|shp.*|st(area|length).*|geom.*|gis(area|ha|acres)|perimet.*|(ogc)?[fgo]id\d*|objectid\d*|globalid|[xy]|lat\w*|lon\w*|folder)$/;
const OF_OUR_MAPS = /^(ha_\w+|programme_\w+|first_cut_\w+|pieces|prescriptions)$/;

/** Words that make a figure another quantity than the stand's own: its growth, its cuts, its crowns, its dead wood, one class. */
const OF_SOMETHING_ELSE = anyOf(
  '(crecim|crescim|creixe|increm|accrois|zuwachs|growth|iavc|mai|cai|ima)\\w*',
  '(muert|mort|dead|totholz|seco)\\w*',
  '(copa|crown|canopy|chiom|houppier|krone|fcc|cober|cover|cubiert|regener|rinnov|menor|sapling|matorral|shrub|sotobos)\\w*',
  '(min|max|error|desvia|std|cv|objetivo|target|previst|final|futur|acumul|cumul|dominant)\\w*',
  '(seta|hongo|mushroom|resin|corcho|cork|cortica|biomas|carbon|co2|lena|lenha|firewood|pasto|pinon|pinhao|nut|seed)\\w*',
  'sc|sin corteza|ub|under bark|ano|yr|year|cd ?\\d+',
);

const OUR_HEADERS = new Set(
  LANGUAGES.flatMap((language) =>
    Object.entries(columnTexts(voiceOf(language)).columns)
      .flat()
      .map(plain),
  ),
);

/** The unused columns that the user has not said to ignore. */
export function openPlaces<Name extends string>(table: Table<Name>): number[] {
  const ignored = table.placesFor('ignore');
  return table.unusedPlaces().filter((place) => !ignored.includes(place));
}

/** Those whose figures may raise a question: the columns that we write, and a GIS's, never do. */
export function strangePlaces<Name extends string>(table: Table<Name>): number[] {
  const isKnown = (header: string) =>
    OUR_HEADERS.has(plain(header)) || OF_OUR_MAPS.test(header) || OF_A_GIS.test(plain(header));
  return openPlaces(table).filter((place) => !isKnown(table.headers[place]));
}

/** The rows that have a figure in a column, if most of those with anything in it do. */
export function rowsWithFigures<Name extends string>(table: Table<Name>, place: number, rows = table.rows) {
  const filled = rows.filter(({ cells }) => !hasNoValue(textOf(cells[place])));
  const figures = filled.filter((row) => table.numberAt(row, place) !== undefined);
  return figures.length > filled.length / 2 ? figures : [];
}

/** Asks about each unused column of figures whose header suggests one of ours that the table lacks, and has no word of `unlike`. */
export function askAboutLookalikes<Name extends string>(
  table: Table<Name>,
  unlike: RegExp,
  needless: readonly Name[] = [],
): void {
  const isLacking = ({ name, suggests }: Column<Name>) =>
    suggests && !needless.includes(name) && !table.has(name) && table.options.columns?.[name] === undefined;
  const lacking = table.header.columns.filter(isLacking);
  for (const place of lacking.length > 0 ? strangePlaces(table) : []) {
    const [header, words] = [table.headers[place], spaced(table.headers[place])];
    const column = lacking.find(
      (one) => one.suggests?.test(words) && one.quantity && unitSize(one.quantity, unitNamedIn(one, header)),
    );
    if (!column || OF_SOMETHING_ELSE.test(words) || unlike.test(words)) continue;
    const rows = rowsWithFigures(table, place).filter((row) => table.numberAt(row, place) !== 0);
    const { name, holds } = column;
    if (rows.length === 0 || holds?.(rows.map(({ cells }) => textOf(cells[place]))) === false) continue;
    const question = { code: 'columnMayBe', header: table.nameOf(place), name, instead: '' } as const;
    table.questions.push({ ...question, ...table.evidence(rows, [place]) });
  }
}
