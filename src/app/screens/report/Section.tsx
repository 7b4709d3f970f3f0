import type { ReactNode } from 'react';

interface Props {
  readonly title: string;
  /** May run over several pages. Any other section is kept on one. */
  readonly long?: boolean;
  readonly children: ReactNode;
}

export function Section({ title, long, children }: Props) {
  return (
    <section className={long ? undefined : 'unbroken'}>
      <h3>{title}</h3>
      {children}
    </section>
  );
}
