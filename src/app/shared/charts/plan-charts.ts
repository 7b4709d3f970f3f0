import { shareReached } from '../../../forest/crop-swings';
import { horizonYears, periodNumbers } from '../../../forest/horizon';
import type { Settings } from '../../../forest/settings';
import type { Voice } from '../../../messages/language';
import { speciesLabel } from '../../../messages/species';
import { harvestM3, meanCo2T, meanStockM3, netIncome, type Outlook, type SpeciesOutlook } from '../../../plan/outlook';
import { settingsOfSpecies } from '../../../plan/stand-settings';
import { periodLabels } from '../parts/labels';
import { INK, speciesLook } from '../parts/palette';
import { ageClassAxis, siteAxis, type Grouping } from './group-axes';
import { roundTicks, type ChartData, type Series } from './series';
import { chartTexts } from './text';

/** What a chart needs to know besides the plan. */
export interface ChartContext {
  readonly voice: Voice;
  readonly settings: Settings;
  readonly startYear: number;
}

export function periodAxis({ voice, settings, startYear }: ChartContext) {
  const ticks = periodNumbers(settings).map((period) => String(startYear + (period - 1) * settings.periodYears));
  return { xLabel: chartTexts(voice).period, places: periodLabels(settings, startYear), ticks };
}

export function yearAxis({ voice, settings, startYear }: ChartContext) {
  const years = Array.from({ length: horizonYears(settings) }, (_, time) => startYear + time);
  return { xLabel: chartTexts(voice).year, places: years.map(String), ticks: roundTicks(years) };
}

export function floorSeries({ voice, settings }: ChartContext): Series[] {
  const { coneFloor } = settings;
  const values = Array.from({ length: horizonYears(settings) }, () => coneFloor);
  return coneFloor > 0
    ? [
        {
          label: chartTexts(voice).floor(voice.number(coneFloor)),
          colour: INK.limit,
          mark: 'level',
          dash: '6 4',
          values,
        },
      ]
    : [];
}

/** The band in which 8 years of 10 fall. */
function swingBand({ voice, settings }: ChartContext, { years }: Outlook): Series[] {
  const t = chartTexts(voice);
  const edge = (label: string, chance: number, legend: string | null): Series => {
    const share = shareReached(chance, settings.coneSwing);
    return { label, legend, colour: INK.band, mark: 'edge', values: years.map((year) => share * year.conesKg) };
  };
  return settings.coneSwing > 0 ? [edge(t.poorYear, 0.9, null), edge(t.goodYear, 0.1, t.band)] : [];
}

export function idealSeries({ voice }: ChartContext, { ageClasses }: Outlook): Series {
  return {
    label: chartTexts(voice).ideal,
    colour: INK.line,
    mark: 'level',
    dash: '6 4',
    values: ageClasses.map((one) => one.idealHa),
  };
}

function todayAndEnd(voice: Voice, today: number[], end: number[]): Series[] {
  const t = chartTexts(voice);
  return [
    { label: t.today, colour: INK.pale, mark: 'bar', values: today },
    { label: t.atEnd, colour: INK.dark, mark: 'bar', values: end },
  ];
}

export const groupingOf = ({ voice, settings }: ChartContext, outlook: Outlook): Grouping => ({
  voice,
  settings,
  species: outlook.species.map(({ name }) => name),
});

/** The axis of CO₂ needs one figure for a m³ of any of the species. */
export function standingAxes(context: ChartContext, { species }: Outlook) {
  const { voice, settings } = context;
  const [factor, other] = new Set(species.map(({ name }) => settingsOfSpecies(settings, name).co2PerM3));
  const also = factor > 0 && !Number.isFinite(other) ? { unit: 't CO₂', factor } : undefined;
  return { title: chartTexts(voice).standing, unit: 'm³', also, ...yearAxis(context) };
}

export function standingText({ voice, settings }: ChartContext, outlook: Outlook): string {
  const [meanM3, meanT] = [meanStockM3(outlook), meanCo2T(outlook)];
  const perM3 = meanM3 > 0 ? meanT / meanM3 : settings.co2PerM3;
  return chartTexts(voice).standingNote(voice.fixed(meanM3), voice.fixed(meanT), voice.number(perM3, 3));
}

/** A line for each species, since an even total can hide a seesaw between them. */
export function speciesCharts(context: ChartContext, outlook: Outlook) {
  const { voice } = context;
  const t = chartTexts(voice);
  const names = outlook.species.map(({ name }) => name);
  const lines = (values: (own: SpeciesOutlook) => number[]) =>
    outlook.species.map((own): Series => {
      const { colour, dash } = speciesLook(own.name, names);
      return { label: speciesLabel(voice, own.name), colour, dash, mark: 'line', values: values(own) };
    });
  return [
    {
      title: t.harvestBySpecies,
      unit: 'm³',
      ...periodAxis(context),
      series: lines(({ periods }) => periods.map(harvestM3)),
    },
    {
      title: t.stockBySpecies,
      unit: 'm³',
      ...yearAxis(context),
      series: lines(({ years }) => years.map((year) => year.stockM3)),
    },
  ] satisfies ChartData[];
}

/** The three that a manager watches while dragging λ. */
export function leadingCharts(context: ChartContext, outlook: Outlook) {
  const { voice } = context;
  const t = chartTexts(voice);
  const { periods, years, ageClasses } = outlook;
  return {
    harvest: {
      title: t.harvest,
      unit: 'm³',
      ...periodAxis(context),
      series: [
        { label: t.finalCuts, colour: INK.dark, mark: 'stacked', values: periods.map((period) => period.finalCutM3) },
        { label: t.thinnings, colour: INK.mid, mark: 'stacked', values: periods.map((period) => period.thinningM3) },
      ],
    },
    cones: {
      title: t.cones,
      unit: 'kg',
      ...yearAxis(context),
      series: [
        { label: t.crop, colour: INK.cone, mark: 'line', values: years.map((year) => year.conesKg) },
        ...floorSeries(context),
      ],
    },
    ageClasses: {
      title: t.ageClasses,
      unit: 'ha',
      decimals: 1,
      ...ageClassAxis(groupingOf(context, outlook), ageClasses),
      series: [
        ...todayAndEnd(
          voice,
          ageClasses.map((one) => one.todayHa),
          ageClasses.map((one) => one.endHa),
        ),
        idealSeries(context, outlook),
      ],
    },
  } satisfies Record<string, ChartData>;
}

export function planCharts(context: ChartContext, outlook: Outlook) {
  const t = chartTexts(context.voice);
  const { periods, years, sites } = outlook;
  const leading = leadingCharts(context, outlook);
  return {
    ...leading,
    swings: { ...leading.cones, title: t.swings, series: [...leading.cones.series, ...swingBand(context, outlook)] },
    standing: {
      ...standingAxes(context, outlook),
      series: [{ label: t.standingStock, colour: INK.dark, mark: 'area', values: years.map((year) => year.stockM3) }],
    },
    stock: {
      title: t.stock,
      unit: 'm³',
      ...siteAxis(groupingOf(context, outlook), sites),
      series: todayAndEnd(
        context.voice,
        sites.map((site) => site.initialM3),
        sites.map((site) => site.endM3),
      ),
    },
    cash: {
      title: t.cash,
      unit: '€',
      ...periodAxis(context),
      series: [
        {
          label: t.timberIncome,
          colour: INK.mid,
          mark: 'stacked',
          values: periods.map((period) => period.timberIncome),
        },
        { label: t.coneIncome, colour: '#d9b88f', mark: 'stacked', values: periods.map((period) => period.coneIncome) },
        { label: t.costs, colour: '#c9cdcc', mark: 'stacked', values: periods.map((period) => -period.cost) },
        { label: t.net, colour: INK.line, mark: 'line', values: periods.map(netIncome) },
      ],
    },
  } satisfies Record<string, ChartData>;
}
