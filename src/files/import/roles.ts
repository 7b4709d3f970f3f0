/** The tables of a forest. Apart from the readers, so that the page can name them without loading those. */
export const ROLES = ['stands', 'yields', 'shapes'] as const;
export type Role = (typeof ROLES)[number];
