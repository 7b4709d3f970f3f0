import { useMemo, useState } from 'react';
import type { Adoption } from '../../../adoption/adoption';
import { earliestStart } from '../../../adoption/record';
import type { Way } from '../../../adoption/revise';
import { awaitsAnswer } from '../../../files/import/answers';
import type { TableInput } from '../../../files/table/options';
import { notesOf, type Fault } from '../../../forest/faults';
import { LIMITS } from '../../../forest/limits';
import type { Remedy } from '../../../forest/remedy';
import { balanceText } from '../../../messages/account';
import { isSolved } from '../../../optimise/outcome';
import { revisionRequest } from '../../../project/adopt';
import { START_YEARS, type Project } from '../../../project/project';
import { emptyRegister } from '../../../project/register';
import { DialogFrame } from '../../shared/parts/DialogFrame';
import { Banner, Busy } from '../../shared/parts/layout';
import { NoPlanPanel } from '../../shared/parts/NoPlanPanel';
import { NumberInput } from '../../shared/parts/NumberInput';
import { partTexts } from '../../shared/parts/text';
import { ImportNotes } from '../../shared/reading/ImportResult';
import { FileChooser } from '../../shared/reading/SlotPicker';
import { takeIn } from '../../shared/reading/slots';
import { TableDetails } from '../../shared/reading/TableDetails';
import { importTexts } from '../../shared/reading/text';
import { useFileTask, useIncomingFiles, type Given } from '../../shared/reading/use-files';
import { adoptRevision, thisYear } from '../../state/adoption';
import { useText, useVoice } from '../../state/language';
import { useProject } from '../../state/project-store';
import { closeDialog, goTo } from '../../state/view';
import { Proposals } from './Proposals';
import { reviseTexts } from './text';
import { useRevision } from './use-revision';

function Revise({ project, adoption }: { readonly project: Project; readonly adoption: Adoption }) {
  const voice = useVoice();
  const t = useText(reviseTexts);
  const words = useText(importTexts);
  const earliest = earliestStart({ adoption, earlier: project.earlier });
  const [startYear, setStartYear] = useState(Math.max(earliest, thisYear()));
  const [input, setInput] = useState<TableInput | null>(null);
  const [unread, setUnread] = useState<readonly Fault[]>([]);
  const [remedies, setRemedies] = useState<readonly Remedy[]>([]);
  const [way, setWay] = useState<Way>('kept');
  const receive = async (given: Given) => {
    const { files, faults } = await takeIn(given, words.pasted);
    setUnread(faults);
    if (files.length > 0) setInput({ files, options: {} });
  };
  useIncomingFiles((given) => void receive(given));

  const { growth, yields, filesRead } = project;
  const reading = useMemo(
    () =>
      input && {
        tables: { stands: { ...input, earlier: filesRead.stands } },
        kept: { ...emptyRegister(growth), yields, filesRead },
        startYear,
        weigh: true,
      },
    [input, growth, yields, filesRead, startYear],
  );
  const { report, failure, busy } = useFileTask('importForest', reading);
  const newer = report?.result.ok && !busy && !report.notes.stands.some(awaitsAnswer) ? report.result.value : undefined;
  const request = useMemo(
    () =>
      input && !newer
        ? null
        : { ...revisionRequest(project, adoption), startYear, newer, remedies, ways: ['kept', 'afresh'] as const },
    [project, adoption, startYear, input, newer, remedies],
  );
  const answer = useRevision(request);
  const revision = answer?.status === 'done' ? answer.value : undefined;
  const { kept, afresh } = revision?.proposals ?? {};
  const noPlan = answer?.status === 'done' ? (isSolved(answer.value.afresh) ? undefined : answer.value.afresh) : answer;
  const proposal = revision?.proposals[way];
  const adopt = () => {
    if (revision && proposal) adoptRevision(revision, proposal, (newer ?? project).filesRead);
    closeDialog();
    goTo('programme');
  };

  const footer = (
    <>
      <p className="summary help">{remedies.length > 0 ? t.remedied : t.withEdits}</p>
      <button type="button" onClick={closeDialog}>
        {useText(partTexts).cancel}
      </button>
      <button type="button" className="primary" disabled={!proposal} onClick={adopt}>
        {t.adopt}
      </button>
    </>
  );
  const changeYear = (year: number) => {
    setStartYear(year);
    setRemedies([]);
  };
  return (
    <DialogFrame title={t.title} wide footer={footer}>
      <div className="two-up">
        <NumberInput
          label={t.startYear}
          help={t.startYearHelp}
          whole
          grouped={false}
          step={1}
          min={earliest}
          max={Math.min(START_YEARS.max, earliest + LIMITS.horizonYears)}
          value={startYear}
          onChange={changeYear}
        />
        <div className="slot-head">
          <div>
            <h3>{t.register}</h3>
            <p className={input ? 'file-name' : 'help'}>{input?.files[0].name ?? t.registerHelp}</p>
          </div>
          {input && (
            <button type="button" className="quiet" onClick={() => setInput(null)}>
              {t.removeRegister}
            </button>
          )}
          <FileChooser name={words.slots.stands} multiple onPick={(files) => void receive(files)} />
        </div>
      </div>
      {failure && (
        <Banner tone="error">
          <p>{words.readFailed(failure)}</p>
        </Banner>
      )}
      {(report ?? unread.length > 0) && (
        <details open={!newer}>
          <summary>{words.slots.stands}</summary>
          <TableDetails
            role="stands"
            reading={report?.readings.stands}
            faults={[...unread, ...(report?.faults.stands ?? [])]}
            notes={report?.notes.stands ?? []}
            fates={report?.fates}
            weights={report?.weights}
            options={input?.options}
            onOptions={(options) => setInput(input && { ...input, options })}
          >
            {report?.balance && <p>{balanceText(voice, report.balance)}</p>}
            {report && <ImportNotes notes={notesOf(report.result)} />}
          </TableDetails>
        </details>
      )}
      <div className="revision">
        {(busy || (request && !answer)) && <Busy>{t.working}</Busy>}
        {noPlan && (
          <NoPlanPanel
            noPlan={noPlan}
            settings={revision?.settings ?? project.settings}
            onRemedy={(remedy) => setRemedies([...remedies, remedy])}
          />
        )}
        {revision && kept && afresh && (
          <Proposals revision={revision} proposals={{ kept, afresh }} way={way} onWay={setWay} />
        )}
      </div>
    </DialogFrame>
  );
}

export default function ReviseDialog() {
  const project = useProject();
  return project.adoption && <Revise project={project} adoption={project.adoption} />;
}
