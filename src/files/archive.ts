import { unzipSync } from 'fflate';
import { accepted, refused, type Checked } from '../forest/faults';
import { LIMITS } from '../forest/limits';
import { startsWith, type InputFile } from './decode';

export function isZip({ bytes }: InputFile): boolean {
  return startsWith(bytes, 0x50, 0x4b, 0x03, 0x04);
}

/** The files in a zip. Sizes are added up before anything is unpacked, and no entry may outgrow the size it declares. */
export function unpack({ name: file, bytes }: InputFile): Checked<InputFile[]> {
  try {
    let unpackedBytes = 0;
    unzipSync(bytes, {
      filter: ({ size, originalSize }) => {
        // Counting each entry's header too bounds a zip that claims billions of empty entries.
        unpackedBytes += Math.max(size, originalSize) + 10_000;
        if (unpackedBytes > LIMITS.unpackedBytes) throw new RangeError('unpacked size');
        return false;
      },
    });
    const entries = Object.entries(
      unzipSync(bytes, { filter: ({ name }) => !/(^|\/)(__MACOSX\/|\._)|\/$/.test(name) }),
    );
    return accepted(entries.map(([name, content]) => ({ name, bytes: content })));
  } catch (error) {
    const tooLarge = error instanceof RangeError && error.message === 'unpacked size';
    const limitMb = LIMITS.unpackedBytes / 2 ** 20;
    return refused([
      tooLarge ? { code: 'unpackedTooLarge', file, limitMb } : { code: 'damagedFile', file, format: 'zip' },
    ]);
  }
}
