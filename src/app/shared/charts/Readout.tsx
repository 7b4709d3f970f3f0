import { useState, type KeyboardEvent, type MouseEvent } from 'react';
import { useVoice } from '../../state/language';
import { nearestPlace, placeAt, xOf, type PlotArea } from './plot-area';
import type { ChartData } from './series';
import { Swatch } from './Swatch';

interface Props {
  readonly data: ChartData;
  readonly area: PlotArea;
}

function Figures({ data, area, place }: Props & { readonly place: number }) {
  const voice = useVoice();
  const scales = [{ unit: data.unit, factor: 1 }, ...(data.also ? [data.also] : [])];
  const x = xOf(area, place);
  return (
    <>
      <span className="cursor" style={{ left: x, top: area.top, height: area.height }} />
      <div
        className="beside-cursor"
        data-side={2 * place < area.placeCount ? 'right' : 'left'}
        style={{ top: area.top }}
      >
        <span style={{ flexBasis: 2 * place < area.placeCount ? x + 8 : `calc(100% - ${x - 8}px)` }} />
        <div className="readout">
          <strong>{data.places[place]}</strong>
          {data.series.map((series, index) => {
            const value = series.values[place];
            const text = ({ unit, factor }: (typeof scales)[number]) =>
              `${voice.fixed(factor * (value ?? 0), data.decimals)}\u00a0${unit}`;
            return (
              <div key={index}>
                <Swatch series={series} />
                <span>{series.label}</span>
                <b>{value === null ? '–' : scales.map(text).join(' · ')}</b>
              </div>
            );
          })}
        </div>
      </div>
    </>
  );
}

/** Lies over a chart, and gives the figures at the place that the pointer or the arrow keys are on. */
export function Readout({ data, area }: Props) {
  const [place, setPlace] = useState<number>();
  const under = ({ clientX, currentTarget }: MouseEvent) =>
    placeAt(area, clientX - currentTarget.getBoundingClientRect().left);
  const onKeyDown = (event: KeyboardEvent) => {
    const step = { ArrowLeft: -1, ArrowRight: 1, Home: -Infinity, End: Infinity }[event.key];
    if (step) setPlace(nearestPlace(area, (place ?? 0) + step));
    else if (event.key === 'Enter' && place !== undefined) data.onPick?.(place);
    else return;
    event.preventDefault();
  };
  return (
    <div
      className="plot-surface"
      role="application"
      aria-label={data.title}
      tabIndex={0}
      onPointerMove={(event) => setPlace(under(event))}
      onPointerDown={(event) => setPlace(under(event))}
      onPointerLeave={({ pointerType }) => pointerType !== 'touch' && setPlace(undefined)}
      onFocus={() => setPlace((before) => before ?? data.current ?? 0)}
      onBlur={() => setPlace(undefined)}
      onKeyDown={onKeyDown}
      onClick={(event) => data.onPick?.(under(event))}
    >
      <div role="status">
        {place !== undefined && place < area.placeCount && <Figures data={data} area={area} place={place} />}
      </div>
    </div>
  );
}
