import fc from 'fast-check';
import { expect, test } from 'vitest';
import { leastBy } from './appraisal';

test('the least keys are those that sorting gives, ties and infinite ones included', () => {
  const anyKeys = fc.array(fc.oneof(fc.nat(30), fc.constant(Infinity)), { maxLength: 80, size: 'max' });
  fc.assert(
    fc.property(anyKeys, fc.nat(12), (keys, count) => {
      const rising = (numbers) => [...Float64Array.from(numbers).sort()];
      const { chosen, threshold } = leastBy(Float64Array.from(keys), count);
      expect(threshold).toBe(rising(keys).at(count) ?? Infinity);
      expect(rising(chosen.map((at) => keys[at]))).toEqual(rising(keys).slice(0, count).filter(Number.isFinite));
    }),
  );
});
