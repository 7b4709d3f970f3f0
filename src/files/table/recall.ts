import { dequal } from 'dequal';
import type { Answers, FileRead, FilesRead, TableKind } from '../../forest/answers';
import { withoutFolders } from '../grid/file-names';
import { nameOfPlace, placesNamed } from './columns';

interface Read {
  readonly file: string;
  readonly sheets?: readonly string[];
  readonly headers: readonly string[];
  readonly unused: readonly number[];
  readonly answers: Answers;
}

export function fileReadOf({ file, sheets = [], headers, unused, answers }: Read): FileRead {
  const name = withoutFolders(file.replaceAll('\\', '/'));
  return { name, sheets, headers, unused: unused.map((place) => nameOfPlace(headers, place)), answers };
}

/** Which sheet to read. A new sheet may be this year's, so the choice is then asked for again. */
export function recalledSheets({ sheets, answers: { sheet, allSheets } }: FileRead, now: readonly string[]): Answers {
  return dequal(sheets, now) ? { sheet, allSheets } : {};
}

/**
 * The answers that hold for a table with these headers. It is a copy of the earlier one if it has every column that was
 * read there; others may come and go. Undefined if it is none.
 */
export function recalledAnswers(earlier: FileRead, headers: readonly string[]): Answers | undefined {
  const isThere = (name: string) => {
    const [now, before] = [headers, earlier.headers].map((texts) => placesNamed(texts, name).map((at) => texts[at]));
    return now.length > 0 && (!name.startsWith('#') || dequal(now, before));
  };
  const { answers } = earlier;
  const names = earlier.headers.map((_, place) => nameOfPlace(earlier.headers, place));
  const read = names.filter((name, place) => earlier.headers[place] !== '' && !earlier.unused.includes(name));
  const chosen = [...Object.values(answers.columns ?? {}), ...(answers.idColumns ?? [])];
  if (![...read, ...chosen].every((name) => !name || isThere(name))) return undefined;
  const uses = Object.fromEntries(Object.entries(answers.uses ?? {}).filter(([name]) => isThere(name)));
  return { ...answers, uses, sheet: undefined, allSheets: undefined };
}

/** The change to a project that has just taken in a file. */
export const withFileRead = (
  { filesRead }: { readonly filesRead: FilesRead },
  kind: TableKind,
  read: Read | undefined,
) => ({
  filesRead: read ? { ...filesRead, [kind]: fileReadOf(read) } : filesRead,
});
