import { cropAt } from '../../../forest/curve';
import type { YieldTable } from '../../../forest/forest';
import { useText } from '../../state/language';
import { ChartCard } from '../charts/ChartCard';
import { roundTicks, type Series } from '../charts/series';
import { chartTexts } from '../charts/text';
import { otherLook } from '../parts/palette';
import { importTexts } from './text';

const MOST_LINES = 8;

/** A yield table's volumes by age, so that a misread column shows as a curve that no forest has. */
export function CurvesAsRead({ yields: { curves, silvicultures } }: { readonly yields: YieldTable }) {
  const t = useText(importTexts);
  const xLabel = useText(chartTexts).age;
  const all = [...curves].flatMap(([name, set]) =>
    [...set].map(([silviculture, curve]) => ({
      label: silvicultures.length > 1 ? `${name}, ${silviculture}` : name,
      curve,
    })),
  );
  const shown = all.slice(0, MOST_LINES);
  if (shown.length === 0) return null;
  const ages = Array.from(
    { length: 1 + Math.max(...shown.flatMap(({ curve }) => curve.ages.slice(-1))) },
    (_, age) => age,
  );
  const series = shown.map(({ label, curve }, at): Series => ({
    label,
    ...otherLook(at),
    mark: 'line',
    values: ages.map((age) =>
      age < curve.ages[0] || age > curve.ages[curve.ages.length - 1] ? null : cropAt(curve, age).standingM3Ha,
    ),
  }));
  const data = {
    title: t.curvesAsRead,
    unit: 'm³/ha',
    decimals: 1,
    xLabel,
    places: ages.map(String),
    ticks: roundTicks(ages),
    series,
  };
  return <ChartCard data={data} exportable={false} note={all.length > MOST_LINES && t.moreCurves} />;
}
