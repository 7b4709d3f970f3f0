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
import { Card } from '../../shared/parts/layout';
import { BlockPicker } from '../../shared/controls/BlockPicker';
import { useText, useVoice } from '../../state/language';
import { edit, useProject } from '../../state/project-store';
import { JobBoard } from './JobBoard';
import { JobEditor } from './JobEditor';
import { Setbacks } from '../../shared/jobs/Setbacks';
import { programmeScreenTexts } from './text';
import { Totals } from './Totals';
import { useProgrammeView } from './view';
import { WithProgramme, type Programmed } from '../../shared/jobs/WithProgramme';
import { YearCharts } from './YearCharts';
import { YearWork } from './YearWork';

function Summary({ made: { shown, startYear, centres }, programme }: Programmed) {
  const voice = useVoice();
  const t = useText(programmeScreenTexts);
  const { request, programme: choices } = useProject();
  const plan = usePlanExport();
  const { source, settings } = shown.inputs;
  const onParts = programme.jobs.filter((job) => !coversStand(job, source.stands));
  const actions = (
    <>
      {choices.fixed.length > 0 && (
        <button type="button" className="small" onClick={() => edit({ programme: { ...choices, fixed: [] } })}>
          {t.releaseAll(choices.fixed.length)}
        </button>
      )}
      <ExportButton className="small" label={t.download} request={plan('csv', 'programme.csv')} />
    </>
  );
  return (
    <Card
      title={jobTexts(voice).title(spanText(startYear, programme.yearCount))}
      actions={actions}
      className="programme-summary"
    >
      <Totals programme={programme} conePrice={settings.conePrice} />
      {onParts.length > 0 && shown.solved.status !== 'classic' && (
        <WhatIf reason={t.onParts(onParts.length)} label={t.keepWhole} changes={{ allocation: 'whole-stand' }} />
      )}
      <details className="help">
        <summary>
          {`${scenarioText(voice, request.scenario)}. ${aimText(voice, request.aim)}. `}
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
  const { made, programme, current } = programmed;
  const view = useProgrammeView(made, programme);
  return (
    <div className="programme stack" aria-busy={!current}>
      <Summary {...programmed} />
      <YearCharts view={view} exportable={current} />
      <Setbacks {...programmed} editable />
      <BlockPicker blocks={made.shown.solved.plan.outlook.blocks} block={view.block} />
      <JobBoard view={view} />
      <YearWork view={view} />
      <JobEditor view={view} />
    </div>
  );
}

export default function ProgrammeScreen() {
  return <WithProgramme>{(programmed) => <Programme {...programmed} />}</WithProgramme>;
}
