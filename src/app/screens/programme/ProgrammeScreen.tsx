import { useMemo } from 'react';
import { centresOf } from '../../../forest/centres';
import { blocksOf } from '../../../forest/forest';
import { adoptedOnText } from '../../../messages/adoption';
import { aimText } from '../../../messages/assumptions';
import { differencesText, programmeTexts, programmeTotalsText } from '../../../messages/programme';
import { scenarioText } from '../../../messages/terms';
import { spanText } from '../../../messages/years';
import { coversStand } from '../../../plan/programme/jobs';
import { travelKm } from '../../../plan/programme/totals';
import { WhatIf } from '../../shared/controls/WhatIf';
import { ExportButton } from '../../shared/export/ExportButton';
import { usePlanExport } from '../../shared/export/use-plan-export';
import { jobTexts } from '../../shared/jobs/text';
import { Banner, Card } from '../../shared/parts/layout';
import { BlockPicker } from '../../shared/controls/BlockPicker';
import { adoptProgramme, useAdopting } from '../../state/adoption';
import { useText, useVoice } from '../../state/language';
import { edit, useProject } from '../../state/project-store';
import { AdoptedActions, ProgressCharts, Reminders, SavePrompt } from './Adopted';
import { JobBoard } from './JobBoard';
import { JobEditor } from './JobEditor';
import { Setbacks } from '../../shared/jobs/Setbacks';
import { programmeScreenTexts } from './text';
import { Totals } from './Totals';
import { useProgrammeView } from './view';
import { WithProgramme, type Programmed } from '../../shared/jobs/WithProgramme';
import { YearCharts } from './YearCharts';
import { YearWork } from './YearWork';

function PlanActions({ made, programme, choices, current }: Programmed) {
  const t = useText(programmeScreenTexts);
  const plan = usePlanExport();
  const busy = useAdopting((state) => state.busy);
  return (
    <>
      {choices.fixed.length > 0 && (
        <button type="button" className="small" onClick={() => edit({ programme: { ...choices, fixed: [] } })}>
          {t.releaseAll(choices.fixed.length)}
        </button>
      )}
      <ExportButton className="small" label={t.download} request={plan('csv', 'programme.csv')} />
      <button
        type="button"
        className="small primary"
        title={t.adoptHelp}
        disabled={!current || busy}
        onClick={() => made && void adoptProgramme(made, programme)}
      >
        {t.adopt}
      </button>
    </>
  );
}

function Summary(programmed: Programmed) {
  const voice = useVoice();
  const t = useText(programmeScreenTexts);
  const { inputs, startYear, programme, adoption, made } = programmed;
  const { source, settings, request } = inputs;
  const shapes = useProject((project) => project.shapes);
  const centres = useMemo(() => centresOf(source.stands, shapes), [source, shapes]);
  const onParts = programme.jobs.filter((job) => !coversStand(job, source.stands));
  const facts = [
    ...(adoption ? [adoptedOnText(voice, adoption.date)] : []),
    scenarioText(voice, request.scenario),
    aimText(voice, request.aim),
  ];
  return (
    <Card
      title={jobTexts(voice).title(spanText(startYear, programme.yearCount))}
      actions={adoption ? <AdoptedActions /> : <PlanActions {...programmed} />}
      className="programme-summary"
    >
      <Totals programme={programme} conePrice={settings.conePrice} />
      {onParts.length > 0 && made && made.shown.solved.status !== 'classic' && (
        <WhatIf reason={t.onParts(onParts.length)} label={t.keepWhole} changes={{ allocation: 'whole-stand' }} />
      )}
      <details className="help">
        <summary>
          {`${facts.join('. ')}. `}
          <span className="link">{t.againstPlan}</span>
        </summary>
        <p>{`${programmeTotalsText(voice, programme, settings)} ${differencesText(voice, programme)}`}</p>
        <p>
          {programmeTexts(voice).relation}{' '}
          {centres && t.travel(voice.fixed(travelKm(programme.jobs, programme.yearCount, centres)))}
        </p>
      </details>
    </Card>
  );
}

function Programme(programmed: Programmed) {
  const { adoption, current } = programmed;
  const t = useText(programmeScreenTexts);
  const wasKept = useProject((project) => project.keptPlan !== null);
  const view = useProgrammeView(programmed);
  const blocks = useMemo(() => blocksOf(view.stands).map((name) => ({ name })), [view.stands]);
  return (
    <div className="programme stack" aria-busy={!current}>
      <Summary {...programmed} />
      {adoption && <Reminders adoption={adoption} />}
      {wasKept && (
        <Banner tone="info">
          <p>{t.noLongerKept}</p>
        </Banner>
      )}
      <YearCharts view={view} exportable={current} />
      <Setbacks {...programmed} editable />
      <BlockPicker blocks={blocks} block={view.block} />
      <JobBoard view={view} />
      <YearWork view={view} />
      {adoption && adoption.record.length > 0 && <ProgressCharts adoption={adoption} block={view.block} />}
      <div className="floating">
        <JobEditor view={view} />
        {adoption && <SavePrompt />}
      </div>
    </div>
  );
}

export default function ProgrammeScreen() {
  return <WithProgramme>{(programmed) => <Programme {...programmed} />}</WithProgramme>;
}
