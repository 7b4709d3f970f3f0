import { useState } from 'react';
import { silviculturesOf } from '../../../growth/source';
import type { Outlook } from '../../../plan/outlook';
import { ChartCard } from '../../shared/charts/ChartCard';
import type { Series } from '../../shared/charts/series';
import { Checkbox, Select } from '../../shared/parts/inputs';
import { Busy, Card } from '../../shared/parts/layout';
import { NumberInput } from '../../shared/parts/NumberInput';
import { INK, lookOf } from '../../shared/parts/palette';
import { partTexts } from '../../shared/parts/text';
import { useText, useVoice } from '../../state/language';
import { useResults } from '../../state/results';
import { useDivisibleNote } from '../../shared/parts/use-divisible-note';
import { leversOf, sweepValues } from './levers';
import { tradeOffTexts } from './text';
import { useSweep, type Sweep } from './use-sweep';

function SweepCharts({ sweep: { lever, values, results, running, inputs, keepFloor } }: { readonly sweep: Sweep }) {
  const voice = useVoice();
  const t = useText(tradeOffTexts);
  const names = silviculturesOf(inputs.source);
  const over = (value: (outlook: Outlook) => number) =>
    values.map((_, index) => {
      const result = results.at(index);
      return typeof result === 'object' ? value(result) : null;
    });
  const places = values.map((value) => voice.number(value, 4));
  const axis = {
    xLabel: lever.unit ? `${lever.label} (${lever.unit})` : lever.label,
    places,
    ticks: values.map((value) => voice.compact(value, Math.max(...values))),
    current: values.includes(lever.value) ? values.indexOf(lever.value) : undefined,
  };
  const npv: Series = { label: t.npvChart, colour: INK.dark, mark: 'line', values: over(({ totals }) => totals.npv) };
  const areas = names.map((name, index): Series => ({
    label: name,
    ...lookOf(name, names),
    mark: 'line',
    values: over(({ silvicultures }) => silvicultures[index].areaHa),
  }));
  const [barren, unanswered] = ['no plan', 'no answer'].map((kind) =>
    places.filter((_, index) => results[index] === kind),
  );
  return (
    <>
      {results.some((result) => typeof result === 'object') && (
        <div className="two-up">
          <ChartCard
            exportable={!running}
            data={{ title: t.npvChart, unit: '€', zoomed: true, ...axis, series: [npv] }}
          />
          <ChartCard
            exportable={!running}
            data={{ title: t.areaChart, unit: 'ha', decimals: 1, ...axis, series: areas }}
          />
        </div>
      )}
      {!keepFloor && <p className="help">{t.withoutFloor}</p>}
      {barren.length > 0 && <p>{t.gaps(barren.join('; '))}</p>}
      {unanswered.length > 0 && <p>{t.unfinished(unanswered.join('; '))}</p>}
    </>
  );
}

export function Sensitivity() {
  const voice = useVoice();
  const t = useText(tradeOffTexts);
  const { cancel } = useText(partTexts);
  const inputs = useResults((results) => results.inputs);
  const cropKg = useResults((results) => results.shown?.solved.plan.outlook.totals.lowestCrop ?? 0);
  const levers = leversOf(voice, inputs, cropKg);
  const [choice, setChoice] = useState<{ key?: string; from?: number; to?: number; keepFloor?: boolean }>({});
  const lever = levers.find(({ key }) => key === choice.key) ?? levers[0];
  const ends = { from: choice.from ?? lever.range[0], to: choice.to ?? lever.range[1] };
  // Smaller crops soon put the floor out of reach, which would leave half of such a sweep empty.
  const floorInTheWay = lever.scalesCrops === true && inputs.settings.coneFloor > 0;
  const { keepFloor = !floorInTheWay } = choice;
  const { sweep, start } = useSweep();
  return (
    <Card title={t.sweep} note={useDivisibleNote(t.sweepNote)} className="sensitivity">
      <div className="inline-form">
        <Select
          label={t.vary}
          value={lever.key}
          options={levers.map(({ key, label }) => ({ value: key, label }))}
          onChange={(key) => setChoice({ key })}
        />
        {(['from', 'to'] as const).map((end) => (
          <NumberInput
            key={end}
            label={t[end]}
            unit={lever.unit}
            max={lever.max}
            value={ends[end]}
            onChange={(value) => setChoice({ ...choice, [end]: value })}
          />
        ))}
        {sweep?.running ? (
          <button type="button" onClick={() => sweep.stop.abort()}>
            {cancel}
          </button>
        ) : (
          <button
            type="button"
            className="primary"
            onClick={() => void start(lever, sweepValues(ends.from, ends.to), keepFloor)}
          >
            {t.run}
          </button>
        )}
      </div>
      <p className="help">
        {t.present(`${voice.number(lever.value)} ${lever.unit}`.trim())} {lever.scalesCrops && t.coneFactorHelp}
      </p>
      {floorInTheWay && (
        <Checkbox
          label={t.keepFloor}
          help={t.keepFloorHelp}
          checked={keepFloor}
          onChange={(keep) => setChoice({ ...choice, keepFloor: keep })}
        />
      )}
      {sweep?.running && <Busy>{t.progress(sweep.results.length, sweep.values.length)}</Busy>}
      {sweep && <SweepCharts sweep={sweep} />}
    </Card>
  );
}
