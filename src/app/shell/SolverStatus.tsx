import { useEffect, useState } from 'react';
import { outcomeTexts, proofText } from '../../messages/outcomes';
import { gapOf } from '../../optimise/outcome';
import { adoptionInForce } from '../../project/adopt';
import { partTexts } from '../shared/parts/text';
import { useText, useVoice } from '../state/language';
import { useProject } from '../state/project-store';
import { finalPlan, isCurrent, useResults } from '../state/results';
import { cancel, keepSearching, solveAgain } from '../state/solving';
import { hrefOf } from '../state/view';
import { shellTexts } from './text';

function Elapsed({ since }: { readonly since: number }) {
  const [seconds, setSeconds] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setSeconds(Math.floor((Date.now() - since) / 1000)), 250);
    return () => clearInterval(timer);
  }, [since]);
  return seconds > 0 && <span aria-hidden> · {`${seconds}\u00a0s`}</span>;
}

export function SolverStatus() {
  const voice = useVoice();
  const t = useText(shellTexts);
  const parts = useText(partTexts);
  const results = useResults();
  const { working, noPlan, shown, paused } = results;
  const isAdopted = useProject((project) => adoptionInForce(project) !== undefined);
  const final = finalPlan(results);
  const soFar =
    isCurrent(results) && shown?.kind === 'interim' ? ` · ${t.gapSoFar(voice.percent(gapOf(shown.solved), 2))}` : '';
  const state = working ? 'working' : (noPlan?.status ?? final?.solved.status ?? (paused ? 'cancelled' : 'working'));
  return (
    <div className="solver-status" data-state={state}>
      <span className={state === 'working' ? 'spinner' : 'dot'} />
      <span className="solver-text" role="status">
        {working && (
          <>
            {t.stages[working.stage] + soFar}
            <Elapsed key={working.since} since={working.since} />
          </>
        )}
        {!working &&
          (noPlan ? (
            <a href={hrefOf('plan')}>{outcomeTexts(voice)[noPlan.status]}</a>
          ) : final ? (
            proofText(voice, final.solved)
          ) : (
            paused && t.cancelled
          ))}
      </span>
      {working && (
        <button type="button" className="small" onClick={cancel}>
          {parts.cancel}
        </button>
      )}
      {state === 'feasible' && !isAdopted && (
        <button type="button" className="small" title={t.keepSearchingHelp} onClick={keepSearching}>
          {t.keepSearching}
        </button>
      )}
      {paused && state !== 'feasible' && (
        <button type="button" className="small" onClick={solveAgain}>
          {parts.solveAgain}
        </button>
      )}
    </div>
  );
}
