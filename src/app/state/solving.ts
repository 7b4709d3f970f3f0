import type { AdoptedPlan } from '../../adoption/adoption';
import { hasNeighboursRule } from '../../forest/settings';
import { outcomeTexts } from '../../messages/outcomes';
import { isSolved, type Outcome, type Progress } from '../../optimise/outcome';
import { adoptionInForce } from '../../project/adopt';
import type { Inputs, Project } from '../../project/project';
import type { Searching } from '../../worker/tasks';
import { reviewed, useReviewed } from './adopted-plan';
import { useSaving } from './autosave';
import { exploreFrontiers } from './exploring';
import { lookUp, noFindings, requestKey, startsFor, withOutcome, withoutSetbacks } from './findings';
import { foreground } from './foreground';
import { bordersNow, measureTouching, useTouching } from './neighbours';
import { dismiss, notify } from './notices';
import { useProject } from './project-store';
import { finalPlan, isCurrent, updateFindings, useResults, type DisplayedPlan } from './results';

/** Background work waits this long after a solve, in case the user is still changing things. */
const CALM_MS = 300;

let questions = new AbortController();
let exploring = new AbortController();
let latest = new AbortController();
let calm: ReturnType<typeof setTimeout> | undefined;
let projectId = '';
let adoptedShown: AdoptedPlan | undefined;

function show(inputs: Inputs, outcome: Outcome, kind: DisplayedPlan['kind']): void {
  useResults.setState(
    isSolved(outcome) ? { shown: { inputs, solved: outcome, kind }, noPlan: null } : { noPlan: outcome },
  );
}

function finish(inputs: Inputs, outcome: Outcome): void {
  show(inputs, outcome, 'final');
  useResults.setState({ working: null });
  const { signal } = exploring;
  calm = setTimeout(() => exploreFrontiers(signal), CALM_MS);
}

function showProgress(inputs: Inputs, progress: Progress): void {
  const results = useResults.getState();
  const inHand = isCurrent(results) && results.shown?.kind === 'interim' ? results.shown.solved : undefined;
  if (progress.kind === 'stage')
    useResults.setState({ working: { since: Date.now(), ...results.working, stage: progress.stage } });
  else if (progress.kind === 'preview') {
    if (!inHand) show(inputs, progress.preview, 'preview');
  } else {
    // A plan from the frontier stays up until this solve has a better one.
    const worse =
      inputs.request.aim.kind === 'goals' &&
      inHand &&
      isSolved(progress.outcome) &&
      progress.outcome.objective > inHand.objective;
    if (!worse) show(inputs, progress.outcome, 'interim');
  }
}

async function solve(inputs: Inputs, signal: AbortSignal, stop: Searching['stop']): Promise<void> {
  const { source, settings, request } = inputs;
  const starts = startsFor(useResults.getState().findings, request);
  dismiss('search');
  useResults.setState({ working: { stage: 'starting', since: Date.now() } });
  const onProgress = (progress: Progress) => showProgress(inputs, progress);
  const answer = await foreground.run(
    'solve',
    // “Keep searching” asks for a better plan, however slightly.
    { settings, request, stop, starts, keptPlan: stop === 'stall' ? useProject.getState().keptPlan : null },
    { source, signal, onProgress, seconds: settings.timeLimit },
  );
  if (signal.aborted || answer.status === 'cancelled') return;
  // A further search that fails must not take the place of the plan that it began with.
  if (isSolved(answer) || starts.length === 0) updateFindings((findings) => withOutcome(findings, request, answer));
  else if (answer.status === 'failed')
    notify({ topic: 'search', tone: 'warning', text: (voice) => outcomeTexts(voice).searchFailed });
  finish(inputs, lookUp(useResults.getState().findings, request).outcome ?? answer);
}

/** Once the neighbours are known they are new inputs, which start a solve of their own. */
async function awaitNeighbours({ shapes }: Project, signal: AbortSignal): Promise<void> {
  useResults.setState({ working: { stage: 'neighbours', since: Date.now() } });
  const noPlan = await measureTouching(shapes);
  if (noPlan && !signal.aborted) useResults.setState({ noPlan, working: null });
}

async function showAdopted(inputs: Inputs, plan: AdoptedPlan, signal: AbortSignal): Promise<void> {
  const known = useReviewed.getState();
  if (known.plan !== plan) useResults.setState({ working: { stage: 'starting', since: Date.now() } });
  const outcome =
    (known.plan === plan && known.outcome && isSolved(known.outcome) && known.outcome) || (await reviewed(plan));
  if (!signal.aborted) finish(inputs, outcome);
}

function renewed(controller: AbortController): AbortController {
  controller.abort();
  return new AbortController();
}

/** Brings the results in line with the project: from memory where it can, and otherwise by solving. */
function refresh(force: boolean): void {
  const project = useProject.getState();
  const before = useResults.getState();
  const { stands, yields, growth } = before.findings.source;
  const needsBorders = hasNeighboursRule(project.settings);
  const borders = needsBorders ? bordersNow(project) : undefined;
  const measuring = needsBorders && !borders && project.shapes.size > 0;
  const sameBasis =
    !measuring &&
    borders === before.findings.source.borders &&
    project.stands === stands &&
    project.yields === yields &&
    project.growth === growth &&
    project.settings === before.findings.settings;
  const adopted = adoptionInForce(project)?.plan;
  const sameRequest = requestKey(project.request) === requestKey(before.inputs.request);
  if (!force && sameBasis && sameRequest && adopted === adoptedShown) return;
  adoptedShown = adopted;

  latest = renewed(latest);
  clearTimeout(calm);
  if (force || !sameBasis || before.paused) exploring = renewed(exploring);
  if (!sameBasis) questions = renewed(questions);
  const findings = sameBasis ? before.findings : noFindings({ ...project, borders }, project.settings);
  const inputs = { source: findings.source, settings: findings.settings, request: project.request };
  // Another project's plan must not linger, even as an old one.
  const shown = projectId === useSaving.getState().id ? before.shown : null;
  projectId = useSaving.getState().id;
  useResults.setState({ findings, inputs, shown, noPlan: null, paused: false, signal: questions.signal });

  if (adopted && !measuring) {
    void showAdopted(inputs, adopted, latest.signal);
    return;
  }
  const { outcome, settled } = lookUp(findings, project.request);
  if (outcome && settled) {
    finish(inputs, outcome);
    return;
  }
  if (outcome) show(inputs, outcome, 'interim');
  void (measuring ? awaitNeighbours(project, latest.signal) : solve(inputs, latest.signal, 'stall'));
}

/** Goes on from an unproven answer, until the gap is closed or the time limit is reached. */
export function keepSearching(): void {
  const shown = finalPlan(useResults.getState());
  if (!shown) return;
  latest = renewed(latest);
  exploring = renewed(exploring);
  clearTimeout(calm);
  useResults.setState({ shown: { ...shown, kind: 'interim' }, paused: false });
  void solve(shown.inputs, latest.signal, 'proof');
}

/** Stops all solving. A plan in hand that keeps every rule becomes the answer, with the gap that it has reached. */
export function cancel(): void {
  latest.abort();
  exploring.abort();
  clearTimeout(calm);
  const results = useResults.getState();
  const { shown } = results;
  const kept = isCurrent(results) && shown?.kind === 'interim' ? { ...shown, kind: 'final' as const } : shown;
  if (kept && kept !== shown) updateFindings((findings) => withOutcome(findings, kept.inputs.request, kept.solved));
  useResults.setState({ working: null, paused: true, shown: kept });
}

export function solveAgain(): void {
  updateFindings(withoutSetbacks);
  refresh(true);
}

export function startSolving(): void {
  for (const store of [useProject, useTouching]) store.subscribe(() => refresh(false));
}
