import type { Settings } from '../src/forest/settings';
import { MARITIME_ENTRY } from '../src/forest/species';
import { Grower } from '../src/growth/grower';
import { DEFAULT_GROWTH } from '../src/growth/source';
import { compared, race, withEngines } from './race';
import { table } from './report';
import { seededForest, seededInventory } from './seeded-forest';

/** The last commit that knew one species. */
const EARLIER = '0848de2';
const TARGETS = { alone: 1.05, five: 1.5 };
const SEEDS = [1, 2, 3];

const OTHERS: Settings['species'] = {
  'Pinus pinaster': { ...MARITIME_ENTRY, timberPrice: 22, thinningPrice: 10 },
  'Pinus halepensis': { minRotation: 70, maxRotation: 120, ageClasses: 5, timberPrice: 12 },
  'Pinus nigra': { minRotation: 90, maxRotation: 160, timberPrice: 25 },
  'Pinus sylvestris': { minRotation: 80, maxRotation: 140, ageClasses: 5, timberPrice: 30, thinningPrice: 12 },
};

/** The same inventory, dealt out in turn. The species with no model keep stone pine's curves, and so both its silvicultures. */
function fiveSpecies(standCount: number, seed: number) {
  const { stands, settings } = seededInventory(standCount, seed);
  const names = ['', ...Object.keys(OTHERS)];
  const priceBySize = [
    { dgCm: 20, factor: 0.7 },
    { dgCm: 45, factor: 1.3 },
  ];
  const forest = new Grower().forestOf({
    stands: stands.map((stand, at) => ({ ...stand, otherSpecies: names[at % names.length] })),
    yields: null,
    growth: { ...DEFAULT_GROWTH, growsMaritime: true, priceBySize },
  });
  if (!forest.ok) throw new Error(`Seed ${seed} gives a faulty forest`);
  // Maritime pine's fifth of the land bears no cones.
  return { forest: forest.value, settings: { ...settings, coneFloor: 0.8 * settings.coneFloor, species: OTHERS } };
}

/** In CPU time, each solve in a fresh process. */
export const benchSpecies = (): Promise<void> =>
  withEngines(EARLIER, (at, engines) => {
    const alone = table(
      `Stone pine alone, against ${EARLIER}`,
      'stands',
      'seed',
      'earlier',
      'now',
      '×',
      'target',
      'earlier again, ×',
    );
    for (const [stands, seed] of [[100, 1], ...SEEDS.map((one) => [2000, one]), [10_000, 1]]) {
      // The earlier engine runs twice, to show how much of a ratio is chance.
      const sides = [...engines, engines[0]].map((engine) => ({ engine, lambda: 0.5, ...seededForest(stands, seed) }));
      const [earlier, now, again] = race(at, sides, 15);
      alone(stands, seed, ...compared(earlier, now, TARGETS.alone), (again.seconds / earlier.seconds).toFixed(2));
    }
    const five = table('2,000 stands', 'seed', 'one species', 'five', '×', 'target');
    for (const seed of SEEDS) {
      const sides = [seededForest, fiveSpecies].map((make) => ({
        engine: engines[1],
        lambda: 0.5,
        ...make(2000, seed),
      }));
      const [one, several] = race(at, sides, 5);
      five(seed, ...compared(one, several, TARGETS.five));
    }
  });
