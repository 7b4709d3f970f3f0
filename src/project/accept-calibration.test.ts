import { expect, test } from 'vitest';
import { stand } from '../../testing/forests';
import { acceptCalibration } from './accept-calibration';

test('the records of a mixed stand set the cone factor of its stone pine', () => {
  const stands = [
    stand('7/1', 5, 50, { partOf: '7' }),
    stand('7/2', 5, 50, { partOf: '7', otherSpecies: 'Pinus pinaster' }),
    stand('8', 5, 50, { coneFactor: 0.9 }),
  ];
  const accepted = acceptCalibration({ stands, settings: {} }, [], { coneFactors: new Map([['7', 1.3]]) });
  expect(accepted.stands.map(({ coneFactor }) => coneFactor ?? 1)).toEqual([1.3, 1, 0.9]);
});
