import { expect, test } from 'vitest';
import { stand } from '../../../../../testing/forests';
import { DEFAULT_SETTINGS, SHELTERWOOD_PRESET } from '../../../../forest/settings';
import { listCutLists } from '../../../../prescriptions/cut-lists';
import { locksFor } from './whole-stand';

test.each([null, SHELTERWOOD_PRESET])('the locks leave just the chosen cuts, with shelterwood %#', (shelterwood) => {
  const settings = { ...DEFAULT_SETTINGS, minRotation: 40, shelterwood };
  const one = stand('s', 10, 45);
  const lists = listCutLists(one, settings);
  expect(lists.length).toBeGreaterThan(20);
  for (const cuts of lists) {
    const locks = locksFor({ silviculture: 'PN', cuts }, settings, 'MX', one.locks);
    expect([locks.silviculture, listCutLists({ ...one, locks }, settings)]).toEqual(['PN', [cuts]]);
  }
});
