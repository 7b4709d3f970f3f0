import { dequal } from 'dequal';
import { useId } from 'react';
import { doubtsAmong } from '../../../files/import/answers';
import type { ImportReport } from '../../../files/import/import-forest';
import type { Effect, Weight } from '../../../files/import/weigh';
import type { ReadOptions } from '../../../files/table/options';
import type { Reading } from '../../../files/table/reading';
import type { TableKind } from '../../../forest/answers';
import type { Fault, Note } from '../../../forest/faults';
import { answerTexts } from '../../../messages/answers';
import { faultText, noteText } from '../../../messages/input';
import type { Voice } from '../../../messages/language';
import { useText, useVoice } from '../../state/language';
import { Evidence } from './Evidence';
import { importTexts } from './text';
import { ValueMeanings } from './ValueMeanings';

type Doubt = ReturnType<typeof doubtsAmong<Fault | Note>>[number];

interface Props {
  readonly role: TableKind;
  readonly reading: Reading | undefined;
  readonly faults: readonly Fault[];
  readonly notes: readonly Note[];
  readonly weights?: ImportReport['weights'];
  readonly onAnswer: (changes: ReadOptions) => void;
}

/** The figures in which the answers differ, as this one has them. */
function effectText(voice: Voice, effects: readonly Effect[], at: number): string {
  const words = importTexts(voice).effects;
  const differing = (['plannedHa', 'noCutHa', 'leftOutHa'] as const).filter((key) =>
    effects.some((one) => Math.abs(one[key] - effects[0][key]) > 0.005),
  );
  const said = differing
    .filter((key) => key === 'plannedHa' || effects[at][key] > 0)
    .map((key) => words[key](effects[at][key]));
  return (said.length > 0 ? said : [words.plannedHa(effects[at].plannedHa)]).join('\n');
}

function OneQuestion({
  doubt,
  text,
  isOpen,
  weight,
  reading,
  onAnswer,
}: Pick<Props, 'reading' | 'onAnswer'> & {
  readonly doubt: Doubt;
  readonly text: string;
  readonly isOpen: boolean;
  readonly weight: Weight | undefined;
}) {
  const voice = useVoice();
  const t = useText(importTexts);
  const id = useId();
  const [{ alike, answers }, [item]] = [doubt, doubt.alike];
  const valuesAt = item.code === 'valuesInDoubt' ? item.evidence?.places[0] : undefined;
  const movesLand = weight?.effects.some((one) => !dequal(one, weight.effects[0]));
  return (
    <div className={isOpen ? 'question' : 'question settled'} role="group" aria-label={text}>
      <p>
        {text}{' '}
        {weight && weight.harmHa > 0 && <span className="harm">{t.bearsOn(voice.number(weight.harmHa, 1))}</span>}
      </p>
      {isOpen && reading && <Evidence alike={alike} reading={reading} />}
      <div className="actions">
        {answers.map(({ label, changes }, at) => (
          <div key={at} className="answer">
            <button
              type="button"
              aria-describedby={movesLand ? `${id}-${at}` : undefined}
              onClick={() => onAnswer(changes)}
            >
              {label(answerTexts(voice))}
            </button>
            {weight && movesLand && <small id={`${id}-${at}`}>{effectText(voice, weight.effects, at)}</small>}
          </div>
        ))}
      </div>
      {reading && valuesAt !== undefined && (
        <details>
          <summary>{t.byValue}</summary>
          <ValueMeanings reading={reading} place={valuesAt} onAnswer={onAnswer} />
        </details>
      )}
    </div>
  );
}

/** Each doubt once, however many cells raise it, the most harmful first. Assumptions that can be undone come last. */
export function Questions({ role, faults, notes, weights, ...shared }: Props) {
  const voice = useVoice();
  const t = useText(importTexts);
  const worded = [
    ...doubtsAmong(faults, role).map((doubt) => {
      const [item] = doubt.alike;
      return {
        doubt,
        isOpen: true,
        text: item.code === 'ambiguousNumber' ? t.ambiguous(item.text) : faultText(voice, item),
      };
    }),
    ...doubtsAmong(notes, role).map((doubt) => ({
      doubt,
      isOpen: doubt.answers.length > 1,
      text: noteText(voice, doubt.alike[0]),
    })),
  ];
  // One that could not be weighed keeps the whole table from being read.
  const harmOf = ({ doubt, isOpen }: (typeof worded)[number]) =>
    isOpen ? (weights?.get(doubt.key)?.harmHa ?? Number.MAX_VALUE) : -1;
  return worded
    .sort((a, b) => harmOf(b) - harmOf(a))
    .map((one) => <OneQuestion key={one.doubt.key} weight={weights?.get(one.doubt.key)} {...one} {...shared} />);
}
