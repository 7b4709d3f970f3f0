export interface Series {
  readonly label: string;
  readonly colour: string;
  /** Bars stand side by side, and stacked bars on one another. A level is a line right across each place. Two edges are the foot and the top of a band. */
  readonly mark: 'bar' | 'stacked' | 'line' | 'area' | 'level' | 'edge';
  /** One for each place on the x axis; null where there is none. */
  readonly values: readonly (number | null)[];
  readonly dash?: string;
  /** In the legend, where that is not its label. Null leaves it out. */
  readonly legend?: string | null;
  /** Of another plan, drawn for comparison. Tables and downloads leave it out. */
  readonly ghost?: boolean;
}

export interface ChartData {
  readonly title: string;
  readonly xLabel: string;
  /** Evenly spaced along the x axis. */
  readonly places: readonly string[];
  /** Shorter names for the axis itself; null for a place without a tick. */
  readonly ticks?: readonly (string | null)[];
  /** Runs of places, each named under the axis in the place of `xLabel`. */
  readonly sections?: readonly { readonly label: string; readonly count: number }[];
  readonly unit: string;
  readonly decimals?: number;
  readonly series: readonly Series[];
  /** The same values in another unit, on an axis at the right. */
  readonly also?: { readonly unit: string; readonly factor: number };
  /** Values that the y axis should also cover, so that it holds still while the data change. */
  readonly alsoCover?: readonly number[];
  /** Lets a y axis start above zero. Only for lines. */
  readonly zoomed?: boolean;
  /** A place to mark with an upright line. */
  readonly current?: number;
  readonly onPick?: (place: number) => void;
}

/** Where each stacked bar starts and ends at one place: gains pile upwards from zero, and losses downwards. */
export function stackAt(series: readonly Series[], place: number): Map<Series, [from: number, to: number]> {
  const ends = { up: 0, down: 0 };
  const spans = new Map<Series, [number, number]>();
  for (const one of series.filter(({ mark }) => mark === 'stacked')) {
    const value = one.values[place] ?? 0;
    const side = value < 0 ? 'down' : 'up';
    spans.set(one, [ends[side], (ends[side] += value)]);
  }
  return spans;
}

/** The lowest and highest point drawn. */
export function extentOf({ series, places }: Pick<ChartData, 'series' | 'places'>): number[] {
  const stacked = places.flatMap((_, place) => [...stackAt(series, place).values()].flat());
  const values = [...stacked, ...series.flatMap((one) => one.values.filter((value) => value !== null))];
  return values.length === 0 ? [] : [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
}

/** For a table: each series in the chart's unit, and then in its other one. */
export function columnsOf({ series, unit, also }: ChartData) {
  return [{ unit, factor: 1 }, ...(also ? [also] : [])].flatMap((scale) =>
    series
      .filter(({ ghost }) => !ghost)
      .map(({ label, values }) => ({
        heading: `${label} (${scale.unit})`,
        values: values.map((value) => value && value * scale.factor),
      })),
  );
}

/** Round ticks that span the data. */
export function ticksOf(data: ChartData): number[] {
  const covered = [...extentOf(data), ...(data.alsoCover ?? [])];
  return ticksOver(data.zoomed && covered.length > 0 ? covered : [0, ...covered]);
}

export function ticksOver(values: readonly number[]): number[] {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  // Data that are flat, but for the solver's rounding, get a plain axis around them.
  const span = high - low > 1e-4 * Math.max(1, Math.abs(high)) ? high - low : Math.max(1, Math.abs(high) / 10);
  const power = 10 ** Math.floor(Math.log10(span / 5));
  const step = power * ([1, 2, 2.5, 5].find((factor) => factor * power * 5 >= span) ?? 10);
  const first = Math.floor(low / step + 1e-3);
  const count = Math.max(1, Math.ceil(high / step - 1e-3) - first);
  return Array.from({ length: count + 1 }, (_, tick) => Number(((first + tick) * step).toPrecision(12)));
}

/** Ticks for a long run of whole numbers, such as years: only the round ones. */
export function roundTicks(values: readonly number[]): (string | null)[] {
  const every = [1, 2, 5, 10, 20, 50].find((step) => values.length / step <= 10) ?? 100;
  return values.map((value) => (value % every === 0 ? String(value) : null));
}
