import { memo, useId } from 'react';
import { useVoice } from '../../state/language';
import type { Painted, Painting } from './colouring';
import { labelPointOf, type Outlines } from './outlines';
import type { Viewport } from './use-viewport';

/** An arrow with an N under it. */
const NORTH_ARROW = 'M0,12V-4M-4,2L0,-4L4,2M-3,24v-8l6,8v-8';
const STRIPE_PX = 7;
/** How wide stands must be for their ids, and for their classes too. */
const LABEL_ROOM_PX = 34;
const CODE_ROOM_PX = 54;
const MOST_LABELS = 300;
/** A longer id keeps its end, which is where neighbours' ids differ. */
const MOST_LETTERS = 14;
const LETTER_PX = 6.5;
const LINE_PX = 11;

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

interface Label {
  readonly id: string;
  readonly code: string;
  readonly named?: boolean;
  readonly x: number;
  readonly y: number;
}

/** Each stand's label appears once the zoom has made room for it, unless it would cover another. */
function labelsOf({ outlines, painting }: LayerProps, view: Viewport): Label[] {
  const placed: Label[] = [];
  const halfWidth = ({ id }: Label) => (LETTER_PX * Math.min(id.length, MOST_LETTERS)) / 2;
  const covers = (one: Label, other: Label) =>
    Math.abs(one.x - other.x) < halfWidth(one) + halfWidth(other) && Math.abs(one.y - other.y) < LINE_PX;
  const stands = [true, false].flatMap((first) => painting.stands.filter(({ named = false }) => named === first));
  for (const { id, main, named } of stands) {
    const outline = outlines.byId.get(id);
    if (!outline || placed.length >= MOST_LABELS) continue;
    const [left, top, right, bottom] = outline.box;
    const roomPx = Math.min(right - left, 1.5 * (bottom - top)) * view.scale;
    if (!named && roomPx < LABEL_ROOM_PX) continue;
    const point = labelPointOf(outline);
    const [x, y] = [view.left + view.scale * point[0], view.top + view.scale * point[1]];
    if (x < 0 || x > view.width || y < 0 || y > view.height) continue;
    const code = roomPx < CODE_ROOM_PX ? '' : painting.classes[main].code;
    // A label that must be shown may step a line aside.
    const label = (named ? [0, LINE_PX, -LINE_PX] : [0])
      .map((down) => ({ id, code, named, x, y: y + down }))
      .find((one) => !placed.some((other) => covers(one, other)));
    if (label) placed.push(label);
  }
  return placed;
}

export function LabelsLayer({ view, ...layer }: LayerProps & { readonly view: Viewport }) {
  return labelsOf(layer, view).map(({ id, x, y, code, named }) => (
    <text key={id} className={named ? 'stand-label named' : 'stand-label'} x={x} y={code ? y - 1 : y + 3}>
      {id.length > MOST_LETTERS ? `…${id.slice(1 - MOST_LETTERS)}` : id}
      {code && (
        <tspan x={x} dy={LINE_PX}>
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
      <path d={NORTH_ARROW} transform={`translate(6 ${24 - view.height})`} />
    </g>
  );
}
