import { useEffect, useState } from 'react';

const waiting = new Set<() => void>();
let running = false;

function takeNext(): void {
  const next = waiting.values().next().value;
  running = next !== undefined;
  if (!next) return;
  waiting.delete(next);
  next();
  // Long enough for the browser to draw that part, and to hear the user, before the next.
  setTimeout(takeNext, 16);
}

/**
 * False at first, and true once the parts before this one in the page have had their turn. Charts are slow to set up,
 * and all of them at once would keep the figures above them off the screen for most of a second.
 */
export function useTurn(): boolean {
  const [due, setDue] = useState(false);
  useEffect(() => {
    const start = () => setDue(true);
    waiting.add(start);
    if (!running) setTimeout(takeNext);
    running = true;
    return () => void waiting.delete(start);
  }, []);
  return due;
}
