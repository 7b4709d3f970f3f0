import { memo } from 'react';
import { isOn, WHOLE_FOREST, type RuledLand } from '../../../forest/lands';
import { programmeTexts, yearlyTimberText } from '../../../messages/programme';
import { spanText } from '../../../messages/years';
import type { WorkProgramme } from '../../../optimise/programme/programme';
import { sumOf } from '../../../plan/outlook';
import { programmeYears } from '../../../plan/programme/jobs';
import { totalsOfJobs } from '../../../plan/programme/totals';
import { PinButton } from '../../shared/controls/PinButton';
import { Busy, Card } from '../../shared/parts/layout';
import { useText, useVoice } from '../../state/language';
import { PROGRAMME_REST_MS, useProgramme, type MadeProgramme } from '../../state/programme';
import { useProject } from '../../state/project-store';
import { useResults } from '../../state/results';
import { hrefOf, select } from '../../state/view';
import type { PlanInView } from './block-view';
import { Regeneration } from './Regeneration';
import { planTexts } from './text';

const MOST_NAMED = 5;

function reveal(id: string): void {
  select(id);
  requestAnimationFrame(() => document.querySelector('.by-stand')?.scrollIntoView({ block: 'start' }));
}

interface WorkProps {
  readonly made: MadeProgramme;
  readonly programme: WorkProgramme;
  readonly land: RuledLand;
  /** That land's, which the programme does not tell. */
  readonly landConesKg: number;
}

const Work = memo(function Work({ made: { shown, startYear }, programme, land, landConesKg }: WorkProps) {
  const voice = useVoice();
  const t = useText(planTexts);
  const { source, settings } = shown.inputs;
  const jobs = programme.jobs.filter(({ standIndex }) => isOn(land, source.stands[standIndex]));
  const cuts = jobs.filter(({ kind }) => kind === 'final cut');
  const thinnedM3 = totalsOfJobs(jobs.filter(({ kind }) => kind === 'thinning')).volumeM3;
  const conesKg = land === WHOLE_FOREST ? programme.conesKg.programme : landConesKg;
  const yearlyIncome = (totalsOfJobs(jobs).net + settings.conePrice * conesKg) / programme.yearCount;
  return (
    <>
      <p>
        {cuts.length === 0
          ? t.fellNothing
          : (settings.shelterwood ? t.fellFirst : t.fell)(
              voice.fixed(
                sumOf(cuts, ({ areaHa }) => areaHa),
                1,
              ),
              voice.fixed(totalsOfJobs(cuts).volumeM3),
              new Set(cuts.map(({ stand }) => stand)).size,
            )}{' '}
        {cuts.slice(0, MOST_NAMED).map(({ stand, time }) => (
          <button key={`${stand} ${time}`} type="button" className="stand-chip" onClick={() => reveal(stand)}>
            {stand} <span className="unit">{startYear + time}</span>
          </button>
        ))}
        {cuts.length > MOST_NAMED && t.andMore(cuts.length - MOST_NAMED)}
      </p>
      <p>
        {[
          ...(thinnedM3 > 0 ? [t.thin(voice.fixed(thinnedM3))] : []),
          ...(conesKg > 0 ? [t.gather(voice.fixed(conesKg / programme.yearCount))] : []),
          t.earn(voice.money(yearlyIncome)),
        ].join(' ')}
      </p>
      <p>
        {yearlyTimberText(voice, { ...programme, jobs }, startYear)} <a href={hrefOf('programme')}>{t.yearByYear}</a>
        {programme.voided.length + programme.clashes.length > 0 && (
          <span className="field-error"> {t.choicesUnmet}</span>
        )}
      </p>
    </>
  );
});

export function FirstPeriod({ plan, settings, land }: PlanInView) {
  const t = useText(planTexts);
  const { failed } = useText(programmeTexts);
  const startYear = useProject((project) => project.startYear);
  const { made, programme, current } = useProgramme(PROGRAMME_REST_MS);
  const awaited = useResults(({ noPlan, paused }) => noPlan === null && !paused);
  const yearCount = programmeYears(settings);
  const landConesKg =
    land === WHOLE_FOREST ? 0 : sumOf(plan.outlook.years.slice(0, yearCount), ({ conesKg }) => conesKg);
  return (
    <Card title={t.firstPeriod(spanText(startYear, yearCount))} actions={<PinButton />} className="first-period">
      <div aria-busy={!current}>
        {made && programme && <Work made={made} programme={programme} land={land} landConesKg={landConesKg} />}
        {!programme && (made ? <p>{failed}</p> : awaited && <Busy />)}
      </div>
      {made && land === WHOLE_FOREST && <Regeneration shown={made.shown} />}
    </Card>
  );
}
