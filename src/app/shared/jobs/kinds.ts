import type { Job } from '../../../plan/programme/jobs';

/** The order in which kinds of job are listed, and in which they colour a stand that has several. */
export const KINDS = ['final cut', 'removal cut', 'thinning', 'tending'] as const;

/** Light enough for dark lettering. Each has a sign too, so that colour is not the only clue. */
export const KIND_LOOKS: Record<Job['kind'], { colour: string; sign: string }> = {
  'final cut': { colour: '#f0a58a', sign: '✕' },
  'removal cut': { colour: '#dcb8dd', sign: '◇' },
  thinning: { colour: '#b5d8c5', sign: '▽' },
  tending: { colour: '#f3e3a8', sign: '○' },
};
