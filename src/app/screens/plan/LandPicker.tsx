import type { RuledLand } from '../../../forest/lands';
import { speciesLabel, speciesTexts } from '../../../messages/species';
import { outlookOn, speciesApart, sumOf, type Outlook } from '../../../plan/outlook';
import { BlockPicker } from '../../shared/controls/BlockPicker';
import { controlTexts } from '../../shared/controls/text';
import { Segmented, Select } from '../../shared/parts/inputs';
import { useText, useVoice } from '../../state/language';
import { lookAtSpecies } from '../../state/view';

const MOST_AS_BUTTONS = 3;

/** Narrows the plan to a block, a species, or both. It appears only in a forest that has some. */
export function LandPicker({ outlook, land }: { readonly outlook: Outlook; readonly land: RuledLand }) {
  const voice = useVoice();
  const t = useText(controlTexts);
  const words = useText(speciesTexts);
  const { block, species } = land;
  const here = speciesApart(outlook).filter(({ name }) => outlookOn(outlook, { block, species: name }));
  const options = [
    { value: null, label: words.all },
    ...here.map(({ name }) => ({ value: name, label: speciesLabel(voice, name) })),
  ];
  const Chooser = here.length <= MOST_AS_BUTTONS ? Segmented : Select;
  const areaHa = voice.number(
    sumOf(outlookOn(outlook, land)?.ageClasses ?? [], ({ todayHa }) => todayHa),
    1,
  );
  const note = species === null ? block !== null && t.blockNote(areaHa) : t.speciesNote(areaHa);
  return (
    <BlockPicker blocks={outlook.blocks} block={block}>
      {(here.length > 0 || note) && (
        <>
          {here.length > 0 && (
            <Chooser label={words.species} layout="bare" value={species} options={options} onChange={lookAtSpecies} />
          )}
          {note && <p className="help">{note}</p>}
        </>
      )}
    </BlockPicker>
  );
}
