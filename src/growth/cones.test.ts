import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { valueOf } from '../../testing/cases';
import { stand } from '../../testing/forests';
import { read } from '../../testing/registers';
import { DENSITY, DIAMETER } from '../files/table/quantities';
import { cropAt } from '../forest/curve';
import { curvesOf } from '../forest/forest';
import { coneFactorAt, DEFAULT_CONE_POINTS } from './cone-factor';
import { regeneratedCurves, startingInventory } from './grow-stand';
import { DEFAULT_SCHEDULES } from './schedules';
import { simulate } from './simulate';
import { DEFAULT_GROWTH } from './source';
import { Grower } from './grower';

function curvesFor(one, growth = {}) {
  const forest = valueOf(
    new Grower().forestOf({ stands: [one], yields: null, growth: { ...DEFAULT_GROWTH, ...growth } }),
  );
  return Object.fromEntries(
    forest.yields.silvicultures.map((name) => [name, curvesOf(forest.yields, forest.stands[0], name)]),
  );
}

/** Evenly over the powers of ten, so that the extremes get their share. */
const anySize = (least, most) =>
  fc.integer({ min: 0, max: 1000 }).map((step) => least * (most / least) ** (step / 1000));
const anyStand = (most = { trees: DENSITY.max, dg: DIAMETER.max }) =>
  fc
    .record({
      age: fc.oneof(fc.nat(160), fc.nat(2000)),
      site: anySize(1.5, 60),
      treesHa: fc.option(anySize(0.01, most.trees)),
      dgCm: fc.option(anySize(0.01, most.dg)),
      harvestable: fc.boolean(),
    })
    .map(({ age, site, ...more }) => stand('x', 1, age, { site: site.toFixed(1), ...more }));

test('the factor runs straight in ln N between its points, and is level outside', () => {
  expect(
    [12, 100, 150, 225, 500].map((treesHa) => Number(coneFactorAt(DEFAULT_CONE_POINTS, treesHa).toFixed(9))),
  ).toEqual([1, 1, 0.75, 0.5, 0.5]);
});

describe('the crop follows the trees, not the label', () => {
  test('silvicultures with the same work have the same curves, in either order', () => {
    const anyThinning = fc.record({
      age: fc.nat(100),
      targetTreesHa: fc.integer({ min: 30, max: 499 }),
      costHa: fc.constant(600),
    });
    fc.assert(
      fc.property(anyStand(), anyThinning, (one, thinning) => {
        const schedules = [
          ...DEFAULT_SCHEDULES.map((schedule) => ({ ...schedule, operations: [], thinning })),
          { ...DEFAULT_SCHEDULES[1], silviculture: 'R' },
        ];
        const [{ T, PN, R }, usual] = [curvesFor(one, { schedules }), curvesFor(one)];
        expect(T).toEqual(PN);
        expect(R.regen).toEqual(usual.PN.regen);
      }),
    );
  });

  test('a stand that neither silviculture thins bears the same under both', () => {
    fc.assert(
      fc.property(
        anyStand({ trees: 110, dg: 100 }).filter(({ age, treesHa }) => age > 20 && treesHa),
        (one) => {
          const { T, PN } = curvesFor(one);
          expect(T.present).toEqual(PN.present);
        },
      ),
    );
  });

  test.each([12, 14, 16])(
    'on site %s, PN from regeneration bears 1.50 to 1.57 times T at ages 80 to 120',
    (siteIndexM) => {
      const [dense, open] = [...regeneratedCurves(siteIndexM, DEFAULT_GROWTH).values()].map(({ ages, conesKgHa }) =>
        conesKgHa.reduce((sum, kg, row) => sum + (ages[row] >= 80 && ages[row] <= 120 ? kg : 0), 0),
      );
      expect(Math.abs(open / dense - 1.535)).toBeLessThan(0.04);
    },
  );
});

test('no stand within the accepted inputs bears an absurd crop, or holds an absurd volume', () => {
  fc.assert(
    fc.property(anyStand(), (one) => {
      const siteIndexM = Math.min(25, Math.max(10, Number(one.site)));
      const curves = Object.values(curvesFor(one)).flatMap(({ present, regen }) => [present, regen]);
      const within = (values, most) => values.filter((value) => !(value >= 0 && value <= most));
      expect(
        within(
          curves.flatMap(({ conesKgHa }) => conesKgHa),
          5000,
        ),
      ).toEqual([]);
      expect(
        within(
          curves.flatMap(({ volumeM3Ha }) => volumeM3Ha),
          2500,
        ),
      ).toEqual([]);
      if (one.age < 20) return;
      const start = { age: one.age, siteIndexM, ...startingInventory(one, siteIndexM, DEFAULT_GROWTH) };
      const steps = simulate(start, { ...DEFAULT_GROWTH, thinning: null });
      expect(
        within(
          steps.map(({ conesKgHa, treesHa }) => conesKgHa / treesHa),
          120,
        ),
      ).toEqual([]);
    }),
    { numRuns: 600 },
  );
});

describe('a stand’s own figures', () => {
  const dense = stand('x', 1, 60, { site: '14', treesHa: 300, dgCm: 24 });

  test('a measured volume scales today’s crop in every silviculture, and no later one', () => {
    // A least thinning is judged in measured m³, and so could fall in another year.
    const [usual, measured] = [null, 100].map((volumeM3Ha) =>
      curvesFor({ ...dense, volumeM3Ha }, { leastThinningM3Ha: 0 }),
    );
    const scale = 100 / cropAt(usual.T.present, 60).standingM3Ha;
    for (const name of ['T', 'PN']) {
      expect(cropAt(measured[name].present, 60).standingM3Ha).toBeCloseTo(100, 9);
      expect(measured[name].present.volumeM3Ha[8] / usual[name].present.volumeM3Ha[8]).toBeCloseTo(scale, 9);
      expect([measured[name].regen, measured[name].present.conesKgHa]).toEqual([
        usual[name].regen,
        usual[name].present.conesKgHa,
      ]);
    }
  });

  test.each([8, 60])('a cone factor multiplies all the crops of a stand aged %s', (age) => {
    const [usual, good] = [curvesFor({ ...dense, age }), curvesFor({ ...dense, age, coneFactor: 2 })];
    for (const crop of ['present', 'regen'])
      expect(good.PN[crop]).toEqual({ ...usual.PN[crop], conesKgHa: usual.PN[crop].conesKgHa.map((kg) => 2 * kg) });
  });

  test('are read from the register; a far-off volume is flagged, and a young stand’s ignored', async () => {
    const rows = ['a;5;60;14;300;24;80;1,5;900', 'b;5;60;14;300;24;400;;900', 'c;5;10;14;;;8;0;900'];
    const { all, notes } = await read(
      `Rodal;Superficie;Edad;IS;N;Dg;VCC (m³/ha);cone_factor;Volumen (m³)\n${rows.join('\n')}`,
    );
    expect([all('volumeM3Ha'), all('coneFactor')]).toEqual([
      [80, 400, 8],
      [1.5, null, 0],
    ]);
    expect(notes.map((note) => `${note.stand ?? note.headers} ${note.code}`)).toEqual([
      'Volumen (m³) columnsUnused',
      'b oddVolume',
      'c volumeIgnored',
    ]);
  });
});
