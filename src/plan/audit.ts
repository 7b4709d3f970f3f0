import { requiredCropKg } from '../forest/crop-swings';
import { curvesOf, MIXED, totalAreaHa, type Forest, type Stand } from '../forest/forest';
import { cutTime, horizonYears, periodAt, periodNumbers } from '../forest/horizon';
import { landsOfRule } from '../forest/lands';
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
import { isListed, speciesOfStand } from '../forest/species';
import { oversizedOpenings } from './openings';
import {
  harvestM3,
  outlookOn,
  sumOf,
  type LandOutlook,
  type Outlook,
  type OutlookByLand,
  type PeriodOutlook,
} from './outlook';
import { piecesByStand, type Piece, type Terms, type TimedPiece } from './plan';
import { rotationsOfStand } from './stand-settings';
import { WAIVABLE, warningsOf, type Warning } from './warnings';
import { outlookOf } from './work-out';

/** Relative. Far above the solver's rounding and far below anything measurable in a forest. */
const TOLERANCE = 1e-6;

/** A hard constraint that a plan breaks. It marks a defect of ours, so it is worded for a bug report. */
export interface Breach {
  readonly constraint:
    'area' | 'silviculture' | 'rotation' | 'lock' | 'minimum area' | 'allocation' | 'cone floor' | 'rule' | 'strict';
  readonly where: string;
  /** Counted from 1. */
  readonly rule?: number;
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
  const { shortest, longest, deadline } = rotationsOfStand(settings, stand);
  let limit = deadline;
  let born = -stand.age;
  for (const period of cuts) {
    if (!Number.isInteger(period) || period < 1 || period > settings.periods) return false;
    const time = cutTime(settings, period);
    if (time - born < shortest || time - born > limit) return false;
    born = time;
    limit = longest;
  }
  return horizonYears(settings) - born <= limit;
}

function keepsLocks({ locks }: Stand, { silviculture, cuts }: Piece, settings: Settings): boolean {
  const periodOfEntry = (cut: number, after: number) => periodAt(settings, cutTime(settings, cut) + after);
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
  const isExempt = isListed(settings, speciesOfStand(stand)) && !curvesOf(forest.yields, stand, scenario);
  const mayGrow = ({ silviculture }: Piece) =>
    (scenario === MIXED || silviculture === scenario || isExempt) && curvesOf(forest.yields, stand, silviculture);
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

/** Of the flow and bound rules. */
export function ruleBreaches(settings: Settings, outlook: OutlookByLand): Breach[] {
  return settings.rules.flatMap((rule, index) => {
    if (!isMeasureRule(rule)) return [];
    return landsOfRule(rule).flatMap(({ block, species }): Breach[] => {
      const land = outlookOn(outlook, { block, species });
      const where = [
        `rule ${index + 1}`,
        ...(block === null ? [] : [`block ${block}`]),
        ...(species === null ? [] : [species]),
      ].join(', ');
      const isKnown = outlookOn(outlook, { block, species: null }) && outlookOn(outlook, { block: null, species });
      const periods = land ? periodsBreaking(rule, land, settings) : [];
      const places = isKnown ? periods.map((period) => `${where}, period ${period}`) : [where];
      return places.map((place) => ({ constraint: 'rule', where: place, rule: index + 1 }));
    });
  });
}

function forestBreaches(forest: Forest, { settings, strict }: Terms, outlook: Outlook): Breach[] {
  const breaches = [...floorBreaches(settings, outlook), ...ruleBreaches(settings, outlook)];
  settings.rules.forEach((rule, index) => {
    if (rule.rule === 'ending' && !endsWithin(rule, settings, outlook))
      breaches.push({ constraint: 'rule', where: `rule ${index + 1}`, rule: index + 1 });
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
  const neighbours = neighboursOf(stands, borders.pairs);
  return settings.rules.flatMap((rule, index) =>
    oversizedOpenings({ stands, neighbours, settings: { ...settings, rules: [rule] }, pieces }).map(
      (opening): Breach => ({
        constraint: 'rule',
        rule: index + 1,
        where: `opening of ${opening.stands.map((stand) => stands[stand].id).join(', ')}, period ${opening.period}`,
      }),
    ),
  );
}

/**
 * Recomputes a plan from its areas alone. There is a plan to look at even where it misses what a manager may waive, as the
 * classic plan can, or a pinned one once the growth model has been corrected. It then warns of that.
 */
export function review(forest: Forest, terms: Terms, pieces: readonly Piece[]): { plan?: Plan; breaches: Breach[] } {
  const ofStands = standBreaches(forest, terms, pieces);
  if (ofStands.some(({ constraint }) => !WAIVABLE.some((one) => one === constraint))) return { breaches: ofStands };
  const outlook = outlookOf(forest, terms.settings, pieces);
  const breaches = [
    ...ofStands,
    ...forestBreaches(forest, terms, outlook),
    ...openingBreaches(forest, terms.settings, pieces),
  ];
  const unmet = WAIVABLE.filter((one) => breaches.some(({ constraint }) => constraint === one));
  const rules = [...new Set(breaches.flatMap(({ rule }) => rule ?? []))].sort((a, b) => a - b);
  const warnings: Warning[] = unmet.length > 0 ? [{ code: 'requirementsUnmet', unmet, rules }] : [];
  const plan: Omit<Plan, typeof audited> = {
    pieces,
    outlook,
    warnings: [...warnings, ...warningsOf(forest, terms, pieces, outlook)],
  };
  return { plan: plan as Plan, breaches };
}

/** The plan, if it meets every hard constraint. */
export function audit(forest: Forest, terms: Terms, pieces: readonly Piece[]): Audit {
  const { plan, breaches } = review(forest, terms, pieces);
  return plan && breaches.length === 0 ? { ok: true, plan } : { ok: false, breaches };
}
