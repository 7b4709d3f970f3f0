import type { ReadOptions } from '../../../files/table/options';
import type { Reading } from '../../../files/table/reading';
import type { Fault } from '../../../forest/faults';
import { SITE_INDEX_M } from '../../../growth/site-index';
import { faultText } from '../../../messages/input';
import { useText, useVoice } from '../../state/language';
import { NumberInput } from '../parts/NumberInput';
import { Evidence } from './Evidence';
import { importTexts } from './text';

interface Props {
  readonly fault: Fault;
  readonly reading: Reading;
  readonly onChange: (changes: ReadOptions) => void;
}

/** The one question whose answer is a figure: the site index of the stands that have only a height. */
export function SiteQuestion({ fault, reading, onChange }: Props) {
  const voice = useVoice();
  const t = useText(importTexts);
  const text = faultText(voice, fault);
  return (
    <div className="question" role="group" aria-label={text}>
      <p>{text}</p>
      <Evidence alike={[fault]} reading={reading} />
      <div className="actions">
        <NumberInput
          optional
          label={t.defaultSiteIndex}
          {...SITE_INDEX_M}
          value={null}
          onChange={(metres) => onChange({ defaultSite: metres?.toString() })}
        />
      </div>
    </div>
  );
}
