import { dequal } from 'dequal';
import { wholeIdOf } from '../forest/forest';
import type { Inputs, Project } from './project';
import { asLeftOut } from './register';

/** The changes that give a project these inputs again. The user's own columns are no part of them, so stands keep their cells. */
export function restoredInputs(
  { stands: now, leftOut: before, extraColumns }: Project,
  { source, settings, request }: Inputs,
) {
  const cells = new Map([...now, ...before].map(({ id, extra }) => [id, extra]));
  const fitting = source.stands.map((stand) => {
    const extra = cells.get(stand.id) ?? extraColumns.map((_, place) => stand.extra.at(place) ?? '');
    return dequal(extra, stand.extra) ? stand : { ...stand, extra };
  });
  // Land that those inputs did not cover is left out, not lost.
  const covered = new Set(source.stands.flatMap((stand) => [stand.id, wholeIdOf(stand)]));
  const leftOut = [...before, ...now.map((stand) => asLeftOut(stand))].filter((land) => !covered.has(wholeIdOf(land)));
  const stands = fitting.every((stand, index) => stand === source.stands[index]) ? source.stands : fitting;
  return { yields: source.yields, growth: source.growth, leftOut, stands, settings, request };
}
