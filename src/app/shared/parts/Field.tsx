import { useId, type ReactNode } from 'react';

export interface FieldProps {
  readonly label: string;
  readonly help?: string;
  /** Shown beside the label. */
  readonly tag?: ReactNode;
  /** `row` puts the control beside its label; `bare` leaves the label to screen readers. */
  readonly layout?: 'stack' | 'row' | 'bare';
}

interface Props extends FieldProps {
  readonly error?: string;
  readonly children: (control: { id: string; 'aria-describedby'?: string; 'aria-invalid'?: boolean }) => ReactNode;
}

/** A label, a control, and its line of help or its error. */
export function Field({ label, help, tag, layout = 'stack', error, children }: Props) {
  const id = useId();
  const described = (error ?? help) ? `${id}-help` : undefined;
  return (
    <div className={`field field-${layout}`}>
      <div className={layout === 'bare' ? 'visually-hidden' : 'field-head'}>
        <label htmlFor={id}>{label}</label>
        {tag}
      </div>
      {children({ id, 'aria-describedby': described, 'aria-invalid': error ? true : undefined })}
      {described && (
        <p id={described} className={error ? 'field-error' : 'help'} role={error ? 'alert' : undefined}>
          {error ?? help}
        </p>
      )}
    </div>
  );
}
