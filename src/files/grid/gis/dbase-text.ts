import { codePageNamed, decodeAs, isUtf8 } from '../code-pages';

const WESTERN = 'windows-1252';

/** For each code page, the values of the header's language-driver byte that stand for it. */
const LANGUAGE_DRIVERS = {
  437: [1, 9, 11, 13, 15, 17, 21, 24, 25, 27],
  737: [106],
  850: [2, 10, 14, 16, 18, 20, 22, 26, 29, 37, 55],
  852: [31, 34, 35, 64, 100, 135],
  857: [107, 136],
  860: [36],
  866: [38, 101],
  1250: [200],
  1251: [201],
  1253: [203],
  1254: [202],
  1255: [125],
  1256: [126],
  1257: [204],
  10000: [4],
};

/** Symbols amid words, and letters of the wrong case, such as accents in the wrong code page turn into. */
const ODDITY = /[^\p{L}\0-\x7f]|\p{Ll}(?=[^\0-\x7f])[\p{Lu}ß]|\p{Lu}(?=[^\0-\x7f])\p{Ll}\p{Lu}/gu;
const SAMPLE_BYTES = 2 ** 20;

/** Programs often leave the byte at their default whatever they write, so the text itself may overrule it. */
function driverCodePage(driver: number, records: Uint8Array): string {
  const number = Object.entries(LANGUAGE_DRIVERS).find(([, drivers]) => drivers.includes(driver))?.[0];
  const codePage = codePageNamed(number ?? '') ?? WESTERN;
  if (!['cp437', 'cp850'].includes(codePage)) return codePage;
  const oddities = (page: string) => decodeAs(records.subarray(0, SAMPLE_BYTES), page).match(ODDITY)?.length ?? 0;
  return oddities(WESTERN) < oddities(codePage) ? WESTERN : codePage;
}

/** Decodes a table's fields in the `stated` code page, or else as UTF-8 where they are sound as such, or by `driver`. */
export function fieldDecoder(
  stated: string | undefined,
  driver: number,
  records: Uint8Array,
): (field: Uint8Array) => string {
  if (stated) return (field) => decodeAs(field, stated);
  const codePage = driverCodePage(driver, records);
  // In other alphabets a short word can be sound UTF-8 by chance, so there the whole table must be.
  const mayBeUtf8 = codePage === WESTERN || isUtf8(records);
  return (field) => decodeAs(field, mayBeUtf8 && isUtf8(field) ? 'utf-8' : codePage);
}
