import { curvesOf, MIXED, type Forest, type Stand } from './forest';
import { groupOf, speciesOfStand, UNLISTED, type Listing } from './species';
import { STONE_PINE } from './species-names';

/** The silvicultures of the unlisted stands or, where stone pine is listed too, of its own; and then MX. */
export function scenariosAmong(
  silvicultures: readonly string[],
  stands: readonly Stand[],
  listing: Listing,
  has: (stand: Stand, silviculture: string) => boolean,
): string[] {
  const unlisted = stands.filter((stand) => groupOf(listing, stand) === UNLISTED);
  if (unlisted.length === stands.length) return [...silvicultures, MIXED];
  const deciding = unlisted.length > 0 ? unlisted : stands.filter((stand) => speciesOfStand(stand) === STONE_PINE);
  return [...silvicultures.filter((name) => deciding.some((stand) => has(stand, name))), MIXED];
}

export function scenariosOf({ stands, yields }: Pick<Forest, 'stands' | 'yields'>, listing: Listing): string[] {
  return scenariosAmong(yields.silvicultures, stands, listing, (stand, name) => !!curvesOf(yields, stand, name));
}

/** A classic plan has one silviculture. It is MX only where every stand is listed, and keeps its own. */
export const classicScenarios = (scenarios: readonly string[]): readonly string[] =>
  scenarios.length > 1 ? scenarios.slice(0, -1) : scenarios;
