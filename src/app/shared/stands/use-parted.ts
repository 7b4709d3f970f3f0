import { useMemo } from 'react';
import type { Stand } from '../../../forest/forest';
import { partedStands } from '../../../forest/parts';
import { useProject } from '../../state/project-store';

export function useParted(stands: readonly Stand[]) {
  const leftOut = useProject((project) => project.leftOut);
  return useMemo(() => partedStands(stands, leftOut), [stands, leftOut]);
}
