import { useDeferredValue, useEffect, useState } from 'react';

const REST_MS = 150;
/** A part that only peeps over the window's foot shows no more than its heading. */
const IN_VIEW = { rootMargin: '0px 0px -110px' };

/**
 * A value that changes with the slider, for a part of the page that is slow to draw. In view, the part follows when there
 * is time. Out of view it waits for the slider to rest. Give the first of the pair to the part's element as its ref.
 */
export function useWhenSeen<Value>(value: Value) {
  const [element, setElement] = useState<HTMLElement | null>(null);
  const [seen, setSeen] = useState(false);
  const [rested, setRested] = useState(value);
  useEffect(() => {
    const observer = new IntersectionObserver((entries) => setSeen(entries.at(-1)?.isIntersecting ?? false), IN_VIEW);
    if (element) observer.observe(element);
    return () => observer.disconnect();
  }, [element]);
  useEffect(() => {
    const timer = setTimeout(() => setRested(value), REST_MS);
    return () => clearTimeout(timer);
  }, [value]);
  return [setElement, useDeferredValue(seen ? value : rested)] as const;
}
