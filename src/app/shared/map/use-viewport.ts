import { select } from 'd3-selection';
import { zoom, zoomIdentity, type D3ZoomEvent } from 'd3-zoom';
import { useEffect, useMemo, useState } from 'react';
import type { Outlines } from './outlines';

const MARGIN_PX = 10;
const DEEPEST_ZOOM = 200;

/** Fits the forest into an element, and lets it be dragged, pinched and zoomed with Ctrl and the wheel. */
export function useViewport(element: HTMLElement | null, outlines: Outlines) {
  const [size, setSize] = useState({ width: 0, height: 0 });
  const [transform, setTransform] = useState(zoomIdentity);
  const behaviour = useMemo(
    () =>
      zoom<HTMLElement, unknown>()
        .scaleExtent([1, DEEPEST_ZOOM])
        .clickDistance(4)
        // The wheel alone goes on scrolling the page.
        .filter((event: MouseEvent) => (event.type === 'wheel' ? event.ctrlKey || event.metaKey : !event.button))
        .wheelDelta((event: WheelEvent) => -Math.sign(event.deltaY) * Math.min(0.5, Math.abs(event.deltaY) / 50))
        .on('zoom', (event: D3ZoomEvent<HTMLElement, unknown>) => setTransform(event.transform)),
    [],
  );
  useEffect(() => {
    if (!element) return undefined;
    const observer = new ResizeObserver(() => {
      const { clientWidth: width, clientHeight: height } = element;
      behaviour.translateExtent([
        [0, 0],
        [width, height],
      ]);
      setSize({ width, height });
    });
    observer.observe(element);
    select(element).call(behaviour);
    behaviour.transform(select(element), zoomIdentity);
    return () => observer.disconnect();
  }, [element, behaviour, outlines]);

  const { widthM, heightM } = outlines;
  const fit = Math.max(1e-9, Math.min((size.width - 2 * MARGIN_PX) / widthM, (size.height - 2 * MARGIN_PX) / heightM));
  const on = (act: (target: HTMLElement) => void) => {
    if (element) act(element);
  };
  return {
    ...size,
    /** Pixels to the metre, and where the forest's north-west corner is. */
    scale: fit * transform.k,
    left: transform.applyX((size.width - widthM * fit) / 2),
    top: transform.applyY((size.height - heightM * fit) / 2),
    zoomBy: (factor: number) => on((target) => behaviour.scaleBy(select(target), factor)),
    panBy: (x: number, y: number) =>
      on((target) => behaviour.translateBy(select(target), x / transform.k, y / transform.k)),
  };
}

export type Viewport = ReturnType<typeof useViewport>;
