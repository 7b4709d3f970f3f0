import fc from 'fast-check';
import { expect, test } from 'vitest';
import { smallCase } from '../../testing/forests';
import { listCutLists } from '../prescriptions/cut-lists';
import { calendarOf } from './calendar';
import { harvestM3, sumOf } from './outlook';
import { outlookOf } from './work-out';

test('the calendar adds up to the outlook in every year', () => {
  fc.assert(
    fc.property(smallCase(4), ({ forest, settings }) => {
      const pieces = forest.stands.flatMap((one, stand) =>
        listCutLists(one, settings).map((cuts) => ({ stand, cuts, silviculture: 'T', areaHa: one.areaHa })),
      );
      const works = calendarOf(forest, settings, pieces);
      outlookOf(forest, settings, pieces).years.forEach((year, time) => {
        const sums = ['volumeM3', 'cost', 'income'].map((key) =>
          sumOf(works, (work) => (work.time === time ? work[key] : 0)),
        );
        expect(sums).toEqual([harvestM3(year), year.cost, year.timberIncome].map((value) => expect.closeTo(value, 5)));
      });
    }),
  );
});
