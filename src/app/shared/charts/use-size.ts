import { useCallback, useState } from 'react';
import { flushSync } from 'react-dom';

export interface Size {
  readonly width: number;
  readonly height: number;
}

const listeners = new WeakMap<Element, (size: Size) => void>();

// One observer and one render for all charts, before the frame in which they were laid out is painted.
const observer = new ResizeObserver((entries) =>
  flushSync(() => {
    for (const { target, contentRect } of entries) listeners.get(target)?.(contentRect);
  }),
);

/** Give the first of the pair to an element as its ref. Its size must not depend on its content. */
export function useSize() {
  const [size, setSize] = useState<Size>();
  const ref = useCallback((element: HTMLElement | null) => {
    if (!element) return undefined;
    listeners.set(element, ({ width, height }) => setSize({ width, height }));
    observer.observe(element);
    return () => observer.unobserve(element);
  }, []);
  return [ref, size] as const;
}
