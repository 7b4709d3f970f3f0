import { useMemo } from 'react';
import type { AdoptedJob } from '../../../adoption/adoption';
import type { JobState } from '../../../adoption/progress';
import { CAP_UNITS, programmeTexts } from '../../../messages/programme';
import { operationText } from '../../../messages/terms';
import { chartTexts } from '../../shared/charts/text';
import { Select } from '../../shared/parts/inputs';
import { Card } from '../../shared/parts/layout';
import { LongTable } from '../../shared/parts/LongTable';
import { tick } from '../../state/adoption';
import { useText, useVoice } from '../../state/language';
import { useProject } from '../../state/project-store';
import { goTo, lookAtYear } from '../../state/view';
import { jobColumns, type JobColumn } from '../../shared/jobs/job-columns';
import { programmeScreenTexts } from './text';
import { isAdopted, pickJob, stateOf, type ProgrammeView } from './view';
import { YearMap } from './YearMap';

const ROWS_IN_VIEW = 12;

export function YearPicker({ view: { programme, startYear, time } }: { readonly view: ProgrammeView }) {
  const options = Array.from({ length: programme.yearCount }, (_, value) => ({
    value,
    label: String(startYear + value),
  }));
  return <Select label={useText(chartTexts).year} layout="bare" value={time} options={options} onChange={lookAtYear} />;
}

function Tick({ job, state }: { readonly job: AdoptedJob; readonly state: JobState | undefined }) {
  const voice = useVoice();
  const t = useText(programmeScreenTexts);
  const name = programmeTexts(voice).job(operationText(voice, job.operation), job.stand);
  return (
    <label className="tick-off" title={state && state !== 'open' ? t.states[state] : undefined}>
      <input
        type="checkbox"
        ref={(box) => {
          if (box) box.indeterminate = state === 'begun';
        }}
        aria-label={`${t.done}: ${name}`}
        checked={state === 'done'}
        disabled={state === 'void'}
        onChange={({ target }) => tick(job, target.checked)}
      />
    </label>
  );
}

export function YearWork({ view }: { readonly view: ProgrammeView }) {
  const voice = useVoice();
  const t = useText(programmeScreenTexts);
  const hasShapes = useProject((project) => project.shapes.size > 0);
  const { stands, startYear, time, jobsOfYear } = view;
  const columns = useMemo(() => {
    const { stand, block, species, operation, area, volume, net } = jobColumns(voice, stands, startYear);
    const done: JobColumn = {
      label: t.done,
      width: 11,
      sortBy: (job) => stateOf(view, job) ?? '',
      cell: (job) => isAdopted(job) && <Tick job={job} state={stateOf(view, job)} />,
    };
    // With the tick beside them, a phone has room only for the units.
    const amounts = view.adoption
      ? [
          { ...area, label: CAP_UNITS.areaHa },
          { ...volume, label: CAP_UNITS.volumeM3 },
        ]
      : [area, volume];
    return [
      ...(view.adoption ? [done] : []),
      stand,
      ...(species.length > 0 ? species : block),
      operation,
      ...amounts,
      net,
    ];
  }, [voice, t, view, stands, startYear]);
  const year = startYear + time;
  const actions = (
    <>
      <YearPicker view={view} />
      <button type="button" className="primary" onClick={() => goTo('sheet')}>
        {t.openSheet}
      </button>
    </>
  );
  return (
    <div className={hasShapes ? 'year-work two-up' : 'year-work'}>
      <Card title={t.workIn(year)} actions={actions}>
        {jobsOfYear.length === 0 ? (
          <p>{t.nothingIn(year)}</p>
        ) : (
          <LongTable
            label={t.workIn(year)}
            rows={jobsOfYear}
            columns={columns}
            standOf={({ stand }) => stand}
            onPick={(job) => pickJob(job)}
            rowsInView={ROWS_IN_VIEW}
          />
        )}
      </Card>
      {hasShapes && (
        <Card title={t.mapOf(year)}>
          <YearMap view={view} />
        </Card>
      )}
    </div>
  );
}
