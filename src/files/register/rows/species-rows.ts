import { textOf } from '../../grid/grid';
import type { Row } from '../../table/data-rows';
import { hasNoValue } from '../../table/numbers';
import { speciesIn, type Species } from '../land/species';
import type { StandTable } from '../stand-columns';
import { ID_JOINT, type IdReader } from './ids';

/** One piece of land of a register, and the row that speaks for it. */
export interface Located {
  readonly id: string;
  readonly row: Row;
  /** The row that gives its area: another than `row` where each species has a row, and only the first has the area. */
  readonly areaRow: Row;
  readonly species: Species;
}

/** What is said of a stand as a whole, which may stand in its first row only. */
const SHARED = ['age', 'site', 'harvestable', 'block', 'lock_silviculture', 'cut_in', 'no_cut_in'] as const;

export function speciesNameIn(table: StandTable, row: Row): string {
  const name = table.text(row, 'species');
  return hasNoValue(name) || name === '0' ? '' : name;
}

function findSpecies(table: StandTable): (row: Row) => Species {
  const said = new Map(Object.entries(table.options.species ?? {}).map(([name, is]) => [name.toLowerCase(), is]));
  const known = speciesIn([...new Set(table.rows.map((row) => speciesNameIn(table, row)))]);
  return (row) =>
    said.get(speciesNameIn(table, row).toLowerCase()) ?? known.get(speciesNameIn(table, row)) ?? 'unknown';
}

/** The rows of each stand. A row with a species and no id goes on from the one above. */
function groupRows(table: StandTable, idOf: IdReader): { id: string; rows: Row[] }[] {
  const groups: { id: string; rows: Row[] }[] = [];
  const byId = new Map<string, Row[]>();
  for (const row of table.rows) {
    const [id, name] = [idOf(row), speciesNameIn(table, row)];
    const goesOn = table.text(row, 'stand') === '' && table.has('stand') && table.text(row, 'area_ha') === '';
    const earlier = goesOn ? groups.at(-1)?.rows : byId.get(id);
    const isAnotherSpecies =
      name !== '' && earlier?.every((other) => ![name, ''].includes(speciesNameIn(table, other)));
    if (earlier && isAnotherSpecies) earlier.push(row);
    else {
      groups.push({ id, rows: [row] });
      if (id !== '' && !byId.has(id)) byId.set(id, groups[groups.length - 1].rows);
    }
  }
  return groups;
}

/** Rows with one area are species that share a stand. Rows with areas of their own are parts of it. */
export function locateStands(table: StandTable, idOf: IdReader, builtIn: boolean): Located[] {
  const speciesOf = findSpecies(table);
  const weight = (row: Row) => table.figure(row, 'basal_area_m2_ha') ?? 0;
  const shared = SHARED.map((name) => table.header.places[name]);
  const mixed: string[] = [];
  const located = groupRows(table, idOf).flatMap(({ id, rows }): Located[] => {
    const first = (species: Species) => (builtIn ? rows.find((row) => speciesOf(row) === species) : undefined);
    const main =
      first('stonePine') ?? first('unknown') ?? rows.reduce((best, row) => (weight(row) > weight(best) ? row : best));
    const withArea = rows.filter((row) => table.figure(row, 'area_ha') !== undefined);
    if (rows.length === 1 || new Set(withArea.map((row) => table.figure(row, 'area_ha'))).size > 1) {
      const idFor = (row: Row) => (row === main ? id : id + ID_JOINT + speciesNameIn(table, row));
      return rows.map((row) => ({ id: idFor(row), row, areaRow: row, species: speciesOf(row) }));
    }
    if (!builtIn || speciesOf(main) !== 'other') mixed.push(id);
    const cells = main.cells.map((cell, place) =>
      textOf(cell) === '' && shared.includes(place) ? (rows[0].cells.at(place) ?? '') : cell,
    );
    return [{ id, row: { ...main, cells }, areaRow: withArea.at(0) ?? main, species: speciesOf(main) }];
  });
  if (mixed.length > 0)
    table.notes.push({ code: 'mixedStands', file: table.grid.file, stands: mixed, byStonePine: builtIn });
  return located;
}
