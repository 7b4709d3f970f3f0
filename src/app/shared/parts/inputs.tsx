import { useId, useState, type ReactNode } from 'react';
import { Field, type FieldProps } from './Field';

export interface Option<Value> {
  readonly value: Value;
  readonly label: string;
}

interface ChoiceProps<Value> extends FieldProps {
  readonly value: Value;
  readonly options: readonly Option<Value>[];
  readonly onChange: (value: NoInfer<Value>) => void;
}

export function optionsOf<const Value extends string>(
  values: readonly Value[],
  labels: Readonly<Record<NoInfer<Value>, string>>,
): Option<Value>[] {
  return values.map((value) => ({ value, label: labels[value] }));
}

export function Select<Value>({ value, options, onChange, ...field }: ChoiceProps<Value>) {
  return (
    <Field {...field}>
      {(control) => (
        <select
          {...control}
          value={options.findIndex((option) => option.value === value)}
          onChange={(event) => onChange(options[Number(event.target.value)].value)}
        >
          {options.map((option, index) => (
            <option key={index} value={index}>
              {option.label}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

interface SegmentedProps<Value> extends Omit<ChoiceProps<Value>, 'tag'> {
  readonly render?: (option: Option<Value>) => ReactNode;
}

/** Radio buttons, drawn as one strip. */
export function Segmented<Value>({ label, help, layout, value, options, onChange, render }: SegmentedProps<Value>) {
  const name = useId();
  return (
    <fieldset className="field">
      <legend className={layout === 'bare' ? 'visually-hidden' : 'field-head'}>{label}</legend>
      <div className="segmented">
        {options.map((option, index) => (
          <label key={index}>
            <input
              type="radio"
              name={name}
              aria-label={option.label}
              checked={option.value === value}
              onChange={() => onChange(option.value)}
            />
            {render?.(option) ?? option.label}
          </label>
        ))}
      </div>
      {help && <p className="help">{help}</p>}
    </fieldset>
  );
}

interface CheckboxProps extends Pick<FieldProps, 'label' | 'help'> {
  readonly checked: boolean;
  readonly onChange: (checked: boolean) => void;
}

export function Checkbox({ label, help, checked, onChange }: CheckboxProps) {
  const helpId = useId();
  return (
    <div className="field">
      <label className="checkbox">
        <input
          type="checkbox"
          checked={checked}
          aria-describedby={help && helpId}
          onChange={(event) => onChange(event.target.checked)}
        />
        {label}
      </label>
      {help && (
        <p id={helpId} className="help">
          {help}
        </p>
      )}
    </div>
  );
}

interface TextInputProps extends FieldProps {
  readonly value: string;
  readonly placeholder?: string;
  /** What is wrong with a text, if anything. */
  readonly check?: (text: string) => string | undefined;
  readonly onChange: (text: string) => void;
}

/** Checked as it is typed, and applied on Enter or on leaving. */
export function TextInput({ value, placeholder, check, onChange, ...field }: TextInputProps) {
  const [draft, setDraft] = useState<string | null>(null);
  const error = draft === null ? undefined : check?.(draft.trim());
  const apply = () => {
    if (draft === null || error) return;
    setDraft(null);
    if (draft.trim() !== value) onChange(draft.trim());
  };
  return (
    <Field {...field} error={error}>
      {(control) => (
        <input
          {...control}
          className="text-input"
          autoComplete="off"
          placeholder={placeholder}
          value={draft ?? value}
          onChange={(event) => setDraft(event.target.value)}
          onBlur={apply}
          onKeyDown={({ key }) => {
            if (key === 'Enter') apply();
            if (key === 'Escape') setDraft(null);
          }}
        />
      )}
    </Field>
  );
}
