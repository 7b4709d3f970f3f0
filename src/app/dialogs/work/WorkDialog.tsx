import { useMemo, useState } from 'react';
import type { Adoption } from '../../../adoption/adoption';
import { recordWithAreas } from '../../../adoption/replay';
import { isProjectFile } from '../../../files/project/read-project';
import type { TableInput } from '../../../files/table/options';
import { withFileRead } from '../../../files/table/recall';
import { faultsOf, notesOf, type Fault } from '../../../forest/faults';
import { LIMITS } from '../../../forest/limits';
import { capitalised } from '../../../messages/language';
import { programmeTexts } from '../../../messages/programme';
import { operationText } from '../../../messages/terms';
import { ExportButton } from '../../shared/export/ExportButton';
import { useAdoptedExport } from '../../shared/export/use-plan-export';
import { jobTexts } from '../../shared/jobs/text';
import { DialogFrame } from '../../shared/parts/DialogFrame';
import { FaultList } from '../../shared/parts/FaultList';
import { Banner, Busy } from '../../shared/parts/layout';
import { partTexts } from '../../shared/parts/text';
import { FaultBanner } from '../../shared/reading/FaultMender';
import { ImportNotes } from '../../shared/reading/ImportResult';
import { FileChooser } from '../../shared/reading/SlotPicker';
import { takeIn } from '../../shared/reading/slots';
import { TableDetails } from '../../shared/reading/TableDetails';
import { importTexts } from '../../shared/reading/text';
import { useFileTask, useIncomingFiles, type Given } from '../../shared/reading/use-files';
import { forgetWork, setRecord, thisYear } from '../../state/adoption';
import { useText, useVoice } from '../../state/language';
import { useProject } from '../../state/project-store';
import { closeDialog } from '../../state/view';
import { OneLine } from './OneLine';
import { workTexts } from './text';

const MOST_LISTED = 100;

function OnRecord({ adoption }: { readonly adoption: Adoption }) {
  const voice = useVoice();
  const t = useText(workTexts);
  const lines = recordWithAreas(adoption)
    .map((work, at) => ({ work, stored: adoption.record[at] }))
    .reverse();
  return (
    <section className="slot">
      <h3>{t.onRecord(lines.length)}</h3>
      <ul className="item-list">
        {lines.slice(0, MOST_LISTED).map(({ work, stored }, at) => {
          const name = `${capitalised(programmeTexts(voice).job(operationText(voice, work.operation), work.stand))}, ${work.year}`;
          const facts = [
            `${voice.fixed(work.areaHa ?? 0, 1)}\u00a0ha`,
            work.volumeM3 !== null && `${voice.fixed(work.volumeM3)}\u00a0m³`,
            work.job ?? (work.kind !== 'loss' && t.unplanned),
          ];
          return (
            <li key={at}>
              <div>
                {name} <span className="help">{facts.filter(Boolean).join(' · ')}</span>
              </div>
              <button
                type="button"
                className="quiet small"
                aria-label={`${t.remove}: ${name}`}
                onClick={() => forgetWork((one) => one === stored)}
              >
                {t.remove}
              </button>
            </li>
          );
        })}
      </ul>
      {lines.length > MOST_LISTED && <p className="help">{t.older(lines.length - MOST_LISTED)}</p>}
    </section>
  );
}

function Work({ adoption }: { readonly adoption: Adoption }) {
  const t = useText(workTexts);
  const words = useText(importTexts);
  const parts = useText(partTexts);
  const earlier = useProject((project) => project.earlier);
  const filesRead = useProject((project) => project.filesRead);
  const [input, setInput] = useState<TableInput | null>(null);
  const [unread, setUnread] = useState<readonly Fault[]>([]);
  const receive = async (given: Given) => {
    const { files, faults } = await takeIn(given, words.pasted, (name) =>
      /\.json$/i.test(name) ? LIMITS.projectBytes : undefined,
    );
    setUnread(faults);
    if (files.length > 0) setInput({ files, options: {} });
  };
  useIncomingFiles((given) => void receive(given));
  const request = useMemo(
    () => input && { input: { ...input, earlier: filesRead.work }, adoption, earlier, thisYear: thisYear() },
    [input, adoption, earlier, filesRead],
  );
  const { report, failure, busy } = useFileTask('readWork', request);
  const recorded = report?.result.ok && !busy ? report.result.value : undefined;
  const load = () => {
    if (recorded) setRecord(recorded.record, withFileRead({ filesRead }, 'work', report?.reading));
    closeDialog();
  };
  const footer = (
    <>
      <div className="summary">
        {busy ? (
          <Busy>{words.reading}</Busy>
        ) : (
          <strong role="status">{recorded && t.outcome(recorded.added, recorded.replaced)}</strong>
        )}
      </div>
      <button type="button" onClick={closeDialog}>
        {input ? parts.cancel : parts.close}
      </button>
      {input && (
        <button type="button" className="primary" disabled={!recorded} onClick={load}>
          {t.load}
        </button>
      )}
    </>
  );
  return (
    <DialogFrame title={t.title} wide footer={footer}>
      <section className="slot">
        <div className="slot-head">
          <div>
            <h3>{t.fromFile}</h3>
            <p className={input ? 'file-name' : 'help'}>{input?.files[0].name ?? t.fileHelp}</p>
          </div>
          <ExportButton label={useText(jobTexts).workbook} request={useAdoptedExport()('programme', 'xlsx')} />
          <FileChooser name={words.slots.work} onPick={(files) => void receive(files)} />
        </div>
        {failure && (
          <Banner tone="error">
            <p>{words.readFailed(failure)}</p>
          </Banner>
        )}
        <FaultBanner count={unread.length}>
          <FaultList faults={unread} />
        </FaultBanner>
        {input && report && (
          <TableDetails
            role="work"
            reading={report.reading}
            faults={faultsOf(report.result)}
            notes={report.notes ?? []}
            options={isProjectFile(input.files[0]) ? undefined : input.options}
            onOptions={(options) => setInput({ ...input, options })}
          >
            <ImportNotes notes={notesOf(report.result)} />
          </TableDetails>
        )}
      </section>
      {!input && <OneLine adoption={adoption} />}
      {!input && adoption.record.length > 0 && <OnRecord adoption={adoption} />}
    </DialogFrame>
  );
}

export default function WorkDialog() {
  const adoption = useProject((project) => project.adoption);
  return adoption && <Work adoption={adoption} />;
}
