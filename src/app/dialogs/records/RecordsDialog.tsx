import { useMemo, useState } from 'react';
import type { TableInput } from '../../../files/table/options';
import { withFileRead } from '../../../files/table/recall';
import { faultsOf, notesOf, type Fault } from '../../../forest/faults';
import { calibrate, type YearSpan } from '../../../growth/calibration';
import { acceptCalibration } from '../../../project/accept-calibration';
import { DialogFrame } from '../../shared/parts/DialogFrame';
import { FaultList } from '../../shared/parts/FaultList';
import { Banner, Busy } from '../../shared/parts/layout';
import { NumberInput } from '../../shared/parts/NumberInput';
import { partTexts } from '../../shared/parts/text';
import { FaultBanner } from '../../shared/reading/FaultMender';
import { ImportNotes } from '../../shared/reading/ImportResult';
import { FileChooser } from '../../shared/reading/SlotPicker';
import { takeIn } from '../../shared/reading/slots';
import { TableDetails } from '../../shared/reading/TableDetails';
import { importTexts } from '../../shared/reading/text';
import { useFileTask, useIncomingFiles, type Given } from '../../shared/reading/use-files';
import { useText, useVoice } from '../../state/language';
import { dismiss, notify } from '../../state/notices';
import { edit, step, useProject } from '../../state/project-store';
import { closeDialog } from '../../state/view';
import { CalibrationView } from './CalibrationView';
import { recordTexts } from './text';

/** The notice offers Undo only until the next change, which is what Undo would then take back. */
function announce(): void {
  const stop = useProject.temporal.subscribe(() => {
    stop();
    dismiss('records');
  });
  notify({
    topic: 'records',
    tone: 'info',
    text: (voice) => recordTexts(voice).accepted,
    action: { label: (voice) => partTexts(voice).undo, run: () => step('undo') },
  });
}

export default function RecordsDialog() {
  const voice = useVoice();
  const t = useText(recordTexts);
  const words = useText(importTexts);
  const project = useProject();
  const { stands, leftOut, yields, growth, settings, coneRecords, filesRead } = project;
  const [input, setInput] = useState<TableInput | null>(null);
  const [unread, setUnread] = useState<readonly Fault[]>([]);
  const [span, setSpan] = useState<YearSpan | undefined>(coneRecords?.span);
  const receive = async (given: Given) => {
    const { files, faults } = await takeIn(given, words.pasted);
    setUnread(faults);
    if (files.length === 0) return;
    setInput({ files, options: {} });
    setSpan(undefined);
  };
  useIncomingFiles((given) => void receive(given));

  const request = useMemo(
    () => input && { input: { ...input, earlier: filesRead.records }, land: { stands, leftOut } },
    [input, stands, leftOut, filesRead],
  );
  const { report, failure, busy } = useFileTask('readRecords', request);
  const records = input ? (report?.result.ok ? report.result.value : undefined) : coneRecords?.records;
  const outcome = useMemo(
    () => records && calibrate({ stands, yields, growth }, records, settings.coneSwing, span),
    [records, stands, yields, growth, settings.coneSwing, span],
  );
  const calibration = outcome?.ok ? outcome.value : undefined;
  const shownSpan = span ?? calibration?.span;
  const problems = [...unread, ...(outcome ? faultsOf(outcome) : [])];
  const accept = () => {
    if (!records || !calibration) return;
    edit({ ...acceptCalibration(project, records, calibration), ...withFileRead(project, 'records', report?.reading) });
    closeDialog();
    announce();
  };

  const footer = (
    <>
      <div className="summary">
        {busy ? (
          <Busy>{words.reading}</Busy>
        ) : (
          <strong role="status">
            {calibration && t.outcome(voice.number(calibration.coneLevel, 2), voice.number(calibration.coneSwing, 2))}
          </strong>
        )}
      </div>
      <button type="button" onClick={closeDialog}>
        {useText(partTexts).cancel}
      </button>
      <button type="button" className="primary" disabled={!calibration || busy} onClick={accept}>
        {t.accept}
      </button>
    </>
  );
  return (
    <DialogFrame title={t.title} wide footer={footer}>
      {!input && !coneRecords && <p className="drop-zone">{t.drop}</p>}
      <div className="slot-head">
        <div>
          <p className={input ? 'file-name' : undefined}>
            {input ? input.files[0].name : coneRecords ? t.kept(coneRecords.records.length) : t.help}
          </p>
        </div>
        <FileChooser name={t.table} onPick={(files) => void receive(files)} />
      </div>
      {failure && (
        <Banner tone="error">
          <p>{words.readFailed(failure)}</p>
        </Banner>
      )}
      <FaultBanner count={problems.length}>
        <FaultList faults={problems} />
      </FaultBanner>
      {calibration && <CalibrationView calibration={calibration} />}
      {records && shownSpan && (
        <div className="inline-form">
          <NumberInput
            label={t.from}
            whole
            grouped={false}
            max={shownSpan[1]}
            value={shownSpan[0]}
            onChange={(year) => setSpan([year, shownSpan[1]])}
          />
          <NumberInput
            label={t.to}
            whole
            grouped={false}
            min={shownSpan[0]}
            value={shownSpan[1]}
            onChange={(year) => setSpan([shownSpan[0], year])}
          />
        </div>
      )}
      {input && report && (
        <TableDetails
          role="records"
          reading={report.reading}
          faults={faultsOf(report.result)}
          notes={report.notes ?? []}
          options={input.options}
          onOptions={(options) => setInput({ ...input, options })}
        >
          <ImportNotes notes={notesOf(report.result)} />
        </TableDetails>
      )}
    </DialogFrame>
  );
}
