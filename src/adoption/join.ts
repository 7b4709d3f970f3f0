import { dequal } from 'dequal';
import { groupBy } from '../forest/group-by';
import { sumOf } from '../plan/outlook';
import type { SignedProgramme, WorkDone } from './adoption';
import { FIGURES, type Entry, type Programmes } from './record';
import { NEAR_ENOUGH } from './replay';

/**
 * What another copy of the project has on record, as entries for this one. Where both have a line, the other's figures
 * are taken, and ours stay where it has none. Undefined if the two have no programme in common.
 */
export function entriesOfCopy(ours: Programmes, theirs: Programmes): Entry[] | undefined {
  const all = ({ adoption, earlier }: Programmes) => [...earlier, adoption];
  const namesOf = ({ jobs }: SignedProgramme) =>
    jobs.map(({ id, stand, operation }) => [id, stand, operation].join()).sort();
  const shared = all(theirs).filter((one) =>
    all(ours).some((own) => own.startYear === one.startYear && dequal(namesOf(own), namesOf(one))),
  );
  if (shared.length === 0) return undefined;
  const current = new Map(ours.adoption.jobs.map((job) => [job.id, job]));
  const keyOf = ({ job, year, stand, operation }: WorkDone) =>
    JSON.stringify(job === null ? [year, stand, operation] : job);
  const own = groupBy(ours.adoption.record, keyOf);
  return all(theirs).flatMap((programme) =>
    [...groupBy(programme.record, keyOf)].flatMap(([key, lines]) => {
      const job = shared.includes(programme) ? current.get(lines[0].job ?? '') : undefined;
      const mine = job || lines[0].job === null ? (own.get(key) ?? []) : [];
      const joined = lines.map((line): Entry => {
        const twin =
          mine.length === 1 && lines.length === 1 && line.areaHa === null
            ? mine[0]
            : mine.find(({ year }) => year === line.year);
        return {
          ...line,
          ...Object.fromEntries(FIGURES.map((figure) => [figure, line[figure] ?? twin?.[figure] ?? null])),
          job: job?.id ?? null,
        };
      });
      // Each may know of a go that the other does not. Where either has the job done in one, they speak of the same go.
      const areGoes = [...mine, ...lines].every(({ areaHa }) => areaHa !== null);
      const further = mine.filter(({ year }) => !lines.some((line) => line.year === year));
      const fit =
        areGoes && job && sumOf([...further, ...lines], ({ areaHa }) => areaHa ?? 0) <= (1 + NEAR_ENOUGH) * job.areaHa;
      return fit ? [...joined, ...further] : joined;
    }),
  );
}
