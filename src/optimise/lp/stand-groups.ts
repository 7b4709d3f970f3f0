import type { Weights } from '../../prescriptions/weights';
import type { Program } from '../model/program';

const GROUPS = 30;
/** The master is kept to about this many groups for each row that ties only the stands of one site or block. */
const GROUPS_PER_LOCAL_ROW = 1;
/** So few local rows are met as easily as the forest's own, by groups that mix sites and blocks. */
const FEW_LOCAL_ROWS = 12;

function countRowsIn({ rows }: Program, { first, end }: Weights): number {
  return rows.filter(({ terms }) => terms.some(([index]) => index >= first && index < end)).length;
}

/**
 * The sets of stands that move together in the decomposition. Stands of like age answer prices alike, so little is lost
 * by that. Where many rows hold in one site or block each, groups keep within those, or no mix of a few proposals could
 * meet them all.
 */
export function groupStands(program: Program): Int32Array[] {
  const { catalogue, weights } = program.coefficients;
  const { firstOfStand, presentTrack, tracks, standsByPart } = catalogue;
  const ageOf = (stand: number) => tracks.startAge[presentTrack[firstOfStand[stand]]];
  const local = weights
    .slice(1)
    .map((scope) => ({ ...scope, rows: countRowsIn(program, scope) }))
    .filter(({ rows }) => rows > FEW_LOCAL_ROWS);
  const wanted = Math.max(GROUPS, GROUPS_PER_LOCAL_ROW * local.reduce((sum, { rows }) => sum + rows, 0));

  const zones = new Map<string, number[]>();
  const rank = new Int32Array(standsByPart.length);
  standsByPart.forEach((stand, place) => {
    rank[stand] = place;
    const key = local.map(({ partOfStand }) => partOfStand[stand]).join();
    const zone = zones.get(key) ?? [];
    if (zone.push(stand) === 1) zones.set(key, zone);
  });
  return [...zones.values()].flatMap((zone) => {
    const byAge = Int32Array.from(zone).sort((a, b) => ageOf(a) - ageOf(b) || a - b);
    const count = Math.min(zone.length, Math.ceil((wanted * zone.length) / rank.length));
    const edge = (group: number) => Math.round((group * zone.length) / count);
    // In the order that a `Tally` takes quickest.
    return Array.from({ length: count }, (_, group) =>
      byAge.subarray(edge(group), edge(group + 1)).sort((a, b) => rank[a] - rank[b]),
    );
  });
}
