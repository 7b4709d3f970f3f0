import type { Calibration, RecordedYear } from '../../../growth/calibration';
import { calibrationLines } from '../../../messages/records';
import { ChartCard } from '../../shared/charts/ChartCard';
import { roundTicks, type Series } from '../../shared/charts/series';
import { chartTexts } from '../../shared/charts/text';
import { INK } from '../../shared/parts/palette';
import { useText, useVoice } from '../../state/language';
import { useProject } from '../../state/project-store';
import { recordTexts } from './text';

/** Per hectare, since the land on record may differ from year to year. */
export function CalibrationView({ calibration }: { readonly calibration: Calibration }) {
  const voice = useVoice();
  const t = useText(recordTexts);
  const builtIn = useProject((project) => !project.yields);
  const { years: recorded, span, coneLevel } = calibration;
  const byYear = new Map(recorded.map((one) => [one.year, one]));
  const first = recorded[0].year;
  const years = Array.from({ length: recorded[recorded.length - 1].year - first + 1 }, (_, step) => first + step);
  const perHa = (kg: (one: RecordedYear) => number | null) =>
    years.map((year) => {
      const one = byYear.get(year);
      const amount = one ? kg(one) : null;
      return one && amount !== null ? amount / one.areaHa : null;
    });
  const series: Series[] = [
    { label: t.recorded, colour: '#d9b88f', mark: 'bar', values: perHa((one) => one.recordedKg) },
    { label: t.model, colour: INK.line, mark: 'level', dash: '6 4', values: perHa((one) => one.expectedKg) },
    {
      label: t.calibrated,
      colour: INK.cone,
      mark: 'level',
      values: perHa(({ year, expectedKg }) => (year >= span[0] && year <= span[1] ? coneLevel * expectedKg : null)),
    },
  ];
  const axis = { xLabel: chartTexts(voice).year, places: years.map(String), ticks: roundTicks(years) };
  return (
    <>
      <ChartCard data={{ title: t.chart, unit: 'kg/ha', ...axis, series }} />
      <ul className="plain-list">
        {calibrationLines(voice, calibration, builtIn).map((line) => (
          <li key={line}>{line}</li>
        ))}
      </ul>
    </>
  );
}
