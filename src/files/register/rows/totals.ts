import { textOf } from '../../grid/grid';
import { spaced } from '../../table/columns';
import type { Row } from '../../table/data-rows';
import type { StandTable } from '../stand-columns';
import { blockNamedIn } from './blocks';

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
    stands: readonly Row[],
    private readonly breaks: readonly number[],
  ) {
    const size = table.grid.rows.length + 2;
    [this.areaTo, this.countTo] = [new Float64Array(size), new Int32Array(size)];
    const key = (row: Row | undefined) => row && `${table.text(row, 'stand')} ${table.text(row, 'area_ha')}`;
    stands.forEach((row, index) => {
      // A stand with a row for each species repeats its area.
      if (table.has('species') && key(row) === key(stands[index - 1])) return;
      [this.areaTo[row.number], this.countTo[row.number]] = [table.figure(row, 'area_ha') ?? 0, 1];
    });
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
  const sums = new Sums(
    table,
    table.rows.filter((row) => !labelled.has(row)),
    breaks,
  );
  const isTotal = ([row, label]: readonly [Row, Label | undefined]) => {
    if (label === 'sure') return true;
    const statedHa = table.figure(row, 'area_ha');
    if (statedHa === undefined) return label === 'likely';
    const spans = sums.around(row.number);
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
  checkTotals(table);
}

function checkTotals(table: StandTable): void {
  const totals = table.skipped.filter((row) => row.reason === 'total' && IS_SUM.test(spaced(row.cells.join(' '))));
  const sums = new Sums(
    table,
    table.rows,
    table.skipped.map(({ number }) => number),
  );
  for (const row of totals) {
    const statedHa = table.figure(row, 'area_ha');
    const spans = sums.around(row.number);
    if (statedHa === undefined || spans.length === 0 || spans.some(({ sumHa }) => agrees(statedHa, sumHa))) continue;
    const [{ sumHa }] = spans.toSorted((a, b) => Math.abs(a.sumHa - statedHa) - Math.abs(b.sumHa - statedHa));
    table.notes.push({ code: 'totalDisagrees', ...table.at(row.number, 'area_ha'), statedHa, sumHa });
  }
}
