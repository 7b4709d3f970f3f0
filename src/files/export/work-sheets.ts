import type { AdoptedJob, Adoption, SignedProgramme } from '../../adoption/adoption';
import { jobChangeOf, type Change } from '../../adoption/changes';
import { progressOf, signed, SOURCES, TALLIED, type Progress } from '../../adoption/progress';
import { addedUp, type Programmes } from '../../adoption/record';
import { recordWithAreas } from '../../adoption/replay';
import type { Stand } from '../../forest/forest';
import { groupBy } from '../../forest/group-by';
import { speciesAmong, speciesOfStand } from '../../forest/species';
import type { ForestSource } from '../../growth/source';
import { figuresToday } from '../../growth/today';
import { changeText } from '../../messages/adoption';
import type { Voice } from '../../messages/language';
import { sumOf } from '../../plan/outlook';
import type { Job } from '../../plan/programme/jobs';
import { DECIMALS, type PlanRecord } from './plan-sheets';
import { field, sheetOf, speciesFields, type Field, type Sheet } from './sheet';

const NAMES = { areaHa: 'area_ha', volumeM3: 'volume_m3', cost: 'cost', income: 'income' } as const;
const decimalsOf = (key: keyof typeof NAMES) => (key === 'areaHa' ? 6 : DECIMALS);

function jobFields(stands: readonly Stand[], startYear: number): Field<Job>[] {
  return [
    field('year', ({ time }) => startYear + time),
    field('stand', (job) => job.stand),
    field('operation', (job) => job.operation),
    ...TALLIED.map((key) => field<Job>(NAMES[key], (job) => job[key], decimalsOf(key))),
    field('plan_year', ({ planTime }) => startYear + planTime),
    field('block', ({ standIndex }) => stands[standIndex].block),
  ];
}

/** With the columns to fill in, which hold what is already on record. */
export function adoptedSheet(adoption: Adoption): Sheet {
  const done = new Map(
    [...groupBy(recordWithAreas(adoption), ({ job }) => job)].map(([job, lines]) => [job, addedUp(lines)]),
  );
  return sheetOf<AdoptedJob>('programme', adoption.jobs, [
    ...jobFields(adoption.plan.source.stands, adoption.startYear),
    field('job', ({ id }) => id),
    field('done_year', ({ id }) => done.get(id)?.year ?? null),
    ...TALLIED.map((key) =>
      field<AdoptedJob>(`done_${NAMES[key]}`, ({ id }) => done.get(id)?.[key] ?? null, decimalsOf(key)),
    ),
    field('done_trees_ha', ({ id }) => done.get(id)?.treesHa ?? null),
    ...speciesFields<Job>(adoption.plan.source.stands, (job) => job.standIndex),
  ]);
}

export function programmeSheets({ stands, programme, startYear, adoption }: PlanRecord): Sheet[] {
  if (adoption) return [adoptedSheet(adoption)];
  const fields = [...jobFields(stands, startYear), ...speciesFields<Job>(stands, (job) => job.standIndex)];
  return programme ? [sheetOf('programme', programme.jobs, fields)] : [];
}

/** Of every programme that the project has had, each up to the year in which the next began. */
export function progressSheet({ adoption, earlier }: Programmes): Sheet {
  const all = [...earlier, signed(adoption)];
  type Row = Progress & Pick<SignedProgramme, 'startYear'>;
  const rows = all.flatMap((one, at) =>
    progressOf(one, true, all.at(at + 1)?.startYear).map((row): Row => ({ ...row, startYear: one.startYear })),
  );
  return sheetOf('progress', rows, [
    field('year', (row) => row.year),
    field('block', (row) => row.block),
    ...SOURCES.flatMap((source) =>
      TALLIED.map((key) => field<Row>(`${source}_${NAMES[key]}`, (row) => row[source][key], decimalsOf(key))),
    ),
    field('unmeasured_m3', (row) => row.unmeasuredM3, DECIMALS),
    field('programme_start', (row) => row.startYear),
  ]);
}

const CHANGE_NAMES = {
  newCrop: 'new crop',
  parted: 'parts',
  remeasured: 'remeasured',
  standAdded: 'stand added',
  standRemoved: 'stand removed',
} as const;

function nameOf(change: Change): string {
  if (change.code === 'job') return `job ${jobChangeOf(change)}`;
  return change.code === 'lock' || change.code === 'rule'
    ? `${change.code} ${change.to.length > 0 ? 'moved' : 'dropped'}`
    : CHANGE_NAMES[change.code];
}

export function changesSheet(voice: Voice, changes: readonly Change[]): Sheet {
  const jobOf = (change: Change) => (change.code === 'job' ? change : undefined);
  return sheetOf('changes', changes, [
    field('change', nameOf),
    field('stand', (change) => ('stand' in change ? change.stand : null)),
    field('job', (change) => jobOf(change)?.id ?? null),
    field('operation', (change) => jobOf(change)?.operation ?? null),
    field('old_year', (change) => jobOf(change)?.was?.year ?? null),
    field('new_year', (change) => jobOf(change)?.now?.year ?? null),
    field('old_area_ha', (change) => jobOf(change)?.was?.areaHa ?? null, 6),
    field('new_area_ha', (change) => jobOf(change)?.now?.areaHa ?? null, 6),
    field('expected_m3_ha', (change) => (change.code === 'remeasured' ? change.expectedM3Ha : null), DECIMALS),
    field('measured_m3_ha', (change) => (change.code === 'remeasured' ? change.measuredM3Ha : null), DECIMALS),
    field('detail', (change) => changeText(voice, change).replaceAll('\u00a0', ' ')),
  ]);
}

/** For people to read. Loading it again would lose each stand's past, which only the project holds. */
export function revisedStandsSheet(source: ForestSource, coneLevel: number, startYear: number): Sheet {
  const rows = source.stands.map((stand) => ({ ...stand, today: figuresToday(source, coneLevel, stand) }));
  type Row = (typeof rows)[number];
  const figure = (name: string, key: keyof Row['today']) =>
    field<Row>(name, ({ today }) => today[key]?.value ?? null, DECIMALS);
  const yearOf = (yearsAgo: number | undefined) => (yearsAgo === undefined ? null : startYear - yearsAgo);
  return sheetOf('revised-stands', rows, [
    field('stand', ({ id }) => id),
    field('area_ha', ({ areaHa }) => areaHa, 9),
    field('age', ({ age }) => age),
    field('site', ({ site }) => site),
    field('block', ({ block }) => block),
    field('part_of', ({ partOf }) => partOf ?? null),
    figure('trees_ha', 'treesHa'),
    figure('dg_cm', 'dgCm'),
    figure('basal_area_m2_ha', 'basalAreaM2Ha'),
    figure('volume_m3_ha', 'volumeM3Ha'),
    figure('cones_kg_ha', 'conesKgHa'),
    field(
      'old_trees_m3_ha',
      ({ past }) => (past?.oldTrees ? sumOf(past.oldTrees.entries, ({ m3Ha }) => m3Ha) : null),
      DECIMALS,
    ),
    field('grown_from_year', ({ past }) => yearOf(past?.inventoryYearsAgo ?? 0)),
    field('last_thinning_year', ({ past }) => yearOf(past?.thinnings.at(-1)?.yearsAgo)),
    field('cut_in', ({ locks }) => locks.cutIn.join(' ')),
    field('no_cut_in', ({ locks }) => locks.noCutIn.join(' ')),
    ...(speciesAmong(rows).length > 1 ? [field<Row>('species', speciesOfStand)] : []),
  ]);
}
