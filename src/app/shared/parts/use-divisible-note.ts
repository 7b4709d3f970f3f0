import { hasNeighboursRule } from '../../../forest/settings';
import { openingTexts } from '../../../messages/openings';
import { useText } from '../../state/language';
import { useProject } from '../../state/project-store';

/** A note that ends by saying that its figures come from the divisible model, and what else that leaves out. */
export function useDivisibleNote(note: string): string {
  const { leftOut } = useText(openingTexts);
  return useProject(({ settings }) => hasNeighboursRule(settings)) ? `${note} ${leftOut}` : note;
}
