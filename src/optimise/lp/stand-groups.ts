import type { Weights } from '../../prescriptions/weights';
import type { Program } from '../model/program';

const LEAST_GROUPS = 30;
/** So few rows in single sites, blocks or species are met as easily as the forest's own, without keeping those apart. */
const FEW_LOCAL_ROWS = 12;

/** The scopes but the forest in which many rows hold, and how many. */
function busyScopes({ coefficients, rows }: Program) {
  const countRows = ({ first, end }: Weights) =>
    rows.filter(({ terms }) => terms.some(([index]) => index >= first && index < end)).length;
  return coefficients.weights
    .slice(1)
    .map((scope) => ({ partOfStand: scope.partOfStand, rowCount: countRows(scope) }))
    .filter(({ rowCount }) => rowCount > FEW_LOCAL_ROWS);
}

/** The stands by site, block or species, where those have many rows; else all together. Only the forest's own rows tie zones. */
export function zonesOf(program: Program): number[][] {
  const scopes = busyScopes(program);
  const zones = new Map<string, number[]>();
  for (const stand of program.coefficients.catalogue.standsByPart) {
    const key = scopes.map(({ partOfStand }) => partOfStand[stand]).join();
    const zone = zones.get(key) ?? [];
    if (zone.push(stand) === 1) zones.set(key, zone);
  }
  return [...zones.values()];
}

/**
 * The sets of stands that move together in the decomposition. Stands of like age answer prices alike, so little is lost
 * by that. No mix of a few proposals could meet the rows of many zones, so groups keep within one, and there is one
 * for every two such rows.
 */
export function groupStands(program: Program): Int32Array[] {
  const { firstOfStand, presentTrack, tracks, standAreaHa } = program.coefficients.catalogue;
  const ageOf = (stand: number) => tracks.startAge[presentTrack[firstOfStand[stand]]];
  const localRows = busyScopes(program).reduce((sum, { rowCount }) => sum + rowCount, 0);
  const wanted = Math.max(LEAST_GROUPS, localRows / 2);
  return zonesOf(program).flatMap((zone) => {
    const byAge = Int32Array.from(zone.keys()).sort((a, b) => ageOf(zone[a]) - ageOf(zone[b]) || zone[a] - zone[b]);
    const count = Math.min(zone.length, Math.ceil((wanted * zone.length) / standAreaHa.length));
    const edge = (group: number) => Math.round((group * zone.length) / count);
    // Each group goes back into the zone's order, which a `Tally` takes quickest.
    return Array.from({ length: count }, (_, group) =>
      byAge
        .slice(edge(group), edge(group + 1))
        .sort()
        .map((member) => zone[member]),
    );
  });
}
