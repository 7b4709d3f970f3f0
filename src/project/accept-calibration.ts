import { wholeIdOf, type Stand } from '../forest/forest';
import type { Calibration, ConeRecord } from '../growth/calibration';
import type { Project } from './project';

/** All that a calibration changes, as one edit. */
export function acceptCalibration(
  { stands, settings }: Project,
  records: readonly ConeRecord[],
  { span, coneLevel, coneSwing, recordedSwing, coneFactors }: Calibration,
): Pick<Project, 'stands' | 'settings' | 'coneRecords'> {
  // The harvest of a stand in parts is that of its stone pine.
  const factorOf = (stand: Stand) =>
    coneFactors.get(stand.id) ??
    (stand.otherSpecies ? undefined : coneFactors.get(wholeIdOf(stand))) ??
    stand.coneFactor;
  return {
    stands: coneFactors.size === 0 ? stands : stands.map((stand) => ({ ...stand, coneFactor: factorOf(stand) })),
    settings: { ...settings, coneLevel, coneSwing },
    coneRecords: { records, span, coneLevel, coneSwing: coneSwing === recordedSwing ? coneSwing : null },
  };
}
