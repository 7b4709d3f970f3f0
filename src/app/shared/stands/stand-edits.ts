import { dequal } from 'dequal';
import { blockPlaceIn } from '../../../files/register/own-columns';
import { accepted, isFault, refused, type Checked, type Fault } from '../../../forest/faults';
import { UNSTATED, type LeftOutLand, type Stand } from '../../../forest/forest';
import { groupBy } from '../../../forest/group-by';
import { LIMITS } from '../../../forest/limits';
import type { Shapes } from '../../../forest/shape';
import { Grower } from '../../../growth/grower';
import { usesModels } from '../../../growth/models';
import { standFaults } from '../../../growth/source';
import { cutListFaults } from '../../../prescriptions/check-scenario';
import type { Project } from '../../../project/project';
import { asStand, bringIn, type Land } from '../../../project/register';
import type { NumberReader, StandField } from './stand-fields';

/** `stand` is an index into the project's stands. One past their end makes a new stand. */
export interface CellEdit {
  readonly stand: number;
  readonly field: StandField;
  readonly text: string;
}

export type StandChanges = Pick<Project, 'stands' | 'shapes'>;

function blankStand({ extraColumns }: Pick<Project, 'extraColumns'>): Stand {
  return { ...UNSTATED, id: '', areaHa: 0, age: NaN, site: '', extra: extraColumns.map(() => '') };
}

/** A stand like the last one, under an id that is free, for the user to type over. */
export function nextStand(project: Project): Stand {
  const ids = new Set([...project.stands, ...project.leftOut].map(({ id }) => id));
  let number = project.stands.length + 1;
  while (ids.has(String(number))) number++;
  const {
    areaHa = 10,
    age = 50,
    site = '14',
    curve = '',
    regenCurve = '',
  } = project.stands.findLast(({ otherSpecies }) => !otherSpecies || !usesModels(project)) ?? {};
  return { ...blankStand(project), id: String(number), areaHa, age, site, curve, regenCurve };
}

/** A polygon belongs to its id, wherever that row is now. It passes to a new id only where a stand was merely renamed. */
function shapesAfter({ stands: before, shapes }: Project, stands: readonly Stand[]): Shapes {
  const [oldIds, newIds] = [before, stands].map((all) => new Set(all.map(({ id }) => id)));
  if (before.every(({ id }) => newIds.has(id))) return shapes;
  const after = new Map(shapes);
  before.forEach(({ id, areaHa }, index) => {
    const [shape, now] = [shapes.get(id), stands[index]];
    if (!shape || newIds.has(id)) return;
    after.delete(id);
    if (!oldIds.has(now.id) && now.areaHa === areaHa) after.set(now.id, shape);
  });
  return after;
}

/** Rows pasted in another order are the same stands, so the cells that the paste does not reach go with their ids. */
function movedStands({ stands }: Project, edits: readonly CellEdit[]): [number, Stand][] {
  const ofIds = edits.filter(({ field }) => field.name === 'stand');
  if (ofIds.length === 0 || ofIds.length === edits.length) return [];
  const byId = new Map(stands.map((stand) => [stand.id, stand]));
  return ofIds.flatMap(({ stand: index, text }) => {
    const stand = byId.get(text);
    return stand ? [[index, stand]] : [];
  });
}

function wholeStandFaults(project: Project, stands: readonly Stand[], touched: readonly number[]): Fault[] {
  const rowsOfId = new Map(touched.map((index) => [stands[index].id, [] as number[]]));
  stands.forEach(({ id }, index) => rowsOfId.get(id)?.push(index));
  const ofCurves = new Grower().faultsByStand({ ...project, stands: touched.map((index) => stands[index]) });
  return touched.flatMap((index, place) => {
    const stand = stands[index];
    const twin = rowsOfId.get(stand.id)?.find((other) => other !== index);
    const faults: Fault[] = [...ofCurves[place].map(({ fault }) => fault), ...cutListFaults([stand], project.settings)];
    if (twin !== undefined) faults.push({ code: 'repeatedStand', stand: stand.id, firstRow: twin + 1 });
    if (project.leftOut.some(({ id }) => id === stand.id)) faults.push({ code: 'idOfLeftOut', stand: stand.id });
    return faults.map((fault) => ({ ...fault, row: index + 1 }));
  });
}

/** Parts share their stand's block and locks. A lock that another part could not keep stays with the one that was edited. */
function shareWithParts(project: Project, stands: Stand[], touched: readonly number[]): void {
  const edited = touched.filter((index) => stands[index].partOf && index < project.stands.length);
  const partsOf = groupBy(edited.length > 0 ? [...stands.keys()] : [], (index) => stands[index].partOf);
  const changed = <Fields extends object>(before: Fields, after: Fields) =>
    Object.fromEntries(Object.entries(after).filter(([key, value]) => !dequal(before[key as keyof Fields], value)));
  for (const index of edited) {
    const [was, is] = [project.stands[index], stands[index]];
    const blockPlace = was.block === is.block ? -1 : blockPlaceIn(project.extraColumns, project.stands);
    for (const other of partsOf.get(is.partOf)?.filter((one) => !touched.includes(one)) ?? []) {
      const own = stands[other];
      const placed = {
        ...own,
        ...(was.block !== is.block && { block: is.block }),
        extra: blockPlace < 0 ? own.extra : own.extra.with(blockPlace, is.block),
      };
      const locked = {
        ...placed,
        ...(was.harvestable !== is.harvestable && { harvestable: is.harvestable }),
        locks: { ...own.locks, ...changed(was.locks, is.locks) },
      };
      stands[other] =
        standFaults(project, locked).length + cutListFaults([locked], project.settings).length > 0 ? placed : locked;
    }
  }
}

/** All of the edits, or none of them and every fault. So the stand table is never left in a state that cannot be planned. */
export function applyEdits(
  project: Project,
  fields: readonly StandField[],
  edits: readonly CellEdit[],
  readNumber: NumberReader,
): Checked<StandChanges> {
  const count = edits.reduce((most, edit) => Math.max(most, edit.stand + 1), project.stands.length);
  if (count > LIMITS.stands) return refused([{ code: 'tooManyRows', limit: LIMITS.stands }]);
  const stands = Array.from({ length: count }, (_, index) => project.stands.at(index) ?? blankStand(project));
  const touched = [...new Set(edits.map((edit) => edit.stand))];
  for (const [index, stand] of movedStands(project, edits)) stands[index] = stand;
  // A new stand must have every cell that is required, whether or not the edits reach it.
  const unreached = fields.filter((field) => !edits.some((edit) => edit.field === field));
  const blanks = touched
    .filter((stand) => stands[stand].id === '')
    .flatMap((stand) => unreached.map((field) => ({ stand, field, text: '' })));

  const faults: Fault[] = [];
  for (const { stand, field, text } of [...edits, ...blanks]) {
    const change = field.read(text, stands[stand], readNumber);
    if (isFault(change)) faults.push({ ...change, row: stand + 1, column: field.label });
    else stands[stand] = { ...stands[stand], ...change };
  }
  const allFaults = faults.length > 0 ? faults : wholeStandFaults(project, stands, touched);
  if (allFaults.length > 0) return refused(allFaults);
  shareWithParts(project, stands, touched);
  return accepted({ stands, shapes: shapesAfter(project, stands) });
}

export function withoutStands({ stands, shapes }: Project, indexes: readonly number[]): StandChanges {
  const gone = new Set(indexes.map((index) => stands[index].id));
  return {
    stands: stands.filter(({ id }) => !gone.has(id)),
    shapes: new Map([...shapes].filter(([id]) => !gone.has(id))),
  };
}

/** `land` has the figures that it is to be planned with. */
export function withBroughtIn(project: Project, land: LeftOutLand): Checked<Land> {
  const stand = asStand(land);
  const cells = Object.entries({ area_ha: land.areaHa, age: land.age, site: land.site || null });
  if (!stand)
    return refused(cells.filter(([, value]) => value === null).map(([column]) => ({ code: 'emptyCell', column })));
  if (project.stands.length >= LIMITS.stands) return refused([{ code: 'tooManyRows', limit: LIMITS.stands }]);
  const after = bringIn(project, [stand]);
  const faults = wholeStandFaults({ ...project, ...after }, after.stands, [project.stands.length]);
  return faults.length > 0 ? refused(faults.map((fault) => ({ ...fault, row: undefined }))) : accepted(after);
}

export function withoutLeftOut({ leftOut, shapes }: Project, gone: string): Pick<Project, 'leftOut' | 'shapes'> {
  return {
    leftOut: leftOut.filter(({ id }) => id !== gone),
    shapes: new Map([...shapes].filter(([id]) => id !== gone)),
  };
}
