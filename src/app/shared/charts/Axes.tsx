import { memo } from 'react';
import { useVoice } from '../../state/language';
import { xOf, yOf, type PlotArea } from './plot-area';
import { ticksOver, type ChartData } from './series';

const LETTER_PX = 7.2;
/** Labels that are this little too wide are set smaller, rather than every other one left out. */
const MOST_SQUEEZE = 1.28;

interface Props extends Pick<ChartData, 'xLabel' | 'unit' | 'also' | 'sections'> {
  readonly area: PlotArea;
  readonly xTicks: readonly (string | null)[];
  readonly yTicks: readonly number[];
}

function Sections({ area, xTicks, sections = [] }: Props) {
  const placePx = area.width / xTicks.length;
  return sections.map(({ label, count }, at) => {
    const left = area.left + placePx * sections.slice(0, at).reduce((sum, earlier) => sum + earlier.count, 0);
    const letters = Math.floor((count * placePx) / (0.85 * LETTER_PX));
    return (
      <g key={at}>
        {at > 0 && <path className="axis" d={`M${left},${area.top}v${area.height + 38}`} />}
        <text x={left + (count * placePx) / 2} y={area.top + area.height + 35}>
          {label.length > letters ? `${label.slice(0, Math.max(1, letters - 1))}…` : label}
        </text>
      </g>
    );
  });
}

function BottomAxis(props: Props) {
  const { area, xLabel, xTicks, sections } = props;
  const named = xTicks.flatMap((tick, place) => (tick === null ? [] : [{ tick, x: xOf(area, place) }]));
  const neededPx = LETTER_PX * named.reduce((most, { tick }) => Math.max(most, tick.length), 0) + 7;
  const crowding = named.length > 1 ? neededPx / (named[1].x - named[0].x) : 1;
  const squeezed = crowding > 1 && crowding <= MOST_SQUEEZE;
  const every = squeezed ? 1 : Math.ceil(crowding);
  const bottom = area.top + area.height;
  return (
    <g textAnchor="middle">
      <path className="axis" d={`M${area.left},${bottom}h${area.width}`} />
      {named.map(
        ({ tick, x }, index) =>
          index % every === 0 && (
            <text key={index} x={x} y={bottom + 16} className={squeezed ? 'squeezed' : undefined}>
              {tick}
            </text>
          ),
      )}
      {sections ? (
        <Sections {...props} />
      ) : (
        <text x={area.left + area.width / 2} y={bottom + 35}>
          {xLabel}
        </text>
      )}
    </g>
  );
}

function LeftAxis({ area, unit, yTicks }: Props) {
  const voice = useVoice();
  const largest = Math.max(Math.abs(area.low), Math.abs(area.high));
  return (
    <g textAnchor="end">
      <path className="grid" d={yTicks.map((tick) => `M${area.left},${yOf(area, tick)}h${area.width}`).join('')} />
      <text x={area.left - 8} y={area.top - 12}>
        {unit}
      </text>
      {yTicks.map((tick) => (
        <text key={tick} x={area.left - 8} y={yOf(area, tick) + 4}>
          {voice.compact(tick, largest)}
        </text>
      ))}
    </g>
  );
}

/** Its ticks are round in its own unit, so they lie between the grid's lines. */
function RightAxis({ area, unit, factor }: { readonly area: PlotArea } & NonNullable<Props['also']>) {
  const voice = useVoice();
  const x = area.left + area.width;
  const [low, high] = [factor * area.low, factor * area.high];
  const ticks = ticksOver([low, high]).filter((tick) => tick >= low && tick <= high);
  return (
    <g>
      <text x={x + 8} y={area.top - 12}>
        {unit}
      </text>
      {ticks.map((tick) => (
        <g key={tick} transform={`translate(${x} ${yOf(area, tick / factor)})`}>
          <path className="axis" d="M0,0h4" />
          <text x={8} dy={4}>
            {voice.compact(tick, high)}
          </text>
        </g>
      ))}
    </g>
  );
}

/** In an image of its own, which a drag of the slider neither lays out nor paints again. */
export const Axes = memo(
  function Axes(props: Props) {
    return (
      <svg viewBox={props.area.viewBox} aria-hidden>
        <LeftAxis {...props} />
        <BottomAxis {...props} />
        {props.also && <RightAxis area={props.area} {...props.also} />}
      </svg>
    );
  },
  (before, after) => JSON.stringify(before) === JSON.stringify(after),
);
