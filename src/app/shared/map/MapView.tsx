import { useEffect, useMemo, useState, type KeyboardEvent, type MouseEvent } from 'react';
import { wholeLeftOut } from '../../../forest/parts';
import type { Shapes } from '../../../forest/shape';
import { openingTexts } from '../../../messages/openings';
import { useText, useVoice } from '../../state/language';
import { useProject } from '../../state/project-store';
import { select, useView } from '../../state/view';
import { withLeftOut, withPartsTogether, type Painting } from './colouring';
import { LabelsLayer, ScaleBar, StandsLayer } from './layers';
import { contains, outlinesOf } from './outlines';
import { mapTexts } from './text';
import { useViewport } from './use-viewport';

const CORNERS_OUT = 'M3 8V3h5M12 3h5v5M17 12v5h-5M8 17H3v-5';
const CORNERS_IN = 'M8 3v5H3M17 8h-5V3M12 17v-5h5M3 12h5v5';
const PAN_PX = 60;
const PANS: Partial<Record<string, [number, number]>> = {
  ArrowLeft: [1, 0],
  ArrowRight: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

interface Props {
  readonly shapes: Shapes;
  readonly painting: Painting;
  /** The ids of the selected stand's neighbours. */
  readonly beside?: readonly string[];
  /** A picture only, as in the report. */
  readonly still?: boolean;
}

function Legend({ painting, beside }: Pick<Props, 'painting' | 'beside'>) {
  const t = useText(mapTexts);
  const words = useText(openingTexts);
  return (
    <ul className="legend map-legend">
      {painting.classes.map(({ label, colour }, index) => (
        <li key={index}>
          <span className="chip" style={{ background: colour }} />
          {label}
        </li>
      ))}
      {painting.stands.some((stand) => stand.second !== undefined) && (
        <li>
          <span className="chip chip-split" />
          {t.split}
        </li>
      )}
      {painting.stands.some((stand) => stand.cutNow) && (
        <li>
          <span className="chip chip-cut" />
          {t.cutNow}
        </li>
      )}
      {painting.stands.some((stand) => stand.open) && (
        <li>
          <span className="chip chip-open" />
          {words.open}
        </li>
      )}
      {beside && beside.length > 0 && (
        <li>
          <span className="chip chip-beside" />
          {words.neighbour}
        </li>
      )}
    </ul>
  );
}

export function MapView({ shapes, painting: planned, beside, still }: Props) {
  const voice = useVoice();
  const leftOut = useProject((project) => project.leftOut);
  const stands = useProject((project) => project.stands);
  const wholeOf = (id: string) => [...stands, ...leftOut].find((stand) => stand.id === id)?.partOf ?? id;
  const painting = useMemo(
    () =>
      withLeftOut(
        voice,
        withPartsTogether(planned, stands),
        wholeLeftOut(
          stands,
          leftOut.map((land) => ({ ...land, partId: land.id })),
        ).filter(({ id }) => shapes.has(id)),
      ),
    [voice, planned, stands, leftOut, shapes],
  );
  const t = useText(mapTexts);
  const [element, setElement] = useState<HTMLElement | null>(null);
  const [hovered, setHovered] = useState('');
  const [filling, setFilling] = useState(false);
  useEffect(() => {
    if (!filling) return undefined;
    const shrink = ({ key }: globalThis.KeyboardEvent) => {
      if (key === 'Escape' && !useView.getState().dialog) setFilling(false);
    };
    addEventListener('keydown', shrink);
    return () => removeEventListener('keydown', shrink);
  }, [filling]);
  const selected = useView((view) => view.selected);
  const outlines = outlinesOf(shapes);
  const view = useViewport(element, outlines);

  const standAt = ({ clientX, clientY, currentTarget }: MouseEvent) => {
    const { left, top } = currentTarget.getBoundingClientRect();
    const point = [(clientX - left - view.left) / view.scale, (clientY - top - view.top) / view.scale] as const;
    return painting.stands.find(({ id }) => {
      const outline = outlines.byId.get(id);
      return outline && contains(outline, point);
    });
  };
  const handlers = {
    tabIndex: 0,
    onClick: (event: MouseEvent) => {
      const stand = standAt(event);
      select(stand?.partId ?? stand?.id ?? null);
    },
    onMouseMove: (event: MouseEvent) => {
      const stand = standAt(event);
      const labels =
        stand && new Set([stand.main, stand.second ?? stand.main].map((index) => painting.classes[index].label));
      setHovered(stand && labels ? [stand.id, [...labels].join(' + '), stand.reason].filter(Boolean).join(' · ') : '');
    },
    onMouseLeave: () => setHovered(''),
    onKeyDown: (event: KeyboardEvent) => {
      const pan = PANS[event.key];
      if (!pan) return;
      event.preventDefault();
      view.panBy(pan[0] * PAN_PX, pan[1] * PAN_PX);
    },
  };
  const zooms = [
    { label: t.zoomIn, sign: '+', factor: 2 },
    { label: t.zoomOut, sign: '−', factor: 0.5 },
    { label: t.zoomAll, sign: '◎', factor: 1e-3 },
  ];

  return (
    <>
      <div className={still ? 'map still' : filling ? 'map filling' : 'map'}>
        <div
          ref={setElement}
          className="map-surface"
          role="img"
          aria-label={still ? t.title : t.picture}
          {...(still ? {} : handlers)}
        >
          {view.width > 0 && (
            <svg viewBox={`0 0 ${view.width} ${view.height}`}>
              <StandsLayer
                outlines={outlines}
                painting={painting}
                view={view}
                selected={still || selected === null ? null : wholeOf(selected)}
                beside={beside?.map(wholeOf)}
              />
              <LabelsLayer outlines={outlines} painting={painting} view={view} />
              <ScaleBar view={view} />
            </svg>
          )}
        </div>
        {hovered && <p className="map-hover">{hovered}</p>}
        {!still && (
          <div className="map-zoom">
            <button
              type="button"
              className="icon"
              aria-label={t.fill}
              title={t.fill}
              aria-pressed={filling}
              onClick={() => setFilling(!filling)}
            >
              <svg viewBox="0 0 20 20" width={16} height={16} aria-hidden>
                <path d={filling ? CORNERS_IN : CORNERS_OUT} />
              </svg>
            </button>
            {zooms.map(({ label, sign, factor }) => (
              <button
                key={sign}
                type="button"
                className="icon"
                aria-label={label}
                title={label}
                onClick={() => view.zoomBy(factor)}
              >
                {sign}
              </button>
            ))}
          </div>
        )}
      </div>
      <Legend painting={painting} beside={beside} />
    </>
  );
}
