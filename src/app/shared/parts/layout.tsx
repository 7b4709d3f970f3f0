import { useId, type ReactNode } from 'react';
import { useText } from '../../state/language';
import { useResults } from '../../state/results';
import { cancel, solveAgain } from '../../state/solving';
import { partTexts } from './text';

interface CardProps {
  readonly title: string;
  readonly note?: ReactNode;
  readonly actions?: ReactNode;
  readonly className?: string;
  readonly children?: ReactNode;
}

export function Card({ title, note, actions, className = '', children }: CardProps) {
  const id = useId();
  return (
    <section className={`card ${className}`} aria-labelledby={id}>
      <header className="card-head">
        <h2 id={id}>{title}</h2>
        {actions && <div className="actions">{actions}</div>}
      </header>
      {note && <p className="help card-note">{note}</p>}
      {children}
    </section>
  );
}

interface BannerProps {
  readonly tone: 'info' | 'warning' | 'error';
  readonly actions?: ReactNode;
  readonly children: ReactNode;
}

export function Banner({ tone, actions, children }: BannerProps) {
  return (
    <div className={`banner banner-${tone}`} role={tone === 'error' ? 'alert' : 'status'}>
      <div className="banner-text">{children}</div>
      {actions && <div className="actions">{actions}</div>}
    </div>
  );
}

export function CloseButton({ onClick }: { readonly onClick: () => void }) {
  return (
    <button type="button" className="quiet icon" aria-label={useText(partTexts).close} onClick={onClick}>
      ×
    </button>
  );
}

export function Busy({ children }: { readonly children?: ReactNode }) {
  const t = useText(partTexts);
  return (
    <p className="busy" role="status">
      <span className="spinner" />
      {children ?? t.working}
    </p>
  );
}

/** In place of a plan that is still being solved. After Cancel it offers to go on instead. */
export function Pending({ children }: { readonly children?: ReactNode }) {
  const t = useText(partTexts);
  const paused = useResults((results) => results.paused);
  return (
    <div className="actions">
      {paused ? <p className="help">{t.paused}</p> : <Busy>{children}</Busy>}
      <button type="button" className="small" onClick={paused ? solveAgain : cancel}>
        {paused ? t.solveAgain : t.cancel}
      </button>
    </div>
  );
}

/** For a table that may be wider or taller than its place. It takes focus, so that the keyboard can scroll it. */
export function Scroller({
  label,
  className = '',
  children,
}: {
  readonly label: string;
  readonly className?: string;
  readonly children: ReactNode;
}) {
  return (
    <div className={`scroller ${className}`} role="group" aria-label={label} tabIndex={0}>
      {children}
    </div>
  );
}
