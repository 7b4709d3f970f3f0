import { Axes } from './Axes';
import { Marks } from './Marks';
import { plotAreaOf } from './plot-area';
import { Readout } from './Readout';
import { ticksOf, type ChartData } from './series';
import { Swatch } from './Swatch';
import { useSize } from './use-size';

/** Plain SVG: a chart library was a third of the page's script, and rebuilt its axes at every move of the slider. */
export function Plot({ data }: { readonly data: ChartData }) {
  const [box, size] = useSize();
  const { xLabel, unit, also, sections, places, ticks = places, series, onPick } = data;
  const yTicks = ticksOf(data);
  const area = size && plotAreaOf(size, yTicks, places.length, also !== undefined);
  return (
    <>
      <div ref={box} className={onPick ? 'plot pickable' : 'plot'}>
        {area && (
          <>
            <Axes {...{ area, xLabel, unit, also, sections, yTicks }} xTicks={ticks} />
            <Marks data={data} area={area} />
            <Readout data={data} area={area} />
          </>
        )}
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
