import fc from 'fast-check';
import { blocksOf, totalAreaHa, UNSTATED } from '../src/forest/forest';
import { DEFAULT_SETTINGS } from '../src/forest/settings';
import { speciesAmong } from '../src/forest/species';

export function stand(id, areaHa, age, more = {}) {
  return { id, areaHa, age, site: 'a', ...UNSTATED, ...more };
}

/** From rows of [age, volume, thinning, cones, cost]. */
export function curve(...rows) {
  const column = (place) => rows.map((row) => row[place] ?? 0);
  const [ages, volumeM3Ha, thinningM3Ha, conesKgHa, costHa] = [0, 1, 2, 3, 4].map(column);
  return { ages, volumeM3Ha, thinningM3Ha, conesKgHa, costHa, operations: rows.map(() => '') };
}

/** From { curve: { silviculture: curve } }. */
export function yieldTable(curves) {
  const silvicultures = [...new Set(Object.values(curves).flatMap(Object.keys))];
  return {
    silvicultures,
    curves: new Map(Object.entries(curves).map(([name, set]) => [name, new Map(Object.entries(set))])),
  };
}

export const SIMPLE_YIELDS = yieldTable({
  a: {
    T: curve([0, 0, 0, 0, 500], [40, 60, 20, 80, 100], [150, 280, 0, 190]),
    PN: curve([0, 0, 0, 0, 700], [40, 30, 50, 120, 200], [150, 170, 0, 400]),
  },
});

const whole = (min, max) => fc.integer({ min, max });
const tenths = (min, max) => whole(10 * min, 10 * max).map((count) => count / 10);

const anyCurve = fc
  .uniqueArray(
    fc.tuple(whole(0, 70), tenths(0, 300), fc.oneof(fc.constant(0), tenths(0, 40)), tenths(1, 200), whole(0, 400)),
    {
      selector: ([age]) => age,
      minLength: 2,
      maxLength: 5,
    },
  )
  .map((rows) => curve(...rows.sort(([a], [b]) => a - b)));

const anyYields = fc.constantFrom(['T'], ['T', 'PN'], ['T', 'PN'], ['T', 'PN', 'R']).chain((silvicultures) => {
  const set = fc.record(Object.fromEntries(silvicultures.map((name) => [name, anyCurve])));
  return fc.record({ a: set, b: set }).map(yieldTable);
});

const anyStands = (most) =>
  fc
    .array(
      fc.record({
        areaHa: tenths(1, 20),
        age: whole(0, 60),
        site: fc.constantFrom('a', 'b'),
        regenCurve: fc.constantFrom('', 'a'),
        block: fc.constantFrom('', 'A', 'Peña 2'),
        harvestable: whole(0, 7).map(Boolean),
      }),
      { minLength: 1, maxLength: most, size: 'max' },
    )
    .map((stands) => stands.map(({ areaHa, age, ...more }, index) => stand(`s${index}`, areaHa, age, more)));

const entries = (...rows) => rows.map(([after, volume, cones]) => ({ after, volume, cones }));

/** The options that are off by default. Some entries fall on a later cut time, and some on the horizon itself. */
export const ANY_PRACTICE = {
  shelterwood: fc.constantFrom(
    null,
    entries([0, 0.6, 0.5], [5, 0.4, 0]),
    entries([0, 0.45, 1], [8, 0.35, 0.4], [14, 0.2, 0]),
    entries([0, 0.3, 0.7], [1, 0.3, 0.2], [10, 0.4, 0]),
  ),
  endValue: fc.constantFrom('none', 'perpetual'),
  coneLevel: fc.constantFrom(1, 0.8, 1.5),
  coneFloorChance: fc.constantFrom(null, null, 0.5, 0.6),
  coneFloorYears: fc.constantFrom(5, 10),
};

/** Short horizons and rotations, so that stands have few prescriptions but some have repeated cuts. */
const anySettings = fc
  .record({
    periods: whole(2, 4),
    periodYears: fc.constantFrom(5, 8, 10),
    cutYear: fc.constantFrom(null, 0, 4),
    minRotation: whole(15, 40),
    maxRotation: fc.constantFrom(null, 50, 70),
    graceYears: fc.constantFrom(10, 20),
    ageClasses: whole(2, 4),
    ageClassYears: fc.constantFrom(10, 20),
    discountRate: fc.constantFrom(0, 0.02, 0.05),
    conePrice: fc.constantFrom(0, 0.08, 0.5),
    inventoryGoal: fc.constantFrom('equal', 'at-least'),
    ...ANY_PRACTICE,
    weights: fc.record({
      npv: whole(1, 3),
      timber: whole(0, 2),
      cones: whole(0, 2),
      flow: whole(0, 2),
      regulation: whole(0, 2),
      inventory: whole(0, 2),
    }),
  })
  .map((settings) => ({
    ...DEFAULT_SETTINGS,
    minHarvestArea: 0,
    gap: 1e-7,
    ...settings,
    endValue: settings.discountRate > 0 ? settings.endValue : 'none',
    weights: { ...settings.weights },
  }));

/** A forest of other sizes, horizons and silvicultures than the example's, with area divisible and no floor. */
export const smallCase = (mostStands) =>
  fc.record({ forest: fc.record({ stands: anyStands(mostStands), yields: anyYields }), settings: anySettings });

const anyMeasure = fc.constantFrom('volume', 'cutArea', 'stock');

const anyFlowRule = fc.record({
  rule: fc.constant('flow'),
  measure: anyMeasure,
  tolerance: fc.constantFrom(0, 0.1, 0.5),
  relativeTo: fc.constantFrom('previous', 'first'),
});

const anyEndingRule = fc
  .tuple(fc.constantFrom('regulation', 'inventory'), fc.constantFrom(0.1, 0.5, 1.5))
  .map(([goal, tolerance]) => ({ rule: 'ending', goal, tolerance }));

const anyBoundRule = (areaHa) =>
  fc
    .tuple(anyMeasure, fc.constantFrom('min', 'max'), whole(1, 30), fc.constantFrom(undefined, [1], [1, 2]))
    .map(([measure, side, share, periods]) => ({
      rule: 'bound',
      measure,
      periods,
      [side]: (share / 100) * areaHa * { volume: 120, cutArea: 1, stock: 500 }[measure],
    }));

/** Rules for a forest of this area, or for some of its stands' blocks, on the scale of that land. Some cannot be met. */
export function anyRules(areaHa, stands = []) {
  const anyRule = fc.subarray(blocksOf(stands)).chain((blocks) => {
    const landHa = blocks.length > 0 ? totalAreaHa(stands.filter(({ block }) => block === blocks[0])) : areaHa;
    const rule = fc.oneof(anyFlowRule, anyBoundRule(landHa));
    return rule.map((one) => (blocks.length > 0 ? { ...one, blocks } : { ...one }));
  });
  return fc.array(fc.oneof({ arbitrary: anyRule, weight: 4 }, anyEndingRule), { maxLength: 2 });
}

const anyNeighboursRule = fc.record({
  rule: fc.constant('neighbours'),
  maxOpeningHa: fc.constantFrom(0, 0, 15, 25),
  greenUpYears: fc.constantFrom(5, 10, 20, 35),
});

/** A small case in which most stands touch, under one neighbours rule or two. */
export const neighbouringCase = (mostStands) =>
  smallCase(mostStands).chain(({ forest, settings }) => {
    const ids = forest.stands.map(({ id }) => id);
    const all = ids.flatMap((id, index) => ids.slice(0, index).map((other) => [id, other]));
    const pairs = fc.subarray(all, { minLength: Math.min(all.length, ids.length - 1) });
    return fc.tuple(pairs, fc.array(anyNeighboursRule, { minLength: 1, maxLength: 2 })).map(([some, rules]) => ({
      forest: { ...forest, borders: { pairs: some, unknown: [], unmapped: [] } },
      settings: { ...settings, rules },
    }));
  });

const SPECIES = ['Pinus pinea', 'Pinus pinaster', 'Pinus halepensis'];

const anyEntry = fc.record(
  {
    minRotation: whole(15, 40),
    maxRotation: fc.constantFrom(null, 50, 70),
    ageClasses: whole(1, 3),
    ageClassYears: fc.constantFrom(10, 25),
    timberPrice: whole(0, 40),
    thinningPrice: whole(-3, 12),
    co2PerM3: fc.constant(1.2),
  },
  { requiredKeys: [] },
);

/** The same with up to three species, some listed, and prices by size. Maritime pine may have a silviculture of its own. */
export const mixedCase = (mostStands) =>
  smallCase(mostStands).chain(({ forest, settings }) =>
    fc
      .record({
        written: fc.array(fc.constantFrom('', '', 'negral', '26', 'P. halepensis'), {
          minLength: mostStands,
          maxLength: mostStands,
        }),
        species: fc.record({ [SPECIES[1]]: anyEntry, [SPECIES[2]]: anyEntry }, { requiredKeys: [SPECIES[1]] }),
        own: anyCurve,
        factors: fc.array(tenths(0, 2), { minLength: 5, maxLength: 5 }),
      })
      .map(({ written, species, own, factors }) => {
        const priced = (one) => ({ ...one, priceFactor: factors.slice(0, one.ages.length) });
        const { a, b } = Object.fromEntries(
          [...forest.yields.curves].map(([name, set]) => [name, Object.fromEntries(set)]),
        );
        const yields = yieldTable({ a: { ...a, T: priced(a.T) }, b, m: { P: priced(own) } });
        const stands = forest.stands.map((one, at) => ({
          ...one,
          otherSpecies: written[at],
          ...(written[at] === 'negral' && { curve: 'm', regenCurve: 'm' }),
        }));
        return { forest: { stands, yields }, settings: { ...settings, species: structuredClone(species) } };
      }),
  );

/** `anyRules`, some of them for each of some of these stands' species. */
export const anyRulesBySpecies = (stands) =>
  fc
    .tuple(anyRules(totalAreaHa(stands) / 2, stands), fc.subarray(speciesAmong(stands)))
    .map(([rules, species]) =>
      rules.map((rule) => (rule.rule !== 'ending' && species.length > 0 ? { ...rule, species } : rule)),
    );
