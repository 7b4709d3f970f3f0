import { dequal } from 'dequal';
import type { Answers, FileRead } from '../../forest/answers';
import type { InputFile } from '../grid/decode';
import type { Cell } from '../grid/grid';

/** `row` counts from 1 in the table as read, and `place` from 0. */
export interface CellEdit {
  readonly row: number;
  readonly place: number;
  readonly value: Cell;
}

export type RowChoice = 'plan' | 'leaveOut' | 'skip';

/** The answers, with what holds for this copy of the file alone. */
export interface ReadOptions extends Answers {
  /** By row number. */
  readonly rows?: Readonly<Partial<Record<number, RowChoice>>>;
  readonly edits?: readonly CellEdit[];
  /** The answers to an earlier copy are not to be used. */
  readonly askAgain?: boolean;
  /** Those that were. It is no fault if a value or a stand that they name has gone. */
  readonly recalled?: Answers;
}

/** One table as the user gave it: a file, or the parts of a shapefile. */
export interface TableInput {
  readonly files: readonly InputFile[];
  readonly options: ReadOptions;
  /** The project's last file of this kind, whose answers hold if this is a copy of it. */
  readonly earlier?: FileRead;
}

const isEmpty = (value: unknown) => value === undefined || value === false || dequal(value, {}) || dequal(value, []);

/** Lists and tables of answers are added to, and any other answer is replaced. */
export function withAnswers(options: ReadOptions, more: ReadOptions): ReadOptions {
  const given = Object.entries(more).filter(([, value]) => !isEmpty(value));
  const joined = given.map(([key, value]: [string, unknown]) => {
    const before = options[key as keyof ReadOptions];
    if (typeof before !== 'object' || key === 'idColumns') return [key, value];
    return [
      key,
      Array.isArray(value)
        ? [...(before as unknown[]), ...(value as unknown[])]
        : { ...(before as object), ...(value as object) },
    ];
  });
  return { ...options, ...(Object.fromEntries(joined) as ReadOptions) };
}

export function lastingAnswers(options: ReadOptions): Answers {
  return withAnswers({}, { ...options, rows: undefined, edits: undefined, askAgain: undefined, recalled: undefined });
}
