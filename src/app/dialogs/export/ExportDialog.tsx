import type { ReactNode } from 'react';
import { CSV_DIALECTS } from '../../../files/export/csv';
import { aimText } from '../../../messages/assumptions';
import { proofText } from '../../../messages/outcomes';
import { scenarioText } from '../../../messages/terms';
import { adoptionInForce } from '../../../project/adopt';
import { useAdoptedExport, usePlanExport } from '../../shared/export/use-plan-export';
import { setDialect, useDialect } from '../../shared/parts/csv-style';
import { DialogFrame } from '../../shared/parts/DialogFrame';
import { optionsOf, Select } from '../../shared/parts/inputs';
import { Banner } from '../../shared/parts/layout';
import { saveToFile } from '../../state/autosave';
import { useText, useVoice } from '../../state/language';
import { useProject } from '../../state/project-store';
import { finalPlan, useResults } from '../../state/results';
import { closeDialog, goTo } from '../../state/view';
import { ExportButton, type Exportable } from '../../shared/export/ExportButton';
import { StartYearInput } from '../../shared/controls/StartYearInput';
import { exportTexts } from './text';

function Item({ text: [title, help], children }: { readonly text: readonly string[]; readonly children: ReactNode }) {
  return (
    <li>
      <div>
        <strong>{title}</strong>
        <p className="help">{help}</p>
      </div>
      {children}
    </li>
  );
}

function openReport(): void {
  closeDialog();
  goTo('report');
}

export default function ExportDialog() {
  const voice = useVoice();
  const t = useText(exportTexts);
  const project = useProject();
  const solved = useResults(finalPlan)?.solved;
  const plan = usePlanExport();
  const adopted = useAdoptedExport();
  const downloads: [readonly string[], Exportable | null][] = [
    [t.workbook, plan('xlsx')],
    [t.plan, plan('csv', 'plan.csv')],
    [t.programme, adopted('programme', 'csv') ?? plan('csv', 'programme.csv')],
    ...(project.adoption ? [[t.progress, adopted('progress', 'csv')] satisfies [readonly string[], unknown]] : []),
    [t.calendar, plan('csv', 'calendar.csv')],
    [t.tables, plan('csv')],
    [t.geojson, project.shapes.size > 0 ? plan('geojson') : null],
    [t.mps, project.request.aim.kind === 'classic' ? null : { kind: 'model' }],
  ];
  return (
    <DialogFrame title={t.title}>
      {solved ? (
        <p>{`${scenarioText(voice, project.request.scenario)}. ${aimText(voice, project.request.aim)}. ${proofText(voice, solved)}.`}</p>
      ) : (
        <Banner tone="warning">
          <p>{t.notReady}</p>
        </Banner>
      )}
      {project.adoption && !adoptionInForce(project) && (
        <Banner tone="warning">
          <p>{t.notTheAdopted}</p>
        </Banner>
      )}
      <div className="two-up">
        <Select
          label={t.dialect}
          value={useDialect()}
          options={optionsOf(CSV_DIALECTS, t.dialects)}
          onChange={setDialect}
        />
        <StartYearInput />
      </div>
      <ul className="item-list">
        <Item text={t.report}>
          <button
            type="button"
            aria-label={`${t.open}: ${t.report[0]}`}
            disabled={!solved && !project.adoption}
            onClick={openReport}
          >
            {t.open}
          </button>
        </Item>
        {downloads.map(([text, request]) => (
          <Item key={text[0]} text={text}>
            <ExportButton label={t.download} name={`${t.download}: ${text[0]}`} request={request} />
          </Item>
        ))}
        <Item text={t.project}>
          <button type="button" aria-label={`${t.download}: ${t.project[0]}`} onClick={saveToFile}>
            {t.download}
          </button>
        </Item>
      </ul>
    </DialogFrame>
  );
}
