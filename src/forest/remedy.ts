import { NO_LOCKS, type Stand } from './forest';
import type { BalanceGoal, Rule, Settings } from './settings';

/** Something asked of every plan, which the manager could ask less of. Rules count from 0. */
export type Requirement =
  | { readonly kind: 'coneFloor' | 'minHarvestArea' }
  /** The forest's, or that which a listed species has of its own. */
  | { readonly kind: 'minRotation' | 'maxRotation'; readonly species?: string }
  | { readonly kind: 'allocation' }
  | { readonly kind: 'rule'; readonly rule: number; readonly part: 'tolerance' | 'min' | 'max' }
  /** A neighbours rule, with the `stands` that cannot keep it between them, once those are known. */
  | { readonly kind: 'rule'; readonly rule: number; readonly part: 'maxOpeningHa'; readonly stands?: readonly string[] }
  | { readonly kind: 'strict'; readonly goal: BalanceGoal }
  | { readonly kind: 'locks'; readonly stands: readonly string[] };

/** A requirement and what becomes of it. Null lifts it altogether; locks are always lifted. */
export type Change =
  | (Extract<Requirement, { kind: 'allocation' }> & { readonly to: Settings['allocation'] })
  | (Exclude<Requirement, { kind: 'allocation' }> & { readonly to: number | null })
  | { readonly kind: 'coneFloorChance' | 'coneFloorYears'; readonly to: number | null };

export type Remedy = readonly Change[];

export function hasLocks({ locks }: Stand): boolean {
  return locks.silviculture !== null || locks.cutIn.length > 0 || locks.noCutIn.length > 0;
}

function changedRule(rule: Rule, index: number, remedy: Remedy): Rule[] {
  const limits = new Map(
    remedy.flatMap((one) => (one.kind === 'rule' && one.rule === index ? [[one.part, one.to]] : [])),
  );
  if (rule.rule === 'neighbours') {
    const maxOpeningHa = limits.get('maxOpeningHa');
    return maxOpeningHa === null ? [] : [{ ...rule, maxOpeningHa: maxOpeningHa ?? rule.maxOpeningHa }];
  }
  if (rule.rule !== 'bound') {
    const tolerance = limits.get('tolerance');
    return tolerance === null ? [] : [{ ...rule, tolerance: tolerance ?? rule.tolerance }];
  }
  const [min, max] = (['min', 'max'] as const).map(
    (part) => (limits.has(part) ? limits.get(part) : rule[part]) ?? undefined,
  );
  return min === undefined && max === undefined ? [] : [{ ...rule, min, max }];
}

function changedSettings(settings: Settings, change: Change): Settings {
  switch (change.kind) {
    case 'allocation':
      return { ...settings, allocation: change.to };
    case 'minRotation':
    case 'maxRotation': {
      const { kind, to, species: name } = change;
      if (name === undefined) return { ...settings, [kind]: to };
      return { ...settings, species: { ...settings.species, [name]: { ...settings.species[name], [kind]: to } } };
    }
    case 'coneFloorChance':
      return { ...settings, [change.kind]: change.to };
    case 'strict':
      return { ...settings, strictSlack: { ...settings.strictSlack, [change.goal]: change.to ?? 0 } };
    case 'rule':
    case 'locks':
      return settings;
    default:
      return { ...settings, [change.kind]: change.to ?? 0 };
  }
}

/** `stands` comes back as the same array unless a lock was lifted. */
export function applyRemedy(settings: Settings, stands: readonly Stand[], remedy: Remedy) {
  const rules = settings.rules.flatMap((rule, index) => changedRule(rule, index, remedy));
  const unlocked = new Set(remedy.flatMap((change) => (change.kind === 'locks' ? change.stands : [])));
  return {
    settings: remedy.reduce(changedSettings, { ...settings, rules }),
    stands:
      unlocked.size === 0 ? stands : stands.map((one) => (unlocked.has(one.id) ? { ...one, locks: NO_LOCKS } : one)),
  };
}
