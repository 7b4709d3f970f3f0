import { Fragment, useState } from 'react';
import { faultsOf, notesOf, type Fault } from '../../../forest/faults';
import { usesModels } from '../../../growth/models';
import { RegionPicker } from '../../shared/controls/RegionPicker';
import { SiteClassInput } from '../../shared/controls/SiteClassInput';
import { StartYearField } from '../../shared/controls/StartYearInput';
import { controlTexts } from '../../shared/controls/text';
import { DialogFrame } from '../../shared/parts/DialogFrame';
import { FaultList, NoteList } from '../../shared/parts/FaultList';
import { Checkbox, optionsOf, Select } from '../../shared/parts/inputs';
import { Banner, Busy } from '../../shared/parts/layout';
import { partTexts } from '../../shared/parts/text';
import { FaultBanner } from '../../shared/reading/FaultMender';
import { ImportNotes, ImportResult, useSummary } from '../../shared/reading/ImportResult';
import { SlotPicker } from '../../shared/reading/SlotPicker';
import { SLOTS, sortIntoSlots, takeIn, type Filled, type Slot } from '../../shared/reading/slots';
import { TableDetails } from '../../shared/reading/TableDetails';
import { importTexts } from '../../shared/reading/text';
import { useIncomingFiles, type Given } from '../../shared/reading/use-files';
import { useText } from '../../state/language';
import { useProject } from '../../state/project-store';
import { closeDialog } from '../../state/view';
import { Prices } from './Prices';
import { useImport, type Choices } from './use-import';

/** More than this are not classes, but a column read as the wrong one. */
const MOST_SITE_CLASSES = 12;

function Faults({ faults }: { readonly faults: readonly Fault[] }) {
  return (
    <FaultBanner count={faults.length}>
      <FaultList faults={faults} />
    </FaultBanner>
  );
}

export default function ImportDialog() {
  const t = useText(importTexts);
  const { siteClassesHelp } = useText(controlTexts);
  const synthetic = useProject((project) => project.synthetic);
  const [filled, setFilled] = useState<Filled>({});
  const [unread, setUnread] = useState<readonly Fault[]>([]);
  const [choices, setChoices] = useState<Choices>({ destination: 'new', siteClasses: [], prices: {} });
  const choose = (changes: Partial<Choices>) => setChoices((before) => ({ ...before, ...changes }));
  const { destination, siteClasses, prices } = choices;
  const { busy, ready, report, failure, settingsFile, settings, startYear, adoptedIn, kept, register, load } =
    useImport(filled, choices);
  const summary = useSummary(register, report?.stockM3);

  const receive = async (given: Given, slot?: Slot) => {
    const { files, faults } = await takeIn(given, t.pasted);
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
  // The notes are of all the tables, and polygons or a yield table may come without a stand table.
  const notedAt = SLOTS.find((slot) => filled[slot]);
  const details = (slot: Slot) => {
    if (slot === 'settings')
      return settingsFile?.ok ? (
        settingsFile.notes.length > 0 && <NoteList notes={settingsFile.notes} />
      ) : (
        <Faults faults={settingsFile ? faultsOf(settingsFile) : []} />
      );
    const input = filled[slot];
    return (
      report && (
        <TableDetails
          role={slot}
          reading={report.readings[slot]}
          faults={report.faults[slot]}
          notes={report.notes[slot]}
          fates={report.fates}
          weights={slot === 'stands' ? report.weights : undefined}
          curves={slot === 'yields' ? report.curves : undefined}
          options={input?.options}
          onOptions={(options) => setFilled({ ...filled, [slot]: input && { ...input, options } })}
          isAsked={(fault) => askForClasses && fault.code === 'siteIndexNeeded'}
        >
          {slot === 'stands' && askForClasses && (
            <div className={unindexed.length > 0 ? 'question' : 'question settled'}>
              <p>{siteClassesHelp}</p>
              <div className="form-grid">
                {classNames.map((name) => (
                  <SiteClassInput
                    key={name}
                    name={name}
                    classes={siteClasses}
                    onChange={(classes) => choose({ siteClasses: classes })}
                  />
                ))}
              </div>
            </div>
          )}
          {slot === 'yields' && report.offersModels && (
            <Checkbox
              label={t.growsRest}
              help={t.growsRestHelp}
              checked={report.growsRest}
              onChange={(growsRest) => choose({ growsRest })}
            />
          )}
          {slot === notedAt && <ImportNotes notes={notesOf(report.result)} />}
        </TableDetails>
      )
    );
  };
  const countsYears = [...(report?.notes.stands ?? []), ...(report?.faults.stands ?? [])].some(
    ({ code }) => code === 'agesFromYears' || code === 'futureYear',
  );

  const name = filled.stands?.files[0].name.replace(/\.\w+$/, '') ?? '';
  const footer = (
    <>
      <div className="summary">
        {busy ? <Busy>{t.reading}</Busy> : <strong role="status">{report && !ready ? t.waiting : summary}</strong>}
      </div>
      {filled.stands && !synthetic && (
        <Select
          label={t.destination}
          layout="bare"
          value={destination}
          options={optionsOf(['new', 'open'], t.destinations)}
          onChange={(chosen) => choose({ destination: chosen })}
        />
      )}
      <button type="button" onClick={closeDialog}>
        {useText(partTexts).cancel}
      </button>
      <button type="button" className="primary" disabled={!ready} onClick={() => void load(name)}>
        {t.load}
      </button>
    </>
  );
  return (
    <DialogFrame title={t.title} wide footer={footer}>
      {!filled.stands && <p className="drop-zone">{t.drop}</p>}
      <Faults faults={unread} />
      {filled.stands && adoptedIn !== undefined && (
        <Banner tone="warning">
          <p>{t.asCorrection(adoptedIn)}</p>
        </Banner>
      )}
      {failure && (
        <Banner tone="error">
          <p>{t.readFailed(failure)}</p>
        </Banner>
      )}
      <div className="import-layout">
        <div className="stack">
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
                <ImportResult register={report.result.value} balance={report.balance} />
              )}
            </Fragment>
          ))}
        </div>
        {report?.readings.stands && (
          <Prices settings={settings} onChange={(changes) => choose({ prices: { ...prices, ...changes } })}>
            {kept && (filled.yields ? report.growsRest : usesModels(kept)) && (
              <RegionPicker level={kept.growth.growthLevel} onChange={(growthLevel) => choose({ growthLevel })} />
            )}
            {countsYears && adoptedIn === undefined && (
              <StartYearField value={startYear} onChange={(year) => choose({ startYear: year })} />
            )}
          </Prices>
        )}
      </div>
    </DialogFrame>
  );
}
