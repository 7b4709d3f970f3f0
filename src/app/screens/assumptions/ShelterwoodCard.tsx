import { LIMITS } from '../../../forest/limits';
import { SHELTERWOOD_PRESET, type ShelterwoodEntry } from '../../../forest/settings';
import { assumptionTexts } from '../../../messages/assumptions';
import { faultText } from '../../../messages/input';
import { settingTexts } from '../../../messages/settings';
import { Checkbox } from '../../shared/parts/inputs';
import { Card } from '../../shared/parts/layout';
import { NumberInput } from '../../shared/parts/NumberInput';
import { SettingTag } from '../../shared/parts/SettingInput';
import { useText, useVoice } from '../../state/language';
import { changeSettings, settingsFaults, useProject } from '../../state/project-store';
import { assumptionScreenTexts } from './text';

type Entries = readonly ShelterwoodEntry[];

const NEW_ENTRY_YEARS = 5;
const tidy = (share: number) => Number(share.toFixed(9));

/** The last entry takes what is left, and leaves no trees to bear cones. */
function closed(entries: Entries): Entries {
  const earlier = entries.slice(0, -1);
  const volume = tidy(1 - earlier.reduce((sum, entry) => sum + entry.volume, 0));
  return [...earlier, { after: entries[entries.length - 1].after, volume, cones: 0 }];
}

function EntryRow({ entries, index }: { readonly entries: Entries; readonly index: number }) {
  const t = useText(assumptionScreenTexts);
  const entry = entries[index];
  const isLast = index === entries.length - 1;
  const changed = (changes: Partial<ShelterwoodEntry>) => ({
    shelterwood: closed(entries.with(index, { ...entry, ...changes })),
  });
  const share = (key: 'volume' | 'cones', label: string, most: number) =>
    isLast ? (
      <span className="numeric">{key === 'volume' ? t.theRest(tidy(100 * entry.volume)) : '–'}</span>
    ) : (
      <NumberInput
        layout="bare"
        label={label}
        unit="%"
        max={tidy(100 * most)}
        value={tidy(100 * entry[key])}
        onChange={(percent) => changeSettings(changed({ [key]: tidy(percent / 100) }))}
      />
    );
  return (
    <div className="entry" role="group" aria-label={t.entry(index + 1)}>
      <span>{t.entry(index + 1)}</span>
      {index === 0 ? (
        <span className="numeric">{t.atTheCut}</span>
      ) : (
        <NumberInput
          layout="bare"
          whole
          label={t.entryAfter}
          unit={t.years}
          value={entry.after}
          check={(after) => settingsFaults(changed({ after })).at(0)}
          onChange={(after) => changeSettings(changed({ after }))}
        />
      )}
      {share('volume', t.entryVolume, entry.volume + entries[entries.length - 1].volume)}
      {share('cones', t.entryCones, 1)}
      {index > 0 && entries.length > 2 && (
        <button
          type="button"
          className="quiet icon"
          aria-label={`${t.remove}: ${t.entry(index + 1)}`}
          onClick={() => changeSettings({ shelterwood: closed(entries.toSpliced(index, 1)) })}
        >
          ×
        </button>
      )}
    </div>
  );
}

function EntryTable({ entries }: { readonly entries: Entries }) {
  const t = useText(assumptionScreenTexts);
  const last = entries[entries.length - 1];
  const longer = closed([
    ...entries.with(-1, { ...last, volume: tidy(last.volume / 2) }),
    { ...last, after: last.after + NEW_ENTRY_YEARS },
  ]);
  const mayAdd = entries.length < LIMITS.shelterwoodEntries && settingsFaults({ shelterwood: longer }).length === 0;
  return (
    <div className="entries">
      <div className="entry help" aria-hidden>
        {['', t.entryAfter, t.entryVolume, t.entryCones].map((heading) => (
          <span key={heading} className="numeric">
            {heading}
          </span>
        ))}
      </div>
      {entries.map((_, index) => (
        <EntryRow key={index} entries={entries} index={index} />
      ))}
      <button
        type="button"
        className="small"
        disabled={!mayAdd}
        onClick={() => changeSettings({ shelterwood: longer })}
      >
        {t.addEntry}
      </button>
    </div>
  );
}

export function ShelterwoodCard() {
  const voice = useVoice();
  const t = useText(assumptionScreenTexts);
  const { label, help } = useText(settingTexts).settings.shelterwood;
  const entries = useProject((project) => project.settings.shelterwood);
  const refusal = useProject(() =>
    entries
      ? undefined
      : settingsFaults({ shelterwood: SHELTERWOOD_PRESET })
          .map((fault) => faultText(voice, fault))
          .at(0),
  );
  return (
    <Card title={label} actions={<SettingTag name="shelterwood" />}>
      <Checkbox
        label={t.useShelterwood}
        help={refusal ?? help}
        checked={entries !== null}
        onChange={(on) => changeSettings({ shelterwood: on ? SHELTERWOOD_PRESET : null })}
      />
      {entries && (
        <>
          <EntryTable entries={entries} />
          <p className="help">{`${t.presetSource} ${assumptionTexts(voice).shelterwoodCaveat}`}</p>
        </>
      )}
    </Card>
  );
}
