import { GOALS } from '../../../../forest/settings';
import { columnTexts } from '../../../../messages/columns';
import { outcomeTexts } from '../../../../messages/outcomes';
import { terms, TOTAL_UNITS, totalFigure, totalText } from '../../../../messages/terms';
import type { Alternative } from '../../../../optimise/explain/alternatives';
import type { Piece } from '../../../../plan/plan';
import type { Inputs } from '../../../../project/project';
import { DataTable, type TableColumn } from '../../../shared/parts/DataTable';
import { cutsLabel } from '../../../shared/parts/labels';
import { Busy, Pending, Scroller } from '../../../shared/parts/layout';
import { requestKey } from '../../../state/findings';
import { useText, useVoice } from '../../../state/language';
import { useProject } from '../../../state/project-store';
import { useAnswer } from '../../../state/questions';
import { useResults } from '../../../state/results';
import { planTexts } from '../text';
import { whyTexts } from './text';
import { useDivisibleNote } from '../../../shared/parts/use-divisible-note';

interface Props {
  /** Null until the plan on screen is the final one for the present inputs. */
  readonly inputs: Inputs | null;
  readonly stand: number;
  readonly pieces: readonly Piece[];
}

export function Alternatives({ inputs, stand, pieces }: Props) {
  const voice = useVoice();
  const t = useText(whyTexts);
  const startYear = useProject((project) => project.startYear);
  const taken = pieces.map(({ silviculture, cuts }) => ({ silviculture, cuts }));
  const answer = useAnswer(
    'alternatives',
    inputs && {
      key: JSON.stringify([requestKey(inputs.request), stand, taken]),
      input: { settings: inputs.settings, request: inputs.request, stand, taken },
    },
  );
  const note = useDivisibleNote(t.alternativesNote);
  const noPlan = useResults((results) => results.noPlan);
  if (noPlan) return <p className="help">{planTexts(voice).stale}</p>;
  if (!inputs) return <Pending />;
  if (!answer) return <Busy />;
  if (answer.status !== 'done') return <p>{outcomeTexts(voice)[answer.status]}</p>;

  const { best, objective, impossible } = answer.value;
  const { aim } = inputs.request;
  const signed = (figure: string) => (/^[\d.,]*[1-9]/.test(figure) ? `+${figure}` : figure);
  const costText = ({ cost }: Alternative) => {
    if (aim.kind === 'criterion') return totalText(voice, aim.criterion, cost);
    return objective > 0 ? `${voice.fixed((100 * cost) / objective, 3)}\u00a0%` : voice.number(cost);
  };
  const columns: TableColumn<Alternative>[] = [
    { label: columnTexts(voice).columns.silviculture, cell: (one) => one.silviculture },
    { label: planTexts(voice).finalCuts, cell: (one) => cutsLabel(voice, inputs.settings, startYear, one) },
    { label: aim.kind === 'goals' ? t.scoreCost : t.cost, numeric: true, cell: costText },
    ...GOALS.map((goal) => ({
      label: `${terms(voice).totals[goal]} (${TOTAL_UNITS[goal]})`,
      numeric: true,
      cell: ({ changes }: Alternative) => signed(totalFigure(voice, goal, changes[goal])),
    })),
  ];
  return (
    <>
      {best.length === 0 ? (
        <p>{t.noAlternatives}</p>
      ) : (
        <Scroller label={t.alternatives}>
          <DataTable rows={best} columns={columns} />
        </Scroller>
      )}
      <p className="help">
        {note} {impossible > 0 && t.impossible(impossible)}
      </p>
    </>
  );
}
