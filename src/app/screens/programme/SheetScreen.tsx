import { compareNames } from '../../../forest/compare-names';
import { aimText, assumptionTexts } from '../../../messages/assumptions';
import { scenarioText, terms } from '../../../messages/terms';
import { DataTable } from '../../shared/parts/DataTable';
import { BlockPicker } from '../../shared/controls/BlockPicker';
import { partTexts } from '../../shared/parts/text';
import { useText, useVoice } from '../../state/language';
import { useProject } from '../../state/project-store';
import { hrefOf } from '../../state/view';
import { jobColumns, totalsRow, type JobColumn } from '../../shared/jobs/job-columns';
import { programmeScreenTexts } from './text';
import { useProgrammeView } from './view';
import { WithProgramme, type Programmed } from '../../shared/jobs/WithProgramme';
import { YearMap } from './YearMap';
import { YearPicker } from './YearWork';

/** One year's work, to take into the forest. */
function Sheet({ made, programme, current }: Programmed) {
  const voice = useVoice();
  const t = useText(programmeScreenTexts);
  const { name, synthetic, shapes, request } = useProject();
  const view = useProgrammeView(made, programme);
  const { stands, startYear, time, block } = view;
  const all = jobColumns(voice, stands, startYear);
  const tick: JobColumn = { label: t.done, width: 0, sortBy: () => 0, cell: () => <span className="tick-box" /> };
  const columns = [all.stand, ...(block === null ? all.block : []), all.operation, all.area, all.volume, tick];
  const jobs = view.jobsOfYear.toSorted((a, b) => compareNames(stands[a.standIndex].block, stands[b.standIndex].block));
  const { yields, growth } = made.shown.inputs.source;
  const thinned = jobs.flatMap(({ kind, silvicultures }) => (kind === 'thinning' && !yields ? silvicultures : []));
  const targets = growth.schedules.flatMap(({ silviculture, thinning }) =>
    thinned.includes(silviculture) ? t.thinTo(silviculture, thinning.targetTreesHa) : [],
  );
  return (
    <div className="report-screen stack">
      <div className="actions">
        <button type="button" className="primary" disabled={!current} onClick={() => print()}>
          {t.print}
        </button>
        <YearPicker view={view} />
        <BlockPicker blocks={made.shown.solved.plan.outlook.blocks} block={block} />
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
        <p className="help">{`${scenarioText(voice, request.scenario)}. ${aimText(voice, request.aim)}. ${partTexts(voice).today}.`}</p>
      </article>
    </div>
  );
}

export default function SheetScreen() {
  return <WithProgramme>{(programmed) => <Sheet {...programmed} />}</WithProgramme>;
}
