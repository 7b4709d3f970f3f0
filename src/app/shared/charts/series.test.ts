import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ticksOf } from './series';

test('a y axis is a few rising ticks around the data, however flat, small or negative they are', () => {
  const anyValue = fc.oneof(
    fc.constantFrom(0, 1e-10, -1e-10, 140_000),
    fc.double({ min: -1e9, max: 1e9, noNaN: true }),
  );
  fc.assert(
    fc.property(fc.array(anyValue, { minLength: 1 }), fc.boolean(), (values, zoomed) => {
      const ticks = ticksOf({ places: values.map(String), series: [{ mark: 'line', values }], zoomed });
      const step = ticks[1] - ticks[0];
      expect([step > 0, ticks.length <= 8]).toEqual([true, true]);
      expect(values.every((value) => value >= ticks[0] - step / 100 && value <= ticks.at(-1) + step / 100)).toBe(true);
    }),
  );
});
