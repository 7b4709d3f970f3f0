import { capitalised } from '../../../messages/language';
import { programmeTexts } from '../../../messages/programme';
import { operationText } from '../../../messages/terms';
import { chartTexts } from '../../shared/charts/text';
import { Checkbox, Select } from '../../shared/parts/inputs';
import { CloseButton } from '../../shared/parts/layout';
import { fixAdoptedJob, tick } from '../../state/adoption';
import { useText, useVoice } from '../../state/language';
import { fixJob } from '../../state/programme';
import { useProject } from '../../state/project-store';
import { select } from '../../state/view';
import { JobRecord } from './JobRecord';
import { programmeScreenTexts } from './text';
import { fixedYearOf, isAdopted, moveJob, stateOf, usePickedJob, windowOf, type ProgrammeView } from './view';

/** For the job picked on the board, in the table or on the map. */
export function JobEditor({ view }: { readonly view: ProgrammeView }) {
  const voice = useVoice();
  const t = useText(programmeScreenTexts);
  const choices = useProject((project) => project.programme);
  const job = usePickedJob(view);
  if (!job) return null;
  const { startYear } = view;
  const state = stateOf(view, job);
  const times = windowOf(view, job);
  const fixedYear = fixedYearOf(choices, job, startYear);
  const name = capitalised(programmeTexts(voice).job(operationText(voice, job.operation), job.stand));
  const facts = [
    `${voice.fixed(job.areaHa, 1)}\u00a0ha`,
    ...(job.volumeM3 > 0 ? [`${voice.fixed(job.volumeM3)}\u00a0m³`] : []),
    ...(job.absorbedM3 > 0 ? [t.absorbed(voice.fixed(job.absorbedM3))] : []),
  ];
  return (
    <section className="job-editor" aria-label={name}>
      <p>
        <strong>{name}</strong> <span className="help">{facts.join(' · ')}</span>
      </p>
      {isAdopted(job) && state !== 'void' && (
        <Checkbox label={t.done} checked={state === 'done'} onChange={(done) => tick(job, done)} />
      )}
      {times.length > 1 ? (
        <>
          <Select
            label={chartTexts(voice).year}
            layout="row"
            value={times.find((time) => startYear + time === fixedYear) ?? job.time}
            options={times.map((value) => ({ value, label: String(startYear + value) }))}
            onChange={(time) => moveJob(job, time)}
          />
          <Checkbox
            label={t.fixed}
            checked={fixedYear !== undefined}
            onChange={(fix) =>
              isAdopted(job) ? fixAdoptedJob(job.id, fix) : fixJob(job, fix ? startYear + job.time : null)
            }
          />
        </>
      ) : (
        state !== 'done' && (
          <p className="help">{state === 'void' ? t.void : job.followsCut ? t.followsCut : t.onlyYear}</p>
        )
      )}
      <CloseButton onClick={() => select(null)} />
      {view.adoption && isAdopted(job) && <JobRecord key={job.id} adoption={view.adoption} job={job} />}
    </section>
  );
}
