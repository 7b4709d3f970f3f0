import type { LeftOutLand } from '../forest/forest';
import { speciesNamed } from '../forest/species-names';
import { bilingual, type Voice } from './language';

export const leftOutTexts = bilingual(
  (v) => ({
    title: 'Land left out',
    help: 'It is not planned, and counts in no total.',
    label: 'Left out',
    reason: 'Reason',
    reasons: {
      otherSpecies: 'Other species',
      notForest: 'Not forest',
      bareGround: 'Bare ground',
      chosen: 'Your choice',
      unevenAged: 'Uneven-aged',
    },
    summary: (count: number, ha: string) => `${v.number(count)} left out (${ha} ha)`,
  }),
  (v) => ({
    title: 'Terreno fuera del plan',
    help: 'No se planifica ni cuenta en ningún total.',
    label: 'Fuera del plan',
    reason: 'Motivo',
    reasons: {
      otherSpecies: 'Otra especie',
      notForest: 'Inforestal',
      bareGround: 'Raso',
      chosen: 'Decisión suya',
      unevenAged: 'Masa irregular',
    },
    summary: (count: number, ha: string) => `${v.number(count)} fuera del plan (${ha} ha)`,
  }),
);

export function reasonText(voice: Voice, { reason, detail }: Pick<LeftOutLand, 'reason' | 'detail'>): string {
  const words = leftOutTexts(voice).reasons[reason];
  const named = reason === 'otherSpecies' && /^\d+$/.test(detail) ? speciesNamed(detail) : detail;
  return named && named.toLowerCase() !== words.toLowerCase() ? `${words}: ${named}` : words;
}
