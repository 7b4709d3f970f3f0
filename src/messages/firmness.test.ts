import { expect, test } from 'vitest';
import { dissentText } from './firmness';
import { voiceOf } from './language';

const ASSUMPTIONS = [
  [1, 0.08],
  [0.75, 0.04],
  [0.75, 0.8],
  [4 / 3, 0.04],
  [4 / 3, 0.8],
];

test.each([
  ['T T PN T PN', 'It goes to PN if cones fetch 0.80 €/kg.'],
  ['T PN PN T T', 'It goes to PN if dense crops bear less.'],
  ['T T PN T T', 'It goes to PN if dense crops bear less and cones fetch 0.80 €/kg.'],
  ['T PN PN T PN', 'It goes to PN if dense crops bear less, or if cones fetch 0.80 €/kg.'],
  ['T PN PN PN PN', 'It goes to PN under every change tried.'],
  ['PN T PN T PN', 'It goes to PN even on today’s assumptions, once stands may be split freely.'],
  ['T X PN X PN', 'It goes to X if cones fetch 0.04 €/kg. It goes to PN if cones fetch 0.80 €/kg.'],
])('a stand under T that the trials put under %s is told only what decides it', (taken, text) => {
  const trials = ASSUMPTIONS.map(([factor, conePrice], at) => ({
    factor,
    conePrice,
    silvicultures: [taken.split(' ')[at]],
  }));
  const dissents = trials.filter(({ silvicultures }) => silvicultures[0] !== 'T');
  expect(dissentText(voiceOf('en'), 0, dissents, trials).replaceAll('\u00a0', ' ')).toBe(text);
});
