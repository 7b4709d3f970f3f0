// Trees that are counted in a column for each diameter class.
import { isFault } from '../../../forest/faults';
import { groupBy } from '../../../forest/group-by';
import { anyOf, spaced } from '../../../forest/words';
import { sumOf } from '../../../plan/outlook';
import type { Row } from '../../table/data-rows';
import { rangeFault } from '../../table/numbers';
import { DENSITY, DIAMETER } from '../../table/quantities';
import { strangePlaces } from '../../table/unused';
import { classMiddleIn, dgOfClasses } from '../rows/classes';
import { STAND_COLUMNS, type StandTable } from '../stand-columns';

const OF_DIAMETER = anyOf('cd|d|dn|dap|dbh|bhd|cm|diam\\w*|durchmesser\\w*');
const OF_TREES = anyOf('n|no|pies|peus|arbol\\w*|arvores|trees|stems|piante|tiges|stammzahl');
const OF_ANOTHER_FIGURE = anyOf(
  '(vol|basi|basal|altur|height|edad|idade|superf|area|crecim|increm|cort|cut|muert|dead|copa|crown|suelo|soil|prof)\\w*',
  'v|vcc|g|ab|ba|h|m|mm|age|anos|years|in|inch\\w*|eur',
);
const FEWEST_CLASSES = 3;
/** Classes of age or slope are wider. */
const WIDEST_CLASS_CM = 10;
const NO_FIRST_CLASS_CM = 40;

/** The first columns whose headers differ only in figures that rise as classes do, and name trees, diameters or nothing. */
function likelyPlaces(table: StandTable): number[] {
  const numbered = strangePlaces(table).flatMap((place) => {
    const cm = classMiddleIn(table.headers[place]);
    return cm ? [{ place, cm, words: spaced(table.headers[place].replace(/\d/g, ' ')) }] : [];
  });
  const found = [...groupBy(numbered, ({ words }) => words)].find(([words, set]) => {
    const steps = set.slice(1).map(({ cm }, at) => cm - set[at].cm);
    const isNamed = words === '' || OF_DIAMETER.test(words) || OF_TREES.test(words);
    const rises = set[0].cm < NO_FIRST_CLASS_CM && steps.every((step) => step >= 2 && step <= WIDEST_CLASS_CM);
    return set.length >= FEWEST_CLASSES && rises && isNamed && !OF_ANOTHER_FIGURE.test(words);
  });
  return found?.[1].map(({ place }) => place) ?? [];
}

/** Returns whether there are some to ask about. The command only warns, since such files have always loaded without them. */
export function askAboutClassColumns(table: StandTable): boolean {
  const places = likelyPlaces(table);
  const rows = table.rows.filter((row) => places.some((place) => table.numberAt(row, place)));
  if (rows.length === 0) return false;
  const headers = places.map((place) => table.nameOf(place));
  table.notes.push({ code: 'classesInColumns', headers, ...table.evidence(rows, places) });
  return true;
}

/**
 * Gives each row the trees and the diameter of the columns that the user has named. A column of total trees may have another
 * basis, so they fill no gap in it.
 */
export function sumClassColumns(table: StandTable): void {
  const { header, faults } = table;
  const at = (row: number, place: number) => ({
    ...header.atRow(row),
    column: table.nameOf(place),
    cell: { row, place },
  });
  const classes = table.placesFor('class').map((place) => ({ place, cm: classMiddleIn(table.headers[place]) ?? 0 }));
  const unnamed = classes.filter(({ cm }) => cm === 0 || rangeFault(cm, DIAMETER));
  for (const { place } of unnamed) faults.push({ code: 'notDiameterClass', ...at(header.rows.first, place) });
  if (classes.length === 0 || unnamed.length > 0) return;

  for (const { place } of classes) table.used.add(place);
  const hasTotal = table.has('trees_ha');
  // The first class stands for them all, so that their basis and unit are settled as any count's are.
  header.places.trees_ha ??= classes[0].place;
  const column = STAND_COLUMNS.find(({ name }) => name === 'trees_ha');
  if (column && !hasTotal) header.setUnit(column, '', header.rows.first);
  table.rows = table.rows.map((row): Row => {
    const counted = classes.flatMap(({ place, cm }) => {
      const count = table.parse(row.cells[place], 'trees_ha');
      const fault = isFault(count) ? count : count !== null && count < 0 ? rangeFault(count, DENSITY) : undefined;
      if (fault) faults.push({ ...fault, ...at(row.number, place) });
      return typeof count === 'number' ? [{ cm, count }] : [];
    });
    if (counted.length === 0) return row;
    const figures = {
      ...(!hasTotal && { trees_ha: sumOf(counted, ({ count }) => count) }),
      ...(table.valueOf(row, 'dg_cm') === null && { dg_cm: dgOfClasses(counted) || 0 }),
    };
    return { ...row, figures: { ...row.figures, ...figures } };
  });
}
