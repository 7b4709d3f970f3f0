import { useState } from 'react';
import type { AdoptedJob, Adoption } from '../../../adoption/adoption';
import type { Entry } from '../../../adoption/record';
import { outstandingHa } from '../../../adoption/replay';
import type { Fault } from '../../../forest/faults';
import { faultText } from '../../../messages/input';
import { WorkFigures } from '../../shared/jobs/WorkFigures';
import { recordWork } from '../../state/adoption';
import { useText, useVoice } from '../../state/language';
import { programmeScreenTexts } from './text';

/** What is on record for a job, to be corrected. A figure that cannot be right stays in its field, with the reason. */
export function JobRecord({ adoption, job }: { readonly adoption: Adoption; readonly job: AdoptedJob }) {
  const voice = useVoice();
  const t = useText(programmeScreenTexts);
  const [refused, setRefused] = useState<{ of: Adoption; entries: readonly Entry[]; fault: Fault }>();
  const draft = refused?.of === adoption ? refused : undefined;
  const entries: readonly Entry[] = draft?.entries ?? adoption.record.filter((work) => work.job === job.id);
  const correct = (at: number, entry: Entry) => {
    const corrected = entries.with(at, entry);
    const fault = recordWork(corrected).at(0);
    setRefused(fault && { of: adoption, entries: corrected, fault });
  };
  const leftHa = outstandingHa(adoption, job);
  return (
    entries.length > 0 && (
      <div className="job-record">
        {entries.map((entry, at) => (
          <WorkFigures
            key={at}
            entry={entry}
            usualHa={at === 0 ? voice.fixed(job.areaHa, 1) : t.theRest}
            onChange={(changed) => correct(at, changed)}
          />
        ))}
        {draft && (
          <p className="field-error" role="alert">
            {faultText(voice, draft.fault)}
          </p>
        )}
        {leftHa > 0 && <p className="help">{t.remainder(voice.fixed(leftHa, 1))}</p>}
      </div>
    )
  );
}
