import { expect, test } from 'vitest';
import { stand } from '../../../testing/forests';
import { emptyHolding } from '../../files/import-forest';
import { DEFAULT_SETTINGS } from '../../forest/settings';
import { DEFAULT_GROWTH } from '../../growth/source';
import { voiceOf } from '../../messages/language';
import { newProject } from '../../project/project';
import { parseTyped } from '../parts/typed-number';
import { applyEdits } from './stand-edits';
import { standFields } from './stand-fields';

const stands = ['a', 'b'].map((id) => stand(id, 10, 60, { site: '14' }));
const project = newProject(
  '',
  { ...emptyHolding(DEFAULT_GROWTH), stands, shapes: new Map([['a', 'its polygon']]) },
  DEFAULT_SETTINGS,
);

function edited(language, ...cells) {
  const voice = voiceOf(language);
  const fields = standFields(voice, project);
  const edits = cells.map(([index, name, text]) => ({
    stand: index,
    field: fields.find((field) => field.name === name),
    text,
  }));
  return applyEdits(project, fields, edits, (text, quantity) => parseTyped(voice, text, quantity));
}

test.each([
  ['en', '1.250', 1.25],
  ['es', '1.250', 1250],
  ['es', '0.08', 0.08],
  ['en', '2,5', 2.5],
])('typed in %s, %s is %s', (language, text, areaHa) => {
  expect(edited(language, [0, 'area_ha', text]).value.stands[0].areaHa).toBe(areaHa);
});

test('a renamed stand keeps its polygon, also when two stands swap ids', () => {
  expect(edited('en', [0, 'stand', 'b'], [1, 'stand', 'a']).value.shapes).toEqual(new Map([['b', 'its polygon']]));
});

test.each([
  [[0, 'stand', 'b'], ['repeatedStand']],
  [[0, 'site', '40'], ['siteIndexOutOfRange']],
  [[0, 'lock_silviculture', 'oak'], ['lacksSilviculture']],
  [[0, 'cut_in', '1'], ['locksLeaveNothing']],
  [
    [2, 'stand', 'c'],
    ['emptyCell', 'emptyCell', 'emptyCell'],
  ],
])('%j is refused', (cell, codes) => {
  expect(edited('en', cell).faults.map(({ code }) => code)).toEqual(codes);
});
