import { temporal } from 'zundo';
import { create, useStore } from 'zustand';
import { shallow } from 'zustand/shallow';
import { faultsOf, type Fault } from '../../forest/faults';
import { MIXED } from '../../forest/forest';
import { parseSettings } from '../../forest/parse-settings';
import { applyRemedy, type Remedy } from '../../forest/remedy';
import { DEFAULT_SETTINGS, type Settings } from '../../forest/settings';
import { DEFAULT_GROWTH, scenariosIn, type Growth } from '../../growth/source';
import { lambdaAt, stopOf } from '../../optimise/frontier/frontier';
import type { Aim, Request } from '../../optimise/outcome';
import { underListing } from '../../project/listing';
import { DEFAULT_REQUEST, fittedRequest, newProject, type Project } from '../../project/project';
import { emptyRegister } from '../../project/register';

const UNDO_STEPS = 100;

export const scenariosOfProject = (project: Project): string[] => scenariosIn(project, project.settings);

/** Undo covers the data and the assumptions. It leaves alone what is merely being looked at: the scenario and λ. */
function undoable(project: Project) {
  const { stands, leftOut, extraColumns, yields, growth, shapes, filesRead } = project;
  const { settings, synthetic, startYear, pins, coneRecords, programme, keptPlan, adoption, earlier } = project;
  return {
    ...{ stands, leftOut, extraColumns, yields, growth, shapes, filesRead },
    ...{ settings, synthetic, startYear, pins, coneRecords, programme, keptPlan, adoption, earlier },
  };
}

/** The open project. Until one is opened it has no stands. */
export const useProject = create<Project>()(
  temporal(() => newProject('', emptyRegister(DEFAULT_GROWTH), DEFAULT_SETTINGS), {
    partialize: undoable,
    equality: shallow,
    limit: UNDO_STEPS,
  }),
);

export function useHistory() {
  const canUndo = useStore(useProject.temporal, (history) => history.pastStates.length > 0);
  const canRedo = useStore(useProject.temporal, (history) => history.futureStates.length > 0);
  return { canUndo, canRedo };
}

/** A request that the page's controls can show: a scenario that exists, and λ at one of the slider's stops. */
function fitted({ scenario, aim }: Request, project: Project): Request {
  return fittedRequest(
    {
      scenario: scenariosOfProject(project).includes(scenario) ? scenario : MIXED,
      aim: aim.kind === 'goals' ? { kind: 'goals', lambda: lambdaAt(stopOf(aim.lambda)) } : aim,
    },
    project,
  );
}

export function edit(given: Partial<Project>): void {
  const edited = { ...useProject.getState(), ...given };
  const changes = given.settings ? { ...given, ...underListing(edited, given.settings) } : given;
  const project = { ...edited, ...changes };
  const known = scenariosOfProject(project).includes(project.request.scenario);
  useProject.setState(known ? changes : { ...changes, request: fitted(project.request, project) });
}

export function step(direction: 'undo' | 'redo'): void {
  useProject.temporal.getState()[direction]();
  const project = useProject.getState();
  if (!scenariosOfProject(project).includes(project.request.scenario)) changeRequest({ scenario: MIXED });
}

export function replaceProject(project: Project): void {
  useProject.setState({ ...project, request: fitted(project.request, project) }, true);
  useProject.temporal.getState().clear();
}

export function changeRequest(changes: Partial<Request>): void {
  edit({ request: { ...useProject.getState().request, ...changes } });
}

let beforeClassic = DEFAULT_REQUEST;

/** The request itself or, while the classic plan is open, the one that it was opened from. */
export const optimisedRequest = (request: Request): Request =>
  request.aim.kind === 'classic' ? beforeClassic : request;

export function openClassic(scenario: string): void {
  beforeClassic = optimisedRequest(useProject.getState().request);
  changeRequest({ scenario, aim: { kind: 'classic' } });
}

export function closeClassic(): void {
  changeRequest(beforeClassic);
}

export function setAim(aim: Aim): void {
  changeRequest({ aim });
}

/** What would be wrong with the settings after these changes. */
export function settingsFaults(changes: Partial<Settings>): readonly Fault[] {
  return faultsOf(parseSettings({ ...useProject.getState().settings, ...changes }));
}

/** Changes that would leave the settings faulty are not made. */
export function changeSettings(changes: Partial<Settings>): void {
  const { settings } = useProject.getState();
  const changed = { ...settings, ...changes };
  if (settingsFaults(changes).length === 0 && JSON.stringify(changed) !== JSON.stringify(settings))
    edit({ settings: changed });
}

export function takeRemedy(remedy: Remedy): void {
  const { settings, stands } = useProject.getState();
  edit(applyRemedy(settings, stands, remedy));
}

export function changeGrowth(changes: Partial<Growth>): void {
  edit({ growth: { ...useProject.getState().growth, ...changes } });
}
