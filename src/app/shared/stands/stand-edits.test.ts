import { expect, test } from 'vitest';
import { stand } from '../../../../testing/forests';
import { DEFAULT_SETTINGS } from '../../../forest/settings';
import { asLeftOut, emptyRegister } from '../../../project/register';
import { DEFAULT_GROWTH } from '../../../growth/source';
import { voiceOf } from '../../../messages/language';
import { newProject } from '../../../project/project';
import { parseTyped } from '../parts/typed-number';
import { applyEdits, withBroughtIn } from './stand-edits';
import { standFields } from './stand-fields';

const stands = [stand('a', 10, 60, { site: '14', harvestable: false }), stand('b', 20, 60, { site: '14' })];
const leftOut = [{ ...asLeftOut(stand('z', 3, 0, { site: '' }), 'bareGround'), age: null }];
const shapes = new Map(['a', 'b', 'z'].map((id) => [id, `polygon ${id}`]));
const project = newProject('', { ...emptyRegister(DEFAULT_GROWTH), stands, leftOut, shapes }, DEFAULT_SETTINGS);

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

test('a renamed stand keeps its polygon, and another stand typed over it does not get it', () => {
  expect(Object.fromEntries(edited('en', [0, 'stand', 'c']).value.shapes)).toEqual({
    c: 'polygon a',
    b: 'polygon b',
    z: 'polygon z',
  });
  expect([...edited('en', [0, 'stand', 'c'], [0, 'area_ha', '7']).value.shapes.keys()]).toEqual(['b', 'z']);
});

test('rows pasted back in another order keep their polygons, and the cells that the paste does not reach', () => {
  const { value } = edited('en', [0, 'stand', 'b'], [0, 'area_ha', '20'], [1, 'stand', 'a'], [1, 'area_ha', '10']);
  expect(value).toEqual({ stands: stands.toReversed(), shapes });
  expect(edited('en', [0, 'stand', 'b'], [1, 'stand', 'a']).value.shapes).toEqual(shapes);
});

test('land is brought in once it has the figures that a plan needs', () => {
  expect(withBroughtIn(project, leftOut[0]).faults.map(({ column }) => column)).toEqual(['age', 'site']);
  expect(withBroughtIn(project, { ...leftOut[0], age: 0, site: '14' }).value).toEqual({
    stands: [...stands, stand('z', 3, 0, { site: '14' })],
    leftOut: [],
  });
});

test.each([
  [[0, 'stand', 'b'], ['repeatedStand']],
  [[0, 'stand', 'z'], ['idOfLeftOut']],
  [[0, 'site', 'II'], ['siteIndexNeeded']],
  [[0, 'lock_silviculture', 'oak'], ['lacksSilviculture']],
  [[0, 'cut_in', '1'], ['locksLeaveNothing']],
  [
    [2, 'stand', 'c'],
    ['emptyCell', 'emptyCell', 'emptyCell'],
  ],
])('%j is refused', (cell, codes) => {
  expect(edited('en', cell).faults.map(({ code }) => code)).toEqual(codes);
});
