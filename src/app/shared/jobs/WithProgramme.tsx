import type { ReactNode } from 'react';
import { programmeTexts } from '../../../messages/programme';
import type { WorkProgramme } from '../../../optimise/programme/programme';
import { Banner, Busy, Pending } from '../parts/layout';
import { NoPlanPanel } from '../parts/NoPlanPanel';
import { partTexts } from '../parts/text';
import { useText } from '../../state/language';
import { remakeProgramme, useAdoptedPlan, useProgramme, type MadeProgramme } from '../../state/programme';
import { finalPlan, useResults } from '../../state/results';

export interface Programmed {
  readonly made: MadeProgramme;
  readonly programme: WorkProgramme;
  /** False while it is settling around a new choice. */
  readonly current: boolean;
}

/** Shows its children once the plan on screen has a programme, and until then what is being waited for. */
export function WithProgramme({ children }: { readonly children: (programmed: Programmed) => ReactNode }) {
  const { failed } = useText(programmeTexts);
  const { solveAgain } = useText(partTexts);
  const results = useResults();
  const { made, programme, ofThisPlan, current } = useProgramme();
  useAdoptedPlan();
  const { noPlan, inputs, working } = results;
  if (noPlan) return <NoPlanPanel noPlan={noPlan} settings={inputs.settings} working={working !== null} />;
  if (!made || !ofThisPlan) return finalPlan(results) ? <Busy /> : <Pending />;
  if (programme) return children({ made, programme, current });
  const retry = (
    <button type="button" onClick={remakeProgramme}>
      {solveAgain}
    </button>
  );
  return (
    <Banner tone="error" actions={retry}>
      <p>{failed}</p>
      {made.answer.status === 'failed' && <code lang="en">{made.answer.detail}</code>}
    </Banner>
  );
}
