import { LIMITS } from '../../forest/limits';
import type { Settings } from '../../forest/settings';
import { provenanceOf } from '../../messages/assumptions';
import { settingTexts, type Provenance } from '../../messages/settings';
import { useText } from '../state/language';
import { changeSettings, settingsFaults, useProject } from '../state/project-store';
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
  return (
    <ProvenanceTag provenance={useProject(({ settings, synthetic }) => provenanceOf(settings, name, synthetic))} />
  );
}

/** The control for any setting that is one number. `brief` leaves out whose figure it is. */
export function SettingInput({ name, brief }: { readonly name: NumericSetting; readonly brief?: boolean }) {
  const t = useText(settingTexts);
  const stored = useProject((project) => project.settings[name]);
  const factor = IN_PERCENT.includes(name) ? 100 : 1;
  const changes = (value: number | null) => ({ [name]: value && Number((value / factor).toPrecision(15)) });
  const onChange = (value: number | null) => changeSettings(changes(value));
  const value = stored && Number((stored * factor).toPrecision(15));
  const common = {
    ...t.settings[name],
    layout: brief ? ('row' as const) : undefined,
    tag: brief ? undefined : <SettingTag name={name} />,
    min: MAY_BE_NEGATIVE.includes(name) ? -LIMITS.amount : 0,
    max: factor === 100 ? 99 : undefined,
    check: (typed: number) => settingsFaults(changes(typed)).at(0),
    onChange,
  };
  return MAY_BE_EMPTY.includes(name) ? (
    <NumberInput {...common} optional value={value} />
  ) : (
    <NumberInput {...common} value={value ?? 0} />
  );
}
