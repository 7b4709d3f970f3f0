import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { sizeFaults, type InputFile } from '../files/grid/decode';
import type { OutputFile } from '../files/export/formats';
import { accepted, refused, type Checked } from '../forest/faults';
import { InputError } from './usage';

const codeOf = (error: unknown) => (error as NodeJS.ErrnoException).code ?? String(error);

export function readInput(path: string, byteLimit?: number): Checked<InputFile> {
  try {
    const tooLarge = sizeFaults(path, statSync(path).size, byteLimit);
    return tooLarge.length > 0 ? refused(tooLarge) : accepted({ name: path, bytes: readFileSync(path) });
  } catch (error) {
    const reasons = {
      ENOENT: 'missing',
      ENOTDIR: 'missing',
      EISDIR: 'folder',
      EACCES: 'denied',
      EPERM: 'denied',
    } as const;
    const reason = Object.entries(reasons).find(([code]) => code === codeOf(error))?.[1] ?? 'other';
    return refused([{ code: 'unreadableFile', file: path, reason }]);
  }
}

/** A table's file, and for a shapefile the parts that lie beside it. */
export function readParts(path: string): Checked<InputFile[]> {
  const first = readInput(path);
  if (!first.ok) return first;
  const stem = basename(path).replace(/\.shp$/i, '');
  const isPart = (name: string) => name.startsWith(stem) && /^\.(dbf|shx|prj|cpg)$/i.test(name.slice(stem.length));
  const beside = stem === basename(path) ? [] : readdirSync(dirname(path)).filter(isPart);
  const files = [first.value];
  for (const name of beside) {
    const part = readInput(path.slice(0, -basename(path).length) + name);
    if (!part.ok) return part;
    files.push(part.value);
  }
  return accepted(files);
}

/** The folder that results go to. It is made at once, so that a bad path is found before the solve. */
export class OutputFolder {
  private readonly stale: readonly string[];

  /** `ours` are the names that this run can write, and may not be `inputs`. `leftovers` are those that only another run does. */
  constructor(
    private readonly path: string,
    ours: readonly string[],
    inputs: readonly string[],
    leftovers: readonly string[],
  ) {
    const inputAt = (name: string) => inputs.find((input) => resolve(path, name) === resolve(input));
    this.stale = [...ours, ...leftovers].filter((name) => !inputAt(name));
    const clash = ours.map(inputAt).find(Boolean);
    if (clash)
      throw new InputError(`Writing to ${path} would replace the input ${clash}. Choose another --out folder.`);
    this.guarded(() => mkdirSync(path, { recursive: true }));
  }

  /** An earlier run's files are removed, or an old plan could pass for the answer to this one. */
  write(files: readonly OutputFile[]): void {
    this.guarded(() => {
      for (const name of this.stale) rmSync(join(this.path, name), { force: true });
      for (const { name, bytes } of files) writeFileSync(join(this.path, name), bytes);
    });
  }

  private guarded(act: () => unknown): void {
    try {
      act();
    } catch (error) {
      throw new InputError(
        `Cannot write to ${this.path} (${codeOf(error)}). Close its files in other programs, or choose another --out folder.`,
      );
    }
  }
}
