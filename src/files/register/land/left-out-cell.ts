import { LEFT_OUT_REASONS, type LeftOutLand } from '../../../forest/forest';
import { LANGUAGES, voiceOf } from '../../../messages/language';
import { leftOutTexts } from '../../../messages/left-out';
import { plain } from '../../table/columns';
import { hasNoValue } from '../../table/numbers';
import { parseYesNo } from '../stand-columns';

type Reason = Pick<LeftOutLand, 'reason' | 'detail'>;

const REASON_OF_WORDS = new Map(
  LEFT_OUT_REASONS.flatMap((reason) =>
    [reason, ...LANGUAGES.map((language) => leftOutTexts(voiceOf(language)).reasons[reason])].map(
      (words) => [plain(words), reason] as const,
    ),
  ),
);

/** As the `left_out` column has it: "otherSpecies: Quercus ilex". */
export const writeLeftOut = ({ reason, detail }: Reason): string => [reason, detail].filter(Boolean).join(': ');

/** Any words but a no leave the land out, and are its reason. */
export function readLeftOut(text: string): Reason | undefined {
  const answer = hasNoValue(text) ? false : parseYesNo(text);
  if (answer === false) return undefined;
  const [head, ...rest] = text.split(':');
  const reason = REASON_OF_WORDS.get(plain(head));
  return reason ? { reason, detail: rest.join(':').trim() } : { reason: 'chosen', detail: answer === true ? '' : text };
}
