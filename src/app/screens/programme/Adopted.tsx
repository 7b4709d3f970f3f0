// What the Programme screen has only once its programme is adopted.
import type { Adoption } from '../../../adoption/adoption';
import { overdueJobs, progressOf, reasonsToRevise, signed } from '../../../adoption/progress';
import { adoptionTexts, progressText, suggestionText } from '../../../messages/adoption';
import { ChartCard } from '../../shared/charts/ChartCard';
import { ExportButton } from '../../shared/export/ExportButton';
import { useAdoptedExport } from '../../shared/export/use-plan-export';
import { progressChart } from '../../shared/jobs/progress';
import { jobTexts } from '../../shared/jobs/text';
import { Banner, CloseButton } from '../../shared/parts/layout';
import { rescheduleAdopted, thisYear, useAdopting } from '../../state/adoption';
import { saveToFile, useSaving } from '../../state/autosave';
import { useText, useVoice } from '../../state/language';
import { openDialog } from '../../state/view';
import { programmeScreenTexts } from './text';

const revise = () => openDialog({ name: 'revise' });

export function AdoptedActions() {
  const t = useText(programmeScreenTexts);
  const words = useText(jobTexts);
  return (
    <>
      <ExportButton className="small" label={t.download} request={useAdoptedExport()('programme', 'csv')} />
      <button type="button" className="small" onClick={revise}>
        {words.revise}
      </button>
      <button type="button" className="small primary" onClick={() => openDialog({ name: 'work' })}>
        {words.recordWork}
      </button>
    </>
  );
}

export function Reminders({ adoption }: { readonly adoption: Adoption }) {
  const voice = useVoice();
  const t = useText(programmeScreenTexts);
  const busy = useAdopting((state) => state.busy);
  const reasons = reasonsToRevise(adoption, thisYear());
  const overdue = reasons.includes('over') ? [] : overdueJobs(adoption, thisYear());
  const act = (label: string, run: () => void) => (
    <button type="button" className="small" disabled={busy} onClick={run}>
      {label}
    </button>
  );
  return (
    <div className="reminders">
      {overdue.length > 0 && (
        <Banner tone="warning" actions={act(t.carry, () => void rescheduleAdopted())}>
          <p>{`${adoptionTexts(voice).overdue(overdue.length)} ${t.tickOrCarry}`}</p>
        </Banner>
      )}
      {reasons.length > 0 && (
        <Banner tone="warning" actions={act(jobTexts(voice).revise, revise)}>
          <p>{suggestionText(voice, reasons)}</p>
        </Banner>
      )}
    </div>
  );
}

/** It floats, so that a first tick does not move the list under the finger. */
export function SavePrompt() {
  const t = useText(programmeScreenTexts);
  const save = (
    <>
      <button type="button" className="small" onClick={saveToFile}>
        {t.saveFile}
      </button>
      <CloseButton onClick={() => useSaving.setState({ needsFile: false })} />
    </>
  );
  return (
    useSaving((state) => state.needsFile) && (
      <Banner tone="info" actions={save}>
        <p>{t.onlyRecord}</p>
      </Banner>
    )
  );
}

export function ProgressCharts({ adoption, block }: { readonly adoption: Adoption; readonly block: string | null }) {
  const voice = useVoice();
  const rows = progressOf(signed(adoption), block !== null).filter((row) => row.block === (block ?? ''));
  return (
    <div className="two-up progress">
      <ChartCard data={progressChart(voice, rows, 'areaHa')} note={progressText(voice, rows, thisYear())} exportable />
      <ChartCard
        data={progressChart(voice, rows, 'volumeM3')}
        note={programmeScreenTexts(voice).volumesOnRecord}
        exportable
      />
    </div>
  );
}
