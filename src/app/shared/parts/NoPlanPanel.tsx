import type { Remedy } from '../../../forest/remedy';
import type { Settings } from '../../../forest/settings';
import { diagnosisTexts, floorLimitText, remedyText, requirementText } from '../../../messages/diagnosis';
import { capitalised } from '../../../messages/language';
import { outcomeTexts } from '../../../messages/outcomes';
import type { Diagnosis } from '../../../optimise/outcome';
import { useText, useVoice } from '../../state/language';
import { takeRemedy } from '../../state/project-store';
import type { NoPlan } from '../../state/results';
import { solveAgain } from '../../state/solving';
import { FaultList } from './FaultList';
import { Banner, Busy } from './layout';
import { partTexts } from './text';

interface Props {
  readonly noPlan: NoPlan;
  readonly settings: Settings;
  /** Names the scenario, where several are shown. */
  readonly prefix?: string;
  /** More of the diagnosis is still to come. */
  readonly working?: boolean;
  /** In place of changing the project. */
  readonly onRemedy?: (remedy: Remedy) => void;
}

function Reasons({
  diagnosis,
  settings,
  working,
  onRemedy = takeRemedy,
}: { readonly diagnosis: Diagnosis } & Pick<Props, 'settings' | 'working' | 'onRemedy'>) {
  const voice = useVoice();
  const t = useText(diagnosisTexts);
  const { floor, conflict, remedies } = diagnosis;
  // The sentence on the floor already says all that a conflict of the floor alone would.
  const listed = floor && conflict.length === 1 && conflict[0].kind === 'coneFloor' ? [] : conflict;
  return (
    <>
      {floor && <p>{floorLimitText(voice, floor, settings)}</p>}
      {listed.length > 0 && (
        <div>
          <p>{listed.length > 1 ? t.conflictOfSeveral : t.conflictOfOne}</p>
          <ul>
            {listed.map((requirement, index) => (
              <li key={index}>{capitalised(requirementText(voice, requirement, settings))}</li>
            ))}
          </ul>
        </div>
      )}
      {remedies.length > 0 && (
        <div>
          <p>{remedies.length > 1 ? t.remediesToChoose : t.remedies}</p>
          <div className="actions remedies">
            {remedies.map((remedy, index) => (
              <button key={index} type="button" className="primary" onClick={() => onRemedy(remedy)}>
                {remedyText(voice, remedy, settings)}
              </button>
            ))}
          </div>
        </div>
      )}
      {working ? <Busy /> : !floor && conflict.length === 0 && <p>{t.unexplained}</p>}
    </>
  );
}

export function NoPlanPanel({ noPlan, settings, prefix, working, onRemedy }: Props) {
  const voice = useVoice();
  const t = useText(outcomeTexts);
  const retry = (
    <button type="button" onClick={solveAgain}>
      {useText(partTexts).solveAgain}
    </button>
  );
  const mayPass = noPlan.status === 'failed' || noPlan.status === 'timeout';
  return (
    <Banner tone={noPlan.status === 'timeout' ? 'warning' : 'error'} actions={mayPass && !onRemedy && retry}>
      <h2>{[prefix, t[noPlan.status]].filter(Boolean).join(': ')}</h2>
      {noPlan.status === 'infeasible' && (
        <Reasons diagnosis={noPlan} settings={settings} working={working} onRemedy={onRemedy} />
      )}
      {noPlan.status === 'refused' && <FaultList faults={noPlan.faults} />}
      {noPlan.status === 'timeout' && <p>{t.timeoutAdvice(voice.number(settings.timeLimit))}</p>}
      {noPlan.status === 'failed' && (
        <>
          <p>{t.failedAdvice}</p>
          <code lang="en">{noPlan.detail}</code>
        </>
      )}
    </Banner>
  );
}
