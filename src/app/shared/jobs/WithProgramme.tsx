import { useMemo, type ReactNode } from 'react';
import { programmeOf, type Adoption } from '../../../adoption/adoption';
import { programmeTexts } from '../../../messages/programme';
import type { WorkProgramme } from '../../../optimise/programme/programme';
import type { ProgrammeChoices } from '../../../plan/programme/choices';
import type { Inputs } from '../../../project/project';
import { useAdopting } from '../../state/adoption';
import { useProject } from '../../state/project-store';
import { Banner, Busy, Pending } from '../parts/layout';
import { NoPlanPanel } from '../parts/NoPlanPanel';
import { partTexts } from '../parts/text';
import { useText } from '../../state/language';
import { remakeProgramme, useProgramme, type MadeProgramme } from '../../state/programme';
import { finalPlan, useResults } from '../../state/results';

export interface Programmed {
  readonly inputs: Inputs;
  readonly startYear: number;
  readonly choices: ProgrammeChoices;
  readonly programme: WorkProgramme;
  /** One or the other: the programme is adopted, or else that of the plan on screen. */
  readonly adoption?: Adoption;
  readonly made?: MadeProgramme;
  /** False while it is settling around a new choice. */
  readonly current: boolean;
}

interface Props {
  readonly children: (programmed: Programmed) => ReactNode;
}

/** Shows its children once the plan on screen has a programme, and until then what is being waited for. */
function WithProgrammeOfPlan({ children }: Props) {
  const { failed } = useText(programmeTexts);
  const { solveAgain } = useText(partTexts);
  const results = useResults();
  const { made, programme, ofThisPlan, current } = useProgramme();
  const { noPlan, inputs, working } = results;
  if (noPlan) return <NoPlanPanel noPlan={noPlan} settings={inputs.settings} working={working !== null} />;
  if (!made || !ofThisPlan) return finalPlan(results) ? <Busy /> : <Pending />;
  if (programme) return children({ ...made, inputs: made.shown.inputs, made, programme, current });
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

/** An adopted programme is stored whole, so it is shown at once, whatever is being explored. */
export function WithProgramme({ children }: Props) {
  const adoption = useProject((project) => project.adoption);
  const busy = useAdopting((state) => state.busy);
  const programme = useMemo(() => adoption && programmeOf(adoption), [adoption]);
  if (!adoption || !programme) return <WithProgrammeOfPlan>{children}</WithProgrammeOfPlan>;
  const { plan, startYear } = adoption;
  return children({
    inputs: plan,
    startYear,
    choices: { caps: plan.caps, fixed: [] },
    programme,
    adoption,
    current: !busy,
  });
}
