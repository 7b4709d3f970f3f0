import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, type ReactNode } from 'react';

/** The stylesheet gives every row of a long table this height. */
const ROW_PX = 32;

/** With the header and the border. */
export const heightOfRows = (count: number): number => (count + 1) * ROW_PX + 2;

interface Props {
  readonly scroller: HTMLElement | null;
  readonly count: number;
  /** The row to keep in view, or −1. */
  readonly active: number;
  readonly children: (index: number) => ReactNode;
}

/** The body of a long table: only the rows in view are in the page, between two spacers. */
export function VirtualRows({ scroller, count, active, children }: Props) {
  const virtualizer = useVirtualizer({
    count,
    getScrollElement: () => scroller,
    estimateSize: () => ROW_PX,
    overscan: 4,
    // The header sticks to the top of the same scroller.
    scrollMargin: ROW_PX,
    scrollPaddingStart: ROW_PX,
  });
  useEffect(() => {
    if (scroller && active >= 0) virtualizer.scrollToIndex(active);
  }, [scroller, active, virtualizer]);
  const indexes = virtualizer.getVirtualIndexes();
  const [first = 0, last = -1] = [indexes.at(0), indexes.at(-1)];
  return (
    <tbody>
      <tr aria-hidden className="spacer" style={{ height: first * ROW_PX }} />
      {indexes.map(children)}
      <tr aria-hidden className="spacer" style={{ height: (count - 1 - last) * ROW_PX }} />
    </tbody>
  );
}
