import type { Shifts } from '../../forest/forest';
import { keyOfLand, WHOLE_FOREST } from '../../forest/lands';
import type { Coefficients } from '../../prescriptions/coefficients';
import { placeOf } from '../../prescriptions/measures';
import type { Row } from './program';

/** The shifts are those of an earlier plan, and the next one's will differ a little. */
const ROOM = 1.05;

function shiftOf({ layout, ruledLands }: Coefficients, { conesKg, lands }: Shifts, place: number): number {
  const within = (first: number, values: readonly number[] = []) =>
    place >= first && place < first + values.length ? values[place - first] : 0;
  let shift = within(layout.crop, conesKg);
  for (const measure of ['volume', 'stock'] as const) {
    shift += within(layout[measure], lands.get(keyOfLand(WHOLE_FOREST))?.[measure]);
    for (const [key, { scope, part }] of ruledLands)
      shift += within(placeOf(layout, `${measure} of ${scope}`, part), lands.get(key)?.[measure]);
  }
  return shift;
}

/** A limit that holds in the calendar, and also once the promised jobs are in their own years. */
export function withRoomForMoves(coefficients: Coefficients, row: Row): Row {
  const shifts = coefficients.catalogue.forest.promised?.shifts;
  if (!shifts) return row;
  const shift =
    ROOM * row.terms.reduce((sum, [place, factor]) => sum + factor * shiftOf(coefficients, shifts, place), 0);
  return { ...row, min: row.min - Math.min(0, shift), max: row.max - Math.max(0, shift) };
}
