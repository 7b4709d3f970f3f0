import { Fragment, useEffect, useEffectEvent, useState } from 'react';
import type { InputFile } from '../../files/decode';
import { faultsOf, type Fault } from '../../forest/faults';
import type { SiteClass } from '../../growth/site-index';
import { SiteClassInput } from '../assumptions/SiteClassInput';
import { assumptionScreenTexts } from '../assumptions/text';
import { FaultList } from '../parts/FaultList';
import { optionsOf, Select } from '../parts/inputs';
import { Banner, Busy, DialogFrame } from '../parts/layout';
import { partTexts } from '../parts/text';
import { isTyping } from '../shell/shortcuts';
import { useText } from '../state/language';
import { useProject } from '../state/project-store';
import { closeDialog, useView } from '../state/view';
import { ImportResult, useSummary } from './ImportResult';
import { ReadingControls } from './ReadingControls';
import { SlotPicker } from './SlotPicker';
import { SLOTS, sortIntoSlots, takeIn, type Filled, type Slot } from './slots';
import { importTexts } from './text';
import { useImport, type Destination } from './use-import';

/** More than this are not classes, but a column read as the wrong one. */
const MOST_SITE_CLASSES = 12;

type Given = readonly (File | InputFile)[];

/** Takes the files that opened the dialog, and any that are dropped on it or pasted into it. */
function useIncomingFiles(receive: (files: Given) => void): void {
  const take = useEffectEvent(receive);
  useEffect(() => {
    const { dialog } = useView.getState();
    if (dialog?.name === 'import' && dialog.files) take(dialog.files);
    const open = new AbortController();
    const onPaste = (event: ClipboardEvent) => {
      const text = event.clipboardData?.getData('text/plain') ?? '';
      if (!isTyping(event))
        take(
          /[\t\n]/.test(text)
            ? [{ name: '', bytes: new TextEncoder().encode(text) }]
            : [...(event.clipboardData?.files ?? [])],
        );
    };
    addEventListener('drop', (event) => take([...(event.dataTransfer?.files ?? [])]), open);
    addEventListener('paste', onPaste, open);
    return () => open.abort();
  }, []);
}

function Faults({ faults }: { readonly faults: readonly Fault[] }) {
  const t = useText(importTexts);
  return (
    faults.length > 0 && (
      <Banner tone="error">
        <p>
          <strong>{t.faults(faults.length)}.</strong> {t.faultsHelp}
        </p>
        <FaultList faults={faults} />
      </Banner>
    )
  );
}

export default function ImportDialog() {
  const t = useText(importTexts);
  const { siteClassesHelp } = useText(assumptionScreenTexts);
  const synthetic = useProject((project) => project.synthetic);
  const [filled, setFilled] = useState<Filled>({});
  const [unread, setUnread] = useState<readonly Fault[]>([]);
  const [destination, setDestination] = useState<Destination>('new');
  const [siteClasses, setSiteClasses] = useState<SiteClass[]>([]);
  const { busy, report, failure, settings, holding, load } = useImport(filled, destination, siteClasses);
  const summary = useSummary(holding);

  const receive = async (given: Given, slot?: Slot) => {
    const { files: unnamed, faults } = await takeIn(given);
    const files = unnamed.map((file) => ({ ...file, name: file.name || t.pasted }));
    setUnread(faults);
    if (files.length > 0)
      setFilled((before) => (slot ? { ...before, [slot]: { files, options: {} } } : sortIntoSlots(files, before)));
  };
  useIncomingFiles((given) => void receive(given));

  const unindexed = (report?.faults.stands ?? []).flatMap((fault) =>
    fault.code === 'siteIndexNeeded' ? [fault.site] : [],
  );
  const classNames = [...new Set([...siteClasses.map(({ name }) => name), ...unindexed])].sort();
  const askForClasses = classNames.length > 0 && classNames.length <= MOST_SITE_CLASSES;
  // These are put as questions, and are no fault of the file.
  const asked = (fault: Fault) =>
    fault.code === 'ambiguousNumber' || (askForClasses && fault.code === 'siteIndexNeeded');

  const details = (slot: Slot) => {
    if (slot === 'settings') return <Faults faults={settings ? faultsOf(settings) : []} />;
    const input = filled[slot];
    const faults = report?.faults[slot] ?? [];
    return (
      <>
        {input && report && (
          <ReadingControls
            role={slot}
            reading={report.readings[slot]}
            faults={faults}
            options={input.options}
            onChange={(changes) =>
              setFilled({ ...filled, [slot]: { ...input, options: { ...input.options, ...changes } } })
            }
          />
        )}
        {slot === 'stands' && askForClasses && (
          <div className="question">
            <strong>{siteClassesHelp}</strong>
            <div className="form-grid">
              {classNames.map((name) => (
                <SiteClassInput key={name} name={name} classes={siteClasses} onChange={setSiteClasses} />
              ))}
            </div>
          </div>
        )}
        <Faults faults={faults.filter((fault) => !asked(fault))} />
      </>
    );
  };

  const name = filled.stands?.files[0].name.replace(/\.\w+$/, '') ?? '';
  const footer = (
    <>
      <div className="summary">{busy ? <Busy>{t.reading}</Busy> : <strong role="status">{summary}</strong>}</div>
      {filled.stands && !synthetic && (
        <Select
          label={t.destination}
          layout="bare"
          value={destination}
          options={optionsOf(['new', 'open'], t.destinations)}
          onChange={setDestination}
        />
      )}
      <button type="button" onClick={closeDialog}>
        {useText(partTexts).cancel}
      </button>
      <button type="button" className="primary" disabled={!holding} onClick={() => void load(name)}>
        {t.load}
      </button>
    </>
  );
  return (
    <DialogFrame title={t.title} wide footer={footer}>
      {!filled.stands && <p className="drop-zone">{t.drop}</p>}
      <Faults faults={unread} />
      {failure && (
        <Banner tone="error">
          <p>{t.readFailed(failure)}</p>
        </Banner>
      )}
      {SLOTS.map((slot) => (
        <Fragment key={slot}>
          <SlotPicker
            slot={slot}
            input={filled[slot]}
            onPick={(files) => void receive(files, slot)}
            onRemove={() => setFilled({ ...filled, [slot]: undefined })}
          >
            {details(slot)}
          </SlotPicker>
          {slot === 'stands' && report?.result.ok && (
            <ImportResult holding={report.result.value} notes={report.result.notes} />
          )}
        </Fragment>
      ))}
    </DialogFrame>
  );
}
