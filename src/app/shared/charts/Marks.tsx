import { xOf, yOf, type PlotArea } from './plot-area';
import { stackAt, type ChartData, type Series } from './series';

const BAR_SHARE = 0.72;
const WIDEST_BAR_PX = 44;
const MOST_DOTS = 15;

/** The bars and lines, one path for each series. */
export function Marks({ data, area }: { readonly data: ChartData; readonly area: PlotArea }) {
  const { places, series, current } = data;
  const band = area.width / places.length;
  const x = (place: number) => xOf(area, place);
  const y = (value: number) => yOf(area, value);
  const sideBySide = series.filter(({ mark }) => mark === 'bar');
  const barWidth = Math.min(WIDEST_BAR_PX, (band * BAR_SHARE) / Math.max(1, sideBySide.length));
  const bar = (left: number, [from, to]: readonly number[]) =>
    `M${left.toFixed(1)},${y(from)}V${y(to)}h${barWidth.toFixed(1)}V${y(from)}z`;
  const stacks = series.some(({ mark }) => mark === 'stacked') ? places.map((_, place) => stackAt(series, place)) : [];

  const pathOf = (one: Series) => {
    const steps = one.values.map((value, place) => {
      if (value === null) return '';
      const move = place > 0 && one.values[place - 1] !== null ? 'L' : 'M';
      if (one.mark === 'stacked') return bar(x(place) - barWidth / 2, stacks[place].get(one) ?? [0, 0]);
      if (one.mark === 'bar')
        return bar(x(place) + barWidth * (sideBySide.indexOf(one) - sideBySide.length / 2), [0, value]);
      return one.mark === 'level'
        ? `${move}${x(place - 0.5)},${y(value)}H${x(place + 0.5)}`
        : `${move}${x(place)},${y(value)}`;
    });
    return steps.join('');
  };
  const dotsOf = ({ values }: Series) =>
    values.map((value, place) => (value === null ? '' : `M${x(place)},${y(value)}h0`)).join('');

  const edges = series.filter(({ mark }) => mark === 'edge');
  const back = edges
    .at(0)
    ?.values.map((value, place) => `L${x(place)},${y(value ?? 0)}`)
    .reverse();

  return (
    <svg className="marks" viewBox={area.viewBox} aria-hidden>
      {back && <path className="band" d={`${pathOf(edges[1])}${back.join('')}z`} fill={edges[1].colour} />}
      {area.low < 0 && <path className="zero" d={`M${area.left},${y(0)}h${area.width}`} />}
      {current !== undefined && <path className="current" d={`M${x(current)},${area.top}v${area.height}`} />}
      {series.map((one, index) => {
        if (one.mark === 'edge') return null;
        const d = pathOf(one);
        if (one.mark === 'bar' || one.mark === 'stacked') return <path key={index} d={d} fill={one.colour} />;
        return (
          <g key={index} stroke={one.colour} fill="none">
            {one.mark === 'area' && d && (
              <path d={`${d}V${y(area.low)}H${x(0)}z`} fill={one.colour} fillOpacity={0.12} stroke="none" />
            )}
            <path
              d={d}
              strokeWidth={one.mark === 'level' ? 1.5 : 2}
              strokeDasharray={one.dash}
              strokeLinejoin="round"
            />
            {one.mark === 'line' && places.length <= MOST_DOTS && (
              <path d={dotsOf(one)} strokeWidth={6} strokeLinecap="round" />
            )}
          </g>
        );
      })}
    </svg>
  );
}
