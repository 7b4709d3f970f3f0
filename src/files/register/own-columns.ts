import type { Parcel } from '../../forest/forest';
import { isUnitOf, matchHeader } from '../table/columns';
import { basisNamedIn } from './figures/basis-in-header';
import { STAND_COLUMNS, type StandColumn } from './stand-columns';

/** Which of the user's own columns was also read as one of ours, or −1. */
export function ownPlaceOf(name: StandColumn, extraColumns: readonly string[]): number {
  const column = STAND_COLUMNS.find((one) => one.name === name);
  const ranks = extraColumns.map((header) => {
    const match = column && matchHeader(column, header);
    // A volume of the whole stand is not the figure that we keep.
    const isSame = name !== 'volume_m3_ha' || basisNamedIn(header) === 'ha';
    return match && isSame && (match.unit === '' || isUnitOf(column, match.unit)) ? match.rank : Infinity;
  });
  return Math.min(...ranks) < Infinity ? ranks.indexOf(Math.min(...ranks)) : -1;
}

/** The own column that holds the blocks, so that they need none beside it, or −1. */
export function blockPlaceIn(extraColumns: readonly string[], land: readonly Parcel[]): number {
  const place = ownPlaceOf('block', extraColumns);
  return land.every(({ extra, block }) => extra[place] === block) ? place : -1;
}
