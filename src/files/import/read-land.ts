import { areInSquareMetres } from '../../forest/check-areas';
import { wholeIdOf, type Stand } from '../../forest/forest';
import { wholeLeftOut, wholeStands } from '../../forest/parts';
import type { Shapes } from '../../forest/shape';
import { silviculturesOf, silviculturesOfStand, type ForestSource } from '../../growth/source';
import type { Register } from '../../project/register';
import { joinShapes } from '../register/join-shapes';
import type { Purpose } from '../register/land/entries';
import { readStands, type StandRows } from '../register/read-stands';
import type { Opened } from '../table/choose-part';
import { withAnswers } from '../table/options';

/** The parts of a mixed stand share its locks, but a silviculture that only another species has is not this one's. */
function withLocksSpelt(source: ForestSource): Stand[] {
  const silvicultures = silviculturesOf(source);
  const spelt = ({ locks }: Stand) =>
    silvicultures.find((name) => name.toUpperCase() === locks.silviculture?.toUpperCase());
  const has = (stand: Stand) => silviculturesOfStand(source, stand).includes(spelt(stand) ?? '');
  const keptByAPart = new Set(
    source.stands.filter((stand) => stand.partOf && spelt(stand) && has(stand)).map(wholeIdOf),
  );
  return source.stands.map((stand) => {
    const name = spelt(stand);
    if (!name) return stand;
    const silviculture = keptByAPart.has(wholeIdOf(stand)) && !has(stand) ? null : name;
    return { ...stand, locks: { ...stand.locks, silviculture } };
  });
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
    const stands = withLocksSpelt({ ...kept, stands: rows.stands });
    const { leftOut, extraColumns } = rows;
    register = { ...kept, stands, leftOut, extraColumns, shapes: shapesOfRows(rows, kept.shapes) };
  }
  const parcels = [
    ...wholeStands(register.stands, register.leftOut),
    ...wholeLeftOut(register.stands, register.leftOut),
  ];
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
  const { stands, leftOut, shapes } = land.register;
  if (!standFile || standFile.options.units?.area_ha || !areInSquareMetres(wholeStands(stands, leftOut), shapes))
    return land;
  const options = withAnswers(standFile.options, { units: { area_ha: 'm2' } });
  const converted = readOnce(kept, purpose, { ...standFile, options }, shapeFile);
  converted.rows?.table.notes.push({ code: 'areasTakenAsM2', ...converted.rows.table.atColumn('area_ha') });
  return converted;
}
