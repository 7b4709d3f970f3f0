import { expect, test } from 'vitest';
import { countWhole, partedStands } from '../../../forest/parts';
import { voiceOf } from '../../../messages/language';
import { partsText } from '../../../messages/parts';
import { lineOfRow, linesOf, partsTogether } from './stand-lines';

const land = (id, areaHa, otherSpecies = '') => ({
  ...{ id, areaHa, otherSpecies },
  partOf: id.includes('/') ? id.split('/')[0] : undefined,
});
const STANDS = [land('1/1', 6), land('2', 5), land('3/1', 7), land('4/1', 2), land('1/2', 4)];
const LEFT_OUT = [land('3/2', 3, 'Quercus ilex'), land('9', 1)];
const parted = partedStands(STANDS, LEFT_OUT);
const wholeOf = ({ id }) => parted.get(id);

test('parts come together under their stand, and a last part stands alone', () => {
  const rows = partsTogether(STANDS, wholeOf);
  const lines = linesOf(rows, wholeOf);
  expect(lines.map(({ index, whole }) => (whole ?? rows[index]).id).join(' ')).toBe('1 1/1 1/2 2 3 3/1 4/1');
  expect([...rows.keys(), -1].map((row) => lineOfRow(lines, row))).toEqual([1, 2, 3, 5, 6, -1]);
  expect(countWhole(STANDS)).toBe(4);
});

test('a stand’s line has all its ground, and names species only where they differ', () => {
  const text = (id) => partsText(voiceOf('en'), parted.get(id)).replace(/\s/g, ' ');
  expect(text('1/2')).toBe('10 ha in 2 parts');
  expect(text('3/1')).toBe('10 ha in 2 parts: stone pine 70 %, holm oak 30 % left out');
});
