import { useMemo } from 'react';
import { Label, Slider, SliderThumb, SliderTrack } from 'react-aria-components';
import { changeStops, lambdaAt, LAST_STOP, openStops, stopOf, STOPS } from '../../../optimise/frontier/frontier';
import { endDrag, noteMove, useDragOrigin } from '../../state/drag-origin';
import { useText, useVoice } from '../../state/language';
import { setAim, useProject } from '../../state/project-store';
import { useResults } from '../../state/results';
import { controlTexts } from './text';

const TWO_DECIMALS = { minimumFractionDigits: 2 };

export function LambdaSlider({ lambda }: { readonly lambda: number }) {
  const voice = useVoice();
  const t = useText(controlTexts);
  const scenario = useProject((project) => project.request.scenario);
  const frontier = useResults(({ findings }) => findings.frontiers.get(scenario));
  const explored = useResults(({ findings }) => findings.explored.has(scenario));
  const exploring = useResults(({ paused }) => !paused) && frontier !== undefined && !explored;
  const from = useDragOrigin()?.inputs.request.aim;
  const readyShare = useMemo(() => (frontier ? 1 - openStops(frontier).length / STOPS.length : 0), [frontier]);
  const ticks = useMemo(
    () =>
      (frontier && explored ? changeStops(frontier) : []).map((stop) => (
        <span key={stop} className="tick" style={{ left: `${stop - 0.5}%` }} />
      )),
    [frontier, explored],
  );
  return (
    <Slider
      className="lambda field"
      data-explored={explored}
      minValue={0}
      maxValue={1}
      step={1 / LAST_STOP}
      value={lambda}
      formatOptions={TWO_DECIMALS}
      onChange={(value) => {
        noteMove();
        setAim({ kind: 'goals', lambda: lambdaAt(stopOf(value)) });
      }}
      onPointerDownCapture={endDrag}
    >
      <div className="field-head">
        <Label>{t.lambda}</Label>
        <b>{voice.fixed(lambda, 2)}</b>
      </div>
      <SliderTrack className="track">
        {ticks}
        {from?.kind === 'goals' && <span className="origin" style={{ left: `${100 * from.lambda}%` }} />}
        <SliderThumb className="thumb" onBlur={endDrag} />
      </SliderTrack>
      <div className="ends">
        <span>{t.balanced}</span>
        <span>{t.overall}</span>
      </div>
      <p className="help">{t.lambdaHelp}</p>
      <p className="help one-line">
        {exploring
          ? t.exploring(voice.percent(readyShare, 0))
          : from?.kind === 'goals'
            ? t.against(voice.fixed(from.lambda, 2))
            : ticks.length > 0 && t.changes}
      </p>
    </Slider>
  );
}
