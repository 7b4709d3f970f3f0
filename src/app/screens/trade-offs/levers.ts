import { floorShare } from '../../../forest/crop-swings';
import { LIMITS } from '../../../forest/limits';
import type { Settings } from '../../../forest/settings';
import { modelsInUse, STONE_PINE_MODEL, usesModels } from '../../../growth/models';
import type { ForestSource } from '../../../growth/source';
import { withConesTimes } from '../../../growth/vary-cones';
import type { Voice } from '../../../messages/language';
import { settingTexts } from '../../../messages/settings';
import { speciesText } from '../../../messages/species';
import { settingsOfSpecies } from '../../../plan/stand-settings';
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

function coneLever(
  key: string,
  label: string,
  value: number,
  basis: Basis,
  changed: (to: number) => Partial<ForestSource>,
): Lever {
  const range = [tidy(Math.max(0, value - 0.5)), tidy(value + 0.5)] as const;
  const setTo = (to: number) => ({ ...basis, source: { ...basis.source, ...changed(to) } });
  return { key: `cones ${key}`, label, unit: '', scalesCrops: true, value, range, max: LIMITS.coneFactor, setTo };
}

/** The factor at each density, the densest first; or with a yield table, the crops of each silviculture. */
function coneLevers(voice: Voice, basis: Basis): Lever[] {
  const t = tradeOffTexts(voice);
  const { yields, growth } = basis.source;
  if (yields && !usesModels(basis.source))
    return yields.silvicultures.map((name) =>
      coneLever(name, t.coneMultiple(name), 1, basis, (to) => ({ yields: withConesTimes(yields, name, to) })),
    );
  return (modelsInUse(basis.source).includes(STONE_PINE_MODEL) ? growth.conePoints : [])
    .map(({ treesHa, factor }, index) =>
      coneLever(String(index), t.coneFactor(voice.number(treesHa)), factor, basis, (to) => ({
        growth: { ...growth, conePoints: growth.conePoints.with(index, { treesHa, factor: to }) },
      })),
    )
    .reverse();
}

function speciesPriceLevers(voice: Voice, { source, settings }: Basis): Lever[] {
  const { label, unit } = settingTexts(voice).settings.timberPrice;
  return Object.entries(settings.species).map(([name, entry]) => {
    const value = settingsOfSpecies(settings, name).timberPrice;
    const priced = (timberPrice: number) => ({ ...settings.species, [name]: { ...entry, timberPrice } });
    return {
      ...{
        key: `timberPrice ${name}`,
        label: `${label}, ${speciesText(voice, name)}`,
        unit,
        value,
        max: LIMITS.amount,
      },
      range: [0, tidy(2 * Math.abs(value)) || 30],
      setTo: (to) => ({ source, settings: { ...settings, species: priced(to) } }),
    };
  });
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
  const reachedKg = cropKg * floorShare(settings);
  const floorStep = Number(((Math.max(reachedKg, settings.coneFloor) || 100) / 50).toPrecision(1));
  const floorFrom = Math.max(0, (settings.coneFloor || Number(reachedKg.toPrecision(2))) - 2 * floorStep);
  return [
    ...coneLevers(voice, basis),
    lever('conePrice', [0, tidy(2.5 * Math.abs(settings.conePrice)) || 0.2]),
    lever('timberPrice', [0, tidy(2 * Math.abs(settings.timberPrice)) || 30]),
    ...speciesPriceLevers(voice, basis),
    lever('discountRate', settings.endValue === 'none' ? [0, 5] : [1, 6], 100),
    lever('coneFloor', [floorFrom, floorFrom + 10 * floorStep]),
  ];
}
