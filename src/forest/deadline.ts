import type { Stand } from './forest';
import { cutTime } from './horizon';
import type { Settings } from './settings';

/** The age that today's crop may reach. A deadline that it cannot keep gives way to the first period that its locks leave. */
export function oldestAgeOf(
  { age, deadlineAge = Infinity, locks }: Pick<Stand, 'age' | 'deadlineAge' | 'locks'>,
  settings: Settings,
  maxRotation: number | null,
): number {
  let period = locks.cutIn.length > 0 ? Math.min(...locks.cutIn) : 1;
  while (locks.noCutIn.includes(period)) period++;
  const deadline = Math.max(deadlineAge, age + cutTime(settings, period));
  return Math.max(maxRotation ?? Infinity, Math.min(age + settings.graceYears, deadline));
}
