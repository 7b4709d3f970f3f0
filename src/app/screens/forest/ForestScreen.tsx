import { useDeferredValue, useMemo } from 'react';
import { speciesAmong } from '../../../forest/species';
import { checkSense } from '../../../growth/check-sense';
import { speciesTexts } from '../../../messages/species';
import { ageClassesToday } from '../../../plan/work-out';
import { speciesNotes } from '../../../project/species-notes';
import { ChartCard } from '../../shared/charts/ChartCard';
import { ageClassAxis } from '../../shared/charts/group-axes';
import type { ChartData } from '../../shared/charts/series';
import { chartTexts } from '../../shared/charts/text';
import { paintToday } from '../../shared/map/colouring';
import { MapView } from '../../shared/map/MapView';
import { mapTexts } from '../../shared/map/text';
import { FaultList, NoteList } from '../../shared/parts/FaultList';
import { Card } from '../../shared/parts/layout';
import { INK } from '../../shared/parts/palette';
import { LeftOutEditor } from '../../shared/stands/LeftOut';
import { LockEditor } from '../../shared/stands/LockEditor';
import { SpeciesSummary } from '../../shared/stands/SpeciesSummary';
import { useText, useVoice } from '../../state/language';
import { useProject } from '../../state/project-store';
import { useAnswer } from '../../state/questions';
import { openDialog, useView } from '../../state/view';
import { StandsCard } from './StandsCard';
import { forestTexts } from './text';

function TodaysMap() {
  const t = useText(mapTexts);
  const shapes = useProject((project) => project.shapes);
  const settings = useProject((project) => project.settings);
  const stands = useDeferredValue(useProject((project) => project.stands));
  const painting = useMemo(() => paintToday(stands, settings), [stands, settings]);
  if (shapes.size > 0)
    return (
      <Card title={t.todayTitle}>
        <MapView shapes={shapes} painting={painting} />
      </Card>
    );
  const add = (
    <button type="button" onClick={() => openDialog({ name: 'import' })}>
      {t.add}
    </button>
  );
  return <Card title={t.title} note={t.none} actions={add} />;
}

function TodaysAgeClasses() {
  const t = useText(chartTexts);
  const stands = useProject((project) => project.stands);
  const settings = useProject((project) => project.settings);
  const classes = ageClassesToday(settings, stands);
  const axis = ageClassAxis({ voice: useVoice(), settings, species: speciesAmong(stands) }, classes);
  const series: ChartData['series'] = [
    { label: t.today, colour: INK.pale, mark: 'bar', values: classes.map(({ todayHa }) => todayHa) },
    { label: t.ideal, colour: INK.line, mark: 'level', dash: '6 4', values: classes.map(({ idealHa }) => idealHa) },
  ];
  return <ChartCard data={{ title: useText(forestTexts).ageClasses, unit: 'ha', decimals: 1, ...axis, series }} />;
}

function ForestNotes() {
  const t = useText(forestTexts);
  const answer = useAnswer('forestNotes', { key: '', input: undefined });
  const { stands, leftOut, yields, growth, shapes } = useDeferredValue(useProject());
  const oddities = useMemo(
    () => checkSense({ stands, leftOut, yields, growth, shapes }),
    [stands, leftOut, yields, growth, shapes],
  );
  if (answer?.status === 'refused')
    return (
      <Card title={t.notes}>
        <FaultList faults={answer.faults} />
      </Card>
    );
  const notes = [...oddities, ...(answer?.status === 'done' ? answer.value : [])];
  return (
    notes.length > 0 && (
      <Card title={t.notes}>
        <NoteList notes={notes} />
      </Card>
    )
  );
}

function ForestSpecies() {
  const project = useDeferredValue(useProject());
  const { species: title } = useText(speciesTexts);
  return (
    speciesNotes(project).length > 0 && (
      <Card title={title}>
        <SpeciesSummary register={project} />
      </Card>
    )
  );
}

function SelectedLand() {
  const t = useText(forestTexts);
  const selected = useView((view) => view.selected);
  const exists = useProject(({ stands }) => stands.some(({ id }) => id === selected));
  const land = useProject(({ leftOut }) => leftOut.find(({ id }) => id === selected));
  return (
    <div className="card">
      {land ? (
        <LeftOutEditor key={land.id} land={land} />
      ) : selected !== null && exists ? (
        <LockEditor id={selected} />
      ) : (
        <p className="help">{t.pickStand}</p>
      )}
    </div>
  );
}

export default function ForestScreen() {
  return (
    <div className="forest-screen">
      <div className="stack">
        <StandsCard />
        <SelectedLand />
      </div>
      <div className="stack">
        <ForestSpecies />
        <ForestNotes />
        <TodaysMap />
        <TodaysAgeClasses />
      </div>
    </div>
  );
}
