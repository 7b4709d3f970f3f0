import { memo, use, useRef, type MouseEvent } from 'react';
import { CartesianGrid, ComposedChart, Line, Tooltip, usePlotArea, XAxis, YAxis, ZIndexLayer } from 'recharts';
import { useTurn } from '../parts/use-turn';
import { useVoice } from '../../state/language';
import { Marks, PlottedContext } from './Marks';
import { ticksOf, ticksOver, type ChartData, type Series } from './series';

const Y_AXIS_PX = 58;
const LETTER_PX = 7.2;
/** Labels that are this little too wide are set smaller, rather than every other one left out. */
const MOST_SQUEEZE = 1.28;
const MARGIN = { top: 22, right: 14, bottom: 2, left: 0 };
/** Above recharts' grid, and below its cursor. */
const MARKS_LAYER = 300;

function Swatch({ series }: { readonly series: Series }) {
  const { mark, colour, dash } = series;
  const filled = mark === 'bar' || mark === 'stacked' || mark === 'edge';
  return (
    <svg className="swatch" width={filled ? 11 : 22} height={11} aria-hidden>
      {filled ? (
        <rect width={11} height={11} rx={2} fill={colour} />
      ) : (
        <path d="M0,5.5h22" stroke={colour} strokeWidth={2} strokeDasharray={dash} />
      )}
    </svg>
  );
}

function Readout({ label }: { readonly label?: string | number }) {
  const plot = use(PlottedContext);
  const voice = useVoice();
  const place = Number(label);
  if (!plot || !(place in plot.places)) return null;
  const scales = [{ unit: plot.unit, factor: 1 }, ...(plot.also ? [plot.also] : [])];
  return (
    <div className="readout" role="status">
      <strong>{plot.places[place]}</strong>
      {plot.series.map((series, index) => {
        const value = series.values[place];
        return (
          <div key={index}>
            <Swatch series={series} />
            <span>{series.label}</span>
            <b>
              {value === null
                ? '–'
                : scales.map(({ unit, factor }) => `${voice.fixed(factor * value, plot.decimals)} ${unit}`).join(' · ')}
            </b>
          </div>
        );
      })}
    </div>
  );
}

interface Axes {
  readonly title: string;
  readonly xLabel: string;
  readonly unit: string;
  readonly xTicks: readonly (string | null)[];
  readonly yTicks: readonly number[];
  readonly also: ChartData['also'];
}

/** What recharts gives to the function that draws a tick. */
interface Tick {
  readonly x: number | string;
  readonly y: number | string;
  readonly index: number;
}

// All lettering is plain SVG text. Recharts' own measures each word in the page, which is most of its set-up time.
function Lettering({ xLabel, unit, xTicks }: Pick<Axes, 'xLabel' | 'unit' | 'xTicks'>) {
  const area = usePlotArea();
  if (!area) return null;
  const band = area.width / xTicks.length;
  const named = xTicks.flatMap((tick, place) => (tick === null ? [] : [{ tick, x: area.x + band * (place + 0.5) }]));
  const neededPx = LETTER_PX * named.reduce((most, { tick }) => Math.max(most, tick.length), 0) + 7;
  const crowding = named.length > 1 ? neededPx / (named[1].x - named[0].x) : 1;
  const squeezed = crowding > 1 && crowding <= MOST_SQUEEZE;
  const every = squeezed ? 1 : Math.ceil(crowding);
  const bottom = area.y + area.height;
  return (
    <g textAnchor="middle">
      <text x={area.x - 8} y={area.y - 12} textAnchor="end">
        {unit}
      </text>
      {named.map(
        ({ tick, x }, index) =>
          index % every === 0 && (
            <text key={index} x={x} y={bottom + 16} className={squeezed ? 'squeezed' : undefined}>
              {tick}
            </text>
          ),
      )}
      <text x={area.x + area.width / 2} y={bottom + 35}>
        {xLabel}
      </text>
    </g>
  );
}

/** Its ticks are round in its own unit, so they lie between the grid's lines. */
function RightAxis({
  also: { unit, factor },
  domain: [low, high],
}: {
  readonly also: NonNullable<Axes['also']>;
  readonly domain: number[];
}) {
  const area = usePlotArea();
  const voice = useVoice();
  if (!area) return null;
  const x = area.x + area.width;
  const ticks = ticksOver([factor * low, factor * high]).filter(
    (tick) => tick >= factor * low && tick <= factor * high,
  );
  return (
    <g>
      <text x={x + 8} y={area.y - 12}>
        {unit}
      </text>
      {ticks.map((tick) => (
        <g key={tick} transform={`translate(${x} ${area.y + (area.height * (high - tick / factor)) / (high - low)})`}>
          <path d="M0,0h4" stroke="#9aa8a3" />
          <text x={8} dy={4}>
            {voice.compact(tick, factor * high)}
          </text>
        </g>
      ))}
    </g>
  );
}

const noLines = () => [];

function Frame({ title, yTicks, also, ...lettering }: Axes) {
  const voice = useVoice();
  const count = lettering.xTicks.length;
  const domain = [yTicks[0], yTicks[yTicks.length - 1]];
  const largest = Math.max(...domain.map(Math.abs));
  const yTick = ({ x, y, index }: Tick) => (
    <text x={x} y={y} dy={4} textAnchor="end">
      {voice.compact(yTicks[index], largest)}
    </text>
  );
  return (
    <ComposedChart
      responsive
      width="100%"
      height="100%"
      margin={also ? { ...MARGIN, right: Y_AXIS_PX } : MARGIN}
      aria-label={title}
      data={lettering.xTicks.map((_, place) => ({ place, base: domain[0] }))}
    >
      <CartesianGrid vertical={false} verticalCoordinatesGenerator={noLines} stroke="#e3e8e6" />
      <XAxis
        dataKey="place"
        type="number"
        domain={[-0.5, count - 0.5]}
        tick={false}
        interval={0}
        height={40}
        stroke="#9aa8a3"
      />
      <YAxis
        domain={domain}
        ticks={[...yTicks]}
        tick={yTick}
        interval={0}
        allowDataOverflow
        width={Y_AXIS_PX}
        axisLine={false}
        tickLine={false}
      />
      <Tooltip content={<Readout />} isAnimationActive={false} cursor={{ stroke: '#7f9a92' }} />
      {/* Unseen; the tooltip needs a series to follow. */}
      <Line dataKey="base" stroke="none" dot={false} activeDot={false} isAnimationActive={false} />
      <ZIndexLayer zIndex={MARKS_LAYER}>
        <Lettering {...lettering} />
        {also && <RightAxis also={also} domain={domain} />}
        <Marks />
      </ZIndexLayer>
    </ComposedChart>
  );
}

const StillFrame = memo(Frame, (before, after) => JSON.stringify(before) === JSON.stringify(after));

export function Plot({ data }: { readonly data: ChartData }) {
  const box = useRef<HTMLDivElement>(null);
  const { title, xLabel, unit, places, ticks = places, series, onPick } = data;
  const yTicks = ticksOf(data);
  const due = useTurn();
  const pick = ({ clientX }: MouseEvent) => {
    const { left = 0, width = 0 } = box.current?.getBoundingClientRect() ?? {};
    const share = (clientX - left - Y_AXIS_PX) / (width - Y_AXIS_PX - MARGIN.right);
    onPick?.(Math.max(0, Math.min(places.length - 1, Math.floor(share * places.length))));
  };
  return (
    <>
      <div ref={box} className={onPick ? 'plot pickable' : 'plot'} onClick={onPick && pick}>
        <PlottedContext value={{ ...data, domain: [yTicks[0], yTicks[yTicks.length - 1]] }}>
          {due && (
            <StillFrame title={title} xLabel={xLabel} unit={unit} xTicks={ticks} yTicks={yTicks} also={data.also} />
          )}
        </PlottedContext>
      </div>
      {series.filter(({ ghost }) => !ghost).length > 1 && (
        <ul className="legend">
          {series
            .filter(({ legend, ghost }) => legend !== null && !ghost)
            .map((one, index) => (
              <li key={index}>
                <Swatch series={one} />
                {one.legend ?? one.label}
              </li>
            ))}
        </ul>
      )}
    </>
  );
}
