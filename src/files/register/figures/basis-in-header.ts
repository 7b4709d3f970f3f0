import type { Basis } from '../../../forest/answers';
import { spaced } from '../../../forest/words';

/** The land that a header says its figure is of. "total" is a strong word for the stand; a bare unit such as m³ a weak one. */
export function basisNamedIn(header: string): Basis | 'perhapsStand' | undefined {
  const words = spaced(header);
  if (/(\b|\d)(ha|ha ?1|hect\w+|ettaro|hektar|acre|tpa)\b|ha1?$/.test(words)) return 'ha';
  if (/\b(parcela|plot|placette|saggio)\b/.test(words)) return 'plot';
  if (/total|\b(rodal|stand|talhao|gesamt\w*)\b/.test(words)) return 'stand';
  return /\b(m[23cq]|m3cc|v?fm)\b/.test(words) ? 'perhapsStand' : undefined;
}
