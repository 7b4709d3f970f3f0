import type { Curve } from '../src/forest/curve';
import { NO_LOCKS, totalAreaHa, type Forest, type Stand } from '../src/forest/forest';
import { DEFAULT_SETTINGS, type Settings } from '../src/forest/settings';
import { DEFAULT_SCHEDULES, type Schedule } from '../src/growth/schedules';
import { curveOf, ESTABLISHED_AGE, simulate, simulateRegenerated, type Step } from '../src/growth/simulate';
import { randomNumbers } from '../src/optimise/random';

/** A forest like the example, of any size: every established stand has curves of its own. */
export function seededForest(standCount: number, seed: number): { forest: Forest; settings: Settings } {
  const random = randomNumbers(seed);
  const between = (low: number, high: number) => low + (high - low) * random();
  const curvesFrom = (steps: (schedule: Schedule) => Step[]) =>
    new Map(DEFAULT_SCHEDULES.map((one) => [one.silviculture, curveOf(steps(one), one.operations)]));

  const curves = new Map<string, Map<string, Curve>>();
  for (const site of [12, 14, 16]) {
    const steps = ({ thinning, coneFactor }: Schedule) =>
      simulateRegenerated(site, { thinning, coneFactors: [coneFactor, coneFactor] });
    curves.set(String(site), curvesFrom(steps));
  }

  const stands = Array.from({ length: standCount }, (_, index): Stand => {
    const id = `S${index + 1}`;
    const siteIndexM = [12, 14, 14, 16][Math.floor(between(0, 4))];
    const site = String(siteIndexM);
    const age = Math.round(random() < 0.25 ? between(5, 45) : between(45, 120));
    const areaHa = Math.round(10 * Math.exp(between(1.25, 2.2) + between(0, 1.6))) / 10;
    if (age >= ESTABLISHED_AGE) {
      const treesHa = age < 40 ? between(350, 500) : between(100, 190);
      const dgCm = (0.38 * age + 3) * (siteIndexM / 14) * between(0.88, 1.08);
      const steps = ({ thinning, coneFactor }: Schedule) =>
        simulate({ age, siteIndexM, treesHa, dgCm }, { thinning, coneFactors: [0.6, coneFactor] });
      curves.set(id, curvesFrom(steps));
    }
    const curve = curves.has(id) ? id : site;
    return {
      id,
      areaHa,
      age,
      site,
      curve,
      regenCurve: site,
      harvestable: true,
      treesHa: null,
      dgCm: null,
      locks: NO_LOCKS,
      extra: [],
    };
  });

  const forest = { stands, yields: { silvicultures: ['T', 'PN'], curves } };
  // The example's floor is 100 kg for each hectare; a little less keeps it within reach for every seed.
  return { forest, settings: { ...DEFAULT_SETTINGS, coneFloor: Math.round(90 * totalAreaHa(stands)) } };
}
