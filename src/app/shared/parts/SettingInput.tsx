import { useShallow } from 'zustand/shallow';
import { faultsOf } from '../../../forest/faults';
import { LIMITS } from '../../../forest/limits';
import { parseSettings } from '../../../forest/parse-settings';
import type { Settings } from '../../../forest/settings';
import { provenanceOf, type Origins } from '../../../messages/assumptions';
import { priceTexts } from '../../../messages/prices';
import { settingTexts, type Provenance } from '../../../messages/settings';
import { useText } from '../../state/language';
import { changeSettings, useProject } from '../../state/project-store';
import { NumberInput } from './NumberInput';

export type NumericSetting = {
  [Key in keyof Settings]: Settings[Key] extends number | null ? Key : never;
}[keyof Settings];

const IN_PERCENT: readonly NumericSetting[] = ['discountRate', 'gap'];
const MAY_BE_EMPTY: readonly NumericSetting[] = ['cutYear', 'maxRotation'];
const MAY_BE_NEGATIVE: readonly NumericSetting[] = ['timberPrice', 'thinningPrice', 'conePrice'];

export function ProvenanceTag({ provenance }: { readonly provenance: Provenance }) {
  return <span className={`tag tag-${provenance}`}>{useText(settingTexts).provenance[provenance]}</span>;
}

export function SettingTag({ name }: { readonly name: keyof Settings }) {
  return <ProvenanceTag provenance={useProject((project) => provenanceOf(project.settings, name, project))} />;
}

interface FieldProps {
  readonly name: NumericSetting;
  /** Leaves out whose figure it is. */
  readonly brief?: boolean;
  readonly settings: Settings;
  readonly origins?: Origins;
  readonly onChange: (changes: Partial<Settings>) => void;
}

/** The control for any setting that is one number. */
export function SettingField({ name, brief, settings, origins, onChange }: FieldProps) {
  const t = useText(settingTexts);
  const guidance: Partial<Record<NumericSetting, string>> = useText(priceTexts).guidance;
  const stored = settings[name];
  const factor = IN_PERCENT.includes(name) ? 100 : 1;
  const changes = (value: number | null) => ({ [name]: value && Number((value / factor).toPrecision(15)) });
  const value = stored && Number((stored * factor).toPrecision(15));
  const common = {
    ...t.settings[name],
    help: [t.settings[name].help, !brief && guidance[name]].filter(Boolean).join(' ') || undefined,
    layout: brief ? ('row' as const) : undefined,
    tag: brief ? undefined : <ProvenanceTag provenance={provenanceOf(settings, name, origins)} />,
    min: MAY_BE_NEGATIVE.includes(name) ? -LIMITS.amount : 0,
    max: factor === 100 ? 99 : undefined,
    check: (typed: number) => faultsOf(parseSettings({ ...settings, ...changes(typed) })).at(0),
    onChange: (typed: number | null) => onChange(changes(typed)),
  };
  return MAY_BE_EMPTY.includes(name) ? (
    <NumberInput {...common} optional value={value} />
  ) : (
    <NumberInput {...common} value={value ?? 0} />
  );
}

/** The same, for the open project. */
export function SettingInput(props: Pick<FieldProps, 'name' | 'brief'>) {
  const settings = useProject((project) => project.settings);
  const origins = useProject(useShallow(({ synthetic, coneRecords }) => ({ synthetic, coneRecords })));
  return <SettingField {...props} settings={settings} origins={origins} onChange={changeSettings} />;
}
