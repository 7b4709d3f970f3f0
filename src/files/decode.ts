import { accepted, refused, type Checked } from '../forest/faults';
import { LIMITS } from '../forest/limits';

export interface InputFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export const ENCODINGS = ['utf-8', 'utf-16le', 'utf-16be', 'windows-1252', 'macintosh', 'cp850'] as const;
export type Encoding = (typeof ENCODINGS)[number];

/** Bytes 0x80 to 0x9F. Some releases of Node decode Windows-1252 as Latin-1, which lacks these. */
const WINDOWS_EXTRAS = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';
/** Bytes from 0x80 in the code page of Excel's "CSV (MS-DOS)", which no TextDecoder knows. */
const CP850 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐' +
  '└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0';

export function startsWith(bytes: Uint8Array, ...start: number[]): boolean {
  return start.every((byte, index) => bytes[index] === byte);
}

export function sizeFaults(name: string, byteCount: number, limit: number = LIMITS.fileBytes) {
  return byteCount > limit ? [{ code: 'fileTooLarge', file: name, limitMb: limit / 2 ** 20 } as const] : [];
}

export function decodeAs(bytes: Uint8Array, encoding: Encoding): string {
  if (encoding === 'cp850') {
    return Array.from(bytes, (byte) => (byte < 0x80 ? String.fromCharCode(byte) : CP850[byte - 0x80])).join('');
  }
  const text = new TextDecoder(encoding).decode(bytes);
  if (encoding !== 'windows-1252') return text;
  return text.replace(/[\u0080-\u009f]/g, (control) => WINDOWS_EXTRAS[control.charCodeAt(0) - 0x80]);
}

function markedEncoding(bytes: Uint8Array): Encoding | undefined {
  if (startsWith(bytes, 0xef, 0xbb, 0xbf)) return 'utf-8';
  if (startsWith(bytes, 0xff, 0xfe)) return 'utf-16le';
  if (startsWith(bytes, 0xfe, 0xff)) return 'utf-16be';
  // Latin text in UTF-16 has a zero in every other byte.
  const head = bytes.subarray(0, 200);
  const zerosAt = (parity: number) => head.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (zerosAt(1) > head.length / 3) return 'utf-16le';
  return zerosAt(0) > head.length / 3 ? 'utf-16be' : undefined;
}

/** What no name has, but Mac and MS-DOS accents, or another alphabet, turn into when read as Windows-1252. */
const MISREAD_ACCENT = /\p{L}[\u0081\u008d\u008f\u0090\u009d‚ƒ„†‡ˆ‰‹›¢£¤¥¡˜]\p{L}|\p{Ll}[—–Ž]\p{Ll}|[¡-ÿ]{4}/u;

export interface Decoded {
  readonly text: string;
  readonly encoding: Encoding;
}

/** A byte-order mark is believed before `chosen`, and `chosen` before any guess. */
export function decodeText({ name: file, bytes }: InputFile, chosen?: Encoding, limit?: number): Checked<Decoded> {
  const tooLarge = sizeFaults(file, bytes.length, limit);
  if (tooLarge.length > 0) return refused(tooLarge);
  if (startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) return refused([{ code: 'notText', file, looksLike: 'workbook' }]);

  const stated = markedEncoding(bytes) ?? chosen;
  let encoding = stated ?? 'utf-8';
  let text = decodeAs(bytes, encoding);
  if (text.replace(/\0+$/, '').includes('\0')) return refused([{ code: 'notText', file, looksLike: 'other' }]);
  if (encoding === 'utf-8' && text.includes('\ufffd')) {
    const partlyUtf8 = stated !== undefined || /[\u00a0-\u017f]/.test(text);
    if (partlyUtf8) return refused([{ code: 'mixedEncoding', file }]);
    encoding = 'windows-1252';
    text = decodeAs(bytes, encoding);
    const odd = MISREAD_ACCENT.exec(text);
    if (odd) return refused([{ code: 'unknownEncoding', file, text: odd[0] }]);
  }
  // Old Windows tools end a file with Ctrl-Z, and joined files carry more than one byte-order mark.
  // eslint-disable-next-line no-control-regex
  text = text.replace(/[\0\x1a]+$|\ufeff/g, '');
  return text.trim() === '' ? refused([{ code: 'emptyFile', file }]) : accepted({ text, encoding });
}
