import { useMemo } from 'react';
import { speciesOfStand } from '../../../../forest/species';
import { Grower } from '../../../../growth/grower';
import { openingTexts } from '../../../../messages/openings';
import { speciesLabel } from '../../../../messages/species';
import { calendarOf } from '../../../../plan/calendar';
import { outlookOf } from '../../../../plan/work-out';
import { ChartCard } from '../../../shared/charts/ChartCard';
import { yearAxis } from '../../../shared/charts/plan-charts';
import { Card, CloseButton, Scroller } from '../../../shared/parts/layout';
import { INK } from '../../../shared/parts/palette';
import { LockEditor } from '../../../shared/stands/LockEditor';
import type { Firmness } from '../../../state/firmness';
import { useText, useVoice } from '../../../state/language';
import { useNeighbours } from '../../../state/neighbours';
import { useTimedPieces } from '../../../state/programme';
import { useProject } from '../../../state/project-store';
import { finalPlan, useResults, type DisplayedPlan } from '../../../state/results';
import { select } from '../../../state/view';
import { Alternatives } from './Alternatives';
import { StandFirmness } from './FirmnessNotes';
import { MakeWhole } from './MakeWhole';
import { PartPicker } from './PartPicker';
import { whyTexts } from './text';
import { WorkTable } from './WorkTable';

/** What happens on one stand, and what else could have. */
export function StandStory({
  shown,
  index,
  firmness,
}: {
  readonly shown: DisplayedPlan;
  readonly index: number;
  readonly firmness: Firmness;
}) {
  const voice = useVoice();
  const t = useText(whyTexts);
  const startYear = useProject((project) => project.startYear);
  const final = useResults((results) => finalPlan(results) === shown);
  const { source, settings } = shown.inputs;
  const { plan } = shown.solved;
  const stand = source.stands[index];
  const beside = useNeighbours(source.stands).neighbours?.[index].map((other) => source.stands[other].id);
  const own = useMemo(() => plan.pieces.filter((piece) => piece.stand === index), [plan, index]);
  const timed = useTimedPieces(shown, own);
  const story = useMemo(() => {
    const alone = new Grower().forestOf({ ...source, stands: [source.stands[index]] });
    const pieces = timed.pieces.map((piece) => ({ ...piece, stand: 0 }));
    return (
      alone.ok && {
        pieces,
        jobs: timed.jobs?.filter(({ standIndex }) => standIndex === index),
        works: calendarOf(alone.value, settings, pieces),
        years: outlookOf(alone.value, settings, pieces).years,
      }
    );
  }, [source, settings, timed, index]);
  if (!story) return null;

  const axis = yearAxis({ voice, settings, startYear });
  const charts = [
    { label: t.volume, unit: 'm³', colour: INK.dark, values: story.years.map((year) => year.stockM3) },
    { label: t.cones, unit: 'kg', colour: INK.cone, values: story.years.map((year) => year.conesKg) },
  ];
  return (
    <Card
      title={t.stand(stand.id)}
      note={
        (plan.outlook.species.length > 1 ? `${speciesLabel(voice, speciesOfStand(stand))}, ` : '') +
        t.facts(voice.number(stand.areaHa, 2), stand.age, stand.site) +
        (beside ? `. ${openingTexts(voice).neighbours(beside)}` : '')
      }
      actions={<CloseButton onClick={() => select(null)} />}
      className="stand-story"
    >
      <PartPicker stands={source.stands} id={stand.id} />
      <StandFirmness firmness={firmness} index={index} />
      {story.pieces.length > 1 && <MakeWhole id={stand.id} pieces={story.pieces} inputs={shown.inputs} />}
      <div className="timeline">
        <div className="stack">
          <h3>{t.work}</h3>
          {story.works.length === 0 ? (
            <p>{t.noWork}</p>
          ) : (
            <Scroller label={t.work}>
              <WorkTable works={story.works} jobs={story.jobs} settings={settings} />
            </Scroller>
          )}
        </div>
        {charts.map(({ unit, ...series }) => (
          <ChartCard
            key={unit}
            exportable={final}
            data={{ title: series.label, unit, ...axis, series: [{ ...series, mark: 'area' }] }}
          />
        ))}
      </div>
      {shown.solved.status !== 'classic' && (
        <div className="stack">
          <h3>{t.alternatives}</h3>
          <Alternatives inputs={final ? shown.inputs : null} stand={index} pieces={story.pieces} />
        </div>
      )}
      <LockEditor id={stand.id} />
    </Card>
  );
}
