import { accepted, refused, type Checked, type Fault } from '../../forest/faults';
import { HEAD_ROWS, type Cell, type Container, type Grid, type Part } from './grid';

/** Thrown from deep in a reader, to be turned into its fault by `orFault`. */
export class Refusal extends Error {
  constructor(readonly fault: Fault) {
    super(fault.code);
  }
}

/** Parsers throw all manner of things at a damaged file. Any but a `Refusal` gives the fault `damaged`. */
export function orFault<Value>(damaged: Fault, read: () => Checked<Value>): Checked<Value> {
  try {
    return read();
  } catch (error) {
    return refused([error instanceof Refusal ? { file: damaged.file, ...error.fault } : damaged]);
  }
}

/** For a part that has been read already. */
export function partOf(name: string, grid: Checked<Grid>): Part {
  return { name, head: grid.ok ? grid.value.rows.slice(0, HEAD_ROWS) : [], read: () => grid };
}

/** A repeated name gets a number, so that every part can be asked for. */
export function containerOf(file: string, kind: Container['kind'], parts: readonly Part[]): Checked<Container> {
  if (parts.length === 0) return refused([{ code: 'emptyFile', file }]);
  const taken = new Set<string>();
  const named = parts.map((part, index) => {
    let { name } = part;
    while (taken.has(name)) name = `${name} (${index + 1})`;
    taken.add(name);
    return { ...part, name };
  });
  return accepted({ file, kind, parts: named });
}

export const yesOrNo = (value: boolean) => (value ? 'yes' : 'no');

/** A number, unless the text is none or has more digits than a number holds, as long ids do. */
export function numberOrText(text: string): Cell {
  const whole = /^(-?\d+)(?:\.0*)?$/.exec(text)?.[1];
  if (whole && !Number.isSafeInteger(Number(whole))) return whole;
  return /^[-+.\d][-+.\de]*$/i.test(text) && Number.isFinite(Number(text)) ? Number(text) : text;
}
