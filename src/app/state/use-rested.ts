import { useEffect, useState } from 'react';

/** So that dragging the slider starts no solves. */
const REST_MS = 800;

/** Whether the value has stayed the same for a moment. */
export function useRested(value: unknown): boolean {
  const [rested, setRested] = useState<{ value: unknown }>();
  useEffect(() => {
    const timer = setTimeout(() => setRested({ value }), REST_MS);
    return () => clearTimeout(timer);
  }, [value]);
  return rested !== undefined && rested.value === value;
}
