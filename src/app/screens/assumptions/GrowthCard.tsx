import { useState } from 'react';
import { isFault } from '../../../forest/faults';
import { DEFAULT_CONE_POINTS } from '../../../growth/cone-factor';
import { growthTexts } from '../../../messages/growth';
import { landUnder } from '../../../project/register';
import { DEFAULT_SCHEDULES } from '../../../growth/schedules';
import { siteIndexOf } from '../../../growth/site-index';
import type { Growth } from '../../../growth/source';
import { assumptionTexts } from '../../../messages/assumptions';
import { controlTexts } from '../../shared/controls/text';
import { TextInput } from '../../shared/parts/inputs';
import { Banner, Card } from '../../shared/parts/layout';
import { useText } from '../../state/language';
import { edit, useProject } from '../../state/project-store';
import { openDialog } from '../../state/view';
import { ConePoints } from './ConePoints';
import { GrowthFields } from './GrowthFields';
import { ScheduleEditor } from './ScheduleEditor';
import { SiteClassInput } from '../../shared/controls/SiteClassInput';
import { assumptionScreenTexts } from './text';

const MOST_CLASSES_SHOWN = 24;

function changeGrowth(changes: Partial<Growth>): void {
  edit({ growth: { ...useProject.getState().growth, ...changes } });
}

function SiteClasses() {
  const t = useText(assumptionScreenTexts);
  const { siteClassesHelp } = useText(controlTexts);
  const classes = useProject((project) => project.growth.siteClasses);
  const stands = useProject((project) => project.stands);
  const [added, setAdded] = useState<string[]>([]);
  const wanting = stands.filter((stand) => isFault(siteIndexOf(stand, classes))).map(({ site }) => site);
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
  const { schedules, conePoints } = growth;
  const defaults = { schedules: DEFAULT_SCHEDULES, conePoints: DEFAULT_CONE_POINTS };
  const changed = JSON.stringify({ schedules, conePoints }) !== JSON.stringify(defaults);
  const actions = (
    <>
      {ownYields && (
        <button type="button" onClick={() => edit({ yields: null, ...landUnder(null, useProject.getState()) })}>
          {t.useBuiltIn}
        </button>
      )}
      {!ownYields && changed && (
        <button type="button" onClick={() => changeGrowth(defaults)}>
          {t.restore}
        </button>
      )}
      <button type="button" onClick={() => openDialog({ name: 'import' })}>
        {t.loadYields}
      </button>
    </>
  );
  if (ownYields) return <Card title={t.growth} note={t.ownYields} actions={actions} />;
  return (
    <Card title={t.growth} note={`${sources} ${fieldCheck}`} actions={actions}>
      <GrowthFields growth={growth} onChange={changeGrowth} />
      <Banner tone="warning">
        <p>{caveats.coneFactorCaveat}</p>
      </Banner>
      <ConePoints points={conePoints} onChange={(points) => changeGrowth({ conePoints: points })} />
      <div className="two-up schedules">
        {schedules.map((schedule, index) => (
          <ScheduleEditor
            key={schedule.silviculture}
            schedule={schedule}
            onChange={(one) => changeGrowth({ schedules: schedules.with(index, one) })}
          />
        ))}
      </div>
      <SiteClasses />
    </Card>
  );
}
