import type { Size } from './use-size';

/** The part of a chart inside its axes, in pixels, and the values that its height spans. */
export interface PlotArea {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  readonly low: number;
  readonly high: number;
  readonly placeCount: number;
  /** Of the whole chart. On paper, which is laid out with no new measurement, it is scaled to fit. */
  readonly viewBox: string;
}

const Y_AXIS_PX = 58;
const MARGIN_PX = { top: 22, right: 14, bottom: 42 };

export function plotAreaOf(size: Size, yTicks: readonly number[], placeCount: number, twoAxes: boolean): PlotArea {
  return {
    left: Y_AXIS_PX,
    top: MARGIN_PX.top,
    width: Math.max(1, size.width - Y_AXIS_PX - (twoAxes ? Y_AXIS_PX : MARGIN_PX.right)),
    height: Math.max(1, size.height - MARGIN_PX.top - MARGIN_PX.bottom),
    low: yTicks[0],
    high: yTicks[yTicks.length - 1],
    placeCount,
    viewBox: `0 0 ${size.width} ${size.height}`,
  };
}

const rounded = (px: number) => Math.round(10 * px) / 10;

/** The middle of a place's band. */
export const xOf = ({ left, width, placeCount }: PlotArea, place: number): number =>
  rounded(left + (width * (place + 0.5)) / placeCount);

export const yOf = ({ top, height, low, high }: PlotArea, value: number): number =>
  rounded(top + (height * (high - value)) / (high - low));

export const nearestPlace = ({ placeCount }: PlotArea, place: number): number =>
  Math.max(0, Math.min(placeCount - 1, place));

export const placeAt = (area: PlotArea, x: number): number =>
  nearestPlace(area, Math.floor((area.placeCount * (x - area.left)) / area.width));
