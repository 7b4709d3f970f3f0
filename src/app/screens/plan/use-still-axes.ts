import { useMemo, useState } from 'react';
import { planCharts, type ChartContext } from '../../shared/charts/plan-charts';
import { extentOf } from '../../shared/charts/series';
import { useResults } from '../../state/results';

export type Extents = Partial<Record<string, number[]>>;

/** By chart, what its axis must cover for every plan along the slider, so that it holds still during a drag. */
export function useStillAxes({ voice, settings, startYear }: ChartContext, scenario: string, wanted: boolean) {
  const candidates = useResults(({ findings }) =>
    findings.explored.has(scenario) && wanted ? findings.frontiers.get(scenario)?.candidates : undefined,
  );
  const extents = useMemo(() => {
    if (!candidates) return undefined;
    const all: Extents = {};
    for (const { plan } of candidates)
      for (const [name, chart] of Object.entries(planCharts({ voice, settings, startYear }, plan.outlook)))
        all[name] = [...(all[name] ?? []), ...extentOf(chart)];
    return all;
  }, [candidates, voice, settings, startYear]);

  // They hold still after an edit too, until the plans along the slider are known again.
  const [held, setHeld] = useState(extents);
  if (extents && extents !== held) setHeld(extents);
  return wanted ? held : undefined;
}
