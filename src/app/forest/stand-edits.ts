import { accepted, isFault, refused, type Checked, type Fault } from '../../forest/faults';
import { NO_LOCKS, type Stand } from '../../forest/forest';
import { LIMITS } from '../../forest/limits';
import type { Shapes } from '../../forest/shape';
import { Grower } from '../../growth/source';
import { cutListFaults } from '../../prescriptions/check-scenario';
import type { Project } from '../../project/project';
import type { NumberReader, StandField } from './stand-fields';

/** `stand` is an index into the project's stands. One past their end makes a new stand. */
export interface CellEdit {
  readonly stand: number;
  readonly field: StandField;
  readonly text: string;
}

export type StandChanges = Pick<Project, 'stands' | 'shapes'>;

function blankStand({ extraColumns }: Pick<Project, 'extraColumns'>): Stand {
  const extra = extraColumns.map(() => '');
  return {
    id: '',
    areaHa: 0,
    age: NaN,
    site: '',
    curve: '',
    regenCurve: '',
    harvestable: true,
    treesHa: null,
    dgCm: null,
    locks: NO_LOCKS,
    extra,
  };
}

/** A stand like the last one, under an id that is free, for the user to type over. */
export function nextStand(project: Project): Stand {
  const ids = new Set(project.stands.map(({ id }) => id));
  let number = project.stands.length + 1;
  while (ids.has(String(number))) number++;
  const { areaHa = 10, age = 50, site = '14', curve = '', regenCurve = '' } = project.stands.at(-1) ?? {};
  return { ...blankStand(project), id: String(number), areaHa, age, site, curve, regenCurve };
}

/** A renamed stand keeps its polygon. */
function shapesAfter({ stands: before, shapes }: Project, stands: readonly Stand[]): Shapes {
  if (before.every(({ id }, index) => id === stands[index].id)) return shapes;
  return new Map(
    before.flatMap(({ id }, index) => {
      const shape = shapes.get(id);
      return shape ? [[stands[index].id, shape] as const] : [];
    }),
  );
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
    return faults.map((fault) => ({ ...fault, row: index + 1 }));
  });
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
  // A new stand must have every cell that is required, whether or not the edits reach it.
  const unreached = fields.filter((field) => !edits.some((edit) => edit.field === field));
  const blanks = touched
    .filter((stand) => stand >= project.stands.length)
    .flatMap((stand) => unreached.map((field) => ({ stand, field, text: '' })));

  const faults: Fault[] = [];
  for (const { stand, field, text } of [...edits, ...blanks]) {
    const change = field.read(text, stands[stand], readNumber);
    if (isFault(change)) faults.push({ ...change, row: stand + 1, column: field.label });
    else stands[stand] = { ...stands[stand], ...change };
  }
  const allFaults = faults.length > 0 ? faults : wholeStandFaults(project, stands, touched);
  return allFaults.length > 0 ? refused(allFaults) : accepted({ stands, shapes: shapesAfter(project, stands) });
}

export function withoutStands({ stands, shapes }: Project, indexes: readonly number[]): StandChanges {
  const gone = new Set(indexes.map((index) => stands[index].id));
  return {
    stands: stands.filter(({ id }) => !gone.has(id)),
    shapes: new Map([...shapes].filter(([id]) => !gone.has(id))),
  };
}
