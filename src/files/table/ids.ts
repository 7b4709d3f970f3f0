export const ID_JOINT = '-';

/** "1" and "1a" make "1a", since the second already holds the first. */
export function joinId(parts: readonly string[]): string {
  const given = parts.filter(Boolean);
  const repeats = (part: string, next = '') =>
    next.startsWith(part) && /^\d+\D|^\D+\d/.test(part.slice(-1) + next.slice(part.length));
  return given.filter((part, index) => !repeats(part, given.at(index + 1))).join(ID_JOINT);
}

/** Its runs of letters and of digits. */
export const tokensOf = (id: string): string[] => id.toLowerCase().match(/\p{L}+|\d+/gu) ?? [];

/** "A-01" and "a1" are one id, if nothing else is spelt like either. "1.1" and "11" are not. */
const looseId = (id: string) =>
  tokensOf(id)
    .map((part) => part.replace(/^0+(?=\d)/, ''))
    .join(' ');

/** Gives an id as `ids` spell it, or else as it is written. */
export function idSpeller(ids: readonly string[]): (written: string) => string {
  const exact = new Set(ids);
  const loose = new Map<string, string | null>();
  for (const id of ids) loose.set(looseId(id), loose.has(looseId(id)) ? null : id);
  return (written) => (exact.has(written) || written === '' ? written : (loose.get(looseId(written)) ?? written));
}
