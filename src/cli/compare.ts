import { runsSheet } from '../files/export/comparison-sheets';
import { csvFile, textFile } from '../files/export/formats';
import { summaryOf } from '../files/export/summary';
import { MIXED } from '../forest/forest';
import { classicScenarios, scenariosOf } from '../forest/scenarios';
import { CRITERIA } from '../forest/settings';
import { aimText } from '../messages/assumptions';
import { againstClassicText } from '../messages/classic';
import { spanText } from '../messages/years';
import { isSolved, type Outcome, type Request } from '../optimise/outcome';
import { stockOf } from '../plan/warnings';
import { DEFAULT_REQUEST } from '../project/project';
import { Flags } from './flags';
import { outcomeLines, printable, totalsTable, voice } from './print';
import { aimOf, COMMON_FLAGS, COMMON_SWITCHES, exitStatusOf, withRun, type Run } from './run';
import { EXIT } from './usage';

interface Result {
  readonly request: Request;
  readonly labels: Record<string, string>;
  readonly outcome: Outcome;
}

/** Writes NAME.csv and NAME.json. One scenario with a plan is success, since the others' lack of one is a finding. */
function finish({ out, forest, project, style }: Run, name: string, results: readonly Result[]): number {
  const summaries = results.map(({ request, outcome }) => summaryOf(request, outcome, project));
  out?.write([
    csvFile(runsSheet(name, results, forest.yields.silvicultures), style.dialect),
    textFile(`${name}.json`, `${JSON.stringify(summaries, null, 2)}\n`),
  ]);
  if (results.some(({ outcome }) => outcome.status === 'failed')) return EXIT.failed;
  const optimised = results.filter(({ request }) => request.aim.kind !== 'classic').map(({ outcome }) => outcome);
  return optimised.some(isSolved) ? EXIT.ok : exitStatusOf(optimised[optimised.length - 1]);
}

export function compareCommand(args: readonly string[], workerScript: URL): Promise<number> {
  const flags = new Flags(args, [...COMMON_FLAGS, 'lambda', 'optimise'], ['strict', 'classic', ...COMMON_SWITCHES]);
  const asked = aimOf(flags);
  return withRun(flags, workerScript, ['compare.csv', 'compare.json'], async (run) => {
    const { request: saved, settings, startYear } = run.project;
    const aim = asked ?? (saved.aim.kind === 'classic' ? DEFAULT_REQUEST.aim : saved.aim);
    const results: Result[] = [];
    const scenarios = scenariosOf(run.forest, settings);
    for (const scenario of scenarios) {
      results.push({ request: { scenario, aim }, labels: { scenario }, outcome: await run.solve({ scenario, aim }) });
    }
    const mixed = results[results.length - 1].outcome;
    const verdicts: string[] = [];
    for (const scenario of flags.has('classic') ? classicScenarios(scenarios) : []) {
      const request = { scenario, aim: { kind: 'classic' } } as const;
      const outcome = await run.solve(request);
      results.push({ request, labels: { scenario: `classic ${scenario}` }, outcome });
      if (!isSolved(mixed) || !isSolved(outcome)) continue;
      const [own, classic] = [
        { name: MIXED, outlook: mixed.plan.outlook },
        { name: scenario, outlook: outcome.plan.outlook },
      ];
      verdicts.push(againstClassicText(voice, own, classic, spanText(startYear, settings.periodYears)));
    }
    const columns = results.map(({ labels, outcome }) => ({ heading: labels.scenario, outcome }));
    console.log(
      [`${aimText(voice, aim)}.`, ...totalsTable(columns, run.forest.yields.silvicultures, run.project.settings)].join(
        '\n',
      ),
    );
    for (const { heading, outcome } of columns)
      console.log(`${heading}: ${outcomeLines(outcome, run.project.settings).join('\n')}`);
    for (const verdict of verdicts) console.log(printable(verdict));
    return finish(run, 'compare', results);
  });
}

export function payoffCommand(args: readonly string[], workerScript: URL): Promise<number> {
  const flags = new Flags(args, [...COMMON_FLAGS, 'scenario'], COMMON_SWITCHES);
  return withRun(flags, workerScript, ['payoff.csv', 'payoff.json'], async (run) => {
    const all: Result[] = [];
    for (const scenario of run.scenario === undefined
      ? scenariosOf(run.forest, run.project.settings)
      : [run.scenario]) {
      const results: Result[] = [];
      for (const criterion of CRITERIA) {
        const request: Request = { scenario, aim: { kind: 'criterion', criterion, strict: false } };
        // Whether there is a plan does not depend on the criterion.
        const barren = results.find(({ outcome }) => outcome.status === 'infeasible' || outcome.status === 'refused');
        results.push({
          request,
          labels: { scenario, optimised: criterion },
          outcome: barren?.outcome ?? (await run.solve(request)),
        });
      }
      const columns = results.map(({ labels, outcome }) => ({ heading: labels.optimised, outcome }));
      const doubts = results
        .filter(({ outcome }) => outcome.status !== 'optimal')
        .map(({ outcome }) => outcomeLines(outcome, run.project.settings).join('\n'));
      const runDown = columns
        .filter(({ outcome }) => isSolved(outcome) && stockOf(outcome.plan.outlook).runDown)
        .map(({ heading }) => heading);
      if (runDown.length > 0)
        doubts.push(`Warning: these plans end with at least a fifth less stock than today: ${runDown.join(', ')}.`);
      const table = totalsTable(columns, run.forest.yields.silvicultures);
      console.log(
        [`Scenario ${scenario}. Each column optimises one criterion.`, ...table, ...new Set(doubts), ''].join('\n'),
      );
      all.push(...results);
    }
    return finish(run, 'payoff', all);
  });
}
