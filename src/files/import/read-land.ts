import { areInSquareMetres } from '../../forest/check-areas';
import { wholeIdOf, type Stand } from '../../forest/forest';
import { wholeStands } from '../../forest/parts';
import type { Shapes } from '../../forest/shape';
import { silviculturesOf } from '../../growth/source';
import type { Register } from '../../project/register';
import { joinShapes } from '../register/join-shapes';
import type { Purpose } from '../register/land/entries';
import { readStands, type StandRows } from '../register/read-stands';
import type { Opened } from '../table/choose-part';
import { withAnswers } from '../table/options';

function withLockSpelt(stand: Stand, silvicultures: readonly string[]): Stand {
  const locked = stand.locks.silviculture?.toUpperCase();
  const silviculture = locked && silvicultures.find((name) => name.toUpperCase() === locked);
  return silviculture ? { ...stand, locks: { ...stand.locks, silviculture } } : stand;
}

/** From a plain table, land keeps the polygons that it had under the same id. */
function shapesOfRows({ accounts, table }: StandRows, kept: Shapes): Shapes {
  return new Map(
    accounts.flatMap(({ parcel, shape: own }) => {
      const shape = table.grid.shapes ? own : kept.get(wholeIdOf(parcel));
      return shape ? [[wholeIdOf(parcel), shape] as const] : [];
    }),
  );
}

function readOnce(kept: Register, purpose: Purpose, standFile?: Opened, shapeFile?: Opened) {
  const rows = standFile && readStands(standFile, purpose);
  let register = kept;
  if (rows) {
    const stands = rows.stands.map((stand) => withLockSpelt(stand, silviculturesOf(kept)));
    const { leftOut, extraColumns } = rows;
    register = { ...kept, stands, leftOut, extraColumns, shapes: shapesOfRows(rows, kept.shapes) };
  }
  const parcels = [...wholeStands(register.stands), ...register.leftOut];
  const joined = shapeFile && joinShapes(shapeFile, parcels, rows?.table.headerOf('stand') ?? '');
  if (joined?.table.faults.length === 0) register = { ...register, shapes: joined.shapes };
  const mapping = joined?.table ?? (rows?.table.grid.shapes && rows.table);
  const stands = wholeStands(register.stands)
    .map(({ id }) => id)
    .filter((id) => !register.shapes.has(id));
  if (mapping?.faults.length === 0 && stands.length > 0)
    mapping.notes.push({ code: 'standsWithoutShape', file: mapping.grid.file, stands });
  return { register, rows, joined, standFile };
}

/** The register that the stand table and the polygons make, either of which may be the one that is kept. */
export function readLand(kept: Register, purpose: Purpose, standFile?: Opened, shapeFile?: Opened) {
  const land = readOnce(kept, purpose, standFile, shapeFile);
  const { stands, shapes } = land.register;
  if (!standFile || standFile.options.units?.area_ha || !areInSquareMetres(wholeStands(stands), shapes)) return land;
  const options = withAnswers(standFile.options, { units: { area_ha: 'm2' } });
  const converted = readOnce(kept, purpose, { ...standFile, options }, shapeFile);
  converted.rows?.table.notes.push({ code: 'areasTakenAsM2', ...converted.rows.table.atColumn('area_ha') });
  return converted;
}
