import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { inProject } from '../testing/paths';

/** Writes a commit's files, or some of them, to a new folder. It needs the repository's history. */
export function unpack(commit: string, folder: string, ...paths: string[]): string {
  mkdirSync(folder);
  execFileSync('git', ['archive', '--output', `${folder}.tar`, commit, ...paths], { cwd: inProject('.') });
  execFileSync('tar', ['-xf', `${folder}.tar`, '-C', folder]);
  return folder;
}

/** With its own libraries, as its users had it. `PINEA_BENCH_BUILT` names a folder where that has been done already. */
export function builtCommit(commit: string, folder: string): string {
  if (process.env.PINEA_BENCH_BUILT) return process.env.PINEA_BENCH_BUILT;
  execFileSync('npm', ['run', 'prepare'], { cwd: unpack(commit, folder), stdio: 'ignore' });
  return folder;
}
