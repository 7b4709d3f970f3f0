import { useState, type KeyboardEvent } from 'react';
import { plain } from '../../../files/table/columns';
import { isFault, type Fault } from '../../../forest/faults';
import { faultText } from '../../../messages/input';
import { useText, useVoice } from '../../state/language';
import { Field, type FieldProps } from './Field';
import { partTexts } from './text';
import { parseTyped } from './typed-number';

interface Common extends FieldProps {
  readonly unit?: string;
  readonly min?: number;
  readonly max?: number;
  readonly aboveMin?: boolean;
  readonly whole?: boolean;
  /** Gives the field − and + buttons, and the arrow keys. */
  readonly step?: number;
  readonly placeholder?: string;
  readonly autoFocus?: boolean;
  /** What else would be wrong with a value, such as a clash with another setting. */
  readonly check?: (value: number) => Fault | undefined;
}

export type NumberInputProps = Common &
  (
    | { readonly optional?: false; readonly value: number; readonly onChange: (value: number) => void }
    | { readonly optional: true; readonly value: number | null; readonly onChange: (value: number | null) => void }
  );

/**
 * Checked as it is typed, and applied on Enter or on leaving. The library's number field is not used: it reads 0.08 as
 * 8 in Spanish, and moves a value into range without a word.
 */
export function NumberInput(props: NumberInputProps & { readonly grouped?: boolean }) {
  const {
    label,
    help,
    tag,
    layout,
    unit = '',
    min = 0,
    max = 1e15,
    aboveMin,
    whole,
    step,
    value,
    check,
    grouped = true,
  } = props;
  const voice = useVoice();
  const t = useText(partTexts);
  // A draft belongs to the value that it was typed over, so an undo or a remedy clears it.
  const [draft, setDraft] = useState<{ text: string; over: number | null } | null>(null);
  const typed = draft?.over === value ? draft.text : null;

  const read = (text: string): number | null | Fault => {
    if (text.trim() === '') return props.optional ? null : { code: 'notNumber', text };
    const number = parseTyped(voice, text, { unit, units: { [plain(unit)]: 1 }, min, max, aboveMin });
    if (isFault(number)) return number;
    return whole && !Number.isInteger(number) ? { code: 'notWhole', value: number } : (check?.(number) ?? number);
  };
  const parsed = typed === null ? value : read(typed);
  const apply = (next: number | null | Fault) => {
    if (isFault(next)) return;
    setDraft(null);
    if (next === value) return;
    if (props.optional) props.onChange(next);
    else if (next !== null) props.onChange(next);
  };
  const nudge = (by: number) => {
    const next = Number(
      Math.min(max, Math.max(min, (typeof parsed === 'number' ? parsed : (value ?? 0)) + by)).toPrecision(12),
    );
    apply(check?.(next) ?? next);
  };
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key === 'Enter') apply(parsed);
    else if (event.key === 'Escape' && typed !== null) setDraft(null);
    else if (step && (event.key === 'ArrowUp' || event.key === 'ArrowDown'))
      nudge(event.key === 'ArrowUp' ? step : -step);
    else return;
    event.preventDefault();
    event.stopPropagation();
  };
  const stepper = (sign: 1 | -1) =>
    step && (
      <button
        type="button"
        tabIndex={-1}
        aria-label={(sign > 0 ? t.more : t.less)(label)}
        onClick={() => nudge(sign * step)}
      >
        {sign > 0 ? '+' : '−'}
      </button>
    );
  const error = isFault(parsed) ? (typed?.trim() ? faultText(voice, parsed) : t.numberNeeded) : undefined;

  return (
    <Field {...{ label, help, tag, layout, error }}>
      {(control) => (
        <div className={`input-box${step ? ' stepped' : ''}`}>
          {stepper(-1)}
          <input
            {...control}
            inputMode={min < 0 ? 'text' : 'decimal'}
            autoComplete="off"
            autoFocus={props.autoFocus}
            placeholder={props.placeholder}
            value={typed ?? (value === null ? '' : grouped ? voice.number(value, 9) : String(value))}
            onChange={(event) => setDraft({ text: event.target.value, over: value })}
            onBlur={() => apply(parsed)}
            onKeyDown={onKeyDown}
          />
          {unit && <span className="unit">{unit}</span>}
          {stepper(1)}
        </div>
      )}
    </Field>
  );
}
