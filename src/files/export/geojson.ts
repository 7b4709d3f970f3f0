import { totalAreaHa, wholeIdOf } from '../../forest/forest';
import { groupBy } from '../../forest/group-by';
import { cutTime } from '../../forest/horizon';
import { wholeStands } from '../../forest/parts';
import { signedAreaM2, type Shape, type Shapes } from '../../forest/shape';
import { speciesAmong, speciesOfStand } from '../../forest/species';
import { sumOf } from '../../plan/outlook';
import { piecesByStand, type Piece } from '../../plan/plan';
import type { Job } from '../../plan/programme/jobs';
import type { PlanRecord } from './plan-sheets';
import { blockFields, field, withOwnFields, type Field } from './sheet';

/** RFC 7946 has outlines run anticlockwise, and holes clockwise. */
function geometryOf(shape: Shape) {
  const coordinates = shape.map((part) =>
    part.map((ring, at) => (signedAreaM2(ring) > 0 === (at === 0) ? ring : ring.toReversed())),
  );
  return { type: 'MultiPolygon', coordinates };
}

/** One feature for each stand, its parts together. Where a stand is split, the plan does not say where, so its pieces are listed. */
export function geoJsonOf(record: PlanRecord, shapes: Shapes): string {
  const { extraColumns, forest, settings, solved, startYear, programme } = record;
  const stands = wholeStands(record.stands);
  const numbers = new Map(stands.map(({ id }, number) => [id, number]));
  const wholeOf = (part: number) => numbers.get(wholeIdOf(record.stands[part])) ?? part;
  const firstCut = (pieces: readonly Piece[]) => {
    const first = Math.min(...pieces.flatMap(({ cuts }) => cuts));
    return first === Infinity ? null : first;
  };
  const yearOf = (period: number | null) => period && startYear + cutTime(settings, period);
  const hectares = (areaHa: number) => Number(areaHa.toFixed(6));
  const describe = ({ silviculture, areaHa, cuts }: Piece) =>
    `${silviculture} ${areaHa.toFixed(2)} ha [${cuts.join(' ')}]`;
  const ours: Field<Piece[]>[] = [
    field('stand', (_, stand) => stands[stand].id),
    field('area_ha', (_, stand) => stands[stand].areaHa),
    field('age', (_, stand) => stands[stand].age),
    field('site', (_, stand) => stands[stand].site),
    field('silviculture', ([largest]) => largest.silviculture),
    field('cut_periods', ([largest]) => largest.cuts.join(' ')),
    field('first_cut_period', firstCut),
    field('first_cut_year', (pieces) => yearOf(firstCut(pieces))),
    field('pieces', (pieces) => pieces.length),
    field('prescriptions', (pieces) => pieces.map(describe).join('; ')),
    ...forest.yields.silvicultures.map((name) =>
      field<Piece[]>(`ha_${name}`, (pieces) =>
        hectares(sumOf(pieces, (one) => (one.silviculture === name ? one.areaHa : 0))),
      ),
    ),
  ];
  const [species, partsOn] = [speciesAmong(record.stands), groupBy(record.stands, wholeIdOf)];
  const jobsOn = groupBy(programme?.jobs ?? [], ({ standIndex }) => wholeOf(standIndex));
  const programmeYear = (name: string, wanted: (job: Job) => boolean) =>
    field<Piece[]>(name, (_, stand) => {
      const job = jobsOn.get(stand)?.find(wanted);
      return job ? startYear + job.time : null;
    });
  const fields = withOwnFields(ours, extraColumns, ([{ stand }]) => stands[stand].extra, [
    ...blockFields<Piece[]>({ stands, extraColumns }, ([{ stand }]) => stand),
    programmeYear('programme_cut_year', ({ kind }) => kind === 'final cut'),
    programmeYear('programme_thinning_year', ({ kind }) => kind === 'thinning'),
    field('programme_jobs', (_, stand) =>
      (jobsOn.get(stand) ?? []).map(({ time, operation }) => `${startYear + time} ${operation}`).join('; '),
    ),
    ...(species.length > 1 ? species : []).map((name) =>
      field<Piece[]>(`ha_${name.replace(/[^\p{L}\p{N}]+/gu, '_')}`, (_, stand) =>
        hectares(totalAreaHa((partsOn.get(stands[stand].id) ?? []).filter((part) => speciesOfStand(part) === name))),
      ),
    ),
  ]);
  const onWholes = solved.plan.pieces.map((piece) => ({ ...piece, stand: wholeOf(piece.stand) }));
  const features = piecesByStand(stands.length, onWholes).map((pieces, stand) => {
    const shape = shapes.get(stands[stand].id);
    const properties = Object.fromEntries(fields.map(({ name, value }) => [name, value(pieces, stand)]));
    return { type: 'Feature', properties, geometry: shape ? geometryOf(shape) : null };
  });
  return JSON.stringify({ type: 'FeatureCollection', features });
}
