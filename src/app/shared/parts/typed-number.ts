import type { Quantity } from '../../../files/table/columns';
import { parseQuantity } from '../../../files/table/numbers';
import { isFault, type Fault } from '../../../forest/faults';
import type { Voice } from '../../../messages/language';

/** Either decimal mark is taken, since a keypad gives a point whatever the language. Where it matters, the page's own. */
export function parseTyped(voice: Voice, text: string, quantity: Quantity): number | Fault {
  const value = parseQuantity(text.trim(), quantity, { decimal: null, unitSize: 1 });
  if (!isFault(value) || value.code !== 'ambiguousNumber') return value;
  return parseQuantity(text.trim(), quantity, { decimal: voice.fixed(0, 1).includes(',') ? ',' : '.', unitSize: 1 });
}

/** Without thousands marks, so that what is shown can be edited and copied as it is. */
export function editableFigure(voice: Voice, value: number | null): string {
  return value === null ? '' : String(value).replace('.', voice.fixed(0, 1).charAt(1));
}
