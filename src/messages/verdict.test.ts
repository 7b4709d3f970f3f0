import { expect, test } from 'vitest';
import { voiceOf } from './language';
import { verdictOf } from './verdict';

const other = { npv: 1000, timber: 200, cones: 5000, flow: 30, regulation: 4, inventory: 0 };
const verdict = (changes) => verdictOf(voiceOf('en'), { ...other, ...changes }, other, 'T').replaceAll('\u00a0', ' ');

test('a smaller imbalance is a gain, and differences too small to show are left out', () => {
  expect(verdict({ npv: 1100, timber: 150, cones: 5000.2, flow: 10 })).toBe(
    'Against T, MX gains 100 € of net present value (10 %) and 20 m³ in evenness of timber flow, and gives up 50 m³ of timber (25 %).',
  );
  expect(verdict({ cones: 6000 })).toMatch(/and gives up nothing\.$/);
  expect(verdict({ inventory: 1e-9 })).toContain('the same results');
});
