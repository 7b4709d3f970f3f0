import { groupBy } from '../../../forest/group-by';
import { spaced } from '../../../forest/words';
import { sumOf } from '../../../plan/outlook';
import { textOf } from '../../grid/grid';
import type { Row } from '../../table/data-rows';
import { tokensOf } from '../../table/ids';
import type { StandColumn, StandTable } from '../stand-columns';
import { blockNamedIn } from './blocks';
import type { Ids } from './ids';

const SUM = '(grand |sub ?)?(totals?|totales|totais|sum|sumas?|soma|tot)';
const MEAN =
  '(weighted |valor |valores )?(means?|averages?|avg|medias?|medios?|promedios?|median|mediana|max|maximo|maxima|maximum|min|minimo|minima|minimum|desviacion( tipica| estandar)?|desvio( padrao)?|std dev|standard deviation)';
const WHOLE =
  '(general|geral|ponderad[ao]s?|monte|forest|finca|estate|herdade|propriedade|floresta|cuartel|cuarteles|block|bloque|bloco|seccion|seccao|secao|section|tramo|canton|rodales|stands|talhoes|superficie|area|arbolad[ao]|parcial)';
const FIGURE = `(${SUM}|${MEAN})`;
const LINK = '((de|del|da|do|of|for|the|por|per|y|e|and) )*';
/** "Total", "Media ponderada", "Total cuartel A", "Block A total": no stand is called that. */
const SURELY = new RegExp(`^${FIGURE}( ${LINK}(${FIGURE}|${WHOLE}( .*)?))?$|^${WHOLE} .*\\b${FIGURE}$`);
/** "Total A" or "A Total", which could be a name. */
const PERHAPS_SUM = new RegExp(`^${SUM} | ${SUM}$`);
const PERHAPS_MEAN = new RegExp(`^${MEAN} \\w{1,3}$|^\\w{1,3} ${MEAN}$`);
const IS_SUM = new RegExp(`\\b${SUM}\\b`);
const NAMES_WHOLE = new RegExp(`^${WHOLE}\\b`);

const agrees = (statedHa: number, sumHa: number) => Math.abs(statedHa - sumHa) <= Math.max(0.005 * sumHa, 0.051);

type Label = 'sure' | 'likely' | 'possible';

/** A row's label is in its id cell or, if that is empty, in any other that holds words. */
function labelOf(table: StandTable, row: Row): Label | undefined {
  const id = table.text(row, 'stand');
  if (/^\d+$/.test(id) && !table.has('block')) return undefined;
  const texts = id === '' ? row.cells.slice(0, 4).map(textOf) : [id, table.text(row, 'block')];
  const labels = texts.map((text) => spaced(text.replace(/^[Σ∑]/, 'sum ')));
  if (SURELY.test(labels[0]) || labels.some((label) => SURELY.test(label) && (id === '' || IS_SUM.test(label))))
    return 'sure';
  if (labels.some((label) => PERHAPS_SUM.test(label) || PERHAPS_MEAN.test(label))) return 'likely';
  const unnamed = id === '' && table.has('stand') && !table.grid.shapes;
  return unnamed || blockNamedIn(id) !== undefined || NAMES_WHOLE.test(labels[0]) ? 'possible' : undefined;
}

/** The areas that a total in a given row could be the sum of: those of the rows above or below it, or of all. */
class Sums {
  /** Running totals by row number, of the area and of the stands counted. */
  private readonly areaTo: Float64Array;
  private readonly countTo: Int32Array;

  /** `breaks` are the numbers of the rows that part one group from the next. */
  constructor(
    table: StandTable,
    areas: Iterable<readonly [Row, number]>,
    private readonly breaks: readonly number[],
  ) {
    const size = table.grid.rows.length + 2;
    [this.areaTo, this.countTo] = [new Float64Array(size), new Int32Array(size)];
    for (const [{ number }, areaHa] of areas)
      [this.areaTo[number], this.countTo[number]] = [this.areaTo[number] + areaHa, 1];
    for (let number = 1; number < size; number++) {
      this.areaTo[number] += this.areaTo[number - 1];
      this.countTo[number] += this.countTo[number - 1];
    }
  }

  private between(from: number, to: number) {
    return { sumHa: this.areaTo[to] - this.areaTo[from], count: this.countTo[to] - this.countTo[from] };
  }

  /** The group above comes first, and the whole table last. Groups of groups are among the others. */
  around(number: number) {
    const end = this.areaTo.length - 1;
    const above = [
      ...this.breaks
        .filter((other) => other < number)
        .slice(-50)
        .reverse(),
      0,
    ];
    const below = this.breaks.find((other) => other > number) ?? end;
    const spans = [
      ...above.map((from) => this.between(from, number)),
      this.between(number, below),
      this.between(0, end),
    ];
    return spans.filter(({ count }) => count > 0);
  }
}

/** Takes totals and means out of the table. One with a doubtful label is known by being the sum of its neighbours. */
export function takeTotals(table: StandTable): void {
  const labelled = new Map(table.rows.map((row) => [row, labelOf(table, row)] as const).filter(([, label]) => label));
  // Where most rows have such a label, it is how this forest names its stands.
  const doubtful = [...labelled].filter(([, label]) => label === 'possible');
  if (doubtful.length > table.rows.length / 2) for (const [row] of doubtful) labelled.delete(row);

  const breaks = [...labelled.keys(), ...table.skipped].map(({ number }) => number).sort((a, b) => a - b);
  const stands = labelled.size > 0 ? table.rows.filter((row) => !labelled.has(row)) : [];
  const areasOf = (rows: readonly Row[]) => rows.map((row) => [row, table.figure(row, 'area_ha') ?? 0] as const);
  // A stand with several rows may repeat its area, and a total may count it once or each time.
  const key = (row: Row | undefined) => row && `${table.text(row, 'stand')} ${table.text(row, 'area_ha')}`;
  const once = stands.filter((row, index) => key(row) !== key(stands[index - 1]));
  const sums = [once, stands].map((rows) => new Sums(table, areasOf(rows), breaks));
  const isTotal = ([row, label]: readonly [Row, Label | undefined]) => {
    if (label === 'sure') return true;
    const statedHa = table.figure(row, 'area_ha');
    if (statedHa === undefined) return label === 'likely';
    const spans = sums.flatMap((one) => one.around(row.number));
    if (label === 'possible') return spans.some(({ sumHa, count }) => count > 1 && agrees(statedHa, sumHa));
    return spans.some(({ sumHa, count }) => agrees(statedHa, sumHa / count) || statedHa > 0.9 * sumHa);
  };
  table.skip(
    [...labelled].filter(isTotal).map(([row]) => row),
    'total',
  );

  for (const row of table.rows.filter((one) => labelled.get(one) === 'likely' && !table.options.rows?.[one.number])) {
    table.notes.push({ code: 'totalTakenAsStand', ...table.at(row.number, 'stand'), stand: table.text(row, 'stand') });
  }
}

/** What a stand may have beyond its subdivisions, in tracks and clearings, and still be their total. */
const UNDIVIDED = 0.1;

/** Takes out each row whose area is the sum of its own subdivisions': 1 over 1a and 1b, or over 1-1 and 1-2. */
export function takeParents(table: StandTable, { idOf, places }: Ids): void {
  const { skip = [], bringIn = [], leaveOut = [] } = table.options;
  table.skip(skip.length > 0 ? table.rows.filter((row) => skip.includes(idOf(row))) : [], 'total');
  const byId = groupBy(table.rows, (row) => tokensOf(idOf(row)).join(' '));
  const children = new Map<string, Row[]>();
  for (const [id, [row]] of byId) {
    let parent = id;
    do parent = parent.slice(0, Math.max(0, parent.lastIndexOf(' ')));
    while (parent !== '' && !byId.has(parent));
    if (parent !== '' && !children.get(parent)?.push(row)) children.set(parent, [row]);
  }
  const parents = [...children].flatMap(([id, parts]) => {
    const rows = byId.get(id) ?? [];
    const [stand, statedHa] = [idOf(rows[0]), table.figure(rows[0], 'area_ha') ?? NaN];
    const sumHa = sumOf(parts, (row) => table.figure(row, 'area_ha') ?? 0);
    const isSaid = bringIn.includes(stand) || leaveOut.includes(stand) || table.options.rows?.[rows[0].number];
    // A row with neither area nor age only heads its subdivisions.
    const isHeading =
      ['area_ha', 'age'].every((name) => table.text(rows[0], name as StandColumn) === '') && !table.grid.shapes;
    return isSaid ? [] : [{ stand, rows, parts, statedHa, sumHa, isSum: isHeading || agrees(statedHa, sumHa) }];
  });
  const isCustom = parents.some(({ isSum, parts }) => isSum && parts.length > 1);
  table.skip(
    parents.flatMap(({ isSum, rows }) => (isSum && isCustom ? rows : [])),
    'total',
  );
  for (const { stand, rows, parts, statedHa, sumHa, isSum } of parents) {
    const isNear = parts.length > 1 && Math.abs(sumHa / statedHa - 1) <= UNDIVIDED;
    if (isSum || !(isNear || (isCustom && statedHa > sumHa))) continue;
    const evidence = table.evidence([rows[0], ...parts], [...places, 'area_ha', 'age']);
    table.questions.push({ code: 'parentInDoubt', stand, statedHa, sumHa, ...evidence });
  }
}

const OF_SUBDIVISION = ['plot', 'diameter_class', 'species'] as const;
const ALL = /^(tod[oa]s|all|tutt[ie]|tou(te)?s|alle)\b/;

/** Among the rows of one stand: those that are labelled as its total or mean, or whose figure is the sum of the others'. */
export function ownTotalsAmong(table: StandTable, rows: readonly Row[]): Set<Row> {
  const labelsOf = (row: Row) =>
    OF_SUBDIVISION.filter((name) => table.has(name)).map((name) => spaced(table.text(row, name)));
  const isSumIn = (name: StandColumn) => {
    const figures = rows.map((row) => table.figure(row, name) ?? 0);
    const total = sumOf(figures, (figure) => figure);
    return (at: number) => figures.filter(Boolean).length > 2 && agrees(figures[at], total - figures[at]);
  };
  const [ofAreas, ofTrees] = [isSumIn('area_ha'), isSumIn('trees_ha')];
  const totals = rows.filter((row, at) => {
    const labels = labelsOf(row);
    if (labels.some((label) => SURELY.test(label) || ALL.test(label))) return true;
    // Parts of 10, 4 and 6 ha may be just that, so only a row without a name or an age of its own is their total.
    const isUnnamed = labels.includes('') && rows.some((other) => !labelsOf(other).includes(''));
    return (
      (isUnnamed && (ofTrees(at) || ofAreas(at))) || (table.text(row, 'age') === '' && table.has('age') && ofAreas(at))
    );
  });
  return new Set(totals.length < rows.length ? totals.filter(({ number }) => !table.options.rows?.[number]) : []);
}

/** Sets the file's totals against `areas`, the land under each row. Gives its total for the whole forest, if it has one. */
export function checkTotals(table: StandTable, areas: Iterable<readonly [Row, number]>): number | undefined {
  const totals = table.skipped.filter((row) => row.reason === 'total' && IS_SUM.test(spaced(row.cells.join(' '))));
  if (totals.length === 0) return undefined;
  const sums = new Sums(
    table,
    areas,
    table.skipped.map(({ number }) => number),
  );
  let wholeHa: number | undefined;
  for (const row of totals) {
    const statedHa = table.figure(row, 'area_ha');
    const spans = sums.around(row.number);
    if (statedHa === undefined || spans.length === 0) continue;
    const [{ sumHa, count }] = spans.toSorted((a, b) => Math.abs(a.sumHa - statedHa) - Math.abs(b.sumHa - statedHa));
    if (count === spans[spans.length - 1].count) wholeHa = statedHa;
    if (!agrees(statedHa, sumHa))
      table.notes.push({ code: 'totalDisagrees', ...table.at(row.number, 'area_ha'), statedHa, sumHa });
  }
  return wholeHa;
}
