import { memo, useId } from 'react';
import { useVoice } from '../state/language';
import type { Painted, Painting } from './colouring';
import { centreOf, contains, type Outlines } from './outlines';
import type { Viewport } from './use-viewport';

const STRIPE_PX = 7;
/** How wide stands must be for their ids, and for their classes too. */
const LABEL_ROOM_PX = 28;
const CODE_ROOM_PX = 44;
const MOST_LABELS = 300;

interface LayerProps {
  readonly outlines: Outlines;
  readonly painting: Painting;
}

function pathOf({ outlines, painting }: LayerProps, wanted: (stand: Painted) => boolean | undefined): string {
  return painting.stands.map((stand) => (wanted(stand) ? (outlines.byId.get(stand.id)?.path ?? '') : '')).join('');
}

/** One path for each colour, not for each stand: ten thousand elements would make every change slow. */
const Fills = memo(function Fills({ stripes, ...layer }: LayerProps & { readonly stripes: string }) {
  const { classes } = layer.painting;
  const isSplit = (stand: Painted) => stand.second !== undefined;
  return (
    <>
      {classes.map(({ colour, label }, index) => (
        <path
          key={index}
          className="stands"
          data-class={label}
          fill={colour}
          d={pathOf(layer, (stand) => stand.main === index)}
        />
      ))}
      {classes.map((_, index) => (
        <path
          key={index}
          fill={`url(#${stripes}-${index})`}
          d={pathOf(layer, (stand) => stand.second === index && stand.main !== index)}
        />
      ))}
      <path
        fill={`url(#${stripes}-${classes.length})`}
        d={pathOf(layer, (stand) => isSplit(stand) && stand.second === stand.main)}
      />
      <path className="open" d={pathOf(layer, (stand) => stand.open)} />
      <path className="cut-now" d={pathOf(layer, (stand) => stand.cutNow)} />
    </>
  );
});

export function StandsLayer({
  view,
  selected,
  beside = [],
  ...layer
}: LayerProps & { readonly view: Viewport; readonly selected: string | null; readonly beside?: readonly string[] }) {
  const stripes = useId();
  const stripeM = STRIPE_PX / view.scale;
  const colours = [...layer.painting.classes.map(({ colour }) => colour), '#ffffff'];
  // Borders thin out as stands shrink, or a large forest would be all border.
  const standPx = view.scale * layer.outlines.typicalM;
  return (
    <g
      transform={`translate(${view.left} ${view.top}) scale(${view.scale})`}
      fillRule="evenodd"
      strokeWidth={Math.min(1, standPx / 25)}
    >
      {colours.map((colour, index) => (
        <pattern
          key={index}
          id={`${stripes}-${index}`}
          width={stripeM}
          height={stripeM}
          patternUnits="userSpaceOnUse"
          patternTransform="rotate(45)"
        >
          <rect width={stripeM * (index === colours.length - 1 ? 0.22 : 0.45)} height={stripeM} fill={colour} />
        </pattern>
      ))}
      <Fills {...layer} stripes={stripes} />
      <path className="beside" d={beside.map((id) => layer.outlines.byId.get(id)?.path).join('')} />
      {selected !== null &&
        ['selected-halo', 'selected'].map((name) => (
          <path key={name} className={name} d={layer.outlines.byId.get(selected)?.path} />
        ))}
    </g>
  );
}

export function LabelsLayer({ outlines, painting, view }: LayerProps & { readonly view: Viewport }) {
  const standPx = view.scale * outlines.typicalM;
  if (standPx < LABEL_ROOM_PX) return null;
  const labels = painting.stands.flatMap(({ id, main }) => {
    const outline = outlines.byId.get(id);
    if (!outline) return [];
    const [left, top, right, bottom] = outline.box;
    const centre = centreOf(outline);
    const [x, y] = [view.left + view.scale * centre[0], view.top + view.scale * centre[1]];
    const roomy = Math.min(right - left, 1.5 * (bottom - top)) * view.scale > LABEL_ROOM_PX;
    const inView = x > 0 && x < view.width && y > 0 && y < view.height;
    return roomy && inView && contains(outline, centre) ? [{ id, x, y, code: painting.classes[main].code }] : [];
  });
  return labels.slice(0, MOST_LABELS).map(({ id, x, y, code }) => (
    <text key={id} className="stand-label" x={x} y={standPx < CODE_ROOM_PX ? y + 3 : y - 1}>
      {id.slice(0, 10)}
      {standPx >= CODE_ROOM_PX && (
        <tspan x={x} dy={11}>
          {code}
        </tspan>
      )}
    </text>
  ));
}

export function ScaleBar({ view }: { readonly view: Viewport }) {
  const voice = useVoice();
  const roughM = 90 / view.scale;
  const power = 10 ** Math.floor(Math.log10(roughM));
  const metres = power * ([5, 2].find((factor) => factor * power <= roughM) ?? 1);
  return (
    <g className="scale-bar" transform={`translate(10 ${view.height - 10})`}>
      <path d={`M0,-4v4h${metres * view.scale}v-4`} />
      <text y={-7}>{metres >= 1000 ? `${voice.number(metres / 1000)} km` : `${voice.number(metres)} m`}</text>
    </g>
  );
}
