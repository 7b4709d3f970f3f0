import { useMemo } from 'react';
import { chartTexts } from '../../shared/charts/text';
import { Select } from '../../shared/parts/inputs';
import { Card } from '../../shared/parts/layout';
import { LongTable } from '../../shared/parts/LongTable';
import { useText, useVoice } from '../../state/language';
import { useProject } from '../../state/project-store';
import { goTo, lookAtYear } from '../../state/view';
import { jobColumns } from '../../shared/jobs/job-columns';
import { programmeScreenTexts } from './text';
import { pickJob, type ProgrammeView } from './view';
import { YearMap } from './YearMap';

const ROWS_IN_VIEW = 12;

export function YearPicker({ view: { programme, startYear, time } }: { readonly view: ProgrammeView }) {
  const options = Array.from({ length: programme.yearCount }, (_, value) => ({
    value,
    label: String(startYear + value),
  }));
  return <Select label={useText(chartTexts).year} layout="bare" value={time} options={options} onChange={lookAtYear} />;
}

export function YearWork({ view }: { readonly view: ProgrammeView }) {
  const voice = useVoice();
  const t = useText(programmeScreenTexts);
  const hasShapes = useProject((project) => project.shapes.size > 0);
  const { stands, startYear, time, jobsOfYear } = view;
  const columns = useMemo(() => {
    const { stand, block, operation, area, volume, net } = jobColumns(voice, stands, startYear);
    return [stand, ...block, operation, area, volume, net];
  }, [voice, stands, startYear]);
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
