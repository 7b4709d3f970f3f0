import type { Encoding } from '../../forest/answers';
import { accepted, refused, type Checked } from '../../forest/faults';
import { LIMITS } from '../../forest/limits';
import { codePageNamed, decodeAs, isUtf8 } from './code-pages';

export interface InputFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export function startsWith(bytes: Uint8Array, ...start: number[]): boolean {
  return start.every((byte, index) => bytes[index] === byte);
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** Enough of a file's start to tell its kind, however it is encoded. */
export function openingOf(bytes: Uint8Array): string {
  return decodeAs(bytes.subarray(0, 4096), markedEncoding(bytes) ?? 'utf-8').trimStart();
}

export function sizeFaults(name: string, byteCount: number, limit: number = LIMITS.fileBytes) {
  return byteCount > limit ? [{ code: 'fileTooLarge', file: name, limitMb: limit / 2 ** 20 } as const] : [];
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

  const stated = markedEncoding(bytes) ?? chosen;
  let encoding = stated ?? 'utf-8';
  let text = decodeAs(bytes, encoding);
  if (text.replace(/\0+$/, '').includes('\0')) return refused([{ code: 'notText', file }]);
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

/** XML or HTML. Many programs declare an encoding that they do not write, so sound UTF-8 is believed first. */
export function decodeMarkup(input: InputFile, chosen?: Encoding): Checked<string> {
  const label = /<(?:\?xml|meta)[^>]*?(?:encoding|charset)\s*=\s*["']?([\w-]+)/i.exec(openingOf(input.bytes))?.[1];
  const declared = (chosen ?? markedEncoding(input.bytes)) ? undefined : codePageNamed(label ?? '');
  if (declared && !declared.startsWith('utf') && !isUtf8(input.bytes)) return accepted(decodeAs(input.bytes, declared));
  const decoded = decodeText(input, chosen);
  return decoded.ok ? accepted(decoded.value.text) : decoded;
}
