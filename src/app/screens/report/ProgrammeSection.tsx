import { adoptedOnText } from '../../../messages/adoption';
import { columnTexts } from '../../../messages/columns';
import { differencesText, programmeTexts, programmeTotalsText, yearlyTimberText } from '../../../messages/programme';
import { spanText } from '../../../messages/years';
import { sumOf } from '../../../plan/outlook';
import { yearsOfWork, type YearOfWork } from '../../../plan/programme/totals';
import { KINDS } from '../../shared/jobs/kinds';
import { jobTexts } from '../../shared/jobs/text';
import { DataTable } from '../../shared/parts/DataTable';
import { jobColumns, totalsRow } from '../../shared/jobs/job-columns';
import { Setbacks } from '../../shared/jobs/Setbacks';
import type { Programmed } from '../../shared/jobs/WithProgramme';
import { useText, useVoice } from '../../state/language';
import { Section } from './Section';
import { reportTexts } from './text';

/** The cutting plan: the years' totals, and then the jobs of each kind. */
export function ProgrammeSection(programmed: Programmed) {
  const voice = useVoice();
  const t = useText(reportTexts);
  const words = useText(jobTexts);
  const labels = useText(columnTexts).columns;
  const { inputs, startYear, programme, adoption } = programmed;
  const { year, stand, block, species, operation, area, volume, net } = jobColumns(
    voice,
    inputs.source.stands,
    startYear,
  );
  // Work that follows a late cut can fall past the programme's years, and the totals must hold it too.
  const years = yearsOfWork(programme.jobs, Math.max(programme.yearCount, (programme.jobs.at(-1)?.time ?? 0) + 1));
  const amounts = [
    { label: labels.final_cut_m3, decimals: 0, value: (one: YearOfWork) => one.finalCutM3 },
    { label: labels.thinning_m3, decimals: 0, value: (one: YearOfWork) => one.volumeM3 - one.finalCutM3 },
    { label: labels.volume_m3, decimals: 0, value: (one: YearOfWork) => one.volumeM3 },
    { label: labels.area_ha, decimals: 1, value: (one: YearOfWork) => one.areaHa },
    { label: labels.cost, decimals: 0, value: (one: YearOfWork) => one.cost },
    { label: labels.timber_income, decimals: 0, value: (one: YearOfWork) => one.income },
  ];
  return (
    <Section title={words.title(spanText(startYear, programme.yearCount))} long>
      <p>{`${yearlyTimberText(voice, programme, startYear)} ${programmeTotalsText(voice, programme, inputs.settings)}`}</p>
      <p className="help">{`${programmeTexts(voice).relation} ${differencesText(voice, programme)}`}</p>
      {adoption && <p>{`${adoptedOnText(voice, adoption.date)}.`}</p>}
      <Setbacks {...programmed} />
      <div className="unbroken programme-years">
        <DataTable
          rows={years}
          columns={[
            { label: labels.year, cell: (_, time) => startYear + time },
            ...amounts.map(({ label, decimals, value }) => ({
              label,
              numeric: true,
              cell: (one: YearOfWork) => voice.fixed(value(one), decimals),
            })),
          ]}
          totals={[t.total, ...amounts.map(({ decimals, value }) => voice.fixed(sumOf(years, value), decimals))]}
        />
      </div>
      {KINDS.map((kind) => {
        const jobs = programme.jobs.filter((job) => job.kind === kind);
        const columns = [
          year,
          stand,
          ...block,
          ...species,
          operation,
          area,
          ...(kind === 'tending' ? [] : [volume]),
          net,
        ];
        return (
          jobs.length > 0 && (
            <div key={kind}>
              <h4>{t.kinds[kind]}</h4>
              <DataTable rows={jobs} columns={columns} totals={totalsRow(voice, columns, jobs)} />
            </div>
          )
        );
      })}
    </Section>
  );
}
