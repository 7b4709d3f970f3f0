import type { YieldTable } from '../../forest/forest';
import type { Settings } from '../../forest/settings';
import { silviculturesOf, type ForestSource } from '../../growth/source';
import type { Voice } from '../../messages/language';
import { settingTexts } from '../../messages/settings';
import { tradeOffTexts } from './text';

const SWEEP_POINTS = 11;

export interface Basis {
  readonly source: ForestSource;
  readonly settings: Settings;
}

/** An assumption that can be swept, in the unit that the page shows it in. */
export interface Lever {
  readonly key: string;
  readonly label: string;
  readonly unit: string;
  readonly scalesCrops?: boolean;
  readonly value: number;
  readonly range: readonly [from: number, to: number];
  readonly max: number;
  readonly setTo: (value: number) => Basis;
}

const tidy = (value: number) => Number(value.toPrecision(10));

export function sweepValues(from: number, to: number): number[] {
  return [
    ...new Set(
      Array.from({ length: SWEEP_POINTS }, (_, step) => tidy(from + ((to - from) * step) / (SWEEP_POINTS - 1))),
    ),
  ];
}

function withConesTimes({ silvicultures, curves }: YieldTable, silviculture: string, factor: number): YieldTable {
  const scaled = [...curves].map(([name, set]) => {
    const curve = set.get(silviculture);
    return [
      name,
      curve ? new Map(set).set(silviculture, { ...curve, conesKgHa: curve.conesKgHa.map((kg) => kg * factor) }) : set,
    ] as const;
  });
  return { silvicultures, curves: new Map(scaled) };
}

function coneLever(voice: Voice, { source, settings }: Basis, silviculture: string): Lever {
  const t = tradeOffTexts(voice);
  const { yields, growth } = source;
  const value = yields ? 1 : (growth.schedules.find((one) => one.silviculture === silviculture)?.coneFactor ?? 1);
  const changed = (coneFactor: number): Partial<ForestSource> =>
    yields
      ? { yields: withConesTimes(yields, silviculture, coneFactor) }
      : {
          growth: {
            ...growth,
            schedules: growth.schedules.map((one) =>
              one.silviculture === silviculture ? { ...one, coneFactor } : one,
            ),
          },
        };
  return {
    key: `cones ${silviculture}`,
    label: (yields ? t.coneMultiple : t.coneFactor)(silviculture),
    unit: '',
    scalesCrops: true,
    value,
    range: [tidy(Math.max(0, value - 0.5)), tidy(value + 0.5)],
    max: 100,
    setTo: (to) => ({ source: { ...source, ...changed(to) }, settings }),
  };
}

/** `cropKg` is the lowest yearly crop of the present plan, from which a useful range of floors starts. */
export function leversOf(voice: Voice, basis: Basis, cropKg: number): Lever[] {
  const { source, settings } = basis;
  const lever = (
    key: 'conePrice' | 'timberPrice' | 'discountRate' | 'coneFloor',
    range: Lever['range'],
    factor = 1,
  ): Lever => ({
    key,
    ...settingTexts(voice).settings[key],
    value: tidy(factor * settings[key]),
    range,
    max: factor === 1 ? 1e9 : 99,
    setTo: (value) => ({ source, settings: { ...settings, [key]: value / factor } }),
  });
  const floorStep = Number(((Math.max(cropKg, settings.coneFloor) || 100) / 50).toPrecision(1));
  const floorFrom = Math.max(0, (settings.coneFloor || Number(cropKg.toPrecision(2))) - 2 * floorStep);
  return [
    ...silviculturesOf(source).map((silviculture) => coneLever(voice, basis, silviculture)),
    lever('conePrice', [0, tidy(2.5 * Math.abs(settings.conePrice)) || 0.2]),
    lever('timberPrice', [0, tidy(2 * Math.abs(settings.timberPrice)) || 30]),
    lever('discountRate', [0, 5], 100),
    lever('coneFloor', [floorFrom, floorFrom + 10 * floorStep]),
  ];
}
