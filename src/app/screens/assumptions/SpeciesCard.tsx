import { useShallow } from 'zustand/shallow';
import { LIMITS } from '../../../forest/limits';
import { SPECIES_KEYS, type Settings, type SpeciesEntry, type SpeciesKey } from '../../../forest/settings';
import { compareSpecies, isListed, speciesAmong } from '../../../forest/species';
import { MARITIME_PINE, STONE_PINE } from '../../../forest/species-names';
import { usesModels } from '../../../growth/models';
import { speciesProvenance } from '../../../messages/assumptions';
import { settingTexts } from '../../../messages/settings';
import { speciesLabel } from '../../../messages/species';
import { withSpeciesListed } from '../../../project/listing';
import type { Project } from '../../../project/project';
import { waitingStands } from '../../../project/register';
import { Card } from '../../shared/parts/layout';
import { NumberInput } from '../../shared/parts/NumberInput';
import { ProvenanceTag } from '../../shared/parts/SettingInput';
import { useText, useVoice } from '../../state/language';
import { changeSettings, settingsFaults, useProject } from '../../state/project-store';
import { assumptionScreenTexts } from './text';

const IN_ORDER = SPECIES_KEYS.toSorted((a, b) => Number(b.endsWith('Price')) - Number(a.endsWith('Price')));

const without = <Table extends object>(table: Table, name: string) =>
  Object.fromEntries(Object.entries(table).filter(([key]) => key !== name)) as Table;

function SpeciesField({
  name,
  setting,
  settings,
}: {
  readonly name: string;
  readonly setting: SpeciesKey;
  readonly settings: Settings;
}) {
  const voice = useVoice();
  const t = useText(settingTexts);
  const entry = settings.species[name];
  const changes = (value: number | null) => {
    const own: SpeciesEntry = value === null ? without(entry, setting) : { ...entry, [setting]: value };
    return { species: { ...settings.species, [name]: own } };
  };
  const usual = entry[setting] === null ? null : settings[setting];
  return (
    <NumberInput
      optional
      label={t.settings[setting].label}
      unit={t.settings[setting].unit}
      tag={setting in entry ? <ProvenanceTag provenance={speciesProvenance(name, entry, setting)} /> : undefined}
      min={setting.endsWith('Price') ? -LIMITS.amount : 0}
      placeholder={usual === null ? t.noLimit : voice.number(usual)}
      value={entry[setting] ?? null}
      check={(typed) => settingsFaults(changes(typed)).at(0)}
      onChange={(typed) => changeSettings(changes(typed))}
    />
  );
}

/** Stone pine has the forest's settings, unless a file has listed it. Maritime pine may be waiting to be planned. */
function speciesOnOffer(project: Project): string[] {
  const waiting = usesModels(project)
    ? speciesAmong(waitingStands(project)).filter((name) => name === MARITIME_PINE)
    : [];
  const others = speciesAmong(project.stands).filter((name) => name !== STONE_PINE);
  return [...new Set([...others, ...waiting, ...Object.keys(project.settings.species)])].sort(compareSpecies);
}

/** It appears only in a forest with other species than stone pine. */
export function SpeciesCard() {
  const voice = useVoice();
  const t = useText(assumptionScreenTexts).species;
  const { label, help } = useText(settingTexts).settings.species;
  const settings = useProject((project) => project.settings);
  const names = useProject(useShallow(speciesOnOffer));
  const builtIn = useProject(usesModels);
  const isAllMaritime = useProject(({ stands }) => speciesAmong(stands).every((name) => name === MARITIME_PINE));
  const hasModel = (name: string) => builtIn && name === MARITIME_PINE;
  const mayUnlist = (name: string) => !(hasModel(name) && isAllMaritime);
  if (names.length === 0) return null;
  return (
    <Card title={label} note={help} className="species-card">
      {names.map((name) => (
        <div key={name} role="group" aria-label={speciesLabel(voice, name)} className="stack">
          <div className="actions">
            <h3>{speciesLabel(voice, name)}</h3>
            {isListed(settings, name) ? (
              mayUnlist(name) && (
                <button
                  type="button"
                  className="small"
                  onClick={() => changeSettings({ species: without(settings.species, name) })}
                >
                  {hasModel(name) ? t.leaveOut : t.unlist}
                </button>
              )
            ) : (
              <button type="button" className="small" onClick={() => changeSettings(withSpeciesListed(settings, name))}>
                {hasModel(name) ? t.plan : t.list}
              </button>
            )}
          </div>
          {isListed(settings, name) && (
            <div className="form-grid">
              {IN_ORDER.map((setting) => (
                <SpeciesField key={setting} name={name} setting={setting} settings={settings} />
              ))}
            </div>
          )}
        </div>
      ))}
    </Card>
  );
}
