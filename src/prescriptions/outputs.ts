import { horizonYears } from '../forest/horizon';
import type { Settings } from '../forest/settings';
import { firstClassOf } from './group-terms';

const once = () => 1;
const byPeriod = ({ periods }: Settings) => periods;

/** What a hectare of a crop stage yields, and how many places each takes. Years, periods and classes count from 0. */
const OUTPUTS = {
  conesKg: horizonYears,
  thinnedM3: horizonYears,
  cost: horizonYears,
  /** Standing at the cut time, after that year's cuts and thinnings. */
  stockM3: byPeriod,
  /** The crop as its final cut finds it. final-cut.ts says what becomes of it. */
  cutHa: byPeriod,
  cutM3: byPeriod,
  cutConesKg: byPeriod,
  /** What that timber fetches, by its species and size, beyond the forest's own price. */
  cutPremium: byPeriod,
  /** At the horizon. */
  endHa: (settings: Settings) => firstClassOf(settings),
  endM3: once,
  /** What all later years are worth then. */
  endValue: once,
};

export type Output = keyof typeof OUTPUTS;

/** The first slot of each output in a vector of them all. */
export type OutputSlots = Readonly<Record<Output | 'count', number>>;

export function layOutOutputs(settings: Settings): OutputSlots {
  let count = 0;
  const firsts = Object.entries(OUTPUTS).map(([name, placesOf]) => {
    const first = count;
    count += placesOf(settings);
    return [name, first];
  });
  return Object.fromEntries([...firsts, ['count', count]]) as OutputSlots;
}

/** Every output at each of its places, in the order of the slots. */
export function listOutputs(settings: Settings): { output: Output; at: number }[] {
  return (Object.keys(OUTPUTS) as Output[]).flatMap((output) =>
    Array.from({ length: OUTPUTS[output](settings) }, (_, at) => ({ output, at })),
  );
}
