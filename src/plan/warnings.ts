import { cropAt, type Curve } from '../forest/curve';
import type { Coded } from '../forest/faults';
import { curveName, curvesOf, type Forest } from '../forest/forest';
import { groupBy } from '../forest/group-by';
import { siteLabel, standsBySite, type Site } from '../forest/inventory';
import { neighboursRules, type Settings } from '../forest/settings';
import { endValuesByStand } from './end-value';
import { harvestM3, speciesApart, sumOf, type EstateOutlook, type Outlook } from './outlook';
import type { Piece, Terms } from './plan';
import { settingsOfSpecies } from './stand-settings';

const RUN_DOWN_SHARE = 0.8;
const YOUNG_SHARE = 0.5;
const LATE_RISE = 1.2;
const SEESAW = 2;

export const WAIVABLE = ['cone floor', 'rule', 'minimum area', 'allocation', 'strict'] as const;

export interface WarningDetails {
  /** No optimised plan has this. `rules` count from 1. */
  requirementsUnmet: { unmet: readonly (typeof WAIVABLE)[number][]; rules: readonly number[] };
  /** Unless what stands at the horizon is `valued`, the model is free to leave little behind. */
  stockRunDown: { initialM3: number; endM3: number; valued: boolean };
  /** The forest's stock holds up, and hides that this species' does not. */
  speciesRunDown: { species: string; initialM3: number; endM3: number };
  /** The `equal` inventory goal counts growth as a miss, and so fells young sites back to today's small stock. */
  youngSitesFelled: { sites: readonly string[] };
  /** Each new crop then loses money, so the value after the horizon rewards putting cuts off. */
  landWorthless: { areaHa: number; meanPerHa: number };
  /** The neighbours rule keeps stands apart, and does not limit a cut within one. */
  standsOverOpening: { stands: readonly string[]; maxOpeningHa: number };
  /** Without a polygon a stand has no neighbours, so the rule does not hold for it. */
  standsUnmapped: { stands: readonly string[] };
}

export type Warning = Coded<WarningDetails>;

/** The mean stock of a hectare in a forest with equal age classes. */
function regulatedM3Ha(curve: Curve, { ageClasses, ageClassYears }: Settings): number {
  const middleAges = Array.from({ length: ageClasses }, (_, index) => (index + 0.5) * ageClassYears);
  return sumOf(middleAges, (age) => cropAt(curve, age).standingM3Ha) / ageClasses;
}

/** A site is young when it holds under half of what equal age classes would, on its best-stocked silviculture. */
function youngSitesFelled(forest: Forest, settings: Settings, pieces: readonly Piece[], outlook: Outlook): string[] {
  const { stands, yields } = forest;
  const isFelled = new Uint8Array(stands.length);
  for (const { stand, cuts } of pieces) if (cuts.length > 0) isFelled[stand] = 1;
  const groups = standsBySite(stands, settings);
  const isYoung = ({ group, name, initialM3 }: Site) => {
    const [members, own] = [groups.get(group)?.get(name) ?? [], settingsOfSpecies(settings, group)];
    const regulatedM3 = sumOf(
      [...groupBy(members, (stand) => curveName(stands[stand], 'regenCurve'))],
      ([curve, same]) => {
        const m3Ha = Math.max(...[...(yields.curves.get(curve)?.values() ?? [])].map((one) => regulatedM3Ha(one, own)));
        return m3Ha * sumOf(same, (stand) => stands[stand].areaHa);
      },
    );
    return members.some((stand) => isFelled[stand]) && initialM3 < YOUNG_SHARE * regulatedM3;
  };
  return outlook.sites.filter(isYoung).map(siteLabel);
}

function worthlessLand({ stands, yields }: Forest, settings: Settings, pieces: readonly Piece[]): Warning[] {
  const valuesOf = endValuesByStand(settings);
  const losing = pieces.flatMap(({ stand, silviculture, areaHa }) => {
    const regen = stands[stand].harvestable ? curvesOf(yields, stands[stand], silviculture)?.regen : undefined;
    const perHa = regen ? valuesOf(stands[stand]).ofLand(regen) : 0;
    return perHa < 0 ? [{ areaHa, perHa }] : [];
  });
  const areaHa = sumOf(losing, (one) => one.areaHa);
  return areaHa > 0
    ? [{ code: 'landWorthless', areaHa, meanPerHa: sumOf(losing, (one) => one.areaHa * one.perHa) / areaHa }]
    : [];
}

function beyondNeighboursRule({ stands, borders }: Forest, settings: Settings): Warning[] {
  const limits = neighboursRules(settings).map(({ maxOpeningHa }) => maxOpeningHa);
  if (limits.length === 0) return [];
  const maxOpeningHa = Math.min(...limits.filter((limit) => limit > 0));
  const large = stands.filter(({ areaHa, harvestable }) => harvestable && areaHa > maxOpeningHa).map(({ id }) => id);
  return [
    ...(large.length > 0 ? [{ code: 'standsOverOpening', stands: large, maxOpeningHa } as const] : []),
    ...(borders?.unmapped.length ? [{ code: 'standsUnmapped', stands: borders.unmapped } as const] : []),
  ];
}

export function stockOf({ sites }: EstateOutlook) {
  const initialM3 = sumOf(sites, (site) => site.initialM3);
  const endM3 = sumOf(sites, (site) => site.endM3);
  return { initialM3, endM3, runDown: initialM3 > 0 && endM3 <= RUN_DOWN_SHARE * initialM3 };
}

/** Whether the last third of the plan fells well over the third before it, by running down the stock as the horizon nears. */
export function risesLate({ periods, years }: Outlook): boolean {
  const count = Math.floor(periods.length / 3);
  const [before, late] = [periods.slice(-2 * count, -count), periods.slice(-count)];
  const stockFalls = years[years.length - 1].stockM3 < (before.at(-1)?.stockM3 ?? 0);
  return count > 0 && stockFalls && sumOf(late, harvestM3) > LATE_RISE * sumOf(before, harvestM3);
}

/** The species whose own harvest swings the most, where the forest's even flow hides that. */
export function seesawIn(outlook: Outlook) {
  const swings = speciesApart(outlook).map(({ name, periods, totals }) => {
    const harvests = periods.map(harvestM3);
    return { species: name, flow: totals.flow, lowM3: Math.min(...harvests), highM3: Math.max(...harvests) };
  });
  const isHidden = sumOf(swings, ({ flow }) => flow) > SEESAW * outlook.totals.flow;
  const wide = swings.filter(({ lowM3, highM3 }) => isHidden && highM3 > SEESAW * lowM3);
  return wide.sort((a, b) => a.lowM3 / a.highM3 - b.lowM3 / b.highM3).at(0);
}

export function warningsOf(forest: Forest, terms: Terms, pieces: readonly Piece[], outlook: Outlook): Warning[] {
  const warnings: Warning[] = [];
  const { initialM3, endM3, runDown } = stockOf(outlook);
  const valued = terms.settings.endValue !== 'none';
  if (runDown) warnings.push({ code: 'stockRunDown', initialM3, endM3, valued });
  for (const own of runDown ? [] : outlook.species) {
    const { runDown: isLow, ...stock } = stockOf(own);
    if (isLow) warnings.push({ code: 'speciesRunDown', species: own.name, ...stock });
  }
  if (terms.aimsAtInventory && terms.settings.inventoryGoal === 'equal') {
    const sites = youngSitesFelled(forest, terms.settings, pieces, outlook);
    if (sites.length > 0) warnings.push({ code: 'youngSitesFelled', sites });
  }
  if (valued) warnings.push(...worthlessLand(forest, terms.settings, pieces));
  return [...warnings, ...beyondNeighboursRule(forest, terms.settings)];
}
