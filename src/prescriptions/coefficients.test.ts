import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mixedCase, smallCase } from '../../testing/forests';
import { blocksOf } from '../forest/forest';
import { groupsOf, speciesAmong } from '../forest/species';
import { harvestM3, outlookOn } from '../plan/outlook';
import { settingsOfSpecies } from '../plan/stand-settings';
import { outlookOf } from '../plan/work-out';
import { buildCatalogue } from './catalogue';
import { coefficientsOf } from './coefficients';
import { priceAll } from './pricing';
import { addMeasures } from './tally';

const closeTo = (values) => values.map((value) => expect.closeTo(value, 6));

const byPeriod = (periods) => [
  ...periods.map(harvestM3),
  ...periods.map((period) => period.cutAreaHa),
  ...periods.map((period) => period.stockM3),
];

function columnsOf({ forest, settings }) {
  // Blocks and species have measures only where a rule names them.
  const [blocks, species] = [blocksOf(forest.stands), speciesAmong(forest.stands)];
  const rules = [{ blocks }, { species }, { blocks, species }].map((land) => ({
    rule: 'bound',
    measure: 'stock',
    min: 0,
    ...land,
  }));
  const catalogue = buildCatalogue(forest, settings, 'MX');
  const coefficients = coefficientsOf(catalogue, { ...settings, rules });
  const columns = catalogue.cuts.map((cuts, at) => {
    const stand = catalogue.stand[at];
    const piece = {
      stand,
      cuts,
      silviculture: forest.yields.silvicultures[catalogue.silviculture[at]],
      areaHa: forest.stands[stand].areaHa,
    };
    const measures = new Float64Array(coefficients.layout.count);
    addMeasures(coefficients, at, piece.areaHa, measures);
    return { piece, measures: [...measures] };
  });
  return { coefficients, columns };
}

test('each prescription’s measures are what living through its years gives', () => {
  fc.assert(
    fc.property(fc.oneof(smallCase(3), mixedCase(3)), (given) => {
      for (const { piece, measures } of columnsOf(given).columns) {
        const outlook = outlookOf(given.forest, given.settings, [piece]);
        const { totals, periods, years, ageClasses, sites, blocks, species } = outlook;
        const classesOf = (group) => ageClasses.filter((one) => one.group === group).map((one) => one.endHa);
        const classesOrNone = (group) =>
          Object.assign(Array(settingsOfSpecies(given.settings, group).ageClasses).fill(0), classesOf(group));
        const inBlocks = blocks.flatMap(({ name: block }) =>
          species.flatMap(({ name }) => outlookOn(outlook, { block, species: name }) ?? []),
        );
        const lived = [
          ...[totals.npvTimber, totals.npvCones, totals.npvEnd, totals.timber, totals.cones],
          ...byPeriod(periods),
          ...years.map((year) => year.conesKg),
          ...groupsOf(given.settings).flatMap(classesOrNone),
          ...sites.map((site) => site.endM3),
          ...[...blocks, ...species, ...inBlocks].flatMap((land) => byPeriod(land.periods)),
        ];
        expect(measures).toEqual(closeTo(lived));
      }
    }),
  );
});

test('pricing all prescriptions at once equals pricing each one’s measures', () => {
  fc.assert(
    fc.property(
      fc.oneof(smallCase(5), mixedCase(5)),
      fc.infiniteStream(fc.integer({ min: -9, max: 9 })),
      (given, numbers) => {
        const { coefficients, columns } = columnsOf(given);
        const prices = Float64Array.from({ length: coefficients.layout.count }, () => numbers.next().value);
        const values = new Float64Array(columns.length);
        priceAll(coefficients, prices, values);
        expect([...values]).toEqual(
          closeTo(columns.map(({ measures }) => measures.reduce((sum, value, at) => sum + value * prices[at], 0))),
        );
      },
    ),
  );
});
