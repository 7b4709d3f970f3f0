// Each group of species has age classes and sites of its own. Where there are several, they share an axis side by side.
import { groupBy } from '../../../forest/group-by';
import type { Site } from '../../../forest/inventory';
import type { Listing } from '../../../forest/species';
import { capitalised, type Voice } from '../../../messages/language';
import { groupText } from '../../../messages/species';
import type { AgeClassOutlook } from '../../../plan/outlook';
import { agesLabel } from '../parts/labels';
import type { ChartData } from './series';
import { chartTexts } from './text';

export interface Grouping {
  readonly voice: Voice;
  readonly settings: Listing;
  /** All those that the items are of. */
  readonly species: readonly string[];
}

function axisOf<Item extends { readonly group: string }>(
  { voice, settings, species }: Grouping,
  items: readonly Item[],
  nameOf: (item: Item) => string,
  tickOf = nameOf,
): Pick<ChartData, 'places' | 'ticks' | 'sections'> {
  const groups = [...groupBy(items, ({ group }) => group)];
  if (groups.length <= 1) return { places: items.map(nameOf) };
  const textOf = (group: string) => groupText(voice, group, settings, species);
  return {
    places: items.map((item) => `${nameOf(item)} (${textOf(item.group)})`),
    ticks: items.map(tickOf),
    sections: groups.map(([group, { length: count }]) => ({ label: capitalised(textOf(group)), count })),
  };
}

export const ageClassAxis = (grouping: Grouping, classes: readonly AgeClassOutlook[]) => ({
  xLabel: chartTexts(grouping.voice).age,
  ...axisOf(
    grouping,
    classes,
    (one) => agesLabel(one.fromAge, one.toAge),
    ({ toAge }) => (toAge === null ? '+' : `≤${toAge}`),
  ),
});

export const siteAxis = (grouping: Grouping, sites: readonly Site[]) => ({
  xLabel: chartTexts(grouping.voice).site,
  ...axisOf(grouping, sites, ({ name }) => name),
});
