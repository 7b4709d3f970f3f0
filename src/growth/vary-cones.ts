import type { YieldTable } from '../forest/forest';
import { usesModels } from './models';
import type { ForestSource } from './source';

export function withConesTimes(
  { silvicultures, curves }: YieldTable,
  silviculture: string,
  factor: number,
): YieldTable {
  const scaled = [...curves].map(([name, set]) => {
    const curve = set.get(silviculture);
    return [
      name,
      curve ? new Map(set).set(silviculture, { ...curve, conesKgHa: curve.conesKgHa.map((kg) => kg * factor) }) : set,
    ] as const;
  });
  return { silvicultures, curves: new Map(scaled) };
}

/** Dense crops bear `factor` times as much against open ones. In a yield table, the first silviculture stands for them. */
export function withDenseConesTimes(source: ForestSource, factor: number): ForestSource {
  const { yields, growth } = source;
  if (yields && !usesModels(source))
    return { ...source, yields: withConesTimes(yields, yields.silvicultures[0], factor) };
  // With one point the factor is level, and a second at a dense crop's density is what lets it vary.
  const [open, ...denser] = growth.conePoints;
  const others = denser.length > 0 ? denser : [{ ...open, treesHa: 2 * open.treesHa }];
  const conePoints = [open, ...others.map((point) => ({ ...point, factor: point.factor * factor }))];
  return { ...source, growth: { ...growth, conePoints } };
}
