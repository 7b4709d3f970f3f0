import { useMemo } from 'react';
import { keyOfValue } from '../../../files/register/land/meanings';
import { nameOfPlace, placesNamed } from '../../../files/table/columns';
import type { ReadOptions } from '../../../files/table/options';
import type { Reading } from '../../../files/table/reading';
import { MEANINGS, type ValueMeaning } from '../../../forest/answers';
import { groupBy } from '../../../forest/group-by';
import { answerTexts } from '../../../messages/answers';
import { useText } from '../../state/language';
import { optionsOf, Select, type Option } from '../parts/inputs';
import { importTexts } from './text';

const MOST_VALUES = 24;

interface Props {
  readonly reading: Reading;
  readonly place: number;
  readonly onAnswer: (changes: ReadOptions) => void;
}

/** For each value in a column, what it says of its land. */
export function ValueMeanings({ reading: { rows, headers, answers }, place, onAnswer }: Props) {
  const t = useText(importTexts);
  const { meanings } = useText(answerTexts);
  const values = useMemo(() => {
    const texts = rows.flatMap(({ cells, skipped }) => (skipped ? [] : String(cells.at(place) ?? '') || []));
    return [...groupBy(texts, keyOfValue).values()].sort((a, b) => b.length - a.length).map(([text]) => text);
  }, [rows, place]);
  const column = nameOfPlace(headers, place);
  const chooser = (value: string) => {
    const isThis = (said: ValueMeaning) =>
      placesNamed(headers, said.column).includes(place) && keyOfValue(said.value) === keyOfValue(value);
    const meaning = answers.when?.findLast(isThis)?.meaning;
    const options: Option<string | undefined>[] = optionsOf(MEANINGS, meanings);
    const isListed = options.some((option) => option.value === meaning);
    return (
      <Select
        key={value}
        label={value}
        value={meaning}
        options={isListed ? options : [{ value: meaning, label: meaning ?? t.noMeaning }, ...options]}
        onChange={(chosen) => chosen && onAnswer({ when: [{ column, value, meaning: chosen }] })}
      />
    );
  };
  return (
    <>
      <div className="form-grid tight">{values.slice(0, MOST_VALUES).map(chooser)}</div>
      {values.length > MOST_VALUES && <p className="help">{t.tooManyValues(MOST_VALUES)}</p>}
    </>
  );
}
