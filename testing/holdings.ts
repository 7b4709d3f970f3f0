import fc from 'fast-check';
import { curve, stand } from './forests';

const AWKWARD = [
  '1.10',
  '1.1',
  '04',
  '=A1',
  '-x',
  '+34',
  '@a',
  'Cañada 3',
  'a;b',
  'a,b',
  '5" pipe',
  'a\nb',
  '__proto__',
  '1e5',
  '<b>',
  '山',
  '#7',
];

/** Cells are trimmed on reading, so only text without space at its ends can come back the same. */
const anyText = fc.oneof(fc.constantFrom(...AWKWARD), fc.stringMatching(/^[a-zñé0-9][a-zñé0-9 ._-]{0,6}[a-z0-9]$/));
const amount = (most) => fc.integer({ min: 1, max: most * 1000 }).map((count) => count / 1000);
const anyPeriods = fc
  .uniqueArray(fc.integer({ min: 1, max: 10 }), { maxLength: 3 })
  .map((periods) => periods.sort((a, b) => a - b));

const anyCurve = fc
  .uniqueArray(fc.tuple(fc.nat(200), amount(900), amount(90), amount(900), amount(2000)), {
    selector: ([age]) => age,
    minLength: 1,
    maxLength: 4,
  })
  // A thinning in the last row can read as the final cut.
  .map((rows) =>
    curve(...rows.sort(([a], [b]) => a - b).map((row, at) => (at === rows.length - 1 ? row.with(2, 0) : row))),
  );

/** A stand table with its own yield table, in which every column is used. */
export const anyHolding = fc.uniqueArray(anyText, { minLength: 1, maxLength: 3 }).chain((names) => {
  const name = fc.constantFrom(...names);
  const fields = fc.record({
    id: anyText,
    areaHa: amount(3000),
    age: fc.nat(300),
    site: name,
    curve: fc.oneof(fc.constant(''), name),
    regenCurve: fc.oneof(fc.constant(''), name),
    harvestable: fc.boolean(),
    treesHa: fc.option(amount(2000)),
    dgCm: fc.option(amount(90)),
    locks: fc.record({ silviculture: fc.constantFrom(null, 'T', 'PN'), cutIn: anyPeriods, noCutIn: anyPeriods }),
    extra: fc.tuple(fc.oneof(fc.constant(''), anyText)),
  });
  const stands = fc.uniqueArray(
    fields.map(({ id, areaHa, age, locks, ...more }) => stand(id, areaHa, age, { ...more, locks: { ...locks } })),
    { selector: ({ id }) => id, minLength: 1, maxLength: 6 },
  );
  const sets = fc.tuple(...names.map(() => fc.tuple(anyCurve, anyCurve)));
  return fc.tuple(stands, sets).map(([rows, pairs]) => ({
    stands: rows,
    leftOut: [],
    extraColumns: ['Dueño'],
    yields: {
      silvicultures: ['T', 'PN'],
      curves: new Map(
        names.map((one, at) => [
          one,
          new Map([
            ['T', pairs[at][0]],
            ['PN', pairs[at][1]],
          ]),
        ]),
      ),
    },
  }));
});

/** Cuts a file short, drops a stretch of it, or changes a few of its bytes. */
export const anyDamage = fc
  .tuple(
    fc.constantFrom('cut', 'drop', 'change'),
    fc.array(fc.tuple(fc.nat(9999), fc.nat(255)), { minLength: 1, maxLength: 4 }),
  )
  .map(([kind, spots]) => (bytes) => {
    const places = spots.map(([share, byte]) => [Math.floor((share / 10_000) * bytes.length), byte]);
    const [[first, length]] = places;
    if (kind !== 'change')
      return Uint8Array.from([
        ...bytes.subarray(0, first),
        ...(kind === 'cut' ? [] : bytes.subarray(first + 1 + length)),
      ]);
    return places.reduce((changed, [at, byte]) => changed.with(at, byte), bytes);
  });
