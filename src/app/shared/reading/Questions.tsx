import type { ReadOptions } from '../../../files/table/options';
import type { Fault, Note } from '../../../forest/faults';
import { faultText, noteText } from '../../../messages/input';
import { useText, useVoice } from '../../state/language';
import { answersTo } from './answers';
import type { TableKind } from './slots';
import { importTexts } from './text';

/** More than this are not questions, but a column read as the wrong one. */
const MOST_QUESTIONS = 12;

interface Props {
  readonly role: TableKind;
  readonly faults: readonly Fault[];
  readonly notes: readonly Note[];
  readonly options: ReadOptions;
  readonly onChange: (changes: ReadOptions) => void;
}

/** Each doubt once, however many cells raise it, with a button for each answer. */
export function Questions({ role, faults, notes, options, onChange }: Props) {
  const voice = useVoice();
  const t = useText(importTexts);
  const keyOf = (item: Fault | Note) => `${item.code} ${'name' in item ? item.name : ''}`;
  const firsts = <Item extends Fault | Note>(items: readonly Item[]) =>
    [...new Map(items.toReversed().map((item) => [keyOf(item), item])).values()].reverse();
  const worded = [
    ...firsts(faults).map((item) => ({
      item,
      text: item.code === 'ambiguousNumber' ? t.ambiguous(item.text) : faultText(voice, item),
    })),
    ...firsts(notes).map((item) => ({ item, text: noteText(voice, item) })),
  ];
  return worded
    .map((one) => ({ ...one, answers: answersTo(voice, one.item, role, options) }))
    .filter(({ answers }) => answers.length > 0)
    .slice(0, MOST_QUESTIONS)
    .map(({ item, text, answers }) => (
      <div
        key={keyOf(item)}
        className={answers.length > 1 ? 'question' : 'question settled'}
        role="group"
        aria-label={text}
      >
        <p>{text}</p>
        <div className="actions">
          {answers.map(({ label, changes }) => (
            <button key={label} type="button" onClick={() => onChange(changes)}>
              {label}
            </button>
          ))}
        </div>
      </div>
    ));
}
