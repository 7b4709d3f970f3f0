import { readFileSync } from 'node:fs';

export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(share * values.length))];
}

/** A process's memory now (VmRSS) or at its peak (VmHWM). NaN where there is no /proc to ask. */
export function memoryMb(pid: number | undefined, field: 'VmRSS' | 'VmHWM'): number {
  try {
    return Number(new RegExp(`${field}:\\s+(\\d+)`).exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]) / 1024;
  } catch {
    return NaN;
  }
}

export const mb = (value: number) => (Number.isFinite(value) ? `${Math.round(value)} MB` : 'memory unknown');

/** Prints the head of a Markdown table, and returns what prints each row as it is measured. */
export function table(title: string, ...headers: string[]) {
  const row = (...cells: (string | number)[]) => console.log(`| ${cells.join(' | ')} |`);
  console.log(`\n## ${title}\n`);
  row(...headers);
  row(...headers.map(() => '---'));
  return row;
}
