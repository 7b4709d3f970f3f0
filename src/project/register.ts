import type { FilesRead } from '../forest/answers';
import type { Note } from '../forest/faults';
import { knownAreaHa, LEFT_OUT_REASONS, type LeftOutLand, type LeftOutReason, type Stand } from '../forest/forest';
import type { Shapes } from '../forest/shape';
import { modelOfSpecies, usesModels } from '../growth/models';
import { standFaults, type ForestSource, type Growth } from '../growth/source';

/** All the land of a project. Only `stands` is planned, so what is left out can count in no total. */
export interface Register extends Omit<ForestSource, 'borders'> {
  readonly leftOut: readonly LeftOutLand[];
  readonly extraColumns: readonly string[];
  /** Of stands and of land left out, whose ids all differ. */
  readonly shapes: Shapes;
  readonly filesRead: FilesRead;
}

export type Land = Pick<Register, 'stands' | 'leftOut'>;

export function emptyRegister(growth: Growth): Register {
  return { stands: [], leftOut: [], yields: null, growth, extraColumns: [], shapes: new Map(), filesRead: {} };
}

export function asLeftOut(stand: Stand, reason: LeftOutReason = 'chosen'): LeftOutLand {
  return { ...stand, reason, detail: reason === 'otherSpecies' ? stand.otherSpecies : '' };
}

/** Undefined while it lacks a figure that a plan needs. */
export function asStand(land: LeftOutLand): Stand | undefined {
  const { areaHa, age, site } = land;
  if (areaHa === null || age === null || site === '') return undefined;
  const { id, curve, regenCurve, harvestable, treesHa, dgCm, locks, extra, block, otherSpecies } = land;
  const { heightM, volumeM3Ha, coneFactor, partOf, ageEstimated, past, deadlineAge } = land;
  return {
    ...{ id, areaHa, age, site, curve, regenCurve, harvestable, treesHa, dgCm, locks, extra },
    ...{ block, otherSpecies, heightM, volumeM3Ha, coneFactor, partOf, ageEstimated, past, deadlineAge },
  };
}

export function leaveOut(land: Land, wanted: (stand: Stand) => boolean, reason?: LeftOutReason): Land {
  const going = land.stands.filter(wanted).map((stand) => asLeftOut(stand, reason));
  if (going.length === 0) return { stands: land.stands, leftOut: land.leftOut };
  return { stands: land.stands.filter((stand) => !wanted(stand)), leftOut: [...land.leftOut, ...going] };
}

export function bringIn({ stands, leftOut }: Land, coming: readonly Stand[]): Land {
  if (coming.length === 0) return { stands, leftOut };
  const ids = new Set(coming.map(({ id }) => id));
  return { stands: [...stands, ...coming], leftOut: leftOut.filter(({ id }) => !ids.has(id)) };
}

/** What is left out for its species, and has the figures that a plan needs. */
export const waitingStands = ({ leftOut }: Land): Stand[] =>
  leftOut.flatMap((land) => (land.reason === 'otherSpecies' ? (asStand(land) ?? []) : []));

/** A species is planned if a model or the yield table has curves for it. Under a table alone, a stand without is a fault. */
export function landUnder(sources: Omit<ForestSource, 'stands'>, land: Land): Land {
  const hasCurves = (stand: Stand) =>
    sources.yields ? standFaults(sources, stand).length === 0 : modelOfSpecies(sources.growth, stand) !== undefined;
  const isStranded = (stand: Stand) =>
    usesModels(sources) &&
    !modelOfSpecies(sources.growth, stand) &&
    !(sources.yields && stand.curve) &&
    !hasCurves(stand);
  return bringIn(leaveOut(land, isStranded, 'otherSpecies'), waitingStands(land).filter(hasCurves));
}

export function leftOutAreaHa(leftOut: readonly LeftOutLand[]): number {
  return knownAreaHa(leftOut);
}

export function leftOutNotes(leftOut: readonly LeftOutLand[]): Note[] {
  return LEFT_OUT_REASONS.flatMap((reason): Note[] => {
    const land = leftOut.filter((one) => one.reason === reason);
    const stands = land.map(({ id, detail }) => (detail ? `${id} (${detail})` : id));
    return land.length > 0 ? [{ code: 'landLeftOut', reason, stands, areaHa: leftOutAreaHa(land) }] : [];
  });
}
