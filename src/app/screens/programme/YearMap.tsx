import { useMemo } from 'react';
import { wholeIdOf } from '../../../forest/forest';
import { groupBy } from '../../../forest/group-by';
import { KIND_LOOKS, KINDS } from '../../shared/jobs/kinds';
import type { Painting } from '../../shared/map/colouring';
import { MapView } from '../../shared/map/MapView';
import { useText } from '../../state/language';
import { useProject } from '../../state/project-store';
import { programmeScreenTexts } from './text';
import type { ProgrammeView } from './view';

const IDLE = '#e4e8e6';

/** The year's jobs, each with its stand's label. A block fills the map by itself. */
export function YearMap({ view, still }: { readonly view: ProgrammeView; readonly still?: boolean }) {
  const t = useText(programmeScreenTexts);
  const all = useProject((project) => project.shapes);
  const { stands, block, jobsOfYear } = view;
  const shapes = useMemo(() => {
    const ids = new Set(stands.flatMap((stand) => (stand.block === block ? [wholeIdOf(stand)] : [])));
    const ofBlock = [...all].filter(([id]) => ids.has(id));
    return ofBlock.length > 0 ? new Map(ofBlock) : all;
  }, [all, stands, block]);
  const painting = useMemo((): Painting => {
    const kinds = KINDS.filter((kind) => jobsOfYear.some((job) => job.kind === kind));
    const jobsOn = groupBy(jobsOfYear, ({ standIndex }) => standIndex);
    const classes = kinds.map((kind) => {
      const { colour, sign } = KIND_LOOKS[kind];
      return { label: `${sign} ${t.kinds[kind]}`, code: sign, colour };
    });
    return {
      classes: [...classes, { label: t.noWork, code: '', colour: IDLE }],
      stands: stands.map(({ id }, index) => {
        const main = kinds.findIndex((kind) => jobsOn.get(index)?.some((job) => job.kind === kind));
        return { id, main: main < 0 ? kinds.length : main, named: main >= 0 };
      }),
    };
  }, [t, stands, jobsOfYear]);
  return <MapView shapes={shapes} painting={painting} still={still} />;
}
