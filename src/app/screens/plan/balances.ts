import type { BalanceGoal, Rule, Settings } from '../../../forest/settings';
import { periodLabel } from '../../../messages/years';
import { harvestM3, type Outlook } from '../../../plan/outlook';
import { ageClassAxis, siteAxis } from '../../shared/charts/group-axes';
import { groupingOf, type ChartContext } from '../../shared/charts/plan-charts';
import { planTexts } from './text';

/** What one click offers: the loosest of these that the plan does not keep yet. */
const TOLERANCES = [0.2, 0.1, 0.05];

export interface Balance {
  readonly text: string;
  /** The worst miss, as the share that a rule would limit. */
  readonly miss: number;
}

const placeOfMost = (values: readonly number[]) => values.indexOf(Math.max(...values));
const shareOff = (value: number, target: number) => (value === target ? 0 : Math.abs(value / target - 1));

/** A balance goal as a forester would put it. */
export function balanceOf(context: ChartContext, outlook: Outlook, goal: BalanceGoal): Balance {
  const { voice, settings, startYear } = context;
  const t = planTexts(voice);
  if (goal === 'flow') {
    const harvests = outlook.periods.map(harvestM3);
    const [low, high] = [harvests.map((m3) => -m3), harvests].map(placeOfMost);
    const [lowM3, highM3] = [low, high].map((period) => voice.fixed(harvests[period]));
    const [lowYears, highYears] = [low, high].map((period) => periodLabel(settings, startYear, period + 1));
    const text = lowM3 === highM3 ? t.flowEven(lowM3) : t.flowRange(lowM3, lowYears, highM3, highYears);
    return { text, miss: Math.max(...harvests.map((m3) => shareOff(m3, harvests[0]))) };
  }
  if (goal === 'regulation') {
    const misses = outlook.ageClasses.map(({ endHa, idealHa }) => shareOff(endHa, idealHa));
    const worst = placeOfMost(misses);
    const { endHa, idealHa } = outlook.ageClasses[worst];
    const [end, ideal] = [endHa, idealHa].map((ha) => voice.fixed(ha, idealHa < 100 ? 1 : 0));
    const { places, sections } = ageClassAxis(groupingOf(context, outlook), outlook.ageClasses);
    const even = sections ? t.eachSpeciesEven : t.classesEven(ideal);
    const text = end === ideal ? even : t.furthestClass(places[worst], end, ideal);
    return { text, miss: misses[worst] };
  }
  const misses = outlook.sites.map(({ endM3, initialM3 }) =>
    settings.inventoryGoal === 'at-least' && endM3 > initialM3 ? 0 : shareOff(endM3, initialM3),
  );
  const worst = placeOfMost(misses);
  const { endM3, initialM3 } = outlook.sites[worst];
  const name = siteAxis(groupingOf(context, outlook), outlook.sites).places[worst];
  const [end, today] = [endM3, initialM3].map((m3) => voice.fixed(m3));
  return {
    text: end === today || misses[worst] === 0 ? t.stockKept : t.furthestSite(name, end, today),
    miss: misses[worst],
  };
}

/** Against the first period, since a limit on each step still lets the harvest climb all century. */
export function ruleFor(goal: BalanceGoal, miss: number): Extract<Rule, { tolerance: number }> {
  const tolerance = TOLERANCES.find((one) => one < miss) ?? Math.min(...TOLERANCES);
  return goal === 'flow'
    ? { rule: 'flow', measure: 'volume', tolerance, relativeTo: 'first' }
    : { rule: 'ending', goal, tolerance };
}

/** The rule that holds this goal for the whole forest, if there is one. */
export function ruleHolding({ rules }: Settings, goal: BalanceGoal) {
  return rules.find(
    (rule): rule is Extract<Rule, { tolerance: number }> =>
      (rule.rule === 'ending' && rule.goal === goal) ||
      (goal === 'flow' &&
        rule.rule === 'flow' &&
        rule.measure === 'volume' &&
        rule.relativeTo === 'first' &&
        !rule.blocks &&
        !rule.species),
  );
}
