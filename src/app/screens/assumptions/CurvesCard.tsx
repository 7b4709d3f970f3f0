import { useMemo, useState } from 'react';
import { cropAt, type CropState } from '../../../forest/curve';
import { curvesOf } from '../../../forest/forest';
import { Grower } from '../../../growth/grower';
import { ChartCard } from '../../shared/charts/ChartCard';
import { roundTicks, type Series } from '../../shared/charts/series';
import { chartTexts } from '../../shared/charts/text';
import { ExportButton } from '../../shared/export/ExportButton';
import { FaultList } from '../../shared/parts/FaultList';
import { optionsOf, Segmented, TextInput } from '../../shared/parts/inputs';
import { Card } from '../../shared/parts/layout';
import { lookOf } from '../../shared/parts/palette';
import { useText } from '../../state/language';
import { useProject } from '../../state/project-store';
import { useResults } from '../../state/results';
import { select, useView } from '../../state/view';
import { assumptionScreenTexts } from './text';

const CROPS = ['regen', 'present'] as const;
const LEAST_YEARS_SHOWN = 30;

export function CurvesCard() {
  const t = useText(assumptionScreenTexts);
  const xLabel = useText(chartTexts).age;
  const source = useResults((results) => results.findings.source);
  const extraColumns = useProject((project) => project.extraColumns);
  const coneLevel = useProject((project) => project.settings.coneLevel);
  const selected = useView((view) => view.selected);
  const [crop, setCrop] = useState<(typeof CROPS)[number]>('regen');
  const stand = source.stands.find(({ id }) => id === selected) ?? source.stands.at(0);
  const grown = useMemo(() => new Grower().forestOf({ ...source, stands: stand ? [stand] : [] }), [source, stand]);

  const curves = (grown.ok ? grown.value.yields.silvicultures : []).flatMap((name, _, names) => {
    const curve = grown.ok && curvesOf(grown.value.yields, grown.value.stands[0], name)?.[crop];
    return curve ? [{ name, curve, look: lookOf(name, names) }] : [];
  });
  const first = crop === 'present' ? (stand?.age ?? 0) : 0;
  const last = Math.max(first + LEAST_YEARS_SHOWN, ...curves.flatMap(({ curve }) => curve.ages.slice(-1)));
  const ages = Array.from({ length: last - first + 1 }, (_, step) => first + step);
  const chart = (title: string, unit: string, key: keyof CropState, level = 1) => {
    const series = curves.map(({ name, curve, look }): Series => ({
      label: name,
      ...look,
      mark: 'line',
      values: ages.map((age) => level * cropAt(curve, age)[key]),
    }));
    return (
      <ChartCard
        data={{ title, unit, decimals: 1, xLabel, places: ages.map(String), ticks: roundTicks(ages), series }}
      />
    );
  };
  return (
    <Card title={t.curves} actions={<ExportButton label={t.exportCurves} request={{ kind: 'curves', extraColumns }} />}>
      <div className="inline-form">
        <TextInput
          label={t.curvesOf}
          value={stand?.id ?? ''}
          check={(text) => (source.stands.some(({ id }) => id === text) ? undefined : t.noSuchStand)}
          onChange={select}
        />
        <Segmented label={t.crop} value={crop} options={optionsOf(CROPS, t.crops)} onChange={setCrop} />
      </div>
      {grown.ok ? (
        <div className="two-up">
          {chart(t.volumeCurve, 'm³/ha', 'standingM3Ha')}
          {chart(t.conesCurve, 'kg/ha', 'conesKgHa', coneLevel)}
        </div>
      ) : (
        <FaultList faults={grown.faults} />
      )}
    </Card>
  );
}
