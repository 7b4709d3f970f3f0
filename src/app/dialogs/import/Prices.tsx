import type { ReactNode } from 'react';
import type { Settings } from '../../../forest/settings';
import { PRICE_SETTINGS } from '../../../messages/prices';
import { SettingField } from '../../shared/parts/SettingInput';
import { useText } from '../../state/language';
import { importTexts } from '../../shared/reading/text';

interface Props {
  readonly settings: Settings;
  readonly onChange: (changes: Partial<Settings>) => void;
  readonly children: ReactNode;
}

/** Asked before the first plan, since the defaults are only ours and the plan turns on them. */
export function Prices({ settings, onChange, children }: Props) {
  const t = useText(importTexts);
  return (
    <section className="slot import-prices" aria-label={t.prices}>
      {children}
      <h3>{t.prices}</h3>
      <div className="form-grid">
        {PRICE_SETTINGS.map((name) => (
          <SettingField key={name} name={name} settings={settings} onChange={onChange} />
        ))}
      </div>
    </section>
  );
}
