import { accepted, refused, type Checked, type Note } from '../forest/faults';
import type { Stand } from '../forest/forest';
import { LIMITS } from '../forest/limits';
import type { Shape, Shapes } from '../forest/shape';
import type { Grid, ReadOptions } from './grid';
import { STAND_COLUMNS } from './stand-columns';
import { Table, type Reading } from './table';

export const ID_COLUMN = STAND_COLUMNS[0];

/** Gives stands their polygons by id. Several features with one id are the parts of one stand. */
export function joinShapes(grid: Grid, options: ReadOptions, stands: readonly Stand[]) {
  const { file } = grid;
  const table = new Table(grid, [ID_COLUMN], LIMITS.stands, { ...options, headerRow: 1 });
  const outcome = (result: Checked<Shapes>): { reading: Reading; result: Checked<Shapes> } => ({
    reading: table.reading,
    result,
  });
  if (!grid.shapes) return outcome(refused([{ code: 'notPolygons', file }]));
  if (!table.require()) return outcome(refused(table.faults));

  const found = new Map<string, Shape>();
  for (const row of table.rows) {
    const id = table.text(row, 'stand');
    const shape = grid.shapes[row.number - 1];
    if (shape) found.set(id, [...(found.get(id) ?? []), ...shape]);
  }
  const standIds = new Set(stands.map(({ id }) => id));
  const shapes = new Map([...found].filter(([id]) => standIds.has(id)));
  const ids = [...found.keys()].filter((id) => !standIds.has(id));
  const bare = [...standIds].filter((id) => !found.has(id));
  if (shapes.size === 0 && stands.length > 0)
    return outcome(refused([{ code: 'noShapeMatches', file, ids, stands: bare }]));
  const notes: Note[] = bare.length > 0 ? [{ code: 'standsWithoutShape', file, stands: bare }] : [];
  if (ids.length > 0) notes.push({ code: 'shapesWithoutStand', file, ids });
  return outcome(accepted(shapes, notes));
}
