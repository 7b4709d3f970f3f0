// The words of a printed yield table's headers, in the languages of land-words.ts, model-translated.
import { anyOf } from '../../forest/words';

export type Stage = 'before' | 'removed' | 'after';

export const VOLUME_WORD = anyOf('v|vol|vcc|volum\\w*|existencias?|stock|m3|m3ha|mc|provvigione|\\w*vorrat|v?fm');
export const STAGE_WORDS: Record<Stage, RegExp> = {
  before: anyOf('antes|before|abans|prima|avant|vor|pre|a ?c'),
  after: anyOf(
    'despues|tras|after|depois|apos|despres|dopo|apres|nach|post|d ?c|residual|remanente|remanescente|remaining|verbleibend\\w*|principale?|main|em pe|en pie|standing',
  ),
  removed: anyOf(
    'extrai\\w+|extrac\\w+|remov\\w+|retirad[oa]|thin\\w*|claras?|aclar\\w+|desbast\\w+|dirad\\w+|intercalare|eclairci\\w*|preleve\\w*|ausscheidend\\w*|durchforst\\w*|cortad[oa]|secund\\w+',
  ),
};
const OTHER_MEASURE = anyOf(
  'n|g|ab|ba|dg|d|dm|dap|dbh|h|ho|h0|hd|hdom|hg|hm|pies|trees|stems|altura|altezza|hauteur|height|diam\\w*|basi?[am]\\w*|densi\\w*|cm|m2|%',
);
const NOT_STANDING = anyOf(
  'acum\\w*|cumul\\w*|suma|sum|muert\\w*|mort\\w*|dead|incorporad\\w*|ingrowth|crec\\w*|cresc\\w*|increm\\w*|accrois\\w*|\\w*zuwachs|mai|cai|ima|ano|year|yr|medio|unitario|arbol|tree|produc\\w+ total|total (produc\\w+|yield)|gesamt\\w*',
);

/** Heights, densities, growth, dead wood and running totals, which a plan has no use for. */
export const isOtherMeasure = (words: string): boolean =>
  OTHER_MEASURE.test(words.replace(/(^| )d c( |$)/, ' ')) || NOT_STANDING.test(words);

/** Which volume a header names, if it names one by its stage. "Antes de la clara" is not what the thinning takes. */
export function stageOf(words: string): Stage | undefined {
  const stage = (['before', 'after', 'removed'] as const).find((one) => STAGE_WORDS[one].test(words));
  if (!stage || isOtherMeasure(words)) return undefined;
  return VOLUME_WORD.test(words) || /^\S+$|^(masa|massa|crop) /.test(words) || STAGE_WORDS.removed.test(words)
    ? stage
    : undefined;
}
