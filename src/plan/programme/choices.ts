/** What can be capped in a year: the timber felled, the hectares worked on, and the spending. */
export const CAPS = ['volumeM3', 'areaHa', 'cost'] as const;
export type Cap = (typeof CAPS)[number];
export type Amounts = Readonly<Record<Cap, number>>;

/** Names a job in a way that outlasts a new plan. */
export interface JobName {
  /** Its id. */
  readonly stand: string;
  readonly operation: string;
  /** Its place in the calendar, in years from today. */
  readonly planTime: number;
}

export interface FixedJob extends JobName {
  /** A calendar year, since that is what the manager has promised. */
  readonly year: number;
}

/** What the manager asks of the programme. They do not bear on the century plan. */
export interface ProgrammeChoices {
  readonly caps: Readonly<Record<Cap, number | null>>;
  /** In the order in which they were fixed. */
  readonly fixed: readonly FixedJob[];
}

export const NO_CHOICES: ProgrammeChoices = { caps: { volumeM3: null, areaHa: null, cost: null }, fixed: [] };

export const keyOfJob = ({ stand, operation, planTime }: JobName): string =>
  JSON.stringify([stand, operation, planTime]);
