import { totalAreaHa } from '../../../forest/forest';
import { horizonYears } from '../../../forest/horizon';
import { countWhole } from '../../../forest/parts';
import { aimText, assumptionsOf, assumptionTexts, caveatsOf } from '../../../messages/assumptions';
import { columnTexts } from '../../../messages/columns';
import { outcomeTexts, proofText, warningText } from '../../../messages/outcomes';
import { priceTexts } from '../../../messages/prices';
import { settingTexts } from '../../../messages/settings';
import { undervaluesCones } from '../../../messages/swings';
import { scenarioText } from '../../../messages/terms';
import { isSolved, type PlanResult } from '../../../optimise/outcome';
import { risesLate } from '../../../plan/warnings';
import type { Inputs } from '../../../project/project';
import type { Colouring } from '../../shared/map/colouring';
import { MapView } from '../../shared/map/MapView';
import { usePainting, type MappedPlan } from '../../shared/map/PlanMap';
import { DataTable } from '../../shared/parts/DataTable';
import { Banner, Busy } from '../../shared/parts/layout';
import { NoPlanPanel } from '../../shared/parts/NoPlanPanel';
import { partTexts } from '../../shared/parts/text';
import { TotalsTable } from '../../shared/parts/TotalsTable';
import { LargestOpening } from '../../shared/map/LargestOpening';
import { WithProgramme, type Programmed } from '../../shared/jobs/WithProgramme';
import { standTexts } from '../../shared/stands/text';
import { useAdoptedOutcome } from '../../state/adopted-plan';
import { useText, useVoice } from '../../state/language';
import { useProject } from '../../state/project-store';
import { finalPlan, useResults } from '../../state/results';
import { hrefOf } from '../../state/view';
import { LandSections } from './LandSections';
import { OutlookSections } from './OutlookSections';
import { ProgrammeSection } from './ProgrammeSection';
import { ProgressSections } from './ProgressSections';
import { Section } from './Section';
import { reportTexts } from './text';

function MapSection({
  title,
  colouring,
  mapped,
}: {
  readonly title: string;
  readonly colouring: Colouring;
  readonly mapped: MappedPlan;
}) {
  const shapes = useProject((project) => project.shapes);
  const painting = usePainting(mapped, colouring, 0);
  return (
    shapes.size > 0 && (
      <Section title={title}>
        <MapView shapes={shapes} painting={painting} still />
      </Section>
    )
  );
}

function Assumptions({ inputs: { source, settings } }: { readonly inputs: Inputs }) {
  const voice = useVoice();
  const t = useText(reportTexts);
  const labels = useText(columnTexts).columns;
  const origins = useProject();
  return (
    <Section title={t.assumptions} long>
      <div className="assumptions">
        <DataTable
          rows={assumptionsOf(voice, source, settings, origins)}
          columns={[
            { label: labels.item, cell: ({ label }) => label },
            {
              label: labels.value,
              cell: ({ value, unit }) => (typeof value === 'number' ? `${voice.number(value)} ${unit}` : value),
            },
            { label: labels.provenance, cell: ({ provenance }) => settingTexts(voice).provenance[provenance] },
          ]}
        />
      </div>
      {[...caveatsOf(voice, source, settings, false), t.source].map((caveat) => (
        <p key={caveat} className="help">
          {caveat}
        </p>
      ))}
    </Section>
  );
}

function Report({ solved, ...programmed }: Programmed & { readonly solved: PlanResult }) {
  const { inputs, startYear, adoption } = programmed;
  const voice = useVoice();
  const t = useText(reportTexts);
  const { name, synthetic } = useProject();
  const { source, settings, request } = inputs;
  const { stands } = source;
  const mapped = { plan: solved.plan, stands, settings };
  const forest = standTexts(voice).summary(countWhole(stands), voice.number(totalAreaHa(stands), 1));
  const scenario = scenarioText(voice, request.scenario);
  return (
    <article className="report">
      <header>
        <p className="kicker">{t.kicker}</p>
        <h2>{t.title(name)}</h2>
        <p>{t.scope(forest, `${startYear}–${startYear + horizonYears(settings) - 1}`, partTexts(voice).today)}</p>
        <p className="help">{t.claim}</p>
        {synthetic && (
          <Banner tone="warning">
            <p>{assumptionTexts(voice).syntheticCaveat}</p>
          </Banner>
        )}
      </header>
      <Section title={t.summary}>
        <p>{`${scenario}. ${aimText(voice, request.aim)}. ${solved.status === 'classic' ? t.classic : t.solver(proofText(voice, solved))}`}</p>
        {solved.plan.warnings.map((warning, at) => (
          <Banner key={at} tone="warning">
            <p>{warningText(voice, warning)}</p>
          </Banner>
        ))}
        {undervaluesCones(settings, solved.plan.outlook) && (
          <Banner tone="warning">
            <p>{priceTexts(voice).cheapCones}</p>
          </Banner>
        )}
        <TotalsTable label={t.summary} columns={[{ heading: scenario, outlook: solved.plan.outlook, settings }]} />
        {risesLate(solved.plan.outlook) && <p>{`${t.timberRises} ${outcomeTexts(voice).lateRise}`}</p>}
        <LargestOpening {...mapped} />
      </Section>
      <MapSection title={t.bySilviculture} colouring="silviculture" mapped={mapped} />
      {solved.plan.outlook.species.length > 1 && (
        <MapSection title={t.mapOfSpecies} colouring="species" mapped={mapped} />
      )}
      <OutlookSections {...mapped} />
      <MapSection title={t.byFirstCut} colouring="firstCut" mapped={mapped} />
      <ProgrammeSection {...programmed} />
      {adoption && <ProgressSections adoption={adoption} />}
      <LandSections source={source} />
      <Assumptions inputs={inputs} />
    </article>
  );
}

function Printable(programmed: Programmed) {
  const t = useText(reportTexts);
  const onScreen = useResults(finalPlan)?.solved;
  const adopted = useAdoptedOutcome(programmed.adoption?.plan);
  const outcome = programmed.adoption ? adopted : onScreen;
  const solved = outcome && isSolved(outcome) && programmed.current ? outcome : undefined;
  return (
    <>
      <div className="actions">
        <button type="button" className="primary" disabled={!solved} onClick={() => print()}>
          {t.print}
        </button>
        <a href={hrefOf('plan')}>{t.back}</a>
      </div>
      {solved ? (
        <Report solved={solved} {...programmed} />
      ) : outcome && !isSolved(outcome) ? (
        <NoPlanPanel noPlan={outcome} settings={programmed.inputs.settings} />
      ) : (
        <Busy />
      )}
    </>
  );
}

export default function ReportScreen() {
  return (
    <div className="report-screen stack">
      <WithProgramme>{(programmed) => <Printable {...programmed} />}</WithProgramme>
    </div>
  );
}
