import type { Centres } from '../src/forest/centres';
import { curveName, totalAreaHa, UNSTATED, type Forest, type Stand } from '../src/forest/forest';
import { DEFAULT_SETTINGS } from '../src/forest/settings';
import { DEFAULT_GROWTH } from '../src/growth/source';
import { Grower } from '../src/growth/grower';
import { randomNumbers } from '../src/optimise/search/random';

export type AreaRange = readonly [leastHa: number, mostHa: number];

/** An inventory like the example's, of any size. Nearly every established stand gets curves of its own. */
export function seededInventory(standCount: number, seed: number, areas: AreaRange = [4, 25]) {
  const random = randomNumbers(seed);
  const between = (low: number, high: number) => low + (high - low) * random();
  const stands = Array.from({ length: standCount }, (_, index): Stand => {
    const siteIndexM = [12, 14, 14, 16][Math.floor(between(0, 4))];
    const age = Math.round(random() < 0.25 ? between(5, 45) : between(45, 120));
    return {
      ...UNSTATED,
      id: `S${index + 1}`,
      areaHa: Math.round(10 * between(...areas)) / 10,
      age,
      site: String(siteIndexM),
      treesHa: Math.round(age < 40 ? between(350, 500) : between(100, 190)),
      dgCm: Math.round(10 * (0.38 * age + 3) * (siteIndexM / 14) * between(0.88, 1.08)) / 10,
    };
  });
  // The example's floor is 100 kg for each hectare; a little less is within reach for nearly every seed.
  return { stands, settings: { ...DEFAULT_SETTINGS, coneFloor: Math.round(90 * totalAreaHa(stands)) } };
}

export function seededForest(standCount: number, seed: number, areas?: AreaRange) {
  const { stands, settings } = seededInventory(standCount, seed, areas);
  const forest = new Grower().forestOf({ stands, yields: null, growth: DEFAULT_GROWTH });
  if (!forest.ok) throw new Error(`Seed ${seed} gives a faulty forest`);
  return { forest: forest.value, settings };
}

/** The same stands and curves, dealt out in turn to this many sites. */
export function withSites({ stands, yields }: Forest, count: number): Forest {
  const moved = stands.map((stand, index) => ({
    ...stand,
    site: String((index % count) + 1),
    curve: curveName(stand, 'curve'),
    regenCurve: curveName(stand, 'regenCurve'),
  }));
  return { stands: moved, yields };
}

/** The same stands laid out row by row like a honeycomb, so that each inner one has six neighbours. */
export function inHoneycomb(forest: Forest): Forest {
  const { stands } = forest;
  const width = Math.ceil(Math.sqrt(stands.length));
  const pairs = stands.flatMap(({ id }, index) => {
    const steps = [width, ...(index % width > 0 ? [-1, width - 1] : [])];
    return steps.flatMap((step) => (index + step < stands.length ? [[id, stands[index + step].id] as const] : []));
  });
  return { ...forest, borders: { pairs, unknown: [], unmapped: [] } };
}

/** The same stands, dealt out in turn to the blocks B1, B2 and so on. */
export function withBlocks({ stands, yields }: Forest, count: number): Forest {
  return { stands: stands.map((stand, index) => ({ ...stand, block: `B${(index % count) + 1}` })), yields };
}

/** The centres of that honeycomb, for stands of about 14.5 ha. */
export function honeycombCentres({ stands }: Forest): Centres {
  const width = Math.ceil(Math.sqrt(stands.length));
  return stands.map((_, index) => {
    const row = Math.floor(index / width);
    return [0.41 * ((index % width) + row / 2), 0.355 * row];
  });
}
