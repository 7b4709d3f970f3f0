/** The factor on the cone equation at one density. The equation knows nothing of crown form, and alone favours dense crops. */
export interface ConePoint {
  readonly treesHa: number;
  readonly factor: number;
}

/** The 0.5 is our assumption; docs/growth.md gives its reason. */
export const DEFAULT_CONE_POINTS: readonly ConePoint[] = [
  { treesHa: 100, factor: 1 },
  { treesHa: 225, factor: 0.5 },
];

/** `points` are by rising density. The factor runs straight in ln N between them, and is level outside. */
export function coneFactorAt(points: readonly ConePoint[], treesHa: number): number {
  const next = points.findIndex((point) => point.treesHa >= treesHa);
  if (next <= 0) return points[next < 0 ? points.length - 1 : 0].factor;
  const [from, to] = [points[next - 1], points[next]];
  const progress = Math.log(treesHa / from.treesHa) / Math.log(to.treesHa / from.treesHa);
  return from.factor + progress * (to.factor - from.factor);
}
