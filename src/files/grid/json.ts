import { accepted, refused, type Checked } from '../../forest/faults';
import { decodeText, type InputFile } from './decode';

export function readJson(input: InputFile, byteLimit?: number): Checked<unknown> {
  const decoded = decodeText(input, undefined, byteLimit);
  if (!decoded.ok) return decoded;
  const { text } = decoded.value;
  try {
    return accepted(JSON.parse(text));
  } catch (error) {
    // Engines word this differently; V8 gives a position and Firefox a line.
    const [, position, line] = /position (\d+)|line (\d+)/.exec(String(error)) ?? [];
    const row = position ? text.slice(0, Number(position)).split('\n').length : Number(line) || undefined;
    return refused([{ code: 'notJson', file: input.name, row }]);
  }
}
