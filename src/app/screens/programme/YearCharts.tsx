import { CAP_UNITS } from '../../../messages/programme';
import { CAPS, type Cap } from '../../../plan/programme/choices';
import { yearsOfWork, type YearOfWork } from '../../../plan/programme/totals';
import { ChartCard } from '../../shared/charts/ChartCard';
import type { Series } from '../../shared/charts/series';
import { chartTexts } from '../../shared/charts/text';
import { NumberInput } from '../../shared/parts/NumberInput';
import { INK } from '../../shared/parts/palette';
import { useText } from '../../state/language';
import { setCap } from '../../state/programme';
import { useProject } from '../../state/project-store';
import { lookAtYear } from '../../state/view';
import { programmeScreenTexts } from './text';
import type { ProgrammeView } from './view';

/** For the whole forest, as the caps are. */
export function YearCharts({ view, exportable }: { readonly view: ProgrammeView; readonly exportable: boolean }) {
  const t = useText(programmeScreenTexts);
  const words = useText(chartTexts);
  const { caps } = useProject((project) => project.programme);
  const { programme, startYear, time } = view;
  const years = yearsOfWork(programme.jobs, programme.yearCount);
  const bars = (label: string, colour: string, mark: Series['mark'], value: (year: YearOfWork) => number): Series => ({
    ...{ label, colour, mark },
    values: years.map(value),
  });
  const series: Record<Cap, Series[]> = {
    volumeM3: [
      bars(words.finalCuts, INK.dark, 'stacked', (year) => year.finalCutM3),
      bars(words.thinnings, INK.mid, 'stacked', (year) => year.volumeM3 - year.finalCutM3),
    ],
    areaHa: [bars(t.worked, INK.mid, 'bar', (year) => year.areaHa)],
    cost: [
      bars(t.timberIncome, INK.pale, 'bar', (year) => year.income),
      bars(t.spending, INK.dark, 'bar', (year) => year.cost),
    ],
  };
  return (
    <div className="leading-charts year-charts">
      {CAPS.map((cap) => {
        const limit = (view.adoption?.plan.caps ?? caps)[cap];
        const line: Series[] = limit === null ? [] : [{ ...bars(t.cap, INK.limit, 'level', () => limit), dash: '6 4' }];
        return (
          <ChartCard
            key={cap}
            exportable={exportable}
            data={{
              title: t.charts[cap],
              unit: CAP_UNITS[cap],
              decimals: cap === 'areaHa' ? 1 : 0,
              xLabel: words.year,
              places: years.map((_, year) => String(startYear + year)),
              series: [...series[cap], ...line],
              current: time,
              onPick: lookAtYear,
            }}
            foot={
              <NumberInput
                optional
                layout="row"
                label={t.capLabels[cap]}
                unit={CAP_UNITS[cap]}
                placeholder={t.noCap}
                help={caps[cap] === limit ? undefined : t.capAtRevision}
                value={caps[cap]}
                onChange={(amount) => setCap(cap, amount)}
              />
            }
          />
        );
      })}
    </div>
  );
}
