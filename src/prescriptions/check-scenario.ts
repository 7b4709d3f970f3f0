import type { Fault } from '../forest/faults';
import { blocksOf, curvesOf, MIXED, NO_LOCKS, type Forest, type Stand, type YieldTable } from '../forest/forest';
import { LIMITS } from '../forest/limits';
import { scenariosOf } from '../forest/scenarios';
import { hasNeighboursRule, isMeasureRule, type Settings } from '../forest/settings';
import { groupOf, speciesAmong, UNLISTED, type Listing } from '../forest/species';
import { countCutLists, sharedByAlikeStands } from './cut-lists';

/** Those that the scenario, the stand's lock and its curves all allow. A listed stand that lacks the scenario's takes any. */
export function silviculturesFor(yields: YieldTable, stand: Stand, listing: Listing, scenario: string): string[] {
  const locked = stand.locks.silviculture;
  const isFree = scenario === MIXED || (groupOf(listing, stand) !== UNLISTED && !curvesOf(yields, stand, scenario));
  return yields.silvicultures.filter(
    (silviculture) =>
      (isFree || silviculture === scenario) &&
      (locked === null || silviculture === locked) &&
      curvesOf(yields, stand, silviculture),
  );
}

function whyNoSilviculture({ id, locks }: Stand, scenario: string): Fault {
  const locked = locks.silviculture;
  if (locked !== null && scenario !== MIXED && locked !== scenario) {
    return { code: 'lockedOutOfScenario', stand: id, silviculture: locked, scenario };
  }
  if (locked === null && scenario === MIXED) return { code: 'noSharedSilviculture', stand: id };
  return { code: 'lacksSilviculture', stand: id, silviculture: locked ?? scenario };
}

function whyNoCutList(stand: Stand, settings: Settings): Fault {
  const { id, age, locks } = stand;
  return countCutLists({ ...stand, locks: NO_LOCKS }, settings) > 0
    ? { code: 'locksLeaveNothing', stand: id, cutIn: locks.cutIn, noCutIn: locks.noCutIn }
    : { code: 'rotationsLeaveNothing', stand: id, age };
}

/** The stands that their locks or the rotations leave without a cut list. */
export function cutListFaults(stands: readonly Stand[], settings: Settings): Fault[] {
  const { periods } = settings;
  const cutListCount = sharedByAlikeStands((stand) => countCutLists(stand, settings));
  return stands.flatMap((stand): Fault[] => {
    const period = stand.locks.cutIn.find((locked) => locked > periods);
    if (period !== undefined) return [{ code: 'lockOutsideHorizon', stand: stand.id, period, periods }];
    return cutListCount(stand) === 0 ? [whyNoCutList(stand, settings)] : [];
  });
}

export function countPrescriptions({ stands, yields }: Forest, settings: Settings, scenario: string): number {
  const cutListCount = sharedByAlikeStands((stand) => countCutLists(stand, settings));
  return stands.reduce(
    (sum, stand) => sum + silviculturesFor(yields, stand, settings, scenario).length * cutListCount(stand),
    0,
  );
}

function landFaults(stands: readonly Stand[], { rules }: Settings): Fault[] {
  const [blocks, species] = [blocksOf(stands), speciesAmong(stands)];
  return rules.flatMap((rule, index): Fault[] => {
    const setting = `rules[${index + 1}]`;
    const strange = (named: readonly string[] = [], known: readonly string[]) =>
      [...new Set(named)].filter((name) => !known.includes(name));
    if (!isMeasureRule(rule)) return [];
    return [
      ...strange(rule.blocks, blocks).map(
        (block) => ({ code: 'unknownBlock', setting, block, known: blocks }) as const,
      ),
      ...strange(rule.species, species).map(
        (name) => ({ code: 'unknownSpecies', setting, species: name, known: species }) as const,
      ),
    ];
  });
}

function borderFaults({ borders }: Forest, settings: Settings): Fault[] {
  if (!hasNeighboursRule(settings)) return [];
  const setting = `rules[${settings.rules.findIndex((rule) => rule.rule === 'neighbours') + 1}]`;
  if (!borders) return [{ code: 'neighboursNeeded', setting }];
  return borders.unknown.length > 0 ? [{ code: 'unknownNeighbours', ids: borders.unknown }] : [];
}

/** Why the scenario cannot be planned on these settings. Its prescriptions are counted, not made. */
export function scenarioFaults(forest: Forest, settings: Settings, scenario: string): Fault[] {
  const known = scenariosOf(forest, settings);
  if (!known.includes(scenario)) return [{ code: 'unknownScenario', scenario, known }];

  const stranded = forest.stands.filter(
    (stand) => silviculturesFor(forest.yields, stand, settings, scenario).length === 0,
  );
  const faults = [
    ...landFaults(forest.stands, settings),
    ...borderFaults(forest, settings),
    ...stranded.map((stand) => whyNoSilviculture(stand, scenario)),
    ...cutListFaults(forest.stands, settings),
  ];
  if (settings.endValue !== 'none' && settings.discountRate === 0)
    faults.push({ code: 'endValueNeedsRate', setting: 'endValue' });
  const count = countPrescriptions(forest, settings, scenario);
  if (count > LIMITS.prescriptions) faults.push({ code: 'tooManyPrescriptions', count, limit: LIMITS.prescriptions });
  return faults;
}
