import { lazy, Suspense, useEffect, type ComponentType } from 'react';
import { I18nProvider } from 'react-aria-components';
import { Banner, Busy, CloseButton } from '../shared/parts/layout';
import { PlanScreen } from '../screens/plan/PlanScreen';
import { useSaving } from '../state/autosave';
import { useText, useVoice } from '../state/language';
import { dismiss, useNotices } from '../state/notices';
import { useProject } from '../state/project-store';
import { useView, type OpenDialog, type Screen } from '../state/view';
import { CrashGuard } from './CrashGuard';
import { Header } from './Header';
import { APP_NAME, shellTexts } from './text';

const SCREENS: Record<Screen, ComponentType> = {
  plan: PlanScreen,
  programme: lazy(() => import('../screens/programme/ProgrammeScreen')),
  sheet: lazy(() => import('../screens/programme/SheetScreen')),
  compare: lazy(() => import('../screens/compare/CompareScreen')),
  'trade-offs': lazy(() => import('../screens/trade-offs/TradeOffsScreen')),
  forest: lazy(() => import('../screens/forest/ForestScreen')),
  assumptions: lazy(() => import('../screens/assumptions/AssumptionsScreen')),
  report: lazy(() => import('../screens/report/ReportScreen')),
  guide: lazy(() => import('../screens/guide/GuideScreen')),
};

const DIALOGS: Record<OpenDialog['name'], ComponentType> = {
  import: lazy(() => import('../dialogs/import/ImportDialog')),
  export: lazy(() => import('../dialogs/export/ExportDialog')),
  projects: lazy(() => import('../dialogs/projects/ProjectsDialog')),
  records: lazy(() => import('../dialogs/records/RecordsDialog')),
  work: lazy(() => import('../dialogs/work/WorkDialog')),
  revise: lazy(() => import('../dialogs/revise/ReviseDialog')),
  pin: lazy(() => import('../dialogs/pin/PinDialog')),
};

const AdoptedLine = lazy(() => import('./AdoptedLine'));
const EXPLORING: readonly Screen[] = ['plan', 'compare', 'trade-offs', 'forest', 'assumptions'];

function Notices() {
  const voice = useVoice();
  return useNotices().map(({ topic, tone, text, action }) => {
    const actions = (
      <>
        {action && (
          <button type="button" onClick={action.run}>
            {action.label(voice)}
          </button>
        )}
        <CloseButton onClick={() => dismiss(topic)} />
      </>
    );
    return (
      <Banner key={topic} tone={tone} actions={actions}>
        <p>{text(voice)}</p>
      </Banner>
    );
  });
}

export function App() {
  const { language, locale } = useVoice();
  const t = useText(shellTexts);
  const screen = useView((view) => view.screen);
  const dialog = useView((view) => view.dialog?.name);
  const name = useProject((project) => project.name);
  const hasAdopted = useProject((project) => project.adoption !== null);
  const opened = useSaving((saving) => saving.id !== '');
  useEffect(() => {
    document.documentElement.lang = language;
    document.title = [name, t.screens[screen], APP_NAME].filter(Boolean).join(' · ');
  }, [language, name, screen, t]);
  const [Screen, Dialog] = [SCREENS[screen], dialog && DIALOGS[dialog]];

  return (
    <I18nProvider locale={locale}>
      <button type="button" className="skip" onClick={() => document.querySelector('main')?.focus()}>
        {t.skip}
      </button>
      <Header />
      <main tabIndex={-1}>
        <h1 className="visually-hidden">{t.screens[screen]}</h1>
        <div className="notices">
          <Notices />
          <Suspense>{hasAdopted && EXPLORING.includes(screen) && <AdoptedLine />}</Suspense>
        </div>
        <CrashGuard key={screen}>
          <Suspense fallback={<Busy />}>{opened ? <Screen /> : <Busy />}</Suspense>
        </CrashGuard>
        <CrashGuard key={dialog}>
          <Suspense>{opened && Dialog && <Dialog />}</Suspense>
        </CrashGuard>
      </main>
    </I18nProvider>
  );
}
