import { memo, useCallback, useMemo } from 'react';
import { speciesAmong, speciesOfStand } from '../../../forest/species';
import { columnTexts } from '../../../messages/columns';
import { firmnessTexts } from '../../../messages/firmness';
import { speciesLabel } from '../../../messages/species';
import { cutTimesOf, type Piece, type TimedPiece } from '../../../plan/plan';
import type { MappedPlan } from '../../shared/map/PlanMap';
import { cutsLabel } from '../../shared/parts/labels';
import { Card } from '../../shared/parts/layout';
import { LongTable, type SortableColumn } from '../../shared/parts/LongTable';
import { lookOf, Marked } from '../../shared/parts/palette';
import { useParted } from '../../shared/stands/use-parted';
import type { Firmness } from '../../state/firmness';
import { useText, useVoice } from '../../state/language';
import { useTimedPieces } from '../../state/programme';
import { useProject } from '../../state/project-store';
import type { DisplayedPlan } from '../../state/results';
import { planTexts } from './text';

export const PlanTable = memo(function PlanTable({
  shown,
  plan,
  stands,
  settings,
  firmness,
}: MappedPlan & { readonly shown: DisplayedPlan; readonly firmness: Firmness }) {
  const { pieces } = useTimedPieces(shown, plan.pieces);
  const voice = useVoice();
  const t = useText(planTexts);
  const startYear = useProject((project) => project.startYear);
  const parted = useParted(stands);
  const hasParts = parted.size > 0;
  const idOf = useCallback(({ stand }: Piece) => stands[stand].id, [stands]);
  const columns = useMemo((): SortableColumn<TimedPiece>[] => {
    const labels = columnTexts(voice).columns;
    const names = plan.outlook.silvicultures.map(({ name }) => name);
    const isMixed = speciesAmong(stands).length > 1;
    const grownAs = ({ stand, silviculture }: Piece) =>
      isMixed ? `${silviculture} · ${speciesLabel(voice, speciesOfStand(stands[stand]))}` : silviculture;
    const ageOf = ({ stand }: Piece) => stands[stand].age;
    const shareOf = ({ stand, areaHa }: Piece) => areaHa / stands[stand].areaHa;
    const words = firmnessTexts(voice);
    const verdictOf = ({ stand }: Piece) =>
      firmness.status === 'done' ? words.verdicts[firmness.dissents[stand].length > 0 ? 'close' : 'firm'] : '';
    const advice =
      firmness.status === 'none' ? [] : [{ label: words.label, width: 20, sortBy: verdictOf, cell: verdictOf }];
    // Beside parts, which need its room, it would pass for their share of the whole stand.
    const share = {
      label: t.share,
      width: 14,
      numeric: true,
      sortBy: shareOf,
      cell: (piece: Piece) => (shareOf(piece) < 1 - 1e-9 ? voice.percent(shareOf(piece), 0) : ''),
    };
    return [
      { label: labels.stand, width: hasParts ? 23 : 15, sortBy: idOf, cell: idOf },
      {
        label: labels.silviculture,
        width: isMixed ? 35 : 19,
        sortBy: grownAs,
        cell: (piece) => <Marked look={lookOf(piece.silviculture, names)}>{grownAs(piece)}</Marked>,
      },
      {
        label: t.area,
        width: hasParts ? 19 : 15,
        numeric: true,
        sortBy: (piece) => piece.areaHa,
        cell: (piece) => voice.fixed(piece.areaHa, 2),
      },
      ...(hasParts ? [] : [share]),
      { label: t.age, width: 12, numeric: true, sortBy: ageOf, cell: ageOf },
      {
        label: t.finalCuts,
        width: 33,
        sortBy: (piece) => cutTimesOf(settings, piece).at(0) ?? Number.MAX_VALUE,
        cell: (piece) => cutsLabel(voice, settings, startYear, piece),
      },
      ...advice,
    ];
  }, [voice, t, plan, stands, settings, startYear, firmness, idOf, hasParts]);
  return (
    <Card title={t.byStand} note={t.byStandNote} className="plan-table">
      <LongTable label={t.byStand} rows={pieces} columns={columns} standOf={idOf} parted={parted} />
    </Card>
  );
});
