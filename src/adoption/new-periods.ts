// Locks and bounds name periods, and a revision moves those.
import { totalAreaHa, type Stand } from '../forest/forest';
import { cutTime, periodAt } from '../forest/horizon';
import { landsOfRule, type RuledLand } from '../forest/lands';
import { LIMITS } from '../forest/limits';
import { byStandOrPart } from '../forest/parts';
import type { BoundRule, Rule, Settings } from '../forest/settings';
import { speciesOfStand } from '../forest/species';
import { sumOf } from '../plan/outlook';
import { rotationsOfStand } from '../plan/stand-settings';
import { countCutLists } from '../prescriptions/cut-lists';
import type { Change } from './changes';
import type { Passage } from './crop-after';
import { expectedM3 } from './progress';
import { recordWithAreas } from './replay';

/** The new period that holds an old one's cut year. Below 1, that year is past. */
function newPeriod(period: number, { adoption, settings, startYear }: Passage): number {
  return periodAt(settings, cutTime(settings, period) - startYear + adoption.startYear);
}

const distinct = (periods: readonly number[]) =>
  [...new Set(periods)].filter((period) => period >= 1 && period <= LIMITS.periods);

/** A cut that is owed goes to the first period. One that has been made, or that a loss has forestalled, is dropped. */
export function withLocksMoved(crop: Stand, isNewCrop: boolean, passage: Passage): Stand {
  const { locks } = crop;
  const { settings, adoption, startYear } = passage;
  if (locks.cutIn.length + locks.noCutIn.length === 0 || (startYear === adoption.startYear && !isNewCrop)) return crop;
  const noCutIn = distinct(locks.noCutIn.map((period) => newPeriod(period, passage)));
  const owed = locks.cutIn.map((period) => Math.max(1, newPeriod(period, passage)));
  const cutIn = distinct(
    owed.filter(
      (period) => !isNewCrop || crop.age + cutTime(settings, period) >= rotationsOfStand(settings, crop).shortest,
    ),
  );
  // A period's cut time moves with it, and may now come just before the crop is ripe.
  const tried = [cutIn, distinct(cutIn.map((period) => period + 1)), []].map((periods) => ({
    ...crop,
    locks: { ...locks, cutIn: periods, noCutIn },
  }));
  const isPossible = (stand: Stand) =>
    stand.locks.cutIn.every((period) => period <= settings.periods) && countCutLists(stand, settings) > 0;
  return tried.find(isPossible) ?? tried[2];
}

export function lockChanges(before: Stand, after: Stand, { adoption, startYear }: Passage): Change[] {
  return (['cutIn', 'noCutIn'] as const).flatMap((lock): Change[] => {
    const [from, to] = [before.locks[lock], after.locks[lock]];
    const isSame = from.join() === to.join() && (from.length === 0 || startYear === adoption.startYear);
    return isSame ? [] : [{ code: 'lock', stand: after.id, lock, from, to }];
  });
}

/** What the record has towards a bound in one old period. A volume that is not on record is taken as planned. */
function recordedFor(
  { measure }: BoundRule,
  period: number,
  { block, species }: RuledLand,
  { adoption, settings }: Passage,
): number {
  const jobs = new Map(adoption.jobs.map((job) => [job.id, job]));
  const standsNamed = byStandOrPart(adoption.plan.source.stands, (stand) => stand);
  /** Work that is recorded for a whole stand is shared among its species by their areas. */
  const shareOf = (id: string) => {
    const parts = standsNamed.get(id) ?? [];
    return species === null
      ? 1
      : totalAreaHa(parts.filter((part) => speciesOfStand(part) === species)) / totalAreaHa(parts) || 0;
  };
  return sumOf(recordWithAreas(adoption), (work) => {
    const { kind, areaHa, volumeM3, year } = work;
    if (periodAt(settings, year - adoption.startYear) !== period || (block ?? work.block) !== work.block) return 0;
    if (measure === 'cutArea') return kind === 'final cut' || kind === 'loss' ? shareOf(work.stand) * (areaHa ?? 0) : 0;
    return shareOf(work.stand) * (volumeM3 ?? expectedM3(work, jobs.get(work.job ?? '')));
  });
}

/** In a period that has begun, a minimum is lessened by what is done, and dropped once it is met. */
function boundsAfter(rule: BoundRule, periods: readonly number[], passage: Passage): BoundRule[] {
  const { adoption, settings, startYear } = passage;
  const hasBegun = (period: number) => (period - 1) * settings.periodYears <= startYear - adoption.startYear;
  const isOwing = (period: number) => hasBegun(period) && rule.min !== undefined && rule.measure !== 'stock';
  const moved = (some: readonly number[]) => distinct(some.map((period) => newPeriod(period, passage)));
  const owed = periods.filter(isOwing).flatMap((period) =>
    landsOfRule(rule).flatMap((land): BoundRule[] => {
      const min = Number(((rule.min ?? 0) - recordedFor(rule, period, land, passage)).toFixed(2));
      const { measure } = rule;
      const least = { rule: 'bound', measure, periods: [Math.max(1, newPeriod(period, passage))], min } as const;
      const { block, species } = land;
      const where = { ...(block !== null && { blocks: [block] }), ...(species !== null && { species: [species] }) };
      return min > 0 ? [{ ...least, ...where }] : [];
    }),
  );
  const { min, ...onlyMax } = rule;
  return [
    ...owed,
    ...(min !== undefined && rule.max !== undefined ? [{ ...onlyMax, periods: moved(periods.filter(isOwing)) }] : []),
    { ...rule, periods: moved(periods.filter((period) => !isOwing(period))) },
  ].filter((one) => one.periods?.length);
}

export function rulesAfter(passage: Passage): { rules: Settings['rules']; changes: Change[] } {
  const { settings, adoption, startYear } = passage;
  const isAsBefore = startYear === adoption.startYear && adoption.record.length === 0;
  const after = settings.rules.map((from): [Rule, Rule[] | undefined] => [
    from,
    from.rule === 'bound' && from.periods && !isAsBefore ? boundsAfter(from, from.periods, passage) : undefined,
  ]);
  return {
    rules: after.flatMap(([from, to]) => to ?? from),
    changes: after.flatMap(([from, to]) => (to ? [{ code: 'rule', from, to }] : [])),
  };
}
