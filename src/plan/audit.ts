import { requiredCropKg } from '../forest/crop-swings';
import { curvesOf, MIXED, totalAreaHa, type Forest, type Stand } from '../forest/forest';
import { cutTime, horizonYears, periodNumbers } from '../forest/horizon';
import { neighboursOf } from '../forest/neighbours';
import {
  entriesOf,
  hasNeighboursRule,
  isMeasureRule,
  type EndingRule,
  type MeasureRule,
  type RuleMeasure,
  type Settings,
} from '../forest/settings';
import { oversizedOpenings } from './openings';
import { harvestM3, outlookOf, sumOf, type LandOutlook, type Outlook, type PeriodOutlook } from './outlook';
import { piecesByStand, type Piece, type Terms, type TimedPiece } from './plan';
import { warningsOf, type Warning } from './warnings';

/** Relative. Far above the solver's rounding and far below anything measurable in a forest. */
const TOLERANCE = 1e-6;

/** A hard constraint that a plan breaks. It marks a defect of ours, so it is worded for a bug report. */
export interface Breach {
  readonly constraint:
    'area' | 'silviculture' | 'rotation' | 'lock' | 'minimum area' | 'allocation' | 'cone floor' | 'rule' | 'strict';
  readonly where: string;
}

declare const audited: unique symbol;

/** Only this file makes one, so whatever shows or writes a plan cannot be handed an unchecked one. */
export interface Plan {
  readonly [audited]: true;
  readonly pieces: readonly Piece[];
  readonly outlook: Outlook;
  readonly warnings: readonly Warning[];
}

export type Audit = { readonly ok: true; readonly plan: Plan } | { readonly ok: false; readonly breaches: Breach[] };

function keepsRotations(stand: Stand, cuts: readonly number[], settings: Settings): boolean {
  if (!stand.harvestable) return cuts.length === 0;
  const maxRotation = settings.maxRotation ?? Infinity;
  let limit = Math.max(maxRotation, stand.age + settings.graceYears);
  let born = -stand.age;
  for (const period of cuts) {
    if (!Number.isInteger(period) || period < 1 || period > settings.periods) return false;
    const time = cutTime(settings, period);
    if (time - born < settings.minRotation || time - born > limit) return false;
    born = time;
    limit = maxRotation;
  }
  return horizonYears(settings) - born <= limit;
}

function keepsLocks({ locks }: Stand, { silviculture, cuts }: Piece, settings: Settings): boolean {
  const periodOfEntry = (cut: number, after: number) =>
    1 + Math.floor((cutTime(settings, cut) + after) / settings.periodYears);
  const barred = (period: number) => period <= settings.periods && locks.noCutIn.includes(period);
  return (
    (locks.silviculture ?? silviculture) === silviculture &&
    locks.cutIn.every((period) => cuts.includes(period)) &&
    !cuts.some((cut) => entriesOf(settings).some(({ after }) => barred(periodOfEntry(cut, after))))
  );
}

function brokenByStand(forest: Forest, { settings, scenario }: Terms, stand: Stand, pieces: readonly Piece[]) {
  const smallestCutHa = Math.min(settings.minHarvestArea, stand.areaHa) * (1 - TOLERANCE);
  const missingHa = stand.areaHa - sumOf(pieces, (piece) => piece.areaHa);
  const mayGrow = ({ silviculture }: Piece) =>
    (scenario === MIXED || silviculture === scenario) && curvesOf(forest.yields, stand, silviculture);
  const allocated = {
    split: true,
    'one-silviculture': pieces.every((piece) => piece.silviculture === pieces[0].silviculture),
    'whole-stand': pieces.length <= 1,
  };
  const broken: Breach['constraint'][] = [];
  if (!(Math.abs(missingHa) <= TOLERANCE * stand.areaHa && pieces.every(({ areaHa }) => areaHa > 0))) {
    broken.push('area');
  }
  if (!pieces.every(mayGrow)) broken.push('silviculture');
  if (!pieces.every(({ cuts }) => keepsRotations(stand, cuts, settings))) broken.push('rotation');
  if (!pieces.every((piece) => keepsLocks(stand, piece, settings))) broken.push('lock');
  if (pieces.some(({ cuts, areaHa }) => cuts.length > 0 && areaHa < smallestCutHa)) broken.push('minimum area');
  if (!allocated[settings.allocation]) broken.push('allocation');
  return broken;
}

function standBreaches(forest: Forest, terms: Terms, pieces: readonly Piece[]): Breach[] {
  const stray = pieces.find(({ stand }) => !(stand in forest.stands));
  if (stray) return [{ constraint: 'area', where: `unknown stand number ${stray.stand}` }];
  const byStand = piecesByStand(forest.stands.length, pieces);
  return forest.stands.flatMap((stand, index) =>
    brokenByStand(forest, terms, stand, byStand[index]).map((constraint) => ({
      constraint,
      where: `stand ${stand.id}`,
    })),
  );
}

const MEASURE: Record<RuleMeasure, (period: PeriodOutlook) => number> = {
  volume: harvestM3,
  cutArea: (period) => period.cutAreaHa,
  stock: (period) => period.stockM3,
};

/** Written so that NaN fails. `size` is the usual size of the value, for limits at or near zero. */
function within(value: number, min: number, max: number, size: number): boolean {
  const slack = TOLERANCE * Math.max(size, 1);
  return value >= min - slack && value <= max + slack;
}

function periodsBreaking(rule: MeasureRule, outlook: LandOutlook, settings: Settings): number[] {
  const values = outlook.periods.map(MEASURE[rule.measure]);
  const size = Math.max(...values);
  if (rule.rule === 'bound') {
    const { periods = periodNumbers(settings), min = -Infinity, max = Infinity } = rule;
    return periods.filter((period) => !within(values[period - 1], min, max, size));
  }
  return periodNumbers(settings)
    .slice(1)
    .filter((period) => {
      const reference = values[rule.relativeTo === 'first' ? 0 : period - 2];
      return !within(values[period - 1], reference * (1 - rule.tolerance), reference * (1 + rule.tolerance), size);
    });
}

function endsWithin({ goal, tolerance }: EndingRule, { inventoryGoal }: Settings, { ageClasses, sites }: Outlook) {
  const ends =
    goal === 'regulation'
      ? ageClasses.map(({ endHa, idealHa }) => [endHa, idealHa])
      : sites.map(({ endM3, initialM3 }) => [endM3, initialM3]);
  const size = sumOf(ends, ([, target]) => target);
  const mayGrow = goal === 'inventory' && inventoryGoal === 'at-least';
  return ends.every(([end, target]) =>
    within(end, (1 - tolerance) * target, mayGrow ? Infinity : (1 + tolerance) * target, size),
  );
}

function unevenParts(forest: Forest, { strictSlack }: Settings, { totals, sites }: Outlook): string[] {
  const stockM3 = sumOf(sites, (site) => site.initialM3);
  const stockChangeM3 = sumOf(sites, (site) => Math.abs(site.endM3 - site.initialM3));
  return [
    ...(within(totals.flow, 0, strictSlack.flow, totals.timber) ? [] : ['timber flow']),
    ...(within(totals.regulation, 0, strictSlack.regulation, totalAreaHa(forest.stands)) ? [] : ['age classes']),
    ...(within(stockChangeM3, 0, strictSlack.inventory, stockM3) ? [] : ['ending inventory']),
  ];
}

export function floorBreaches(settings: Settings, { years }: Outlook): Breach[] {
  const leastKg = requiredCropKg(settings);
  return years.flatMap(({ conesKg }, time): Breach[] =>
    within(conesKg, leastKg, Infinity, leastKg) ? [] : [{ constraint: 'cone floor', where: `year ${time + 1}` }],
  );
}

function forestBreaches(forest: Forest, { settings, strict }: Terms, outlook: Outlook): Breach[] {
  const { rules } = settings;
  const breaches = floorBreaches(settings, outlook);
  rules.forEach((rule, index) => {
    if (rule.rule === 'ending' && !endsWithin(rule, settings, outlook))
      breaches.push({ constraint: 'rule', where: `rule ${index + 1}` });
    if (!isMeasureRule(rule)) return;
    for (const name of rule.blocks ?? [null]) {
      const land = name === null ? outlook : outlook.blocks.find((block) => block.name === name);
      const where = `rule ${index + 1}${name === null ? '' : `, block ${name}`}`;
      if (!land) breaches.push({ constraint: 'rule', where });
      for (const period of land ? periodsBreaking(rule, land, settings) : [])
        breaches.push({ constraint: 'rule', where: `${where}, period ${period}` });
    }
  });
  if (strict)
    for (const where of unevenParts(forest, settings, outlook)) breaches.push({ constraint: 'strict', where });
  return breaches;
}

export function openingBreaches(
  { stands, borders }: Forest,
  settings: Settings,
  pieces: readonly TimedPiece[],
): Breach[] {
  if (!hasNeighboursRule(settings)) return [];
  if (!borders) return [{ constraint: 'rule', where: 'neighbours unknown' }];
  return oversizedOpenings({ stands, neighbours: neighboursOf(stands, borders.pairs), settings, pieces }).map(
    (opening) => ({
      constraint: 'rule',
      where: `opening of ${opening.stands.map((stand) => stands[stand].id).join(', ')}, period ${opening.period}`,
    }),
  );
}

/**
 * Recomputes a plan from its areas alone. If its stands are sound there is a plan to look at, even where the forest as
 * a whole falls short, as a pinned plan can once the growth model has been corrected.
 */
export function review(forest: Forest, terms: Terms, pieces: readonly Piece[]): { plan?: Plan; breaches: Breach[] } {
  const unsound = standBreaches(forest, terms, pieces);
  if (unsound.length > 0) return { breaches: unsound };
  const outlook = outlookOf(forest, terms.settings, pieces);
  const plan: Omit<Plan, typeof audited> = { pieces, outlook, warnings: warningsOf(forest, terms, pieces, outlook) };
  const breaches = [...forestBreaches(forest, terms, outlook), ...openingBreaches(forest, terms.settings, pieces)];
  return { plan: plan as Plan, breaches };
}

/** The plan, if it meets every hard constraint. */
export function audit(forest: Forest, terms: Terms, pieces: readonly Piece[]): Audit {
  const { plan, breaches } = review(forest, terms, pieces);
  return plan && breaches.length === 0 ? { ok: true, plan } : { ok: false, breaches };
}
