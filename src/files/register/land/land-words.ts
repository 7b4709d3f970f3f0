// Words in English, Spanish, Portuguese, Catalan, Italian, French, German and Turkish, model-translated.
import type { LandWord } from '../../../forest/questions';
import { anyOf, spaced } from '../../../forest/words';

/** These bar felling wherever they stand, in a long remark too. */
const NEVER_CUT = anyOf(
  '(reserv[ae]|riserva|protec+ion|protecao|protezione|protection|prote[ck]cio) (\\w+ )?(integrale?|total\\w*|e?stri[ck]?t\\w*|absolut\\w*)',
  'strict\\w* (\\w+ )?(reserve|protect\\w*)',
  '(no|non|nao|sin|sem|sense|senza|sans) (se |de |ha )?(cort\\w+|tal+a\\w*|interven\\w+|aprovech\\w+|taglia\\w+|taglio|coupe\\w*|exploit\\w+|explor\\w+|cut\\w*|fell\\w*|harvest\\w*)(?! (desde|since|depuis|dal|en \\d|in \\d|\\d))',
  '(do not|not to be|never|ne pas) (cut|fell\\w*|harvest\\w*|couper)',
  '(prohibid[oa]|proibid[oa]|vietato|divieto di) (\\w+ )?(cort\\w+|tala\\w*|tagli\\w+)|(corta|corte|tala) pro[h]?ibid[oa]',
  '(libre|libera|livre) (evolu\\w+)|(evolu\\w+|dinamica) (natural\\w*|libre|libera)|ilot de (senescence|vieillissement)',
  'intocable|intangib\\w+|inaprovechable|set aside|hors (sylviculture|exploitation)|bannwald|naturwald\\w*|totalreservat|stilllegung\\w*|keine nutzung',
);

const WORDS: Record<LandWord, RegExp> = {
  protected: anyOf(
    '(micro)?reserv(a|as|e|es|ed|ad[oa]|at)|riserva|\\w+reservat',
    'protegid[oa]s?|protegit|protegee?s?|protett[oaie]|protected|protec+(ion|ao|io)|protection|protezione',
    'conserva(cion|cao|cio|tion|zione)|geschutzt|\\w*schutz(wald|gebiet)?|koruma\\w*|muhafaza|προστατευ\\p{L}*',
  ),
  unevenAged: anyOf(
    'irregular(es)?|irregolare|irregulier(e|es)?|uneven( ?aged)?|(multi|all) ?aged|disetane[oaie]|multietane[oa]|inequien\\w+',
    'entresaca\\w*|jardinad[oa]|jardinee?|jardinage|selection (forest|system)|continuous cover|plenter\\w*|dauerwald|ungleichaltrig\\w*|degisik yasli',
  ),
  burnt: anyOf(
    'quemad[oa]s?|incendi(o|ad[oa]s?|at[oa]|ee?s?)|ardid[oa]s?|queimad[oa]s?|cremat|cremada|burnt|burned|fire damaged?|wildfire',
    'talad[oa]s?|cortad[oa]s? (a hecho|en \\d+)|(clear ?)?felled|desarbolad[oa]s?',
    'bruciat[oaie]|percors[oa] da(l)? \\w+|brulee?s?|(ver|ab)(ge)?brannt|(wald)?brand(flache)?|yanmis|yanik|καμεν\\p{L}*',
  ),
};

/** "No protegido", "junto a la reserva", "riesgo de incendio". */
const NOT_OF_THIS_LAND = anyOf(
  'no|non|not|nao|sin|sem|senza|sans|nicht|kein\\w*|semi|fuera|outside|hors',
  'junto|cerca|lind\\w+|near|next|beside|adjacent|proxim\\w+|vicino|pres',
  'riesgo|risco|rischio|risque|risk|peligro|perigo\\w*|hazard|prevenc\\w+|contra|defensa|defesa',
);
const MOST_WORDS = 6;

export const barsFelling = (text: string): boolean => NEVER_CUT.test(spaced(text));

/** What a short text says of its land, if that bears on the plan. */
export function landWordIn(text: string): LandWord | undefined {
  if (barsFelling(text)) return 'protected';
  const words = spaced(text);
  const count = words.split(' ').length;
  if (count > MOST_WORDS || NOT_OF_THIS_LAND.test(words)) return undefined;
  return (['unevenAged', 'burnt', 'protected'] as const).find((kind) => WORDS[kind].test(words));
}

/** Headers of names and of the ground, under which "La Reserva" or "irregular" says nothing of the crop. */
export const OF_PLACE_OR_GROUND = anyOf(
  '(paraje|nombre|nom|nome|name|toponim|lugar|local|lieu|place|flur|monte|finca|herdade|propiet|propriet|owner|titular|munic|comun|concelho|freguesia)\\w*',
  '(reliev|relevo|rilievo|relief|terr[ae]|topogra|orogra|pendi|pente|slope|decliv|suelo|solo|soil|acce|distribu|densi|copa|crown|fuste|regener|fructif|cosecha|produc+i?[oa]n? de|contorno|outline|riesgo|risco|risk)\\w*',
);

/** A header that asks whether a stand may be cut. */
export const MAY_BE_CUT = anyOf(
  '(corta|tala|aprovecha|explota|explora|tagli?a|utilizza|exploita|coupa|harvesta|fella|cutta|opera|tal+a)(ble|vel|bile)',
  '(puede|pode|may|can) (\\w+ )?(cort\\w+|tala\\w*|cut|felled|harvested)|(corta|corte|taglio|coupe|felling|harvest|cut) (permi\\w+|autori\\w+|allowed|consentito)|nutzbar|kesilebilir',
);

export const SAYS_YES = /^(x|y|yes|true|t|1|si|s|sim|verdader[oa]|verdadeiro|vero|oui|o|vrai|ja|j|wahr|evet|ναι)$/u;
export const SAYS_NO = /^(n|no|false|f|0|nao|falso|non|faux|nein|falsch|hayir|οχι)$/u;
