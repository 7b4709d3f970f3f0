import { MIXED, type Locks } from '../../../../forest/forest';
import { cutTime, periodAt, periodNumbers } from '../../../../forest/horizon';
import { entriesOf, type Settings } from '../../../../forest/settings';
import type { Piece } from '../../../../plan/plan';

/** The locks that leave a stand this one prescription. A scenario with one silviculture needs no lock on that. */
export function locksFor({ silviculture, cuts }: Piece, settings: Settings, scenario: string, old: Locks): Locks {
  // A barred period bars a shelterwood's later entries too, so theirs stay free. They come too soon for another cut.
  const entered = cuts.flatMap((period) =>
    entriesOf(settings).map(({ after }) => periodAt(settings, cutTime(settings, period) + after)),
  );
  return {
    silviculture: scenario === MIXED ? silviculture : old.silviculture,
    cutIn: cuts,
    noCutIn: periodNumbers(settings).filter((period) => !entered.includes(period)),
  };
}
