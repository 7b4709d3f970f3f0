import type { Calibration, ConeRecord } from '../growth/calibration';
import type { Project } from './project';

/** All that a calibration changes, as one edit. */
export function acceptCalibration(
  { stands, settings }: Project,
  records: readonly ConeRecord[],
  { span, coneLevel, coneSwing, recordedSwing, coneFactors }: Calibration,
): Pick<Project, 'stands' | 'settings' | 'coneRecords'> {
  return {
    stands:
      coneFactors.size === 0
        ? stands
        : stands.map((stand) => ({ ...stand, coneFactor: coneFactors.get(stand.id) ?? stand.coneFactor })),
    settings: { ...settings, coneLevel, coneSwing },
    coneRecords: { records, span, coneLevel, coneSwing: coneSwing === recordedSwing ? coneSwing : null },
  };
}
