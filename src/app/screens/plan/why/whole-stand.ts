import { MIXED, type Locks } from '../../../../forest/forest';
import { cutTime, periodNumbers } from '../../../../forest/horizon';
import { entriesOf, type Settings } from '../../../../forest/settings';
import type { Piece } from '../../../../plan/plan';

/** The locks that leave a stand this one prescription. A scenario with one silviculture needs no lock on that. */
export function locksFor({ silviculture, cuts }: Piece, settings: Settings, scenario: string, old: Locks): Locks {
  // A barred period bars a shelterwood's later entries too, so theirs stay free. They come too soon for another cut.
  const entered = cuts.flatMap((period) =>
    entriesOf(settings).map(({ after }) => 1 + Math.floor((cutTime(settings, period) + after) / settings.periodYears)),
  );
  return {
    silviculture: scenario === MIXED ? silviculture : old.silviculture,
    cutIn: cuts,
    noCutIn: periodNumbers(settings).filter((period) => !entered.includes(period)),
  };
}
