import { useState } from 'react';
import { useShallow } from 'zustand/shallow';
import { isFault } from '../../../forest/faults';
import { DEFAULT_CONE_POINTS } from '../../../growth/cone-factor';
import { MARITIME_MODEL, modelOf, modelsInUse, STONE_PINE_MODEL } from '../../../growth/models';
import { DEFAULT_SCHEDULES } from '../../../growth/schedules';
import { siteIndexOf } from '../../../growth/site-index';
import { assumptionTexts } from '../../../messages/assumptions';
import { growthTexts } from '../../../messages/growth';
import { landUnder } from '../../../project/register';
import { SiteClassInput } from '../../shared/controls/SiteClassInput';
import { controlTexts } from '../../shared/controls/text';
import { TextInput } from '../../shared/parts/inputs';
import { Banner, Card } from '../../shared/parts/layout';
import { useText } from '../../state/language';
import { changeGrowth, edit, useProject } from '../../state/project-store';
import { openDialog } from '../../state/view';
import { ConePoints, PriceBySize } from './Factors';
import { GrowthFields } from './GrowthFields';
import { MaritimeCard } from './MaritimeCard';
import { ScheduleEditor } from './ScheduleEditor';
import { assumptionScreenTexts } from './text';

const MOST_CLASSES_SHOWN = 24;

function dropYields(): void {
  const project = useProject.getState();
  const sources = { yields: null, growth: { ...project.growth, growsRest: false } };
  edit({ ...sources, ...landUnder(sources, project) });
}

function SiteClasses() {
  const t = useText(assumptionScreenTexts);
  const { siteClassesHelp } = useText(controlTexts);
  const classes = useProject((project) => project.growth.siteClasses);
  const stands = useProject((project) => project.stands);
  const [added, setAdded] = useState<string[]>([]);
  const wanting = stands
    .filter((stand) => modelOf(useProject.getState(), stand) && isFault(siteIndexOf(stand, classes)))
    .map(({ site }) => site);
  const names = [...new Set([...classes.map(({ name }) => name), ...added, ...wanting])]
    .slice(0, MOST_CLASSES_SHOWN)
    .sort();
  return (
    <fieldset>
      <legend>
        <h3>{t.siteClasses}</h3>
      </legend>
      <p className="help">{siteClassesHelp}</p>
      <div className="form-grid">
        {names.map((name) => (
          <SiteClassInput
            key={name}
            name={name}
            classes={classes}
            onChange={(siteClasses) => changeGrowth({ siteClasses })}
          />
        ))}
        <TextInput
          label={t.newClass}
          value=""
          check={(name) => (names.includes(name) ? t.classTaken : undefined)}
          onChange={(name) => setAdded([...added, name])}
        />
      </div>
    </fieldset>
  );
}

export function GrowthCard() {
  const t = useText(assumptionScreenTexts);
  const caveats = useText(assumptionTexts);
  const ownYields = useProject((project) => project.yields !== null);
  const { sources, fieldCheck } = useText(growthTexts);
  const growth = useProject((project) => project.growth);
  const models = useProject(useShallow(modelsInUse));
  const hasStonePine = models.includes(STONE_PINE_MODEL);
  const { schedules, conePoints } = growth;
  const defaults = { schedules: DEFAULT_SCHEDULES, conePoints: DEFAULT_CONE_POINTS };
  const changed = JSON.stringify({ schedules, conePoints }) !== JSON.stringify(defaults);
  const actions = (
    <>
      {ownYields && (
        <button type="button" onClick={dropYields}>
          {growth.growsRest ? t.dropYields : t.useBuiltIn}
        </button>
      )}
      {hasStonePine && changed && (
        <button type="button" onClick={() => changeGrowth(defaults)}>
          {t.restore}
        </button>
      )}
      <button type="button" onClick={() => openDialog({ name: 'import' })}>
        {t.loadYields}
      </button>
    </>
  );
  if (models.length === 0) return <Card title={t.growth} note={t.ownYields} actions={actions} />;
  const note = [ownYields && t.besideYields, hasStonePine && `${sources} ${fieldCheck}`].filter(Boolean).join(' ');
  return (
    <>
      <Card title={t.growth} note={note} actions={actions}>
        {hasStonePine && (
          <>
            <GrowthFields growth={growth} onChange={changeGrowth} />
            <Banner tone="warning">
              <p>{caveats.coneFactorCaveat}</p>
            </Banner>
            <ConePoints />
            <div className="two-up schedules">
              {schedules.map((schedule, index) => (
                <ScheduleEditor
                  key={schedule.silviculture}
                  schedule={schedule}
                  onChange={(one) => changeGrowth({ schedules: schedules.with(index, one) })}
                />
              ))}
            </div>
          </>
        )}
        <PriceBySize />
        <SiteClasses />
      </Card>
      {models.includes(MARITIME_MODEL) && <MaritimeCard />}
    </>
  );
}
