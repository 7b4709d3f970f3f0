import { outstandingHa } from '../../../adoption/replay';
import { compareNames } from '../../../forest/compare-names';
import { blocksOf } from '../../../forest/forest';
import { maritimeSettingsOf } from '../../../forest/growth-settings';
import { MARITIME_MODEL, modelOf, STONE_PINE_MODEL, type SpeciesModel } from '../../../growth/models';
import { adoptedOnText } from '../../../messages/adoption';
import { aimText, assumptionTexts } from '../../../messages/assumptions';
import { columnTexts } from '../../../messages/columns';
import { maritimeTexts } from '../../../messages/maritime';
import { scenarioText, terms } from '../../../messages/terms';
import type { Job } from '../../../plan/programme/jobs';
import { BlockPicker } from '../../shared/controls/BlockPicker';
import { jobColumns, totalsRow, type JobColumn } from '../../shared/jobs/job-columns';
import { WithProgramme, type Programmed } from '../../shared/jobs/WithProgramme';
import { DataTable } from '../../shared/parts/DataTable';
import { partTexts } from '../../shared/parts/text';
import { useText, useVoice } from '../../state/language';
import { useProject } from '../../state/project-store';
import { hrefOf } from '../../state/view';
import { programmeScreenTexts } from './text';
import { isAdopted, stateOf, useProgrammeView } from './view';
import { YearMap } from './YearMap';
import { YearPicker } from './YearWork';

/** One year's work, to take into the forest. */
function Sheet(programmed: Programmed) {
  const { inputs, adoption, current } = programmed;
  const voice = useVoice();
  const t = useText(programmeScreenTexts);
  const { name, synthetic, shapes } = useProject();
  const { request } = inputs;
  const view = useProgrammeView(programmed);
  const { stands, startYear, time, block } = view;
  const all = jobColumns(voice, stands, startYear);
  const tick: JobColumn = {
    label: t.done,
    width: 0,
    sortBy: () => 0,
    cell: (job) => <span className="tick-box" data-progress={stateOf(view, job)} />,
  };
  const ids: JobColumn[] = adoption
    ? [{ label: columnTexts(voice).columns.job, width: 0, sortBy: () => 0, cell: (job) => isAdopted(job) && job.id }]
    : [];
  const columns = [
    all.stand,
    ...(block === null ? all.block : []),
    ...all.species,
    all.operation,
    all.area,
    all.volume,
    ...ids,
    tick,
  ];
  const asLeft = (job: Job): Job[] => {
    const state = stateOf(view, job);
    const share = adoption && isAdopted(job) && state === 'begun' ? outstandingHa(adoption, job) / job.areaHa : 1;
    return state === 'void' ? [] : [{ ...job, areaHa: share * job.areaHa, volumeM3: share * job.volumeM3 }];
  };
  const jobs = view.jobsOfYear
    .flatMap(asLeft)
    .sort((a, b) => compareNames(stands[a.standIndex].block, stands[b.standIndex].block));
  const { source } = inputs;
  const thinnedBy = (model: SpeciesModel) =>
    jobs.flatMap((job) =>
      job.kind === 'thinning' && modelOf(source, stands[job.standIndex]) === model ? job.silvicultures : [],
    );
  const targets = source.growth.schedules.flatMap(({ silviculture, thinning }) =>
    thinnedBy(STONE_PINE_MODEL).includes(silviculture) ? t.thinTo(silviculture, thinning.targetTreesHa) : [],
  );
  if (thinnedBy(MARITIME_MODEL).length > 0)
    targets.push(maritimeTexts(voice).thinBy(voice.percent(maritimeSettingsOf(source.growth).thinnedShare, 0)));
  return (
    <div className="report-screen stack">
      <div className="actions">
        <button type="button" className="primary" disabled={!current} onClick={() => print()}>
          {t.print}
        </button>
        <YearPicker view={view} />
        <BlockPicker blocks={blocksOf(stands).map((one) => ({ name: one }))} block={block} />
        <a href={hrefOf('programme')}>{t.back}</a>
      </div>
      <article className="report field-sheet">
        <header>
          <p className="kicker">
            {[t.sheetKicker, name, ...(block === null ? [] : [terms(voice).block(block)])].join(' · ')}
          </p>
          <h2>{t.workIn(startYear + time)}</h2>
        </header>
        {jobs.length === 0 ? (
          <p>{t.nothingIn(startYear + time)}</p>
        ) : (
          <DataTable rows={jobs} columns={columns} totals={totalsRow(voice, columns, jobs)} />
        )}
        {targets.length > 0 && <p>{targets.join(' ')}</p>}
        <p className="help">
          {t.sheetNote} {synthetic && assumptionTexts(voice).syntheticCaveat}
        </p>
        {shapes.size > 0 && jobs.length > 0 && (
          <div className="unbroken">
            <YearMap view={view} still />
          </div>
        )}
        <p className="help">{`${scenarioText(voice, request.scenario)}. ${aimText(voice, request.aim)}. ${adoption ? adoptedOnText(voice, adoption.date) : t.notAdopted}. ${partTexts(voice).today}.`}</p>
      </article>
    </div>
  );
}

export default function SheetScreen() {
  return <WithProgramme>{(programmed) => <Sheet {...programmed} />}</WithProgramme>;
}
