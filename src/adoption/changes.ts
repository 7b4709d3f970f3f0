import type { Coded } from '../forest/faults';
import type { Rule } from '../forest/settings';
import type { AdoptedJob } from './adoption';

/** Where and when a job was, or is. */
export interface JobPlace {
  readonly year: number;
  readonly areaHa: number;
}

/** What a revision changes. src/messages puts each into words. */
export interface ChangeDetails {
  newCrop: { stand: string; year: number; areaHa: number; byLoss: boolean };
  parted: { stand: string; areasHa: readonly number[] };
  remeasured: { stand: string; expectedM3Ha: number; measuredM3Ha: number };
  standAdded: { stand: string };
  standRemoved: { stand: string };
  /** Periods of the old horizon, and of the new. With no `to`, it is dropped. */
  lock: { stand: string; lock: 'cutIn' | 'noCutIn'; from: readonly number[]; to: readonly number[] };
  rule: { from: Rule; to: readonly Rule[] };
  /** Without `was` it is new, and without `now` it is dropped. It is `carried` if its year had passed. */
  job: Pick<AdoptedJob, 'id' | 'stand' | 'operation'> & { was?: JobPlace; now?: JobPlace; carried?: boolean };
}

export type Change = Coded<ChangeDetails>;

export const JOB_CHANGES = ['moved', 'dropped', 'added', 'resized', 'carried'] as const;

export function jobChangeOf({ was, now, carried }: ChangeDetails['job']): (typeof JOB_CHANGES)[number] {
  if (!was || !now) return now ? 'added' : 'dropped';
  return carried ? 'carried' : was.year === now.year ? 'resized' : 'moved';
}
