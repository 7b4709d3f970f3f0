import { useState } from 'react';
import { nameOfPlace, placesNamed } from '../../../files/table/columns';
import { withAnswers } from '../../../files/table/options';
import type { Reading } from '../../../files/table/reading';
import { LEAST_PART, ROW_KINDS } from '../../../forest/answers';
import { LIMITS } from '../../../forest/limits';
import { answerTexts } from '../../../messages/answers';
import { useText } from '../../state/language';
import { optionsOf, Select, TextInput, type Option } from '../parts/inputs';
import { NumberInput } from '../parts/NumberInput';
import type { Mending } from './FaultMender';
import { importTexts } from './text';
import { ValueMeanings } from './ValueMeanings';

/** Every column that holds something, under the name that an answer gives it. */
export function columnOptions({ headers, unused, places }: Reading): Option<string>[] {
  const inUse = [...unused, ...Object.values(places)];
  return headers.flatMap((header, place) => {
    const value = nameOfPlace(headers, place);
    return header || inUse.includes(place)
      ? [{ value, label: value === header ? header : `${value} ${header}`.trim() }]
      : [];
  });
}

/** What a register's rows and values mean, for a user who would say so without being asked. */
export function LandControls({ reading, options, onChange }: Pick<Mending, 'reading' | 'options' | 'onChange'>) {
  const t = useText(importTexts);
  const { rowKinds } = useText(answerTexts);
  const [column, setColumn] = useState<string | null>(null);
  const least = { ...LEAST_PART, ...reading.answers.leastPart };
  const { isSplit } = reading;
  const place = column === null ? undefined : placesNamed(reading.headers, column).at(0);
  return (
    <>
      <div className="form-grid tight">
        <Select
          label={t.rowsAre}
          value={reading.answers.rowsAre}
          options={[{ value: undefined, label: t.automatic }, ...optionsOf(ROW_KINDS, rowKinds)]}
          onChange={(rowsAre) => onChange({ rowsAre })}
        />
        <TextInput
          label={t.defaultSite}
          value={reading.answers.defaultSite ?? ''}
          onChange={(site) => onChange({ defaultSite: site || undefined })}
        />
        {isSplit && (
          <>
            <NumberInput
              label={t.leastShare}
              unit="%"
              max={50}
              value={Number((100 * least.share).toFixed(6))}
              onChange={(percent) => onChange({ leastPart: { ...least, share: percent / 100 } })}
            />
            <NumberInput
              label={t.leastPartHa}
              unit="ha"
              max={LIMITS.standAreaHa}
              value={least.areaHa}
              onChange={(areaHa) => onChange({ leastPart: { ...least, areaHa } })}
            />
          </>
        )}
        <Select
          label={t.meaningsOf}
          value={column}
          options={[{ value: null, label: t.noColumn }, ...columnOptions(reading)]}
          onChange={setColumn}
        />
      </div>
      {place !== undefined && (
        <ValueMeanings
          reading={reading}
          place={place}
          onAnswer={(changes) => onChange(withAnswers(options, changes))}
        />
      )}
    </>
  );
}
