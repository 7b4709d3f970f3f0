import { extended, lambdaAt, openStops, planAt, startsAt, type Frontier } from '../src/optimise/frontier/frontier';
import type { Settings } from '../src/forest/settings';
import type { Planner } from '../src/optimise/planner';

/** Works out the frontier of MX as the page does, from the middle stop. */
export async function fillSlider(planner: Planner, settings: Settings) {
  let frontier: Frontier | undefined;
  let probes = 0;
  for (let stop: number | undefined = 50; stop !== undefined; stop = openStops(frontier).at(0)) {
    const lambda = lambdaAt(stop);
    const known = frontier && lambda % 1 !== 0 ? planAt(frontier, stop).objective : undefined;
    const starts = frontier && startsAt(frontier, stop);
    const answer = await planner.probe(settings, { scenario: 'MX', aim: { kind: 'goals', lambda } }, known, { starts });
    frontier = extended(frontier, settings.gap, stop, answer);
    if (!frontier) throw new Error(`The probe at λ = ${lambda} ended as ${answer.status}`);
    probes++;
  }
  return { frontier: frontier as Frontier, probes };
}
