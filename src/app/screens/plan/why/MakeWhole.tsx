import type { Piece } from '../../../../plan/plan';
import type { Inputs } from '../../../../project/project';
import { cutsLabel } from '../../../shared/parts/labels';
import { useText, useVoice } from '../../../state/language';
import { edit, useProject } from '../../../state/project-store';
import { isCurrent, useResults } from '../../../state/results';
import { whyTexts } from './text';
import { locksFor } from './whole-stand';

interface Props {
  readonly id: string;
  readonly pieces: readonly Piece[];
  readonly inputs: Inputs;
}

/** For a split stand: gives all of it the prescription of one piece. */
export function MakeWhole({ id, pieces, inputs: { settings, request } }: Props) {
  const voice = useVoice();
  const t = useText(whyTexts);
  const startYear = useProject((project) => project.startYear);
  const current = useResults(isCurrent);
  const lock = (piece: Piece) =>
    edit({
      stands: useProject
        .getState()
        .stands.map((stand) =>
          stand.id === id ? { ...stand, locks: locksFor(piece, settings, request.scenario, stand.locks) } : stand,
        ),
    });
  return (
    <div className="stack">
      <h3>{t.split}</h3>
      <ul className="item-list">
        {pieces
          .toSorted((a, b) => b.areaHa - a.areaHa)
          .map((piece) => {
            const text = `${voice.fixed(piece.areaHa, 1)}\u00a0ha, ${piece.silviculture}: ${cutsLabel(voice, settings, startYear, piece)}`;
            return (
              <li key={text}>
                <div>{text}</div>
                <button
                  type="button"
                  className="small"
                  aria-label={`${t.makeWhole}: ${text}`}
                  disabled={!current}
                  onClick={() => lock(piece)}
                >
                  {t.makeWhole}
                </button>
              </li>
            );
          })}
      </ul>
      <p className="help">{t.makeWholeHelp}</p>
    </div>
  );
}
