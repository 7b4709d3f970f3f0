import type { Fault, Note } from '../../forest/faults';
import { sumOf } from '../../plan/outlook';
import type { Purpose } from '../register/land/entries';
import { readStands, type Account } from '../register/read-stands';
import type { Opened } from '../table/choose-part';
import { withAnswers } from '../table/options';
import { doubtsAmong } from './answers';

/** What a register comes to under one answer. */
export interface Effect {
  readonly plannedHa: number;
  readonly noCutHa: number;
  readonly leftOutHa: number;
}

export interface Weight {
  /** The most land that is read otherwise under one answer than under the likeliest. */
  readonly harmHa: number;
  /** In the order of the answers. */
  readonly effects: readonly Effect[];
}

/** Rows read again, over all the answers. It keeps a large file with many doubts from holding up the dialog. */
const MOST_ROWS = 150_000;

const hectaresIn = (accounts: readonly Account[]) => sumOf(accounts, ({ parcel }) => parcel.areaHa ?? 0);

function effectOf(accounts: readonly Account[]): Effect {
  const planned = accounts.filter(({ leftOut }) => !leftOut);
  return {
    plannedHa: hectaresIn(planned),
    noCutHa: hectaresIn(planned.filter(({ parcel }) => !parcel.harvestable)),
    leftOutHa: hectaresIn(accounts.filter(({ leftOut }) => leftOut)),
  };
}

/** Land that is read alike counts only for the hectares that it gains or loses. */
function differenceHa(some: readonly Account[], others: readonly Account[]): number {
  const keyOf = ({ parcel, row, leftOut }: Account) =>
    JSON.stringify([row.number, { ...parcel, id: '', areaHa: 0, extra: [] }, Boolean(leftOut)]);
  const surplus = (these: readonly Account[], those: readonly Account[]) => {
    const areas = new Map(those.map((account) => [keyOf(account), account.parcel.areaHa ?? 0]));
    return sumOf(these, (account) => Math.max(0, (account.parcel.areaHa ?? 0) - (areas.get(keyOf(account)) ?? 0)));
  };
  return Math.max(surplus(some, others), surplus(others, some));
}

/** Reads the register once for each answer, so that the hectares shown beside it are what it will give. By `keyOfDoubt`. */
export function weighDoubts(
  items: readonly (Fault | Note)[],
  { grid, options }: Opened,
  purpose: Purpose,
): Map<string, Weight> {
  const weights = new Map<string, Weight>();
  let rowsLeft = MOST_ROWS;
  for (const { key, answers } of doubtsAmong(items, 'stands').filter((doubt) => doubt.answers.length > 1)) {
    rowsLeft -= answers.length * grid.rows.length;
    if (rowsLeft < 0) break;
    const readings = answers.map(
      ({ changes }) => readStands({ grid, options: withAnswers(options, changes) }, purpose).accounts,
    );
    if (readings.some(({ length }) => length === 0)) continue;
    const harmHa = Math.max(...readings.slice(1).map((other) => differenceHa(readings[0], other)));
    weights.set(key, { harmHa, effects: readings.map(effectOf) });
  }
  return weights;
}
